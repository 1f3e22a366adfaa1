<?xml version="1.0" encoding="UTF-8"?>
<pc:PcGts xmlns:pc="http://schema.primaresearch.org/PAGE/gts/pagecontent/2013-07-15">
  <pc:Metadata><pc:Creator/><pc:Created>2020-01-01T00:00:00</pc:Created><pc:LastChange>2020-01-01T00:00:00</pc:LastChange></pc:Metadata>
  <pc:Page imageFilename="odd.png" imageWidth="600" imageHeight="800">
    <pc:TextRegion id="no-coords">
      <pc:TextLine id="negative"><pc:Coords points="-5,-3 200.5,-3 200.5,40.25 -5,40.25"/><pc:Baseline points="-5,30.5 200.5,30.5"/></pc:TextLine>
      <pc:TextLine id="one-point"><pc:Coords points="70,70"/><pc:TextEquiv><pc:Unicode>dot</pc:Unicode></pc:TextEquiv></pc:TextLine>
      <pc:TextLine id="crossing"><pc:Coords points="10,100 200,140 200,100 10,140"/><pc:Baseline points="10,130 200,130"/></pc:TextLine>
      <pc:TextLine id="no-baseline">
        <pc:Coords points="10,200 200,200 200,240 10,240"/>
        <pc:Word id="outside"><pc:Coords points="400,600 450,600 450,640 400,640"/><pc:TextEquiv><pc:Unicode>far</pc:Unicode></pc:TextEquiv></pc:Word>
      </pc:TextLine>
      <pc:TextLine id="one-number"><pc:Coords points="10,300 200,300 200,340 10,340"/><pc:Baseline points="332"/></pc:TextLine>
      <pc:TextLine id="no-outline"><pc:Coords points=""/><pc:Baseline points="10,400 200,400"/></pc:TextLine>
    </pc:TextRegion>
    <pc:TextRegion id="1 is no id"><pc:Coords points="300,10 400,10 400,50"/></pc:TextRegion>
    <pc:TextRegion id="no-coords"><pc:TextEquiv><pc:Unicode>a second of that id</pc:Unicode></pc:TextEquiv></pc:TextRegion>
  </pc:Page>
</pc:PcGts>
