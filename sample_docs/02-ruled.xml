<?xml version="1.0" encoding="UTF-8"?>
<PcGts xmlns="http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15 http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15/pagecontent.xsd">
  <Metadata>
    <Creator>Rastrum</Creator>
    <Created>2026-12-21T13:58:36Z</Created>
    <LastChange>2026-12-21T13:58:36Z</LastChange>
  </Metadata>
  <Page imageFilename="02-ruled.jpg" imageWidth="1000" imageHeight="1300" custom="rastrum {version:1; state:approved;}">
    <ReadingOrder>
      <OrderedGroup id="order">
        <RegionRefIndexed regionRef="r1" index="0"/>
        <RegionRefIndexed regionRef="r2" index="1"/>
      </OrderedGroup>
    </ReadingOrder>
    <TextRegion id="r1" custom="structure {type:page-number;}" type="page-number">
      <Coords points="959,66 911,71 901,75 886,119 965,118 982,72"/>
      <TextLine id="r1l1">
        <Coords points="903,78 912,74 920,73 928,81 940,79 951,69 958,69 967,74 978,74 963,115 936,116 889,116"/>
        <Baseline points="901,113 963,112"/>
        <Word id="r1l1w1">
          <Coords points="905,73 913,72 920,73 933,67 952,67 970,71 981,71 964,117 955,118 946,116 936,119 917,119 909,116 898,118 888,118"/>
          <Glyph id="r1l1w1g1">
            <Coords points="912,75 935,74 921,115 899,115"/>
            <TextEquiv>
              <Unicode>2</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w1g2">
            <Coords points="936,71 951,70 937,115 921,115"/>
            <TextEquiv>
              <Unicode>8</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w1g3">
            <Coords points="950,75 976,75 962,114 937,115"/>
            <TextEquiv>
              <Unicode>6</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>286</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>286</Unicode>
        </TextEquiv>
      </TextLine>
    </TextRegion>
    <TextRegion id="r2" custom="structure {type:paragraph;}" type="paragraph">
      <Coords points="605,141 352,143 270,147 207,159 114,217 107,241 104,308 107,1205 341,1214 565,1212 728,1203 959,1144 972,1103 970,339 952,159 917,143 908,143"/>
      <TextLine id="r2l1">
        <Coords points="208,162 244,163 258,154 270,150 279,150 283,163 292,163 302,159 313,159 326,150 335,148 352,146 359,157 368,162 395,160 441,164 471,164 483,157 510,155 517,162 532,150 541,149 544,160 564,160 575,157 585,156 593,158 605,144 615,144 620,159 639,161 648,161 661,147 671,148 680,154 690,154 696,161 705,158 724,158 754,151 762,151 770,158 780,157 792,152 809,153 819,149 829,149 836,158 846,159 857,152 865,152 875,153 883,161 893,161 908,146 916,146 920,161 949,161 940,182 931,181 920,186 910,189 901,188 894,181 875,181 864,187 844,188 835,188 828,181 819,181 697,180 556,184 538,183 510,184 489,191 479,192 471,184 462,184 359,185 219,182 200,183"/>
        <Baseline points="204,180 409,181 736,177 940,179"/>
        <Word id="r2l1w1">
          <Coords points="208,160 243,160 258,148 278,148 285,148 290,158 311,157 319,159 310,184 300,186 281,186 216,185 198,185"/>
          <Glyph id="r2l1w1g1">
            <Coords points="210,163 226,163 219,182 202,182"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w1g2">
            <Coords points="226,163 240,164 235,183 219,182"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w1g3">
            <Coords points="241,163 262,162 254,182 235,183"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w1g4">
            <Coords points="267,151 281,151 268,183 254,182"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w1g5">
            <Coords points="276,164 298,163 291,183 268,183"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w1g6">
            <Coords points="299,160 305,160 297,183 291,183"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>number</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l1w2">
          <Coords points="328,146 344,144 353,146 360,155 370,158 388,157 435,161 426,187 359,188 312,187"/>
          <Glyph id="r2l1w2g1">
            <Coords points="330,149 343,148 332,184 317,184"/>
            <TextEquiv>
              <Unicode>f</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w2g2">
            <Coords points="339,158 351,158 343,184 332,184"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w2g3">
            <Coords points="350,162 373,162 365,184 343,184"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w2g4">
            <Coords points="373,162 391,162 384,184 365,184"/>
            <TextEquiv>
              <Unicode>z</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w2g5">
            <Coords points="391,161 414,162 406,184 384,184"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w2g6">
            <Coords points="413,164 431,164 424,183 406,184"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>frozen</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l1w3">
          <Coords points="440,162 459,162 469,164 481,155 508,153 516,160 531,148 548,145 551,158 562,155 583,154 591,157 581,183 571,185 516,186 507,184 495,193 476,194 466,194 460,184 450,186 432,187"/>
          <Glyph id="r2l1w3g1">
            <Coords points="442,165 456,165 450,184 436,184"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w3g2">
            <Coords points="456,165 481,165 472,184 450,183"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w3g3">
            <Coords points="483,158 488,158 477,184 472,184"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w3g4">
            <Coords points="487,162 503,160 494,190 475,191"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w3g5">
            <Coords points="505,156 529,156 518,183 496,183"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w3g6">
            <Coords points="531,151 545,149 533,182 518,183"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w3g7">
            <Coords points="540,161 554,161 548,183 533,182"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w3g8">
            <Coords points="554,161 570,161 562,183 548,183"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w3g9">
            <Coords points="571,158 577,157 568,182 562,183"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>neighbour</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l1w4">
          <Coords points="603,141 631,142 634,158 651,159 642,184 590,186"/>
          <Glyph id="r2l1w4g1">
            <Coords points="605,144 623,145 611,181 594,182"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w4g2">
            <Coords points="618,160 634,161 627,181 611,181"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w4g3">
            <Coords points="634,161 647,162 640,181 627,181"/>
            <TextEquiv>
              <Unicode>x</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>box</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l1w5">
          <Coords points="660,145 689,146 692,161 703,151 711,150 718,156 728,155 718,183 692,183 683,181 673,184 647,184"/>
          <Glyph id="r2l1w5g1">
            <Coords points="662,148 683,149 670,181 651,180"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w5g2">
            <Coords points="681,154 704,154 694,180 670,181"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w5g3">
            <Coords points="702,159 723,159 716,180 694,180"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>the</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l1w6">
          <Coords points="732,152 752,149 781,147 791,149 801,150 809,150 819,146 850,149 837,184 720,183"/>
          <Glyph id="r2l1w6g1">
            <Coords points="734,155 751,154 742,180 725,180"/>
            <TextEquiv>
              <Unicode>c</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w6g2">
            <Coords points="752,152 776,151 767,180 742,180"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w6g3">
            <Coords points="774,158 791,158 783,180 767,180"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w6g4">
            <Coords points="793,153 801,153 792,180 783,180"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w6g5">
            <Coords points="801,154 819,153 811,180 792,180"/>
            <TextEquiv>
              <Unicode>c</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w6g6">
            <Coords points="820,150 846,152 835,180 811,180"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>church</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l1w7">
          <Coords points="853,149 879,151 892,143 919,144 923,158 952,158 941,184 932,184 920,191 893,190 886,183 877,184 866,190 837,191"/>
          <Glyph id="r2l1w7g1">
            <Coords points="859,153 871,154 861,187 848,187"/>
            <TextEquiv>
              <Unicode>j</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w7g2">
            <Coords points="870,160 886,162 878,181 863,180"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w7g3">
            <Coords points="892,146 913,146 900,180 878,181"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w7g4">
            <Coords points="907,161 923,161 914,188 897,187"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w7g5">
            <Coords points="922,162 947,161 939,181 917,181"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>judge</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>number frozen neighbour box the church judge</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r2l2">
        <Coords points="116,218 145,221 156,214 164,215 184,216 192,222 203,211 211,210 219,220 238,220 247,216 266,217 279,208 287,209 293,221 313,222 322,224 339,224 353,213 380,209 387,221 398,220 406,222 433,223 452,223 470,226 490,226 500,221 509,221 520,218 530,217 538,218 546,216 555,216 569,206 579,205 583,222 592,222 604,208 615,210 623,218 630,218 637,224 658,223 670,212 678,211 685,222 713,221 732,219 748,200 757,201 762,208 771,209 780,217 790,217 797,223 834,223 843,221 853,221 864,216 874,215 881,221 891,218 902,211 913,210 923,211 927,223 922,245 865,245 854,253 835,252 828,244 633,244 595,245 585,249 574,257 564,258 557,247 548,246 537,254 518,254 511,246 483,246 408,248 389,245 334,244 322,252 313,252 306,244 184,242 173,248 164,249 154,249 147,241 110,241"/>
        <Baseline points="114,238 474,243 675,241 836,241 916,242"/>
        <Word id="r2l2w1">
          <Coords points="115,216 134,218 143,221 156,212 184,214 192,222 203,208 223,207 230,218 239,217 248,214 258,214 268,217 260,243 250,246 193,244 184,242 172,252 143,251 137,242 127,244 108,244"/>
          <Glyph id="r2l2w1g1">
            <Coords points="117,219 132,221 127,241 112,240"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w1g2">
            <Coords points="132,221 154,221 149,240 127,241"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w1g3">
            <Coords points="156,215 160,215 154,240 149,240"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w1g4">
            <Coords points="160,218 179,219 170,249 151,248"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w1g5">
            <Coords points="180,217 203,215 195,241 172,241"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w1g6">
            <Coords points="204,211 219,210 211,241 195,241"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w1g7">
            <Coords points="216,221 234,221 228,242 211,241"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w1g8">
            <Coords points="234,221 247,220 243,242 228,242"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w1g9">
            <Coords points="248,217 253,217 248,242 243,242"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>neighbour</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l2w2">
          <Coords points="276,205 300,208 308,219 318,220 309,246 263,246"/>
          <Glyph id="r2l2w2g1">
            <Coords points="278,209 291,210 283,243 267,243"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w2g2">
            <Coords points="289,221 313,223 306,243 283,243"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>be</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l2w3">
          <Coords points="320,222 337,222 351,211 363,208 379,207 387,214 397,217 388,248 369,248 340,246 328,255 308,254"/>
          <Glyph id="r2l2w3g1">
            <Coords points="321,225 333,225 326,252 313,251"/>
            <TextEquiv>
              <Unicode>p</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w3g2">
            <Coords points="333,225 348,225 343,244 328,244"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w3g3">
            <Coords points="353,213 369,213 359,244 343,244"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w3g4">
            <Coords points="369,211 374,210 365,245 359,244"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w3g5">
            <Coords points="372,218 377,218 370,245 365,245"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w3g6">
            <Coords points="376,222 393,221 386,245 370,245"/>
            <TextEquiv>
              <Unicode>c</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>public</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l2w4">
          <Coords points="404,219 430,221 450,220 459,221 467,225 489,223 480,248 470,249 462,247 451,249 424,250 395,249"/>
          <Glyph id="r2l2w4g1">
            <Coords points="406,223 423,224 419,247 399,246"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w4g2">
            <Coords points="423,224 446,224 440,245 419,246"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w4g3">
            <Coords points="447,223 455,224 449,246 440,246"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w4g4">
            <Coords points="454,225 485,226 477,246 449,245"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>were</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l2w5">
          <Coords points="498,219 506,219 516,216 550,214 563,203 582,203 586,219 594,219 585,259 557,260 551,249 540,257 513,257 507,248 489,248"/>
          <Glyph id="r2l2w5g1">
            <Coords points="500,221 523,221 515,246 492,245"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w5g2">
            <Coords points="524,218 529,218 520,245 515,245"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w5g3">
            <Coords points="526,225 543,223 536,253 517,254"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w5g4">
            <Coords points="545,217 568,217 560,246 539,245"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w5g5">
            <Coords points="571,206 576,206 564,246 559,246"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w5g6">
            <Coords points="572,223 590,223 583,256 561,257"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>highly</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l2w6">
          <Coords points="602,206 632,209 639,216 649,216 663,210 689,207 679,246 592,248"/>
          <Glyph id="r2l2w6g1">
            <Coords points="605,209 626,211 616,244 596,244"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w6g2">
            <Coords points="624,219 646,219 639,243 616,244"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w6g3">
            <Coords points="645,223 664,224 657,244 639,243"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w6g4">
            <Coords points="668,213 681,211 673,243 657,244"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>that</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l2w7">
          <Coords points="688,220 715,219 727,198 757,198 743,247 680,246"/>
          <Glyph id="r2l2w7g1">
            <Coords points="691,223 709,222 703,244 684,243"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w7g2">
            <Coords points="709,222 724,221 719,243 703,244"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w7g3">
            <Coords points="729,201 754,201 741,243 719,243"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>and</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l2w8">
          <Coords points="758,205 786,207 791,223 801,216 810,217 819,221 828,221 837,219 845,219 856,214 866,213 875,215 884,212 892,212 884,248 875,247 866,245 854,255 826,253 820,246 793,246 784,243 774,246 747,247"/>
          <Glyph id="r2l2w8g1">
            <Coords points="759,208 780,210 770,243 751,244"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w8g2">
            <Coords points="778,217 801,219 794,243 770,243"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w8g3">
            <Coords points="800,223 809,224 804,243 794,243"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w8g4">
            <Coords points="809,225 831,224 825,243 804,243"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w8g5">
            <Coords points="831,224 844,224 839,243 825,243"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w8g6">
            <Coords points="844,222 863,221 854,252 836,251"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w8g7">
            <Coords points="864,217 889,215 882,244 856,244"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>through</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l2w9">
          <Coords points="896,208 931,209 921,248 887,248"/>
          <Glyph id="r2l2w9g1">
            <Coords points="899,211 906,212 897,245 891,245"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w9g2">
            <Coords points="906,211 925,212 915,245 897,245"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>it</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>neighbour be public were highly that and through it</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r2l3">
        <Coords points="119,281 136,280 148,273 168,272 182,262 189,261 193,279 213,278 239,281 257,264 267,264 269,281 287,284 334,284 350,270 359,269 364,276 373,276 381,282 410,281 438,283 457,279 466,280 476,283 512,282 522,281 540,261 566,260 575,264 589,277 599,272 609,273 617,281 629,276 655,277 680,267 687,267 691,282 707,263 718,262 727,265 753,266 765,263 774,264 776,281 806,284 817,279 825,280 837,274 848,274 854,282 861,285 891,281 909,282 918,279 931,270 943,265 953,265 937,306 919,307 693,304 681,312 671,311 664,302 655,302 645,304 634,309 625,308 618,302 439,304 411,306 251,303 239,310 230,311 221,309 214,303 204,302 192,311 183,311 175,302 129,301 116,308 107,308"/>
        <Baseline points="115,298 311,301 428,302 624,299 820,303 938,302"/>
        <Word id="r2l3w1">
          <Coords points="119,279 137,278 161,262 189,259 174,304 137,304 124,311 105,310"/>
          <Glyph id="r2l3w1g1">
            <Coords points="121,281 132,281 121,307 109,307"/>
            <TextEquiv>
              <Unicode>p</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w1g2">
            <Coords points="132,281 150,281 143,301 125,300"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w1g3">
            <Coords points="153,273 158,273 148,301 143,301"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w1g4">
            <Coords points="162,265 185,262 171,301 148,301"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>paid</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l3w2">
          <Coords points="190,277 219,275 235,278 251,261 271,262 272,279 280,280 271,306 253,305 241,312 224,313 218,305 208,305 196,314 179,314"/>
          <Glyph id="r2l3w2g1">
            <Coords points="193,280 204,280 193,310 183,310"/>
            <TextEquiv>
              <Unicode>p</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w2g2">
            <Coords points="204,279 225,279 218,302 196,302"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w2g3">
            <Coords points="225,280 239,282 233,303 218,302"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w2g4">
            <Coords points="239,282 251,282 241,309 230,310"/>
            <TextEquiv>
              <Unicode>p</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w2g5">
            <Coords points="259,265 264,265 248,302 244,302"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w2g6">
            <Coords points="257,281 276,283 269,303 248,302"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>people</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l3w3">
          <Coords points="282,282 329,281 343,269 370,266 375,276 386,273 397,272 404,278 421,280 429,283 422,305 412,308 374,308 366,306 356,308 273,306"/>
          <Glyph id="r2l3w3g1">
            <Coords points="285,285 305,285 296,303 277,303"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w3g2">
            <Coords points="305,284 326,284 319,304 296,303"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w3g3">
            <Coords points="326,285 346,283 338,304 319,304"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w3g4">
            <Coords points="352,271 369,269 357,305 338,304"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w3g5">
            <Coords points="366,277 390,276 379,305 357,305"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w3g6">
            <Coords points="388,283 410,283 403,304 379,305"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w3g7">
            <Coords points="411,282 416,283 409,305 403,305"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>weather</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l3w4">
          <Coords points="434,281 443,281 454,276 462,277 470,280 461,304 451,307 424,307"/>
          <Glyph id="r2l3w4g1">
            <Coords points="436,284 452,284 445,303 429,304"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w4g2">
            <Coords points="454,280 458,280 450,304 445,303"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>or</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l3w5">
          <Coords points="476,282 521,279 538,259 547,258 547,279 562,258 572,257 556,306 547,306 539,303 529,305 466,306"/>
          <Glyph id="r2l3w5g1">
            <Coords points="479,284 501,283 493,303 471,303"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w5g2">
            <Coords points="501,284 515,283 509,303 493,303"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w5g3">
            <Coords points="515,283 532,281 524,302 509,303"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w5g4">
            <Coords points="540,262 546,261 530,302 524,302"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w5g5">
            <Coords points="546,262 567,261 554,302 530,302"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>would</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l3w6">
          <Coords points="570,269 588,269 594,275 583,305 558,305"/>
          <Glyph id="r2l3w6g1">
            <Coords points="573,272 580,272 568,301 562,302"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w6g2">
            <Coords points="578,278 590,278 581,301 568,301"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>is</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l3w7">
          <Coords points="600,270 630,271 637,274 654,275 662,282 679,265 687,265 689,280 699,280 687,314 658,312 653,302 641,311 613,310 607,304 588,305"/>
          <Glyph id="r2l3w7g1">
            <Coords points="602,273 627,274 616,301 592,302"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w7g2">
            <Coords points="626,276 631,277 621,301 616,301"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w7g3">
            <Coords points="629,279 648,281 639,308 618,307"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w7g4">
            <Coords points="649,278 673,277 663,301 641,302"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w7g5">
            <Coords points="678,268 683,268 668,301 663,301"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w7g6">
            <Coords points="677,283 695,283 685,311 665,310"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>highly</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l3w8">
          <Coords points="706,261 728,259 735,262 744,263 756,260 776,261 779,279 788,280 779,308 691,306"/>
          <Glyph id="r2l3w8g1">
            <Coords points="709,264 717,263 702,303 695,303"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w8g2">
            <Coords points="714,273 720,273 708,303 702,303"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w8g3">
            <Coords points="722,266 739,266 727,304 708,303"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w8g4">
            <Coords points="738,267 760,267 747,304 727,304"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w8g5">
            <Coords points="762,264 769,264 753,304 747,304"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w8g6">
            <Coords points="762,281 784,283 777,305 753,304"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>little</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l3w9">
          <Coords points="792,282 802,282 814,277 822,278 833,272 864,271 868,280 887,279 897,281 887,306 876,309 801,307 782,308"/>
          <Glyph id="r2l3w9g1">
            <Coords points="794,285 815,286 808,305 786,305"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w9g2">
            <Coords points="818,280 821,280 812,305 808,305"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w9g3">
            <Coords points="819,286 834,287 828,306 812,305"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w9g4">
            <Coords points="839,275 858,274 844,305 828,306"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w9g5">
            <Coords points="852,286 874,286 867,306 844,305"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w9g6">
            <Coords points="875,283 882,283 873,306 867,306"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>winter</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l3w10">
          <Coords points="904,277 912,277 922,274 935,263 956,263 938,309 920,310 892,309"/>
          <Glyph id="r2l3w10g1">
            <Coords points="906,280 926,280 918,306 896,305"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w10g2">
            <Coords points="927,278 932,277 923,306 918,306"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w10g3">
            <Coords points="935,271 943,270 929,306 923,306"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w10g4">
            <Coords points="944,266 952,266 936,306 929,306"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>mill</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>paid people weather or would is highly little winter mill</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r2l4">
        <Coords points="122,327 132,327 138,334 146,334 154,342 191,343 204,330 215,331 223,339 235,330 243,330 250,337 261,334 272,333 278,339 295,338 304,343 315,341 326,334 334,333 342,334 360,341 388,340 400,328 411,326 422,326 425,341 453,342 473,339 481,341 510,340 524,327 532,325 541,325 546,339 556,339 566,338 579,323 607,327 617,328 627,326 635,327 639,342 686,344 700,330 711,329 715,343 726,336 735,336 742,342 756,332 765,331 773,334 781,335 789,342 804,324 815,324 818,343 826,343 840,327 851,327 858,337 867,337 873,345 903,342 911,343 928,343 949,339 967,339 960,364 895,364 820,366 808,375 798,375 792,365 782,366 772,371 762,373 752,372 745,365 727,365 716,368 704,374 695,374 689,364 670,365 651,363 633,364 558,362 493,363 465,361 371,364 353,365 342,372 324,371 316,365 287,366 269,365 110,365"/>
        <Baseline points="114,361 194,362 316,362 517,358 718,362 879,362 959,360"/>
        <Word id="r2l4w1">
          <Coords points="121,325 146,324 150,341 162,333 172,334 179,340 187,340 179,367 152,368 144,365 135,367 108,367"/>
          <Glyph id="r2l4w1g1">
            <Coords points="124,328 141,328 132,363 112,364"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w1g2">
            <Coords points="139,335 163,337 155,365 132,363"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w1g3">
            <Coords points="161,343 183,343 176,364 155,365"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>the</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l4w2">
          <Coords points="196,325 205,326 215,331 223,339 235,328 243,328 252,331 281,330 268,367 222,367 213,365 204,366 194,368 184,367"/>
          <Glyph id="r2l4w2g1">
            <Coords points="198,328 239,331 228,364 188,364"/>
            <TextEquiv>
              <Unicode>N</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w2g2">
            <Coords points="234,346 252,346 246,365 228,364"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w2g3">
            <Coords points="256,334 274,333 263,365 246,365"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>Not</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l4w3">
          <Coords points="280,336 289,336 298,341 309,341 300,369 269,368"/>
          <Glyph id="r2l4w3g1">
            <Coords points="282,339 286,339 279,364 273,364"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w3g2">
            <Coords points="285,344 304,344 298,366 278,365"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>in</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l4w4">
          <Coords points="315,338 326,332 342,330 350,334 361,334 377,340 390,322 421,324 406,365 378,366 370,364 359,367 348,374 321,374 314,367 305,368"/>
          <Glyph id="r2l4w4g1">
            <Coords points="317,340 328,339 321,364 309,364"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w4g2">
            <Coords points="330,334 334,334 326,364 321,364"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w4g3">
            <Coords points="333,337 350,337 342,371 324,370"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w4g4">
            <Coords points="349,342 366,342 359,364 344,364"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w4g5">
            <Coords points="366,341 389,341 382,363 359,364"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w4g6">
            <Coords points="392,326 416,327 404,362 382,363"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>signed</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l4w5">
          <Coords points="422,339 439,339 479,337 488,339 508,338 523,323 550,322 538,365 490,365 470,364 413,365"/>
          <Glyph id="r2l4w5g1">
            <Coords points="423,342 441,343 436,362 417,362"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w5g2">
            <Coords points="441,343 458,342 452,361 436,362"/>
            <TextEquiv>
              <Unicode>c</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w5g3">
            <Coords points="459,341 475,340 467,361 452,361"/>
            <TextEquiv>
              <Unicode>c</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w5g4">
            <Coords points="475,342 492,342 485,361 467,361"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w5g5">
            <Coords points="492,342 508,341 501,362 485,362"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w5g6">
            <Coords points="508,341 523,340 517,361 501,362"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w5g7">
            <Coords points="528,326 542,326 533,362 517,361"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>account</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l4w6">
          <Coords points="552,336 562,336 576,321 591,322 600,325 590,363 580,365 544,365"/>
          <Glyph id="r2l4w6g1">
            <Coords points="555,340 573,339 566,361 548,361"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w6g2">
            <Coords points="577,324 589,325 580,362 566,361"/>
            <TextEquiv>
              <Unicode>f</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>of</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l4w7">
          <Coords points="602,325 613,325 623,323 639,325 644,339 653,343 663,341 672,341 684,328 713,327 718,341 725,341 714,377 688,376 681,368 653,366 645,364 636,367 591,366"/>
          <Glyph id="r2l4w7g1">
            <Coords points="605,328 628,330 617,363 594,363"/>
            <TextEquiv>
              <Unicode>A</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w7g2">
            <Coords points="629,327 633,328 623,362 618,362"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w7g3">
            <Coords points="629,341 638,342 633,364 623,363"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w7g4">
            <Coords points="638,343 667,344 660,363 633,363"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w7g5">
            <Coords points="667,344 685,345 678,365 659,364"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w7g6">
            <Coords points="688,331 711,330 699,363 679,364"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w7g7">
            <Coords points="706,344 721,344 712,374 695,373"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>Already</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l4w8">
          <Coords points="730,334 739,334 750,330 769,329 775,332 784,332 796,321 817,321 820,340 827,341 818,377 790,378 784,368 774,376 745,375 738,368 721,367"/>
          <Glyph id="r2l4w8g1">
            <Coords points="732,337 755,335 746,364 725,364"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w8g2">
            <Coords points="756,333 761,332 751,364 746,364"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w8g3">
            <Coords points="759,338 778,339 769,372 748,371"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w8g4">
            <Coords points="778,336 802,335 793,365 770,365"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w8g5">
            <Coords points="805,324 811,324 798,364 793,365"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w8g6">
            <Coords points="805,343 824,344 815,374 795,374"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>highly</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l4w9">
          <Coords points="835,324 865,325 867,344 877,336 886,336 894,340 904,340 895,366 867,367 859,365 849,367 823,368"/>
          <Glyph id="r2l4w9g1">
            <Coords points="837,327 859,328 846,364 827,365"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w9g2">
            <Coords points="855,337 876,339 868,364 846,364"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w9g3">
            <Coords points="875,344 900,343 892,363 868,364"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>the</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l4w10">
          <Coords points="910,341 928,341 939,338 969,336 960,366 901,366"/>
          <Glyph id="r2l4w10g1">
            <Coords points="912,344 927,344 922,363 905,363"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w10g2">
            <Coords points="927,344 942,342 936,363 922,363"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w10g3">
            <Coords points="943,341 966,340 958,363 936,363"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>one</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>the Not in signed account of Already highly the one</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r2l5">
        <Coords points="117,402 144,404 156,399 166,399 173,404 184,397 214,396 220,403 236,383 244,383 247,401 259,394 270,393 277,400 288,391 297,391 304,400 350,402 360,401 375,391 385,390 390,400 428,396 436,400 445,400 468,385 479,381 489,380 504,396 515,389 524,387 545,388 551,398 558,403 597,402 615,403 642,401 652,402 665,395 682,395 693,388 703,388 716,384 726,385 727,404 736,404 759,397 769,398 784,407 803,404 813,404 828,393 840,387 848,386 849,404 879,404 903,385 911,385 917,397 925,405 937,399 947,399 953,404 945,426 869,428 785,426 764,432 754,432 747,426 729,426 715,437 705,437 700,426 662,426 650,432 640,433 631,433 616,424 587,423 446,423 433,430 416,428 409,422 371,422 267,423 249,424 236,432 227,432 221,424 211,424 190,431 181,431 173,424 108,425"/>
        <Baseline points="112,421 191,421 270,420 429,419 587,420 666,422 826,424 944,423"/>
        <Word id="r2l5w1">
          <Coords points="116,399 153,402 143,427 105,427"/>
          <Glyph id="r2l5w1g1">
            <Coords points="117,403 131,404 125,424 110,424"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w1g2">
            <Coords points="131,404 149,405 142,424 125,424"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>no</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l5w2">
          <Coords points="160,397 169,397 178,394 215,394 229,382 244,380 246,399 256,399 243,435 216,434 210,426 199,433 172,433 165,426 147,427"/>
          <Glyph id="r2l5w2g1">
            <Coords points="162,400 183,399 173,423 151,424"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w2g2">
            <Coords points="183,397 188,398 178,423 173,423"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w2g3">
            <Coords points="187,403 206,402 194,430 176,430"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w2g4">
            <Coords points="208,398 231,395 220,423 197,424"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w2g5">
            <Coords points="235,384 239,384 225,423 220,423"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w2g6">
            <Coords points="232,402 251,402 241,432 222,431"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>highly</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l5w3">
          <Coords points="264,391 283,388 300,389 308,398 298,426 250,427"/>
          <Glyph id="r2l5w3g1">
            <Coords points="266,394 289,393 278,422 255,423"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w3g2">
            <Coords points="289,392 293,392 283,423 278,422"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w3g3">
            <Coords points="291,401 303,401 296,423 283,423"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>his</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l5w4">
          <Coords points="316,398 344,398 352,398 361,401 377,388 387,388 396,388 400,400 410,396 420,395 429,397 419,422 409,424 400,425 390,422 380,424 361,424 353,423 343,425 306,426"/>
          <Glyph id="r2l5w4g1">
            <Coords points="318,401 336,402 329,422 310,422"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w4g2">
            <Coords points="336,402 350,403 344,422 329,422"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w4g3">
            <Coords points="350,401 372,402 363,421 344,422"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w4g4">
            <Coords points="376,391 391,391 377,421 363,421"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w4g5">
            <Coords points="387,401 409,401 402,422 377,421"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w4g6">
            <Coords points="410,399 416,398 407,422 402,422"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>number</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l5w5">
          <Coords points="433,398 451,397 465,383 476,379 486,378 497,378 510,394 499,425 451,425 438,433 419,432"/>
          <Glyph id="r2l5w5g1">
            <Coords points="435,401 446,400 435,429 423,429"/>
            <TextEquiv>
              <Unicode>p</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w5g2">
            <Coords points="446,400 461,400 454,422 438,421"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w5g3">
            <Coords points="466,386 483,385 470,422 454,422"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w5g4">
            <Coords points="484,381 491,381 476,421 470,422"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w5g5">
            <Coords points="488,389 494,389 481,421 476,421"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w5g6">
            <Coords points="492,396 506,397 496,422 481,421"/>
            <TextEquiv>
              <Unicode>c</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>public</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l5w6">
          <Coords points="518,384 538,385 547,389 553,399 627,400 618,427 579,425 551,425 542,423 532,425 504,426"/>
          <Glyph id="r2l5w6g1">
            <Coords points="520,388 534,388 522,422 509,422"/>
            <TextEquiv>
              <Unicode>f</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w6g2">
            <Coords points="531,397 542,398 533,422 522,422"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w6g3">
            <Coords points="541,402 562,404 554,423 533,422"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w6g4">
            <Coords points="563,402 582,402 574,422 554,423"/>
            <TextEquiv>
              <Unicode>z</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w6g5">
            <Coords points="582,402 606,402 596,423 574,422"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w6g6">
            <Coords points="605,404 623,404 616,424 596,423"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>frozen</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l5w7">
          <Coords points="629,400 649,399 662,392 680,392 690,385 701,385 713,381 724,383 726,402 734,402 721,439 692,439 687,428 658,428 645,436 617,435"/>
          <Glyph id="r2l5w7g1">
            <Coords points="631,403 649,402 637,432 621,432"/>
            <TextEquiv>
              <Unicode>q</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w7g2">
            <Coords points="648,403 667,403 658,425 641,424"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w7g3">
            <Coords points="670,396 674,396 663,425 658,425"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w7g4">
            <Coords points="672,400 690,400 681,425 663,425"/>
            <TextEquiv>
              <Unicode>c</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w7g5">
            <Coords points="692,389 714,390 700,425 681,425"/>
            <TextEquiv>
              <Unicode>k</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w7g6">
            <Coords points="715,385 721,386 706,425 700,425"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w7g7">
            <Coords points="714,404 730,405 719,436 701,436"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>quickly</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l5w8">
          <Coords points="741,398 752,394 772,396 779,401 787,401 803,404 819,386 847,384 829,430 803,429 795,426 785,429 774,434 764,434 746,433 740,428 731,428"/>
          <Glyph id="r2l5w8g1">
            <Coords points="743,401 757,402 748,425 735,425"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w8g2">
            <Coords points="759,397 764,398 753,426 748,425"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w8g3">
            <Coords points="762,403 781,404 769,431 750,431"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w8g4">
            <Coords points="780,408 793,407 785,426 771,426"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w8g5">
            <Coords points="793,405 815,405 806,426 785,426"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w8g6">
            <Coords points="821,389 843,387 827,427 806,426"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>signed</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l5w9">
          <Coords points="842,402 870,401 886,383 910,383 896,429 868,430 833,429"/>
          <Glyph id="r2l5w9g1">
            <Coords points="844,405 864,405 856,426 837,426"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w9g2">
            <Coords points="864,405 882,405 872,427 856,426"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w9g3">
            <Coords points="888,386 906,386 893,426 872,427"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>and</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l5w10">
          <Coords points="910,394 949,397 955,402 945,428 899,429"/>
          <Glyph id="r2l5w10g1">
            <Coords points="912,397 937,399 926,426 903,426"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w10g2">
            <Coords points="936,400 941,400 931,426 926,426"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w10g3">
            <Coords points="939,405 952,404 943,425 931,426"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>his</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>no highly his number public frozen quickly signed and his</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r2l6">
        <Coords points="119,441 130,440 135,457 144,457 153,452 182,453 191,455 210,453 220,453 228,457 254,459 278,449 288,448 295,454 304,454 311,460 340,457 358,458 369,453 379,452 387,457 424,459 440,443 448,443 466,444 472,458 491,458 498,462 527,462 537,460 554,460 564,462 575,457 593,456 601,459 611,460 621,458 633,452 641,452 651,444 661,445 667,459 686,460 699,440 720,442 725,458 733,460 760,460 780,458 792,446 801,445 807,458 853,456 900,456 915,443 934,444 937,458 946,458 940,479 928,488 918,488 913,479 900,488 882,489 875,480 847,480 819,481 806,491 797,490 791,480 753,481 732,488 723,488 716,482 678,482 666,491 657,492 650,482 613,483 602,491 593,490 585,482 575,483 563,491 554,491 548,483 539,482 408,482 230,479 220,481 210,486 201,486 192,480 181,486 143,487 137,480 109,480"/>
        <Baseline points="112,477 231,476 506,480 664,479 743,478 940,476"/>
        <Word id="r2l6w1">
          <Coords points="118,439 150,437 154,449 172,448 193,451 202,449 232,451 239,455 248,456 240,482 230,481 218,487 142,490 132,489 125,482 107,482"/>
          <Glyph id="r2l6w1g1">
            <Coords points="120,442 140,440 127,479 110,479"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w1g2">
            <Coords points="133,457 151,457 145,479 127,479"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w1g3">
            <Coords points="152,453 170,452 160,486 143,486"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w1g4">
            <Coords points="169,454 189,454 178,486 160,486"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w1g5">
            <Coords points="189,456 205,457 198,479 180,478"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w1g6">
            <Coords points="206,453 222,454 213,485 197,485"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w1g7">
            <Coords points="221,458 244,459 238,479 214,479"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>baggage</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l6w2">
          <Coords points="249,456 257,457 280,446 305,447 313,452 323,452 313,482 241,482"/>
          <Glyph id="r2l6w2g1">
            <Coords points="251,460 272,460 265,479 245,479"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w2g2">
            <Coords points="273,455 278,455 269,479 265,479"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w2g3">
            <Coords points="280,449 298,449 287,479 269,479"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w2g4">
            <Coords points="296,455 319,455 310,480 287,479"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>with</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l6w3">
          <Coords points="328,455 353,455 346,483 319,482"/>
          <Glyph id="r2l6w3g1">
            <Coords points="330,458 350,458 344,480 323,479"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>a</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l6w4">
          <Coords points="356,454 367,450 378,450 386,455 396,449 405,450 413,456 424,456 415,484 386,484 377,481 367,484 349,483"/>
          <Glyph id="r2l6w4g1">
            <Coords points="359,457 374,456 366,480 353,480"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w4g2">
            <Coords points="375,453 397,453 389,480 366,480"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w4g3">
            <Coords points="396,458 419,459 413,481 389,480"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>she</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l6w5">
          <Coords points="433,439 459,441 468,444 474,455 484,455 492,458 483,482 473,484 464,485 456,482 446,484 418,484"/>
          <Glyph id="r2l6w5g1">
            <Coords points="436,442 451,443 440,481 423,481"/>
            <TextEquiv>
              <Unicode>F</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w5g2">
            <Coords points="445,460 473,462 466,482 440,481"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w5g3">
            <Coords points="474,458 480,458 471,481 466,482"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>For</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l6w6">
          <Coords points="497,459 515,460 534,459 540,460 549,458 558,458 550,485 541,484 534,482 524,485 489,484"/>
          <Glyph id="r2l6w6g1">
            <Coords points="499,463 518,463 511,482 493,481"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w6g2">
            <Coords points="518,463 531,463 525,482 511,482"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w6g3">
            <Coords points="532,462 554,461 548,482 525,482"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>one</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l6w7">
          <Coords points="560,459 572,455 591,453 599,457 609,455 620,455 632,450 642,442 671,443 677,458 686,458 674,493 646,494 639,485 620,486 607,493 590,492 581,485 569,494 550,493"/>
          <Glyph id="r2l6w7g1">
            <Coords points="563,462 575,462 565,490 554,490"/>
            <TextEquiv>
              <Unicode>p</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w7g2">
            <Coords points="576,458 585,457 576,482 567,482"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w7g3">
            <Coords points="584,461 603,460 597,482 576,482"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w7g4">
            <Coords points="603,460 612,460 604,490 595,489"/>
            <TextEquiv>
              <Unicode>p</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w7g5">
            <Coords points="613,459 633,458 627,482 606,482"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w7g6">
            <Coords points="635,453 643,452 635,482 627,482"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w7g7">
            <Coords points="645,445 667,446 656,482 635,482"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w7g8">
            <Coords points="663,460 682,461 672,490 653,491"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>property</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l6w8">
          <Coords points="697,438 717,439 723,456 731,459 759,458 770,456 784,445 812,442 818,455 828,455 814,494 787,492 780,483 760,483 748,490 729,490 723,481 712,484 683,484"/>
          <Glyph id="r2l6w8g1">
            <Coords points="698,441 709,442 698,481 687,481"/>
            <TextEquiv>
              <Unicode>P</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w8g2">
            <Coords points="705,458 721,459 713,481 698,481"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w8g3">
            <Coords points="719,462 739,462 734,480 713,481"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w8g4">
            <Coords points="739,462 749,461 741,487 731,487"/>
            <TextEquiv>
              <Unicode>p</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w8g5">
            <Coords points="749,461 775,461 766,480 744,480"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w8g6">
            <Coords points="775,459 784,459 776,480 766,480"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w8g7">
            <Coords points="787,447 808,445 798,479 776,480"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w8g8">
            <Coords points="804,459 823,459 813,490 795,489"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>Property</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l6w9">
          <Coords points="829,455 848,454 871,454 861,482 820,483"/>
          <Glyph id="r2l6w9g1">
            <Coords points="830,458 847,457 842,479 825,480"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w9g2">
            <Coords points="847,457 867,457 859,479 842,479"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>no</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l6w10">
          <Coords points="874,453 901,453 916,440 935,442 939,456 949,456 938,490 882,491 874,482 864,482"/>
          <Glyph id="r2l6w10g1">
            <Coords points="876,457 894,457 888,478 868,479"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w10g2">
            <Coords points="894,457 905,457 896,487 886,487"/>
            <TextEquiv>
              <Unicode>p</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w10g3">
            <Coords points="905,457 916,458 906,488 896,488"/>
            <TextEquiv>
              <Unicode>p</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w10g4">
            <Coords points="922,444 927,444 915,478 910,478"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w10g5">
            <Coords points="921,458 939,459 931,487 911,488"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w10g6">
            <Coords points="939,459 945,459 939,478 934,478"/>
            <TextEquiv>
              <Unicode>.</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>apply.</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>baggage with a she For one property Property no apply.</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r2l7">
        <Coords points="121,503 150,505 153,519 168,507 186,505 191,516 212,516 220,518 248,520 259,514 268,511 278,512 286,523 350,519 361,517 372,513 380,513 387,521 398,521 409,517 426,518 437,517 447,517 453,523 461,523 473,517 485,515 493,514 499,522 509,520 520,517 529,517 548,512 559,512 565,520 574,520 586,512 598,510 607,511 611,522 620,521 633,516 651,514 658,517 688,514 696,517 724,518 735,510 745,510 760,502 768,503 773,511 794,509 799,519 808,519 819,512 830,511 837,517 847,509 856,509 866,511 876,512 887,502 896,501 908,502 913,517 921,518 913,543 901,549 892,549 885,541 866,541 854,548 845,548 838,541 801,542 736,540 717,541 704,550 696,550 677,549 670,541 605,542 594,546 584,547 575,547 558,542 539,543 455,543 371,545 286,543 203,543 110,541"/>
        <Baseline points="113,538 313,541 433,541 592,539 672,538 792,537 912,538"/>
        <Word id="r2l7w1">
          <Coords points="119,501 149,502 151,519 166,505 185,503 191,505 199,513 209,513 217,518 225,515 234,516 226,545 217,545 208,543 198,545 153,544 145,542 135,543 107,543"/>
          <Glyph id="r2l7w1g1">
            <Coords points="122,504 144,505 131,540 111,540"/>
            <TextEquiv>
              <Unicode>B</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w1g2">
            <Coords points="138,520 160,520 154,541 131,540"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w1g3">
            <Coords points="165,508 181,506 168,541 154,541"/>
            <TextEquiv>
              <Unicode>f</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w1g4">
            <Coords points="176,520 193,520 187,541 168,541"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w1g5">
            <Coords points="194,517 204,517 195,542 187,541"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w1g6">
            <Coords points="203,519 230,519 224,542 195,542"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>Before</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l7w2">
          <Coords points="236,517 246,518 258,511 267,509 287,510 294,518 302,519 311,521 322,519 348,517 340,546 312,546 303,544 293,545 228,545"/>
          <Glyph id="r2l7w2g1">
            <Coords points="238,520 259,522 252,543 232,542"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w2g2">
            <Coords points="261,515 265,516 257,543 252,543"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w2g3">
            <Coords points="266,512 286,513 275,542 257,543"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w2g4">
            <Coords points="282,523 299,524 292,542 275,542"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w2g5">
            <Coords points="300,521 321,522 313,543 292,542"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w2g6">
            <Coords points="321,521 333,521 325,543 313,543"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w2g7">
            <Coords points="333,521 344,520 338,543 325,543"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>witness</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l7w3">
          <Coords points="350,515 360,515 371,510 398,510 407,514 416,515 423,518 434,514 460,514 450,545 423,546 415,544 405,546 378,547 341,546"/>
          <Glyph id="r2l7w3g1">
            <Coords points="352,518 370,518 362,544 346,543"/>
            <TextEquiv>
              <Unicode>c</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w3g2">
            <Coords points="372,514 391,514 383,543 362,544"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w3g3">
            <Coords points="390,522 405,522 398,543 383,543"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w3g4">
            <Coords points="407,518 414,519 406,543 398,543"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w3g5">
            <Coords points="415,518 434,520 427,543 406,543"/>
            <TextEquiv>
              <Unicode>c</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w3g6">
            <Coords points="435,517 456,517 448,543 427,543"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>church</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l7w4">
          <Coords points="459,519 469,519 482,513 510,509 520,513 530,513 537,515 549,509 577,510 567,544 538,546 530,544 519,546 451,545"/>
          <Glyph id="r2l7w4g1">
            <Coords points="461,522 481,522 472,543 455,543"/>
            <TextEquiv>
              <Unicode>c</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w4g2">
            <Coords points="483,516 503,513 495,543 472,543"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w4g3">
            <Coords points="501,522 516,521 509,542 495,543"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w4g4">
            <Coords points="517,518 527,518 519,542 509,542"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w4g5">
            <Coords points="527,516 548,516 541,543 519,542"/>
            <TextEquiv>
              <Unicode>c</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w4g6">
            <Coords points="549,512 573,513 565,541 541,543"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>church</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l7w5">
          <Coords points="580,521 594,508 613,509 618,519 631,513 650,512 657,515 687,512 695,514 705,515 694,552 665,551 658,544 611,543 600,548 590,549 581,549 572,546"/>
          <Glyph id="r2l7w5g1">
            <Coords points="594,511 608,511 595,546 582,546"/>
            <TextEquiv>
              <Unicode>j</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w5g2">
            <Coords points="604,523 618,522 613,541 597,541"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w5g3">
            <Coords points="618,522 634,521 628,540 613,541"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w5g4">
            <Coords points="637,515 646,515 637,541 628,540"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w5g5">
            <Coords points="644,521 663,520 656,541 637,541"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w5g6">
            <Coords points="663,517 685,515 676,540 656,541"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w5g7">
            <Coords points="684,518 701,518 692,548 674,548"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>journey</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l7w6">
          <Coords points="705,515 723,516 745,498 772,501 758,543 723,543 711,552 694,553"/>
          <Glyph id="r2l7w6g1">
            <Coords points="707,519 719,519 710,549 698,549"/>
            <TextEquiv>
              <Unicode>p</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w6g2">
            <Coords points="719,519 735,519 730,539 713,540"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w6g3">
            <Coords points="738,511 743,511 734,539 730,539"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w6g4">
            <Coords points="747,501 769,504 755,540 734,539"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>paid</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l7w7">
          <Coords points="772,508 801,507 805,517 814,517 806,544 761,543"/>
          <Glyph id="r2l7w7g1">
            <Coords points="774,511 796,510 784,540 765,540"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w7g2">
            <Coords points="792,520 809,520 804,541 784,540"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>to</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l7w8">
          <Coords points="821,510 841,507 858,506 868,509 877,510 889,498 909,500 915,515 922,516 910,551 883,552 876,544 864,551 836,550 829,543 811,543"/>
          <Glyph id="r2l7w8g1">
            <Coords points="824,513 844,511 837,540 815,540"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w8g2">
            <Coords points="845,510 849,509 841,540 837,540"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w8g3">
            <Coords points="848,514 868,515 856,548 839,547"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w8g4">
            <Coords points="868,512 891,514 883,540 859,540"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w8g5">
            <Coords points="893,502 899,502 888,540 883,540"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w8g6">
            <Coords points="895,520 913,521 904,548 886,549"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w8g7">
            <Coords points="915,518 919,519 911,542 906,542"/>
            <TextEquiv>
              <Unicode>;</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>highly;</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>Before witness church church journey paid to highly;</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r2l8">
        <Coords points="120,568 139,566 145,579 155,580 182,578 195,563 216,563 221,578 229,580 247,578 257,579 266,582 286,581 303,582 322,582 346,570 354,570 358,582 368,582 379,579 389,579 409,574 417,574 428,563 438,564 443,583 454,579 463,579 472,579 480,584 500,584 510,583 520,583 527,587 565,586 584,588 601,587 612,582 622,582 630,587 648,585 668,576 689,576 696,585 741,585 735,608 716,610 437,606 268,602 232,602 219,611 210,611 203,603 110,603"/>
        <Baseline points="114,600 276,600 478,604 722,605"/>
        <Word id="r2l8w1">
          <Coords points="119,565 149,563 154,576 163,576 181,575 194,559 225,561 228,578 237,578 227,613 198,614 192,606 108,606"/>
          <Glyph id="r2l8w1g1">
            <Coords points="121,568 142,566 132,602 112,602"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l8w1g2">
            <Coords points="137,580 155,581 149,602 132,602"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l8w1g3">
            <Coords points="155,580 177,579 171,602 149,602"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l8w1g4">
            <Coords points="177,580 194,580 188,602 171,602"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l8w1g5">
            <Coords points="198,563 218,564 205,602 188,602"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l8w1g6">
            <Coords points="213,581 233,581 224,610 203,611"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>twenty</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l8w2">
          <Coords points="239,575 257,577 266,582 276,578 303,580 323,578 336,568 362,567 367,576 387,576 396,579 387,605 377,607 314,605 286,605 267,604 258,602 249,605 231,605"/>
          <Glyph id="r2l8w2g1">
            <Coords points="241,579 250,579 245,602 235,602"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l8w2g2">
            <Coords points="249,583 278,583 270,602 245,602"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l8w2g3">
            <Coords points="278,581 296,583 289,602 270,602"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l8w2g4">
            <Coords points="295,583 317,583 311,602 289,602"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l8w2g5">
            <Coords points="317,581 340,582 333,603 311,602"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l8w2g6">
            <Coords points="344,571 357,571 347,603 333,603"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l8w2g7">
            <Coords points="352,583 375,582 369,603 347,603"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l8w2g8">
            <Coords points="376,579 382,579 374,604 369,603"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>remember</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l8w3">
          <Coords points="403,562 412,561 417,574 429,561 440,562 447,576 466,576 474,580 495,582 486,609 476,609 467,606 456,608 428,609 418,608 409,605 398,608 388,608"/>
          <Glyph id="r2l8w3g1">
            <Coords points="405,565 437,565 427,605 392,604"/>
            <TextEquiv>
              <Unicode>W</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l8w3g2">
            <Coords points="432,583 454,584 448,605 427,605"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l8w3g3">
            <Coords points="456,580 464,580 457,605 448,605"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l8w3g4">
            <Coords points="464,583 490,585 484,606 457,605"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>Were</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l8w4">
          <Coords points="498,580 518,581 534,584 563,584 582,586 610,584 602,610 489,609"/>
          <Glyph id="r2l8w4g1">
            <Coords points="501,583 517,584 509,606 493,606"/>
            <TextEquiv>
              <Unicode>c</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l8w4g2">
            <Coords points="516,586 530,588 525,607 509,606"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l8w4g3">
            <Coords points="531,587 549,587 544,606 525,607"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l8w4g4">
            <Coords points="549,586 572,587 564,607 544,606"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l8w4g5">
            <Coords points="571,588 588,588 581,607 564,607"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l8w4g6">
            <Coords points="588,588 605,587 600,607 581,608"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>common</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l8w5">
          <Coords points="614,579 651,579 660,573 669,573 679,576 690,573 700,573 706,582 732,582 741,585 735,608 725,612 678,612 670,609 660,611 605,611"/>
          <Glyph id="r2l8w5g1">
            <Coords points="617,582 639,582 631,608 609,608"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l8w5g2">
            <Coords points="637,587 656,586 650,607 631,608"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l8w5g3">
            <Coords points="657,582 667,582 660,608 650,608"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l8w5g4">
            <Coords points="668,577 692,576 682,608 660,608"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l8w5g5">
            <Coords points="690,586 706,586 699,608 682,608"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l8w5g6">
            <Coords points="706,586 720,586 715,608 699,607"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l8w5g7">
            <Coords points="720,585 726,585 721,609 715,609"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>harbour</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>twenty remember Were common harbour</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r2l9">
        <Coords points="209,633 220,632 226,642 236,641 247,635 255,633 275,631 283,639 347,644 359,632 369,630 379,630 390,631 397,641 406,641 412,645 441,644 451,643 464,629 472,628 478,642 498,641 509,637 526,637 540,619 551,619 557,630 567,631 573,640 586,624 606,625 611,642 621,638 629,638 638,637 651,627 671,626 676,640 686,633 706,631 716,631 723,639 731,639 744,627 754,624 764,625 770,640 797,641 807,640 826,642 837,639 845,639 863,644 874,638 885,637 893,641 900,642 918,643 929,641 939,640 957,643 950,667 837,663 650,662 613,662 600,670 592,670 584,663 481,665 471,669 461,668 453,665 359,665 341,666 328,674 319,674 313,665 294,666 200,664"/>
        <Baseline points="204,661 282,662 440,662 596,659 753,659 949,663"/>
        <Word id="r2l9w1">
          <Coords points="208,631 239,629 247,631 275,629 283,636 293,637 301,640 319,639 312,668 303,668 293,666 283,668 198,667"/>
          <Glyph id="r2l9w1g1">
            <Coords points="210,634 229,633 218,663 202,664"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w1g2">
            <Coords points="225,642 248,642 242,665 218,663"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w1g3">
            <Coords points="250,634 265,632 257,664 242,665"/>
            <TextEquiv>
              <Unicode>f</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w1g4">
            <Coords points="263,643 282,643 274,665 257,664"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w1g5">
            <Coords points="283,640 291,640 283,665 274,665"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w1g6">
            <Coords points="291,643 315,642 310,665 283,665"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>before</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l9w2">
          <Coords points="327,640 346,642 359,630 368,627 388,629 397,636 405,639 395,667 347,668 334,676 316,676"/>
          <Glyph id="r2l9w2g1">
            <Coords points="329,643 341,644 332,673 320,673"/>
            <TextEquiv>
              <Unicode>p</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w2g2">
            <Coords points="341,644 355,645 349,665 335,665"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w2g3">
            <Coords points="358,633 373,634 365,664 349,665"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w2g4">
            <Coords points="374,631 381,631 371,665 365,664"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w2g5">
            <Coords points="379,638 385,639 376,665 371,665"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w2g6">
            <Coords points="385,641 401,642 392,665 376,665"/>
            <TextEquiv>
              <Unicode>c</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>public</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l9w3">
          <Coords points="409,643 455,641 467,626 475,626 482,639 473,671 454,671 446,667 401,667"/>
          <Glyph id="r2l9w3g1">
            <Coords points="410,645 430,645 425,665 405,664"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w3g2">
            <Coords points="430,645 447,644 441,664 425,664"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w3g3">
            <Coords points="447,644 465,643 458,664 441,665"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w3g4">
            <Coords points="468,629 474,629 465,664 458,664"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w3g5">
            <Coords points="471,643 478,643 471,668 464,668"/>
            <TextEquiv>
              <Unicode>,</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>wool,</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l9w4">
          <Coords points="491,639 501,638 512,634 520,634 527,638 521,664 511,666 483,667"/>
          <Glyph id="r2l9w4g1">
            <Coords points="494,642 509,641 503,663 487,664"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w4g2">
            <Coords points="511,637 515,637 508,663 503,663"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>or</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l9w5">
          <Coords points="536,616 567,617 581,621 609,623 613,640 621,640 610,672 584,672 577,665 524,667"/>
          <Glyph id="r2l9w5g1">
            <Coords points="539,620 558,620 543,663 528,663"/>
            <TextEquiv>
              <Unicode>k</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w5g2">
            <Coords points="553,631 558,631 548,662 543,663"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w5g3">
            <Coords points="555,642 571,642 564,662 548,662"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w5g4">
            <Coords points="576,623 597,625 586,662 564,662"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w5g5">
            <Coords points="597,626 604,626 592,662 586,662"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w5g6">
            <Coords points="599,643 617,643 608,669 590,669"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>kindly</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l9w6">
          <Coords points="626,627 634,627 639,637 652,627 664,624 674,624 680,631 710,628 738,629 728,665 660,665 650,664 642,662 632,662 622,665 612,664"/>
          <Glyph id="r2l9w6g1">
            <Coords points="628,630 667,627 655,661 617,662"/>
            <TextEquiv>
              <Unicode>W</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w6g2">
            <Coords points="664,634 686,633 678,662 655,661"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w6g3">
            <Coords points="686,634 691,633 683,661 678,662"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w6g4">
            <Coords points="690,635 708,634 701,661 683,661"/>
            <TextEquiv>
              <Unicode>c</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w6g5">
            <Coords points="709,632 734,632 726,662 701,661"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>Which</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l9w7">
          <Coords points="748,621 767,623 772,640 782,638 790,639 782,665 772,665 764,663 754,665 736,665"/>
          <Glyph id="r2l9w7g1">
            <Coords points="750,624 765,626 755,662 741,661"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w7g2">
            <Coords points="762,640 786,642 779,662 755,662"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>be</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l9w8">
          <Coords points="794,636 813,638 843,637 851,640 872,641 863,667 853,666 844,664 834,665 785,665"/>
          <Glyph id="r2l9w8g1">
            <Coords points="796,639 816,641 809,663 789,662"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w8g2">
            <Coords points="815,644 831,644 825,663 809,663"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w8g3">
            <Coords points="833,640 841,640 833,662 825,663"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w8g4">
            <Coords points="839,644 867,644 861,664 833,662"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>more</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l9w9">
          <Coords points="880,636 906,634 913,639 942,638 959,641 951,669 869,667"/>
          <Glyph id="r2l9w9g1">
            <Coords points="882,638 903,637 896,664 873,664"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w9g2">
            <Coords points="901,643 919,643 914,665 896,664"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w9g3">
            <Coords points="920,642 932,641 926,665 914,665"/>
            <TextEquiv>
              <Unicode>v</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w9g4">
            <Coords points="932,643 955,644 949,666 926,665"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>have</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>before public wool, or kindly Which be more have</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r2l10">
        <Coords points="118,701 136,700 150,691 159,691 170,680 179,680 188,684 199,681 215,681 222,697 230,701 239,701 248,701 260,694 270,694 278,700 296,702 309,692 320,693 324,704 332,704 343,701 359,690 368,690 375,691 379,705 408,704 421,690 431,690 440,694 449,695 454,702 484,702 494,700 503,695 513,695 521,703 537,686 544,686 549,700 586,701 596,704 624,701 637,690 648,689 659,685 667,685 670,702 680,702 692,695 709,694 747,694 760,681 771,681 774,701 783,702 794,696 803,697 812,704 824,698 851,698 865,691 873,691 876,706 905,705 915,701 934,702 943,705 951,705 944,728 888,726 876,734 857,734 850,726 841,725 829,731 820,731 812,729 804,725 785,725 772,735 762,734 754,732 747,725 738,725 726,732 717,732 708,731 701,724 681,724 670,733 651,731 644,724 578,724 559,725 550,727 541,727 532,725 513,725 493,732 483,733 475,726 401,726 388,734 379,734 372,726 335,725 242,725 129,722 118,729 108,729"/>
        <Baseline points="115,719 154,719 312,723 431,723 588,721 707,721 944,724"/>
        <Word id="r2l10w1">
          <Coords points="118,699 135,697 148,689 160,679 185,678 170,726 135,725 124,732 106,731"/>
          <Glyph id="r2l10w1g1">
            <Coords points="119,702 130,702 122,729 110,728"/>
            <TextEquiv>
              <Unicode>p</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l10w1g2">
            <Coords points="131,701 151,700 143,721 125,722"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l10w1g3">
            <Coords points="154,692 158,692 148,721 143,721"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l10w1g4">
            <Coords points="162,682 180,681 168,722 148,721"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>paid</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l10w2">
          <Coords points="195,679 211,678 227,695 236,697 244,698 255,691 276,692 283,698 302,700 292,728 178,726"/>
          <Glyph id="r2l10w2g1">
            <Coords points="197,682 205,682 193,723 182,723"/>
            <TextEquiv>
              <Unicode>P</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l10w2g2">
            <Coords points="201,698 216,698 209,723 193,723"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l10w2g3">
            <Coords points="215,701 238,702 232,724 209,723"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l10w2g4">
            <Coords points="239,701 259,702 252,724 232,724"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l10w2g5">
            <Coords points="261,695 266,695 257,724 252,724"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l10w2g6">
            <Coords points="264,700 277,700 268,724 257,724"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l10w2g7">
            <Coords points="276,701 297,703 290,724 268,724"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>Promise</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l10w3">
          <Coords points="308,690 336,691 343,699 359,688 376,688 379,703 409,702 397,737 369,737 361,728 296,728"/>
          <Glyph id="r2l10w3g1">
            <Coords points="311,693 328,694 316,725 299,725"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l10w3g2">
            <Coords points="323,705 341,705 335,724 316,725"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l10w3g3">
            <Coords points="342,702 354,702 345,725 335,724"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l10w3g4">
            <Coords points="359,691 369,691 355,725 345,725"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l10w3g5">
            <Coords points="362,706 384,706 377,725 355,725"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l10w3g6">
            <Coords points="384,706 405,705 395,734 375,734"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>barley</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l10w4">
          <Coords points="415,688 445,687 447,703 459,690 468,690 476,700 487,697 495,697 505,693 515,693 529,683 538,683 555,685 561,698 549,729 513,727 502,734 474,735 466,728 448,728 440,726 430,729 402,728"/>
          <Glyph id="r2l10w4g1">
            <Coords points="417,691 438,690 427,726 406,725"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l10w4g2">
            <Coords points="437,695 459,694 451,725 427,726"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l10w4g3">
            <Coords points="457,703 474,703 466,725 451,725"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l10w4g4">
            <Coords points="474,703 489,704 481,725 466,725"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l10w4g5">
            <Coords points="490,701 506,701 498,731 479,732"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l10w4g6">
            <Coords points="508,696 532,697 522,724 499,725"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l10w4g7">
            <Coords points="536,686 553,688 542,724 522,724"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l10w4g8">
            <Coords points="549,701 556,701 548,726 541,726"/>
            <TextEquiv>
              <Unicode>;</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>thought;</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l10w5">
          <Coords points="563,699 590,699 610,703 620,699 631,688 642,687 654,683 671,682 674,700 685,699 673,735 644,734 638,726 610,727 601,724 590,726 552,727"/>
          <Glyph id="r2l10w5g1">
            <Coords points="565,702 586,701 578,723 556,724"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l10w5g2">
            <Coords points="585,705 598,705 591,723 578,723"/>
            <TextEquiv>
              <Unicode>x</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l10w5g3">
            <Coords points="599,703 618,704 611,724 591,723"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l10w5g4">
            <Coords points="619,702 634,701 627,723 611,724"/>
            <TextEquiv>
              <Unicode>c</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l10w5g5">
            <Coords points="638,691 660,689 647,723 627,723"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l10w5g6">
            <Coords points="661,686 666,685 653,723 647,723"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l10w5g7">
            <Coords points="660,703 681,703 671,732 650,731"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>exactly</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l10w6">
          <Coords points="691,693 716,691 745,692 757,678 777,679 779,699 788,700 776,737 749,737 742,727 731,735 705,734 698,726 679,727"/>
          <Glyph id="r2l10w6g1">
            <Coords points="693,696 714,695 707,723 683,724"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l10w6g2">
            <Coords points="714,695 719,695 711,723 707,723"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l10w6g3">
            <Coords points="718,699 737,700 727,731 709,731"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l10w6g4">
            <Coords points="739,695 760,695 752,724 730,724"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l10w6g5">
            <Coords points="764,682 771,682 757,724 752,724"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l10w6g6">
            <Coords points="764,702 784,703 774,734 754,734"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>highly</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l10w7">
          <Coords points="794,694 843,696 853,699 868,689 876,689 880,704 891,703 879,736 849,736 843,725 830,734 810,734 804,727 784,727"/>
          <Glyph id="r2l10w7g1">
            <Coords points="796,697 821,699 811,724 788,724"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l10w7g2">
            <Coords points="821,698 825,698 816,724 811,724"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l10w7g3">
            <Coords points="823,703 839,704 831,731 813,731"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l10w7g4">
            <Coords points="841,699 864,700 854,725 833,724"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l10w7g5">
            <Coords points="868,692 872,692 859,725 854,725"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l10w7g6">
            <Coords points="867,707 886,706 877,734 857,734"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>highly</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l10w8">
          <Coords points="893,703 903,703 912,699 928,699 936,703 953,702 945,730 936,730 928,728 919,730 884,728"/>
          <Glyph id="r2l10w8g1">
            <Coords points="895,706 913,706 908,726 888,725"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l10w8g2">
            <Coords points="915,702 923,702 917,727 908,726"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l10w8g3">
            <Coords points="922,707 950,706 943,727 917,727"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>are</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>paid Promise barley thought; exactly highly highly are</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r2l11">
        <Coords points="119,749 130,750 136,762 153,762 173,759 183,755 194,754 202,759 213,746 223,744 231,754 239,754 247,757 267,758 277,752 287,752 301,742 310,743 318,744 323,761 336,755 343,754 350,760 379,759 391,750 410,748 416,758 427,757 436,758 444,761 455,759 473,760 482,762 494,760 511,760 522,757 540,754 547,758 567,759 580,742 602,741 604,759 633,761 707,758 722,740 733,738 742,736 750,736 761,737 769,743 776,744 783,755 794,755 806,745 814,745 820,758 830,758 859,754 876,753 886,755 896,755 888,779 794,778 569,783 390,783 353,781 287,780 259,781 247,789 238,789 230,785 221,785 213,782 184,781 173,789 163,788 154,786 147,782 110,782"/>
        <Baseline points="113,779 236,777 521,780 643,778 725,776 806,775 887,775"/>
        <Word id="r2l11w1">
          <Coords points="118,747 140,749 143,760 173,757 182,752 193,752 206,744 235,741 240,752 228,787 210,787 201,784 191,784 180,791 151,791 145,784 107,785"/>
          <Glyph id="r2l11w1g1">
            <Coords points="121,750 139,752 127,782 111,782"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l11w1g2">
            <Coords points="134,762 148,762 143,781 127,782"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l11w1g3">
            <Coords points="148,762 165,762 158,780 143,781"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l11w1g4">
            <Coords points="166,760 185,759 176,788 154,788"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l11w1g5">
            <Coords points="186,755 210,754 201,781 177,781"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l11w1g6">
            <Coords points="212,747 233,744 221,781 201,781"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l11w1g7">
            <Coords points="229,755 236,755 226,784 220,784"/>
            <TextEquiv>
              <Unicode>;</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>bought;</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l11w2">
          <Coords points="246,755 266,756 276,749 289,738 316,741 303,783 266,783 254,792 236,792"/>
          <Glyph id="r2l11w2g1">
            <Coords points="248,758 262,759 251,789 240,788"/>
            <TextEquiv>
              <Unicode>p</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l11w2g2">
            <Coords points="262,759 279,759 272,780 254,780"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l11w2g3">
            <Coords points="280,753 286,753 278,780 272,780"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l11w2g4">
            <Coords points="289,741 313,744 301,780 278,780"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>paid</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l11w3">
          <Coords points="316,758 326,759 339,752 366,750 372,757 381,757 373,784 308,783"/>
          <Glyph id="r2l11w3g1">
            <Coords points="318,761 339,761 333,780 312,780"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l11w3g2">
            <Coords points="341,755 362,753 352,780 333,780"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l11w3g3">
            <Coords points="360,760 377,760 371,781 352,780"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>who</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l11w4">
          <Coords points="385,747 418,746 408,785 374,785"/>
          <Glyph id="r2l11w4g1">
            <Coords points="387,752 394,752 384,782 378,781"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l11w4g2">
            <Coords points="394,750 411,749 402,782 384,782"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>it</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l11w5">
          <Coords points="423,754 448,757 440,785 414,785"/>
          <Glyph id="r2l11w5g1">
            <Coords points="425,758 443,760 438,782 418,781"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>a</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l11w6">
          <Coords points="452,756 509,758 517,762 531,753 539,752 545,756 554,759 572,738 599,739 584,785 555,785 547,783 537,785 518,785 510,783 500,785 443,785"/>
          <Glyph id="r2l11w6g1">
            <Coords points="454,760 465,760 456,782 447,782"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l11w6g2">
            <Coords points="464,763 489,763 481,781 456,782"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l11w6g3">
            <Coords points="490,760 505,760 496,782 481,781"/>
            <TextEquiv>
              <Unicode>c</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l11w6g4">
            <Coords points="504,763 527,762 520,782 496,782"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l11w6g5">
            <Coords points="529,756 534,756 525,782 520,782"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l11w6g6">
            <Coords points="532,760 542,759 536,782 525,782"/>
            <TextEquiv>
              <Unicode>v</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l11w6g7">
            <Coords points="542,761 566,760 559,782 536,782"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l11w6g8">
            <Coords points="573,742 594,742 582,782 559,782"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>received</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l11w7">
          <Coords points="600,757 626,757 635,758 641,760 651,758 661,758 651,783 643,783 635,782 625,785 590,785"/>
          <Glyph id="r2l11w7g1">
            <Coords points="602,760 622,761 615,781 594,781"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l11w7g2">
            <Coords points="622,761 630,762 623,782 615,782"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l11w7g3">
            <Coords points="631,760 657,761 649,780 624,781"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>are</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l11w8">
          <Coords points="667,758 704,756 717,738 740,734 757,734 742,782 657,783"/>
          <Glyph id="r2l11w8g1">
            <Coords points="669,761 688,760 680,779 661,780"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l11w8g2">
            <Coords points="688,760 702,759 695,780 680,779"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l11w8g3">
            <Coords points="702,759 718,758 712,779 695,780"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l11w8g4">
            <Coords points="724,740 730,739 717,779 712,779"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l11w8g5">
            <Coords points="731,738 753,737 741,778 717,779"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>would</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l11w9">
          <Coords points="763,740 779,741 786,755 800,742 829,744 833,755 879,751 889,753 898,752 889,781 851,780 786,780 777,778 767,781 748,782"/>
          <Glyph id="r2l11w9g1">
            <Coords points="765,744 778,745 768,778 753,778"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l11w9g2">
            <Coords points="775,755 799,756 791,777 768,778"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l11w9g3">
            <Coords points="803,745 820,746 809,777 791,777"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l11w9g4">
            <Coords points="815,758 833,759 827,777 809,777"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l11w9g5">
            <Coords points="833,758 855,756 847,777 827,777"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l11w9g6">
            <Coords points="855,755 876,754 869,777 847,777"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l11w9g7">
            <Coords points="876,756 894,756 886,778 869,777"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>between</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>bought; paid who it a received are would between</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r2l12">
        <Coords points="119,819 128,819 133,825 153,824 162,823 192,821 200,822 228,821 246,822 261,811 268,810 277,811 285,823 295,821 303,820 331,822 378,819 392,807 400,805 406,817 444,814 453,819 519,821 532,809 561,809 569,804 579,803 590,803 594,820 602,819 614,812 624,812 630,817 650,817 662,809 670,810 678,822 688,822 697,821 706,821 721,809 730,809 732,823 770,823 781,822 793,813 802,809 812,809 827,818 835,821 884,822 897,809 905,810 911,823 929,823 923,844 911,850 902,850 895,844 802,845 754,844 741,851 733,851 727,844 651,843 639,851 630,851 622,849 614,842 521,841 502,842 482,841 454,843 436,841 305,843 240,845 221,845 193,846 182,848 163,849 155,846 128,845 108,845"/>
        <Baseline points="113,842 235,842 477,838 760,841 923,840"/>
        <Word id="r2l12w1">
          <Coords points="119,817 145,816 152,824 161,820 190,818 178,851 160,851 144,846 134,847 107,847"/>
          <Glyph id="r2l12w1g1">
            <Coords points="121,820 141,819 134,844 111,844"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l12w1g2">
            <Coords points="139,825 163,825 156,845 133,845"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l12w1g3">
            <Coords points="163,823 174,822 167,844 157,845"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l12w1g4">
            <Coords points="174,822 186,822 176,848 166,848"/>
            <TextEquiv>
              <Unicode>;</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>her;</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l12w2">
          <Coords points="196,820 234,819 227,847 187,848"/>
          <Glyph id="r2l12w2g1">
            <Coords points="198,823 215,822 208,844 191,845"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l12w2g2">
            <Coords points="215,822 230,822 225,844 208,844"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>no</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l12w3">
          <Coords points="236,819 247,820 261,807 290,809 275,847 229,848"/>
          <Glyph id="r2l12w3g1">
            <Coords points="238,822 259,823 252,844 233,844"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l12w3g2">
            <Coords points="263,811 280,812 270,844 252,844"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>at</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l12w4">
          <Coords points="291,818 308,818 317,822 327,820 363,817 372,817 382,819 396,804 413,802 421,813 437,812 446,815 439,841 429,844 382,845 373,843 364,845 327,845 318,845 309,843 299,845 280,846"/>
          <Glyph id="r2l12w4g1">
            <Coords points="293,821 302,821 295,843 284,843"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l12w4g2">
            <Coords points="302,823 327,823 321,843 295,843"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l12w4g3">
            <Coords points="327,823 348,822 341,842 321,843"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l12w4g4">
            <Coords points="348,821 369,820 362,842 341,842"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l12w4g5">
            <Coords points="369,820 392,819 383,841 362,842"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l12w4g6">
            <Coords points="395,807 407,806 398,841 383,841"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l12w4g7">
            <Coords points="404,817 427,817 420,841 398,841"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l12w4g8">
            <Coords points="427,816 432,815 426,841 420,841"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>remember</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l12w5">
          <Coords points="452,816 507,819 527,819 518,843 442,845"/>
          <Glyph id="r2l12w5g1">
            <Coords points="454,820 470,821 464,841 447,841"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l12w5g2">
            <Coords points="470,821 483,820 474,841 464,841"/>
            <TextEquiv>
              <Unicode>x</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l12w5g3">
            <Coords points="483,820 504,822 497,841 475,840"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l12w5g4">
            <Coords points="504,822 523,822 516,840 497,841"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>oxen</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l12w6">
          <Coords points="532,807 552,807 570,802 592,800 595,817 606,810 618,809 627,810 634,814 655,814 641,853 623,854 616,845 519,843"/>
          <Glyph id="r2l12w6g1">
            <Coords points="534,810 549,810 538,841 523,840"/>
            <TextEquiv>
              <Unicode>f</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l12w6g2">
            <Coords points="544,822 563,821 557,841 538,841"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l12w6g3">
            <Coords points="568,805 573,804 563,841 557,841"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l12w6g4">
            <Coords points="573,804 581,804 569,841 563,841"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l12w6g5">
            <Coords points="576,820 594,820 586,842 569,841"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l12w6g6">
            <Coords points="594,820 613,819 606,841 586,842"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l12w6g7">
            <Coords points="615,813 620,813 610,841 606,841"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l12w6g8">
            <Coords points="617,819 632,820 627,842 610,841"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l12w6g9">
            <Coords points="633,817 650,818 639,850 624,851"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>following</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l12w7">
          <Coords points="663,806 692,810 698,818 710,806 731,807 733,821 762,821 751,854 723,853 716,846 650,845"/>
          <Glyph id="r2l12w7g1">
            <Coords points="664,810 681,812 671,843 655,842"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l12w7g2">
            <Coords points="679,823 698,823 691,842 671,843"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l12w7g3">
            <Coords points="698,821 709,822 702,842 691,842"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l12w7g4">
            <Coords points="713,809 725,810 712,843 702,842"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l12w7g5">
            <Coords points="719,824 738,824 733,843 712,843"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l12w7g6">
            <Coords points="738,824 758,824 748,851 730,850"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>barley</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l12w8">
          <Coords points="767,821 777,820 791,807 799,807 807,809 819,806 829,806 834,811 844,812 834,847 806,847 798,845 787,847 759,847"/>
          <Glyph id="r2l12w8g1">
            <Coords points="769,824 790,822 782,843 763,844"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l12w8g2">
            <Coords points="793,814 797,813 787,843 782,843"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l12w8g3">
            <Coords points="797,810 819,810 808,844 787,843"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l12w8g4">
            <Coords points="817,816 840,815 832,843 808,844"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>with</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l12w9">
          <Coords points="844,819 890,820 879,846 836,847"/>
          <Glyph id="r2l12w9g1">
            <Coords points="847,822 866,822 860,843 840,844"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l12w9g2">
            <Coords points="866,822 885,823 877,843 860,843"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>an</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l12w10">
          <Coords points="896,807 917,807 923,820 931,821 921,852 891,853 883,846"/>
          <Glyph id="r2l12w10g1">
            <Coords points="898,810 914,810 903,842 887,843"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l12w10g2">
            <Coords points="909,824 928,823 919,849 900,850"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>by</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>her; no at remember oxen following barley with an by</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r2l13">
        <Coords points="121,868 131,869 137,882 154,882 168,868 179,868 186,873 195,873 201,880 212,878 231,876 247,877 261,869 297,873 308,871 317,872 322,881 332,881 348,870 364,870 372,874 384,869 402,867 412,864 423,863 431,870 439,869 445,874 455,874 463,881 473,880 510,883 519,881 538,881 547,883 556,884 570,869 580,868 585,882 594,881 604,875 614,875 621,880 639,879 649,876 669,875 679,870 688,870 697,876 711,866 721,863 729,864 737,867 748,868 752,880 761,879 790,881 799,880 809,875 819,873 833,865 858,864 864,878 919,882 933,868 955,868 957,881 948,903 930,904 743,900 632,903 595,902 557,904 545,911 535,911 530,904 511,904 499,912 490,912 482,905 241,901 156,901 147,903 134,910 125,910 120,902 110,902"/>
        <Baseline points="114,899 233,898 430,901 509,901 628,899 666,898 746,897 943,900"/>
        <Word id="r2l13w1">
          <Coords points="120,866 143,867 148,880 156,879 145,912 115,913 108,905"/>
          <Glyph id="r2l13w1g1">
            <Coords points="123,869 141,870 128,902 112,902"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l13w1g2">
            <Coords points="135,883 152,882 143,909 124,910"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>by</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l13w2">
          <Coords points="165,867 194,865 198,877 209,870 220,869 227,874 235,874 225,904 198,904 189,901 179,903 152,903"/>
          <Glyph id="r2l13w2g1">
            <Coords points="167,869 190,868 177,900 156,900"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l13w2g2">
            <Coords points="188,874 209,873 199,901 177,900"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l13w2g3">
            <Coords points="207,879 231,877 223,900 199,901"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>the</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l13w3">
          <Coords points="238,875 248,875 261,867 297,870 308,869 335,872 323,904 230,904"/>
          <Glyph id="r2l13w3g1">
            <Coords points="240,878 262,879 254,901 234,900"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l13w3g2">
            <Coords points="265,870 283,872 274,901 254,901"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l13w3g3">
            <Coords points="282,873 287,873 278,901 274,901"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l13w3g4">
            <Coords points="287,875 307,876 296,901 278,901"/>
            <TextEquiv>
              <Unicode>c</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l13w3g5">
            <Coords points="308,872 330,874 321,901 296,901"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>which</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l13w4">
          <Coords points="342,867 368,868 373,881 391,863 399,862 401,881 416,861 428,860 411,907 402,906 393,903 382,905 373,905 364,903 354,905 327,904"/>
          <Glyph id="r2l13w4g1">
            <Coords points="345,870 359,871 347,902 331,902"/>
            <TextEquiv>
              <Unicode>f</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l13w4g2">
            <Coords points="357,875 362,875 353,902 347,902"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l13w4g3">
            <Coords points="360,882 386,881 377,902 353,902"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l13w4g4">
            <Coords points="391,868 397,868 383,902 377,902"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l13w4g5">
            <Coords points="398,865 423,864 409,904 383,902"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>field</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l13w5">
          <Coords points="429,868 454,866 462,871 471,871 477,880 486,878 496,879 486,907 477,907 468,905 458,907 414,907"/>
          <Glyph id="r2l13w5g1">
            <Coords points="431,871 448,870 438,904 418,904"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l13w5g2">
            <Coords points="446,875 469,875 459,904 438,904"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l13w5g3">
            <Coords points="468,880 491,882 483,904 459,904"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>the</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l13w6">
          <Coords points="502,880 512,878 530,879 540,879 549,881 564,867 583,866 588,879 597,878 587,905 567,906 556,913 535,913 530,906 521,906 508,913 489,915"/>
          <Glyph id="r2l13w6g1">
            <Coords points="504,883 513,883 503,911 493,911"/>
            <TextEquiv>
              <Unicode>p</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l13w6g2">
            <Coords points="514,881 536,882 528,903 506,904"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l13w6g3">
            <Coords points="535,884 553,884 545,903 528,903"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l13w6g4">
            <Coords points="553,884 564,884 554,911 542,911"/>
            <TextEquiv>
              <Unicode>p</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l13w6g5">
            <Coords points="569,870 573,869 561,903 557,903"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l13w6g6">
            <Coords points="568,883 593,882 584,902 561,903"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>people</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l13w7">
          <Coords points="608,873 637,871 643,874 662,873 671,876 661,901 651,905 598,905"/>
          <Glyph id="r2l13w7g1">
            <Coords points="611,875 634,874 624,902 602,901"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l13w7g2">
            <Coords points="631,880 649,879 643,902 624,902"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l13w7g3">
            <Coords points="650,877 656,877 648,901 643,902"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>her</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l13w8">
          <Coords points="676,867 691,868 699,874 689,904 663,904"/>
          <Glyph id="r2l13w8g1">
            <Coords points="678,871 683,871 674,900 668,900"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l13w8g2">
            <Coords points="682,876 694,877 686,900 674,900"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>is</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l13w9">
          <Coords points="712,860 721,861 728,864 738,862 750,862 753,876 781,877 770,903 724,903 716,901 706,904 696,904"/>
          <Glyph id="r2l13w9g1">
            <Coords points="715,863 745,865 731,900 700,900"/>
            <TextEquiv>
              <Unicode>O</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l13w9g2">
            <Coords points="738,880 755,881 747,899 731,900"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l13w9g3">
            <Coords points="755,879 776,880 768,900 747,899"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>One</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l13w10">
          <Coords points="788,879 797,878 806,873 816,871 829,863 876,862 879,876 907,878 897,905 777,903"/>
          <Glyph id="r2l13w10g1">
            <Coords points="790,881 806,880 799,900 781,900"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l13w10g2">
            <Coords points="808,876 817,875 809,900 799,900"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l13w10g3">
            <Coords points="818,873 829,873 819,900 809,900"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l13w10g4">
            <Coords points="832,866 848,865 837,901 819,900"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l13w10g5">
            <Coords points="848,865 867,865 854,902 837,901"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l13w10g6">
            <Coords points="863,880 885,879 877,902 854,902"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l13w10g7">
            <Coords points="885,880 902,881 895,902 877,902"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>written</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l13w11">
          <Coords points="910,878 919,879 933,864 965,866 947,905 899,905"/>
          <Glyph id="r2l13w11g1">
            <Coords points="912,882 931,883 925,903 904,902"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l13w11g2">
            <Coords points="937,868 957,869 942,902 925,903"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>at</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>by the which field the people her is One written at</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r2l14">
        <Coords points="122,923 141,921 151,923 155,937 172,937 194,931 205,932 211,939 224,927 233,927 238,940 275,939 298,933 307,933 322,938 343,936 360,937 370,932 380,933 389,940 445,941 454,940 467,927 476,926 484,936 494,936 501,940 510,937 530,936 548,937 560,927 569,929 576,940 586,941 604,939 613,941 632,942 650,938 679,938 691,931 699,930 707,932 715,940 751,941 767,925 778,925 782,939 799,940 813,926 835,923 836,939 902,937 915,929 925,930 937,920 945,922 932,960 885,961 873,967 864,968 856,961 829,961 660,964 649,969 640,969 633,963 612,969 584,968 576,964 483,964 409,962 343,962 231,960 203,961 192,966 181,969 172,969 165,961 110,961"/>
        <Baseline points="114,958 277,957 481,960 563,960 931,957"/>
        <Word id="r2l14w1">
          <Coords points="122,921 130,920 139,921 151,918 162,917 163,935 173,932 182,932 194,929 205,930 216,924 244,925 248,940 258,938 267,937 275,939 268,960 258,963 248,963 240,960 230,962 202,963 189,971 161,973 154,964 136,963 127,961 117,964 107,964"/>
          <Glyph id="r2l14w1g1">
            <Coords points="123,924 151,921 137,960 111,960"/>
            <TextEquiv>
              <Unicode>D</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w1g2">
            <Coords points="144,938 162,938 155,960 137,960"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w1g3">
            <Coords points="162,938 178,938 171,960 155,961"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w1g4">
            <Coords points="178,936 199,936 187,968 169,969"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w1g5">
            <Coords points="200,932 220,934 211,960 190,960"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w1g6">
            <Coords points="222,928 238,928 227,959 211,960"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w1g7">
            <Coords points="233,940 258,941 251,960 227,959"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w1g8">
            <Coords points="258,941 263,941 256,960 251,960"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>Daughter</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l14w2">
          <Coords points="283,933 332,929 341,933 351,934 359,934 370,929 401,933 388,964 340,964 273,962"/>
          <Glyph id="r2l14w2g1">
            <Coords points="286,936 303,936 294,960 277,960"/>
            <TextEquiv>
              <Unicode>c</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w2g2">
            <Coords points="304,934 326,932 318,960 294,960"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w2g3">
            <Coords points="324,938 340,939 333,961 318,960"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w2g4">
            <Coords points="340,937 350,937 342,961 333,961"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w2g5">
            <Coords points="350,938 371,938 364,961 342,961"/>
            <TextEquiv>
              <Unicode>c</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w2g6">
            <Coords points="372,933 397,935 386,961 364,961"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>church</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l14w3">
          <Coords points="402,939 448,939 461,925 489,923 494,936 504,933 512,932 541,934 548,937 539,963 529,966 493,966 484,964 474,966 411,964 392,964"/>
          <Glyph id="r2l14w3g1">
            <Coords points="404,942 421,942 415,961 396,961"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w3g2">
            <Coords points="421,942 444,942 437,962 415,961"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w3g3">
            <Coords points="445,942 463,940 456,961 437,962"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w3g4">
            <Coords points="467,927 487,926 474,962 456,961"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w3g5">
            <Coords points="484,937 506,936 498,962 474,962"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w3g6">
            <Coords points="506,938 529,938 521,963 498,962"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w3g7">
            <Coords points="529,937 535,937 527,963 521,963"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>weather</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l14w4">
          <Coords points="560,925 589,928 595,937 612,937 621,939 631,939 657,935 677,936 686,935 675,966 666,966 655,972 581,971 574,966 546,966"/>
          <Glyph id="r2l14w4g1">
            <Coords points="561,928 578,930 566,963 551,962"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w4g2">
            <Coords points="574,941 594,942 584,963 566,963"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w4g3">
            <Coords points="594,940 609,940 600,967 583,968"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w4g4">
            <Coords points="609,941 627,942 617,969 600,968"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w4g5">
            <Coords points="627,943 644,941 637,962 619,963"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w4g6">
            <Coords points="645,939 658,938 649,969 634,968"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w4g7">
            <Coords points="658,940 682,939 673,963 651,962"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>baggage</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l14w5">
          <Coords points="696,928 725,929 731,938 747,920 775,923 780,937 787,940 801,924 832,921 816,964 788,964 778,961 768,964 758,965 683,966"/>
          <Glyph id="r2l14w5g1">
            <Coords points="697,931 720,932 710,963 687,962"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w5g2">
            <Coords points="717,941 732,941 725,962 710,963"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w5g3">
            <Coords points="732,941 747,941 740,961 725,962"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w5g4">
            <Coords points="753,924 772,926 758,962 740,961"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w5g5">
            <Coords points="766,940 776,940 766,961 758,962"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w5g6">
            <Coords points="775,941 799,941 792,961 766,961"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w5g7">
            <Coords points="804,927 828,925 814,961 792,961"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>hundred</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l14w6">
          <Coords points="831,937 871,935 861,963 821,963"/>
          <Glyph id="r2l14w6g1">
            <Coords points="832,940 849,939 843,961 826,960"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w6g2">
            <Coords points="849,939 867,938 859,960 843,961"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>no</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l14w7">
          <Coords points="878,934 895,934 921,917 947,920 932,962 896,963 885,970 865,970"/>
          <Glyph id="r2l14w7g1">
            <Coords points="880,938 891,938 882,967 869,967"/>
            <TextEquiv>
              <Unicode>p</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w7g2">
            <Coords points="891,937 910,938 903,960 883,960"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w7g3">
            <Coords points="913,930 918,930 907,960 903,960"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w7g4">
            <Coords points="921,920 944,922 931,959 907,960"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>paid</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>Daughter church weather baggage hundred no paid</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r2l15">
        <Coords points="120,995 129,996 136,1004 174,998 185,998 193,1001 206,986 214,986 222,993 240,1000 267,1001 288,998 296,998 305,1002 317,995 336,992 342,996 352,994 363,993 371,997 380,997 391,989 402,989 410,996 418,999 445,1001 456,1000 471,984 479,983 483,998 497,987 507,986 514,991 523,991 530,999 540,998 557,999 571,987 593,986 609,987 615,1001 635,999 642,1002 651,1002 662,1000 672,999 682,994 691,994 699,1001 735,1004 765,1003 774,1004 787,988 798,987 808,989 817,989 835,983 846,982 850,1000 867,1001 888,1002 898,999 906,999 924,1003 934,1003 926,1023 795,1025 682,1024 670,1032 651,1032 645,1024 617,1023 514,1022 485,1021 455,1024 447,1021 420,1021 398,1027 389,1028 382,1021 335,1021 323,1028 305,1029 296,1026 288,1022 184,1024 166,1025 138,1024 110,1024"/>
        <Baseline points="115,1021 156,1021 398,1018 479,1018 723,1022 926,1020"/>
        <Word id="r2l15w1">
          <Coords points="120,993 148,994 154,1001 163,996 181,995 190,999 179,1027 162,1027 153,1026 145,1024 135,1026 109,1026"/>
          <Glyph id="r2l15w1g1">
            <Coords points="122,996 145,997 135,1023 113,1023"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l15w1g2">
            <Coords points="142,1002 163,1002 156,1023 135,1023"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l15w1g3">
            <Coords points="164,999 175,998 167,1023 156,1023"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l15w1g4">
            <Coords points="173,1004 185,1002 177,1024 167,1024"/>
            <TextEquiv>
              <Unicode>,</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>her,</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l15w2">
          <Coords points="201,985 227,983 236,991 244,991 249,1000 258,998 268,998 259,1024 250,1025 242,1023 232,1026 187,1026"/>
          <Glyph id="r2l15w2g1">
            <Coords points="203,988 220,987 210,1023 191,1023"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l15w2g2">
            <Coords points="218,994 243,995 233,1023 210,1023"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l15w2g3">
            <Coords points="240,1001 263,1001 257,1022 233,1023"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>the</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l15w3">
          <Coords points="275,995 302,996 313,992 341,989 348,992 358,991 367,994 358,1022 348,1024 339,1024 327,1031 300,1031 293,1024 264,1024"/>
          <Glyph id="r2l15w3g1">
            <Coords points="278,998 298,999 290,1021 268,1021"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l15w3g2">
            <Coords points="297,1003 318,1002 310,1021 290,1021"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l15w3g3">
            <Coords points="321,995 333,993 321,1028 308,1028"/>
            <TextEquiv>
              <Unicode>j</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l15w3g4">
            <Coords points="330,1001 346,999 340,1020 324,1021"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l15w3g5">
            <Coords points="347,995 353,994 346,1020 340,1020"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>major</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l15w4">
          <Coords points="375,994 386,986 407,987 415,993 424,994 432,998 448,981 460,982 468,984 477,981 486,980 471,1026 461,1026 453,1021 442,1023 424,1023 412,1029 383,1031 375,1024 365,1024"/>
          <Glyph id="r2l15w4g1">
            <Coords points="377,997 389,998 382,1021 369,1021"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l15w4g2">
            <Coords points="391,990 397,990 387,1020 382,1021"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l15w4g3">
            <Coords points="395,996 415,997 403,1026 386,1027"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l15w4g4">
            <Coords points="413,999 426,1001 420,1020 406,1020"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l15w4g5">
            <Coords points="426,1001 448,1002 441,1020 420,1020"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l15w4g6">
            <Coords points="455,985 476,984 464,1020 441,1020"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l15w4g7">
            <Coords points="471,999 476,999 468,1023 462,1023"/>
            <TextEquiv>
              <Unicode>;</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>signed;</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l15w5">
          <Coords points="493,985 519,983 527,988 537,988 543,998 552,996 559,997 551,1025 542,1025 535,1022 525,1025 480,1023"/>
          <Glyph id="r2l15w5g1">
            <Coords points="496,988 515,987 504,1021 484,1020"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l15w5g2">
            <Coords points="513,992 536,991 526,1022 504,1021"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l15w5g3">
            <Coords points="533,999 556,999 549,1021 526,1022"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>the</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l15w6">
          <Coords points="573,987 586,983 603,985 610,987 619,994 629,993 643,1000 652,1000 663,997 673,996 683,992 711,993 699,1027 690,1027 679,1035 651,1035 644,1027 608,1025 599,1023 589,1025 570,1025 562,1023"/>
          <Glyph id="r2l15w6g1">
            <Coords points="588,986 600,987 587,1023 574,1022"/>
            <TextEquiv>
              <Unicode>T</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l15w6g2">
            <Coords points="597,997 622,997 612,1022 587,1023"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l15w6g3">
            <Coords points="621,1000 630,1000 621,1022 612,1022"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l15w6g4">
            <Coords points="628,1003 647,1003 642,1024 621,1022"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l15w6g5">
            <Coords points="647,1003 662,1003 655,1024 642,1024"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l15w6g6">
            <Coords points="663,1000 682,999 671,1031 653,1031"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l15w6g7">
            <Coords points="683,995 706,996 697,1024 673,1024"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>Through</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l15w7">
          <Coords points="712,999 736,1002 765,1001 772,1002 763,1026 702,1027"/>
          <Glyph id="r2l15w7g1">
            <Coords points="714,1003 731,1004 725,1024 706,1024"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l15w7g2">
            <Coords points="731,1004 751,1005 744,1024 725,1024"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l15w7g3">
            <Coords points="751,1004 762,1004 754,1023 744,1024"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l15w7g4">
            <Coords points="762,1005 769,1005 761,1024 754,1024"/>
            <TextEquiv>
              <Unicode>.</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>was.</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l15w8">
          <Coords points="784,986 806,984 815,986 823,984 833,980 856,980 858,997 867,998 858,1027 771,1027"/>
          <Glyph id="r2l15w8g1">
            <Coords points="786,989 793,988 782,1024 775,1024"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l15w8g2">
            <Coords points="791,998 797,998 787,1024 782,1024"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l15w8g3">
            <Coords points="799,991 818,989 807,1024 787,1024"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l15w8g4">
            <Coords points="819,988 838,986 827,1023 807,1024"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l15w8g5">
            <Coords points="839,983 847,983 833,1023 827,1023"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l15w8g6">
            <Coords points="840,1000 863,1001 856,1023 833,1023"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>little</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l15w9">
          <Coords points="874,999 884,999 894,997 910,997 917,1002 927,1000 936,1000 927,1025 918,1025 910,1022 901,1025 865,1026"/>
          <Glyph id="r2l15w9g1">
            <Coords points="876,1002 896,1002 888,1022 869,1023"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l15w9g2">
            <Coords points="897,1000 904,1000 896,1022 887,1022"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l15w9g3">
            <Coords points="903,1003 932,1003 925,1022 896,1022"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>are</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>her, the major signed; the Through was. little are</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r2l16">
        <Coords points="119,1060 128,1060 145,1043 156,1045 156,1062 213,1059 228,1046 238,1042 246,1042 252,1051 260,1058 271,1054 289,1056 298,1060 308,1061 316,1060 327,1057 338,1057 347,1058 353,1063 384,1058 391,1062 412,1057 423,1057 438,1058 447,1062 475,1064 485,1063 505,1066 513,1066 527,1052 549,1049 550,1064 563,1053 575,1048 586,1045 593,1044 597,1061 609,1058 627,1059 635,1061 655,1061 665,1058 683,1060 693,1063 719,1063 747,1060 767,1062 781,1049 789,1049 796,1058 807,1060 814,1065 843,1064 861,1066 852,1088 693,1083 561,1085 552,1085 539,1095 529,1095 524,1085 512,1092 492,1094 486,1086 476,1085 411,1086 336,1083 324,1089 315,1090 306,1089 298,1082 167,1081 111,1083"/>
        <Baseline points="115,1079 236,1079 477,1082 679,1081 840,1085"/>
        <Word id="r2l16w1">
          <Coords points="124,1039 155,1042 155,1059 222,1056 211,1083 164,1083 108,1085"/>
          <Glyph id="r2l16w1g1">
            <Coords points="125,1043 150,1045 134,1081 112,1082"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l16w1g2">
            <Coords points="142,1062 157,1062 150,1081 134,1081"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l16w1g3">
            <Coords points="157,1062 177,1061 168,1080 150,1081"/>
            <TextEquiv>
              <Unicode>z</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l16w1g4">
            <Coords points="177,1060 198,1060 190,1081 168,1080"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l16w1g5">
            <Coords points="198,1062 217,1060 209,1080 190,1081"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>dozen</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l16w2">
          <Coords points="231,1040 259,1038 266,1048 275,1049 292,1057 312,1057 321,1059 333,1055 360,1055 349,1086 339,1085 326,1092 298,1091 291,1084 214,1084"/>
          <Glyph id="r2l16w2g1">
            <Coords points="233,1043 250,1042 238,1081 218,1080"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l16w2g2">
            <Coords points="247,1052 272,1052 262,1081 238,1081"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l16w2g3">
            <Coords points="271,1055 279,1056 270,1081 262,1081"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l16w2g4">
            <Coords points="278,1060 300,1061 291,1081 270,1081"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l16w2g5">
            <Coords points="300,1061 314,1062 307,1082 291,1081"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l16w2g6">
            <Coords points="315,1061 334,1062 323,1089 305,1088"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l16w2g7">
            <Coords points="336,1058 356,1058 347,1082 326,1082"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>through</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l16w3">
          <Coords points="364,1057 401,1054 410,1057 421,1054 430,1054 446,1056 455,1060 472,1061 462,1088 408,1088 400,1085 390,1087 353,1086"/>
          <Glyph id="r2l16w3g1">
            <Coords points="366,1060 384,1059 373,1083 358,1083"/>
            <TextEquiv>
              <Unicode>c</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l16w3g2">
            <Coords points="383,1063 398,1063 391,1084 373,1083"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l16w3g3">
            <Coords points="400,1058 422,1058 411,1085 391,1084"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l16w3g4">
            <Coords points="421,1059 438,1059 430,1084 411,1085"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l16w3g5">
            <Coords points="436,1063 453,1064 445,1085 430,1084"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l16w3g6">
            <Coords points="453,1063 469,1064 460,1085 445,1085"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>common</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l16w4">
          <Coords points="476,1060 505,1064 513,1063 526,1048 548,1047 548,1062 557,1061 545,1097 509,1096 490,1096 484,1088 466,1088"/>
          <Glyph id="r2l16w4g1">
            <Coords points="478,1064 492,1065 482,1085 470,1085"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l16w4g2">
            <Coords points="491,1066 507,1067 499,1085 482,1085"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l16w4g3">
            <Coords points="507,1067 517,1066 508,1093 496,1093"/>
            <TextEquiv>
              <Unicode>p</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l16w4g4">
            <Coords points="517,1066 529,1065 519,1092 508,1092"/>
            <TextEquiv>
              <Unicode>p</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l16w4g5">
            <Coords points="536,1051 542,1051 527,1085 522,1084"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l16w4g6">
            <Coords points="535,1065 553,1065 543,1094 523,1093"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>supply</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l16w5">
          <Coords points="569,1044 597,1042 603,1055 613,1058 624,1056 651,1061 663,1055 681,1059 671,1084 660,1086 650,1086 642,1084 632,1087 622,1087 612,1087 603,1084 593,1087 553,1087"/>
          <Glyph id="r2l16w5g1">
            <Coords points="573,1046 591,1045 577,1084 559,1084"/>
            <TextEquiv>
              <Unicode>S</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l16w5g2">
            <Coords points="585,1063 600,1062 593,1084 577,1084"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l16w5g3">
            <Coords points="601,1059 623,1059 614,1083 593,1084"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l16w5g4">
            <Coords points="622,1061 640,1062 633,1083 614,1083"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l16w5g5">
            <Coords points="640,1062 662,1062 654,1083 633,1083"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l16w5g6">
            <Coords points="664,1058 668,1059 659,1083 654,1083"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>Summer</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l16w6">
          <Coords points="680,1061 708,1060 698,1086 670,1086"/>
          <Glyph id="r2l16w6g1">
            <Coords points="683,1064 704,1063 696,1083 674,1083"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>a</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l16w7">
          <Coords points="714,1061 742,1058 760,1058 775,1046 784,1046 800,1048 808,1060 818,1058 826,1059 854,1063 861,1066 852,1088 842,1090 806,1089 797,1086 787,1088 705,1086"/>
          <Glyph id="r2l16w7g1">
            <Coords points="715,1064 736,1063 728,1083 709,1083"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l16w7g2">
            <Coords points="736,1062 758,1062 751,1084 728,1083"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l16w7g3">
            <Coords points="758,1063 777,1063 768,1085 751,1084"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l16w7g4">
            <Coords points="782,1049 799,1051 788,1085 768,1085"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l16w7g5">
            <Coords points="797,1059 821,1062 812,1086 788,1085"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l16w7g6">
            <Coords points="820,1065 841,1066 834,1086 812,1086"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l16w7g7">
            <Coords points="842,1065 849,1065 839,1087 834,1086"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>weather</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>dozen through common supply Summer a weather</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r2l17">
        <Coords points="210,1122 265,1119 277,1107 298,1107 306,1111 312,1118 349,1120 360,1113 369,1113 377,1120 394,1104 410,1103 416,1112 423,1119 451,1118 460,1117 476,1101 495,1102 498,1118 507,1118 533,1105 541,1106 544,1120 564,1120 601,1123 616,1110 627,1107 663,1107 673,1104 689,1104 694,1121 704,1121 717,1112 733,1113 745,1107 756,1108 761,1119 779,1118 799,1120 807,1122 824,1120 834,1120 844,1121 854,1116 872,1115 881,1119 896,1105 913,1103 917,1117 927,1117 943,1104 952,1102 969,1103 957,1141 845,1142 832,1150 814,1149 808,1142 733,1144 658,1144 640,1145 612,1143 481,1142 453,1140 444,1141 432,1148 414,1146 407,1140 239,1143 227,1151 218,1151 208,1150 202,1143"/>
        <Baseline points="206,1140 401,1137 557,1139 636,1141 792,1140 870,1138 948,1138"/>
        <Word id="r2l17w1">
          <Coords points="210,1119 245,1118 254,1120 264,1117 275,1104 305,1104 313,1109 318,1116 337,1117 328,1144 273,1145 254,1145 246,1143 236,1146 224,1154 196,1152"/>
          <Glyph id="r2l17w1g1">
            <Coords points="212,1122 227,1122 218,1150 201,1149"/>
            <TextEquiv>
              <Unicode>q</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l17w1g2">
            <Coords points="227,1122 243,1122 236,1142 221,1143"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l17w1g3">
            <Coords points="243,1122 265,1120 258,1142 236,1142"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l17w1g4">
            <Coords points="265,1120 276,1120 269,1142 258,1142"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l17w1g5">
            <Coords points="279,1108 300,1108 288,1141 269,1142"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l17w1g6">
            <Coords points="298,1112 305,1112 294,1141 288,1141"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l17w1g7">
            <Coords points="302,1119 315,1119 309,1140 294,1141"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l17w1g8">
            <Coords points="315,1119 332,1120 326,1141 309,1141"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>question</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l17w2">
          <Coords points="349,1116 359,1111 367,1111 375,1114 391,1101 415,1100 420,1117 447,1116 435,1150 409,1149 402,1142 374,1143 366,1140 356,1142 338,1143"/>
          <Glyph id="r2l17w2g1">
            <Coords points="350,1119 363,1119 356,1139 343,1140"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l17w2g2">
            <Coords points="364,1114 389,1115 379,1140 356,1139"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l17w2g3">
            <Coords points="389,1115 395,1115 384,1140 379,1140"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l17w2g4">
            <Coords points="399,1104 405,1104 390,1140 384,1140"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l17w2g5">
            <Coords points="404,1104 409,1104 397,1139 390,1140"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l17w2g6">
            <Coords points="407,1113 411,1113 402,1139 397,1139"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l17w2g7">
            <Coords points="409,1120 424,1120 418,1139 402,1139"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l17w2g8">
            <Coords points="424,1120 443,1119 433,1147 415,1146"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>shilling</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l17w3">
          <Coords points="452,1115 462,1114 479,1098 498,1099 484,1144 443,1143"/>
          <Glyph id="r2l17w3g1">
            <Coords points="454,1118 476,1118 467,1140 448,1140"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l17w3g2">
            <Coords points="481,1102 488,1102 474,1141 467,1140"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l17w3g3">
            <Coords points="488,1103 495,1103 482,1141 474,1141"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>all</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l17w4">
          <Coords points="498,1116 506,1115 521,1101 548,1105 552,1118 562,1118 572,1121 582,1119 609,1121 600,1145 571,1145 563,1142 553,1144 544,1145 489,1144"/>
          <Glyph id="r2l17w4g1">
            <Coords points="499,1119 520,1119 513,1141 493,1141"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l17w4g2">
            <Coords points="522,1113 527,1114 517,1141 513,1141"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l17w4g3">
            <Coords points="530,1106 546,1108 535,1142 517,1141"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l17w4g4">
            <Coords points="541,1121 558,1122 551,1141 535,1142"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l17w4g5">
            <Coords points="558,1121 581,1122 573,1142 551,1141"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l17w4g6">
            <Coords points="581,1123 592,1123 585,1143 573,1142"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l17w4g7">
            <Coords points="592,1124 604,1124 598,1142 585,1143"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>witness</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l17w5">
          <Coords points="619,1106 630,1105 637,1107 646,1105 694,1101 681,1147 632,1147 624,1144 613,1145 604,1145"/>
          <Glyph id="r2l17w5g1">
            <Coords points="628,1108 651,1107 639,1143 614,1142"/>
            <TextEquiv>
              <Unicode>2</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l17w5g2">
            <Coords points="650,1108 675,1106 661,1143 639,1144"/>
            <TextEquiv>
              <Unicode>7</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l17w5g3">
            <Coords points="675,1105 690,1105 678,1144 661,1143"/>
            <TextEquiv>
              <Unicode>9</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>279</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l17w6">
          <Coords points="696,1119 706,1118 718,1109 726,1109 736,1104 766,1105 769,1119 779,1116 789,1117 799,1120 789,1143 779,1145 770,1145 761,1143 750,1146 741,1146 687,1147"/>
          <Glyph id="r2l17w6g1">
            <Coords points="698,1122 718,1121 711,1143 691,1144"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l17w6g2">
            <Coords points="721,1113 725,1113 716,1143 711,1143"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l17w6g3">
            <Coords points="722,1121 739,1122 733,1143 716,1143"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l17w6g4">
            <Coords points="744,1108 761,1108 748,1143 733,1143"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l17w6g5">
            <Coords points="757,1120 780,1120 772,1142 748,1143"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l17w6g6">
            <Coords points="780,1119 786,1120 777,1142 772,1142"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>winter</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l17w7">
          <Coords points="804,1120 822,1118 842,1117 853,1114 870,1112 880,1116 895,1102 921,1100 909,1144 851,1144 838,1152 810,1151 804,1144 794,1145"/>
          <Glyph id="r2l17w7g1">
            <Coords points="806,1123 824,1122 818,1141 799,1142"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l17w7g2">
            <Coords points="824,1120 842,1120 830,1149 815,1148"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l17w7g3">
            <Coords points="841,1122 858,1121 851,1141 834,1141"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l17w7g4">
            <Coords points="860,1116 864,1116 855,1140 851,1141"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l17w7g5">
            <Coords points="862,1120 881,1119 873,1141 855,1141"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l17w7g6">
            <Coords points="881,1119 893,1119 885,1141 873,1140"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l17w7g7">
            <Coords points="898,1105 914,1104 903,1140 885,1141"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>against</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l17w8">
          <Coords points="922,1115 931,1115 947,1099 961,1100 969,1103 957,1141 947,1144 914,1143"/>
          <Glyph id="r2l17w8g1">
            <Coords points="924,1118 942,1119 935,1141 918,1140"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l17w8g2">
            <Coords points="949,1102 959,1103 947,1141 935,1141"/>
            <TextEquiv>
              <Unicode>f</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>of</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>question shilling all witness 279 winter against of</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r2l18">
        <Coords points="122,1162 162,1157 170,1160 178,1159 187,1157 196,1156 202,1172 211,1178 221,1177 237,1180 251,1168 271,1168 279,1172 285,1181 295,1177 304,1176 314,1176 323,1178 332,1179 342,1176 352,1171 370,1173 379,1180 391,1174 401,1175 407,1183 415,1183 429,1171 439,1171 447,1177 456,1176 463,1183 492,1176 502,1176 520,1180 576,1183 595,1177 604,1176 613,1179 623,1179 633,1177 644,1169 652,1167 659,1175 689,1178 720,1158 730,1159 740,1164 727,1200 587,1202 575,1209 565,1209 558,1203 455,1204 362,1203 351,1210 341,1211 331,1210 325,1202 316,1202 250,1200 110,1202"/>
        <Baseline points="113,1199 195,1197 441,1201 523,1201 604,1198 727,1197"/>
        <Word id="r2l18w1">
          <Coords points="121,1160 140,1157 151,1158 163,1154 172,1153 188,1157 198,1154 209,1154 195,1203 185,1203 176,1201 165,1204 155,1204 146,1203 137,1201 127,1203 107,1204"/>
          <Glyph id="r2l18w1g1">
            <Coords points="123,1162 130,1161 119,1201 111,1201"/>
            <TextEquiv>
              <Unicode>1</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l18w1g2">
            <Coords points="130,1162 164,1157 149,1200 119,1201"/>
            <TextEquiv>
              <Unicode>4</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l18w1g3">
            <Coords points="162,1161 174,1160 161,1201 149,1200"/>
            <TextEquiv>
              <Unicode>1</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l18w1g4">
            <Coords points="175,1158 197,1157 186,1200 161,1201"/>
            <TextEquiv>
              <Unicode>4</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>1414</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l18w2">
          <Coords points="213,1174 238,1176 230,1203 203,1203"/>
          <Glyph id="r2l18w2g1">
            <Coords points="215,1178 234,1179 228,1200 207,1200"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>a</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l18w3">
          <Coords points="249,1166 280,1166 284,1179 295,1169 304,1168 312,1173 321,1176 331,1176 341,1174 349,1174 359,1168 389,1171 377,1205 368,1205 357,1213 328,1213 322,1205 284,1204 275,1201 265,1203 238,1202"/>
          <Glyph id="r2l18w3g1">
            <Coords points="251,1169 274,1169 262,1200 242,1199"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l18w3g2">
            <Coords points="273,1173 295,1172 286,1201 262,1200"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l18w3g3">
            <Coords points="294,1178 303,1177 296,1201 286,1201"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l18w3g4">
            <Coords points="302,1180 325,1179 318,1201 296,1201"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l18w3g5">
            <Coords points="325,1179 340,1180 334,1202 318,1201"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l18w3g6">
            <Coords points="341,1177 358,1178 349,1210 331,1210"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l18w3g7">
            <Coords points="359,1172 385,1174 375,1202 352,1202"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>through</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l18w4">
          <Coords points="392,1172 402,1173 410,1181 419,1181 411,1206 380,1205"/>
          <Glyph id="r2l18w4g1">
            <Coords points="395,1175 400,1176 390,1203 384,1203"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l18w4g2">
            <Coords points="398,1183 415,1184 409,1203 390,1203"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>in</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l18w5">
          <Coords points="427,1169 459,1168 464,1174 473,1173 481,1174 502,1173 511,1177 529,1177 521,1206 511,1207 502,1204 492,1207 416,1205"/>
          <Glyph id="r2l18w5g1">
            <Coords points="430,1172 451,1172 439,1203 420,1203"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l18w5g2">
            <Coords points="448,1177 469,1176 460,1204 439,1203"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l18w5g3">
            <Coords points="468,1181 489,1179 482,1203 460,1204"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l18w5g4">
            <Coords points="490,1177 500,1177 491,1203 482,1203"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l18w5g5">
            <Coords points="499,1180 525,1180 518,1203 491,1203"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>there</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l18w6">
          <Coords points="531,1178 573,1180 563,1205 523,1206"/>
          <Glyph id="r2l18w6g1">
            <Coords points="532,1182 550,1182 544,1202 528,1203"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l18w6g2">
            <Coords points="550,1182 569,1183 561,1202 544,1202"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>on</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l18w7">
          <Coords points="576,1180 586,1176 603,1174 613,1176 623,1175 631,1177 643,1166 651,1165 657,1173 666,1176 677,1174 687,1174 676,1203 667,1203 659,1201 649,1203 631,1204 623,1202 613,1204 595,1204 584,1211 564,1212"/>
          <Glyph id="r2l18w7g1">
            <Coords points="578,1183 589,1183 581,1208 568,1209"/>
            <TextEquiv>
              <Unicode>p</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l18w7g2">
            <Coords points="590,1178 599,1177 591,1201 582,1201"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l18w7g3">
            <Coords points="597,1182 619,1181 613,1201 591,1201"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l18w7g4">
            <Coords points="620,1178 640,1177 634,1201 613,1201"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l18w7g5">
            <Coords points="643,1169 648,1169 639,1200 634,1201"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l18w7g6">
            <Coords points="645,1177 656,1176 650,1200 639,1200"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l18w7g7">
            <Coords points="656,1177 682,1178 674,1200 650,1200"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>promise</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l18w8">
          <Coords points="699,1161 706,1162 714,1165 724,1156 734,1157 743,1162 728,1202 712,1203 704,1201 694,1203 685,1204"/>
          <Glyph id="r2l18w8g1">
            <Coords points="701,1165 723,1166 713,1200 689,1200"/>
            <TextEquiv>
              <Unicode>A</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l18w8g2">
            <Coords points="724,1159 731,1160 719,1199 713,1199"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l18w8g3">
            <Coords points="730,1164 738,1165 726,1199 719,1199"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>All</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>1414 a through in there on promise All</Unicode>
        </TextEquiv>
      </TextLine>
    </TextRegion>
  </Page>
</PcGts>
