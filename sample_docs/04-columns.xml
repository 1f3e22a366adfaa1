<?xml version="1.0" encoding="UTF-8"?>
<PcGts xmlns="http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15 http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15/pagecontent.xsd">
  <Metadata>
    <Creator>Rastrum</Creator>
    <Created>2026-12-21T13:58:37Z</Created>
    <LastChange>2026-12-21T13:58:37Z</LastChange>
  </Metadata>
  <Page imageFilename="04-columns.jpg" imageWidth="1000" imageHeight="1300" custom="rastrum {version:1; state:approved;}">
    <ReadingOrder>
      <OrderedGroup id="order">
        <RegionRefIndexed regionRef="r1" index="0"/>
        <RegionRefIndexed regionRef="r2" index="1"/>
        <RegionRefIndexed regionRef="r3" index="2"/>
        <RegionRefIndexed regionRef="r4" index="3"/>
        <RegionRefIndexed regionRef="r5" index="4"/>
      </OrderedGroup>
    </ReadingOrder>
    <TextRegion id="r1" custom="structure {type:paragraph;}" type="paragraph">
      <Coords points="180,126 138,129 64,181 54,206 55,413 135,415 408,357 418,335 435,281 448,175 434,132 410,128"/>
      <TextLine id="r1l1">
        <Coords points="139,132 148,130 156,131 163,135 170,136 180,129 197,130 202,137 210,137 234,137 243,134 250,134 257,136 268,130 276,130 281,137 291,130 300,130 308,130 313,138 328,139 338,133 347,133 352,138 362,133 370,132 378,134 410,131 418,131 425,134 432,135 423,156 305,156 170,154 155,154 146,156 131,155"/>
        <Baseline points="135,151 315,153 423,154"/>
        <Word id="r1l1w1">
          <Coords points="140,128 163,129 172,127 194,128 182,156 159,156 151,158 128,157"/>
          <Glyph id="r1l1w1g1">
            <Coords points="141,131 159,132 149,155 132,155"/>
            <TextEquiv>
              <Unicode>S</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w1g2">
            <Coords points="157,136 171,136 164,153 150,153"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w1g3">
            <Coords points="174,130 190,131 181,154 164,153"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>Sed</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l1w2">
          <Coords points="195,135 233,135 242,132 256,132 266,128 281,128 269,158 185,156"/>
          <Glyph id="r1l1w2g1">
            <Coords points="197,138 214,138 207,154 189,154"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w2g2">
            <Coords points="215,138 228,137 221,154 207,154"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w2g3">
            <Coords points="228,138 240,137 232,154 221,154"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w2g4">
            <Coords points="241,135 252,135 244,155 232,154"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w2g5">
            <Coords points="251,137 263,137 256,155 244,155"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w2g6">
            <Coords points="265,131 278,131 267,155 256,155"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>nostri</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l1w3">
          <Coords points="285,127 310,129 314,136 321,138 332,131 380,130 368,159 321,158 314,156 305,158 273,158"/>
          <Glyph id="r1l1w3g1">
            <Coords points="287,130 303,131 293,155 277,155"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w3g2">
            <Coords points="300,138 313,139 306,156 293,156"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w3g3">
            <Coords points="313,139 336,139 329,156 306,156"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w3g4">
            <Coords points="338,134 348,133 338,155 329,155"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w3g5">
            <Coords points="346,139 362,138 355,156 338,155"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w3g6">
            <Coords points="364,133 376,133 366,156 355,156"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>domini</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l1w4">
          <Coords points="383,131 398,129 413,129 421,130 427,133 434,133 424,158 371,159"/>
          <Glyph id="r1l1w4g1">
            <Coords points="385,134 400,133 391,156 375,156"/>
            <TextEquiv>
              <Unicode>9</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w4g2">
            <Coords points="400,132 416,132 407,155 391,155"/>
            <TextEquiv>
              <Unicode>5</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w4g3">
            <Coords points="415,135 431,135 422,156 407,155"/>
            <TextEquiv>
              <Unicode>0</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>950</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>Sed nostri domini 950</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r1l2">
        <Coords points="66,183 106,181 152,182 176,184 187,176 195,176 200,184 239,184 277,183 296,177 304,177 309,183 325,183 343,176 351,176 356,184 371,184 389,181 397,181 403,184 419,184 437,175 445,175 434,202 396,202 385,208 370,208 364,202 254,202 244,208 236,208 228,208 223,202 161,201 150,208 134,208 129,201 119,208 111,208 105,201 90,201 82,201 72,207 57,206"/>
        <Baseline points="62,198 232,200 434,199"/>
        <Word id="r1l2w1">
          <Coords points="65,181 113,179 104,203 88,203 78,209 54,208"/>
          <Glyph id="r1l2w1g1">
            <Coords points="67,183 84,183 75,206 58,206"/>
            <TextEquiv>
              <Unicode>p</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w1g2">
            <Coords points="84,183 97,182 90,200 78,200"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w1g3">
            <Coords points="97,182 110,182 102,200 90,200"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>per</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l2w2">
          <Coords points="117,180 171,181 183,173 197,174 201,184 210,182 233,183 224,204 200,203 193,202 185,204 169,203 159,210 105,210"/>
          <Glyph id="r1l2w2g1">
            <Coords points="118,183 135,183 125,207 109,207"/>
            <TextEquiv>
              <Unicode>p</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w2g2">
            <Coords points="135,183 148,183 141,200 128,201"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w2g3">
            <Coords points="149,182 164,183 154,207 139,207"/>
            <TextEquiv>
              <Unicode>p</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w2g4">
            <Coords points="164,184 183,184 176,201 157,201"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w2g5">
            <Coords points="186,176 194,176 184,201 176,201"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w2g6">
            <Coords points="191,185 209,185 201,201 184,201"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w2g7">
            <Coords points="209,184 221,184 214,201 201,201"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w2g8">
            <Coords points="221,185 229,185 222,201 214,201"/>
            <TextEquiv>
              <Unicode>.</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>populus.</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l2w3">
          <Coords points="238,182 285,178 295,175 310,175 316,181 324,181 315,204 260,204 249,210 226,210"/>
          <Glyph id="r1l2w3g1">
            <Coords points="241,185 254,184 245,208 232,208"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w3g2">
            <Coords points="254,184 268,183 260,201 247,201"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w3g3">
            <Coords points="268,184 283,184 276,202 260,201"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w3g4">
            <Coords points="284,181 295,181 287,202 276,202"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w3g5">
            <Coords points="297,178 307,178 297,202 287,202"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w3g6">
            <Coords points="304,184 320,184 313,201 297,202"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>gratia</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l2w4">
          <Coords points="333,173 358,175 363,182 371,182 362,204 320,204"/>
          <Glyph id="r1l2w4g1">
            <Coords points="334,176 349,177 340,202 324,201"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w4g2">
            <Coords points="346,184 360,185 353,201 340,202"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w4g3">
            <Coords points="360,185 367,185 360,201 353,201"/>
            <TextEquiv>
              <Unicode>.</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>de.</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l2w5">
          <Coords points="377,179 400,180 406,182 414,182 426,174 448,173 435,204 398,204 387,210 365,210"/>
          <Glyph id="r1l2w5g1">
            <Coords points="379,182 393,182 381,207 368,207"/>
            <TextEquiv>
              <Unicode>q</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w5g2">
            <Coords points="391,185 409,185 403,201 384,201"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w5g3">
            <Coords points="409,185 424,184 417,201 403,201"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w5g4">
            <Coords points="428,176 444,176 434,201 417,201"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>quod</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>per populus. gratia de. quod</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r1l3">
        <Coords points="70,231 78,231 85,234 100,235 109,232 117,231 124,234 179,233 187,231 195,231 203,234 266,235 321,234 332,228 339,228 344,234 360,235 369,232 377,233 385,235 430,236 423,254 61,252"/>
        <Baseline points="64,249 423,251"/>
        <Word id="r1l3w1">
          <Coords points="69,229 86,230 92,232 101,230 124,229 131,232 140,232 147,234 155,231 172,231 178,233 188,229 204,229 211,232 219,232 226,234 236,233 243,233 234,254 225,254 218,252 210,254 178,254 171,252 162,254 146,254 139,252 130,254 59,254"/>
          <Glyph id="r1l3w1g1">
            <Coords points="71,232 83,232 74,251 62,251"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w1g2">
            <Coords points="82,234 94,235 87,251 74,251"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w1g3">
            <Coords points="94,235 106,235 99,251 87,251"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w1g4">
            <Coords points="107,232 120,232 111,251 99,251"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w1g5">
            <Coords points="119,235 134,234 126,251 111,251"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w1g6">
            <Coords points="134,234 158,234 151,251 126,251"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w1g7">
            <Coords points="158,234 170,234 163,251 151,251"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w1g8">
            <Coords points="170,234 187,234 180,251 163,251"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w1g9">
            <Coords points="188,231 199,232 191,252 180,251"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w1g10">
            <Coords points="198,234 215,235 208,252 191,252"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w1g11">
            <Coords points="215,235 239,235 232,252 208,252"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>testamentum</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l3w2">
          <Coords points="249,233 317,232 308,255 240,254"/>
          <Glyph id="r1l3w2g1">
            <Coords points="251,236 266,236 259,252 244,252"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w2g2">
            <Coords points="266,236 283,235 275,252 259,252"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w2g3">
            <Coords points="283,235 301,235 293,252 275,252"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w2g4">
            <Coords points="301,235 314,235 306,253 293,252"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>anno</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l3w3">
          <Coords points="328,226 343,226 349,232 358,233 348,255 315,255"/>
          <Glyph id="r1l3w3g1">
            <Coords points="329,229 339,229 329,253 319,253"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w3g2">
            <Coords points="336,235 354,235 347,253 329,253"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>in</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l3w4">
          <Coords points="364,230 380,231 387,233 433,234 424,256 353,255"/>
          <Glyph id="r1l3w4g1">
            <Coords points="366,233 379,233 370,253 357,253"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w4g2">
            <Coords points="378,236 390,236 381,253 370,253"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w4g3">
            <Coords points="390,236 400,236 393,253 381,253"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w4g4">
            <Coords points="400,236 413,236 406,253 393,253"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w4g5">
            <Coords points="413,237 429,237 422,253 406,253"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>terra</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>testamentum anno in terra</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r1l4">
        <Coords points="67,283 77,282 84,282 90,285 98,285 114,285 122,283 131,283 138,283 161,283 171,277 178,277 186,279 209,279 223,285 230,285 308,283 316,280 324,281 331,283 362,284 372,278 389,276 393,283 400,283 424,281 432,281 424,302 354,301 199,302 181,310 166,310 161,303 137,303 127,309 119,309 112,309 106,303 91,303 83,303 73,309 58,308"/>
        <Baseline points="63,300 424,299"/>
        <Word id="r1l4w1">
          <Coords points="68,279 84,280 90,285 116,281 133,281 139,283 148,281 164,281 154,305 138,305 131,303 119,311 112,311 103,311 98,304 90,304 80,309 71,310 55,310"/>
          <Glyph id="r1l4w1g1">
            <Coords points="69,282 82,283 72,308 59,308"/>
            <TextEquiv>
              <Unicode>q</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l4w1g2">
            <Coords points="81,285 101,285 94,302 74,302"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l4w1g3">
            <Coords points="101,285 115,286 108,302 94,302"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l4w1g4">
            <Coords points="116,284 130,283 119,308 106,308"/>
            <TextEquiv>
              <Unicode>q</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l4w1g5">
            <Coords points="129,285 147,284 140,302 121,302"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l4w1g6">
            <Coords points="147,284 161,283 153,302 140,302"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>quoque</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l4w2">
          <Coords points="170,275 210,277 218,279 226,280 232,283 249,282 240,304 199,304 188,311 180,312 164,312 158,305"/>
          <Glyph id="r1l4w2g1">
            <Coords points="171,278 184,278 174,302 162,302"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l4w2g2">
            <Coords points="181,284 194,285 184,309 171,309"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l4w2g3">
            <Coords points="196,279 207,279 198,302 187,302"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l4w2g4">
            <Coords points="206,282 218,282 209,302 198,302"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l4w2g5">
            <Coords points="217,285 233,285 226,302 209,302"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l4w2g6">
            <Coords points="233,285 245,285 238,301 226,302"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>igitur</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l4w3">
          <Coords points="255,282 286,281 294,283 311,278 335,279 341,282 358,282 348,303 293,304 286,302 277,304 246,304"/>
          <Glyph id="r1l4w3g1">
            <Coords points="256,285 269,284 261,302 250,302"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l4w3g2">
            <Coords points="269,284 285,283 278,301 261,302"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l4w3g3">
            <Coords points="285,283 302,283 295,301 278,301"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l4w3g4">
            <Coords points="302,283 313,283 307,301 295,301"/>
            <TextEquiv>
              <Unicode>c</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l4w3g5">
            <Coords points="314,281 326,281 318,301 307,301"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l4w3g6">
            <Coords points="325,284 343,284 336,301 318,301"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l4w3g7">
            <Coords points="343,284 354,284 346,301 336,301"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>sanctus</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l4w4">
          <Coords points="366,275 392,274 398,281 389,304 354,303"/>
          <Glyph id="r1l4w4g1">
            <Coords points="368,277 385,277 374,301 358,301"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l4w4g2">
            <Coords points="382,284 394,283 387,301 374,301"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>de</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l4w5">
          <Coords points="404,281 412,281 420,279 435,279 425,304 395,304"/>
          <Glyph id="r1l4w5g1">
            <Coords points="406,284 418,283 411,301 399,301"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l4w5g2">
            <Coords points="418,281 431,281 423,301 411,301"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>et</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>quoque igitur sanctus de et</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r1l5">
        <Coords points="67,334 91,334 107,333 130,335 170,333 209,333 272,336 281,330 291,328 306,327 311,335 335,334 344,331 360,331 368,329 377,330 383,337 392,332 400,332 407,334 415,334 406,354 398,354 389,358 373,358 366,354 241,352 122,352 60,353"/>
        <Baseline points="63,351 166,349 406,352"/>
        <Word id="r1l5w1">
          <Coords points="67,332 122,331 136,334 152,332 143,354 135,354 128,352 119,354 57,355"/>
          <Glyph id="r1l5w1g1">
            <Coords points="68,335 84,335 76,352 61,353"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l5w1g2">
            <Coords points="83,335 100,335 94,352 76,352"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l5w1g3">
            <Coords points="101,334 114,334 106,352 94,352"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l5w1g4">
            <Coords points="114,335 125,335 117,351 106,352"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l5w1g5">
            <Coords points="125,335 149,335 141,351 117,351"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>autem</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l5w2">
          <Coords points="157,332 172,331 178,333 186,331 193,331 201,333 209,331 216,331 207,354 199,354 193,352 184,354 177,354 170,352 162,354 148,354"/>
          <Glyph id="r1l5w2g1">
            <Coords points="158,334 170,333 163,351 151,351"/>
            <TextEquiv>
              <Unicode>c</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l5w2g2">
            <Coords points="170,334 188,334 181,352 163,351"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l5w2g3">
            <Coords points="188,334 213,334 205,351 181,352"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>cum</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l5w3">
          <Coords points="223,332 262,333 269,335 280,328 289,326 305,325 309,335 318,333 333,332 324,356 309,356 301,354 293,355 269,355 262,353 253,354 214,354"/>
          <Glyph id="r1l5w3g1">
            <Coords points="224,335 238,335 231,352 217,352"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l5w3g2">
            <Coords points="238,335 260,336 253,352 231,352"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l5w3g3">
            <Coords points="260,336 277,336 270,352 253,352"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l5w3g4">
            <Coords points="279,330 291,330 281,352 270,352"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l5w3g5">
            <Coords points="292,328 304,328 294,353 281,352"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l5w3g6">
            <Coords points="301,336 319,335 312,353 294,353"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l5w3g7">
            <Coords points="320,335 330,335 323,353 312,353"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>omnibus</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l5w4">
          <Coords points="340,328 348,329 355,331 364,327 371,327 380,328 387,330 411,330 417,332 406,356 399,356 382,360 374,360 359,360 352,356 345,354 337,356 329,356"/>
          <Glyph id="r1l5w4g1">
            <Coords points="341,331 366,332 357,353 333,353"/>
            <TextEquiv>
              <Unicode>D</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l5w4g2">
            <Coords points="367,330 378,330 368,353 357,353"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l5w4g3">
            <Coords points="376,337 390,338 381,357 367,357"/>
            <TextEquiv>
              <Unicode>x</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l5w4g4">
            <Coords points="392,333 402,333 393,354 382,354"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l5w4g5">
            <Coords points="401,335 413,335 405,354 393,354"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>Dixit</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>autem cum omnibus Dixit</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r1l6">
        <Coords points="69,386 122,386 131,385 139,385 145,387 155,382 170,384 161,406 145,406 135,412 119,412 114,405 107,405 84,405 73,411 58,411"/>
        <Baseline points="64,402 161,403"/>
        <Word id="r1l6w1">
          <Coords points="68,384 115,384 106,407 90,407 79,413 55,412"/>
          <Glyph id="r1l6w1g1">
            <Coords points="70,386 86,386 77,411 59,410"/>
            <TextEquiv>
              <Unicode>p</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l6w1g2">
            <Coords points="86,387 100,387 92,404 80,404"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l6w1g3">
            <Coords points="100,387 111,387 104,404 92,404"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>per</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l6w2">
          <Coords points="125,382 148,383 157,380 173,381 161,408 146,408 135,414 112,414"/>
          <Glyph id="r1l6w2g1">
            <Coords points="126,385 139,386 128,412 115,411"/>
            <TextEquiv>
              <Unicode>q</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l6w2g2">
            <Coords points="139,388 156,388 149,405 131,405"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l6w2g3">
            <Coords points="158,383 169,383 160,405 149,405"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>qui</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>per qui</Unicode>
        </TextEquiv>
      </TextLine>
    </TextRegion>
    <TextRegion id="r2" custom="structure {type:paragraph;}" type="paragraph">
      <Coords points="226,473 139,474 65,532 57,552 54,658 59,754 244,756 419,707 427,686 449,484 426,476"/>
      <TextLine id="r2l1">
        <Coords points="140,477 147,477 154,479 159,484 167,484 178,478 186,478 191,484 214,484 226,476 234,476 237,484 252,483 261,479 278,478 284,483 330,484 347,480 354,480 362,481 369,486 376,486 399,486 409,480 425,479 430,485 445,486 437,505 384,504 373,510 365,510 360,503 352,503 330,503 321,505 306,505 299,503 275,502 129,503"/>
        <Baseline points="132,500 268,499 437,502"/>
        <Word id="r2l1w1">
          <Coords points="139,475 156,475 161,482 170,482 161,504 127,505"/>
          <Glyph id="r2l1w1g1">
            <Coords points="141,478 151,478 141,502 130,502"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w1g2">
            <Coords points="148,484 167,485 160,502 141,502"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>in</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l1w2">
          <Coords points="175,476 192,476 198,483 206,483 197,504 163,504"/>
          <Glyph id="r2l1w2g1">
            <Coords points="177,479 188,479 177,501 167,501"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w2g2">
            <Coords points="185,485 202,485 195,501 177,501"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>in</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l1w3">
          <Coords points="215,474 240,474 243,482 251,482 261,476 278,476 284,481 291,481 298,483 307,481 331,482 320,507 305,507 291,502 282,504 202,504"/>
          <Glyph id="r2l1w3g1">
            <Coords points="216,477 234,476 222,501 206,501"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w3g2">
            <Coords points="230,485 242,485 235,501 222,501"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w3g3">
            <Coords points="242,485 265,484 257,501 235,501"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w3g4">
            <Coords points="267,479 276,478 266,501 257,501"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w3g5">
            <Coords points="274,484 290,484 282,501 266,501"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w3g6">
            <Coords points="290,484 307,484 300,502 282,501"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w3g7">
            <Coords points="307,484 319,484 312,502 300,502"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w3g8">
            <Coords points="319,484 327,485 319,504 311,504"/>
            <TextEquiv>
              <Unicode>;</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>dominus;</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l1w4">
          <Coords points="338,478 353,480 362,479 371,479 377,484 392,484 399,486 411,478 427,477 432,483 448,484 438,507 398,506 391,504 380,512 363,512 355,512 351,505 344,503 335,505 327,505"/>
          <Glyph id="r2l1w4g1">
            <Coords points="340,481 362,481 352,502 331,502"/>
            <TextEquiv>
              <Unicode>P</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w4g2">
            <Coords points="360,486 374,487 366,503 352,502"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w4g3">
            <Coords points="374,487 389,486 379,510 363,510"/>
            <TextEquiv>
              <Unicode>p</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w4g4">
            <Coords points="389,486 408,487 401,504 382,503"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w4g5">
            <Coords points="411,481 419,480 409,504 401,504"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w4g6">
            <Coords points="417,486 434,486 426,504 409,504"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w4g7">
            <Coords points="434,486 444,486 436,505 426,504"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>Populus</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>in in dominus; Populus</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r2l2">
        <Coords points="67,534 75,534 86,528 93,528 98,534 115,533 132,527 141,527 146,535 176,536 201,535 216,536 263,535 286,536 295,533 303,533 310,536 320,531 350,532 357,534 381,533 372,555 247,555 60,552"/>
        <Baseline points="63,550 200,552 372,552"/>
        <Word id="r2l2w1">
          <Coords points="67,532 77,526 100,526 106,531 117,524 124,524 131,527 141,525 149,526 153,533 160,535 177,534 168,556 160,556 153,553 144,555 128,555 121,553 112,555 58,554"/>
          <Glyph id="r2l2w1g1">
            <Coords points="68,534 80,534 73,552 61,552"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w1g2">
            <Coords points="83,529 93,529 83,552 73,552"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w1g3">
            <Coords points="90,535 107,534 100,552 83,552"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w1g4">
            <Coords points="107,534 119,534 112,552 100,552"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w1g5">
            <Coords points="122,527 140,528 129,553 112,552"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w1g6">
            <Coords points="137,536 149,536 142,553 129,553"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w1g7">
            <Coords points="149,535 173,536 166,553 142,553"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>eiusdem</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l2w2">
          <Coords points="181,534 198,533 212,533 203,556 172,556"/>
          <Glyph id="r2l2w2g1">
            <Coords points="182,537 196,537 189,553 176,553"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w2g2">
            <Coords points="197,535 209,535 201,554 189,553"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>et</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l2w3">
          <Coords points="216,534 272,533 263,557 206,556"/>
          <Glyph id="r2l2w3g1">
            <Coords points="217,537 236,536 229,554 210,554"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w3g2">
            <Coords points="236,536 249,536 242,554 229,554"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w3g3">
            <Coords points="249,536 268,535 261,554 242,554"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>non</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l2w4">
          <Coords points="277,534 286,531 309,531 298,557 267,557"/>
          <Glyph id="r2l2w4g1">
            <Coords points="278,537 291,537 283,555 271,554"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w4g2">
            <Coords points="292,534 305,534 296,554 283,555"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>et</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l2w5">
          <Coords points="318,528 361,531 383,531 373,556 306,557"/>
          <Glyph id="r2l2w5g1">
            <Coords points="320,531 334,532 325,554 310,554"/>
            <TextEquiv>
              <Unicode>1</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w5g2">
            <Coords points="334,533 349,533 340,554 325,554"/>
            <TextEquiv>
              <Unicode>6</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w5g3">
            <Coords points="348,534 364,535 355,554 340,554"/>
            <TextEquiv>
              <Unicode>9</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w5g4">
            <Coords points="364,534 380,534 371,554 355,554"/>
            <TextEquiv>
              <Unicode>9</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>1699</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>eiusdem et non et 1699</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r2l3">
        <Coords points="70,583 85,581 92,582 116,583 127,575 135,575 140,583 149,579 166,579 171,583 186,584 195,582 204,577 212,577 220,579 226,584 233,583 242,580 250,580 257,583 312,583 321,577 329,576 338,576 343,584 374,584 384,578 392,575 401,575 405,584 415,577 431,576 436,582 429,600 296,602 164,601 153,607 138,607 132,601 86,601 75,609 60,609"/>
        <Baseline points="66,599 165,598 330,599 429,598"/>
        <Word id="r2l3w1">
          <Coords points="70,579 91,579 107,580 117,573 140,573 127,603 90,603 80,611 58,611"/>
          <Glyph id="r2l3w1g1">
            <Coords points="71,582 84,581 74,608 61,608"/>
            <TextEquiv>
              <Unicode>q</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w1g2">
            <Coords points="83,583 102,583 95,601 77,601"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w1g3">
            <Coords points="102,583 115,583 109,601 95,601"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w1g4">
            <Coords points="118,576 136,576 126,601 109,601"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>quod</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l3w2">
          <Coords points="144,576 168,577 173,581 180,582 197,580 206,575 222,575 227,582 234,581 226,603 165,603 154,609 131,609"/>
          <Glyph id="r2l3w2g1">
            <Coords points="146,579 166,579 155,606 135,607"/>
            <TextEquiv>
              <Unicode>G</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w2g2">
            <Coords points="164,584 177,584 171,600 157,600"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w2g3">
            <Coords points="177,584 193,584 186,600 171,600"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w2g4">
            <Coords points="194,582 205,582 197,600 186,600"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w2g5">
            <Coords points="206,577 217,578 208,601 197,600"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w2g6">
            <Coords points="215,584 231,584 224,601 208,601"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>Gratia</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l3w3">
          <Coords points="240,578 256,578 262,581 309,581 299,604 230,603"/>
          <Glyph id="r2l3w3g1">
            <Coords points="241,581 255,581 247,601 234,601"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w3g2">
            <Coords points="253,584 265,584 259,601 247,601"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w3g3">
            <Coords points="265,584 276,583 269,601 259,601"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w3g4">
            <Coords points="276,583 288,584 281,601 269,601"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w3g5">
            <Coords points="288,583 305,584 298,601 281,601"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>terra</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l3w4">
          <Coords points="317,573 342,574 347,582 338,604 305,604"/>
          <Glyph id="r2l3w4g1">
            <Coords points="319,576 334,577 325,601 309,601"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w4g2">
            <Coords points="331,584 343,584 337,601 325,601"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>de</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l3w5">
          <Coords points="350,582 367,582 378,574 402,573 390,603 342,604"/>
          <Glyph id="r2l3w5g1">
            <Coords points="352,584 365,584 357,601 346,601"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w5g2">
            <Coords points="365,584 378,585 371,601 357,601"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w5g3">
            <Coords points="381,576 399,576 388,600 371,601"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>sed</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l3w6">
          <Coords points="407,576 433,574 438,580 429,602 395,603"/>
          <Glyph id="r2l3w6g1">
            <Coords points="408,578 425,577 415,600 399,600"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w6g2">
            <Coords points="422,584 434,583 428,600 415,600"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>de</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>quod Gratia terra de sed de</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r2l4">
        <Coords points="68,634 122,633 133,625 141,625 146,633 162,634 171,630 179,629 187,629 193,634 203,628 211,628 216,635 227,627 251,625 258,625 265,628 271,635 287,635 302,636 314,630 329,630 333,636 349,636 360,631 367,630 373,635 383,630 399,631 389,655 232,653 222,658 214,660 206,659 201,652 83,652 73,658 57,658"/>
        <Baseline points="63,649 389,652"/>
        <Word id="r2l4w1">
          <Coords points="67,632 114,631 104,654 89,654 78,660 55,660"/>
          <Glyph id="r2l4w1g1">
            <Coords points="69,635 85,634 75,657 58,657"/>
            <TextEquiv>
              <Unicode>p</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w1g2">
            <Coords points="85,634 97,634 91,651 78,651"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w1g3">
            <Coords points="97,634 110,634 103,651 91,651"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>per</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l4w2">
          <Coords points="123,623 147,623 152,632 160,632 170,627 217,626 206,654 110,654"/>
          <Glyph id="r2l4w2g1">
            <Coords points="125,625 140,626 130,651 114,651"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w2g2">
            <Coords points="137,634 151,634 143,651 130,651"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w2g3">
            <Coords points="151,634 173,635 167,651 143,651"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w2g4">
            <Coords points="176,630 186,630 176,651 167,651"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w2g5">
            <Coords points="183,635 201,635 193,651 176,651"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w2g6">
            <Coords points="203,629 213,629 204,652 193,651"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>domini</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l4w3">
          <Coords points="221,625 259,623 265,626 270,635 278,633 293,634 284,655 268,655 262,653 254,655 232,655 221,662 207,661"/>
          <Glyph id="r2l4w3g1">
            <Coords points="223,628 236,627 222,659 211,659"/>
            <TextEquiv>
              <Unicode>f</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w3g2">
            <Coords points="235,629 246,629 237,652 225,652"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w3g3">
            <Coords points="247,626 255,626 245,652 237,652"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w3g4">
            <Coords points="254,628 264,629 255,652 245,652"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w3g5">
            <Coords points="261,635 279,636 272,653 255,652"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w3g6">
            <Coords points="279,636 289,636 282,653 272,653"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>filius</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l4w4">
          <Coords points="305,627 330,628 334,634 342,634 350,636 361,628 402,628 389,657 349,656 342,654 333,656 293,655"/>
          <Glyph id="r2l4w4g1">
            <Coords points="307,630 324,630 313,653 297,653"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w4g2">
            <Coords points="321,637 333,637 327,653 313,653"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w4g3">
            <Coords points="333,637 359,636 351,653 327,653"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w4g4">
            <Coords points="361,631 369,631 360,654 351,654"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w4g5">
            <Coords points="367,636 384,636 377,654 360,653"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w4g6">
            <Coords points="386,630 398,631 388,654 377,654"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>domini</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>per domini filius domini</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r2l5">
        <Coords points="68,676 76,677 84,679 89,684 97,685 106,682 122,681 130,681 136,686 159,685 252,688 261,688 270,685 277,685 284,687 300,687 316,684 346,687 362,687 371,685 387,685 396,682 403,681 410,683 417,686 424,686 417,704 324,705 313,712 298,712 292,706 277,706 266,712 251,711 246,705 59,702"/>
        <Baseline points="62,699 240,703 417,702"/>
        <Word id="r2l5w1">
          <Coords points="68,674 86,675 91,682 98,683 90,704 57,704"/>
          <Glyph id="r2l5w1g1">
            <Coords points="69,677 81,678 71,702 60,701"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w1g2">
            <Coords points="78,684 95,685 89,702 71,702"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>in</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l5w2">
          <Coords points="106,678 114,679 121,681 128,679 136,680 143,684 180,684 171,707 118,705 111,703 96,704"/>
          <Glyph id="r2l5w2g1">
            <Coords points="108,681 131,682 123,703 99,702"/>
            <TextEquiv>
              <Unicode>A</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w2g2">
            <Coords points="129,687 146,687 139,703 123,703"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w2g3">
            <Coords points="146,686 162,686 156,703 139,703"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w2g4">
            <Coords points="162,686 176,686 170,704 156,703"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>Anno</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l5w3">
          <Coords points="187,684 251,686 243,707 179,707"/>
          <Glyph id="r2l5w3g1">
            <Coords points="189,686 209,687 202,704 183,704"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w3g2">
            <Coords points="209,686 222,687 215,704 202,704"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w3g3">
            <Coords points="222,687 241,688 234,705 215,704"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w3g4">
            <Coords points="241,689 247,689 241,705 234,705"/>
            <TextEquiv>
              <Unicode>.</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>non.</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l5w4">
          <Coords points="258,684 274,684 280,687 289,685 298,685 307,682 314,682 323,682 329,686 338,684 353,685 345,707 329,707 322,705 310,714 294,714 289,708 281,708 271,712 262,714 246,713"/>
          <Glyph id="r2l5w4g1">
            <Coords points="260,686 273,686 263,711 250,711"/>
            <TextEquiv>
              <Unicode>q</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w4g2">
            <Coords points="272,688 292,688 285,705 265,705"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w4g3">
            <Coords points="292,688 305,687 298,705 285,705"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w4g4">
            <Coords points="306,685 319,685 309,711 296,711"/>
            <TextEquiv>
              <Unicode>q</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w4g5">
            <Coords points="319,686 337,687 331,705 312,705"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w4g6">
            <Coords points="337,687 350,688 343,704 331,705"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>quoque</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l5w5">
          <Coords points="358,685 366,685 373,683 389,683 379,707 349,707"/>
          <Glyph id="r2l5w5g1">
            <Coords points="360,688 372,688 365,704 353,704"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w5g2">
            <Coords points="373,685 385,686 377,704 365,704"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>et</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l5w6">
          <Coords points="396,680 412,679 418,684 427,684 418,706 384,707"/>
          <Glyph id="r2l5w6g1">
            <Coords points="397,682 407,682 398,704 388,704"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w6g2">
            <Coords points="404,687 423,686 416,704 398,704"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>in</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>in Anno non. quoque et in</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r2l6">
        <Coords points="69,732 93,732 103,724 112,723 120,724 126,731 133,731 140,733 164,734 219,733 250,734 243,753 62,751"/>
        <Baseline points="65,748 243,750"/>
        <Word id="r2l6w1">
          <Coords points="68,730 85,730 97,720 121,722 107,753 60,753"/>
          <Glyph id="r2l6w1g1">
            <Coords points="70,733 82,732 75,750 63,750"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w1g2">
            <Coords points="82,732 96,732 90,750 75,750"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w1g3">
            <Coords points="100,723 117,724 106,751 90,750"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>sed</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l6w2">
          <Coords points="123,729 138,729 145,732 153,732 192,732 183,754 112,753"/>
          <Glyph id="r2l6w2g1">
            <Coords points="125,731 137,732 129,750 116,751"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w2g2">
            <Coords points="136,734 148,734 141,751 129,750"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w2g3">
            <Coords points="148,734 159,735 152,751 141,751"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w2g4">
            <Coords points="159,735 171,735 164,751 152,751"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w2g5">
            <Coords points="171,735 188,734 181,751 164,751"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>terra</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l6w3">
          <Coords points="198,731 252,732 244,755 188,754"/>
          <Glyph id="r2l6w3g1">
            <Coords points="199,733 218,734 210,752 191,752"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w3g2">
            <Coords points="217,734 231,734 223,752 210,752"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w3g3">
            <Coords points="231,734 249,735 242,752 223,752"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>non</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>sed terra non</Unicode>
        </TextEquiv>
      </TextLine>
    </TextRegion>
    <TextRegion id="r3" custom="structure {type:paragraph;}" type="paragraph">
      <Coords points="344,824 135,829 66,880 58,900 58,954 170,954 427,902 436,882 431,832"/>
      <TextLine id="r3l1">
        <Coords points="136,832 263,834 271,832 287,832 296,828 312,827 320,827 325,833 333,833 344,827 352,827 359,827 366,832 388,835 429,834 421,852 350,852 342,853 332,856 317,856 311,852 176,852 165,859 150,859 145,852 129,852"/>
        <Baseline points="132,849 421,850"/>
        <Word id="r3l1w1">
          <Coords points="136,830 207,831 214,831 221,834 238,832 229,854 221,854 214,852 205,854 181,854 171,861 147,861 142,854 127,854"/>
          <Glyph id="r3l1w1g1">
            <Coords points="137,833 150,833 143,851 130,851"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l1w1g2">
            <Coords points="150,833 163,833 156,851 143,851"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l1w1g3">
            <Coords points="162,833 175,834 166,858 154,858"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l1w1g4">
            <Coords points="175,833 193,834 187,851 169,851"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l1w1g5">
            <Coords points="193,834 211,834 204,851 187,851"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l1w1g6">
            <Coords points="211,834 234,834 227,851 204,851"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>regnum</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r3l1w2">
          <Coords points="242,832 259,832 268,830 285,829 275,854 233,853"/>
          <Glyph id="r3l1w2g1">
            <Coords points="243,835 256,835 249,851 237,851"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l1w2g2">
            <Coords points="256,835 268,835 260,851 249,851"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l1w2g3">
            <Coords points="268,832 282,832 274,851 260,852"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>est</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r3l1w3">
          <Coords points="294,825 301,825 309,827 319,825 327,825 332,831 341,832 330,858 306,858 300,852 291,854 282,854"/>
          <Glyph id="r3l1w3g1">
            <Coords points="295,828 320,827 311,851 286,851"/>
            <TextEquiv>
              <Unicode>E</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l1w3g2">
            <Coords points="318,834 332,834 324,856 309,856"/>
            <TextEquiv>
              <Unicode>x</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>Ex</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r3l1w4">
          <Coords points="345,824 360,825 368,826 375,831 398,833 431,832 421,854 333,855"/>
          <Glyph id="r3l1w4g1">
            <Coords points="346,827 354,827 344,852 336,852"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l1w4g2">
            <Coords points="354,829 363,829 354,851 345,852"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l1w4g3">
            <Coords points="362,832 375,833 366,852 354,852"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l1w4g4">
            <Coords points="375,833 386,834 379,852 366,852"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l1w4g5">
            <Coords points="385,835 398,835 391,852 379,852"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l1w4g6">
            <Coords points="398,835 409,835 403,851 391,851"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l1w4g7">
            <Coords points="409,835 427,835 420,852 403,851"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>littera</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>regnum est Ex littera</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r3l2">
        <Coords points="68,882 107,882 116,880 123,881 130,883 141,878 149,878 154,883 184,883 194,878 204,875 211,874 215,882 224,882 234,876 241,876 246,882 262,882 272,875 280,875 311,877 317,882 340,881 350,874 365,873 380,877 387,877 394,881 433,882 425,899 278,900 268,906 252,907 247,901 61,901"/>
        <Baseline points="65,898 228,899 425,896"/>
        <Word id="r3l2w1">
          <Coords points="68,880 105,880 114,878 129,879 138,876 154,876 142,903 59,903"/>
          <Glyph id="r3l2w1g1">
            <Coords points="69,883 88,882 81,900 63,900"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l2w1g2">
            <Coords points="88,882 100,883 94,901 81,900"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l2w1g3">
            <Coords points="100,883 113,883 106,900 94,901"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l2w1g4">
            <Coords points="114,881 125,881 118,900 106,900"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l2w1g5">
            <Coords points="125,883 137,884 129,901 118,900"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l2w1g6">
            <Coords points="139,878 150,878 141,900 129,901"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>nostri</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r3l2w2">
          <Coords points="157,882 188,881 200,873 216,872 221,880 232,874 247,874 253,880 261,880 252,903 148,903"/>
          <Glyph id="r3l2w2g1">
            <Coords points="158,884 171,884 164,901 152,901"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l2w2g2">
            <Coords points="171,884 183,884 177,900 164,901"/>
            <TextEquiv>
              <Unicode>c</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l2w2g3">
            <Coords points="183,884 197,884 190,901 177,900"/>
            <TextEquiv>
              <Unicode>c</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l2w2g4">
            <Coords points="200,876 210,875 199,901 190,901"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l2w2g5">
            <Coords points="207,883 219,883 212,900 199,901"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l2w2g6">
            <Coords points="219,883 230,883 223,901 212,901"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l2w2g7">
            <Coords points="233,877 244,877 235,901 223,901"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l2w2g8">
            <Coords points="241,883 257,883 250,900 235,901"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>ecclesia</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r3l2w3">
          <Coords points="269,873 313,875 317,882 325,880 340,879 331,902 316,902 309,900 301,902 286,902 276,908 254,909"/>
          <Glyph id="r3l2w3g1">
            <Coords points="270,876 282,876 270,906 258,907"/>
            <TextEquiv>
              <Unicode>f</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l2w3g2">
            <Coords points="282,878 293,878 284,900 273,900"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l2w3g3">
            <Coords points="294,877 301,877 292,900 284,900"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l2w3g4">
            <Coords points="301,878 311,878 302,900 292,900"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l2w3g5">
            <Coords points="309,883 325,883 319,899 302,900"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l2w3g6">
            <Coords points="325,882 336,882 329,899 319,899"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>filius</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r3l2w4">
          <Coords points="351,872 374,872 381,875 397,876 404,879 435,879 426,901 339,902"/>
          <Glyph id="r3l2w4g1">
            <Coords points="352,874 360,874 351,899 343,899"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l2w4g2">
            <Coords points="360,875 371,875 361,899 351,899"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l2w4g3">
            <Coords points="369,880 380,879 372,899 361,899"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l2w4g4">
            <Coords points="380,878 392,878 385,899 372,899"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l2w4g5">
            <Coords points="391,881 403,882 396,899 385,899"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l2w4g6">
            <Coords points="403,882 414,882 408,898 396,899"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l2w4g7">
            <Coords points="414,881 431,882 424,898 408,898"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>littera</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>nostri ecclesia filius littera</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r3l3">
        <Coords points="69,933 107,933 154,931 166,923 180,923 169,951 61,951"/>
        <Baseline points="65,949 169,948"/>
        <Word id="r3l3w1">
          <Coords points="68,931 99,932 137,930 128,953 59,953"/>
          <Glyph id="r3l3w1g1">
            <Coords points="70,934 85,934 78,950 63,951"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l3w1g2">
            <Coords points="85,934 102,934 95,950 78,950"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l3w1g3">
            <Coords points="102,934 120,934 113,950 95,950"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l3w1g4">
            <Coords points="120,934 134,933 127,950 113,950"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>anno</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r3l3w2">
          <Coords points="144,929 153,929 166,921 182,921 170,953 135,953"/>
          <Glyph id="r3l3w2g1">
            <Coords points="146,932 163,932 155,950 139,950"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l3w2g2">
            <Coords points="166,924 179,924 169,950 155,950"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>ab</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>anno ab</Unicode>
        </TextEquiv>
      </TextLine>
    </TextRegion>
    <TextRegion id="r4" custom="structure {type:paragraph;}" type="paragraph">
      <Coords points="264,1023 138,1028 65,1083 57,1102 59,1205 267,1212 387,1206 439,1154 449,1130 454,1087 401,1031"/>
      <TextLine id="r4l1">
        <Coords points="139,1031 171,1029 177,1032 223,1033 233,1028 249,1026 264,1026 270,1032 293,1032 370,1034 400,1034 393,1052 339,1051 328,1058 313,1059 308,1052 224,1050 131,1051"/>
        <Baseline points="135,1048 172,1048 393,1049"/>
        <Word id="r4l1w1">
          <Coords points="138,1029 147,1029 157,1027 174,1027 164,1052 129,1053"/>
          <Glyph id="r4l1w1g1">
            <Coords points="140,1032 158,1032 151,1050 133,1050"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l1w1g2">
            <Coords points="159,1029 171,1029 163,1050 151,1050"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>ut</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r4l1w2">
          <Coords points="179,1030 219,1031 226,1033 238,1025 270,1023 276,1030 291,1030 282,1053 234,1052 226,1052 219,1050 210,1052 170,1052"/>
          <Glyph id="r4l1w2g1">
            <Coords points="180,1033 195,1033 187,1050 174,1050"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l1w2g2">
            <Coords points="195,1033 217,1033 211,1050 187,1050"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l1w2g3">
            <Coords points="217,1033 236,1033 229,1050 211,1050"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l1w2g4">
            <Coords points="238,1028 248,1028 239,1050 229,1050"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l1w2g5">
            <Coords points="249,1027 261,1026 252,1050 239,1050"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l1w2g6">
            <Coords points="258,1033 278,1033 270,1050 252,1050"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l1w2g7">
            <Coords points="278,1033 287,1032 280,1050 270,1050"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>omnibus</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r4l1w3">
          <Coords points="297,1030 343,1031 349,1034 357,1032 381,1032 387,1034 395,1032 402,1032 394,1054 386,1054 379,1052 371,1054 348,1054 341,1051 330,1060 308,1061 303,1054 288,1053"/>
          <Glyph id="r4l1w3g1">
            <Coords points="299,1033 312,1033 305,1051 292,1051"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l1w3g2">
            <Coords points="312,1033 325,1033 319,1051 305,1051"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l1w3g3">
            <Coords points="325,1033 339,1034 329,1058 316,1058"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l1w3g4">
            <Coords points="339,1034 357,1035 350,1051 332,1051"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l1w3g5">
            <Coords points="357,1035 374,1035 367,1051 350,1051"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l1w3g6">
            <Coords points="374,1035 399,1034 392,1051 367,1051"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>regnum</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>ut omnibus regnum</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r4l2">
        <Coords points="68,1085 99,1084 110,1075 126,1075 130,1083 140,1078 148,1077 156,1079 161,1084 177,1084 186,1082 201,1084 224,1084 236,1077 244,1077 250,1078 267,1077 279,1082 288,1082 295,1085 381,1088 391,1081 408,1080 412,1087 422,1082 438,1081 443,1087 451,1088 443,1107 208,1102 193,1102 182,1108 167,1108 162,1102 60,1102"/>
        <Baseline points="63,1100 236,1100 443,1104"/>
        <Word id="r4l2w1">
          <Coords points="67,1083 99,1082 110,1073 117,1073 126,1073 131,1081 140,1076 149,1075 158,1076 163,1082 170,1082 161,1104 57,1104"/>
          <Glyph id="r4l2w1g1">
            <Coords points="69,1085 81,1085 75,1102 61,1102"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l2w1g2">
            <Coords points="81,1085 94,1085 87,1102 75,1102"/>
            <TextEquiv>
              <Unicode>c</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l2w1g3">
            <Coords points="94,1085 106,1084 99,1102 87,1102"/>
            <TextEquiv>
              <Unicode>c</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l2w1g4">
            <Coords points="110,1076 119,1075 109,1101 99,1102"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l2w1g5">
            <Coords points="116,1084 129,1084 121,1102 109,1101"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l2w1g6">
            <Coords points="129,1084 139,1084 132,1102 121,1102"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l2w1g7">
            <Coords points="141,1078 154,1078 144,1101 132,1102"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l2w1g8">
            <Coords points="151,1084 166,1085 160,1102 144,1101"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>ecclesia</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r4l2w2">
          <Coords points="178,1080 215,1082 224,1075 248,1075 234,1105 197,1104 187,1110 165,1110"/>
          <Glyph id="r4l2w2g1">
            <Coords points="179,1083 192,1083 181,1107 168,1107"/>
            <TextEquiv>
              <Unicode>q</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l2w2g2">
            <Coords points="191,1084 210,1085 202,1102 184,1101"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l2w2g3">
            <Coords points="210,1085 223,1085 216,1102 202,1102"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l2w2g4">
            <Coords points="226,1077 244,1077 233,1102 216,1102"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>quod</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r4l2w3">
          <Coords points="252,1075 269,1075 281,1080 298,1080 304,1083 344,1085 335,1107 240,1105"/>
          <Glyph id="r4l2w3g1">
            <Coords points="253,1078 262,1077 252,1102 244,1102"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l2w3g2">
            <Coords points="261,1080 271,1080 261,1103 252,1102"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l2w3g3">
            <Coords points="270,1083 281,1083 273,1103 261,1103"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l2w3g4">
            <Coords points="281,1082 294,1082 285,1103 273,1103"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l2w3g5">
            <Coords points="293,1085 304,1086 297,1103 285,1103"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l2w3g6">
            <Coords points="304,1085 317,1086 310,1104 297,1103"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l2w3g7">
            <Coords points="317,1086 333,1087 327,1104 310,1104"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l2w3g8">
            <Coords points="333,1087 340,1087 333,1104 327,1104"/>
            <TextEquiv>
              <Unicode>.</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>littera.</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r4l2w4">
          <Coords points="350,1085 382,1086 392,1079 410,1078 414,1085 424,1079 440,1079 445,1086 454,1086 444,1109 340,1107"/>
          <Glyph id="r4l2w4g1">
            <Coords points="351,1088 364,1088 357,1104 344,1104"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l2w4g2">
            <Coords points="364,1088 378,1089 370,1105 357,1104"/>
            <TextEquiv>
              <Unicode>c</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l2w4g3">
            <Coords points="378,1089 390,1089 383,1105 370,1105"/>
            <TextEquiv>
              <Unicode>c</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l2w4g4">
            <Coords points="393,1081 403,1081 392,1105 383,1105"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l2w4g5">
            <Coords points="400,1089 411,1089 405,1105 392,1105"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l2w4g6">
            <Coords points="412,1088 423,1088 415,1106 405,1105"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l2w4g7">
            <Coords points="425,1082 437,1081 427,1106 415,1106"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l2w4g8">
            <Coords points="434,1088 450,1088 442,1106 427,1106"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>ecclesia</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>ecclesia quod littera. ecclesia</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r4l3">
        <Coords points="69,1135 94,1133 100,1136 108,1134 116,1133 124,1135 218,1136 242,1133 258,1128 282,1127 287,1134 297,1128 306,1128 313,1131 320,1132 327,1134 342,1135 350,1134 360,1130 368,1129 376,1126 393,1125 398,1133 413,1131 422,1131 431,1127 446,1129 437,1152 390,1152 381,1156 365,1156 358,1152 296,1153 286,1159 278,1159 270,1160 265,1153 179,1153 170,1155 162,1156 155,1154 61,1154"/>
        <Baseline points="65,1151 369,1149 437,1150"/>
        <Word id="r4l3w1">
          <Coords points="69,1133 76,1133 84,1131 100,1131 89,1156 59,1156"/>
          <Glyph id="r4l3w1g1">
            <Coords points="70,1136 82,1136 76,1153 63,1153"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l3w1g2">
            <Coords points="83,1133 96,1133 88,1153 76,1153"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>et</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r4l3w2">
          <Coords points="104,1132 120,1131 127,1133 179,1133 170,1157 155,1158 148,1156 95,1156"/>
          <Glyph id="r4l3w2g1">
            <Coords points="106,1134 119,1134 111,1153 99,1153"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l3w2g2">
            <Coords points="118,1136 130,1136 123,1153 111,1153"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l3w2g3">
            <Coords points="130,1136 141,1135 135,1153 123,1153"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l3w2g4">
            <Coords points="141,1135 154,1136 147,1153 135,1153"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l3w2g5">
            <Coords points="154,1136 170,1136 164,1153 147,1153"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l3w2g6">
            <Coords points="170,1136 176,1136 168,1155 163,1155"/>
            <TextEquiv>
              <Unicode>,</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>terra,</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r4l3w3">
          <Coords points="184,1134 222,1134 230,1131 246,1131 255,1126 270,1125 259,1155 175,1155"/>
          <Glyph id="r4l3w3g1">
            <Coords points="185,1136 204,1137 197,1153 179,1153"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l3w3g2">
            <Coords points="204,1137 218,1136 211,1153 197,1153"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l3w3g3">
            <Coords points="218,1136 229,1136 223,1152 211,1153"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l3w3g4">
            <Coords points="230,1134 243,1133 235,1152 223,1152"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l3w3g5">
            <Coords points="242,1135 252,1135 246,1152 235,1152"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l3w3g6">
            <Coords points="255,1129 266,1128 258,1152 246,1152"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>nostri</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r4l3w4">
          <Coords points="273,1125 313,1127 319,1130 328,1130 335,1133 350,1133 342,1154 302,1154 291,1161 283,1161 267,1162 261,1155"/>
          <Glyph id="r4l3w4g1">
            <Coords points="274,1128 285,1128 277,1152 265,1152"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l3w4g2">
            <Coords points="283,1134 296,1135 287,1159 274,1159"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l3w4g3">
            <Coords points="298,1129 310,1129 300,1152 289,1152"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l3w4g4">
            <Coords points="308,1132 319,1132 312,1152 300,1152"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l3w4g5">
            <Coords points="318,1135 335,1135 329,1151 312,1152"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l3w4g6">
            <Coords points="335,1135 347,1135 341,1152 329,1151"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>igitur</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r4l3w5">
          <Coords points="357,1125 365,1125 371,1129 380,1123 387,1123 393,1131 401,1131 409,1129 424,1129 434,1125 448,1126 438,1154 392,1154 375,1158 367,1158 361,1152 351,1158 344,1158"/>
          <Glyph id="r4l3w5g1">
            <Coords points="359,1127 383,1126 373,1156 347,1156"/>
            <TextEquiv>
              <Unicode>N</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l3w5g2">
            <Coords points="381,1134 397,1134 390,1152 374,1151"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l3w5g3">
            <Coords points="397,1134 407,1134 401,1151 390,1152"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l3w5g4">
            <Coords points="408,1131 421,1131 414,1151 401,1152"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l3w5g5">
            <Coords points="420,1134 431,1134 425,1151 414,1151"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l3w5g6">
            <Coords points="434,1128 445,1129 436,1152 425,1151"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>Nostri</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>et terra, nostri igitur Nostri</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r4l4">
        <Coords points="70,1184 116,1183 170,1184 232,1183 241,1179 249,1178 255,1183 270,1183 295,1181 303,1178 320,1178 324,1184 335,1177 351,1178 355,1185 370,1185 380,1183 388,1183 394,1185 386,1204 293,1202 283,1209 267,1209 263,1202 255,1202 232,1202 222,1205 207,1204 201,1202 185,1201 62,1202"/>
        <Baseline points="65,1200 244,1199 386,1201"/>
        <Word id="r4l4w1">
          <Coords points="70,1183 125,1181 115,1204 60,1204"/>
          <Glyph id="r4l4w1g1">
            <Coords points="71,1185 89,1184 83,1202 63,1202"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l4w1g2">
            <Coords points="89,1184 102,1184 95,1202 83,1202"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l4w1g3">
            <Coords points="102,1184 122,1183 114,1201 95,1202"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>non</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r4l4w2">
          <Coords points="134,1181 148,1181 155,1183 163,1182 170,1182 176,1184 185,1182 193,1182 183,1203 176,1203 169,1202 161,1204 154,1204 147,1202 139,1204 124,1204"/>
          <Glyph id="r4l4w2g1">
            <Coords points="135,1184 147,1184 140,1201 127,1202"/>
            <TextEquiv>
              <Unicode>c</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l4w2g2">
            <Coords points="147,1184 164,1185 157,1201 140,1201"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l4w2g3">
            <Coords points="164,1185 189,1185 182,1201 157,1201"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>cum</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r4l4w3">
          <Coords points="197,1182 212,1182 219,1184 228,1182 235,1182 224,1208 216,1207 209,1205 201,1207 193,1207 187,1203"/>
          <Glyph id="r4l4w3g1">
            <Coords points="199,1185 210,1185 203,1201 191,1201"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l4w3g2">
            <Coords points="210,1185 227,1184 217,1205 202,1205"/>
            <TextEquiv>
              <Unicode>x</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>ex</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r4l4w4">
          <Coords points="237,1177 255,1176 261,1181 269,1181 260,1204 226,1204"/>
          <Glyph id="r4l4w4g1">
            <Coords points="238,1179 250,1179 240,1202 229,1201"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l4w4g2">
            <Coords points="247,1184 266,1183 259,1201 241,1201"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>in</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r4l4w5">
          <Coords points="274,1179 290,1179 296,1183 306,1175 323,1176 310,1204 295,1204 285,1209 277,1211 262,1211"/>
          <Glyph id="r4l4w5g1">
            <Coords points="276,1181 289,1182 277,1208 265,1209"/>
            <TextEquiv>
              <Unicode>q</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l4w5g2">
            <Coords points="288,1184 305,1184 298,1202 280,1201"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l4w5g3">
            <Coords points="307,1178 319,1179 309,1202 298,1202"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>qui</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r4l4w6">
          <Coords points="328,1175 353,1176 358,1183 348,1205 315,1204"/>
          <Glyph id="r4l4w6g1">
            <Coords points="329,1177 345,1178 335,1202 318,1202"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l4w6g2">
            <Coords points="341,1185 354,1186 347,1202 335,1202"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>de</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r4l4w7">
          <Coords points="361,1184 369,1183 380,1181 397,1181 387,1205 352,1205"/>
          <Glyph id="r4l4w7g1">
            <Coords points="362,1186 380,1186 372,1203 355,1202"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l4w7g2">
            <Coords points="381,1183 393,1183 385,1203 372,1203"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>ut</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>non cum ex in qui de ut</Unicode>
        </TextEquiv>
      </TextLine>
    </TextRegion>
    <TextRegion id="r5" custom="structure {type:paragraph;}" type="paragraph">
      <Coords points="624,125 566,131 511,183 502,203 498,402 499,1155 561,1206 692,1214 767,1207 871,1052 881,1030 900,932 903,882 898,381 867,135 820,127"/>
      <TextLine id="r5l1">
        <Coords points="568,133 598,133 608,130 624,128 632,128 638,134 661,133 669,135 731,137 740,135 747,135 754,137 794,138 812,130 820,130 827,133 832,139 841,134 864,137 855,158 847,158 838,162 822,161 816,157 614,152 606,153 597,156 582,156 576,152 560,152"/>
        <Baseline points="563,150 709,152 855,156"/>
        <Word id="r5l1w1">
          <Coords points="567,132 605,131 594,158 571,157 565,154 558,154"/>
          <Glyph id="r5l1w1g1">
            <Coords points="569,134 582,134 574,151 561,151"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l1w1g2">
            <Coords points="582,134 597,134 588,155 573,155"/>
            <TextEquiv>
              <Unicode>x</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>ex</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l1w2">
          <Coords points="608,126 617,126 623,128 632,126 640,127 647,131 678,133 685,135 694,134 702,134 692,156 684,156 677,154 668,155 620,155 613,152 604,155 596,155"/>
          <Glyph id="r5l1w2g1">
            <Coords points="610,129 633,129 623,152 600,152"/>
            <TextEquiv>
              <Unicode>A</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l1w2g2">
            <Coords points="631,134 648,135 640,152 623,152"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l1w2g3">
            <Coords points="649,134 660,134 653,152 640,152"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l1w2g4">
            <Coords points="659,135 672,136 664,152 653,152"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l1w2g5">
            <Coords points="672,135 699,136 691,153 664,152"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>Autem</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l1w3">
          <Coords points="706,135 729,135 739,133 753,133 761,135 768,135 775,138 783,135 792,136 782,158 774,158 767,156 758,158 696,156"/>
          <Glyph id="r5l1w3g1">
            <Coords points="707,137 722,138 715,154 699,153"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l1w3g2">
            <Coords points="722,138 739,138 731,154 715,154"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l1w3g3">
            <Coords points="740,135 751,135 743,154 731,154"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l1w3g4">
            <Coords points="750,137 762,138 755,155 743,154"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l1w3g5">
            <Coords points="762,138 788,138 780,156 755,155"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>autem</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l1w4">
          <Coords points="801,128 824,128 837,132 860,133 866,135 855,160 848,160 831,164 809,163 803,159 787,159"/>
          <Glyph id="r5l1w4g1">
            <Coords points="802,130 817,131 807,157 791,156"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l1w4g2">
            <Coords points="817,133 828,133 818,157 807,157"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l1w4g3">
            <Coords points="825,139 838,140 830,161 816,161"/>
            <TextEquiv>
              <Unicode>x</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l1w4g4">
            <Coords points="841,135 852,136 842,158 832,157"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l1w4g5">
            <Coords points="851,138 863,138 854,158 842,158"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>dixit</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>ex Autem autem dixit</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r5l2">
        <Coords points="514,185 536,185 553,183 561,183 567,185 598,184 639,178 647,178 654,182 665,174 680,175 684,184 699,184 709,179 717,179 723,184 733,178 748,178 758,174 773,174 786,180 794,180 801,183 847,185 840,202 692,201 622,202 611,210 596,210 591,203 505,203"/>
        <Baseline points="509,201 707,199 839,200"/>
        <Word id="r5l2w1">
          <Coords points="513,183 536,183 545,181 560,181 567,183 575,183 583,184 591,182 599,182 590,205 582,204 575,202 566,204 503,205"/>
          <Glyph id="r5l2w1g1">
            <Coords points="514,186 528,186 522,202 507,203"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l2w1g2">
            <Coords points="529,186 547,186 540,202 522,202"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l2w1g3">
            <Coords points="548,183 559,183 551,202 540,202"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l2w1g4">
            <Coords points="558,186 570,186 563,202 551,202"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l2w1g5">
            <Coords points="570,186 595,185 588,202 563,202"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>autem</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l2w2">
          <Coords points="602,180 626,179 635,176 651,176 639,204 624,204 613,212 590,212"/>
          <Glyph id="r5l2w2g1">
            <Coords points="604,182 617,182 606,209 594,210"/>
            <TextEquiv>
              <Unicode>q</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l2w2g2">
            <Coords points="617,184 634,184 627,202 609,202"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l2w2g3">
            <Coords points="636,178 647,179 638,202 627,202"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>qui</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l2w3">
          <Coords points="657,171 680,173 685,182 693,182 699,184 710,177 750,175 739,204 699,203 692,201 683,203 643,204"/>
          <Glyph id="r5l2w3g1">
            <Coords points="658,174 674,175 663,201 646,201"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l2w3g2">
            <Coords points="670,184 683,185 676,201 663,201"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l2w3g3">
            <Coords points="683,185 707,184 700,201 676,201"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l2w3g4">
            <Coords points="709,179 719,179 710,201 700,201"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l2w3g5">
            <Coords points="717,185 734,184 726,201 710,201"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l2w3g6">
            <Coords points="736,178 747,178 737,201 726,201"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>domini</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l2w4">
          <Coords points="758,172 773,172 780,173 787,178 803,179 809,181 849,183 840,204 745,204"/>
          <Glyph id="r5l2w4g1">
            <Coords points="759,175 768,175 757,201 748,201"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l2w4g2">
            <Coords points="768,176 777,176 768,201 757,201"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l2w4g3">
            <Coords points="775,180 787,181 779,201 768,201"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l2w4g4">
            <Coords points="787,180 800,181 791,202 779,201"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l2w4g5">
            <Coords points="798,184 810,184 803,202 791,202"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l2w4g6">
            <Coords points="810,185 823,185 815,201 803,202"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l2w4g7">
            <Coords points="822,185 839,186 832,202 815,201"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l2w4g8">
            <Coords points="839,186 845,186 839,202 832,202"/>
            <TextEquiv>
              <Unicode>.</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>littera.</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>autem qui domini littera.</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r5l3">
        <Coords points="512,236 551,235 559,233 568,232 575,234 585,229 592,228 598,234 609,227 617,226 625,227 629,234 645,235 656,229 663,229 668,236 715,236 732,234 739,235 763,236 774,228 804,232 810,238 825,238 841,238 859,231 867,230 857,257 740,254 729,262 713,261 708,254 701,254 505,253"/>
        <Baseline points="508,251 648,250 857,254"/>
        <Word id="r5l3w1">
          <Coords points="511,234 549,233 557,231 574,230 582,227 597,226 587,255 503,255"/>
          <Glyph id="r5l3w1g1">
            <Coords points="513,236 532,236 525,252 506,253"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l3w1g2">
            <Coords points="532,236 545,236 539,252 525,252"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l3w1g3">
            <Coords points="545,236 556,236 550,253 539,252"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l3w1g4">
            <Coords points="557,233 570,233 563,253 550,253"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l3w1g5">
            <Coords points="570,235 581,234 573,252 563,253"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l3w1g6">
            <Coords points="583,229 593,229 585,252 573,252"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>nostri</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l3w2">
          <Coords points="601,224 626,225 630,232 638,233 649,226 672,228 678,234 708,233 701,255 591,255"/>
          <Glyph id="r5l3w2g1">
            <Coords points="603,227 620,227 610,253 594,252"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l3w2g2">
            <Coords points="617,235 629,235 623,253 610,253"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l3w2g3">
            <Coords points="629,235 652,236 645,252 623,253"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l3w2g4">
            <Coords points="654,229 664,230 655,253 645,252"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l3w2g5">
            <Coords points="661,236 678,237 672,253 655,253"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l3w2g6">
            <Coords points="678,236 696,236 689,253 672,253"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l3w2g7">
            <Coords points="695,236 705,236 699,253 689,253"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>dominus</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l3w3">
          <Coords points="715,232 739,232 754,233 765,226 787,227 776,257 738,256 728,264 704,263"/>
          <Glyph id="r5l3w3g1">
            <Coords points="717,235 731,235 721,261 708,260"/>
            <TextEquiv>
              <Unicode>q</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l3w3g2">
            <Coords points="731,236 750,236 743,254 723,254"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l3w3g3">
            <Coords points="749,236 764,236 757,254 743,254"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l3w3g4">
            <Coords points="767,228 783,230 775,254 757,254"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>quod</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l3w4">
          <Coords points="792,229 809,230 815,236 824,237 816,257 781,257"/>
          <Glyph id="r5l3w4g1">
            <Coords points="793,232 805,233 796,255 785,255"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l3w4g2">
            <Coords points="802,238 820,239 814,255 796,255"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>in</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l3w5">
          <Coords points="829,236 837,236 848,229 869,228 858,259 821,258"/>
          <Glyph id="r5l3w5g1">
            <Coords points="831,239 848,239 841,256 824,255"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l3w5g2">
            <Coords points="851,232 865,231 857,256 841,256"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>ad</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>nostri dominus quod in ad</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r5l4">
        <Coords points="513,287 529,287 540,279 547,279 554,282 570,281 576,285 587,278 595,278 607,284 638,285 646,286 654,286 664,278 672,278 677,286 692,286 703,279 712,278 719,278 723,286 739,285 750,278 757,278 762,285 809,287 818,282 834,283 842,282 866,283 855,306 692,303 599,304 583,304 573,310 566,310 557,310 550,308 544,304 506,304"/>
        <Baseline points="509,302 751,301 855,303"/>
        <Word id="r5l4w1">
          <Coords points="513,285 520,285 531,277 552,276 540,306 504,306"/>
          <Glyph id="r5l4w1g1">
            <Coords points="514,287 530,288 523,304 507,304"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l4w1g2">
            <Coords points="534,280 548,279 538,304 523,304"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>ad</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l4w2">
          <Coords points="557,280 573,279 582,276 599,275 605,279 613,279 621,282 636,283 627,306 586,306 575,313 551,312 545,306"/>
          <Glyph id="r5l4w2g1">
            <Coords points="558,282 570,282 561,303 549,304"/>
            <TextEquiv>
              <Unicode>I</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l4w2g2">
            <Coords points="569,286 582,286 572,310 558,309"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l4w2g3">
            <Coords points="585,278 597,278 586,304 574,304"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l4w2g4">
            <Coords points="595,282 605,282 597,303 586,304"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l4w2g5">
            <Coords points="604,285 621,285 614,303 597,303"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l4w2g6">
            <Coords points="622,285 633,285 625,303 614,303"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>Igitur</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l4w3">
          <Coords points="643,284 650,284 661,276 683,277 686,285 677,306 633,306"/>
          <Glyph id="r5l4w3g1">
            <Coords points="644,286 661,287 653,303 637,303"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l4w3g2">
            <Coords points="664,278 678,279 667,303 653,303"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l4w3g3">
            <Coords points="674,287 683,287 675,303 667,303"/>
            <TextEquiv>
              <Unicode>.</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>ab.</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l4w4">
          <Coords points="698,276 722,276 726,284 734,286 746,276 753,276 769,276 775,283 806,284 796,307 733,306 726,304 717,306 685,305"/>
          <Glyph id="r5l4w4g1">
            <Coords points="699,279 716,278 705,303 689,303"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l4w4g2">
            <Coords points="712,287 724,287 717,303 705,303"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l4w4g3">
            <Coords points="724,286 749,286 741,303 717,303"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l4w4g4">
            <Coords points="752,278 761,278 751,303 741,303"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l4w4g5">
            <Coords points="758,286 775,286 767,304 751,303"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l4w4g6">
            <Coords points="775,286 791,286 784,304 767,304"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l4w4g7">
            <Coords points="791,286 803,287 795,304 785,304"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>dominus</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l4w5">
          <Coords points="818,280 868,281 856,308 807,307"/>
          <Glyph id="r5l4w5g1">
            <Coords points="821,282 831,283 821,304 812,304"/>
            <TextEquiv>
              <Unicode>7</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l4w5g2">
            <Coords points="831,283 848,283 839,304 821,304"/>
            <TextEquiv>
              <Unicode>4</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l4w5g3">
            <Coords points="848,283 864,284 855,305 839,304"/>
            <TextEquiv>
              <Unicode>0</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>740</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>ad Igitur ab. dominus 740</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r5l5">
        <Coords points="513,334 567,333 599,333 614,332 630,334 653,334 688,326 702,325 707,333 724,330 732,330 741,327 765,328 773,326 796,326 803,327 808,333 840,333 851,325 858,325 866,325 871,334 879,334 870,354 862,354 856,351 770,351 759,358 744,358 739,351 707,352 698,355 691,356 675,355 669,352 505,351"/>
        <Baseline points="509,349 871,349"/>
        <Word id="r5l5w1">
          <Coords points="512,332 549,331 555,333 563,331 571,330 562,354 554,354 548,352 540,354 503,353"/>
          <Glyph id="r5l5w1g1">
            <Coords points="514,334 526,334 519,351 507,350"/>
            <TextEquiv>
              <Unicode>c</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l5w1g2">
            <Coords points="526,334 543,334 536,351 519,351"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l5w1g3">
            <Coords points="543,334 567,333 560,351 536,351"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>cum</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l5w2">
          <Coords points="576,330 599,331 608,330 623,330 638,332 645,334 663,332 653,354 645,354 638,352 629,353 566,354"/>
          <Glyph id="r5l5w2g1">
            <Coords points="577,333 592,334 585,351 569,351"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l5w2g2">
            <Coords points="592,334 609,334 602,351 585,351"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l5w2g3">
            <Coords points="610,333 622,333 615,351 602,351"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l5w2g4">
            <Coords points="621,334 634,334 627,351 615,351"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l5w2g5">
            <Coords points="634,335 659,335 651,351 627,351"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>autem</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l5w3">
          <Coords points="667,325 675,324 681,328 691,323 698,323 703,330 711,331 719,328 735,328 744,325 759,326 748,353 701,354 685,358 677,357 671,352 662,357 654,357"/>
          <Glyph id="r5l5w3g1">
            <Coords points="669,327 694,326 683,355 657,355"/>
            <TextEquiv>
              <Unicode>N</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l5w3g2">
            <Coords points="691,333 707,333 700,351 685,351"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l5w3g3">
            <Coords points="707,333 718,333 711,351 700,351"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l5w3g4">
            <Coords points="719,331 731,331 723,351 711,351"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l5w3g5">
            <Coords points="730,334 742,334 734,351 723,351"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l5w3g6">
            <Coords points="745,328 755,328 746,351 734,351"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>Nostri</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l5w4">
          <Coords points="763,324 804,323 811,324 817,331 833,331 824,354 775,353 764,360 747,360"/>
          <Glyph id="r5l5w4g1">
            <Coords points="765,327 777,327 763,358 751,358"/>
            <TextEquiv>
              <Unicode>f</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l5w4g2">
            <Coords points="776,329 787,328 777,351 767,351"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l5w4g3">
            <Coords points="787,327 796,327 785,351 777,351"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l5w4g4">
            <Coords points="795,328 804,327 795,351 785,351"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l5w4g5">
            <Coords points="802,333 820,333 812,351 795,351"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l5w4g6">
            <Coords points="820,333 830,333 823,351 812,351"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>filius</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l5w5">
          <Coords points="843,323 867,324 873,332 881,332 870,356 854,355 847,353 831,354"/>
          <Glyph id="r5l5w5g1">
            <Coords points="845,325 861,326 851,351 835,351"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l5w5g2">
            <Coords points="858,334 871,334 864,351 851,351"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l5w5g3">
            <Coords points="871,334 877,335 869,353 863,353"/>
            <TextEquiv>
              <Unicode>,</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>de,</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>cum autem Nostri filius de,</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r5l6">
        <Coords points="509,384 540,383 548,381 564,380 571,382 617,383 640,381 649,379 664,378 671,381 702,380 725,381 734,378 742,378 748,381 756,381 787,381 803,378 810,380 826,380 835,373 845,370 853,371 856,381 895,382 886,403 870,402 864,399 802,399 792,405 776,405 772,399 733,399 547,401 538,406 522,406 517,402 501,402"/>
        <Baseline points="505,399 744,396 881,396"/>
        <Word id="r5l6w1">
          <Coords points="508,382 547,380 535,408 513,408 507,404 499,404"/>
          <Glyph id="r5l6w1g1">
            <Coords points="510,385 522,384 516,401 503,401"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l6w1g2">
            <Coords points="522,384 538,383 529,405 514,406"/>
            <TextEquiv>
              <Unicode>x</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>ex</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l6w2">
          <Coords points="548,378 572,377 579,380 617,381 608,402 538,403"/>
          <Glyph id="r5l6w2g1">
            <Coords points="549,381 563,380 555,400 542,401"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l6w2g2">
            <Coords points="562,383 574,383 567,400 555,400"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l6w2g3">
            <Coords points="574,383 585,383 578,400 567,400"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l6w2g4">
            <Coords points="585,383 598,383 590,400 578,400"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l6w2g5">
            <Coords points="597,383 614,383 607,400 590,400"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>terra</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l6w3">
          <Coords points="624,380 640,380 651,377 667,376 657,402 615,402"/>
          <Glyph id="r5l6w3g1">
            <Coords points="626,383 637,382 630,399 618,400"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l6w3g2">
            <Coords points="637,382 649,382 641,399 630,399"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l6w3g3">
            <Coords points="651,379 663,379 655,399 641,399"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>est</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l6w4">
          <Coords points="672,379 704,378 711,380 728,376 752,377 759,380 774,379 766,400 710,401 703,399 694,401 663,401"/>
          <Glyph id="r5l6w4g1">
            <Coords points="673,381 686,381 679,399 666,399"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l6w4g2">
            <Coords points="686,381 702,381 695,399 679,399"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l6w4g3">
            <Coords points="702,380 720,381 713,399 695,399"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l6w4g4">
            <Coords points="720,381 732,381 724,398 713,399"/>
            <TextEquiv>
              <Unicode>c</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l6w4g5">
            <Coords points="733,379 744,379 736,398 724,398"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l6w4g6">
            <Coords points="743,382 761,382 754,398 736,398"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l6w4g7">
            <Coords points="761,382 771,382 764,398 754,398"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>sanctus</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l6w5">
          <Coords points="784,377 806,376 813,377 821,377 831,368 855,369 841,401 804,401 794,407 771,407"/>
          <Glyph id="r5l6w5g1">
            <Coords points="785,379 798,379 787,405 775,404"/>
            <TextEquiv>
              <Unicode>q</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l6w5g2">
            <Coords points="797,381 816,380 808,398 790,398"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l6w5g3">
            <Coords points="816,380 829,380 822,398 808,398"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l6w5g4">
            <Coords points="833,371 851,371 840,398 822,398"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>quod</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l6w6">
          <Coords points="858,378 873,379 880,381 888,379 896,380 885,405 877,404 870,402 855,405 849,401"/>
          <Glyph id="r5l6w6g1">
            <Coords points="859,381 872,381 865,398 853,398"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l6w6g2">
            <Coords points="872,381 887,382 879,402 863,402"/>
            <TextEquiv>
              <Unicode>x</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>ex</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>ex terra est sanctus quod ex</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r5l7">
        <Coords points="510,435 534,435 544,429 561,427 576,427 581,433 660,434 698,436 691,454 644,453 625,460 610,460 605,453 503,452"/>
        <Baseline points="506,450 617,450 691,451"/>
        <Word id="r5l7w1">
          <Coords points="510,433 527,433 538,426 562,425 549,454 501,454"/>
          <Glyph id="r5l7w1g1">
            <Coords points="511,436 524,436 517,452 504,452"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l7w1g2">
            <Coords points="524,436 538,436 531,452 517,452"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l7w1g3">
            <Coords points="541,428 558,428 547,452 531,452"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>sed</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l7w2">
          <Coords points="565,426 581,425 587,431 595,431 586,455 552,454"/>
          <Glyph id="r5l7w2g1">
            <Coords points="566,428 577,428 567,452 556,452"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l7w2g2">
            <Coords points="575,434 591,434 584,452 567,452"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>in</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l7w3">
          <Coords points="598,432 678,433 685,436 693,434 701,435 692,456 684,455 677,453 668,455 644,455 633,462 610,462 605,455 589,455"/>
          <Glyph id="r5l7w3g1">
            <Coords points="600,435 612,434 605,452 593,452"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l7w3g2">
            <Coords points="612,434 625,434 618,452 605,452"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l7w3g3">
            <Coords points="625,434 639,435 628,459 615,459"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l7w3g4">
            <Coords points="639,435 657,436 649,453 631,452"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l7w3g5">
            <Coords points="657,435 674,435 667,453 649,453"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l7w3g6">
            <Coords points="674,436 697,437 690,453 667,453"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>regnum</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>sed in regnum</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r5l8">
        <Coords points="570,483 579,483 587,481 594,480 601,482 641,481 653,473 660,473 664,482 672,482 683,476 691,477 696,483 727,484 737,479 745,477 754,477 759,484 769,476 777,476 782,483 813,483 824,476 840,476 844,483 852,483 864,476 879,476 868,502 563,501"/>
        <Baseline points="566,498 868,499"/>
        <Word id="r5l8w1">
          <Coords points="570,481 578,481 586,479 600,478 591,503 561,503"/>
          <Glyph id="r5l8w1g1">
            <Coords points="571,484 584,484 577,500 564,500"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l8w1g2">
            <Coords points="585,481 597,481 589,500 577,500"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>et</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l8w2">
          <Coords points="607,480 639,479 651,471 659,471 666,471 671,480 681,474 697,475 702,481 710,481 701,503 598,503"/>
          <Glyph id="r5l8w2g1">
            <Coords points="609,483 622,483 615,500 601,500"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l8w2g2">
            <Coords points="622,483 635,483 628,500 615,500"/>
            <TextEquiv>
              <Unicode>c</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l8w2g3">
            <Coords points="635,482 648,482 640,500 628,500"/>
            <TextEquiv>
              <Unicode>c</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l8w2g4">
            <Coords points="652,474 661,474 650,500 640,500"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l8w2g5">
            <Coords points="657,483 668,483 662,500 650,500"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l8w2g6">
            <Coords points="669,482 680,483 673,501 662,500"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l8w2g7">
            <Coords points="682,477 694,477 684,500 673,501"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l8w2g8">
            <Coords points="691,483 707,484 700,500 684,500"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>ecclesia</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l8w3">
          <Coords points="717,482 724,482 734,475 755,475 743,503 707,503"/>
          <Glyph id="r5l8w3g1">
            <Coords points="718,484 733,484 726,501 711,501"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l8w3g2">
            <Coords points="736,478 752,477 742,500 726,501"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>ad</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l8w4">
          <Coords points="761,474 785,474 791,481 781,503 748,503"/>
          <Glyph id="r5l8w4g1">
            <Coords points="762,477 777,477 767,501 752,501"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l8w4g2">
            <Coords points="774,484 787,483 780,501 767,501"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>de</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l8w5">
          <Coords points="798,481 805,481 815,474 839,474 826,504 788,504"/>
          <Glyph id="r5l8w5g1">
            <Coords points="799,484 815,484 809,501 792,501"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l8w5g2">
            <Coords points="818,477 835,476 825,501 809,502"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>ad</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l8w6">
          <Coords points="842,480 849,481 860,473 881,474 869,504 833,504"/>
          <Glyph id="r5l8w6g1">
            <Coords points="843,483 861,484 854,502 837,501"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l8w6g2">
            <Coords points="864,476 877,477 867,501 854,502"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>ab</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>et ecclesia ad de ad ab</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r5l9">
        <Coords points="513,533 583,536 644,535 653,533 662,533 668,535 707,536 714,535 723,534 731,534 739,536 748,532 756,532 761,537 792,537 800,537 810,531 819,530 842,529 849,531 855,536 885,536 877,558 869,558 863,555 816,555 805,561 790,562 775,558 769,555 754,554 730,555 720,562 704,561 699,554 668,555 551,553 541,558 525,558 521,552 505,552"/>
        <Baseline points="508,550 677,552 878,552"/>
        <Word id="r5l9w1">
          <Coords points="512,531 568,534 592,534 599,535 608,533 617,533 607,555 599,555 592,553 583,555 559,555 548,560 524,560 519,554 503,554"/>
          <Glyph id="r5l9w1g1">
            <Coords points="514,534 527,534 520,552 506,551"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l9w1g2">
            <Coords points="527,535 540,535 533,552 520,552"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l9w1g3">
            <Coords points="540,536 553,536 544,558 530,558"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l9w1g4">
            <Coords points="553,536 572,536 564,552 546,552"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l9w1g5">
            <Coords points="572,536 589,536 581,553 564,552"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l9w1g6">
            <Coords points="589,536 613,536 606,553 581,553"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>regnum</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l9w2">
          <Coords points="621,533 644,533 653,531 661,531 669,531 675,533 683,534 690,536 699,534 706,534 697,557 689,557 683,555 674,557 612,556"/>
          <Glyph id="r5l9w2g1">
            <Coords points="623,536 637,536 630,553 616,553"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l9w2g2">
            <Coords points="637,536 655,536 647,554 630,554"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l9w2g3">
            <Coords points="655,534 667,534 659,554 647,554"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l9w2g4">
            <Coords points="666,536 678,536 671,554 659,554"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l9w2g5">
            <Coords points="678,536 703,536 696,554 671,554"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>autem</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l9w3">
          <Coords points="713,531 729,532 736,536 747,530 763,530 752,556 735,557 725,562 717,564 700,563"/>
          <Glyph id="r5l9w3g1">
            <Coords points="714,534 727,534 717,561 704,561"/>
            <TextEquiv>
              <Unicode>q</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l9w3g2">
            <Coords points="726,537 747,537 739,554 719,554"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l9w3g3">
            <Coords points="749,532 759,532 750,554 739,554"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>qui</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l9w4">
          <Coords points="766,535 803,535 793,561 770,561 765,557 757,557"/>
          <Glyph id="r5l9w4g1">
            <Coords points="767,538 780,538 773,554 761,554"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l9w4g2">
            <Coords points="780,538 795,538 786,559 771,558"/>
            <TextEquiv>
              <Unicode>x</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>ex</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l9w5">
          <Coords points="807,528 845,527 852,529 857,536 866,534 887,534 878,560 862,559 849,555 841,557 826,557 815,564 793,563"/>
          <Glyph id="r5l9w5g1">
            <Coords points="809,530 823,530 809,561 797,561"/>
            <TextEquiv>
              <Unicode>f</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l9w5g2">
            <Coords points="822,532 833,532 823,554 812,554"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l9w5g3">
            <Coords points="834,530 841,530 831,554 823,554"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l9w5g4">
            <Coords points="840,532 850,532 841,554 831,554"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l9w5g5">
            <Coords points="848,537 865,537 858,554 841,554"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l9w5g6">
            <Coords points="865,537 877,537 870,554 858,554"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l9w5g7">
            <Coords points="877,537 884,537 876,557 869,557"/>
            <TextEquiv>
              <Unicode>,</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>filius,</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>regnum autem qui ex filius,</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r5l10">
        <Coords points="512,583 520,583 529,582 536,582 543,584 606,584 617,576 631,575 636,584 660,585 668,585 678,580 687,578 695,579 699,586 738,586 754,582 762,582 772,580 780,579 787,579 792,585 847,586 894,585 886,604 840,604 822,610 806,610 800,604 652,604 590,602 580,609 572,609 564,609 559,602 549,608 533,607 528,602 505,601"/>
        <Baseline points="508,599 645,601 886,601"/>
        <Word id="r5l10w1">
          <Coords points="511,581 520,579 542,580 533,604 503,603"/>
          <Glyph id="r5l10w1g1">
            <Coords points="513,584 525,584 519,601 506,601"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l10w1g2">
            <Coords points="526,582 538,583 531,601 519,601"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>et</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l10w2">
          <Coords points="545,582 600,582 612,574 633,573 638,582 654,583 645,605 599,605 588,611 534,609"/>
          <Glyph id="r5l10w2g1">
            <Coords points="547,585 565,585 555,607 538,607"/>
            <TextEquiv>
              <Unicode>p</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l10w2g2">
            <Coords points="565,585 578,585 571,602 557,601"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l10w2g3">
            <Coords points="578,585 594,584 585,609 569,608"/>
            <TextEquiv>
              <Unicode>p</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l10w2g4">
            <Coords points="594,585 614,585 607,602 588,602"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l10w2g5">
            <Coords points="617,576 625,576 615,602 607,602"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l10w2g6">
            <Coords points="622,585 640,585 633,602 615,602"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l10w2g7">
            <Coords points="640,585 651,585 643,603 633,602"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>populus</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l10w3">
          <Coords points="661,583 670,584 682,576 700,577 687,606 652,606"/>
          <Glyph id="r5l10w3g1">
            <Coords points="663,586 679,586 672,603 656,603"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l10w3g2">
            <Coords points="683,579 696,579 686,603 673,603"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>ab</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l10w4">
          <Coords points="703,584 742,583 750,581 765,580 775,577 789,577 778,606 694,606"/>
          <Glyph id="r5l10w4g1">
            <Coords points="704,587 724,586 717,603 698,603"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l10w4g2">
            <Coords points="724,586 738,586 730,603 717,603"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l10w4g3">
            <Coords points="737,586 748,586 741,603 730,603"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l10w4g4">
            <Coords points="749,583 762,583 754,603 741,603"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l10w4g5">
            <Coords points="761,586 772,586 766,604 754,603"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l10w4g6">
            <Coords points="775,580 786,580 777,603 766,604"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>nostri</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l10w5">
          <Coords points="792,583 848,585 872,583 879,585 888,583 896,583 887,606 879,606 872,604 863,606 839,606 829,612 805,612 799,606 784,606"/>
          <Glyph id="r5l10w5g1">
            <Coords points="794,586 808,587 801,603 787,603"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l10w5g2">
            <Coords points="808,587 821,587 814,603 801,603"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l10w5g3">
            <Coords points="821,587 834,587 825,609 811,609"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l10w5g4">
            <Coords points="834,587 852,587 845,603 827,603"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l10w5g5">
            <Coords points="852,587 868,586 861,603 845,603"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l10w5g6">
            <Coords points="868,586 892,586 885,603 861,603"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>regnum</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>et populus ab nostri regnum</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r5l11">
        <Coords points="513,628 529,626 538,626 542,633 566,633 589,635 628,634 637,629 653,627 661,628 667,633 744,633 755,629 762,628 767,633 783,633 830,631 853,632 862,628 878,628 869,651 807,651 796,657 781,657 776,651 761,650 690,651 672,659 657,658 650,656 642,656 636,652 581,652 571,658 555,658 550,652 504,653"/>
        <Baseline points="507,650 869,648"/>
        <Word id="r5l11w1">
          <Coords points="514,624 537,624 544,626 548,632 556,634 565,631 596,632 627,632 617,654 587,654 577,660 569,660 553,660 548,652 540,655 502,655"/>
          <Glyph id="r5l11w1g1">
            <Coords points="515,627 535,627 525,652 505,652"/>
            <TextEquiv>
              <Unicode>T</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l11w1g2">
            <Coords points="532,634 544,634 537,652 525,652"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l11w1g3">
            <Coords points="544,634 568,634 560,651 537,652"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l11w1g4">
            <Coords points="568,634 582,635 573,658 558,658"/>
            <TextEquiv>
              <Unicode>p</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l11w1g5">
            <Coords points="582,635 597,635 590,651 575,652"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l11w1g6">
            <Coords points="597,635 609,635 603,651 590,651"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l11w1g7">
            <Coords points="609,635 623,634 616,651 603,651"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>Tempore</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l11w2">
          <Coords points="636,626 643,626 650,628 659,625 667,625 671,630 687,631 694,632 702,630 725,631 732,633 740,631 748,631 739,653 731,653 724,651 716,653 693,653 686,651 675,661 660,660 653,658 646,658 640,654 631,658 623,658"/>
          <Glyph id="r5l11w2g1">
            <Coords points="637,628 660,628 649,655 626,655"/>
            <TextEquiv>
              <Unicode>R</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l11w2g2">
            <Coords points="658,634 672,633 665,651 651,651"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l11w2g3">
            <Coords points="672,633 685,633 676,658 663,658"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l11w2g4">
            <Coords points="685,633 702,633 696,650 678,651"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l11w2g5">
            <Coords points="702,633 721,633 713,651 696,650"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l11w2g6">
            <Coords points="721,633 744,634 737,650 713,651"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>Regnum</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l11w3">
          <Coords points="753,627 769,627 776,631 785,631 776,652 742,653"/>
          <Glyph id="r5l11w3g1">
            <Coords points="755,629 765,629 757,650 745,650"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l11w3g2">
            <Coords points="763,634 781,634 774,650 757,650"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>in</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l11w4">
          <Coords points="789,631 835,629 843,630 834,653 810,653 800,659 777,659"/>
          <Glyph id="r5l11w4g1">
            <Coords points="790,633 807,633 797,656 780,656"/>
            <TextEquiv>
              <Unicode>p</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l11w4g2">
            <Coords points="807,633 820,633 812,650 800,650"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l11w4g3">
            <Coords points="820,632 832,632 825,650 812,650"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l11w4g4">
            <Coords points="831,632 839,632 832,650 825,650"/>
            <TextEquiv>
              <Unicode>.</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>per.</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l11w5">
          <Coords points="849,630 857,626 880,626 870,653 839,653"/>
          <Glyph id="r5l11w5g1">
            <Coords points="850,633 862,632 856,650 843,650"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l11w5g2">
            <Coords points="863,629 877,629 868,650 856,650"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>et</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>Tempore Regnum in per. et</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r5l12">
        <Coords points="513,683 574,686 598,685 608,680 616,680 631,678 636,685 683,685 698,687 709,682 716,683 721,688 730,688 738,686 745,685 753,687 764,681 777,682 768,706 753,706 743,711 727,711 721,705 691,705 680,712 672,712 664,712 660,704 551,703 542,707 526,707 521,703 505,702"/>
        <Baseline points="509,699 768,703"/>
        <Word id="r5l12w1">
          <Coords points="512,681 528,682 535,684 542,682 550,683 539,709 532,709 525,707 516,709 509,709 503,704"/>
          <Glyph id="r5l12w1g1">
            <Coords points="514,684 526,684 519,702 507,702"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l12w1g2">
            <Coords points="526,684 542,685 533,706 517,706"/>
            <TextEquiv>
              <Unicode>x</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>ex</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l12w2">
          <Coords points="553,683 594,684 603,678 636,676 641,685 650,683 666,683 657,706 640,707 633,704 624,706 544,704"/>
          <Glyph id="r5l12w2g1">
            <Coords points="555,685 568,686 561,702 547,702"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l12w2g2">
            <Coords points="568,686 592,686 584,702 561,702"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l12w2g3">
            <Coords points="592,686 607,686 601,703 584,702"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l12w2g4">
            <Coords points="609,681 622,681 612,703 600,703"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l12w2g5">
            <Coords points="622,679 635,678 625,703 612,703"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l12w2g6">
            <Coords points="632,686 652,686 644,704 625,703"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l12w2g7">
            <Coords points="652,686 662,686 655,704 644,704"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>omnibus</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l12w3">
          <Coords points="675,683 690,684 697,687 708,680 723,681 712,707 696,707 686,712 678,714 661,714"/>
          <Glyph id="r5l12w3g1">
            <Coords points="676,685 688,686 678,712 665,711"/>
            <TextEquiv>
              <Unicode>q</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l12w3g2">
            <Coords points="688,687 707,688 699,705 681,705"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l12w3g3">
            <Coords points="709,683 719,683 711,705 699,705"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>qui</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l12w4">
          <Coords points="731,684 747,684 754,687 765,679 780,679 769,708 753,708 743,711 735,713 718,713"/>
          <Glyph id="r5l12w4g1">
            <Coords points="733,687 745,686 735,711 722,711"/>
            <TextEquiv>
              <Unicode>q</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l12w4g2">
            <Coords points="745,688 763,688 756,705 738,705"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l12w4g3">
            <Coords points="766,682 776,682 767,705 756,705"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>qui</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>ex omnibus qui qui</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r5l13">
        <Coords points="570,733 578,733 585,735 641,736 650,731 659,729 667,729 674,732 689,731 695,737 790,736 801,728 810,727 817,727 821,736 845,736 853,737 868,738 877,736 894,736 884,756 852,756 844,757 829,755 743,754 562,754"/>
        <Baseline points="565,752 743,752 884,754"/>
        <Word id="r5l13w1">
          <Coords points="570,731 586,731 592,733 638,734 628,756 560,756"/>
          <Glyph id="r5l13w1g1">
            <Coords points="571,734 584,734 576,754 563,754"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l13w1g2">
            <Coords points="583,736 594,736 587,753 576,754"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l13w1g3">
            <Coords points="594,736 605,736 598,753 587,753"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l13w1g4">
            <Coords points="605,736 617,736 610,754 598,753"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l13w1g5">
            <Coords points="617,736 635,736 627,754 610,754"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>terra</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l13w2">
          <Coords points="646,726 668,727 675,729 696,729 685,756 634,756"/>
          <Glyph id="r5l13w2g1">
            <Coords points="648,729 663,730 653,753 638,753"/>
            <TextEquiv>
              <Unicode>5</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l13w2g2">
            <Coords points="662,732 678,732 668,754 653,753"/>
            <TextEquiv>
              <Unicode>8</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l13w2g3">
            <Coords points="678,732 693,732 684,753 668,754"/>
            <TextEquiv>
              <Unicode>4</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>584</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l13w3">
          <Coords points="701,735 769,734 760,757 692,756"/>
          <Glyph id="r5l13w3g1">
            <Coords points="702,737 718,738 710,754 695,753"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l13w3g2">
            <Coords points="718,738 735,737 728,754 710,754"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l13w3g3">
            <Coords points="735,737 752,737 745,754 728,754"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l13w3g4">
            <Coords points="752,737 766,737 758,754 745,754"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>anno</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l13w4">
          <Coords points="776,734 783,734 794,725 817,725 804,757 767,757"/>
          <Glyph id="r5l13w4g1">
            <Coords points="778,737 794,737 786,754 771,754"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l13w4g2">
            <Coords points="797,727 813,728 802,755 786,754"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>ad</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l13w5">
          <Coords points="815,734 857,734 846,759 830,757 805,757"/>
          <Glyph id="r5l13w5g1">
            <Coords points="816,737 834,737 827,755 809,755"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l13w5g2">
            <Coords points="834,736 848,736 840,755 827,755"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l13w5g3">
            <Coords points="847,738 853,738 845,757 839,756"/>
            <TextEquiv>
              <Unicode>,</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>ut,</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l13w6">
          <Coords points="864,736 872,734 896,734 885,758 855,758"/>
          <Glyph id="r5l13w6g1">
            <Coords points="865,738 878,739 870,756 858,755"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l13w6g2">
            <Coords points="879,736 892,737 883,755 870,756"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>et</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>terra 584 anno ad ut, et</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r5l14">
        <Coords points="513,786 552,785 563,777 570,776 575,784 599,783 609,777 616,777 621,784 632,778 640,778 646,784 654,783 672,776 680,776 685,785 694,782 701,782 707,785 771,784 864,787 857,804 817,804 807,811 799,811 794,804 786,803 677,802 575,803 552,803 542,807 527,807 521,803 505,803"/>
        <Baseline points="509,801 683,800 857,802"/>
        <Word id="r5l14w1">
          <Coords points="512,784 527,784 533,785 542,783 550,783 539,808 531,808 525,807 517,809 509,809 503,805"/>
          <Glyph id="r5l14w1g1">
            <Coords points="514,786 525,786 519,802 507,803"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l14w1g2">
            <Coords points="525,786 541,786 533,806 517,806"/>
            <TextEquiv>
              <Unicode>x</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>ex</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l14w2">
          <Coords points="554,775 576,774 581,782 590,781 597,783 608,775 646,776 634,804 596,805 589,802 580,804 541,805"/>
          <Glyph id="r5l14w2g1">
            <Coords points="555,778 571,777 561,802 545,802"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l14w2g2">
            <Coords points="568,785 581,784 574,802 561,802"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l14w2g3">
            <Coords points="581,785 605,784 598,802 574,802"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l14w2g4">
            <Coords points="607,778 616,778 607,802 598,802"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l14w2g5">
            <Coords points="613,784 629,784 622,802 607,802"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l14w2g6">
            <Coords points="631,779 643,779 633,802 622,802"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>domini</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l14w3">
          <Coords points="649,780 657,781 668,774 686,775 673,804 639,804"/>
          <Glyph id="r5l14w3g1">
            <Coords points="651,783 666,784 659,802 643,802"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l14w3g2">
            <Coords points="669,777 682,777 672,801 659,802"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>ab</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l14w4">
          <Coords points="690,780 704,781 710,783 757,782 748,805 679,804"/>
          <Glyph id="r5l14w4g1">
            <Coords points="691,783 703,783 695,802 683,801"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l14w4g2">
            <Coords points="702,786 713,786 707,802 695,802"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l14w4g3">
            <Coords points="713,786 724,785 717,802 707,802"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l14w4g4">
            <Coords points="725,785 738,785 730,802 717,802"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l14w4g5">
            <Coords points="738,785 753,785 747,802 730,802"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>terra</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l14w5">
          <Coords points="759,782 783,781 790,782 796,784 804,783 866,785 857,806 827,806 816,813 793,813 789,803 780,806 750,806"/>
          <Glyph id="r5l14w5g1">
            <Coords points="761,785 774,784 767,803 754,803"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l14w5g2">
            <Coords points="774,785 786,785 779,803 767,803"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l14w5g3">
            <Coords points="786,785 807,785 801,803 779,802"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l14w5g4">
            <Coords points="807,785 823,786 813,810 798,811"/>
            <TextEquiv>
              <Unicode>p</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l14w5g5">
            <Coords points="823,786 838,786 831,803 815,803"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l14w5g6">
            <Coords points="838,786 849,787 843,803 831,803"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l14w5g7">
            <Coords points="849,787 862,787 856,804 843,804"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>tempore</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>ex domini ab terra tempore</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r5l15">
        <Coords points="514,834 523,832 530,832 537,833 548,827 556,827 561,833 584,832 594,830 602,830 607,833 623,833 632,830 640,830 646,834 654,834 665,827 673,828 678,835 685,835 695,830 703,830 709,836 724,836 735,828 767,827 774,828 779,835 818,836 827,833 835,833 841,836 849,837 859,830 868,830 876,830 880,837 872,855 740,854 730,860 714,859 709,853 545,851 537,852 527,858 503,858"/>
        <Baseline points="510,849 872,852"/>
        <Word id="r5l15w1">
          <Coords points="515,830 538,830 548,825 564,825 551,853 536,854 525,860 501,860"/>
          <Glyph id="r5l15w1g1">
            <Coords points="516,832 529,832 518,857 505,857"/>
            <TextEquiv>
              <Unicode>q</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l15w1g2">
            <Coords points="529,834 547,834 539,851 521,851"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l15w1g3">
            <Coords points="549,828 561,827 550,851 539,851"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>qui</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l15w2">
          <Coords points="567,830 584,830 594,828 611,828 600,854 557,854"/>
          <Glyph id="r5l15w2g1">
            <Coords points="569,833 581,833 574,851 561,851"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l15w2g2">
            <Coords points="581,833 593,833 585,851 574,851"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l15w2g3">
            <Coords points="594,830 607,830 599,851 585,851"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>est</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l15w3">
          <Coords points="612,831 619,831 628,828 649,829 639,855 604,854"/>
          <Glyph id="r5l15w3g1">
            <Coords points="614,834 633,834 625,851 607,852"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l15w3g2">
            <Coords points="634,831 646,831 637,852 625,851"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>ut</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l15w4">
          <Coords points="656,825 682,826 687,834 678,855 644,855"/>
          <Glyph id="r5l15w4g1">
            <Coords points="658,828 674,828 663,852 648,852"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l15w4g2">
            <Coords points="671,835 683,836 676,852 663,852"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>de</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l15w5">
          <Coords points="694,828 712,828 718,834 726,834 716,855 683,855"/>
          <Glyph id="r5l15w5g1">
            <Coords points="696,830 707,831 697,852 686,852"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l15w5g2">
            <Coords points="704,836 722,837 715,853 697,852"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>in</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l15w6">
          <Coords points="732,826 774,825 781,826 787,833 803,833 793,856 744,856 734,862 717,861"/>
          <Glyph id="r5l15w6g1">
            <Coords points="734,828 746,828 733,859 721,859"/>
            <TextEquiv>
              <Unicode>f</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l15w6g2">
            <Coords points="745,830 757,830 746,853 735,853"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l15w6g3">
            <Coords points="758,828 766,828 754,853 746,853"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l15w6g4">
            <Coords points="765,829 774,829 764,853 754,853"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l15w6g5">
            <Coords points="771,836 789,836 782,854 764,853"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l15w6g6">
            <Coords points="789,836 800,836 792,854 782,854"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>filius</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l15w7">
          <Coords points="811,834 818,834 828,831 843,831 832,857 802,857"/>
          <Glyph id="r5l15w7g1">
            <Coords points="812,836 826,837 818,854 805,854"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l15w7g2">
            <Coords points="827,834 839,834 830,854 818,854"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>et</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l15w8">
          <Coords points="851,827 878,828 882,835 873,857 839,857"/>
          <Glyph id="r5l15w8g1">
            <Coords points="853,830 869,830 859,854 843,854"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l15w8g2">
            <Coords points="866,837 879,838 871,854 859,854"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>de</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>qui est ut de in filius et de</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r5l16">
        <Coords points="515,877 524,877 531,879 536,884 543,885 553,880 561,880 569,880 575,884 583,884 592,878 601,877 608,878 614,882 636,882 647,876 656,875 663,875 668,883 675,883 685,879 701,879 707,879 714,883 738,882 746,880 754,879 791,882 801,878 811,876 818,876 825,878 830,883 841,877 849,877 855,881 861,882 871,876 879,875 885,882 900,882 892,901 846,901 837,905 821,904 815,901 753,901 743,907 727,907 722,901 714,901 705,905 689,905 683,902 676,901 668,901 659,903 651,904 644,901 505,902"/>
        <Baseline points="509,900 753,898 892,898"/>
        <Word id="r5l16w1">
          <Coords points="515,875 532,875 537,882 545,882 536,904 503,905"/>
          <Glyph id="r5l16w1g1">
            <Coords points="516,877 528,878 517,902 507,902"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l16w1g2">
            <Coords points="525,884 541,885 534,902 517,902"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>in</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l16w2">
          <Coords points="552,879 567,878 571,884 586,882 577,904 569,904 563,902 555,903 541,904"/>
          <Glyph id="r5l16w2g1">
            <Coords points="553,881 565,881 556,901 545,901"/>
            <TextEquiv>
              <Unicode>I</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l16w2g2">
            <Coords points="564,885 582,885 575,901 556,901"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>In</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l16w3">
          <Coords points="592,876 610,875 616,880 624,880 615,904 581,904"/>
          <Glyph id="r5l16w3g1">
            <Coords points="594,878 605,878 596,901 584,901"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l16w3g2">
            <Coords points="603,883 620,883 613,901 596,901"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>in</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l16w4">
          <Coords points="629,880 638,880 651,872 667,873 673,881 663,905 645,906 637,903 621,903"/>
          <Glyph id="r5l16w4g1">
            <Coords points="631,883 648,883 640,901 624,901"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l16w4g2">
            <Coords points="651,875 664,876 654,901 641,901"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l16w4g3">
            <Coords points="661,884 669,884 661,903 653,903"/>
            <TextEquiv>
              <Unicode>;</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>ab;</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l16w5">
          <Coords points="684,876 707,876 712,883 746,878 754,877 762,881 771,879 786,880 777,903 761,903 753,901 742,909 726,909 720,903 712,903 694,907 670,907"/>
          <Glyph id="r5l16w5g1">
            <Coords points="686,879 705,879 695,904 674,904"/>
            <TextEquiv>
              <Unicode>Q</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l16w5g2">
            <Coords points="703,884 723,883 716,900 697,900"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l16w5g3">
            <Coords points="723,883 737,883 730,900 716,900"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l16w5g4">
            <Coords points="738,881 751,880 741,907 727,907"/>
            <TextEquiv>
              <Unicode>q</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l16w5g5">
            <Coords points="750,881 770,882 762,900 743,900"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l16w5g6">
            <Coords points="770,882 782,882 775,900 762,900"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>Quoque</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l16w6">
          <Coords points="798,873 821,874 827,876 858,875 863,878 853,903 845,903 829,906 807,906 801,903 786,902"/>
          <Glyph id="r5l16w6g1">
            <Coords points="800,875 816,876 805,900 790,900"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l16w6g2">
            <Coords points="814,879 824,879 815,900 805,900"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l16w6g3">
            <Coords points="822,884 837,884 828,904 814,904"/>
            <TextEquiv>
              <Unicode>x</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l16w6g4">
            <Coords points="839,878 850,878 840,900 829,900"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l16w6g5">
            <Coords points="848,882 859,881 851,900 840,900"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>dixit</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l16w7">
          <Coords points="871,874 888,874 894,880 902,880 893,903 859,903"/>
          <Glyph id="r5l16w7g1">
            <Coords points="872,876 883,876 873,900 863,900"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l16w7g2">
            <Coords points="880,882 899,882 891,900 873,900"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>in</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>in In in ab; Quoque dixit in</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r5l17">
        <Coords points="512,932 523,925 532,925 540,925 544,932 553,927 561,927 569,929 577,929 583,932 614,932 624,928 632,927 641,927 646,933 655,929 672,929 678,934 685,933 695,929 710,929 716,933 727,927 734,927 741,930 749,930 756,932 841,931 851,926 860,925 875,926 881,931 897,932 887,953 871,953 865,950 857,949 724,951 713,956 697,957 693,951 614,952 559,951 550,955 542,955 535,954 528,951 505,950"/>
        <Baseline points="508,948 610,949 882,947"/>
        <Word id="r5l17w1">
          <Coords points="515,924 538,923 551,925 574,925 581,927 570,953 562,953 546,957 531,957 523,957 518,952 503,952"/>
          <Glyph id="r5l17w1g1">
            <Coords points="516,926 532,926 522,950 506,950"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l17w1g2">
            <Coords points="532,926 542,926 532,950 522,950"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l17w1g3">
            <Coords points="539,933 553,933 544,954 530,954"/>
            <TextEquiv>
              <Unicode>x</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l17w1g4">
            <Coords points="554,928 566,928 556,950 546,950"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l17w1g5">
            <Coords points="565,930 577,930 568,950 556,950"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>dixit</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l17w2">
          <Coords points="586,930 617,930 627,925 644,925 649,931 659,926 675,927 681,932 689,932 679,953 576,954"/>
          <Glyph id="r5l17w2g1">
            <Coords points="587,933 600,933 593,951 580,951"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l17w2g2">
            <Coords points="600,933 612,933 605,951 593,951"/>
            <TextEquiv>
              <Unicode>c</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l17w2g3">
            <Coords points="612,933 625,933 618,951 605,951"/>
            <TextEquiv>
              <Unicode>c</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l17w2g4">
            <Coords points="627,927 637,928 627,951 618,951"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l17w2g5">
            <Coords points="634,933 647,934 638,951 627,951"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l17w2g6">
            <Coords points="647,934 657,934 649,951 638,951"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l17w2g7">
            <Coords points="659,929 671,929 661,951 649,951"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l17w2g8">
            <Coords points="669,934 685,934 677,951 661,951"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>ecclesia</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l17w3">
          <Coords points="698,927 743,925 755,932 763,930 778,929 769,952 754,952 747,951 739,953 724,952 713,959 698,959 691,959 687,953"/>
          <Glyph id="r5l17w3g1">
            <Coords points="699,929 711,930 702,950 690,950"/>
            <TextEquiv>
              <Unicode>I</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l17w3g2">
            <Coords points="709,934 723,934 713,956 699,957"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l17w3g3">
            <Coords points="726,928 736,928 727,950 716,950"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l17w3g4">
            <Coords points="735,931 747,931 738,950 727,950"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l17w3g5">
            <Coords points="745,933 762,933 755,950 738,950"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l17w3g6">
            <Coords points="762,933 774,932 767,949 755,950"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>Igitur</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l17w4">
          <Coords points="785,929 821,929 828,931 836,929 843,929 834,952 826,952 820,950 811,952 775,952"/>
          <Glyph id="r5l17w4g1">
            <Coords points="786,932 798,932 791,949 779,950"/>
            <TextEquiv>
              <Unicode>c</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l17w4g2">
            <Coords points="798,932 815,931 808,949 791,949"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l17w4g3">
            <Coords points="815,931 840,932 832,949 808,949"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>cum</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l17w5">
          <Coords points="850,923 858,923 866,925 875,924 882,924 889,929 898,929 886,955 861,955 855,949 838,952"/>
          <Glyph id="r5l17w5g1">
            <Coords points="851,926 875,927 865,949 842,949"/>
            <TextEquiv>
              <Unicode>E</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l17w5g2">
            <Coords points="873,931 889,931 879,952 864,952"/>
            <TextEquiv>
              <Unicode>x</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>Ex</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>dixit ecclesia Igitur cum Ex</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r5l18">
        <Coords points="512,984 589,982 598,979 606,979 612,982 629,978 644,979 651,982 674,983 682,982 705,984 766,983 797,982 805,981 814,977 838,976 846,975 877,976 867,999 697,1001 687,1007 672,1007 667,1001 659,1001 641,1006 634,1006 626,1006 620,1001 613,1001 574,1001 565,1003 557,1003 551,1001 505,1001"/>
        <Baseline points="508,998 704,999 867,996"/>
        <Word id="r5l18w1">
          <Coords points="511,982 543,981 550,982 559,980 576,980 565,1005 549,1004 543,1001 534,1003 502,1003"/>
          <Glyph id="r5l18w1g1">
            <Coords points="513,984 525,984 518,1000 506,1000"/>
            <TextEquiv>
              <Unicode>c</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l18w1g2">
            <Coords points="525,983 541,983 535,1000 518,1000"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l18w1g3">
            <Coords points="541,984 566,983 558,1000 535,1000"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l18w1g4">
            <Coords points="566,983 572,983 564,1002 558,1002"/>
            <TextEquiv>
              <Unicode>;</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>cum;</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l18w2">
          <Coords points="583,980 591,980 599,977 615,977 604,1003 574,1003"/>
          <Glyph id="r5l18w2g1">
            <Coords points="585,983 597,983 591,1000 578,1000"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l18w2g2">
            <Coords points="598,980 611,980 603,1000 591,1000"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>et</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l18w3">
          <Coords points="622,976 645,976 651,982 660,980 668,981 676,980 692,980 699,984 707,982 723,982 714,1003 698,1003 691,1001 679,1009 664,1010 659,1003 650,1004 633,1008 609,1008"/>
          <Glyph id="r5l18w3g1">
            <Coords points="623,978 644,979 633,1005 612,1005"/>
            <TextEquiv>
              <Unicode>Q</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l18w3g2">
            <Coords points="642,983 662,983 654,1000 635,1001"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l18w3g3">
            <Coords points="662,983 675,984 668,1001 654,1000"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l18w3g4">
            <Coords points="675,982 689,982 679,1007 666,1007"/>
            <TextEquiv>
              <Unicode>q</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l18w3g5">
            <Coords points="689,984 707,984 700,1001 682,1000"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l18w3g6">
            <Coords points="707,984 719,984 712,1000 700,1001"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>Quoque</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l18w4">
          <Coords points="731,981 799,980 791,1002 721,1003"/>
          <Glyph id="r5l18w4g1">
            <Coords points="733,984 749,984 741,1000 725,1000"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l18w4g2">
            <Coords points="749,984 765,984 758,1000 741,1000"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l18w4g3">
            <Coords points="765,983 783,983 776,1000 758,1000"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l18w4g4">
            <Coords points="783,983 796,982 789,999 776,1000"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>anno</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l18w5">
          <Coords points="810,975 856,972 879,973 868,1001 800,1002"/>
          <Glyph id="r5l18w5g1">
            <Coords points="812,978 826,977 817,999 804,999"/>
            <TextEquiv>
              <Unicode>1</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l18w5g2">
            <Coords points="826,977 842,977 833,999 817,999"/>
            <TextEquiv>
              <Unicode>3</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l18w5g3">
            <Coords points="842,976 858,975 850,998 833,999"/>
            <TextEquiv>
              <Unicode>8</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l18w5g4">
            <Coords points="858,975 875,976 866,998 850,998"/>
            <TextEquiv>
              <Unicode>2</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>1382</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>cum; et Quoque anno 1382</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r5l19">
        <Coords points="515,1033 530,1032 562,1034 573,1028 589,1026 598,1027 601,1035 632,1034 649,1033 659,1025 675,1025 680,1034 687,1034 696,1031 705,1031 711,1034 721,1029 738,1028 743,1034 759,1034 769,1027 785,1025 792,1028 800,1027 816,1027 829,1032 854,1031 863,1028 878,1029 869,1051 853,1051 842,1057 827,1058 821,1051 813,1051 796,1056 788,1056 774,1051 727,1052 711,1052 703,1054 695,1054 688,1052 507,1052"/>
        <Baseline points="510,1050 673,1050 771,1049 869,1048"/>
        <Word id="r5l19w1">
          <Coords points="515,1030 538,1030 553,1032 561,1034 573,1026 581,1024 605,1025 609,1033 626,1033 616,1055 560,1054 553,1053 544,1055 504,1054"/>
          <Glyph id="r5l19w1g1">
            <Coords points="516,1033 529,1033 522,1051 508,1052"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l19w1g2">
            <Coords points="529,1034 552,1035 545,1052 522,1051"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l19w1g3">
            <Coords points="552,1035 570,1035 562,1052 545,1052"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l19w1g4">
            <Coords points="573,1028 583,1029 574,1052 562,1052"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l19w1g5">
            <Coords points="584,1027 598,1027 586,1052 574,1052"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l19w1g6">
            <Coords points="594,1036 611,1035 605,1052 586,1052"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l19w1g7">
            <Coords points="611,1035 622,1035 615,1052 605,1052"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>omnibus</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l19w2">
          <Coords points="633,1032 640,1032 651,1024 673,1023 661,1055 623,1055"/>
          <Glyph id="r5l19w2g1">
            <Coords points="634,1035 651,1034 643,1052 627,1052"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l19w2g2">
            <Coords points="654,1026 669,1026 659,1052 643,1052"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>ad</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l19w3">
          <Coords points="674,1032 682,1032 691,1029 717,1030 706,1056 697,1056 690,1054 664,1055"/>
          <Glyph id="r5l19w3g1">
            <Coords points="675,1034 693,1034 686,1052 668,1052"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l19w3g2">
            <Coords points="694,1031 708,1032 699,1051 686,1052"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l19w3g3">
            <Coords points="706,1035 712,1035 704,1053 698,1053"/>
            <TextEquiv>
              <Unicode>,</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>ut,</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l19w4">
          <Coords points="723,1026 741,1026 746,1032 755,1032 746,1054 712,1054"/>
          <Glyph id="r5l19w4g1">
            <Coords points="725,1029 737,1028 726,1051 715,1051"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l19w4g2">
            <Coords points="734,1035 751,1034 744,1051 726,1051"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>in</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l19w5">
          <Coords points="764,1025 789,1023 796,1024 820,1024 827,1028 816,1053 808,1053 798,1058 790,1058 774,1058 768,1053 751,1054"/>
          <Glyph id="r5l19w5g1">
            <Coords points="766,1027 780,1026 770,1051 755,1051"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l19w5g2">
            <Coords points="779,1028 789,1027 779,1051 770,1051"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l19w5g3">
            <Coords points="787,1033 800,1033 791,1055 777,1055"/>
            <TextEquiv>
              <Unicode>x</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l19w5g4">
            <Coords points="802,1027 813,1027 803,1051 793,1051"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l19w5g5">
            <Coords points="812,1030 823,1030 815,1051 803,1051"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>dixit</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l19w6">
          <Coords points="833,1028 849,1029 854,1033 865,1026 881,1027 869,1053 854,1053 844,1057 835,1060 821,1060"/>
          <Glyph id="r5l19w6g1">
            <Coords points="835,1031 848,1031 836,1057 824,1057"/>
            <TextEquiv>
              <Unicode>q</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l19w6g2">
            <Coords points="847,1034 864,1034 857,1050 839,1050"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l19w6g3">
            <Coords points="867,1029 877,1029 868,1050 857,1050"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>qui</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>omnibus ad ut, in dixit qui</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r5l20">
        <Coords points="515,1076 531,1076 535,1083 552,1083 558,1085 620,1085 630,1082 654,1079 662,1078 667,1083 675,1083 693,1078 700,1077 723,1078 729,1084 745,1084 755,1079 764,1076 772,1077 776,1085 815,1084 824,1082 839,1081 831,1102 629,1102 505,1104"/>
        <Baseline points="508,1102 687,1099 831,1100"/>
        <Word id="r5l20w1">
          <Coords points="514,1074 531,1074 544,1081 560,1081 568,1084 600,1083 591,1104 502,1106"/>
          <Glyph id="r5l20w1g1">
            <Coords points="516,1076 526,1076 515,1103 506,1104"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l20w1g2">
            <Coords points="524,1079 533,1079 524,1103 515,1103"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l20w1g3">
            <Coords points="531,1083 544,1084 536,1103 524,1103"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l20w1g4">
            <Coords points="544,1084 556,1084 549,1103 536,1103"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l20w1g5">
            <Coords points="555,1086 568,1086 561,1103 549,1103"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l20w1g6">
            <Coords points="568,1086 581,1086 573,1102 561,1103"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l20w1g7">
            <Coords points="581,1086 596,1086 590,1102 573,1102"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>littera</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l20w2">
          <Coords points="605,1083 621,1083 631,1079 647,1078 638,1104 595,1104"/>
          <Glyph id="r5l20w2g1">
            <Coords points="606,1086 618,1085 612,1102 599,1102"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l20w2g2">
            <Coords points="618,1085 630,1085 623,1102 612,1102"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l20w2g3">
            <Coords points="631,1082 644,1081 636,1101 623,1102"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>est</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l20w3">
          <Coords points="652,1077 669,1076 675,1081 684,1081 675,1104 641,1104"/>
          <Glyph id="r5l20w3g1">
            <Coords points="654,1079 665,1079 656,1102 645,1102"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l20w3g2">
            <Coords points="663,1084 680,1084 674,1101 656,1102"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>in</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l20w4">
          <Coords points="689,1075 697,1075 703,1078 713,1076 728,1076 734,1082 743,1082 753,1074 778,1075 781,1083 789,1084 798,1082 806,1082 797,1104 789,1104 782,1102 773,1104 765,1104 701,1105 694,1102 686,1104 678,1104"/>
          <Glyph id="r5l20w4g1">
            <Coords points="691,1078 714,1079 705,1102 681,1101"/>
            <TextEquiv>
              <Unicode>E</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l20w4g2">
            <Coords points="714,1079 724,1079 715,1102 705,1102"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l20w4g3">
            <Coords points="722,1084 739,1084 731,1102 715,1102"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l20w4g4">
            <Coords points="739,1084 749,1085 742,1102 731,1102"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l20w4g5">
            <Coords points="752,1077 770,1077 759,1102 742,1101"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l20w4g6">
            <Coords points="767,1085 777,1085 771,1101 760,1102"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l20w4g7">
            <Coords points="777,1085 802,1085 795,1101 771,1101"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>Eiusdem</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l20w5">
          <Coords points="810,1082 819,1080 841,1079 832,1104 801,1104"/>
          <Glyph id="r5l20w5g1">
            <Coords points="812,1085 825,1085 817,1102 805,1102"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l20w5g2">
            <Coords points="826,1083 837,1082 830,1102 817,1102"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>et</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>littera est in Eiusdem et</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r5l21">
        <Coords points="511,1134 534,1133 540,1135 580,1136 590,1129 606,1128 610,1136 621,1129 628,1129 635,1129 641,1134 649,1134 640,1153 502,1154"/>
        <Baseline points="506,1151 640,1150"/>
        <Word id="r5l21w1">
          <Coords points="510,1132 540,1131 530,1156 500,1156"/>
          <Glyph id="r5l21w1g1">
            <Coords points="511,1135 524,1135 516,1153 504,1153"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l21w1g2">
            <Coords points="525,1134 536,1134 529,1153 516,1153"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>et</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l21w2">
          <Coords points="547,1133 579,1134 590,1127 606,1127 611,1134 622,1127 637,1126 642,1132 651,1132 641,1156 537,1155"/>
          <Glyph id="r5l21w2g1">
            <Coords points="548,1136 562,1136 554,1153 541,1153"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l21w2g2">
            <Coords points="562,1136 575,1136 567,1153 554,1153"/>
            <TextEquiv>
              <Unicode>c</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l21w2g3">
            <Coords points="575,1136 587,1136 580,1152 567,1153"/>
            <TextEquiv>
              <Unicode>c</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l21w2g4">
            <Coords points="591,1129 600,1129 590,1153 580,1152"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l21w2g5">
            <Coords points="597,1136 609,1136 601,1153 590,1153"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l21w2g6">
            <Coords points="609,1136 620,1136 612,1153 601,1153"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l21w2g7">
            <Coords points="623,1130 633,1129 624,1153 613,1153"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l21w2g8">
            <Coords points="631,1135 647,1135 639,1153 624,1153"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>ecclesia</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>et ecclesia</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r5l22">
        <Coords points="570,1186 624,1184 663,1186 672,1183 680,1183 687,1186 750,1186 761,1177 777,1176 766,1205 703,1204 692,1211 684,1211 679,1204 562,1204"/>
        <Baseline points="565,1201 766,1202"/>
        <Word id="r5l22w1">
          <Coords points="569,1184 614,1182 636,1182 627,1206 560,1205"/>
          <Glyph id="r5l22w1g1">
            <Coords points="570,1186 584,1186 578,1203 563,1203"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l22w1g2">
            <Coords points="584,1186 602,1185 595,1203 578,1203"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l22w1g3">
            <Coords points="602,1186 619,1186 612,1203 595,1203"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l22w1g4">
            <Coords points="619,1185 633,1185 625,1204 612,1203"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>anno</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l22w2">
          <Coords points="645,1183 661,1184 670,1181 687,1181 677,1206 635,1206"/>
          <Glyph id="r5l22w2g1">
            <Coords points="646,1186 658,1186 651,1203 639,1203"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l22w2g2">
            <Coords points="658,1186 669,1187 662,1203 651,1203"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l22w2g3">
            <Coords points="670,1183 683,1184 675,1203 662,1203"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>est</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l22w3">
          <Coords points="691,1184 737,1184 727,1206 712,1206 702,1213 678,1213"/>
          <Glyph id="r5l22w3g1">
            <Coords points="693,1187 709,1187 699,1210 682,1210"/>
            <TextEquiv>
              <Unicode>p</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l22w3g2">
            <Coords points="709,1187 721,1187 714,1203 701,1204"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l22w3g3">
            <Coords points="721,1187 733,1187 726,1203 714,1203"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>per</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l22w4">
          <Coords points="742,1184 750,1184 762,1174 779,1174 766,1207 732,1206"/>
          <Glyph id="r5l22w4g1">
            <Coords points="743,1187 759,1186 752,1203 736,1204"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l22w4g2">
            <Coords points="762,1177 775,1177 765,1204 752,1203"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>ab</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>anno est per ab</Unicode>
        </TextEquiv>
      </TextLine>
    </TextRegion>
  </Page>
</PcGts>
