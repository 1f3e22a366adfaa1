<?xml version="1.0" encoding="UTF-8"?>
<!-- before the root -->
<PcGts xmlns="http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15" pcGtsId="ledger-7">
  <Metadata>
    <Creator>Another tool</Creator>
    <Created>2020-01-01T00:00:00</Created>
    <LastChange>2020-01-01T00:00:00</LastChange>
    <Comments>Box 4</Comments>
  </Metadata>
  <Page imageFilename="ledger.png" imageWidth="600" imageHeight="800" primaryLanguage="French">
    <Border><Coords points="10,10 590,10 590,790 10,790"/></Border>
    <ReadingOrder>
      <OrderedGroup id="order" caption="as read">
        <RegionRefIndexed index="0" regionRef="head"/>
        <OrderedGroupIndexed id="article" index="1" caption="an article">
          <RegionRefIndexed index="0" regionRef="body"/>
          <RegionRefIndexed index="1" regionRef="seal"/>
        </OrderedGroupIndexed>
        <RegionRefIndexed index="2" regionRef="table"/>
      </OrderedGroup>
    </ReadingOrder>
    <Relations>
      <Relation id="link" type="link"><SourceRegionRef regionRef="head"/><TargetRegionRef regionRef="seal"/></Relation>
    </Relations>
    <TextRegion id="body" type="paragraph" custom="readingOrder {index:1;} article {id:7;}">
      <Coords points="40,120 560,120 560,260 40,260"/>
      <!-- checked twice -->
      <TextLine id="b1" custom="readingOrder {index:0;} place {offset:8; length:4;}" comments="faded">
        <Coords points="50,130 550,130 550,180 50,180" conf="0.5"/>
        <Baseline points="50,170 550,170"/>
        <Word id="b1w1">
          <Coords points="50,130 200,130 200,180 50,180"/>
          <Glyph id="b1w1g1"><Coords points="50,130 80,130 80,180 50,180"/><TextEquiv><Unicode>P</Unicode></TextEquiv></Glyph>
          <TextEquiv><Unicode>Payé</Unicode></TextEquiv>
        </Word>
        <TextEquiv index="2" conf="0.2"><Unicode>Paye a  Lion</Unicode></TextEquiv>
        <TextEquiv index="1" conf="0.9"><Unicode>Payé à, Lyon</Unicode></TextEquiv>
        <TextStyle italic="true"/>
      </TextLine>
      <TextLine id="b2" custom="readingOrder {index:1;}">
        <Coords points="50,200 550,200 550,250 50,250"/>
        <Baseline points="50,240 550,240"/>
        <TextEquiv><Unicode>douze livres &amp; six sols</Unicode></TextEquiv>
      </TextLine>
    </TextRegion>
    <TextRegion id="head" type="heading" custom="readingOrder {index:0;}">
      <Coords points="40,30 560,30 560,100 40,100"/>
      <TextLine id="h1">
        <Coords points="50,40 550,40 550,90 50,90"/>
        <Baseline points="50,80 550,80"/>
        <TextEquiv><Unicode>Dépenses</Unicode></TextEquiv>
      </TextLine>
      <TextEquiv><Unicode>Dépenses</Unicode></TextEquiv>
    </TextRegion>
    <GraphicRegion id="seal" type="stamp"><Coords points="400,300 500,300 500,400 400,400"/></GraphicRegion>
    <TableRegion id="table" rows="1" columns="2">
      <Coords points="40,500 560,500 560,600 40,600"/>
      <TextRegion id="cell1">
        <Coords points="40,500 300,500 300,600 40,600"/>
        <Roles><TableCellRole rowIndex="0" columnIndex="0"/></Roles>
        <TextLine id="c1">
          <Coords points="50,520 290,520 290,570 50,570"/>
          <Baseline points="50,560 290,560"/>
          <TextEquiv><Unicode>Total</Unicode></TextEquiv>
        </TextLine>
      </TextRegion>
      <TextRegion id="cell2">
        <Coords points="300,500 560,500 560,600 300,600"/>
        <Roles><TableCellRole rowIndex="0" columnIndex="1"/></Roles>
      </TextRegion>
    </TableRegion>
  </Page>
</PcGts>
