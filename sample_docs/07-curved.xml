<?xml version="1.0" encoding="UTF-8"?>
<PcGts xmlns="http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15 http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15/pagecontent.xsd">
  <Metadata>
    <Creator>Rastrum</Creator>
    <Created>2026-12-21T13:58:38Z</Created>
    <LastChange>2026-12-21T13:58:39Z</LastChange>
  </Metadata>
  <Page imageFilename="07-curved.jpg" imageWidth="1000" imageHeight="1300" custom="rastrum {version:1; state:approved;}">
    <ReadingOrder>
      <OrderedGroup id="order">
        <RegionRefIndexed regionRef="r1" index="0"/>
      </OrderedGroup>
    </ReadingOrder>
    <TextRegion id="r1" custom="structure {type:paragraph;}" type="paragraph">
      <Coords points="426,83 211,90 147,154 140,183 135,282 106,1074 107,1121 246,1130 841,1155 911,1154 940,1029 958,621 951,447 916,161 875,140 523,86"/>
      <TextLine id="r1l1">
        <Coords points="212,93 222,93 228,99 239,99 272,94 282,95 336,91 348,92 361,88 370,89 378,95 413,101 426,86 437,86 450,88 456,103 498,104 515,89 523,89 531,99 556,104 563,113 574,108 597,112 605,123 615,125 637,127 650,125 663,120 671,121 680,126 690,131 745,141 765,147 786,150 801,147 810,148 816,156 829,151 842,151 852,157 865,143 874,143 894,159 913,163 906,191 885,188 863,188 852,184 840,184 829,182 820,179 789,174 756,170 734,166 722,172 699,171 688,168 672,157 638,150 606,146 585,142 543,137 521,137 478,129 457,128 425,123 402,124 381,122 350,121 329,120 306,122 284,121 242,123 230,127 197,130"/>
        <Baseline points="203,121 251,118 297,117 345,117 391,118 439,121 485,126 532,131 625,145 765,168 858,181 907,186"/>
        <Word id="r1l1w1">
          <Coords points="211,90 237,90 245,96 232,129 214,131 205,130 196,127"/>
          <Glyph id="r1l1w1g1">
            <Coords points="213,94 228,94 219,121 201,124"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w1g2">
            <Coords points="225,100 240,100 231,126 217,127"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>by</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l1w2">
          <Coords points="248,93 259,93 278,90 289,94 303,91 323,89 331,92 347,82 377,86 386,93 399,95 417,82 425,83 447,84 432,126 422,125 410,127 376,125 355,125 334,123 325,121 313,125 290,124 279,122 268,125 235,126"/>
          <Glyph id="r1l1w2g1">
            <Coords points="250,97 270,95 261,122 240,123"/>
            <TextEquiv>
              <Unicode>R</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w2g2">
            <Coords points="269,98 303,95 292,121 261,121"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w2g3">
            <Coords points="303,95 320,94 312,121 292,121"/>
            <TextEquiv>
              <Unicode>c</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w2g4">
            <Coords points="320,94 349,94 341,120 312,120"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w2g5">
            <Coords points="351,87 374,90 366,120 341,119"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w2g6">
            <Coords points="372,96 387,97 378,121 365,121"/>
            <TextEquiv>
              <Unicode>v</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w2g7">
            <Coords points="387,97 416,102 407,124 378,121"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w2g8">
            <Coords points="421,86 442,87 430,123 407,122"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>Received</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l1w3">
          <Coords points="439,99 451,100 460,104 470,101 479,100 498,84 526,86 513,138 481,133 461,131 452,127 440,127 430,126"/>
          <Glyph id="r1l1w3g1">
            <Coords points="442,103 471,104 465,127 434,123"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w3g2">
            <Coords points="471,104 496,104 487,130 465,128"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w3g3">
            <Coords points="502,88 522,90 510,133 487,129"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>and</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l1w4">
          <Coords points="519,95 541,97 554,100 562,109 573,105 596,110 603,122 615,120 624,121 634,127 651,116 681,118 691,124 703,125 711,132 720,134 709,175 676,169 669,160 636,153 626,148 614,150 603,148 593,144 561,143 551,139 538,142 506,139"/>
          <Glyph id="r1l1w4g1">
            <Coords points="521,99 549,103 537,137 510,135"/>
            <TextEquiv>
              <Unicode>f</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w4g2">
            <Coords points="547,109 575,116 569,140 537,135"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w4g3">
            <Coords points="577,110 584,111 575,140 569,140"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w4g4">
            <Coords points="584,111 591,112 581,141 575,140"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w4g5">
            <Coords points="587,119 616,126 608,146 581,141"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w4g6">
            <Coords points="617,123 650,126 639,150 608,146"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w4g7">
            <Coords points="652,120 675,121 665,155 639,150"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w4g8">
            <Coords points="673,127 697,128 687,158 665,155"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w4g9">
            <Coords points="695,133 716,137 706,171 683,166"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>following</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l1w5">
          <Coords points="718,134 743,138 774,146 789,143 830,148 855,148 840,187 818,184 809,181 787,176 754,172 740,177 707,174"/>
          <Glyph id="r1l1w5g1">
            <Coords points="721,138 743,142 731,172 712,171"/>
            <TextEquiv>
              <Unicode>p</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w5g2">
            <Coords points="743,142 772,150 765,171 733,165"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w5g3">
            <Coords points="772,149 788,151 780,172 765,171"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w5g4">
            <Coords points="790,146 811,149 801,175 780,172"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w5g5">
            <Coords points="808,155 836,157 827,179 801,176"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w5g6">
            <Coords points="837,152 851,152 837,183 826,181"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>parish</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l1w6">
          <Coords points="859,140 876,140 888,147 896,159 908,158 916,160 907,194 896,193 887,188 875,192 864,191 852,189 841,184"/>
          <Glyph id="r1l1w6g1">
            <Coords points="860,144 873,144 862,184 846,181"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w6g2">
            <Coords points="871,151 880,151 870,187 861,186"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w6g3">
            <Coords points="877,160 912,164 905,190 870,187"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>the</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>by Received and following parish the</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r1l2">
        <Coords points="150,155 171,155 186,147 197,147 214,149 225,154 289,153 322,149 332,145 344,144 356,146 371,135 381,135 386,146 398,140 422,141 432,143 440,150 461,153 478,139 491,140 495,157 537,162 550,158 559,158 570,153 581,154 592,165 655,177 708,193 759,204 793,209 804,204 817,196 830,197 842,200 851,205 855,217 866,215 878,217 889,220 901,221 890,248 870,247 784,233 762,229 743,223 731,223 698,219 688,216 625,202 613,205 602,202 592,196 571,190 560,190 549,189 535,194 524,192 515,189 508,181 486,178 464,177 453,179 442,179 429,183 407,182 400,174 346,174 333,185 322,184 314,174 292,176 238,177 206,179 196,180 183,186 173,186 164,182 142,183"/>
        <Baseline points="146,179 193,177 239,173 333,170 380,170 473,174 566,185 613,195 659,203 705,214 798,232 845,239 891,244"/>
        <Word id="r1l2w1">
          <Coords points="149,152 158,152 168,154 184,143 211,145 199,187 168,189 161,182 150,186 139,187"/>
          <Glyph id="r1l2w1g1">
            <Coords points="150,156 181,156 173,181 144,182"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w1g2">
            <Coords points="185,147 204,148 193,184 171,185"/>
            <TextEquiv>
              <Unicode>f</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>of</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l2w2">
          <Coords points="204,152 240,151 250,153 261,151 281,151 292,152 305,148 316,147 305,178 294,179 285,177 273,180 251,180 240,177 227,181 194,184"/>
          <Glyph id="r1l2w2g1">
            <Coords points="206,156 236,154 226,177 199,180"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w2g2">
            <Coords points="235,155 267,154 261,176 226,178"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w2g3">
            <Coords points="267,154 276,154 271,176 261,176"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w2g4">
            <Coords points="276,154 311,151 303,175 271,177"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>were</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l2w3">
          <Coords points="314,147 324,146 335,142 350,133 385,132 390,146 405,137 439,141 447,149 458,150 449,182 436,186 412,185 384,175 371,178 348,177 335,188 299,187"/>
          <Glyph id="r1l2w3g1">
            <Coords points="316,150 337,148 327,184 304,183"/>
            <TextEquiv>
              <Unicode>q</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w3g2">
            <Coords points="337,145 359,145 348,173 329,173"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w3g3">
            <Coords points="361,137 383,136 371,173 348,173"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w3g4">
            <Coords points="379,148 406,147 399,174 371,174"/>
            <TextEquiv>
              <Unicode>c</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w3g5">
            <Coords points="408,141 428,143 417,174 400,173"/>
            <TextEquiv>
              <Unicode>k</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w3g6">
            <Coords points="428,143 432,144 422,174 417,174"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w3g7">
            <Coords points="430,150 444,152 435,182 419,181"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w3g8">
            <Coords points="444,152 454,153 446,178 436,178"/>
            <TextEquiv>
              <Unicode>.</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>quickly.</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l2w4">
          <Coords points="461,133 497,139 501,155 534,160 548,156 559,151 579,151 589,165 602,164 630,170 621,209 610,207 579,192 567,193 556,192 543,197 510,192 503,183 481,180 448,179"/>
          <Glyph id="r1l2w4g1">
            <Coords points="463,137 488,141 473,177 452,176"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w4g2">
            <Coords points="483,156 507,159 502,180 473,177"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w4g3">
            <Coords points="507,159 530,162 523,183 502,180"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w4g4">
            <Coords points="530,162 550,164 538,193 519,191"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w4g5">
            <Coords points="552,159 563,159 554,188 541,187"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w4g6">
            <Coords points="565,154 572,154 563,188 555,187"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w4g7">
            <Coords points="570,164 604,168 594,195 563,189"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w4g8">
            <Coords points="603,170 620,173 615,198 594,194"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w4g9">
            <Coords points="620,173 625,173 619,205 613,204"/>
            <TextEquiv>
              <Unicode>,</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>daughter,</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l2w5">
          <Coords points="632,170 667,177 686,184 697,190 710,191 740,197 730,227 698,222 688,216 677,217 624,206"/>
          <Glyph id="r1l2w5g1">
            <Coords points="635,175 666,181 656,208 629,203"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w5g2">
            <Coords points="666,181 681,186 672,212 655,208"/>
            <TextEquiv>
              <Unicode>x</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w5g3">
            <Coords points="681,186 713,195 703,218 672,212"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w5g4">
            <Coords points="713,195 735,200 728,223 703,219"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>oxen</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l2w6">
          <Coords points="739,196 748,198 759,204 772,203 784,205 795,201 805,202 818,193 845,195 853,202 857,217 869,213 905,216 892,251 860,249 851,245 838,246 806,239 771,234 761,231 752,226 740,226 730,224"/>
          <Glyph id="r1l2w6g1">
            <Coords points="740,199 783,209 773,231 735,221"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w6g2">
            <Coords points="783,209 797,211 788,233 773,230"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w6g3">
            <Coords points="798,205 820,206 810,236 788,233"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w6g4">
            <Coords points="822,197 838,198 824,238 810,236"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w6g5">
            <Coords points="837,204 843,205 829,240 824,239"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w6g6">
            <Coords points="838,215 872,220 866,246 829,240"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w6g7">
            <Coords points="872,217 900,220 890,247 866,246"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>written</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>of were quickly. daughter, oxen written</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r1l3">
        <Coords points="149,200 163,194 173,194 183,191 193,192 203,200 217,193 226,192 238,183 250,181 263,182 274,181 287,194 312,190 322,189 385,196 399,190 412,192 426,186 434,186 438,201 474,199 494,199 516,203 535,204 559,210 573,204 581,206 591,211 601,220 632,225 677,224 686,231 738,239 793,253 846,261 860,258 871,258 878,262 901,263 916,255 926,256 913,293 850,285 818,279 795,276 783,283 772,281 761,278 753,269 740,274 719,273 707,272 697,270 688,259 678,256 665,258 644,255 625,248 603,243 452,225 389,220 356,220 343,228 332,228 322,223 290,225 281,220 259,220 248,221 236,225 225,225 215,222 173,224 162,227 140,229"/>
        <Baseline points="145,223 235,217 326,216 372,216 462,222 598,239 643,248 734,262 778,271 869,284 913,289"/>
        <Word id="r1l3w1">
          <Coords points="150,192 162,191 174,187 193,189 201,200 229,182 264,177 245,227 213,224 202,225 193,223 170,229 137,234"/>
          <Glyph id="r1l3w1g1">
            <Coords points="153,195 174,195 165,226 141,229"/>
            <TextEquiv>
              <Unicode>f</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w1g2">
            <Coords points="176,191 191,193 182,223 166,223"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w1g3">
            <Coords points="188,201 222,200 213,221 182,223"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w1g4">
            <Coords points="224,194 227,193 217,221 213,221"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w1g5">
            <Coords points="229,185 250,182 237,219 217,221"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w1g6">
            <Coords points="246,198 253,197 243,224 236,224"/>
            <TextEquiv>
              <Unicode>,</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>field,</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l3w2">
          <Coords points="263,180 281,177 289,183 296,193 309,187 327,187 337,189 327,226 295,227 278,223 247,223"/>
          <Glyph id="r1l3w2g1">
            <Coords points="266,183 279,181 266,220 251,219"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w2g2">
            <Coords points="276,188 284,187 275,220 266,220"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w2g3">
            <Coords points="281,195 312,192 303,218 275,220"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w2g4">
            <Coords points="313,191 326,191 316,223 301,223"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w2g5">
            <Coords points="326,192 333,193 324,222 317,222"/>
            <TextEquiv>
              <Unicode>,</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>they,</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l3w3">
          <Coords points="338,189 373,192 384,186 395,187 411,181 431,184 439,184 425,226 373,222 359,230 328,231"/>
          <Glyph id="r1l3w3g1">
            <Coords points="342,193 364,195 351,227 332,227"/>
            <TextEquiv>
              <Unicode>p</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w3g2">
            <Coords points="364,195 387,197 381,219 354,219"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w3g3">
            <Coords points="390,190 415,194 403,221 381,219"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w3g4">
            <Coords points="419,186 435,187 423,222 403,221"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>paid</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l3w4">
          <Coords points="434,198 460,198 470,201 480,196 490,196 501,200 515,197 524,198 543,202 555,208 570,200 588,205 597,219 611,218 639,224 631,251 598,245 588,241 577,243 565,242 554,240 544,236 533,237 501,234 492,230 481,232 470,230 459,225 447,227 426,226"/>
          <Glyph id="r1l3w4g1">
            <Coords points="438,201 453,201 443,223 431,223"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w4g2">
            <Coords points="452,202 479,203 471,226 443,223"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w4g3">
            <Coords points="480,199 513,201 503,230 471,226"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w4g4">
            <Coords points="512,204 538,207 531,233 503,230"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w4g5">
            <Coords points="538,205 575,214 566,238 531,233"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w4g6">
            <Coords points="577,206 585,208 576,239 566,238"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w4g7">
            <Coords points="583,218 617,224 609,244 576,239"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w4g8">
            <Coords points="618,223 634,226 628,248 609,244"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>remember</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l3w5">
          <Coords points="648,221 661,222 670,224 680,222 690,223 701,230 754,239 764,245 774,245 796,251 807,255 819,254 828,256 819,282 807,280 797,277 784,285 761,282 755,270 740,278 720,277 688,271 679,264 668,262 657,257 645,258 635,256"/>
          <Glyph id="r1l3w5g1">
            <Coords points="658,225 680,225 669,258 645,254"/>
            <TextEquiv>
              <Unicode>B</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w5g2">
            <Coords points="678,231 711,236 701,261 670,254"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w5g3">
            <Coords points="711,236 727,238 718,273 698,269"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w5g4">
            <Coords points="727,238 745,241 736,273 719,272"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w5g5">
            <Coords points="745,241 776,249 768,272 739,266"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w5g6">
            <Coords points="776,249 789,253 780,281 765,279"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w5g7">
            <Coords points="789,253 824,258 816,278 782,274"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>Baggage</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l3w6">
          <Coords points="826,251 836,253 845,261 861,256 871,256 879,260 890,260 903,263 919,252 928,253 915,296 903,295 893,290 881,291 858,289 848,287 838,283 826,283 814,281"/>
          <Glyph id="r1l3w6g1">
            <Coords points="828,255 864,259 854,285 819,278"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w6g2">
            <Coords points="862,263 885,263 878,287 854,285"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w6g3">
            <Coords points="885,263 917,266 906,291 878,287"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w6g4">
            <Coords points="919,256 925,257 912,292 906,291"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>wool</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>field, they, paid remember Baggage wool</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r1l4">
        <Coords points="149,239 160,238 179,250 190,249 210,248 223,236 235,236 245,246 256,245 296,239 352,234 363,232 375,233 385,237 415,239 450,245 525,250 556,255 568,247 581,250 594,250 606,254 611,268 620,271 630,272 653,278 685,284 730,287 749,291 760,290 770,292 783,294 815,305 835,307 857,311 874,303 883,304 890,310 900,309 890,341 879,342 857,339 849,332 806,329 742,319 710,312 688,310 655,301 526,278 462,268 439,268 409,264 387,263 376,266 365,266 354,266 343,263 332,263 279,266 253,277 232,278 224,271 213,271 169,280 159,281 149,280 138,282"/>
        <Baseline points="142,276 284,261 330,259 378,260 424,262 471,266 519,273 752,317 798,324 891,333"/>
        <Word id="r1l4w1">
          <Coords points="147,236 171,234 189,249 201,246 211,245 201,277 189,279 179,278 167,283 135,286"/>
          <Glyph id="r1l4w1g1">
            <Coords points="150,240 167,238 156,278 139,281"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l4w1g2">
            <Coords points="164,247 172,247 162,280 156,280"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l4w1g3">
            <Coords points="170,251 207,249 198,274 163,279"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>the</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l4w2">
          <Coords points="210,234 241,233 251,244 271,240 279,241 290,237 326,233 313,268 282,269 273,266 256,279 235,281 228,273 206,274 195,276"/>
          <Glyph id="r1l4w2g1">
            <Coords points="211,237 233,237 222,269 200,272"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l4w2g2">
            <Coords points="231,247 251,247 241,269 222,270"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l4w2g3">
            <Coords points="251,247 266,245 254,276 238,278"/>
            <TextEquiv>
              <Unicode>z</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l4w2g4">
            <Coords points="266,245 297,240 290,265 257,267"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l4w2g5">
            <Coords points="297,240 321,238 311,264 291,265"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>dozen</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l4w3">
          <Coords points="325,234 336,232 345,234 357,228 381,231 390,238 402,236 412,237 403,266 391,266 382,264 369,269 358,269 347,268 336,263 324,266 312,267"/>
          <Glyph id="r1l4w3g1">
            <Coords points="327,237 362,236 355,262 317,263"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l4w3g2">
            <Coords points="363,233 377,234 367,265 354,265"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l4w3g3">
            <Coords points="376,238 407,240 401,262 368,263"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>who</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l4w4">
          <Coords points="415,236 425,238 436,243 449,242 461,242 470,246 481,244 490,245 501,246 511,249 524,247 534,247 523,280 512,279 504,275 492,276 470,272 460,268 447,271 437,270 428,266 416,269 405,268"/>
          <Glyph id="r1l4w4g1">
            <Coords points="417,240 456,245 445,268 410,265"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l4w4g2">
            <Coords points="456,246 481,248 473,269 446,266"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l4w4g3">
            <Coords points="481,247 492,249 486,271 473,269"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l4w4g4">
            <Coords points="492,249 530,251 521,276 486,271"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>more</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l4w5">
          <Coords points="531,247 541,248 550,253 562,243 586,248 599,249 610,252 594,292 551,286 541,281 530,281 519,280"/>
          <Glyph id="r1l4w5g1">
            <Coords points="533,251 563,257 555,283 525,276"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l4w5g2">
            <Coords points="564,247 592,253 580,286 555,283"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l4w5g3">
            <Coords points="592,256 597,257 585,287 580,286"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l4w5g4">
            <Coords points="598,252 605,254 591,288 585,287"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>will</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l4w6">
          <Coords points="605,263 614,266 622,272 634,270 668,277 655,304 625,299 616,295 605,295 594,292"/>
          <Glyph id="r1l4w6g1">
            <Coords points="607,267 634,276 629,296 599,290"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l4w6g2">
            <Coords points="635,274 663,279 653,300 629,296"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>on</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l4w7">
          <Coords points="669,279 699,283 710,286 723,284 734,285 742,289 751,292 763,288 774,289 785,295 798,294 809,297 817,305 827,303 861,307 849,335 818,332 808,329 796,330 785,328 775,323 764,326 753,325 744,320 734,318 722,318 712,316 702,311 690,313 657,305"/>
          <Glyph id="r1l4w7g1">
            <Coords points="672,283 698,287 690,309 662,303"/>
            <TextEquiv>
              <Unicode>c</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l4w7g2">
            <Coords points="698,287 729,289 721,314 691,309"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l4w7g3">
            <Coords points="730,288 763,294 757,321 721,314"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l4w7g4">
            <Coords points="763,292 807,300 795,326 757,321"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l4w7g5">
            <Coords points="806,303 828,308 822,329 795,326"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l4w7g6">
            <Coords points="829,307 855,310 848,331 822,329"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>common</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l4w8">
          <Coords points="868,300 887,302 895,301 903,307 892,345 870,344 852,335"/>
          <Glyph id="r1l4w8g1">
            <Coords points="870,304 887,305 876,335 857,333"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l4w8g2">
            <Coords points="884,311 898,310 889,342 873,341"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>by</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>the dozen who more will on common by</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r1l5">
        <Coords points="145,309 168,308 180,304 191,298 200,296 211,299 228,285 240,283 245,298 299,290 319,291 333,283 346,284 354,291 365,286 376,287 389,287 401,288 409,292 420,287 429,287 439,297 455,285 475,282 482,296 493,298 511,284 522,285 525,301 535,303 547,302 560,305 573,300 583,302 590,312 624,322 643,326 655,322 667,324 678,331 742,339 807,354 819,345 831,348 841,359 851,363 869,366 863,389 831,386 820,384 809,380 797,383 785,382 765,376 752,383 741,380 733,368 723,366 709,375 699,373 677,366 667,355 647,349 594,340 508,327 420,319 410,319 397,323 377,323 367,318 333,318 312,320 299,328 288,328 277,328 269,321 224,325 193,326 139,333"/>
        <Baseline points="142,329 188,323 232,321 279,316 369,315 414,316 504,323 594,336 639,344 683,353 729,361 773,371 863,386"/>
        <Word id="r1l5w1">
          <Coords points="144,304 156,304 171,298 182,297 190,298 200,294 216,284 241,280 246,295 280,290 270,324 224,327 191,329 181,327 169,331 136,335"/>
          <Glyph id="r1l5w1g1">
            <Coords points="147,308 178,305 170,328 140,332"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l5w1g2">
            <Coords points="180,300 201,297 194,325 170,328"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l5w1g3">
            <Coords points="201,301 222,298 213,324 194,325"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l5w1g4">
            <Coords points="227,286 235,284 220,324 213,324"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l5w1g5">
            <Coords points="230,301 254,297 248,322 220,324"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l5w1g6">
            <Coords points="254,297 275,294 268,320 248,322"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>winter</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l5w2">
          <Coords points="279,289 290,289 299,287 308,287 320,280 344,281 372,284 385,284 408,286 415,290 402,325 381,325 363,321 341,320 310,323 298,331 266,331"/>
          <Glyph id="r1l5w2g1">
            <Coords points="281,293 300,293 292,327 271,327"/>
            <TextEquiv>
              <Unicode>q</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l5w2g2">
            <Coords points="301,291 318,291 311,319 294,319"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l5w2g3">
            <Coords points="319,284 347,285 335,317 311,319"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l5w2g4">
            <Coords points="345,291 369,294 363,317 335,317"/>
            <TextEquiv>
              <Unicode>c</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l5w2g5">
            <Coords points="371,288 393,290 383,318 363,317"/>
            <TextEquiv>
              <Unicode>k</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l5w2g6">
            <Coords points="394,288 399,288 387,318 383,318"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l5w2g7">
            <Coords points="397,292 410,293 400,322 385,322"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>quickly</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l5w3">
          <Coords points="422,280 431,280 438,297 456,280 467,280 474,282 482,288 491,296 508,281 520,282 524,297 533,297 568,303 556,337 525,333 516,329 504,330 494,328 484,325 473,327 439,324 430,320 419,322 408,321"/>
          <Glyph id="r1l5w3g1">
            <Coords points="424,283 462,284 447,321 413,318"/>
            <TextEquiv>
              <Unicode>W</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l5w3g2">
            <Coords points="459,292 481,291 472,323 447,321"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l5w3g3">
            <Coords points="480,297 504,297 496,325 472,323"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l5w3g4">
            <Coords points="509,285 518,286 504,326 496,325"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l5w3g5">
            <Coords points="512,300 540,305 534,331 504,326"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l5w3g6">
            <Coords points="540,302 563,306 553,333 534,331"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>Winter</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l5w4">
          <Coords points="572,297 592,302 601,315 615,317 636,322 646,324 638,350 605,345 594,340 582,341 558,338"/>
          <Glyph id="r1l5w4g1">
            <Coords points="575,302 587,305 577,336 563,335"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l5w4g2">
            <Coords points="585,312 615,320 608,342 577,336"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l5w4g3">
            <Coords points="615,321 642,326 636,346 608,342"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>has</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l5w5">
          <Coords points="648,318 671,322 682,329 745,337 763,341 775,347 788,347 809,351 798,386 775,384 766,376 753,386 730,380 719,380 690,374 667,366 659,355 638,350"/>
          <Glyph id="r1l5w5g1">
            <Coords points="650,322 667,324 658,351 643,348"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l5w5g2">
            <Coords points="666,330 690,334 681,358 657,352"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l5w5g3">
            <Coords points="690,334 706,336 698,371 679,366"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l5w5g4">
            <Coords points="706,336 724,338 712,375 698,372"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l5w5g5">
            <Coords points="724,338 749,342 743,370 716,364"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l5w5g6">
            <Coords points="749,342 759,345 751,381 739,378"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l5w5g7">
            <Coords points="759,345 798,353 787,379 753,373"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l5w5g8">
            <Coords points="798,353 805,354 795,382 786,381"/>
            <TextEquiv>
              <Unicode>.</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>baggage.</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l5w6">
          <Coords points="812,340 834,347 853,364 863,363 872,364 865,392 854,391 844,388 832,389 812,385 801,382"/>
          <Glyph id="r1l5w6g1">
            <Coords points="815,344 831,349 821,382 805,379"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l5w6g2">
            <Coords points="828,356 838,359 829,385 821,383"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l5w6g3">
            <Coords points="837,361 868,367 862,388 829,383"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>the</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>winter quickly Winter has baggage. the</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r1l6">
        <Coords points="151,352 164,352 173,353 181,355 192,354 216,350 236,349 269,345 281,340 293,340 302,346 335,347 356,350 367,347 379,347 390,350 432,349 447,337 455,337 466,346 477,351 496,354 529,363 553,357 566,361 573,372 582,374 606,376 625,380 642,365 655,367 659,385 703,398 745,413 757,409 766,410 782,405 795,407 799,423 832,426 861,432 894,437 919,443 935,431 943,432 948,447 940,468 906,466 874,461 853,459 787,446 766,440 734,434 713,427 680,421 595,399 561,393 548,396 537,394 529,389 486,386 464,379 432,375 401,374 379,372 323,372 303,373 290,376 280,376 260,374 237,376 204,376 183,379 162,378 140,380"/>
        <Baseline points="144,376 237,372 331,368 379,369 426,371 472,376 520,383 613,400 659,410 798,445 846,454 892,460 939,465"/>
        <Word id="r1l6w1">
          <Coords points="149,350 163,349 180,354 192,350 206,348 237,346 249,347 262,343 271,341 259,377 247,378 237,376 225,378 202,378 180,381 160,378 147,383 137,384"/>
          <Glyph id="r1l6w1g1">
            <Coords points="152,353 192,353 183,378 141,380"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l6w1g2">
            <Coords points="191,354 221,350 210,375 183,377"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l6w1g3">
            <Coords points="220,351 229,350 220,375 210,375"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l6w1g4">
            <Coords points="229,350 266,346 257,373 220,375"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>more</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l6w2">
          <Coords points="279,337 303,338 308,346 318,344 343,346 353,350 362,348 374,348 363,374 352,375 341,372 329,374 308,375 299,373 285,379 266,379"/>
          <Glyph id="r1l6w2g1">
            <Coords points="281,341 296,341 283,375 271,375"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l6w2g2">
            <Coords points="294,347 323,347 314,371 285,373"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l6w2g3">
            <Coords points="323,347 336,348 325,371 314,371"/>
            <TextEquiv>
              <Unicode>v</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l6w2g4">
            <Coords points="336,348 368,351 360,371 325,371"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>have</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l6w3">
          <Coords points="370,345 402,345 409,350 422,347 434,346 420,377 410,377 401,374 390,375 379,374 359,374"/>
          <Glyph id="r1l6w3g1">
            <Coords points="373,348 398,348 388,372 363,371"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l6w3g2">
            <Coords points="397,350 428,350 418,374 388,372"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>no</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l6w4">
          <Coords points="437,336 454,334 465,336 477,344 488,345 472,383 418,377"/>
          <Glyph id="r1l6w4g1">
            <Coords points="439,339 460,339 448,376 423,374"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l6w4g2">
            <Coords points="458,346 483,348 469,379 448,376"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>in</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l6w5">
          <Coords points="489,350 511,355 522,361 538,352 573,360 552,400 541,397 510,387 497,390 475,388"/>
          <Glyph id="r1l6w5g1">
            <Coords points="490,354 505,357 496,386 480,384"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l6w5g2">
            <Coords points="505,357 534,365 525,388 497,384"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l6w5g3">
            <Coords points="538,355 560,360 546,389 526,387"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l6w5g4">
            <Coords points="556,369 564,371 550,396 543,394"/>
            <TextEquiv>
              <Unicode>,</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>had,</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l6w6">
          <Coords points="568,369 578,371 586,375 598,373 611,374 627,361 659,365 638,413 587,400 577,396 565,396 554,393"/>
          <Glyph id="r1l6w6g1">
            <Coords points="570,372 603,377 593,398 559,391"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l6w6g2">
            <Coords points="603,377 623,380 616,404 593,398"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l6w6g3">
            <Coords points="630,365 653,368 637,409 616,404"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>and</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l6w7">
          <Coords points="654,382 673,385 684,389 695,396 707,396 715,399 703,428 692,426 683,421 672,422 641,414"/>
          <Glyph id="r1l6w7g1">
            <Coords points="657,386 679,393 670,417 646,411"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l6w7g2">
            <Coords points="679,392 710,401 700,424 670,417"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>no</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l6w8">
          <Coords points="716,398 726,401 736,410 752,405 760,407 773,401 798,405 800,421 809,422 820,425 833,423 843,425 850,430 861,429 893,435 882,465 851,462 842,457 830,458 819,456 810,451 798,452 756,440 735,437 726,432 715,431 704,429"/>
          <Glyph id="r1l6w8g1">
            <Coords points="718,402 753,414 744,435 709,426"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l6w8g2">
            <Coords points="756,409 776,412 765,439 744,435"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l6w8g3">
            <Coords points="780,405 795,408 777,442 765,439"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l6w8g4">
            <Coords points="789,422 804,425 794,447 777,443"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l6w8g5">
            <Coords points="804,425 835,428 824,453 794,447"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l6w8g6">
            <Coords points="835,428 862,433 855,458 825,452"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l6w8g7">
            <Coords points="862,433 889,438 880,461 855,458"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>witness</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l6w9">
          <Coords points="893,433 919,443 936,428 957,431 941,471 917,469 906,466 894,467 882,465"/>
          <Glyph id="r1l6w9g1">
            <Coords points="896,438 930,445 919,466 887,462"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l6w9g2">
            <Coords points="935,432 952,434 939,468 919,466"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>at</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>more have no in had, and no witness at</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r1l7">
        <Coords points="147,400 167,400 187,397 222,395 234,387 244,385 253,391 306,389 317,385 330,385 354,388 362,393 392,401 408,394 419,395 436,399 446,405 458,408 481,409 521,414 533,415 554,421 545,447 524,442 493,438 460,432 449,431 426,432 404,428 396,423 353,419 330,419 319,423 308,422 299,418 286,422 276,423 267,419 245,417 211,421 201,419 191,419 170,422 137,425"/>
        <Baseline points="142,421 193,416 243,413 295,413 344,415 395,420 444,427 545,443"/>
        <Word id="r1l7w1">
          <Coords points="146,397 166,397 197,394 209,396 220,395 233,385 253,382 262,391 275,388 304,386 294,425 283,426 264,422 254,418 220,423 210,420 199,419 187,423 135,428"/>
          <Glyph id="r1l7w1g1">
            <Coords points="148,401 171,400 165,422 139,424"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l7w1g2">
            <Coords points="171,400 192,397 186,420 165,422"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l7w1g3">
            <Coords points="192,397 234,394 225,419 186,420"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l7w1g4">
            <Coords points="236,388 243,386 233,417 225,417"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l7w1g5">
            <Coords points="241,393 275,391 267,418 233,417"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l7w1g6">
            <Coords points="275,391 295,390 288,417 267,418"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l7w1g7">
            <Coords points="295,390 300,390 292,421 286,422"/>
            <TextEquiv>
              <Unicode>,</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>number,</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l7w2">
          <Coords points="310,379 346,383 355,389 374,392 383,398 399,390 430,394 438,397 447,403 437,436 415,432 396,426 386,426 377,422 365,423 354,422 343,419 331,426 299,424"/>
          <Glyph id="r1l7w2g1">
            <Coords points="313,383 341,387 328,422 304,420"/>
            <TextEquiv>
              <Unicode>f</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l7w2g2">
            <Coords points="339,393 364,396 355,419 330,418"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l7w2g3">
            <Coords points="364,394 397,400 390,422 355,419"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l7w2g4">
            <Coords points="401,394 426,397 416,424 390,422"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l7w2g5">
            <Coords points="426,398 429,398 420,425 416,424"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l7w2g6">
            <Coords points="427,403 443,406 434,433 418,429"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>family</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l7w3">
          <Coords points="446,404 483,406 492,410 503,409 514,410 506,443 495,442 484,436 472,436 437,432"/>
          <Glyph id="r1l7w3g1">
            <Coords points="449,408 480,410 471,432 442,429"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l7w3g2">
            <Coords points="480,410 509,414 504,439 471,432"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>we</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l7w4">
          <Coords points="513,410 524,411 535,416 547,416 557,418 546,451 535,448 526,443 515,444 505,443"/>
          <Glyph id="r1l7w4g1">
            <Coords points="515,414 553,421 544,446 510,439"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>a</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>number, family we a</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r1l8">
        <Coords points="195,441 206,439 218,428 228,428 238,437 268,436 280,440 301,444 314,430 328,431 335,441 344,441 355,436 368,435 390,437 397,445 440,445 463,448 477,441 530,448 542,444 556,448 560,467 569,469 593,471 605,474 624,481 657,489 744,502 753,503 766,496 779,497 786,506 798,498 811,495 824,496 839,512 874,516 864,541 852,542 819,539 798,539 788,538 767,532 722,527 680,516 648,511 604,501 562,494 519,484 454,476 433,472 367,466 355,469 345,468 320,475 301,475 292,466 217,471 183,475"/>
        <Baseline points="193,468 288,463 338,462 434,468 528,482 719,521 815,534 863,538"/>
        <Word id="r1l8w1">
          <Coords points="196,436 210,424 239,425 223,474 213,474 202,477 182,478"/>
          <Glyph id="r1l8w1g1">
            <Coords points="202,440 212,440 201,473 189,474"/>
            <TextEquiv>
              <Unicode>I</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l8w1g2">
            <Coords points="215,428 233,429 221,470 202,471"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>It</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l8w2">
          <Coords points="233,434 287,433 300,427 331,429 338,439 346,439 331,476 311,477 303,475 294,469 262,470 221,474"/>
          <Glyph id="r1l8w2g1">
            <Coords points="236,438 254,438 244,468 226,470"/>
            <TextEquiv>
              <Unicode>k</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l8w2g2">
            <Coords points="255,437 279,437 268,466 244,468"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l8w2g3">
            <Coords points="278,441 300,442 290,466 268,466"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l8w2g4">
            <Coords points="303,430 325,432 312,466 290,465"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l8w2g5">
            <Coords points="320,444 327,444 318,466 312,466"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l8w2g6">
            <Coords points="327,442 342,442 329,473 314,474"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>kindly</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l8w3">
          <Coords points="351,433 385,433 392,442 427,442 435,445 445,445 458,444 470,446 458,480 448,478 439,473 427,471 415,474 381,470 368,472 336,471"/>
          <Glyph id="r1l8w3g1">
            <Coords points="352,436 379,436 365,468 342,467"/>
            <TextEquiv>
              <Unicode>f</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l8w3g2">
            <Coords points="376,444 393,445 385,467 366,465"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l8w3g3">
            <Coords points="393,445 424,446 415,469 385,467"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l8w3g4">
            <Coords points="424,446 465,449 456,475 415,470"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>from</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l8w4">
          <Coords points="475,437 519,443 530,438 553,445 567,449 568,469 578,468 591,471 581,499 570,498 561,493 548,494 516,487 460,479"/>
          <Glyph id="r1l8w4g1">
            <Coords points="477,442 493,444 484,479 465,476"/>
            <TextEquiv>
              <Unicode>P</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l8w4g2">
            <Coords points="492,450 516,454 504,481 484,479"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l8w4g3">
            <Coords points="518,447 531,450 521,484 504,481"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l8w4g4">
            <Coords points="531,450 534,451 525,484 521,484"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l8w4g5">
            <Coords points="536,444 561,451 546,489 525,484"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l8w4g6">
            <Coords points="554,466 586,474 579,495 546,489"/>
            <TextEquiv>
              <Unicode>c</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>Public</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l8w5">
          <Coords points="583,467 596,469 606,475 616,475 626,478 638,485 651,485 668,488 679,492 692,492 701,494 691,521 680,519 671,515 660,515 638,511 628,507 617,506 605,504 595,499 584,499 574,498"/>
          <Glyph id="r1l8w5g1">
            <Coords points="586,471 624,480 616,503 579,495"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l8w5g2">
            <Coords points="624,482 654,489 645,510 616,503"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l8w5g3">
            <Coords points="654,489 663,491 657,512 645,510"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l8w5g4">
            <Coords points="663,492 697,496 689,517 657,512"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>more</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l8w6">
          <Coords points="697,493 706,495 717,499 730,498 761,500 751,534 718,529 708,523 697,523 686,521"/>
          <Glyph id="r1l8w6g1">
            <Coords points="699,497 733,502 722,525 691,518"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l8w6g2">
            <Coords points="733,502 756,504 748,530 722,526"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>an</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l8w7">
          <Coords points="766,493 780,495 786,506 799,495 812,492 826,494 832,506 841,509 876,514 864,546 830,543 820,539 807,543 786,541 776,535 764,536 754,535"/>
          <Glyph id="r1l8w7g1">
            <Coords points="769,497 774,498 762,530 759,529"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l8w7g2">
            <Coords points="770,505 796,509 790,536 762,532"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l8w7g3">
            <Coords points="799,499 812,500 801,539 789,537"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l8w7g4">
            <Coords points="813,496 823,497 808,538 801,538"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l8w7g5">
            <Coords points="818,512 849,514 841,539 808,538"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l8w7g6">
            <Coords points="849,514 872,517 862,542 840,540"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>letter</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>It kindly from Public more an letter</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r1l9">
        <Coords points="142,496 164,494 176,491 208,489 252,490 263,492 281,489 324,491 337,484 351,483 360,487 410,493 423,486 447,491 454,500 478,505 491,501 523,507 529,519 538,521 550,518 563,520 573,525 582,527 595,520 619,524 624,534 634,535 647,533 659,535 668,540 678,543 691,544 706,537 715,539 731,558 743,561 755,557 775,562 787,568 806,570 820,564 833,565 852,562 859,573 875,565 885,566 896,560 907,561 893,606 830,598 818,600 808,598 786,590 754,587 713,578 690,576 678,581 668,579 656,576 647,566 606,559 573,550 489,533 478,532 465,535 443,533 432,530 423,523 403,521 389,528 378,527 371,518 349,515 285,513 208,517 177,521 134,524"/>
        <Baseline points="138,520 232,512 281,510 376,514 422,519 563,545 612,556 753,583 893,602"/>
        <Word id="r1l9w1">
          <Coords points="142,493 164,489 176,488 184,491 195,487 207,486 219,489 230,486 240,487 251,490 275,487 282,489 295,486 307,487 316,489 326,488 317,517 284,515 275,513 263,516 252,517 241,515 230,518 218,519 207,517 196,521 185,523 175,521 163,525 130,528"/>
          <Glyph id="r1l9w1g1">
            <Coords points="143,497 173,495 165,521 135,523"/>
            <TextEquiv>
              <Unicode>c</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l9w1g2">
            <Coords points="174,492 197,491 190,518 165,521"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l9w1g3">
            <Coords points="197,490 236,490 228,515 190,518"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l9w1g4">
            <Coords points="237,490 269,490 259,513 228,515"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l9w1g5">
            <Coords points="269,491 296,490 288,512 259,513"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l9w1g6">
            <Coords points="296,492 322,492 314,514 288,512"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>common</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l9w2">
          <Coords points="328,482 364,480 372,485 404,490 416,482 428,484 450,489 457,498 482,504 467,539 446,536 425,526 404,524 390,531 360,527 351,518 317,517"/>
          <Glyph id="r1l9w2g1">
            <Coords points="331,485 360,483 348,514 322,514"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l9w2g2">
            <Coords points="358,488 381,490 373,517 348,514"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l9w2g3">
            <Coords points="380,491 401,494 390,527 370,525"/>
            <TextEquiv>
              <Unicode>q</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l9w2g4">
            <Coords points="401,494 418,495 411,521 394,520"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l9w2g5">
            <Coords points="420,487 445,492 433,523 411,521"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l9w2g6">
            <Coords points="443,500 460,504 452,527 433,523"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l9w2g7">
            <Coords points="460,502 477,506 465,535 451,533"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>inquiry</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l9w3">
          <Coords points="481,496 500,499 534,507 517,542 498,537 466,533"/>
          <Glyph id="r1l9w3g1">
            <Coords points="484,500 507,505 497,534 470,530"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l9w3g2">
            <Coords points="507,504 529,509 516,538 497,534"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>it</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l9w4">
          <Coords points="522,514 532,517 540,521 552,516 577,519 584,524 594,526 585,556 541,547 532,543 520,543 510,540"/>
          <Glyph id="r1l9w4g1">
            <Coords points="524,518 552,524 543,544 516,538"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l9w4g2">
            <Coords points="552,519 565,521 553,546 543,544"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l9w4g3">
            <Coords points="563,525 589,529 582,552 553,545"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>she</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l9w5">
          <Coords points="595,518 629,522 634,535 650,530 695,542 710,535 728,541 715,581 692,579 679,584 669,582 657,580 647,570 637,567 628,562 616,564 584,556"/>
          <Glyph id="r1l9w5g1">
            <Coords points="598,522 617,525 604,557 588,553"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l9w5g2">
            <Coords points="617,525 626,526 616,560 604,557"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l9w5g3">
            <Coords points="623,535 651,539 642,564 616,560"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l9w5g4">
            <Coords points="653,535 671,540 662,569 642,564"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l9w5g5">
            <Coords points="671,543 693,549 680,580 660,576"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l9w5g6">
            <Coords points="694,545 706,548 694,576 682,574"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l9w5g7">
            <Coords points="710,539 724,543 713,577 695,575"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>thought</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l9w6">
          <Coords points="722,549 734,552 743,561 757,555 778,558 788,568 799,567 809,568 800,596 788,593 777,589 765,591 755,589 743,588 734,583 723,583 712,581"/>
          <Glyph id="r1l9w6g1">
            <Coords points="724,553 761,562 754,585 717,578"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l9w6g2">
            <Coords points="762,559 775,561 765,587 753,586"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l9w6g3">
            <Coords points="773,567 804,571 797,592 765,587"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>who</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l9w7">
          <Coords points="807,560 819,561 853,560 859,573 881,555 911,558 895,609 861,604 852,600 827,604 795,598"/>
          <Glyph id="r1l9w7g1">
            <Coords points="809,563 834,566 820,599 799,595"/>
            <TextEquiv>
              <Unicode>f</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l9w7g2">
            <Coords points="835,564 847,564 836,597 821,596"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l9w7g3">
            <Coords points="842,574 879,577 870,602 836,597"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l9w7g4">
            <Coords points="882,567 885,567 873,602 870,602"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l9w7g5">
            <Coords points="889,560 905,562 892,605 873,602"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>field</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>common inquiry it she thought who field</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r1l10">
        <Coords points="144,553 164,549 174,544 186,543 197,545 229,541 242,540 251,542 264,528 275,529 281,546 354,545 386,543 399,533 410,534 422,537 431,538 438,547 453,535 466,537 484,544 493,551 502,560 513,562 524,558 534,560 545,566 562,557 579,558 586,576 641,580 660,583 670,590 693,593 702,596 713,595 725,598 733,606 752,608 768,601 780,603 788,606 798,601 811,602 832,605 836,613 880,616 892,609 905,609 914,617 955,621 945,644 891,646 798,638 765,633 742,638 719,636 713,628 693,622 678,631 667,630 660,617 638,616 627,614 618,611 609,605 566,597 534,589 504,585 492,586 450,576 439,577 429,576 378,569 345,570 334,570 324,568 313,568 293,568 278,577 258,579 251,570 229,571 216,581 206,582 196,577 186,575 156,576 134,578"/>
        <Baseline points="138,574 228,567 318,564 363,565 408,568 452,572 542,588 632,607 722,624 811,635 855,639 946,641"/>
        <Word id="r1l10w1">
          <Coords points="143,547 155,545 161,550 172,542 182,540 193,543 212,541 201,577 191,578 182,575 171,578 162,578 153,576 141,580 131,581"/>
          <Glyph id="r1l10w1g1">
            <Coords points="146,550 174,545 167,574 136,577"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l10w1g2">
            <Coords points="173,547 208,545 199,573 167,574"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>we</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l10w2">
          <Coords points="212,540 223,538 237,537 253,523 284,527 289,543 297,546 307,543 320,543 332,545 342,543 376,542 389,531 398,531 422,532 404,576 374,573 330,572 320,567 308,571 298,571 289,568 272,580 253,582 245,573 234,573 221,583 199,586"/>
          <Glyph id="r1l10w2g1">
            <Coords points="215,544 231,543 219,579 204,581"/>
            <TextEquiv>
              <Unicode>j</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l10w2g2">
            <Coords points="232,541 252,542 241,569 221,571"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l10w2g3">
            <Coords points="256,527 276,530 263,569 241,569"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l10w2g4">
            <Coords points="270,546 284,547 271,577 259,578"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l10w2g5">
            <Coords points="284,547 312,546 304,567 276,569"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l10w2g6">
            <Coords points="312,546 344,546 335,569 304,568"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l10w2g7">
            <Coords points="344,546 373,545 363,569 335,568"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l10w2g8">
            <Coords points="373,545 391,544 385,569 364,568"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l10w2g9">
            <Coords points="395,534 416,535 403,572 385,569"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>judgement</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l10w3">
          <Coords points="421,529 431,530 434,547 447,531 459,533 499,546 510,552 493,589 474,586 464,583 433,580 424,576 412,578 402,577"/>
          <Glyph id="r1l10w3g1">
            <Coords points="423,533 454,536 441,576 407,573"/>
            <TextEquiv>
              <Unicode>W</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l10w3g2">
            <Coords points="453,540 478,545 466,577 441,574"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l10w3g3">
            <Coords points="478,543 490,547 479,582 465,579"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l10w3g4">
            <Coords points="489,550 504,555 491,585 479,583"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>With</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l10w4">
          <Coords points="522,555 531,557 541,565 560,554 577,555 587,565 598,573 627,577 617,610 585,603 575,599 563,599 552,596 540,593 531,588 519,589 509,588"/>
          <Glyph id="r1l10w4g1">
            <Coords points="523,559 526,559 517,585 514,585"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l10w4g2">
            <Coords points="525,563 553,569 542,590 517,585"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l10w4g3">
            <Coords points="558,557 569,559 555,594 542,590"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l10w4g4">
            <Coords points="570,557 575,558 563,595 555,594"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l10w4g5">
            <Coords points="571,575 604,578 596,601 563,595"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l10w4g6">
            <Coords points="605,577 622,580 615,606 596,601"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>letter</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l10w5">
          <Coords points="630,574 652,578 660,583 671,587 684,588 695,590 704,589 738,599 744,605 766,608 752,642 730,640 720,636 712,630 692,627 677,634 647,630 637,619 617,614"/>
          <Glyph id="r1l10w5g1">
            <Coords points="636,579 649,582 637,615 624,612"/>
            <TextEquiv>
              <Unicode>I</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l10w5g2">
            <Coords points="648,587 669,591 660,617 637,613"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l10w5g3">
            <Coords points="669,591 691,595 677,630 658,628"/>
            <TextEquiv>
              <Unicode>q</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l10w5g4">
            <Coords points="692,594 706,598 699,623 681,619"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l10w5g5">
            <Coords points="708,594 731,601 719,628 699,624"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l10w5g6">
            <Coords points="728,606 745,608 738,629 720,627"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l10w5g7">
            <Coords points="745,608 761,610 749,638 735,637"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>Inquiry</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l10w6">
          <Coords points="771,599 782,601 791,599 824,599 839,602 845,611 857,612 845,644 787,639 755,634"/>
          <Glyph id="r1l10w6g1">
            <Coords points="774,603 778,603 764,632 760,631"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l10w6g2">
            <Coords points="777,605 796,607 785,635 764,632"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l10w6g3">
            <Coords points="797,602 811,602 798,637 785,635"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l10w6g4">
            <Coords points="810,605 829,604 814,638 798,637"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l10w6g5">
            <Coords points="827,607 830,606 818,638 814,638"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l10w6g6">
            <Coords points="826,615 852,615 844,640 818,638"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>little</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l10w7">
          <Coords points="856,610 867,611 875,616 886,606 911,607 917,617 926,615 958,618 946,647 917,648 907,644 895,649 874,649 865,644 854,646 844,645"/>
          <Glyph id="r1l10w7g1">
            <Coords points="859,615 894,616 884,643 849,641"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l10w7g2">
            <Coords points="895,610 904,610 891,645 883,645"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l10w7g3">
            <Coords points="902,617 929,620 923,644 891,643"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l10w7g4">
            <Coords points="929,620 953,622 944,644 923,644"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>when</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>we judgement With letter Inquiry little when</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r1l11">
        <Coords points="137,596 160,595 168,596 181,590 194,590 213,587 224,592 267,588 289,589 299,587 311,587 343,595 358,585 371,586 379,589 397,602 409,602 419,599 442,603 463,603 473,605 495,612 507,605 518,608 528,619 548,624 582,630 615,629 624,632 668,637 691,643 706,634 714,636 721,648 743,655 754,650 765,651 779,650 810,650 823,655 830,662 850,663 873,668 862,701 850,703 840,702 833,692 822,691 801,685 778,683 766,683 756,681 746,677 725,675 713,678 691,675 681,669 648,663 636,669 626,668 617,659 606,656 585,653 572,658 560,655 551,647 530,645 509,641 487,640 455,632 432,630 400,625 379,624 358,619 346,619 335,621 324,620 291,622 282,617 249,617 237,622 225,625 203,624 194,618 162,620 130,625"/>
        <Baseline points="133,621 180,616 225,613 272,612 317,613 363,617 409,622 454,628 729,672 865,690"/>
        <Word id="r1l11w1">
          <Coords points="135,593 147,593 157,595 169,587 176,588 187,590 217,584 207,619 186,621 178,619 157,623 148,623 137,627 127,628"/>
          <Glyph id="r1l11w1g1">
            <Coords points="138,597 171,595 166,619 131,624"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l11w1g2">
            <Coords points="173,591 203,590 193,618 166,619"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l11w1g3">
            <Coords points="203,590 207,589 197,617 193,618"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l11w1g4">
            <Coords points="207,589 213,588 204,616 197,617"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>mill</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l11w2">
          <Coords points="216,590 273,585 293,586 284,622 253,620 239,628 206,626"/>
          <Glyph id="r1l11w2g1">
            <Coords points="227,592 241,592 230,624 217,623"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l11w2g2">
            <Coords points="241,593 265,589 259,615 232,616"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l11w2g3">
            <Coords points="265,589 289,590 282,618 259,616"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>you</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l11w3">
          <Coords points="295,584 318,585 338,591 362,594 351,623 317,622 284,625"/>
          <Glyph id="r1l11w3g1">
            <Coords points="297,588 307,588 298,620 289,621"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l11w3g2">
            <Coords points="306,590 336,595 328,619 299,617"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l11w3g3">
            <Coords points="336,595 356,597 348,620 328,620"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>her</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l11w4">
          <Coords points="357,582 379,585 387,591 396,602 408,599 418,599 409,629 398,627 389,625 377,626 345,622"/>
          <Glyph id="r1l11w4g1">
            <Coords points="361,586 378,588 367,620 349,618"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l11w4g2">
            <Coords points="377,592 385,593 377,623 367,621"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l11w4g3">
            <Coords points="382,601 414,602 407,625 377,622"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>the</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l11w5">
          <Coords points="418,597 474,602 485,608 500,601 519,606 528,620 540,620 575,626 563,651 530,647 520,643 486,643 476,637 465,639 409,628"/>
          <Glyph id="r1l11w5g1">
            <Coords points="420,601 445,603 434,630 414,625"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l11w5g2">
            <Coords points="444,604 465,605 458,632 434,630"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l11w5g3">
            <Coords points="465,604 504,612 498,640 458,633"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l11w5g4">
            <Coords points="506,606 513,608 506,639 498,638"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l11w5g5">
            <Coords points="510,615 546,625 539,645 506,639"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l11w5g6">
            <Coords points="546,625 570,628 560,648 539,645"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>number</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l11w6">
          <Coords points="568,625 580,627 612,627 621,631 655,632 665,637 675,636 687,639 703,630 721,636 730,648 718,681 698,678 677,671 666,669 655,664 641,672 621,670 613,658 601,658 589,663 556,656"/>
          <Glyph id="r1l11w6g1">
            <Coords points="571,629 589,631 582,659 560,654"/>
            <TextEquiv>
              <Unicode>p</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l11w6g2">
            <Coords points="590,630 610,630 602,654 584,652"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l11w6g3">
            <Coords points="609,632 635,635 630,660 602,654"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l11w6g4">
            <Coords points="635,635 650,636 639,668 627,667"/>
            <TextEquiv>
              <Unicode>p</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l11w6g5">
            <Coords points="651,636 680,642 673,667 642,661"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l11w6g6">
            <Coords points="680,642 699,645 690,668 673,667"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l11w6g7">
            <Coords points="703,634 714,637 705,670 690,668"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l11w6g8">
            <Coords points="711,646 725,650 717,677 703,675"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>property</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l11w7">
          <Coords points="727,649 748,655 760,645 772,646 784,650 794,647 803,646 815,648 827,653 836,654 843,660 855,661 875,666 864,708 832,705 825,694 804,689 770,684 759,684 749,682 740,676 729,678 719,676"/>
          <Glyph id="r1l11w7g1">
            <Coords points="730,653 757,656 751,677 724,674"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l11w7g2">
            <Coords points="758,651 769,652 760,681 751,679"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l11w7g3">
            <Coords points="770,649 798,650 788,683 761,678"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l11w7g4">
            <Coords points="797,653 801,653 793,683 788,683"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l11w7g5">
            <Coords points="801,651 805,651 797,683 793,683"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l11w7g6">
            <Coords points="805,654 831,657 821,688 796,684"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l11w7g7">
            <Coords points="828,663 848,664 843,691 821,689"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l11w7g8">
            <Coords points="848,664 872,669 860,703 839,701"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>shilling</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>mill you her the number property shilling</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r1l12">
        <Coords points="135,642 149,635 169,635 176,641 199,640 241,642 254,638 266,638 275,644 285,645 305,644 350,647 380,646 423,648 437,632 449,633 458,650 509,656 531,661 542,658 552,660 575,667 589,665 608,667 614,676 649,682 703,686 715,684 724,684 733,683 744,684 754,694 766,696 779,690 789,691 796,699 807,702 824,691 836,693 841,703 849,708 894,715 905,715 928,704 940,705 946,717 937,740 916,740 903,744 880,744 872,737 851,734 840,735 819,734 809,730 799,728 743,724 733,722 724,717 711,720 701,719 692,712 647,707 636,707 623,710 603,706 596,697 574,694 542,688 521,686 500,683 468,681 435,676 392,675 372,672 350,672 340,669 307,667 286,668 244,667 200,667 158,671 144,677 124,677"/>
        <Baseline points="130,666 175,664 266,663 310,663 444,673 490,678 624,697 668,704 757,719 803,725 891,734 938,737"/>
        <Word id="r1l12w1">
          <Coords points="135,633 167,632 172,641 182,638 216,638 202,671 173,673 164,671 150,680 121,681"/>
          <Glyph id="r1l12w1g1">
            <Coords points="138,637 161,636 147,676 126,677"/>
            <TextEquiv>
              <Unicode>f</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l12w1g2">
            <Coords points="158,642 189,641 181,668 149,670"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l12w1g3">
            <Coords points="189,641 211,641 200,667 181,668"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>for</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l12w2">
          <Coords points="219,638 229,639 237,642 246,642 260,635 272,636 278,644 288,645 298,642 332,642 318,670 308,669 288,671 279,668 247,670 238,667 228,668 216,671 205,671"/>
          <Glyph id="r1l12w2g1">
            <Coords points="221,642 258,643 251,666 210,668"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l12w2g2">
            <Coords points="260,639 269,639 258,667 250,667"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l12w2g3">
            <Coords points="267,644 297,646 290,667 258,666"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l12w2g4">
            <Coords points="298,645 326,645 316,666 290,666"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>when</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l12w3">
          <Coords points="331,643 342,644 351,647 361,644 371,643 381,646 394,644 405,645 420,630 439,629 451,630 459,648 470,649 478,653 487,653 498,652 510,654 499,687 489,685 480,681 469,681 457,683 424,678 391,678 381,677 373,673 361,675 351,675 341,669 328,673 317,672"/>
          <Glyph id="r1l12w3g1">
            <Coords points="334,646 365,647 357,671 322,669"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l12w3g2">
            <Coords points="365,647 396,648 386,674 357,671"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l12w3g3">
            <Coords points="396,648 423,648 414,675 387,673"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l12w3g4">
            <Coords points="427,633 446,634 433,675 415,673"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l12w3g5">
            <Coords points="442,649 467,653 457,679 433,675"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l12w3g6">
            <Coords points="467,653 504,657 497,682 457,679"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>meadow</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l12w4">
          <Coords points="508,648 542,655 551,659 577,665 564,694 552,692 541,688 529,690 496,685"/>
          <Glyph id="r1l12w4g1">
            <Coords points="510,653 537,658 526,686 501,682"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l12w4g2">
            <Coords points="536,660 571,667 561,690 526,686"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>we</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l12w5">
          <Coords points="576,658 607,664 612,673 646,679 655,682 665,680 698,684 685,716 654,710 643,706 629,714 599,708 593,699 561,694"/>
          <Glyph id="r1l12w5g1">
            <Coords points="579,663 601,667 588,695 566,692"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l12w5g2">
            <Coords points="596,675 617,677 610,697 588,695"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l12w5g3">
            <Coords points="617,677 635,680 622,709 606,706"/>
            <TextEquiv>
              <Unicode>z</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l12w5g4">
            <Coords points="635,680 668,684 658,707 625,702"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l12w5g5">
            <Coords points="668,684 692,687 683,712 658,707"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>dozen</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l12w6">
          <Coords points="705,686 718,681 727,680 736,680 798,689 807,699 818,701 807,734 787,730 743,727 733,725 701,722 694,713"/>
          <Glyph id="r1l12w6g1">
            <Coords points="718,685 730,685 720,720 705,719"/>
            <TextEquiv>
              <Unicode>T</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l12w6g2">
            <Coords points="731,683 745,685 735,721 720,719"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l12w6g3">
            <Coords points="743,693 772,698 760,724 735,719"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l12w6g4">
            <Coords points="774,690 794,692 783,725 761,723"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l12w6g5">
            <Coords points="792,700 813,704 805,729 783,726"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>Their</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l12w7">
          <Coords points="817,686 841,691 846,701 852,709 863,708 899,712 910,708 921,701 957,702 938,743 918,742 905,747 872,746 864,738 854,737 845,733 832,737 812,736 802,732"/>
          <Glyph id="r1l12w7g1">
            <Coords points="820,691 838,694 823,731 807,729"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l12w7g2">
            <Coords points="833,703 843,705 832,734 822,733"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l12w7g3">
            <Coords points="841,709 869,713 861,734 833,731"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l12w7g4">
            <Coords points="869,712 894,716 883,736 861,734"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l12w7g5">
            <Coords points="894,716 914,716 904,744 881,743"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l12w7g6">
            <Coords points="916,711 927,712 918,739 906,738"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l12w7g7">
            <Coords points="930,705 951,706 936,740 918,738"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>thought</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>for when meadow we dozen Their thought</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r1l13">
        <Coords points="132,698 151,696 183,697 194,697 210,688 221,688 228,694 239,694 256,683 267,682 270,692 338,694 352,686 361,687 368,698 391,701 424,708 437,702 445,703 455,712 477,717 486,718 500,713 567,719 575,720 585,729 602,719 612,721 615,734 639,740 654,728 662,731 683,749 702,752 714,755 730,750 740,752 745,760 761,751 774,754 779,768 789,769 800,772 831,773 854,776 874,774 887,775 899,780 908,780 899,808 835,801 802,795 769,791 737,785 706,781 683,776 650,771 619,764 598,761 565,754 500,743 382,726 350,725 316,721 294,723 284,720 264,719 242,719 218,726 206,725 184,727 161,727 155,720 122,723"/>
        <Baseline points="126,719 217,715 264,715 308,717 400,725 445,730 491,738 627,762 718,779 762,786 898,804"/>
        <Word id="r1l13w1">
          <Coords points="131,695 150,693 194,694 210,686 222,685 230,685 240,692 228,729 217,728 171,731 159,730 152,722 119,725"/>
          <Glyph id="r1l13w1g1">
            <Coords points="133,699 157,698 151,719 124,722"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l13w1g2">
            <Coords points="158,696 179,697 172,719 151,719"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l13w1g3">
            <Coords points="179,698 193,698 183,725 168,726"/>
            <TextEquiv>
              <Unicode>p</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l13w1g4">
            <Coords points="193,698 214,696 201,725 183,727"/>
            <TextEquiv>
              <Unicode>p</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l13w1g5">
            <Coords points="217,689 222,688 209,718 203,717"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l13w1g6">
            <Coords points="220,695 235,695 225,725 207,724"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>supply</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l13w2">
          <Coords points="247,681 270,679 272,692 284,690 325,691 315,726 293,725 275,722 266,719 254,721 234,722"/>
          <Glyph id="r1l13w2g1">
            <Coords points="251,684 269,682 255,718 238,718"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l13w2g2">
            <Coords points="263,694 289,694 282,719 255,718"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l13w2g3">
            <Coords points="289,694 313,694 305,720 282,719"/>
            <TextEquiv>
              <Unicode>x</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l13w2g4">
            <Coords points="313,695 320,695 312,722 304,722"/>
            <TextEquiv>
              <Unicode>;</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>box;</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l13w3">
          <Coords points="323,690 338,681 350,682 368,685 378,696 387,700 397,699 431,706 418,734 388,730 378,726 367,729 357,728 313,724"/>
          <Glyph id="r1l13w3g1">
            <Coords points="326,694 343,695 333,722 318,720"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l13w3g2">
            <Coords points="347,686 363,689 353,724 333,722"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l13w3g3">
            <Coords points="360,699 376,700 368,725 353,724"/>
            <TextEquiv>
              <Unicode>v</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l13w3g4">
            <Coords points="376,700 400,704 394,727 368,725"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l13w3g5">
            <Coords points="400,703 427,709 416,730 394,727"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>river</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l13w4">
          <Coords points="423,697 435,699 443,703 454,703 469,706 477,714 486,716 476,743 443,737 432,733 420,735 409,734"/>
          <Glyph id="r1l13w4g1">
            <Coords points="426,702 456,706 446,734 414,731"/>
            <TextEquiv>
              <Unicode>A</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l13w4g2">
            <Coords points="454,713 481,718 474,740 446,734"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>An</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l13w5">
          <Coords points="487,709 512,711 521,715 531,713 568,716 553,755 530,752 519,749 509,744 497,745 475,742"/>
          <Glyph id="r1l13w5g1">
            <Coords points="489,712 509,714 498,741 480,739"/>
            <TextEquiv>
              <Unicode>6</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l13w5g2">
            <Coords points="508,716 533,720 525,747 498,741"/>
            <TextEquiv>
              <Unicode>2</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l13w5g3">
            <Coords points="534,717 560,719 546,750 525,747"/>
            <TextEquiv>
              <Unicode>8</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>628</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l13w6">
          <Coords points="565,712 573,712 598,716 610,720 613,731 624,733 636,739 654,725 672,730 682,749 694,747 727,756 715,785 682,778 671,774 659,776 648,774 636,771 627,766 615,767 604,765 594,761 582,761 548,754"/>
          <Glyph id="r1l13w6g1">
            <Coords points="567,715 597,719 583,757 553,751"/>
            <TextEquiv>
              <Unicode>W</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l13w6g2">
            <Coords points="592,732 618,736 612,762 583,757"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l13w6g3">
            <Coords points="617,737 647,743 638,767 612,762"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l13w6g4">
            <Coords points="652,729 662,732 651,770 638,767"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l13w6g5">
            <Coords points="660,739 670,741 660,772 651,771"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l13w6g6">
            <Coords points="668,748 698,754 691,776 660,772"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l13w6g7">
            <Coords points="699,752 721,758 713,781 691,776"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>Weather</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l13w7">
          <Coords points="729,742 740,745 740,760 756,748 769,751 777,759 783,768 793,767 806,767 794,796 783,795 773,792 761,792 742,788 733,784 721,785 711,784"/>
          <Glyph id="r1l13w7g1">
            <Coords points="732,747 763,753 749,786 717,782"/>
            <TextEquiv>
              <Unicode>W</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l13w7g2">
            <Coords points="760,758 775,761 762,789 749,786"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l13w7g3">
            <Coords points="773,767 800,770 791,793 762,789"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>Who</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l13w8">
          <Coords points="802,769 815,770 823,773 834,771 858,771 866,776 877,771 912,774 901,811 867,807 857,802 845,804 835,803 825,802 814,797 802,797 791,796"/>
          <Glyph id="r1l13w8g1">
            <Coords points="805,772 833,775 828,799 796,793"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l13w8g2">
            <Coords points="834,774 854,775 845,800 828,799"/>
            <TextEquiv>
              <Unicode>x</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l13w8g3">
            <Coords points="854,777 878,778 870,803 845,800"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l13w8g4">
            <Coords points="878,775 908,778 898,807 870,803"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>oxen</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>supply box; river An 628 Weather Who oxen</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r1l14">
        <Coords points="132,745 191,739 183,763 124,772"/>
        <Baseline points="128,768 183,760"/>
        <Word id="r1l14w1">
          <Coords points="131,742 141,742 152,744 165,738 185,736 194,733 184,765 153,771 143,770 132,774 121,775"/>
          <Glyph id="r1l14w1g1">
            <Coords points="133,746 167,744 158,767 126,771"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l14w1g2">
            <Coords points="168,742 190,738 182,763 158,767"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>on</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>on</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r1l15">
        <Coords points="180,788 192,788 202,792 212,791 232,789 247,780 260,779 268,787 311,785 377,791 398,790 422,795 440,803 486,808 502,793 510,792 517,808 529,809 545,803 555,805 568,821 580,823 597,812 639,825 650,832 658,841 667,843 679,839 702,846 712,853 722,854 732,853 746,845 771,847 775,858 787,852 799,847 811,848 821,860 841,864 850,864 865,857 879,856 890,858 895,867 904,869 916,868 940,868 928,892 914,900 904,901 896,893 820,890 756,883 744,886 733,883 711,876 689,874 658,866 637,864 571,850 550,848 529,842 518,841 506,842 483,839 473,832 453,828 440,829 419,827 410,822 388,819 375,822 364,821 355,816 302,813 268,813 235,811 171,814"/>
        <Baseline points="175,811 223,809 269,809 318,810 363,813 458,825 505,833 553,843 693,870 740,877 834,887 882,890 928,889"/>
        <Word id="r1l15w1">
          <Coords points="179,786 213,785 220,788 233,779 244,778 256,779 269,776 278,776 286,783 295,785 309,782 320,782 338,784 348,789 361,787 374,788 360,819 349,819 340,816 329,818 297,815 287,813 276,816 252,815 243,812 231,814 168,817"/>
          <Glyph id="r1l15w1g1">
            <Coords points="181,789 202,789 191,813 173,814"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l15w1g2">
            <Coords points="200,792 216,791 208,812 191,813"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l15w1g3">
            <Coords points="216,791 239,789 231,811 208,812"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l15w1g4">
            <Coords points="241,781 270,780 256,811 231,811"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l15w1g5">
            <Coords points="268,788 282,787 273,812 256,812"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l15w1g6">
            <Coords points="281,787 314,786 305,812 273,812"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l15w1g7">
            <Coords points="314,786 336,788 330,814 305,812"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l15w1g8">
            <Coords points="336,788 369,791 358,815 330,814"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>business</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l15w2">
          <Coords points="374,788 386,784 419,792 431,796 441,797 449,801 485,806 503,790 521,789 530,806 515,847 493,843 471,834 460,832 448,833 415,829 406,824 395,823 383,826 359,824"/>
          <Glyph id="r1l15w2g1">
            <Coords points="376,792 393,795 383,822 363,820"/>
            <TextEquiv>
              <Unicode>p</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l15w2g2">
            <Coords points="395,790 411,794 401,820 384,818"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l15w2g3">
            <Coords points="410,796 439,800 430,823 401,820"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l15w2g4">
            <Coords points="438,803 449,805 441,828 427,827"/>
            <TextEquiv>
              <Unicode>p</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l15w2g5">
            <Coords points="449,804 482,810 471,831 442,825"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l15w2g6">
            <Coords points="482,809 498,810 487,833 471,831"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l15w2g7">
            <Coords points="504,793 514,793 501,835 487,833"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l15w2g8">
            <Coords points="510,808 524,809 513,843 500,840"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>property</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l15w3">
          <Coords points="541,800 562,803 568,809 576,822 594,808 624,818 611,862 577,854 568,849 556,852 534,848 524,844"/>
          <Glyph id="r1l15w3g1">
            <Coords points="544,804 559,806 545,845 529,841"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l15w3g2">
            <Coords points="557,812 566,813 557,848 545,846"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l15w3g3">
            <Coords points="564,821 599,828 588,852 558,847"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l15w3g4">
            <Coords points="603,815 620,820 608,857 588,852"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>that</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l15w4">
          <Coords points="622,818 656,827 660,841 669,841 678,844 669,871 649,866 638,866 608,861"/>
          <Glyph id="r1l15w4g1">
            <Coords points="624,823 643,827 630,861 613,858"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l15w4g2">
            <Coords points="642,831 653,834 640,863 630,862"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l15w4g3">
            <Coords points="649,840 674,846 667,867 640,862"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>the</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l15w5">
          <Coords points="677,836 698,840 708,844 716,853 726,852 735,852 725,881 714,879 704,875 693,877 673,873 664,870"/>
          <Glyph id="r1l15w5g1">
            <Coords points="679,840 695,843 684,871 669,868"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l15w5g2">
            <Coords points="694,846 702,847 690,873 683,872"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l15w5g3">
            <Coords points="700,852 730,855 722,877 690,872"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>the</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l15w6">
          <Coords points="733,842 769,844 772,858 785,849 796,844 807,845 815,860 828,858 837,859 845,864 860,851 894,856 897,870 909,865 944,865 927,902 896,904 890,893 878,896 847,894 837,891 825,894 814,893 804,889 793,890 773,888 763,884 750,889 719,883"/>
          <Glyph id="r1l15w6g1">
            <Coords points="736,845 762,848 747,885 724,880"/>
            <TextEquiv>
              <Unicode>f</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l15w6g2">
            <Coords points="757,859 789,859 783,885 748,881"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l15w6g3">
            <Coords points="791,853 797,853 789,885 783,885"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l15w6g4">
            <Coords points="799,848 804,848 793,886 789,885"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l15w6g5">
            <Coords points="802,859 836,863 825,890 793,886"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l15w6g6">
            <Coords points="836,863 861,865 852,890 825,890"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l15w6g7">
            <Coords points="864,855 890,859 877,892 852,890"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l15w6g8">
            <Coords points="887,866 909,868 901,892 877,892"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l15w6g9">
            <Coords points="909,868 939,868 924,899 898,900"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>following</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>business property that the the following</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r1l16">
        <Coords points="127,848 136,848 160,844 180,844 203,842 221,824 230,822 238,827 249,827 258,836 270,832 279,831 300,836 357,837 369,839 376,844 396,847 411,844 422,847 430,854 440,855 454,853 466,856 483,862 494,861 507,862 517,866 527,867 539,859 551,860 563,870 582,874 591,880 615,883 645,891 688,900 722,905 767,908 778,902 800,901 813,903 820,912 851,913 874,917 907,919 897,945 864,944 843,941 811,939 778,934 745,931 733,935 722,933 714,927 637,916 606,910 585,908 562,902 529,896 498,888 477,885 465,885 454,882 443,878 379,869 358,868 324,864 291,864 271,862 238,864 216,863 151,868 137,877 127,879 118,872"/>
        <Baseline points="122,869 169,863 213,860 261,859 305,860 351,864 397,868 442,875 579,902 716,924 760,930 806,935 897,941"/>
        <Word id="r1l16w1">
          <Coords points="126,846 135,846 147,843 171,840 179,842 202,842 222,821 239,819 250,824 258,836 272,829 281,828 303,829 315,833 303,868 260,865 250,863 238,866 203,866 193,865 181,869 159,869 144,878 112,883"/>
          <Glyph id="r1l16w1g1">
            <Coords points="128,849 146,848 137,876 117,879"/>
            <TextEquiv>
              <Unicode>q</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l16w1g2">
            <Coords points="147,846 159,844 151,867 140,869"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l16w1g3">
            <Coords points="158,846 186,845 179,866 151,867"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l16w1g4">
            <Coords points="186,845 216,841 205,863 179,866"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l16w1g5">
            <Coords points="221,824 230,823 216,862 205,863"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l16w1g6">
            <Coords points="229,829 248,828 238,863 216,862"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l16w1g7">
            <Coords points="245,838 275,835 268,861 238,863"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l16w1g8">
            <Coords points="276,832 299,833 291,863 268,861"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l16w1g9">
            <Coords points="299,837 310,837 300,864 291,863"/>
            <TextEquiv>
              <Unicode>;</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>question;</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l16w2">
          <Coords points="320,829 329,829 337,837 350,832 363,835 370,843 380,842 389,843 400,848 415,843 425,845 412,877 401,875 392,871 381,872 371,871 361,868 350,870 339,869 329,865 317,867 306,867"/>
          <Glyph id="r1l16w2g1">
            <Coords points="322,833 356,837 347,866 311,863"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l16w2g2">
            <Coords points="355,842 381,845 375,868 347,866"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l16w2g3">
            <Coords points="381,845 413,852 404,872 375,868"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l16w2g4">
            <Coords points="415,846 421,847 409,873 404,872"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>wool</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l16w3">
          <Coords points="421,849 430,851 439,855 450,856 465,853 475,855 481,862 492,858 525,863 513,895 474,886 462,887 451,884 442,878 431,876 419,878 408,876"/>
          <Glyph id="r1l16w3g1">
            <Coords points="423,853 463,859 453,880 414,874"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l16w3g2">
            <Coords points="464,856 472,858 460,883 453,881"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l16w3g3">
            <Coords points="470,861 495,864 489,886 461,881"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l16w3g4">
            <Coords points="495,862 521,866 511,891 489,886"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>when</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l16w4">
          <Coords points="529,855 536,856 545,859 558,857 570,859 577,870 584,876 606,879 595,912 586,911 577,906 565,906 554,904 544,901 535,897 524,898 513,895"/>
          <Glyph id="r1l16w4g1">
            <Coords points="530,859 559,861 546,897 519,893"/>
            <TextEquiv>
              <Unicode>A</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l16w4g2">
            <Coords points="557,870 569,872 558,900 546,897"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l16w4g3">
            <Coords points="568,875 600,882 594,908 558,900"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>Are</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l16w5">
          <Coords points="605,879 626,883 635,885 645,891 659,891 670,893 657,921 647,920 637,916 626,917 595,911"/>
          <Glyph id="r1l16w5g1">
            <Coords points="608,883 633,889 627,913 600,908"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l16w5g2">
            <Coords points="633,889 665,896 655,917 627,913"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>as</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l16w6">
          <Coords points="673,894 681,896 690,901 703,900 732,902 723,930 693,927 683,922 672,923 661,921"/>
          <Glyph id="r1l16w6g1">
            <Coords points="675,898 705,905 698,924 665,918"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l16w6g2">
            <Coords points="706,903 728,905 721,926 698,924"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>an</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l16w7">
          <Coords points="732,902 767,906 778,900 787,898 798,898 823,901 827,913 837,909 848,910 839,944 829,943 820,940 808,942 765,936 752,941 721,935"/>
          <Glyph id="r1l16w7g1">
            <Coords points="734,906 757,909 745,937 726,933"/>
            <TextEquiv>
              <Unicode>p</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l16w7g2">
            <Coords points="757,908 776,909 766,933 748,931"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l16w7g3">
            <Coords points="777,903 792,903 782,934 766,933"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l16w7g4">
            <Coords points="791,905 795,905 786,934 782,934"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l16w7g5">
            <Coords points="796,902 820,904 807,938 786,934"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l16w7g6">
            <Coords points="816,913 843,914 837,940 807,938"/>
            <TextEquiv>
              <Unicode>c</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>public</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l16w8">
          <Coords points="843,910 877,914 886,918 898,916 911,917 899,948 888,947 878,944 866,947 835,943"/>
          <Glyph id="r1l16w8g1">
            <Coords points="846,914 873,918 864,943 839,940"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l16w8g2">
            <Coords points="873,918 905,920 896,944 864,943"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>no</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>question; wool when Are as an public no</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r1l17">
        <Coords points="129,899 143,887 154,885 160,894 204,891 216,887 231,874 245,871 257,872 266,875 268,890 314,891 368,897 381,894 391,894 398,899 445,904 461,890 470,890 474,905 485,907 504,894 517,895 522,904 552,909 563,918 593,928 609,917 620,919 626,934 649,940 681,946 691,951 702,954 717,950 726,952 757,955 768,962 792,956 801,957 809,966 823,960 835,961 843,967 852,969 871,947 880,949 885,970 919,972 907,999 885,1000 872,1006 861,1005 852,1000 842,997 831,996 817,1003 807,1002 775,996 741,992 734,984 702,977 680,974 605,957 594,957 572,954 561,949 540,944 518,942 466,930 420,926 410,924 378,920 356,921 291,917 270,919 227,917 183,920 151,920 118,923"/>
        <Baseline points="123,919 215,914 308,913 401,919 446,924 538,939 585,950 723,978 815,991 907,996"/>
        <Word id="r1l17w1">
          <Coords points="132,886 162,881 167,894 179,890 189,890 175,923 165,923 157,920 146,923 115,926"/>
          <Glyph id="r1l17w1g1">
            <Coords points="134,889 157,885 144,920 120,922"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l17w1g2">
            <Coords points="152,896 185,894 174,919 144,920"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>is</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l17w2">
          <Coords points="188,886 198,886 207,891 223,872 250,868 271,870 276,881 263,921 229,920 207,921 196,919 184,923 172,923"/>
          <Glyph id="r1l17w2g1">
            <Coords points="190,890 220,887 209,917 178,919"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l17w2g2">
            <Coords points="223,876 250,875 232,916 209,917"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l17w2g3">
            <Coords points="250,872 264,873 246,916 232,916"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l17w2g4">
            <Coords points="259,884 271,885 261,917 246,917"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>with</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l17w3">
          <Coords points="280,888 326,890 347,893 357,896 373,891 402,893 411,898 422,902 442,888 472,888 455,933 421,929 412,924 400,926 378,923 356,923 347,920 335,923 300,921 269,922"/>
          <Glyph id="r1l17w3g1">
            <Coords points="282,892 295,892 285,917 274,918"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l17w3g2">
            <Coords points="295,892 325,893 313,918 284,918"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l17w3g3">
            <Coords points="325,893 343,896 333,918 313,917"/>
            <TextEquiv>
              <Unicode>c</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l17w3g4">
            <Coords points="343,896 372,898 361,920 333,919"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l17w3g5">
            <Coords points="375,894 396,896 386,920 362,919"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l17w3g6">
            <Coords points="394,899 407,901 398,922 385,921"/>
            <TextEquiv>
              <Unicode>v</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l17w3g7">
            <Coords points="407,901 444,905 431,927 398,922"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l17w3g8">
            <Coords points="449,891 468,891 453,929 431,927"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>received</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l17w4">
          <Coords points="466,902 476,903 487,907 508,891 531,894 509,942 488,938 478,933 466,933 454,931"/>
          <Glyph id="r1l17w4g1">
            <Coords points="468,906 499,910 490,934 459,928"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l17w4g2">
            <Coords points="507,895 526,897 508,938 490,934"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>at</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l17w5">
          <Coords points="524,901 542,903 565,909 574,921 584,924 595,923 604,926 592,960 581,959 561,949 549,951 527,946 506,943"/>
          <Glyph id="r1l17w5g1">
            <Coords points="525,905 536,906 523,941 511,940"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l17w5g2">
            <Coords points="535,907 562,912 548,945 524,940"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l17w5g3">
            <Coords points="560,918 599,928 590,956 548,947"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>him</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l17w6">
          <Coords points="608,913 631,920 638,932 649,936 658,942 669,941 680,943 690,949 705,947 716,950 699,980 688,978 678,974 656,971 645,967 633,966 591,958"/>
          <Glyph id="r1l17w6g1">
            <Coords points="610,918 621,921 608,957 596,955"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l17w6g2">
            <Coords points="616,931 646,940 634,963 608,957"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l17w6g3">
            <Coords points="647,939 676,947 665,970 634,963"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l17w6g4">
            <Coords points="676,946 704,950 691,974 665,970"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l17w6g5">
            <Coords points="701,954 708,956 697,977 690,975"/>
            <TextEquiv>
              <Unicode>,</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>been,</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l17w7">
          <Coords points="721,948 762,953 774,956 786,953 805,954 814,963 800,1003 733,993 725,985 703,980"/>
          <Glyph id="r1l17w7g1">
            <Coords points="722,952 732,954 721,981 709,978"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l17w7g2">
            <Coords points="733,953 757,956 745,984 722,981"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l17w7g3">
            <Coords points="755,962 779,963 763,994 742,991"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l17w7g4">
            <Coords points="780,959 791,960 777,989 766,987"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l17w7g5">
            <Coords points="792,957 797,957 783,990 777,989"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l17w7g6">
            <Coords points="794,965 809,967 798,999 782,996"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>highly</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l17w8">
          <Coords points="813,957 838,958 856,944 873,945 883,946 888,968 900,971 913,969 923,969 909,1002 897,1003 887,1000 873,1009 851,1007 842,1000 831,999 817,1006 797,1004"/>
          <Glyph id="r1l17w8g1">
            <Coords points="816,961 832,961 816,1002 802,1001"/>
            <TextEquiv>
              <Unicode>j</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l17w8g2">
            <Coords points="829,968 849,968 839,995 819,995"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l17w8g3">
            <Coords points="859,948 875,949 859,997 839,995"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l17w8g4">
            <Coords points="868,970 881,971 869,1005 856,1004"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l17w8g5">
            <Coords points="881,971 918,973 906,999 871,998"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>judge</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>is with received at him been, highly judge</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r1l18">
        <Coords points="128,939 141,938 148,947 168,945 180,946 196,933 204,933 224,948 234,949 285,947 299,940 312,939 320,944 329,944 343,938 356,939 361,948 370,948 394,952 405,947 414,948 429,944 441,947 447,960 457,963 472,956 484,958 488,968 510,973 532,973 565,982 607,986 620,975 630,977 639,991 650,991 683,1000 702,999 726,1005 743,1013 760,1001 773,1003 780,1010 786,1022 800,1020 811,1021 840,1027 862,1024 871,1027 888,1014 908,1014 914,1028 937,1029 929,1057 885,1055 864,1053 832,1051 812,1047 779,1044 746,1038 714,1036 661,1026 651,1022 619,1017 578,1008 567,1006 553,1012 532,1006 523,997 427,983 395,982 375,977 342,976 310,972 279,972 258,970 151,972 118,976"/>
        <Baseline points="122,972 211,967 258,967 301,968 392,976 436,980 482,987 659,1020 794,1042 839,1048 883,1051 929,1053"/>
        <Word id="r1l18w1">
          <Coords points="126,936 159,935 166,943 178,946 196,931 213,931 234,946 265,945 255,972 189,975 178,975 169,972 158,975 115,979"/>
          <Glyph id="r1l18w1g1">
            <Coords points="129,940 150,939 138,973 120,975"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l18w1g2">
            <Coords points="146,948 159,948 154,971 138,973"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l18w1g3">
            <Coords points="160,946 192,947 182,971 154,971"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l18w1g4">
            <Coords points="196,934 206,934 196,970 182,971"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l18w1g5">
            <Coords points="205,942 211,941 201,971 196,971"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l18w1g6">
            <Coords points="210,948 240,950 234,970 202,969"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l18w1g7">
            <Coords points="240,950 260,948 253,969 234,970"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>brother</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l18w2">
          <Coords points="263,943 274,943 281,948 295,938 340,935 354,936 359,948 369,945 402,950 392,983 361,979 351,976 339,979 317,975 284,975 275,971 252,973"/>
          <Glyph id="r1l18w2g1">
            <Coords points="266,946 292,947 285,971 257,969"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l18w2g2">
            <Coords points="294,941 321,939 309,971 286,971"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l18w2g3">
            <Coords points="319,945 339,946 330,973 309,971"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l18w2g4">
            <Coords points="341,939 350,940 337,975 330,974"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l18w2g5">
            <Coords points="346,949 376,950 370,976 337,974"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l18w2g6">
            <Coords points="376,950 398,953 391,979 370,976"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>winter</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l18w3">
          <Coords points="402,943 412,939 445,945 450,961 460,961 472,963 462,990 452,990 442,985 430,986 419,984 409,985 389,984"/>
          <Glyph id="r1l18w3g1">
            <Coords points="403,948 413,949 405,981 394,980"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l18w3g2">
            <Coords points="415,944 440,948 427,982 406,980"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l18w3g3">
            <Coords points="437,959 467,966 459,987 427,982"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>his</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l18w4">
          <Coords points="475,954 495,958 504,966 517,969 538,971 528,1000 460,991"/>
          <Glyph id="r1l18w4g1">
            <Coords points="478,958 487,960 476,989 465,988"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l18w4g2">
            <Coords points="483,968 515,975 506,994 476,988"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l18w4g3">
            <Coords points="516,972 534,974 526,997 506,994"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>her</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l18w5">
          <Coords points="537,974 571,980 593,981 610,971 627,973 639,978 648,988 691,999 679,1032 658,1029 647,1025 635,1022 626,1018 615,1019 583,1011 573,1010 559,1016 528,1008"/>
          <Glyph id="r1l18w5g1">
            <Coords points="541,978 564,982 553,1011 532,1005"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l18w5g2">
            <Coords points="564,982 591,985 584,1008 555,1003"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l18w5g3">
            <Coords points="591,984 607,987 600,1011 584,1008"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l18w5g4">
            <Coords points="612,975 622,977 613,1014 600,1011"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l18w5g5">
            <Coords points="618,990 649,994 640,1019 612,1015"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l18w5g6">
            <Coords points="650,992 676,998 666,1025 640,1019"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l18w5g7">
            <Coords points="675,1000 686,1002 676,1028 666,1026"/>
            <TextEquiv>
              <Unicode>.</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>garden.</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l18w6">
          <Coords points="699,995 732,1004 739,1012 756,997 779,1003 783,1022 796,1017 809,1018 826,1021 836,1026 850,1022 882,1022 870,1056 838,1054 829,1050 818,1051 785,1047 775,1043 763,1043 741,1040 732,1037 719,1040 688,1035"/>
          <Glyph id="r1l18w6g1">
            <Coords points="707,1001 730,1008 719,1037 699,1032"/>
            <TextEquiv>
              <Unicode>B</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l18w6g2">
            <Coords points="729,1011 760,1016 751,1038 721,1034"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l18w6g3">
            <Coords points="765,1002 777,1005 762,1040 751,1038"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l18w6g4">
            <Coords points="773,1016 797,1021 788,1044 762,1040"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l18w6g5">
            <Coords points="796,1022 821,1024 814,1046 788,1044"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l18w6g6">
            <Coords points="820,1026 852,1028 844,1051 814,1046"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l18w6g7">
            <Coords points="853,1026 876,1025 868,1052 844,1051"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>Between</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l18w7">
          <Coords points="888,1011 909,1011 916,1028 930,1025 940,1026 930,1060 919,1059 909,1056 897,1059 873,1057"/>
          <Glyph id="r1l18w7g1">
            <Coords points="891,1015 906,1015 894,1055 877,1054"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l18w7g2">
            <Coords points="902,1030 936,1030 928,1056 894,1055"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>to</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>brother winter his her garden. Between to</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r1l19">
        <Coords points="123,991 132,991 146,985 169,986 177,989 186,990 210,987 221,989 234,984 244,984 251,987 262,987 295,990 315,989 360,994 374,980 385,981 402,1002 423,1005 436,996 447,999 457,1011 467,1015 486,1017 499,1012 511,1014 520,1024 531,1025 542,1024 553,1019 564,1021 574,1031 596,1031 625,1038 640,1032 652,1033 660,1042 669,1045 681,1042 693,1044 703,1049 722,1054 734,1050 757,1054 767,1061 797,1065 808,1065 824,1059 835,1059 840,1068 861,1067 873,1068 915,1068 907,1095 884,1095 873,1094 851,1096 832,1091 811,1089 798,1093 788,1093 778,1087 756,1083 713,1080 692,1077 617,1065 597,1060 583,1064 562,1061 553,1053 531,1048 510,1045 490,1041 478,1041 467,1040 455,1041 445,1040 413,1030 382,1027 362,1023 307,1017 285,1017 254,1013 232,1015 221,1013 199,1012 178,1013 147,1013 114,1016"/>
        <Baseline points="118,1012 165,1010 211,1009 258,1010 303,1013 397,1024 490,1038 628,1063 674,1070 721,1077 814,1086 906,1091"/>
        <Word id="r1l19w1">
          <Coords points="122,988 131,989 141,991 156,982 178,983 185,986 208,985 219,988 234,981 252,981 240,1017 218,1017 208,1012 196,1014 175,1015 143,1015 134,1014 122,1018 111,1018"/>
          <Glyph id="r1l19w1g1">
            <Coords points="123,992 153,991 146,1012 116,1015"/>
            <TextEquiv>
              <Unicode>c</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l19w1g2">
            <Coords points="156,985 168,986 157,1012 146,1012"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l19w1g3">
            <Coords points="166,989 186,989 178,1012 157,1012"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l19w1g4">
            <Coords points="186,990 205,988 196,1011 178,1012"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l19w1g5">
            <Coords points="205,990 234,990 224,1012 196,1011"/>
            <TextEquiv>
              <Unicode>c</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l19w1g6">
            <Coords points="236,985 248,984 238,1014 223,1014"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>church</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l19w2">
          <Coords points="249,985 259,984 282,989 295,985 327,986 340,988 351,993 362,991 371,992 362,1025 350,1025 340,1021 327,1023 305,1020 282,1019 272,1015 262,1014 250,1016 239,1016"/>
          <Glyph id="r1l19w2g1">
            <Coords points="251,988 294,989 284,1016 244,1013"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l19w2g2">
            <Coords points="293,990 322,991 313,1016 284,1015"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l19w2g3">
            <Coords points="322,991 333,992 323,1018 313,1017"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l19w2g4">
            <Coords points="333,991 366,995 359,1021 323,1018"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>more</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l19w3">
          <Coords points="369,976 389,979 398,990 405,1003 416,1002 425,1003 414,1033 403,1032 394,1028 383,1030 353,1025"/>
          <Glyph id="r1l19w3g1">
            <Coords points="371,980 385,982 373,1023 358,1021"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l19w3g2">
            <Coords points="382,990 390,992 379,1026 372,1025"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l19w3g3">
            <Coords points="387,1000 421,1006 412,1029 380,1025"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>the</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l19w4">
          <Coords points="431,992 453,998 463,1009 471,1016 481,1014 490,1016 480,1044 470,1043 460,1039 448,1043 427,1039 417,1034"/>
          <Glyph id="r1l19w4g1">
            <Coords points="433,996 451,1000 438,1034 421,1031"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l19w4g2">
            <Coords points="448,1009 455,1011 444,1039 437,1037"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l19w4g3">
            <Coords points="454,1013 486,1018 478,1040 444,1036"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>the</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l19w5">
          <Coords points="494,1008 516,1013 526,1021 537,1021 548,1015 571,1019 581,1028 602,1029 588,1068 567,1065 547,1054 502,1046 481,1042"/>
          <Glyph id="r1l19w5g1">
            <Coords points="495,1012 509,1015 499,1042 486,1039"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l19w5g2">
            <Coords points="506,1023 535,1026 525,1046 499,1042"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l19w5g3">
            <Coords points="535,1025 553,1027 544,1050 525,1046"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l19w5g4">
            <Coords points="555,1020 558,1020 548,1051 544,1050"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l19w5g5">
            <Coords points="556,1029 583,1033 574,1056 548,1051"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l19w5g6">
            <Coords points="584,1032 597,1033 586,1064 572,1062"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>barley</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l19w6">
          <Coords points="602,1031 611,1032 621,1037 637,1028 660,1031 666,1044 678,1038 715,1044 721,1051 710,1082 668,1076 657,1071 644,1072 623,1069 614,1064 602,1065 591,1062"/>
          <Glyph id="r1l19w6g1">
            <Coords points="603,1035 644,1041 634,1066 596,1059"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l19w6g2">
            <Coords points="646,1033 652,1034 639,1067 633,1067"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l19w6g3">
            <Coords points="650,1042 682,1049 674,1073 639,1067"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l19w6g4">
            <Coords points="684,1043 710,1047 699,1075 674,1073"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l19w6g5">
            <Coords points="707,1052 717,1054 708,1078 698,1077"/>
            <TextEquiv>
              <Unicode>.</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>when.</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l19w7">
          <Coords points="730,1047 751,1051 762,1057 793,1062 803,1063 818,1056 831,1057 835,1068 855,1066 846,1095 835,1094 826,1090 811,1096 781,1095 771,1088 760,1086 750,1083 738,1085 718,1082"/>
          <Glyph id="r1l19w7g1">
            <Coords points="731,1051 744,1053 735,1081 723,1080"/>
            <TextEquiv>
              <Unicode>P</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l19w7g2">
            <Coords points="743,1060 775,1063 764,1083 735,1081"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l19w7g3">
            <Coords points="775,1062 798,1066 790,1087 764,1083"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l19w7g4">
            <Coords points="798,1066 818,1066 807,1093 789,1092"/>
            <TextEquiv>
              <Unicode>p</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l19w7g5">
            <Coords points="822,1059 826,1060 813,1088 809,1088"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l19w7g6">
            <Coords points="821,1067 851,1070 844,1092 813,1088"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>People</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l19w8">
          <Coords points="851,1065 874,1064 898,1066 918,1065 908,1098 885,1098 873,1097 861,1098 839,1098"/>
          <Glyph id="r1l19w8g1">
            <Coords points="853,1068 862,1068 853,1095 844,1095"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l19w8g2">
            <Coords points="862,1069 894,1069 883,1094 854,1093"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l19w8g3">
            <Coords points="894,1069 913,1069 906,1094 883,1093"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>her</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>church more the the barley when. People her</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r1l20">
        <Coords points="122,1044 154,1041 186,1034 207,1034 220,1027 233,1028 241,1035 249,1036 263,1031 284,1032 294,1034 305,1041 317,1042 328,1035 339,1036 349,1044 363,1037 371,1038 381,1041 391,1048 444,1052 458,1041 473,1045 485,1062 542,1076 558,1067 577,1070 585,1085 599,1077 607,1078 615,1089 637,1093 651,1077 676,1079 680,1098 733,1111 746,1113 756,1111 766,1113 778,1119 798,1122 821,1123 831,1120 840,1120 852,1123 874,1124 885,1121 909,1120 916,1124 908,1151 875,1151 853,1150 841,1152 831,1151 821,1148 778,1143 766,1143 724,1136 682,1128 659,1125 649,1122 628,1118 586,1108 571,1113 562,1112 539,1106 530,1099 499,1092 478,1090 468,1086 456,1086 446,1084 435,1079 423,1078 361,1069 346,1074 326,1073 316,1065 274,1062 252,1063 240,1068 229,1068 219,1063 209,1063 196,1070 184,1070 176,1063 155,1066 134,1066 121,1074 109,1074"/>
        <Baseline points="116,1063 209,1059 257,1058 350,1064 442,1077 583,1104 628,1114 675,1122 722,1131 815,1143 861,1147 908,1147"/>
        <Word id="r1l20w1">
          <Coords points="121,1042 140,1040 151,1041 163,1036 171,1034 183,1035 196,1031 206,1030 217,1024 230,1025 238,1035 248,1033 258,1033 246,1070 236,1071 226,1068 213,1074 180,1073 173,1063 162,1068 151,1069 142,1066 127,1076 105,1077"/>
          <Glyph id="r1l20w1g1">
            <Coords points="123,1045 136,1043 127,1073 111,1073"/>
            <TextEquiv>
              <Unicode>p</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l20w1g2">
            <Coords points="136,1043 165,1040 158,1064 129,1066"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l20w1g3">
            <Coords points="166,1038 199,1034 187,1062 158,1064"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l20w1g4">
            <Coords points="198,1036 217,1036 206,1069 185,1069"/>
            <TextEquiv>
              <Unicode>p</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l20w1g5">
            <Coords points="218,1028 223,1029 212,1062 208,1062"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l20w1g6">
            <Coords points="221,1036 247,1037 240,1062 211,1062"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l20w1g7">
            <Coords points="247,1037 252,1037 245,1067 239,1067"/>
            <TextEquiv>
              <Unicode>,</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>people,</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l20w2">
          <Coords points="269,1027 298,1032 313,1031 375,1035 387,1039 398,1040 404,1046 439,1048 460,1053 449,1085 426,1081 363,1072 349,1077 318,1075 308,1067 254,1066"/>
          <Glyph id="r1l20w2g1">
            <Coords points="271,1031 290,1034 281,1063 259,1062"/>
            <TextEquiv>
              <Unicode>N</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l20w2g2">
            <Coords points="289,1039 316,1043 304,1064 282,1062"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l20w2g3">
            <Coords points="318,1035 342,1036 330,1065 304,1064"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l20w2g4">
            <Coords points="339,1045 360,1046 348,1074 328,1072"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l20w2g5">
            <Coords points="364,1038 372,1039 362,1068 351,1067"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l20w2g6">
            <Coords points="371,1041 388,1043 377,1071 362,1068"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l20w2g7">
            <Coords points="385,1048 412,1050 404,1074 377,1071"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l20w2g8">
            <Coords points="412,1050 435,1052 424,1077 404,1074"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l20w2g9">
            <Coords points="435,1052 454,1055 446,1081 424,1077"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>Neighbour</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l20w3">
          <Coords points="456,1038 482,1044 483,1062 495,1061 508,1064 517,1069 527,1069 540,1073 557,1064 589,1069 594,1083 578,1117 558,1113 537,1103 516,1099 506,1094 494,1095 484,1094 476,1089 463,1091 443,1086"/>
          <Glyph id="r1l20w3g1">
            <Coords points="460,1043 477,1047 461,1086 447,1083"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l20w3g2">
            <Coords points="472,1060 497,1066 489,1090 462,1086"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l20w3g3">
            <Coords points="497,1066 531,1074 522,1097 488,1091"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l20w3g4">
            <Coords points="531,1074 557,1081 547,1102 522,1096"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l20w3g5">
            <Coords points="561,1068 576,1071 563,1105 546,1102"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l20w3g6">
            <Coords points="571,1084 589,1086 576,1113 561,1111"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>twenty</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l20w4">
          <Coords points="594,1074 626,1078 632,1089 641,1093 659,1075 681,1077 685,1100 699,1099 730,1107 720,1137 687,1132 677,1128 665,1129 653,1127 632,1119 620,1119 577,1109"/>
          <Glyph id="r1l20w4g1">
            <Coords points="596,1078 611,1079 601,1111 582,1106"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l20w4g2">
            <Coords points="607,1088 626,1092 616,1115 601,1111"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l20w4g3">
            <Coords points="626,1092 654,1096 644,1120 616,1115"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l20w4g4">
            <Coords points="658,1078 674,1080 658,1122 644,1120"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l20w4g5">
            <Coords points="670,1094 676,1094 665,1125 657,1124"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l20w4g6">
            <Coords points="675,1099 706,1106 697,1130 665,1124"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l20w4g7">
            <Coords points="706,1105 725,1110 718,1134 697,1130"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>brother</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l20w5">
          <Coords points="726,1107 739,1109 751,1107 784,1114 792,1119 813,1121 823,1123 834,1118 856,1118 841,1155 821,1153 813,1147 802,1149 780,1146 768,1146 717,1138"/>
          <Glyph id="r1l20w5g1">
            <Coords points="729,1111 756,1116 747,1138 721,1135"/>
            <TextEquiv>
              <Unicode>c</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l20w5g2">
            <Coords points="757,1112 771,1115 759,1141 747,1140"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l20w5g3">
            <Coords points="769,1119 792,1123 783,1143 760,1139"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l20w5g4">
            <Coords points="792,1123 808,1124 800,1145 783,1143"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l20w5g5">
            <Coords points="808,1124 836,1124 829,1147 800,1145"/>
            <TextEquiv>
              <Unicode>c</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l20w5g6">
            <Coords points="837,1121 850,1121 839,1151 828,1150"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>church</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l20w6">
          <Coords points="852,1120 865,1121 875,1118 887,1118 900,1121 911,1117 921,1117 910,1154 898,1154 887,1152 875,1154 841,1151"/>
          <Glyph id="r1l20w6g1">
            <Coords points="856,1124 884,1125 875,1150 846,1148"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l20w6g2">
            <Coords points="885,1122 916,1121 907,1150 875,1150"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>as</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>people, Neighbour twenty brother church as</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r1l21">
        <Coords points="120,1094 139,1096 151,1093 165,1088 196,1086 207,1092 217,1090 258,1090 312,1096 335,1100 346,1095 357,1095 367,1102 376,1102 388,1096 400,1096 411,1100 430,1101 446,1092 458,1094 462,1109 454,1136 389,1126 378,1127 367,1127 347,1122 334,1129 311,1128 303,1119 271,1119 257,1127 247,1127 239,1118 206,1117 184,1118 163,1116 143,1118 110,1119"/>
        <Baseline points="114,1115 163,1113 211,1113 260,1114 308,1116 357,1120 405,1125 453,1132"/>
        <Word id="r1l21w1">
          <Coords points="120,1089 131,1089 137,1096 151,1087 195,1084 182,1120 160,1119 140,1121 130,1118 107,1122"/>
          <Glyph id="r1l21w1g1">
            <Coords points="122,1093 152,1094 144,1117 111,1118"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l21w1g2">
            <Coords points="154,1090 178,1088 168,1116 144,1117"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l21w1g3">
            <Coords points="178,1089 182,1089 173,1116 168,1116"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l21w1g4">
            <Coords points="182,1088 189,1087 180,1117 173,1116"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>will</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l21w2">
          <Coords points="196,1091 208,1089 217,1090 227,1087 258,1087 248,1121 227,1121 217,1120 206,1117 194,1120 184,1120"/>
          <Glyph id="r1l21w2g1">
            <Coords points="199,1094 233,1091 225,1117 189,1117"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l21w2g2">
            <Coords points="233,1091 254,1091 246,1117 225,1117"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>or</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l21w3">
          <Coords points="257,1087 278,1089 289,1094 300,1092 335,1097 345,1093 369,1094 376,1100 385,1100 376,1130 354,1127 342,1131 308,1130 300,1122 289,1122 279,1119 264,1131 242,1130"/>
          <Glyph id="r1l21w3g1">
            <Coords points="258,1091 273,1092 263,1127 248,1126"/>
            <TextEquiv>
              <Unicode>p</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l21w3g2">
            <Coords points="273,1092 303,1095 294,1118 266,1118"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l21w3g3">
            <Coords points="303,1095 332,1100 321,1120 294,1118"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l21w3g4">
            <Coords points="332,1100 349,1101 340,1128 318,1128"/>
            <TextEquiv>
              <Unicode>p</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l21w3g5">
            <Coords points="351,1096 355,1096 346,1121 342,1121"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l21w3g6">
            <Coords points="352,1101 381,1103 374,1126 345,1122"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>people</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l21w4">
          <Coords points="388,1094 401,1093 423,1095 432,1101 449,1089 469,1094 456,1139 432,1135 422,1131 410,1133 388,1129 377,1128"/>
          <Glyph id="r1l21w4g1">
            <Coords points="390,1097 417,1098 405,1128 382,1125"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l21w4g2">
            <Coords points="416,1101 446,1103 434,1131 405,1128"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l21w4g3">
            <Coords points="448,1093 466,1097 453,1135 434,1131"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>not</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>will or people not</Unicode>
        </TextEquiv>
      </TextLine>
    </TextRegion>
  </Page>
</PcGts>
