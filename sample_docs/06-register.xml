<?xml version="1.0" encoding="UTF-8"?>
<PcGts xmlns="http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15 http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15/pagecontent.xsd">
  <Metadata>
    <Creator>Rastrum</Creator>
    <Created>2026-12-24T18:02:02Z</Created>
    <LastChange>2026-12-24T18:02:02Z</LastChange>
  </Metadata>
  <Page imageFilename="06-register.jpg" imageWidth="1000" imageHeight="1300" custom="rastrum {version:1; state:approved;}">
    <ReadingOrder>
      <OrderedGroup id="order">
        <RegionRefIndexed regionRef="r1" index="0"/>
        <RegionRefIndexed regionRef="r2" index="1"/>
        <RegionRefIndexed regionRef="r3" index="2"/>
        <RegionRefIndexed regionRef="r4" index="3"/>
        <RegionRefIndexed regionRef="r5" index="4"/>
        <RegionRefIndexed regionRef="r6" index="5"/>
        <RegionRefIndexed regionRef="r7" index="6"/>
        <RegionRefIndexed regionRef="r8" index="7"/>
        <RegionRefIndexed regionRef="r9" index="8"/>
        <RegionRefIndexed regionRef="r10" index="9"/>
        <RegionRefIndexed regionRef="r11" index="10"/>
        <RegionRefIndexed regionRef="r12" index="11"/>
        <RegionRefIndexed regionRef="r13" index="12"/>
        <RegionRefIndexed regionRef="r14" index="13"/>
        <RegionRefIndexed regionRef="r15" index="14"/>
        <RegionRefIndexed regionRef="r16" index="15"/>
        <RegionRefIndexed regionRef="r17" index="16"/>
        <RegionRefIndexed regionRef="r18" index="17"/>
        <RegionRefIndexed regionRef="r19" index="18"/>
        <RegionRefIndexed regionRef="r20" index="19"/>
        <RegionRefIndexed regionRef="r21" index="20"/>
        <RegionRefIndexed regionRef="r22" index="21"/>
        <RegionRefIndexed regionRef="r23" index="22"/>
        <RegionRefIndexed regionRef="r24" index="23"/>
        <RegionRefIndexed regionRef="r25" index="24"/>
        <RegionRefIndexed regionRef="r26" index="25"/>
        <RegionRefIndexed regionRef="r27" index="26"/>
        <RegionRefIndexed regionRef="r28" index="27"/>
        <RegionRefIndexed regionRef="r29" index="28"/>
        <RegionRefIndexed regionRef="r30" index="29"/>
        <RegionRefIndexed regionRef="r31" index="30"/>
        <RegionRefIndexed regionRef="r32" index="31"/>
        <RegionRefIndexed regionRef="r33" index="32"/>
        <RegionRefIndexed regionRef="r34" index="33"/>
        <RegionRefIndexed regionRef="r35" index="34"/>
        <RegionRefIndexed regionRef="r36" index="35"/>
        <RegionRefIndexed regionRef="r37" index="36"/>
      </OrderedGroup>
    </ReadingOrder>
    <TextRegion id="r1" custom="structure {type:heading;}" type="heading">
      <Coords points="510,144 235,152 232,196 569,220 597,219 701,199 716,194 719,158 705,148"/>
      <TextLine id="r1l1">
        <Coords points="238,155 263,156 277,153 291,154 302,162 327,163 392,163 405,165 470,164 484,149 510,147 521,162 534,158 548,151 562,152 574,162 626,163 663,162 677,149 691,149 704,150 716,159 713,192 700,196 687,197 675,193 610,193 597,216 569,217 558,194 378,195 235,194"/>
        <Baseline points="240,189 475,190 710,188"/>
        <Word id="r1l1w1">
          <Coords points="236,151 248,152 260,149 300,151 311,159 323,159 336,163 350,160 387,160 386,198 347,197 334,194 321,197 233,197"/>
          <Glyph id="r1l1w1g1">
            <Coords points="240,156 269,157 267,193 237,193"/>
            <TextEquiv>
              <Unicode>R</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w1g2">
            <Coords points="269,154 287,155 284,193 267,193"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w1g3">
            <Coords points="286,163 319,163 317,193 284,193"/>
            <TextEquiv>
              <Unicode>v</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w1g4">
            <Coords points="319,164 356,165 352,193 317,193"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w1g5">
            <Coords points="356,164 380,164 379,194 352,193"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>River</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l1w2">
          <Coords points="397,162 439,160 452,164 466,145 509,144 505,198 463,198 450,195 436,198 396,198"/>
          <Glyph id="r1l1w2g1">
            <Coords points="401,166 438,165 436,193 400,194"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w2g2">
            <Coords points="438,165 472,165 470,194 436,193"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w2g3">
            <Coords points="472,149 505,148 501,193 470,194"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>and</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l1w3">
          <Coords points="518,154 531,154 545,148 572,148 584,159 597,159 610,163 624,158 638,158 651,162 664,146 705,145 717,156 713,199 687,200 675,196 662,196 648,193 635,196 621,196 608,193 594,219 553,221 542,198 516,198"/>
          <Glyph id="r1l1w3g1">
            <Coords points="522,159 548,159 546,193 520,193"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w3g2">
            <Coords points="549,152 563,153 560,193 546,193"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w3g3">
            <Coords points="562,163 596,163 594,215 558,216"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w3g4">
            <Coords points="596,164 630,164 627,192 594,193"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w3g5">
            <Coords points="630,163 663,163 662,192 627,192"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w3g6">
            <Coords points="664,150 697,150 694,191 662,192"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w3g7">
            <Coords points="696,161 712,160 709,195 693,196"/>
            <TextEquiv>
              <Unicode>;</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>signed;</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>River and signed;</Unicode>
        </TextEquiv>
      </TextLine>
    </TextRegion>
    <TableRegion id="t1" rows="12" columns="3" custom="rastrum {rowSeparators:at 38,227 912,227|at 38,276 912,276|at 38,330 912,330|at 38,384 912,384|at 38,438 912,438|at 38,492 912,492|at 38,546 912,546|at 38,600 912,600|at 38,654 912,654|at 38,708 912,708|at 38,762 912,762|at 38,816 912,816|at 38,870 912,870; columnSeparators:at 38,227 38,870|at 383,227 383,870|at 758,227 758,870|at 912,227 912,870;}">
      <Coords points="38,227 912,227 912,870 38,870"/>
      <TextRegion id="r2">
        <Coords points="383,276 383,227 38,227 38,276 134,276 299,290 309,290 310,276"/>
        <Roles>
          <TableCellRole rowIndex="0" columnIndex="0" rowSpan="1" colSpan="1" header="true"/>
        </Roles>
        <TextLine id="r2l1">
          <Coords points="111,244 120,244 128,253 144,252 153,252 161,254 177,253 195,255 243,254 252,249 261,247 269,247 277,254 310,253 308,289 299,289 292,274 110,273"/>
          <Baseline points="113,270 268,271 308,270"/>
          <Word id="r2l1w1">
            <Coords points="110,242 119,242 126,249 134,243 141,243 149,250 158,250 155,275 132,275 124,273 116,275 108,275"/>
            <Glyph id="r2l1w1g1">
              <Coords points="113,245 135,246 133,272 111,272"/>
              <TextEquiv>
                <Unicode>b</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r2l1w1g2">
              <Coords points="134,252 155,253 153,273 133,272"/>
              <TextEquiv>
                <Unicode>e</Unicode>
              </TextEquiv>
            </Glyph>
            <TextEquiv>
              <Unicode>be</Unicode>
            </TextEquiv>
          </Word>
          <Word id="r2l1w2">
            <Coords points="167,251 193,251 201,254 209,252 235,252 243,254 252,245 269,245 277,254 286,251 311,251 310,292 283,292 276,274 267,276 250,276 242,274 233,276 216,276 208,276 199,274 191,276 165,275"/>
            <Glyph id="r2l1w2g1">
              <Coords points="169,254 191,254 189,273 168,273"/>
              <TextEquiv>
                <Unicode>e</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r2l1w2g2">
              <Coords points="191,254 211,255 210,274 189,273"/>
              <TextEquiv>
                <Unicode>v</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r2l1w2g3">
              <Coords points="211,255 233,255 232,273 210,273"/>
              <TextEquiv>
                <Unicode>e</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r2l1w2g4">
              <Coords points="233,255 256,255 254,273 232,273"/>
              <TextEquiv>
                <Unicode>n</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r2l1w2g5">
              <Coords points="256,248 266,247 264,274 254,273"/>
              <TextEquiv>
                <Unicode>i</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r2l1w2g6">
              <Coords points="266,255 288,254 287,273 264,273"/>
              <TextEquiv>
                <Unicode>n</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r2l1w2g7">
              <Coords points="288,254 308,254 307,289 286,289"/>
              <TextEquiv>
                <Unicode>g</Unicode>
              </TextEquiv>
            </Glyph>
            <TextEquiv>
              <Unicode>evening</Unicode>
            </TextEquiv>
          </Word>
          <TextEquiv>
            <Unicode>be evening</Unicode>
          </TextEquiv>
        </TextLine>
      </TextRegion>
      <TextRegion id="r3">
        <Coords points="383,227 758,227 758,276 383,276"/>
        <Roles>
          <TableCellRole rowIndex="0" columnIndex="1" rowSpan="1" colSpan="1" header="true"/>
        </Roles>
        <TextLine id="r3l1">
          <Coords points="497,253 514,251 521,252 546,252 563,250 572,250 579,252 588,251 597,250 606,243 613,243 621,254 630,252 645,252 644,273 495,272"/>
          <Baseline points="498,269 643,270"/>
          <Word id="r3l1w1">
            <Coords points="496,249 505,249 513,251 521,248 529,248 538,252 546,248 572,248 569,275 544,275 536,272 527,274 519,274 511,272 502,274 494,274"/>
            <Glyph id="r3l1w1g1">
              <Coords points="498,252 528,251 527,271 497,271"/>
              <TextEquiv>
                <Unicode>w</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r3l1w1g2">
              <Coords points="528,253 550,253 549,272 527,272"/>
              <TextEquiv>
                <Unicode>a</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r3l1w1g3">
              <Coords points="550,251 569,251 566,272 549,272"/>
              <TextEquiv>
                <Unicode>s</Unicode>
              </TextEquiv>
            </Glyph>
            <TextEquiv>
              <Unicode>was</Unicode>
            </TextEquiv>
          </Word>
          <Word id="r3l1w2">
            <Coords points="581,248 590,248 599,240 607,241 614,243 624,241 632,242 639,250 647,250 645,275 620,275 613,273 604,275 579,275"/>
            <Glyph id="r3l1w2g1">
              <Coords points="584,251 602,251 601,272 582,272"/>
              <TextEquiv>
                <Unicode>s</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r3l1w2g2">
              <Coords points="603,243 624,244 622,272 601,272"/>
              <TextEquiv>
                <Unicode>h</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r3l1w2g3">
              <Coords points="623,252 644,253 643,272 622,272"/>
              <TextEquiv>
                <Unicode>e</Unicode>
              </TextEquiv>
            </Glyph>
            <TextEquiv>
              <Unicode>she</Unicode>
            </TextEquiv>
          </Word>
          <TextEquiv>
            <Unicode>was she</Unicode>
          </TextEquiv>
        </TextLine>
      </TextRegion>
      <TextRegion id="r4">
        <Coords points="758,227 912,227 912,276 758,276"/>
        <Roles>
          <TableCellRole rowIndex="0" columnIndex="2" rowSpan="1" colSpan="1" header="true"/>
        </Roles>
        <TextLine id="r4l1">
          <Coords points="803,250 811,249 828,250 870,249 868,274 801,273"/>
          <Baseline points="804,270 867,271"/>
          <Word id="r4l1w1">
            <Coords points="802,246 828,247 836,249 845,247 871,247 869,276 843,275 834,273 825,275 799,275"/>
            <Glyph id="r4l1w1g1">
              <Coords points="804,249 826,250 824,273 802,273"/>
              <TextEquiv>
                <Unicode>2</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r4l1w1g2">
              <Coords points="826,250 849,251 847,273 824,273"/>
              <TextEquiv>
                <Unicode>8</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r4l1w1g3">
              <Coords points="849,250 868,250 867,273 847,273"/>
              <TextEquiv>
                <Unicode>9</Unicode>
              </TextEquiv>
            </Glyph>
            <TextEquiv>
              <Unicode>289</Unicode>
            </TextEquiv>
          </Word>
          <TextEquiv>
            <Unicode>289</Unicode>
          </TextEquiv>
        </TextLine>
      </TextRegion>
      <TextRegion id="r5">
        <Coords points="38,276 383,276 383,330 38,330"/>
        <Roles>
          <TableCellRole rowIndex="1" columnIndex="0" rowSpan="1" colSpan="1"/>
        </Roles>
      </TextRegion>
      <TextRegion id="r6">
        <Coords points="383,276 758,276 758,330 383,330"/>
        <Roles>
          <TableCellRole rowIndex="1" columnIndex="1" rowSpan="1" colSpan="1"/>
        </Roles>
        <TextLine id="r6l1">
          <Coords points="393,301 402,300 410,304 419,301 446,296 454,297 462,306 479,307 505,306 513,304 540,305 537,327 390,327"/>
          <Baseline points="396,324 536,324"/>
          <Word id="r6l1w1">
            <Coords points="393,298 402,298 409,304 417,303 426,296 435,294 444,294 459,295 466,306 475,304 484,304 492,306 500,302 525,302 541,303 538,329 497,328 489,326 481,328 473,328 464,326 456,328 423,329 415,327 407,327 398,329 390,329"/>
            <Glyph id="r6l1w1g1">
              <Coords points="397,301 430,301 428,326 394,326"/>
              <TextEquiv>
                <Unicode>W</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r6l1w1g2">
              <Coords points="430,299 441,299 438,326 428,326"/>
              <TextEquiv>
                <Unicode>i</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r6l1w1g3">
              <Coords points="441,297 459,298 456,326 438,326"/>
              <TextEquiv>
                <Unicode>t</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r6l1w1g4">
              <Coords points="458,307 480,308 478,326 456,326"/>
              <TextEquiv>
                <Unicode>n</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r6l1w1g5">
              <Coords points="481,307 502,306 500,326 478,326"/>
              <TextEquiv>
                <Unicode>e</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r6l1w1g6">
              <Coords points="502,305 521,305 519,326 500,326"/>
              <TextEquiv>
                <Unicode>s</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r6l1w1g7">
              <Coords points="521,306 538,306 536,326 519,326"/>
              <TextEquiv>
                <Unicode>s</Unicode>
              </TextEquiv>
            </Glyph>
            <TextEquiv>
              <Unicode>Witness</Unicode>
            </TextEquiv>
          </Word>
          <TextEquiv>
            <Unicode>Witness</Unicode>
          </TextEquiv>
        </TextLine>
      </TextRegion>
      <TextRegion id="r7">
        <Coords points="758,276 912,276 912,330 758,330"/>
        <Roles>
          <TableCellRole rowIndex="1" columnIndex="2" rowSpan="1" colSpan="1"/>
        </Roles>
        <TextLine id="r7l1">
          <Coords points="811,303 820,301 835,302 844,300 861,302 903,303 901,327 809,328"/>
          <Baseline points="812,325 899,324"/>
          <Word id="r7l1w1">
            <Coords points="810,299 835,297 843,300 853,298 862,298 869,302 878,301 904,301 901,329 876,329 867,327 858,329 850,330 842,328 833,329 807,330"/>
            <Glyph id="r7l1w1g1">
              <Coords points="813,301 833,302 832,327 810,327"/>
              <TextEquiv>
                <Unicode>2</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r7l1w1g2">
              <Coords points="833,300 859,301 856,327 832,327"/>
              <TextEquiv>
                <Unicode>6</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r7l1w1g3">
              <Coords points="859,303 881,304 879,327 856,327"/>
              <TextEquiv>
                <Unicode>3</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r7l1w1g4">
              <Coords points="881,304 901,304 899,326 879,327"/>
              <TextEquiv>
                <Unicode>9</Unicode>
              </TextEquiv>
            </Glyph>
            <TextEquiv>
              <Unicode>2639</Unicode>
            </TextEquiv>
          </Word>
          <TextEquiv>
            <Unicode>2639</Unicode>
          </TextEquiv>
        </TextLine>
      </TextRegion>
      <TextRegion id="r8">
        <Coords points="38,330 383,330 383,384 38,384"/>
        <Roles>
          <TableCellRole rowIndex="2" columnIndex="0" rowSpan="1" colSpan="1"/>
        </Roles>
        <TextLine id="r8l1">
          <Coords points="49,354 67,354 83,359 100,361 195,360 192,381 47,380"/>
          <Baseline points="50,377 191,378"/>
          <Word id="r8l1w1">
            <Coords points="48,351 74,352 81,357 106,359 115,361 123,361 131,358 139,358 138,383 129,382 121,380 112,380 104,382 46,382"/>
            <Glyph id="r8l1w1g1">
              <Coords points="51,354 68,355 66,379 49,379"/>
              <TextEquiv>
                <Unicode>F</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r8l1w1g2">
              <Coords points="68,359 84,360 83,379 66,379"/>
              <TextEquiv>
                <Unicode>r</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r8l1w1g3">
              <Coords points="84,361 105,362 103,380 83,379"/>
              <TextEquiv>
                <Unicode>o</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r8l1w1g4">
              <Coords points="105,362 136,361 135,380 103,380"/>
              <TextEquiv>
                <Unicode>m</Unicode>
              </TextEquiv>
            </Glyph>
            <TextEquiv>
              <Unicode>From</Unicode>
            </TextEquiv>
          </Word>
          <Word id="r8l1w2">
            <Coords points="152,358 169,357 196,358 193,383 149,383"/>
            <Glyph id="r8l1w2g1">
              <Coords points="154,361 174,361 173,380 153,380"/>
              <TextEquiv>
                <Unicode>n</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r8l1w2g2">
              <Coords points="174,360 193,360 191,380 173,380"/>
              <TextEquiv>
                <Unicode>o</Unicode>
              </TextEquiv>
            </Glyph>
            <TextEquiv>
              <Unicode>no</Unicode>
            </TextEquiv>
          </Word>
          <TextEquiv>
            <Unicode>From no</Unicode>
          </TextEquiv>
        </TextLine>
      </TextRegion>
      <TextRegion id="r9">
        <Coords points="383,330 758,330 758,384 383,384"/>
        <Roles>
          <TableCellRole rowIndex="2" columnIndex="1" rowSpan="1" colSpan="1"/>
        </Roles>
        <TextLine id="r9l1">
          <Coords points="395,359 403,358 412,354 430,354 437,361 471,361 480,352 498,353 505,362 513,360 531,361 548,361 546,381 392,382"/>
          <Baseline points="396,379 541,379"/>
          <Word id="r9l1w1">
            <Coords points="395,353 403,352 411,355 420,352 429,352 436,361 444,359 471,361 480,349 488,350 498,352 507,350 514,351 522,358 548,359 546,383 503,384 495,382 486,384 477,384 469,382 460,382 451,384 443,384 434,382 425,384 417,384 409,382 400,384 391,384"/>
            <Glyph id="r9l1w1g1">
              <Coords points="397,355 427,354 424,381 394,382"/>
              <TextEquiv>
                <Unicode>N</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r9l1w1g2">
              <Coords points="426,362 452,362 450,381 424,381"/>
              <TextEquiv>
                <Unicode>u</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r9l1w1g3">
              <Coords points="452,362 483,362 481,381 450,381"/>
              <TextEquiv>
                <Unicode>m</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r9l1w1g4">
              <Coords points="483,352 507,353 504,381 481,381"/>
              <TextEquiv>
                <Unicode>b</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r9l1w1g5">
              <Coords points="506,360 528,361 526,381 504,381"/>
              <TextEquiv>
                <Unicode>e</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r9l1w1g6">
              <Coords points="528,361 544,361 541,381 526,381"/>
              <TextEquiv>
                <Unicode>r</Unicode>
              </TextEquiv>
            </Glyph>
            <TextEquiv>
              <Unicode>Number</Unicode>
            </TextEquiv>
          </Word>
          <TextEquiv>
            <Unicode>Number</Unicode>
          </TextEquiv>
        </TextLine>
      </TextRegion>
      <TextRegion id="r10">
        <Coords points="758,330 912,330 912,384 758,384"/>
        <Roles>
          <TableCellRole rowIndex="2" columnIndex="2" rowSpan="1" colSpan="1"/>
        </Roles>
        <TextLine id="r10l1">
          <Coords points="812,359 828,359 836,357 861,355 869,355 878,357 903,356 901,382 810,381"/>
          <Baseline points="813,378 900,379"/>
          <Word id="r10l1w1">
            <Coords points="811,357 827,355 836,357 845,353 870,353 888,356 896,354 904,354 902,384 894,384 885,382 876,384 842,383 834,381 826,383 808,383"/>
            <Glyph id="r10l1w1g1">
              <Coords points="814,359 823,359 822,380 811,380"/>
              <TextEquiv>
                <Unicode>1</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r10l1w1g2">
              <Coords points="823,358 846,357 844,381 822,380"/>
              <TextEquiv>
                <Unicode>7</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r10l1w1g3">
              <Coords points="846,356 865,356 864,381 844,381"/>
              <TextEquiv>
                <Unicode>5</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r10l1w1g4">
              <Coords points="865,358 878,358 876,381 864,381"/>
              <TextEquiv>
                <Unicode>1</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r10l1w1g5">
              <Coords points="878,357 901,357 900,381 876,381"/>
              <TextEquiv>
                <Unicode>4</Unicode>
              </TextEquiv>
            </Glyph>
            <TextEquiv>
              <Unicode>17514</Unicode>
            </TextEquiv>
          </Word>
          <TextEquiv>
            <Unicode>17514</Unicode>
          </TextEquiv>
        </TextLine>
      </TextRegion>
      <TextRegion id="r11">
        <Coords points="383,438 383,384 38,384 38,438 61,438 64,439 106,442 164,438"/>
        <Roles>
          <TableCellRole rowIndex="3" columnIndex="0" rowSpan="1" colSpan="1"/>
        </Roles>
        <TextLine id="r11l1">
          <Coords points="50,409 58,409 66,406 84,406 92,414 101,409 109,406 117,407 125,414 151,414 167,411 193,410 201,413 210,413 207,434 123,434 114,440 106,441 89,439 81,436 64,438 56,434 48,433"/>
          <Baseline points="51,431 206,432"/>
          <Word id="r11l1w1">
            <Coords points="49,403 57,403 65,406 73,404 82,404 89,413 99,404 122,405 130,412 155,412 152,436 128,435 119,443 94,443 87,433 78,439 70,440 63,438 54,440 46,440"/>
            <Glyph id="r11l1w1g1">
              <Coords points="52,406 78,407 76,437 49,437"/>
              <TextEquiv>
                <Unicode>M</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r11l1w1g2">
              <Coords points="77,414 103,415 101,433 76,433"/>
              <TextEquiv>
                <Unicode>a</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r11l1w1g3">
              <Coords points="104,407 115,407 112,440 100,440"/>
              <TextEquiv>
                <Unicode>j</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r11l1w1g4">
              <Coords points="115,415 134,414 132,433 113,433"/>
              <TextEquiv>
                <Unicode>o</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r11l1w1g5">
              <Coords points="134,414 150,414 148,433 132,433"/>
              <TextEquiv>
                <Unicode>r</Unicode>
              </TextEquiv>
            </Glyph>
            <TextEquiv>
              <Unicode>Major</Unicode>
            </TextEquiv>
          </Word>
          <Word id="r11l1w2">
            <Coords points="164,411 171,409 187,408 195,411 211,411 208,437 200,437 193,434 185,436 169,437 162,434"/>
            <Glyph id="r11l1w2g1">
              <Coords points="173,411 185,411 184,434 172,434"/>
              <TextEquiv>
                <Unicode>T</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r11l1w2g2">
              <Coords points="185,413 208,414 205,434 184,433"/>
              <TextEquiv>
                <Unicode>o</Unicode>
              </TextEquiv>
            </Glyph>
            <TextEquiv>
              <Unicode>To</Unicode>
            </TextEquiv>
          </Word>
          <TextEquiv>
            <Unicode>Major To</Unicode>
          </TextEquiv>
        </TextLine>
      </TextRegion>
      <TextRegion id="r12">
        <Coords points="383,384 758,384 758,438 383,438"/>
        <Roles>
          <TableCellRole rowIndex="3" columnIndex="1" rowSpan="1" colSpan="1"/>
        </Roles>
        <TextLine id="r12l1">
          <Coords points="394,415 403,412 419,412 436,416 469,415 486,413 496,406 503,406 511,409 520,410 527,415 544,417 569,417 586,414 594,408 603,408 611,416 636,414 633,436 600,437 426,434 417,437 409,437 401,435 392,434"/>
          <Baseline points="396,432 553,433 632,433"/>
          <Word id="r12l1w1">
            <Coords points="394,409 403,409 410,412 418,410 427,410 435,416 443,413 451,413 460,415 469,411 477,411 486,403 511,404 520,407 528,408 535,414 560,415 558,438 466,437 458,435 449,437 441,437 433,435 424,439 416,439 408,437 399,439 391,439"/>
            <Glyph id="r12l1w1g1">
              <Coords points="396,412 426,413 423,436 394,436"/>
              <TextEquiv>
                <Unicode>Q</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r12l1w1g2">
              <Coords points="425,416 451,417 449,435 424,434"/>
              <TextEquiv>
                <Unicode>u</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r12l1w1g3">
              <Coords points="451,416 473,415 472,435 449,434"/>
              <TextEquiv>
                <Unicode>e</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r12l1w1g4">
              <Coords points="474,413 492,413 490,435 472,435"/>
              <TextEquiv>
                <Unicode>s</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r12l1w1g5">
              <Coords points="493,406 509,407 507,435 490,435"/>
              <TextEquiv>
                <Unicode>t</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r12l1w1g6">
              <Coords points="509,410 519,410 517,435 507,435"/>
              <TextEquiv>
                <Unicode>i</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r12l1w1g7">
              <Coords points="519,416 538,417 536,435 517,435"/>
              <TextEquiv>
                <Unicode>o</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r12l1w1g8">
              <Coords points="538,417 558,418 555,435 536,435"/>
              <TextEquiv>
                <Unicode>n</Unicode>
              </TextEquiv>
            </Glyph>
            <TextEquiv>
              <Unicode>Question</Unicode>
            </TextEquiv>
          </Word>
          <Word id="r12l1w2">
            <Coords points="571,412 580,412 589,406 596,406 605,408 614,405 621,404 628,412 637,412 634,438 610,439 602,437 594,439 569,438"/>
            <Glyph id="r12l1w2g1">
              <Coords points="574,415 592,415 591,435 572,435"/>
              <TextEquiv>
                <Unicode>s</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r12l1w2g2">
              <Coords points="593,409 614,408 611,436 591,436"/>
              <TextEquiv>
                <Unicode>h</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r12l1w2g3">
              <Coords points="613,415 634,415 632,435 611,435"/>
              <TextEquiv>
                <Unicode>e</Unicode>
              </TextEquiv>
            </Glyph>
            <TextEquiv>
              <Unicode>she</Unicode>
            </TextEquiv>
          </Word>
          <TextEquiv>
            <Unicode>Question she</Unicode>
          </TextEquiv>
        </TextLine>
      </TextRegion>
      <TextRegion id="r13">
        <Coords points="758,384 912,384 912,438 758,438"/>
        <Roles>
          <TableCellRole rowIndex="3" columnIndex="2" rowSpan="1" colSpan="1"/>
        </Roles>
        <TextLine id="r13l1">
          <Coords points="811,411 821,409 838,410 846,407 854,407 864,408 872,410 907,409 904,435 810,434"/>
          <Baseline points="813,431 899,432"/>
          <Word id="r13l1w1">
            <Coords points="810,406 837,406 845,408 854,405 863,405 872,410 880,407 907,407 904,437 878,437 869,435 860,437 852,436 843,434 835,436 809,436"/>
            <Glyph id="r13l1w1g1">
              <Coords points="813,409 837,410 835,433 812,433"/>
              <TextEquiv>
                <Unicode>2</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r13l1w1g2">
              <Coords points="837,409 859,408 857,434 835,433"/>
              <TextEquiv>
                <Unicode>0</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r13l1w1g3">
              <Coords points="858,411 881,410 879,434 857,434"/>
              <TextEquiv>
                <Unicode>7</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r13l1w1g4">
              <Coords points="881,409 901,410 899,434 879,434"/>
              <TextEquiv>
                <Unicode>7</Unicode>
              </TextEquiv>
            </Glyph>
            <TextEquiv>
              <Unicode>2077</Unicode>
            </TextEquiv>
          </Word>
          <TextEquiv>
            <Unicode>2077</Unicode>
          </TextEquiv>
        </TextLine>
      </TextRegion>
      <TextRegion id="r14">
        <Coords points="38,438 383,438 383,492 38,492"/>
        <Roles>
          <TableCellRole rowIndex="4" columnIndex="0" rowSpan="1" colSpan="1"/>
        </Roles>
        <TextLine id="r14l1">
          <Coords points="49,469 67,465 76,465 84,471 128,470 137,460 145,459 152,468 179,468 188,470 196,462 204,462 203,490 82,490 74,492 65,492 57,490 48,489"/>
          <Baseline points="51,487 202,487"/>
          <Word id="r14l1w1">
            <Coords points="48,461 57,462 65,464 74,463 82,463 89,471 97,468 106,468 115,470 124,459 148,457 156,466 164,466 173,468 182,459 206,460 204,492 179,492 171,490 163,493 121,492 113,490 104,492 96,492 88,490 79,493 71,494 63,492 55,494 47,494"/>
            <Glyph id="r14l1w1g1">
              <Coords points="51,464 78,466 76,491 49,491"/>
              <TextEquiv>
                <Unicode>H</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r14l1w1g2">
              <Coords points="77,471 101,472 100,489 76,489"/>
              <TextEquiv>
                <Unicode>u</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r14l1w1g3">
              <Coords points="101,471 123,471 121,489 100,489"/>
              <TextEquiv>
                <Unicode>n</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r14l1w1g4">
              <Coords points="124,461 145,460 143,489 121,489"/>
              <TextEquiv>
                <Unicode>d</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r14l1w1g5">
              <Coords points="144,469 161,469 160,490 143,489"/>
              <TextEquiv>
                <Unicode>r</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r14l1w1g6">
              <Coords points="161,469 183,469 182,489 160,490"/>
              <TextEquiv>
                <Unicode>e</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r14l1w1g7">
              <Coords points="184,461 203,463 202,489 182,489"/>
              <TextEquiv>
                <Unicode>d</Unicode>
              </TextEquiv>
            </Glyph>
            <TextEquiv>
              <Unicode>Hundred</Unicode>
            </TextEquiv>
          </Word>
          <TextEquiv>
            <Unicode>Hundred</Unicode>
          </TextEquiv>
        </TextLine>
      </TextRegion>
      <TextRegion id="r15">
        <Coords points="383,438 758,438 758,492 383,492"/>
        <Roles>
          <TableCellRole rowIndex="4" columnIndex="1" rowSpan="1" colSpan="1"/>
        </Roles>
        <TextLine id="r15l1">
          <Coords points="394,470 403,461 419,461 426,468 435,468 433,488 392,489"/>
          <Baseline points="395,486 432,485"/>
          <Word id="r15l1w1">
            <Coords points="393,459 419,459 427,466 436,466 434,490 391,491"/>
            <Glyph id="r15l1w1g1">
              <Coords points="396,461 416,462 414,488 394,488"/>
              <TextEquiv>
                <Unicode>d</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r15l1w1g2">
              <Coords points="415,469 433,469 432,487 414,488"/>
              <TextEquiv>
                <Unicode>o</Unicode>
              </TextEquiv>
            </Glyph>
            <TextEquiv>
              <Unicode>do</Unicode>
            </TextEquiv>
          </Word>
          <TextEquiv>
            <Unicode>do</Unicode>
          </TextEquiv>
        </TextLine>
      </TextRegion>
      <TextRegion id="r16">
        <Coords points="758,438 912,438 912,492 758,492"/>
        <Roles>
          <TableCellRole rowIndex="4" columnIndex="2" rowSpan="1" colSpan="1"/>
        </Roles>
        <TextLine id="r16l1">
          <Coords points="809,467 879,464 905,461 903,489 806,490"/>
          <Baseline points="809,487 900,486"/>
          <Word id="r16l1w1">
            <Coords points="808,464 824,464 832,466 840,463 865,462 873,464 881,461 905,459 903,491 878,492 870,490 861,492 837,491 829,490 821,492 805,492"/>
            <Glyph id="r16l1w1g1">
              <Coords points="810,467 820,468 818,489 808,489"/>
              <TextEquiv>
                <Unicode>1</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r16l1w1g2">
              <Coords points="820,467 843,467 841,489 818,489"/>
              <TextEquiv>
                <Unicode>3</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r16l1w1g3">
              <Coords points="843,466 862,465 859,489 841,489"/>
              <TextEquiv>
                <Unicode>5</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r16l1w1g4">
              <Coords points="862,465 886,464 884,489 859,489"/>
              <TextEquiv>
                <Unicode>8</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r16l1w1g5">
              <Coords points="886,463 902,462 900,489 884,489"/>
              <TextEquiv>
                <Unicode>5</Unicode>
              </TextEquiv>
            </Glyph>
            <TextEquiv>
              <Unicode>13585</Unicode>
            </TextEquiv>
          </Word>
          <TextEquiv>
            <Unicode>13585</Unicode>
          </TextEquiv>
        </TextLine>
      </TextRegion>
      <TextRegion id="r17">
        <Coords points="38,492 383,492 383,546 38,546"/>
        <Roles>
          <TableCellRole rowIndex="5" columnIndex="0" rowSpan="1" colSpan="1"/>
        </Roles>
      </TextRegion>
      <TextRegion id="r18">
        <Coords points="758,546 758,492 383,492 383,546 404,546 475,559 483,559 508,546"/>
        <Roles>
          <TableCellRole rowIndex="5" columnIndex="1" rowSpan="1" colSpan="1"/>
        </Roles>
        <TextLine id="r18l1">
          <Coords points="395,517 403,516 420,517 428,522 436,515 462,515 470,516 478,524 511,524 510,544 493,543 483,558 475,558 468,544 393,543"/>
          <Baseline points="396,540 509,541"/>
          <Word id="r18l1w1">
            <Coords points="394,514 402,513 410,516 420,514 444,512 470,514 478,524 487,521 512,522 511,546 502,546 492,560 484,560 476,558 467,560 458,560 451,546 417,546 409,543 400,545 391,545"/>
            <Glyph id="r18l1w1g1">
              <Coords points="396,516 420,517 418,543 394,542"/>
              <TextEquiv>
                <Unicode>B</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r18l1w1g2">
              <Coords points="419,522 435,523 434,543 418,543"/>
              <TextEquiv>
                <Unicode>r</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r18l1w1g3">
              <Coords points="436,516 446,516 444,543 434,543"/>
              <TextEquiv>
                <Unicode>i</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r18l1w1g4">
              <Coords points="446,515 467,516 465,543 444,543"/>
              <TextEquiv>
                <Unicode>d</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r18l1w1g5">
              <Coords points="467,524 489,525 486,557 464,558"/>
              <TextEquiv>
                <Unicode>g</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r18l1w1g6">
              <Coords points="489,524 509,525 508,543 487,543"/>
              <TextEquiv>
                <Unicode>e</Unicode>
              </TextEquiv>
            </Glyph>
            <TextEquiv>
              <Unicode>Bridge</Unicode>
            </TextEquiv>
          </Word>
          <TextEquiv>
            <Unicode>Bridge</Unicode>
          </TextEquiv>
        </TextLine>
      </TextRegion>
      <TextRegion id="r19">
        <Coords points="758,492 912,492 912,546 758,546"/>
        <Roles>
          <TableCellRole rowIndex="5" columnIndex="2" rowSpan="1" colSpan="1"/>
        </Roles>
        <TextLine id="r19l1">
          <Coords points="816,518 824,516 842,518 867,517 903,517 900,542 813,542"/>
          <Baseline points="816,539 899,540"/>
          <Word id="r19l1w1">
            <Coords points="815,514 822,514 830,517 839,515 856,514 863,515 871,517 879,515 905,515 902,545 877,544 869,542 860,544 836,544 828,542 820,544 811,544"/>
            <Glyph id="r19l1w1g1">
              <Coords points="817,517 839,517 837,541 814,541"/>
              <TextEquiv>
                <Unicode>2</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r19l1w1g2">
              <Coords points="839,518 859,518 857,541 837,541"/>
              <TextEquiv>
                <Unicode>5</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r19l1w1g3">
              <Coords points="859,517 880,518 877,542 857,541"/>
              <TextEquiv>
                <Unicode>0</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r19l1w1g4">
              <Coords points="880,518 902,518 899,542 877,542"/>
              <TextEquiv>
                <Unicode>8</Unicode>
              </TextEquiv>
            </Glyph>
            <TextEquiv>
              <Unicode>2508</Unicode>
            </TextEquiv>
          </Word>
          <TextEquiv>
            <Unicode>2508</Unicode>
          </TextEquiv>
        </TextLine>
      </TextRegion>
      <TextRegion id="r20">
        <Coords points="38,546 383,546 383,600 38,600"/>
        <Roles>
          <TableCellRole rowIndex="6" columnIndex="0" rowSpan="1" colSpan="1"/>
        </Roles>
      </TextRegion>
      <TextRegion id="r21">
        <Coords points="383,546 758,546 758,600 383,600"/>
        <Roles>
          <TableCellRole rowIndex="6" columnIndex="1" rowSpan="1" colSpan="1"/>
        </Roles>
        <TextLine id="r21l1">
          <Coords points="393,571 401,571 409,575 426,567 444,568 451,577 459,575 525,576 543,574 551,566 560,567 568,576 566,597 457,596 391,596"/>
          <Baseline points="396,594 564,594"/>
          <Word id="r21l1w1">
            <Coords points="393,569 401,569 410,575 419,571 427,565 453,565 461,575 471,573 496,574 494,598 468,598 460,596 451,598 425,598 417,596 408,596 400,599 391,599"/>
            <Glyph id="r21l1w1g1">
              <Coords points="396,572 428,572 427,595 395,596"/>
              <TextEquiv>
                <Unicode>W</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r21l1w1g2">
              <Coords points="428,568 451,568 448,595 427,595"/>
              <TextEquiv>
                <Unicode>h</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r21l1w1g3">
              <Coords points="450,576 473,576 471,595 448,595"/>
              <TextEquiv>
                <Unicode>e</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r21l1w1g4">
              <Coords points="473,577 493,576 492,595 471,595"/>
              <TextEquiv>
                <Unicode>n</Unicode>
              </TextEquiv>
            </Glyph>
            <TextEquiv>
              <Unicode>When</Unicode>
            </TextEquiv>
          </Word>
          <Word id="r21l1w2">
            <Coords points="507,574 534,572 543,564 570,564 567,600 505,598"/>
            <Glyph id="r21l1w2g1">
              <Coords points="510,577 530,577 528,596 508,595"/>
              <TextEquiv>
                <Unicode>n</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r21l1w2g2">
              <Coords points="530,575 550,575 549,596 528,596"/>
              <TextEquiv>
                <Unicode>o</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r21l1w2g3">
              <Coords points="550,567 567,567 564,597 549,596"/>
              <TextEquiv>
                <Unicode>t</Unicode>
              </TextEquiv>
            </Glyph>
            <TextEquiv>
              <Unicode>not</Unicode>
            </TextEquiv>
          </Word>
          <TextEquiv>
            <Unicode>When not</Unicode>
          </TextEquiv>
        </TextLine>
      </TextRegion>
      <TextRegion id="r22">
        <Coords points="758,546 912,546 912,600 758,600"/>
        <Roles>
          <TableCellRole rowIndex="6" columnIndex="2" rowSpan="1" colSpan="1"/>
        </Roles>
        <TextLine id="r22l1">
          <Coords points="806,572 832,574 902,572 901,596 804,595"/>
          <Baseline points="807,592 899,593"/>
          <Word id="r22l1w1">
            <Coords points="805,570 838,571 846,573 854,570 862,570 870,572 879,570 903,570 902,598 877,598 869,596 860,598 852,597 844,595 835,598 802,597"/>
            <Glyph id="r22l1w1g1">
              <Coords points="807,573 817,573 816,595 805,595"/>
              <TextEquiv>
                <Unicode>1</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r22l1w1g2">
              <Coords points="817,574 829,575 828,595 816,595"/>
              <TextEquiv>
                <Unicode>1</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r22l1w1g3">
              <Coords points="829,574 855,574 854,595 828,595"/>
              <TextEquiv>
                <Unicode>4</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r22l1w1g4">
              <Coords points="855,573 879,573 877,595 854,595"/>
              <TextEquiv>
                <Unicode>8</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r22l1w1g5">
              <Coords points="879,573 900,573 899,595 877,595"/>
              <TextEquiv>
                <Unicode>4</Unicode>
              </TextEquiv>
            </Glyph>
            <TextEquiv>
              <Unicode>11484</Unicode>
            </TextEquiv>
          </Word>
          <TextEquiv>
            <Unicode>11484</Unicode>
          </TextEquiv>
        </TextLine>
      </TextRegion>
      <TextRegion id="r23">
        <Coords points="38,600 383,600 383,654 38,654"/>
        <Roles>
          <TableCellRole rowIndex="7" columnIndex="0" rowSpan="1" colSpan="1"/>
        </Roles>
        <TextLine id="r23l1">
          <Coords points="48,630 66,625 74,625 81,629 98,631 156,632 164,630 172,630 180,631 198,632 195,652 47,651"/>
          <Baseline points="50,647 194,649"/>
          <Word id="r23l1w1">
            <Coords points="47,622 56,623 65,625 73,623 81,624 89,628 97,628 106,632 115,632 123,630 131,630 139,632 149,628 157,628 165,630 173,628 199,629 197,654 172,653 164,651 155,654 147,654 138,651 130,653 121,653 113,650 104,651 96,653 71,653 63,650 54,653 46,653"/>
            <Glyph id="r23l1w1g1">
              <Coords points="50,625 73,626 72,650 49,650"/>
              <TextEquiv>
                <Unicode>C</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r23l1w1g2">
              <Coords points="73,630 92,631 91,650 72,649"/>
              <TextEquiv>
                <Unicode>o</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r23l1w1g3">
              <Coords points="92,632 124,632 122,650 91,650"/>
              <TextEquiv>
                <Unicode>m</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r23l1w1g4">
              <Coords points="124,632 156,633 155,651 122,650"/>
              <TextEquiv>
                <Unicode>m</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r23l1w1g5">
              <Coords points="157,631 175,630 174,651 155,651"/>
              <TextEquiv>
                <Unicode>o</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r23l1w1g6">
              <Coords points="175,632 196,632 194,651 174,651"/>
              <TextEquiv>
                <Unicode>n</Unicode>
              </TextEquiv>
            </Glyph>
            <TextEquiv>
              <Unicode>Common</Unicode>
            </TextEquiv>
          </Word>
          <TextEquiv>
            <Unicode>Common</Unicode>
          </TextEquiv>
        </TextLine>
      </TextRegion>
      <TextRegion id="r24">
        <Coords points="758,654 758,600 383,600 383,654 400,654 442,666 508,664 646,654"/>
        <Roles>
          <TableCellRole rowIndex="7" columnIndex="1" rowSpan="1" colSpan="1"/>
        </Roles>
        <TextLine id="r24l1">
          <Coords points="394,632 403,628 412,625 420,625 436,623 444,630 453,621 462,620 486,621 495,623 503,629 519,630 528,624 536,624 545,624 554,628 570,630 604,630 612,628 629,628 688,630 686,650 610,649 601,656 592,657 577,657 569,649 543,649 535,651 526,651 518,650 508,663 500,663 493,650 476,651 459,650 450,665 442,665 434,650 426,651 417,652 409,652 401,650 393,651"/>
          <Baseline points="395,648 504,647 685,647"/>
          <Word id="r24l1w1">
            <Coords points="393,624 402,624 411,625 420,621 436,621 444,630 454,618 480,618 498,618 506,626 514,627 511,665 485,666 478,653 469,653 459,668 450,667 442,665 434,667 424,667 417,654 408,652 400,654 391,654"/>
            <Glyph id="r24l1w1g1">
              <Coords points="396,626 424,626 421,652 394,652"/>
              <TextEquiv>
                <Unicode>H</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r24l1w1g2">
              <Coords points="424,624 432,624 431,650 422,650"/>
              <TextEquiv>
                <Unicode>i</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r24l1w1g3">
              <Coords points="432,631 456,630 453,664 430,664"/>
              <TextEquiv>
                <Unicode>g</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r24l1w1g4">
              <Coords points="456,621 478,621 476,650 454,650"/>
              <TextEquiv>
                <Unicode>h</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r24l1w1g5">
              <Coords points="478,622 489,622 487,649 476,649"/>
              <TextEquiv>
                <Unicode>l</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r24l1w1g6">
              <Coords points="488,629 511,629 508,662 486,663"/>
              <TextEquiv>
                <Unicode>y</Unicode>
              </TextEquiv>
            </Glyph>
            <TextEquiv>
              <Unicode>Highly</Unicode>
            </TextEquiv>
          </Word>
          <Word id="r24l1w2">
            <Coords points="526,622 552,622 560,627 585,628 594,629 602,626 610,626 618,628 627,626 653,626 651,652 625,652 617,650 608,660 599,660 591,657 582,660 574,660 566,651 524,653"/>
            <Glyph id="r24l1w2g1">
              <Coords points="528,625 545,625 542,650 527,651"/>
              <TextEquiv>
                <Unicode>f</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r24l1w2g2">
              <Coords points="545,629 562,629 560,649 542,649"/>
              <TextEquiv>
                <Unicode>r</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r24l1w2g3">
              <Coords points="562,630 580,631 579,649 560,649"/>
              <TextEquiv>
                <Unicode>o</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r24l1w2g4">
              <Coords points="580,630 607,630 604,657 578,657"/>
              <TextEquiv>
                <Unicode>z</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r24l1w2g5">
              <Coords points="607,629 629,628 627,649 605,649"/>
              <TextEquiv>
                <Unicode>e</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r24l1w2g6">
              <Coords points="629,629 650,629 648,649 627,649"/>
              <TextEquiv>
                <Unicode>n</Unicode>
              </TextEquiv>
            </Glyph>
            <TextEquiv>
              <Unicode>frozen</Unicode>
            </TextEquiv>
          </Word>
          <Word id="r24l1w3">
            <Coords points="661,627 689,628 687,653 660,652"/>
            <Glyph id="r24l1w3g1">
              <Coords points="664,630 686,631 684,650 663,650"/>
              <TextEquiv>
                <Unicode>a</Unicode>
              </TextEquiv>
            </Glyph>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Word>
          <TextEquiv>
            <Unicode>Highly frozen a</Unicode>
          </TextEquiv>
        </TextLine>
      </TextRegion>
      <TextRegion id="r25">
        <Coords points="758,600 912,600 912,654 758,654"/>
        <Roles>
          <TableCellRole rowIndex="7" columnIndex="2" rowSpan="1" colSpan="1"/>
        </Roles>
        <TextLine id="r25l1">
          <Coords points="813,628 821,625 829,624 854,625 863,627 905,624 902,651 810,650"/>
          <Baseline points="814,647 900,648"/>
          <Word id="r25l1w1">
            <Coords points="812,623 836,622 845,625 854,623 863,622 871,626 879,622 906,622 903,653 877,653 868,650 860,652 851,652 843,650 835,652 809,652"/>
            <Glyph id="r25l1w1g1">
              <Coords points="815,626 836,625 834,649 812,649"/>
              <TextEquiv>
                <Unicode>2</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r25l1w1g2">
              <Coords points="836,625 858,625 856,649 834,649"/>
              <TextEquiv>
                <Unicode>3</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r25l1w1g3">
              <Coords points="858,627 883,627 881,650 856,649"/>
              <TextEquiv>
                <Unicode>4</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r25l1w1g4">
              <Coords points="883,625 902,625 900,650 881,650"/>
              <TextEquiv>
                <Unicode>0</Unicode>
              </TextEquiv>
            </Glyph>
            <TextEquiv>
              <Unicode>2340</Unicode>
            </TextEquiv>
          </Word>
          <TextEquiv>
            <Unicode>2340</Unicode>
          </TextEquiv>
        </TextLine>
      </TextRegion>
      <TextRegion id="r26">
        <Coords points="38,654 383,654 383,708 38,708"/>
        <Roles>
          <TableCellRole rowIndex="8" columnIndex="0" rowSpan="1" colSpan="1"/>
        </Roles>
      </TextRegion>
      <TextRegion id="r27">
        <Coords points="383,654 758,654 758,708 383,708"/>
        <Roles>
          <TableCellRole rowIndex="8" columnIndex="1" rowSpan="1" colSpan="1"/>
        </Roles>
        <TextLine id="r27l1">
          <Coords points="394,684 403,680 420,681 427,684 512,686 520,685 529,676 537,676 546,680 544,705 434,704 417,706 392,704"/>
          <Baseline points="395,701 542,702"/>
          <Word id="r27l1w1">
            <Coords points="393,678 402,678 411,681 419,679 427,679 453,684 462,682 487,682 495,686 504,684 513,684 522,674 548,674 545,708 502,707 494,705 485,707 459,707 450,704 425,708 416,708 408,705 399,708 391,708"/>
            <Glyph id="r27l1w1g1">
              <Coords points="395,681 424,682 422,705 394,705"/>
              <TextEquiv>
                <Unicode>A</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r27l1w1g2">
              <Coords points="424,685 443,685 441,704 422,704"/>
              <TextEquiv>
                <Unicode>c</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r27l1w1g3">
              <Coords points="443,684 463,685 461,704 441,704"/>
              <TextEquiv>
                <Unicode>c</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r27l1w1g4">
              <Coords points="463,685 482,685 480,704 461,704"/>
              <TextEquiv>
                <Unicode>o</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r27l1w1g5">
              <Coords points="482,686 507,687 506,705 480,704"/>
              <TextEquiv>
                <Unicode>u</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r27l1w1g6">
              <Coords points="507,687 528,686 527,704 506,705"/>
              <TextEquiv>
                <Unicode>n</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r27l1w1g7">
              <Coords points="529,677 545,677 542,705 527,704"/>
              <TextEquiv>
                <Unicode>t</Unicode>
              </TextEquiv>
            </Glyph>
            <TextEquiv>
              <Unicode>Account</Unicode>
            </TextEquiv>
          </Word>
          <TextEquiv>
            <Unicode>Account</Unicode>
          </TextEquiv>
        </TextLine>
      </TextRegion>
      <TextRegion id="r28">
        <Coords points="758,654 912,654 912,708 758,708"/>
        <Roles>
          <TableCellRole rowIndex="8" columnIndex="2" rowSpan="1" colSpan="1"/>
        </Roles>
        <TextLine id="r28l1">
          <Coords points="813,679 830,679 838,681 845,679 887,682 903,681 901,705 811,705"/>
          <Baseline points="814,702 900,703"/>
          <Word id="r28l1w1">
            <Coords points="811,676 838,677 845,679 853,677 862,678 871,680 880,679 904,679 902,707 876,708 868,705 860,707 851,707 843,705 834,708 809,707"/>
            <Glyph id="r28l1w1g1">
              <Coords points="814,679 837,680 834,705 812,704"/>
              <TextEquiv>
                <Unicode>3</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r28l1w1g2">
              <Coords points="837,680 856,680 855,704 834,705"/>
              <TextEquiv>
                <Unicode>0</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r28l1w1g3">
              <Coords points="856,680 881,681 878,705 855,704"/>
              <TextEquiv>
                <Unicode>8</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r28l1w1g4">
              <Coords points="881,682 901,682 899,705 878,705"/>
              <TextEquiv>
                <Unicode>8</Unicode>
              </TextEquiv>
            </Glyph>
            <TextEquiv>
              <Unicode>3088</Unicode>
            </TextEquiv>
          </Word>
          <TextEquiv>
            <Unicode>3088</Unicode>
          </TextEquiv>
        </TextLine>
      </TextRegion>
      <TextRegion id="r29">
        <Coords points="383,762 383,708 38,708 38,762 58,762 128,774 136,774 172,762"/>
        <Roles>
          <TableCellRole rowIndex="9" columnIndex="0" rowSpan="1" colSpan="1"/>
        </Roles>
        <TextLine id="r29l1">
          <Coords points="49,735 58,733 73,733 81,738 130,739 139,730 148,730 155,739 163,730 172,730 180,739 178,759 145,759 136,773 128,773 121,758 47,759"/>
          <Baseline points="50,756 177,756"/>
          <Word id="r29l1w1">
            <Coords points="47,731 57,731 64,733 72,731 81,731 89,736 97,737 105,739 114,736 123,737 130,739 139,728 164,727 182,728 179,761 154,761 144,775 136,775 128,773 111,775 104,759 95,761 71,761 63,759 54,761 46,761"/>
            <Glyph id="r29l1w1g1">
              <Coords points="50,734 73,733 73,758 49,759"/>
              <TextEquiv>
                <Unicode>B</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r29l1w1g2">
              <Coords points="73,739 93,739 92,758 73,758"/>
              <TextEquiv>
                <Unicode>o</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r29l1w1g3">
              <Coords points="93,740 117,740 115,758 92,758"/>
              <TextEquiv>
                <Unicode>u</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r29l1w1g4">
              <Coords points="117,739 140,740 137,773 114,772"/>
              <TextEquiv>
                <Unicode>g</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r29l1w1g5">
              <Coords points="140,731 161,730 160,759 138,759"/>
              <TextEquiv>
                <Unicode>h</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r29l1w1g6">
              <Coords points="161,731 179,731 176,758 160,758"/>
              <TextEquiv>
                <Unicode>t</Unicode>
              </TextEquiv>
            </Glyph>
            <TextEquiv>
              <Unicode>Bought</Unicode>
            </TextEquiv>
          </Word>
          <TextEquiv>
            <Unicode>Bought</Unicode>
          </TextEquiv>
        </TextLine>
      </TextRegion>
      <TextRegion id="r30">
        <Coords points="383,708 758,708 758,762 383,762"/>
        <Roles>
          <TableCellRole rowIndex="9" columnIndex="1" rowSpan="1" colSpan="1"/>
        </Roles>
        <TextLine id="r30l1">
          <Coords points="393,734 401,734 409,737 418,733 427,733 435,737 461,739 469,731 488,732 496,730 504,731 503,758 390,758"/>
          <Baseline points="396,756 501,755"/>
          <Word id="r30l1w1">
            <Coords points="393,732 402,731 409,737 418,731 428,731 435,737 444,735 453,735 462,739 470,729 480,728 506,729 504,760 469,761 460,759 451,761 442,761 434,758 425,761 417,761 408,759 399,761 390,761"/>
            <Glyph id="r30l1w1g1">
              <Coords points="396,734 427,734 425,758 394,758"/>
              <TextEquiv>
                <Unicode>W</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r30l1w1g2">
              <Coords points="427,738 445,738 444,757 425,758"/>
              <TextEquiv>
                <Unicode>o</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r30l1w1g3">
              <Coords points="445,739 470,740 469,758 444,758"/>
              <TextEquiv>
                <Unicode>u</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r30l1w1g4">
              <Coords points="470,732 482,732 480,757 469,758"/>
              <TextEquiv>
                <Unicode>l</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r30l1w1g5">
              <Coords points="482,731 503,731 501,757 480,757"/>
              <TextEquiv>
                <Unicode>d</Unicode>
              </TextEquiv>
            </Glyph>
            <TextEquiv>
              <Unicode>Would</Unicode>
            </TextEquiv>
          </Word>
          <TextEquiv>
            <Unicode>Would</Unicode>
          </TextEquiv>
        </TextLine>
      </TextRegion>
      <TextRegion id="r31">
        <Coords points="758,708 912,708 912,762 758,762"/>
        <Roles>
          <TableCellRole rowIndex="9" columnIndex="2" rowSpan="1" colSpan="1"/>
        </Roles>
        <TextLine id="r31l1">
          <Coords points="818,737 827,734 877,736 904,736 901,760 816,760"/>
          <Baseline points="819,757 900,757"/>
          <Word id="r31l1w1">
            <Coords points="816,732 826,732 835,734 843,732 851,732 861,733 870,736 878,733 905,734 902,762 876,762 867,760 858,762 841,762 833,760 824,762 815,762"/>
            <Glyph id="r31l1w1g1">
              <Coords points="819,734 844,734 842,759 818,759"/>
              <TextEquiv>
                <Unicode>2</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r31l1w1g2">
              <Coords points="844,735 857,736 855,759 842,759"/>
              <TextEquiv>
                <Unicode>1</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r31l1w1g3">
              <Coords points="857,736 878,737 877,760 855,759"/>
              <TextEquiv>
                <Unicode>7</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r31l1w1g4">
              <Coords points="878,736 902,736 900,759 877,760"/>
              <TextEquiv>
                <Unicode>2</Unicode>
              </TextEquiv>
            </Glyph>
            <TextEquiv>
              <Unicode>2172</Unicode>
            </TextEquiv>
          </Word>
          <TextEquiv>
            <Unicode>2172</Unicode>
          </TextEquiv>
        </TextLine>
      </TextRegion>
      <TextRegion id="r32">
        <Coords points="38,762 383,762 383,816 38,816"/>
        <Roles>
          <TableCellRole rowIndex="10" columnIndex="0" rowSpan="1" colSpan="1"/>
        </Roles>
      </TextRegion>
      <TextRegion id="r33">
        <Coords points="758,816 758,762 383,762 383,816 399,816 468,828 476,828 566,816"/>
        <Roles>
          <TableCellRole rowIndex="10" columnIndex="1" rowSpan="1" colSpan="1"/>
        </Roles>
        <TextLine id="r33l1">
          <Coords points="395,791 403,791 412,787 429,786 436,792 446,785 455,784 463,784 471,793 480,783 489,784 497,787 514,786 522,793 530,792 556,792 590,790 588,812 503,812 486,813 476,827 468,827 460,813 410,813 393,814"/>
          <Baseline points="396,810 583,809"/>
          <Word id="r33l1w1">
            <Coords points="395,786 402,785 411,787 421,784 429,784 436,792 445,782 462,782 470,792 480,781 505,782 513,786 523,784 531,784 538,789 547,789 556,792 564,789 590,788 587,814 562,814 553,812 545,814 519,814 511,812 502,815 494,815 483,829 475,829 468,827 458,830 450,830 442,815 434,813 425,817 417,816 409,813 400,816 392,816"/>
            <Glyph id="r33l1w1g1">
              <Coords points="397,788 427,787 425,814 395,813"/>
              <TextEquiv>
                <Unicode>N</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r33l1w1g2">
              <Coords points="426,793 449,792 447,812 425,812"/>
              <TextEquiv>
                <Unicode>e</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r33l1w1g3">
              <Coords points="450,785 459,785 456,812 447,812"/>
              <TextEquiv>
                <Unicode>i</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r33l1w1g4">
              <Coords points="458,793 481,794 478,826 455,827"/>
              <TextEquiv>
                <Unicode>g</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r33l1w1g5">
              <Coords points="482,784 502,785 500,812 479,813"/>
              <TextEquiv>
                <Unicode>h</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r33l1w1g6">
              <Coords points="501,787 525,787 523,811 500,811"/>
              <TextEquiv>
                <Unicode>b</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r33l1w1g7">
              <Coords points="525,792 544,792 542,811 523,811"/>
              <TextEquiv>
                <Unicode>o</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r33l1w1g8">
              <Coords points="544,793 569,792 567,811 542,811"/>
              <TextEquiv>
                <Unicode>u</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r33l1w1g9">
              <Coords points="569,791 585,791 583,811 567,811"/>
              <TextEquiv>
                <Unicode>r</Unicode>
              </TextEquiv>
            </Glyph>
            <TextEquiv>
              <Unicode>Neighbour</Unicode>
            </TextEquiv>
          </Word>
          <TextEquiv>
            <Unicode>Neighbour</Unicode>
          </TextEquiv>
        </TextLine>
      </TextRegion>
      <TextRegion id="r34">
        <Coords points="758,762 912,762 912,816 758,816"/>
        <Roles>
          <TableCellRole rowIndex="10" columnIndex="2" rowSpan="1" colSpan="1"/>
        </Roles>
        <TextLine id="r34l1">
          <Coords points="847,789 855,789 863,791 870,789 904,786 901,813 845,813"/>
          <Baseline points="848,810 899,810"/>
          <Word id="r34l1w1">
            <Coords points="846,787 863,786 870,789 878,784 904,783 901,815 877,814 869,812 860,814 843,815"/>
            <Glyph id="r34l1w1g1">
              <Coords points="849,789 858,789 855,812 846,812"/>
              <TextEquiv>
                <Unicode>1</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r34l1w1g2">
              <Coords points="858,790 881,789 880,812 855,812"/>
              <TextEquiv>
                <Unicode>4</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r34l1w1g3">
              <Coords points="881,787 901,786 899,812 880,812"/>
              <TextEquiv>
                <Unicode>0</Unicode>
              </TextEquiv>
            </Glyph>
            <TextEquiv>
              <Unicode>140</Unicode>
            </TextEquiv>
          </Word>
          <TextEquiv>
            <Unicode>140</Unicode>
          </TextEquiv>
        </TextLine>
      </TextRegion>
      <TextRegion id="r35">
        <Coords points="383,870 383,816 38,816 38,870 54,870 105,884 113,884 261,870"/>
        <Roles>
          <TableCellRole rowIndex="11" columnIndex="0" rowSpan="1" colSpan="1"/>
        </Roles>
        <TextLine id="r35l1">
          <Coords points="49,842 73,841 81,845 98,845 124,844 132,840 148,842 157,846 172,848 214,848 272,847 271,868 130,867 113,883 105,883 97,867 64,866 47,867"/>
          <Baseline points="51,864 123,863 269,865"/>
          <Word id="r35l1w1">
            <Coords points="48,840 73,838 82,843 91,843 99,845 107,842 117,842 126,838 134,838 152,839 160,844 168,844 166,869 141,869 131,884 106,885 97,867 89,869 46,869"/>
            <Glyph id="r35l1w1g1">
              <Coords points="51,842 70,841 68,866 49,867"/>
              <TextEquiv>
                <Unicode>P</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r35l1w1g2">
              <Coords points="69,846 91,846 89,866 68,866"/>
              <TextEquiv>
                <Unicode>e</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r35l1w1g3">
              <Coords points="91,846 110,846 108,866 89,866"/>
              <TextEquiv>
                <Unicode>o</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r35l1w1g4">
              <Coords points="110,845 132,845 129,881 108,882"/>
              <TextEquiv>
                <Unicode>p</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r35l1w1g5">
              <Coords points="133,841 143,841 142,866 131,866"/>
              <TextEquiv>
                <Unicode>l</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r35l1w1g6">
              <Coords points="143,846 165,847 164,866 142,866"/>
              <TextEquiv>
                <Unicode>e</Unicode>
              </TextEquiv>
            </Glyph>
            <TextEquiv>
              <Unicode>People</Unicode>
            </TextEquiv>
          </Word>
          <Word id="r35l1w2">
            <Coords points="178,846 188,846 196,848 204,846 213,846 222,848 231,845 273,844 272,871 229,870 220,867 212,870 203,869 194,867 185,869 177,869"/>
            <Glyph id="r35l1w2g1">
              <Coords points="181,848 211,849 210,867 180,866"/>
              <TextEquiv>
                <Unicode>m</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r35l1w2g2">
              <Coords points="211,849 231,849 230,867 210,866"/>
              <TextEquiv>
                <Unicode>o</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r35l1w2g3">
              <Coords points="231,848 249,848 248,867 230,867"/>
              <TextEquiv>
                <Unicode>r</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r35l1w2g4">
              <Coords points="249,847 270,847 269,868 248,867"/>
              <TextEquiv>
                <Unicode>e</Unicode>
              </TextEquiv>
            </Glyph>
            <TextEquiv>
              <Unicode>more</Unicode>
            </TextEquiv>
          </Word>
          <TextEquiv>
            <Unicode>People more</Unicode>
          </TextEquiv>
        </TextLine>
      </TextRegion>
      <TextRegion id="r36">
        <Coords points="383,816 758,816 758,870 383,870"/>
        <Roles>
          <TableCellRole rowIndex="11" columnIndex="1" rowSpan="1" colSpan="1"/>
        </Roles>
        <TextLine id="r36l1">
          <Coords points="393,843 401,843 409,846 417,842 434,838 452,837 460,846 535,844 534,867 391,868"/>
          <Baseline points="396,865 532,864"/>
          <Word id="r36l1w1">
            <Coords points="393,841 402,841 409,846 426,838 435,836 461,834 469,843 477,842 485,844 495,841 536,842 535,869 493,869 484,867 476,869 424,870 416,867 408,867 399,869 390,870"/>
            <Glyph id="r36l1w1g1">
              <Coords points="396,844 426,843 425,867 394,867"/>
              <TextEquiv>
                <Unicode>W</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r36l1w1g2">
              <Coords points="426,841 437,841 435,867 425,867"/>
              <TextEquiv>
                <Unicode>i</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r36l1w1g3">
              <Coords points="437,838 455,837 453,866 435,867"/>
              <TextEquiv>
                <Unicode>t</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r36l1w1g4">
              <Coords points="455,847 477,846 475,866 453,866"/>
              <TextEquiv>
                <Unicode>n</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r36l1w1g5">
              <Coords points="477,845 499,846 497,866 475,866"/>
              <TextEquiv>
                <Unicode>e</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r36l1w1g6">
              <Coords points="499,844 516,845 515,866 497,866"/>
              <TextEquiv>
                <Unicode>s</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r36l1w1g7">
              <Coords points="516,844 533,844 532,866 515,866"/>
              <TextEquiv>
                <Unicode>s</Unicode>
              </TextEquiv>
            </Glyph>
            <TextEquiv>
              <Unicode>Witness</Unicode>
            </TextEquiv>
          </Word>
          <TextEquiv>
            <Unicode>Witness</Unicode>
          </TextEquiv>
        </TextLine>
      </TextRegion>
      <TextRegion id="r37">
        <Coords points="758,816 912,816 912,870 758,870"/>
        <Roles>
          <TableCellRole rowIndex="11" columnIndex="2" rowSpan="1" colSpan="1"/>
        </Roles>
        <TextLine id="r37l1">
          <Coords points="799,844 834,842 842,840 860,840 868,843 877,843 903,841 901,868 797,866"/>
          <Baseline points="800,863 899,865"/>
          <Word id="r37l1w1">
            <Coords points="798,842 814,840 823,842 831,839 856,838 863,843 871,843 879,838 904,838 901,870 877,870 869,867 860,867 852,869 828,869 820,867 812,868 796,868"/>
            <Glyph id="r37l1w1g1">
              <Coords points="801,844 810,844 809,866 799,865"/>
              <TextEquiv>
                <Unicode>1</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r37l1w1g2">
              <Coords points="810,843 834,843 833,866 809,866"/>
              <TextEquiv>
                <Unicode>8</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r37l1w1g3">
              <Coords points="835,841 855,841 852,866 833,866"/>
              <TextEquiv>
                <Unicode>0</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r37l1w1g4">
              <Coords points="855,843 882,844 879,867 852,866"/>
              <TextEquiv>
                <Unicode>6</Unicode>
              </TextEquiv>
            </Glyph>
            <Glyph id="r37l1w1g5">
              <Coords points="882,841 901,841 899,867 879,867"/>
              <TextEquiv>
                <Unicode>0</Unicode>
              </TextEquiv>
            </Glyph>
            <TextEquiv>
              <Unicode>18060</Unicode>
            </TextEquiv>
          </Word>
          <TextEquiv>
            <Unicode>18060</Unicode>
          </TextEquiv>
        </TextLine>
      </TextRegion>
    </TableRegion>
  </Page>
</PcGts>
