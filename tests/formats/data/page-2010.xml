<?xml version="1.0" encoding="UTF-8"?>
<PcGts xmlns="http://schema.primaresearch.org/PAGE/gts/pagecontent/2010-03-19">
  <Metadata><Creator/><Created>2011-01-01T00:00:00</Created><LastChange>2011-01-01T00:00:00</LastChange></Metadata>
  <Page imageFilename="old.png" imageWidth="600" imageHeight="800">
    <TextRegion id="r" type="paragraph">
      <Coords><Point x="10" y="10"/><Point x="300" y="10"/><Point x="300" y="90"/><Point x="10" y="90"/></Coords>
      <TextLine id="l">
        <Coords><Point x="20" y="20"/><Point x="290" y="20"/><Point x="290" y="60"/><Point x="20" y="60"/></Coords>
        <TextEquiv><PlainText>Grusse</PlainText><Unicode>Grüße</Unicode></TextEquiv>
      </TextLine>
    </TextRegion>
  </Page>
</PcGts>
