<?xml version="1.0" encoding="UTF-8"?>
<alto xmlns="http://www.loc.gov/standards/alto/ns-v2#">
  <Description>
    <MeasurementUnit>pixel</MeasurementUnit>
    <sourceImageInformation><fileName>news.png</fileName></sourceImageInformation>
  </Description>
  <Styles><TextStyle ID="small" FONTSIZE="8"/></Styles>
  <Layout>
    <Page ID="p" PHYSICAL_IMG_NR="1" WIDTH="1200" HEIGHT="2400">
      <TopMargin HPOS="0" VPOS="0" WIDTH="1200" HEIGHT="120">
        <TextBlock ID="top" HPOS="120" VPOS="24" WIDTH="240" HEIGHT="72">
          <TextLine ID="number" HPOS="120" VPOS="24" WIDTH="240" HEIGHT="72"><String CONTENT="12" HPOS="132" VPOS="24" WIDTH="96" HEIGHT="72"/></TextLine>
        </TextBlock>
      </TopMargin>
      <PrintSpace HPOS="0" VPOS="120" WIDTH="1200" HEIGHT="2280">
        <ComposedBlock ID="story" HPOS="120" VPOS="240" WIDTH="960" HEIGHT="240">
          <TextBlock ID="block" HPOS="120" VPOS="240" WIDTH="960" HEIGHT="240" STYLEREFS="small">
            <TextLine ID="line" HPOS="120" VPOS="240" WIDTH="960" HEIGHT="120" BASELINE="336">
              <String ID="s1" CONTENT="Été" HPOS="120" VPOS="240" WIDTH="240" HEIGHT="120" WC="0.9"><ALTERNATIVE>Ete</ALTERNATIVE></String>
              <SP HPOS="360" VPOS="240" WIDTH="120"/>
              <String ID="s2" CONTENT="pro" HPOS="480" VPOS="240" WIDTH="480" HEIGHT="120" SUBS_TYPE="HypPart1" SUBS_CONTENT="prochain"/>
              <HYP CONTENT="-"/>
            </TextLine>
          </TextBlock>
        </ComposedBlock>
        <Illustration ID="picture" HPOS="120" VPOS="1200" WIDTH="480" HEIGHT="480"/>
      </PrintSpace>
    </Page>
  </Layout>
</alto>
