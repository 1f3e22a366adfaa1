<?xml version="1.0" encoding="UTF-8"?>
<PcGts xmlns="http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15 http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15/pagecontent.xsd">
  <Metadata>
    <Creator>Rastrum</Creator>
    <Created>2026-12-21T13:58:39Z</Created>
    <LastChange>2026-12-21T13:58:39Z</LastChange>
  </Metadata>
  <Page imageFilename="08-worn.jpg" imageWidth="1000" imageHeight="1300" custom="rastrum {version:1; state:approved;}">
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
      <Coords points="822,100 660,108 324,142 256,153 243,229 240,507 674,486 880,393 907,273 908,153 862,118"/>
      <TextLine id="r1l1">
        <Coords points="259,156 304,157 314,147 324,145 337,146 345,157 367,156 376,153 387,140 401,138 410,139 416,144 422,152 432,149 442,139 456,133 473,133 477,150 486,150 496,140 520,134 534,134 540,142 549,141 556,146 572,143 581,139 588,128 595,121 614,118 619,120 637,119 649,116 660,111 674,112 681,115 691,123 704,123 711,129 721,129 728,128 735,119 746,112 760,111 766,123 775,123 791,110 799,108 810,104 821,103 830,117 844,117 851,120 861,120 858,140 842,140 831,156 816,164 798,164 793,162 787,142 732,144 709,146 700,158 691,159 686,148 615,156 600,158 592,162 568,161 552,163 542,178 535,182 527,186 517,188 504,188 498,167 490,168 481,181 473,188 463,192 449,195 442,194 436,172 373,174 364,184 355,189 338,194 322,194 314,193 310,174 301,193 290,198 283,199 277,197 269,197 264,175 256,175"/>
        <Baseline points="258,172 359,172 458,168 525,163 557,160 691,145 757,141 857,137"/>
        <Word id="r1l1w1">
          <Coords points="257,154 296,156 302,157 312,142 334,143 342,156 351,154 357,154 363,157 360,187 350,196 341,196 335,194 328,196 318,196 310,198 297,197 281,201 275,199 266,199 261,178 254,179"/>
          <Glyph id="r1l1w1g1">
            <Coords points="260,156 274,157 272,175 257,176"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w1g2">
            <Coords points="274,157 294,158 287,195 270,196"/>
            <TextEquiv>
              <Unicode>p</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w1g3">
            <Coords points="294,158 314,158 307,196 287,198"/>
            <TextEquiv>
              <Unicode>p</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w1g4">
            <Coords points="316,145 330,146 325,174 311,174"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w1g5">
            <Coords points="329,157 354,156 346,194 322,194"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>apply</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l1w2">
          <Coords points="357,155 364,154 381,151 390,139 397,137 420,134 428,150 425,174 401,176 393,176 385,173 377,176 354,176"/>
          <Glyph id="r1l1w2g1">
            <Coords points="358,157 378,155 375,173 357,174"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w2g2">
            <Coords points="378,154 396,152 393,173 375,173"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w2g3">
            <Coords points="397,139 417,137 414,172 393,173"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w2g4">
            <Coords points="416,154 425,153 423,171 414,172"/>
            <TextEquiv>
              <Unicode>.</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>and.</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l1w3">
          <Coords points="431,137 441,137 447,131 455,130 466,132 474,131 479,132 488,138 512,137 508,168 491,170 482,180 473,194 463,195 455,194 449,197 441,198 435,174 427,174"/>
          <Glyph id="r1l1w3g1">
            <Coords points="435,140 452,140 449,171 430,171"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w3g2">
            <Coords points="453,133 475,134 467,192 447,195"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w3g3">
            <Coords points="472,150 489,150 485,168 469,169"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w3g4">
            <Coords points="490,140 508,140 506,166 485,168"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>that</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l1w4">
          <Coords points="509,133 528,134 533,132 541,130 548,139 555,139 561,145 570,142 579,140 574,162 566,163 559,162 550,165 533,187 516,188 503,191"/>
          <Glyph id="r1l1w4g1">
            <Coords points="512,135 536,133 530,185 505,188"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w4g2">
            <Coords points="534,143 550,142 546,163 533,164"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w4g3">
            <Coords points="549,147 575,143 571,160 546,163"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>him</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l1w5">
          <Coords points="584,120 589,118 594,122 613,118 626,120 635,120 657,113 673,110 678,110 687,122 708,121 717,127 724,128 731,125 739,125 736,145 720,145 712,148 704,160 680,163 675,155 667,156 660,151 599,158 591,162 583,165 575,165"/>
          <Glyph id="r1l1w5g1">
            <Coords points="585,122 675,113 672,153 578,162"/>
            <TextEquiv>
              <Unicode>M</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w5g2">
            <Coords points="674,132 689,131 687,148 672,150"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w5g3">
            <Coords points="691,124 701,124 696,158 683,160"/>
            <TextEquiv>
              <Unicode>j</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w5g4">
            <Coords points="700,129 713,129 710,146 698,146"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w5g5">
            <Coords points="713,130 736,127 733,143 710,146"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>Major</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l1w6">
          <Coords points="737,111 761,109 768,121 777,119 786,107 811,101 816,103 823,100 834,100 840,114 846,114 854,118 863,119 859,142 844,142 823,167 809,164 799,166 792,167 788,144 733,146"/>
          <Glyph id="r1l1w6g1">
            <Coords points="740,113 756,112 751,143 736,143"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w6g2">
            <Coords points="754,125 772,122 769,141 751,143"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w6g3">
            <Coords points="771,124 784,123 781,141 769,141"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w6g4">
            <Coords points="786,110 807,108 801,140 781,141"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w6g5">
            <Coords points="808,105 827,103 820,164 797,164"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w6g6">
            <Coords points="826,117 840,117 837,140 823,140"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w6g7">
            <Coords points="839,121 859,121 857,139 837,140"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>brother</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>apply and. that him Major brother</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r1l2">
        <Coords points="250,210 280,208 289,205 296,204 312,194 330,196 336,207 343,207 359,195 378,191 393,192 397,203 405,202 413,204 421,203 436,201 452,188 461,187 469,188 478,185 492,185 498,199 507,192 517,189 525,188 529,197 537,194 553,193 562,196 577,194 585,186 593,184 601,183 608,189 618,181 631,178 638,184 655,181 701,176 710,172 732,172 740,174 752,159 760,156 773,156 778,169 795,170 833,164 871,163 881,160 890,154 905,154 900,182 892,183 876,182 853,185 814,185 790,187 781,196 773,202 765,205 747,208 739,209 737,191 705,194 619,206 526,215 511,217 501,231 493,237 484,240 475,241 460,241 456,220 441,221 410,221 401,233 391,239 381,243 373,244 360,244 355,224 324,226 246,229"/>
        <Baseline points="249,227 487,216 555,211 624,203 658,198 761,186 829,181 897,179"/>
        <Word id="r1l2w1">
          <Coords points="249,208 269,207 276,208 286,203 306,202 303,229 280,230 274,228 267,231 244,231"/>
          <Glyph id="r1l2w1g1">
            <Coords points="251,211 264,210 263,228 247,229"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w1g2">
            <Coords points="264,210 285,208 282,227 263,228"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w1g3">
            <Coords points="285,206 304,205 300,226 282,227"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>one</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l2w2">
          <Coords points="306,192 331,193 337,205 344,205 353,193 361,194 370,189 380,189 388,191 400,188 406,200 413,204 422,201 430,201 426,223 418,223 410,221 391,245 381,246 373,244 360,246 356,225 301,229"/>
          <Glyph id="r1l2w2g1">
            <Coords points="308,195 323,196 318,226 304,226"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w2g2">
            <Coords points="321,208 340,208 336,224 318,226"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w2g3">
            <Coords points="340,208 351,207 349,223 336,224"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w2g4">
            <Coords points="353,196 372,196 366,223 349,223"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w2g5">
            <Coords points="373,192 394,191 382,243 363,244"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w2g6">
            <Coords points="391,204 404,203 401,221 387,222"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w2g7">
            <Coords points="404,206 427,204 424,221 401,221"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>brother</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l2w3">
          <Coords points="426,200 433,199 442,188 447,187 454,188 462,185 471,184 463,222 456,222 450,221 442,223 421,223"/>
          <Glyph id="r1l2w3g1">
            <Coords points="428,202 444,201 442,221 424,221"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w3g2">
            <Coords points="446,190 467,187 461,219 442,220"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>at</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l2w4">
          <Coords points="470,183 479,182 485,184 492,183 500,183 510,187 519,187 527,188 534,186 540,187 548,192 557,191 552,215 528,217 520,216 512,219 493,242 485,242 476,241 466,243 459,244"/>
          <Glyph id="r1l2w4g1">
            <Coords points="473,186 495,186 488,239 462,241"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w4g2">
            <Coords points="494,199 514,199 511,217 491,218"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w4g3">
            <Coords points="517,189 537,189 533,214 511,216"/>
            <TextEquiv>
              <Unicode>v</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w4g4">
            <Coords points="536,194 554,194 550,213 533,214"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>have</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l2w5">
          <Coords points="556,194 572,195 581,184 613,180 634,175 642,184 651,180 659,179 666,180 673,177 680,176 688,178 697,174 706,174 700,197 693,198 686,197 678,201 670,202 662,200 654,203 646,204 638,203 630,206 614,208 576,212 567,211 559,214 551,215"/>
          <Glyph id="r1l2w5g1">
            <Coords points="558,197 585,193 583,209 554,212"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w5g2">
            <Coords points="587,186 597,184 593,207 583,209"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w5g3">
            <Coords points="595,191 616,188 612,206 593,207"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w5g4">
            <Coords points="617,182 628,179 624,205 612,206"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w5g5">
            <Coords points="627,187 657,182 653,200 624,205"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w5g6">
            <Coords points="657,182 675,180 673,198 653,200"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w5g7">
            <Coords points="675,180 703,177 699,195 673,198"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>minimum</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l2w6">
          <Coords points="709,170 716,170 723,172 739,173 752,155 760,155 766,156 773,153 781,153 787,167 811,166 807,188 790,189 781,196 773,208 756,207 738,211 736,191 720,193 703,196"/>
          <Glyph id="r1l2w6g1">
            <Coords points="711,173 751,171 747,190 706,193"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w6g2">
            <Coords points="754,157 774,155 767,205 741,209"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w6g3">
            <Coords points="771,170 789,169 785,186 769,187"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w6g4">
            <Coords points="789,171 808,169 804,185 785,186"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>when</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l2w7">
          <Coords points="815,164 823,163 831,164 847,164 855,161 871,161 881,152 905,152 900,185 867,185 851,187 844,185 836,185 812,188"/>
          <Glyph id="r1l2w7g1">
            <Coords points="817,167 855,164 852,184 815,185"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w7g2">
            <Coords points="855,164 870,164 867,182 852,183"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w7g3">
            <Coords points="870,164 886,163 881,181 867,182"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w7g4">
            <Coords points="887,154 901,155 896,182 881,183"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>wool</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>one brother at have minimum when wool</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r1l3">
        <Coords points="247,265 254,265 264,260 274,243 280,240 288,240 298,242 302,262 309,261 318,252 327,250 341,251 366,245 390,247 395,249 421,246 425,256 442,254 449,255 456,251 474,247 488,247 496,250 510,247 518,243 541,242 550,243 581,243 592,230 598,228 615,230 620,241 666,238 676,232 689,231 697,235 707,224 720,221 730,230 737,230 782,226 845,225 868,223 878,214 885,214 892,206 900,205 897,237 757,250 748,264 740,269 730,273 717,273 708,271 702,252 672,254 662,269 654,276 644,277 640,257 625,257 607,279 601,279 595,260 532,266 509,267 494,269 470,269 454,272 361,278 346,280 338,284 315,284 298,285 291,285 284,282 275,299 265,308 257,308 253,284 245,283"/>
        <Baseline points="248,281 418,272 589,258 895,235"/>
        <Word id="r1l3w1">
          <Coords points="246,263 253,263 263,242 283,238 292,239 287,282 278,310 255,310 251,285 243,285"/>
          <Glyph id="r1l3w1g1">
            <Coords points="248,265 261,265 260,283 246,283"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w1g2">
            <Coords points="264,244 283,241 278,307 256,307"/>
            <TextEquiv>
              <Unicode>f</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>of</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l3w2">
          <Coords points="287,260 311,259 320,247 330,247 336,243 343,243 353,248 362,242 376,246 372,277 364,281 348,280 340,285 284,287"/>
          <Glyph id="r1l3w2g1">
            <Coords points="290,263 307,262 305,284 287,285"/>
            <TextEquiv>
              <Unicode>1</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w2g2">
            <Coords points="307,262 327,261 323,283 305,284"/>
            <TextEquiv>
              <Unicode>1</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w2g3">
            <Coords points="328,250 342,251 339,283 323,283"/>
            <TextEquiv>
              <Unicode>8</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w2g4">
            <Coords points="342,246 364,245 359,278 340,280"/>
            <TextEquiv>
              <Unicode>6</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>1186</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l3w3">
          <Coords points="368,245 398,245 407,246 423,244 428,256 445,255 452,249 477,244 483,245 492,245 500,247 514,245 512,268 489,271 473,271 449,274 442,272 434,272 419,276 411,277 403,275 395,277 364,280"/>
          <Glyph id="r1l3w3g1">
            <Coords points="369,248 389,248 384,276 367,277"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w3g2">
            <Coords points="388,257 397,256 395,274 384,276"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w3g3">
            <Coords points="397,247 420,247 415,274 395,274"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w3g4">
            <Coords points="418,258 457,254 455,271 415,274"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w3g5">
            <Coords points="457,250 474,247 470,269 456,271"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w3g6">
            <Coords points="474,249 484,248 482,268 470,269"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w3g7">
            <Coords points="484,251 503,249 501,267 482,269"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w3g8">
            <Coords points="503,249 511,248 510,266 501,267"/>
            <TextEquiv>
              <Unicode>.</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>between.</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l3w4">
          <Coords points="517,241 525,241 533,243 547,241 556,238 564,238 570,240 577,240 588,226 609,227 605,261 560,265 552,265 545,264 530,266 522,268 515,268"/>
          <Glyph id="r1l3w4g1">
            <Coords points="519,244 563,241 559,262 518,265"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w4g2">
            <Coords points="563,243 575,243 573,262 559,262"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w4g3">
            <Coords points="574,244 589,243 587,260 573,262"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w4g4">
            <Coords points="592,229 604,230 602,259 587,260"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>wool</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l3w5">
          <Coords points="600,240 617,242 624,239 640,238 655,237 661,238 672,230 685,229 691,236 703,222 723,219 732,230 739,226 745,225 753,228 749,263 742,274 732,275 724,273 718,275 711,275 704,253 697,254 690,253 682,256 671,277 658,276 649,278 640,279 637,258 628,277 611,278 604,281 598,282"/>
          <Glyph id="r1l3w5g1">
            <Coords points="603,243 628,241 624,275 601,279"/>
            <TextEquiv>
              <Unicode>p</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w5g2">
            <Coords points="628,241 644,241 641,256 625,257"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w5g3">
            <Coords points="644,240 654,239 652,255 641,256"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w5g4">
            <Coords points="654,240 675,238 668,275 648,276"/>
            <TextEquiv>
              <Unicode>p</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w5g5">
            <Coords points="676,232 685,232 683,253 673,253"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w5g6">
            <Coords points="684,237 701,235 698,252 683,253"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w5g7">
            <Coords points="702,224 721,222 719,250 698,252"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w5g8">
            <Coords points="721,232 742,229 738,272 717,273"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>property</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l3w6">
          <Coords points="746,227 775,225 793,226 800,224 815,225 830,223 845,223 867,221 865,242 835,245 820,244 812,244 805,248 797,248 789,246 781,247 774,250 744,252"/>
          <Glyph id="r1l3w6g1">
            <Coords points="748,229 763,229 760,249 747,249"/>
            <TextEquiv>
              <Unicode>c</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w6g2">
            <Coords points="763,229 774,228 773,247 760,248"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w6g3">
            <Coords points="774,228 802,227 800,246 773,247"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w6g4">
            <Coords points="802,227 831,225 830,242 800,245"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w6g5">
            <Coords points="831,225 846,225 843,242 830,242"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w6g6">
            <Coords points="846,225 864,224 862,240 843,242"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>common</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l3w7">
          <Coords points="870,213 880,212 888,206 901,203 897,239 867,241"/>
          <Glyph id="r1l3w7g1">
            <Coords points="873,215 887,214 883,238 870,239"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w7g2">
            <Coords points="888,208 897,206 895,237 883,238"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>is</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>of 1186 between. wool property common is</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r1l4">
        <Coords points="251,296 262,293 270,293 276,295 281,310 293,297 301,295 306,296 314,303 324,303 331,298 347,298 353,310 361,303 369,292 388,288 391,306 421,304 430,301 439,301 445,305 470,304 478,291 495,291 501,304 538,299 555,296 562,292 579,292 586,295 623,294 655,292 665,286 674,275 680,272 688,270 704,273 711,264 720,260 730,259 736,259 741,265 750,268 766,266 782,268 788,281 795,273 813,270 819,278 825,277 834,273 856,270 865,270 888,272 904,272 901,291 893,296 884,308 875,315 866,315 862,293 846,295 836,306 829,306 824,295 807,295 784,297 776,300 753,302 738,304 730,305 722,302 706,304 684,305 653,310 605,313 590,320 581,322 575,315 473,321 465,326 449,330 442,325 432,339 424,344 408,347 399,347 396,326 372,326 363,350 354,349 350,327 272,330 249,329"/>
        <Baseline points="251,326 319,326 490,318 661,305 764,296 900,289"/>
        <Word id="r1l4w1">
          <Coords points="250,292 269,291 291,293 299,295 305,294 312,295 308,330 300,330 292,328 284,331 277,332 247,332"/>
          <Glyph id="r1l4w1g1">
            <Coords points="253,294 272,294 267,329 250,329"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l4w1g2">
            <Coords points="269,310 287,310 285,328 267,329"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l4w1g3">
            <Coords points="290,296 308,298 305,327 285,328"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>but</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l4w2">
          <Coords points="308,300 318,301 328,296 343,296 351,308 347,328 305,330"/>
          <Glyph id="r1l4w2g1">
            <Coords points="311,303 328,304 322,327 308,327"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l4w2g2">
            <Coords points="328,298 340,298 337,326 322,327"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l4w2g3">
            <Coords points="338,311 347,311 345,326 337,326"/>
            <TextEquiv>
              <Unicode>.</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>is.</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l4w3">
          <Coords points="358,292 382,287 389,288 393,304 411,303 418,299 425,299 442,299 447,305 456,303 473,302 468,330 452,332 445,325 435,336 420,348 401,349 395,349 390,328 381,328 369,352 346,351"/>
          <Glyph id="r1l4w3g1">
            <Coords points="360,294 379,291 368,350 349,349"/>
            <TextEquiv>
              <Unicode>f</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l4w3g2">
            <Coords points="375,309 392,307 389,325 372,326"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l4w3g3">
            <Coords points="392,307 408,306 404,325 389,325"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l4w3g4">
            <Coords points="408,306 423,305 420,345 400,347"/>
            <TextEquiv>
              <Unicode>z</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l4w3g5">
            <Coords points="424,302 440,302 437,323 422,324"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l4w3g6">
            <Coords points="440,305 458,305 455,324 437,325"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l4w3g7">
            <Coords points="458,305 470,305 465,328 454,329"/>
            <TextEquiv>
              <Unicode>,</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>frozen,</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l4w4">
          <Coords points="475,289 490,290 496,304 510,300 518,301 527,298 540,298 549,297 558,291 581,289 588,292 602,292 598,321 582,323 576,317 553,318 545,317 530,320 522,320 516,318 500,321 492,320 485,323 469,323"/>
          <Glyph id="r1l4w4g1">
            <Coords points="476,291 488,292 484,320 472,320"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l4w4g2">
            <Coords points="487,305 506,303 504,318 484,320"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l4w4g3">
            <Coords points="506,303 533,300 531,318 504,318"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l4w4g4">
            <Coords points="533,300 560,296 557,315 531,318"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l4w4g5">
            <Coords points="561,293 573,293 570,315 557,315"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l4w4g6">
            <Coords points="572,296 591,295 589,313 570,315"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l4w4g7">
            <Coords points="591,295 598,294 596,319 588,320"/>
            <TextEquiv>
              <Unicode>,</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>summer,</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l4w5">
          <Coords points="603,292 611,292 618,294 625,294 634,291 656,290 668,274 689,268 704,274 710,271 719,269 714,305 707,306 699,305 691,307 654,311 630,313 623,312 600,316"/>
          <Glyph id="r1l4w5g1">
            <Coords points="605,294 636,293 632,310 603,313"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l4w5g2">
            <Coords points="636,293 651,292 649,309 632,310"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l4w5g3">
            <Coords points="651,292 667,291 664,307 649,308"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l4w5g4">
            <Coords points="671,276 684,272 681,305 664,307"/>
            <TextEquiv>
              <Unicode>k</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l4w5g5">
            <Coords points="682,286 695,285 692,304 681,305"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l4w5g6">
            <Coords points="697,276 715,273 712,303 692,304"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>market</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l4w6">
          <Coords points="707,269 713,262 738,257 745,257 755,268 768,266 778,259 789,260 793,270 817,267 811,297 787,299 778,302 771,302 764,301 756,302 749,300 741,306 733,307 725,302 701,304"/>
          <Glyph id="r1l4w6g1">
            <Coords points="738,260 785,262 776,300 734,304"/>
            <TextEquiv>
              <Unicode>N</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l4w6g2">
            <Coords points="780,281 792,281 789,296 777,297"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l4w6g3">
            <Coords points="793,272 814,270 809,295 789,297"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>Not</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l4w7">
          <Coords points="816,273 822,273 829,274 846,269 851,271 868,267 876,267 882,272 890,272 900,268 907,268 898,314 890,315 886,305 878,315 868,317 860,317 856,295 849,295 838,308 831,308 825,306 817,307 808,307"/>
          <Glyph id="r1l4w7g1">
            <Coords points="818,275 845,272 839,305 812,305"/>
            <TextEquiv>
              <Unicode>4</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l4w7g2">
            <Coords points="845,273 869,270 865,294 841,295"/>
            <TextEquiv>
              <Unicode>2</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l4w7g3">
            <Coords points="869,272 904,271 896,312 862,314"/>
            <TextEquiv>
              <Unicode>7</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>427</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>but is. frozen, summer, market Not 427</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r1l5">
        <Coords points="253,369 282,369 292,364 299,363 306,366 313,365 323,358 332,355 339,354 345,360 352,359 360,361 376,359 399,360 419,342 431,341 437,358 446,357 468,350 476,349 500,348 506,349 523,349 533,341 540,337 555,338 563,347 571,346 577,348 585,336 594,332 612,330 615,343 648,340 656,327 663,320 681,321 686,339 696,326 702,325 718,325 726,329 732,335 746,331 755,327 764,324 771,324 777,328 810,325 818,309 835,309 829,342 775,348 764,361 755,368 748,370 733,371 728,352 697,354 667,358 656,383 646,384 643,360 634,374 626,380 618,384 609,385 593,384 590,363 465,372 456,378 448,378 439,390 431,394 424,396 406,397 399,395 395,378 326,384 302,384 280,386 249,386"/>
        <Baseline points="251,384 286,383 386,376 421,373 523,365 556,364 624,359 827,340"/>
        <Word id="r1l5w1">
          <Coords points="252,367 259,367 265,369 280,370 290,363 304,360 311,366 320,355 344,351 349,357 356,361 365,358 373,358 368,382 361,382 354,381 347,384 331,386 315,386 308,384 292,387 263,387 247,389"/>
          <Glyph id="r1l5w1g1">
            <Coords points="254,369 290,369 287,385 250,386"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l5w1g2">
            <Coords points="291,365 301,363 297,384 287,385"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l5w1g3">
            <Coords points="301,368 319,366 316,383 297,384"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l5w1g4">
            <Coords points="320,357 340,355 335,383 316,383"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l5w1g5">
            <Coords points="339,362 347,361 345,381 335,382"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l5w1g6">
            <Coords points="346,363 370,361 367,379 345,381"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>winter</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l5w2">
          <Coords points="370,357 378,357 385,360 402,360 415,341 421,340 427,342 435,339 445,338 450,353 464,350 461,379 452,380 443,386 433,398 419,396 400,400 398,378 365,382"/>
          <Glyph id="r1l5w2g1">
            <Coords points="372,360 414,359 409,375 369,379"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l5w2g2">
            <Coords points="417,343 437,341 429,396 404,397"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l5w2g3">
            <Coords points="434,359 453,356 450,373 432,374"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l5w2g4">
            <Coords points="453,355 462,353 458,377 448,378"/>
            <TextEquiv>
              <Unicode>;</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>who;</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l5w3">
          <Coords points="467,348 493,346 500,348 507,346 515,345 523,349 535,335 556,337 564,345 573,344 579,346 586,345 584,365 527,369 520,368 512,371 504,372 496,370 488,373 464,374"/>
          <Glyph id="r1l5w3g1">
            <Coords points="469,351 490,348 485,370 466,371"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l5w3g2">
            <Coords points="490,349 507,349 505,369 485,370"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l5w3g3">
            <Coords points="507,350 533,349 530,367 505,369"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l5w3g4">
            <Coords points="537,337 552,339 548,366 530,367"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l5w3g5">
            <Coords points="551,348 565,347 560,365 548,366"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l5w3g6">
            <Coords points="564,350 583,347 581,363 560,365"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>number</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l5w4">
          <Coords points="584,332 610,328 613,343 619,343 627,339 644,338 637,370 628,386 622,387 615,385 597,387 591,386 588,365 581,366"/>
          <Glyph id="r1l5w4g1">
            <Coords points="587,334 608,331 601,362 583,363"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l5w4g2">
            <Coords points="604,345 627,342 623,384 596,384"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l5w4g3">
            <Coords points="627,342 640,341 635,366 624,367"/>
            <TextEquiv>
              <Unicode>;</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>by;</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l5w5">
          <Coords points="652,316 683,322 688,337 702,336 700,356 676,359 665,383 637,388"/>
          <Glyph id="r1l5w5g1">
            <Coords points="654,319 670,321 663,381 641,384"/>
            <TextEquiv>
              <Unicode>f</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l5w5g2">
            <Coords points="668,341 682,340 679,356 666,357"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l5w5g3">
            <Coords points="682,340 700,339 698,354 679,356"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>for</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l5w6">
          <Coords points="698,326 705,323 732,320 736,332 743,330 753,324 762,323 776,321 783,325 792,324 788,348 772,350 761,364 752,372 729,373 724,354 700,356 693,355"/>
          <Glyph id="r1l5w6g1">
            <Coords points="706,326 727,323 720,352 702,353"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l5w6g2">
            <Coords points="724,336 737,334 734,351 720,352"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l5w6g3">
            <Coords points="737,334 755,330 748,369 731,370"/>
            <TextEquiv>
              <Unicode>z</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l5w6g4">
            <Coords points="756,326 770,324 767,348 752,348"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l5w6g5">
            <Coords points="769,329 789,328 786,346 767,348"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>dozen</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l5w7">
          <Coords points="795,324 804,324 811,325 819,306 835,308 829,344 814,346 806,345 798,348 791,349"/>
          <Glyph id="r1l5w7g1">
            <Coords points="798,327 818,326 815,343 794,346"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l5w7g2">
            <Coords points="819,309 831,310 827,342 815,342"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>as</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>winter who; number by; for dozen as</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r1l6">
        <Coords points="250,417 262,398 267,395 287,398 289,414 297,407 315,406 328,414 337,405 354,401 370,398 375,413 413,410 422,393 433,390 441,390 447,392 453,399 462,398 473,389 478,387 486,387 492,405 500,405 508,394 517,393 523,402 531,398 546,396 555,396 586,392 602,376 611,373 622,365 634,363 640,385 662,383 685,383 696,363 708,359 720,360 726,368 750,365 755,380 765,378 796,377 804,369 811,368 819,374 841,374 851,365 860,364 866,364 873,371 882,371 877,391 847,393 837,403 820,404 813,406 806,406 799,394 783,396 753,396 705,399 692,424 687,425 683,401 651,404 640,420 632,427 625,431 607,433 601,429 597,410 527,417 504,421 491,437 476,446 459,449 454,440 446,448 438,453 428,455 415,456 408,442 376,448 359,456 343,456 334,454 332,434 270,435 258,460 248,461 246,435"/>
        <Baseline points="249,432 282,433 381,429 447,425 645,402 745,394 877,388"/>
        <Word id="r1l6w1">
          <Coords points="254,391 275,394 286,397 292,405 317,404 329,405 325,436 276,437 264,462 238,464"/>
          <Glyph id="r1l6w1g1">
            <Coords points="256,394 271,396 262,459 241,461"/>
            <TextEquiv>
              <Unicode>f</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l6w1g2">
            <Coords points="269,413 283,414 278,435 266,435"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l6w1g3">
            <Coords points="283,415 293,415 290,434 278,435"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l6w1g4">
            <Coords points="295,407 311,407 304,434 290,435"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l6w1g5">
            <Coords points="310,408 327,408 323,434 304,434"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>field</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l6w2">
          <Coords points="331,402 341,402 356,398 363,399 373,396 382,395 384,411 409,408 416,402 425,388 449,388 455,398 465,396 472,395 465,427 457,428 448,446 440,456 416,458 409,452 400,447 393,448 387,446 379,446 367,459 360,458 355,456 346,458 336,458 334,436 326,436"/>
          <Glyph id="r1l6w2g1">
            <Coords points="334,404 353,402 347,433 329,433"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l6w2g2">
            <Coords points="353,401 374,398 362,456 342,455"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l6w2g3">
            <Coords points="370,414 385,413 382,431 366,432"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l6w2g4">
            <Coords points="385,413 406,411 401,430 382,431"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l6w2g5">
            <Coords points="406,411 423,410 418,443 398,445"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l6w2g6">
            <Coords points="426,391 447,391 438,453 417,455"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l6w2g7">
            <Coords points="445,399 469,398 463,425 441,427"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>thought</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l6w3">
          <Coords points="473,385 477,385 483,387 494,385 502,385 506,392 523,392 537,388 542,394 551,393 545,417 523,420 516,419 508,422 501,423 487,446 480,447 474,446 466,450 456,452"/>
          <Glyph id="r1l6w3g1">
            <Coords points="474,388 493,388 480,445 460,448"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l6w3g2">
            <Coords points="490,406 507,405 506,421 486,422"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l6w3g3">
            <Coords points="510,394 532,391 525,417 506,420"/>
            <TextEquiv>
              <Unicode>v</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l6w3g4">
            <Coords points="529,398 547,396 543,415 525,417"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>have</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l6w4">
          <Coords points="550,395 559,394 565,395 573,393 584,382 593,381 599,373 608,372 620,363 642,359 647,384 638,422 629,433 604,435 601,411 577,414 570,413 553,417 545,417"/>
          <Glyph id="r1l6w4g1">
            <Coords points="553,397 589,391 585,410 548,415"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l6w4g2">
            <Coords points="591,383 599,382 595,409 585,410"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l6w4g3">
            <Coords points="599,376 620,373 611,408 595,409"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l6w4g4">
            <Coords points="621,366 637,363 627,430 607,432"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>with</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l6w5">
          <Coords points="646,382 662,381 671,383 680,380 687,380 684,403 675,404 667,403 659,406 641,407"/>
          <Glyph id="r1l6w5g1">
            <Coords points="648,385 658,385 656,403 644,404"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l6w5g2">
            <Coords points="658,384 684,383 682,401 656,403"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>or</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l6w6">
          <Coords points="687,357 703,359 713,357 719,358 723,366 733,364 753,363 760,376 769,376 774,377 790,378 800,367 813,365 822,371 830,371 835,374 843,371 852,371 845,409 838,409 831,404 821,409 814,408 808,406 802,397 771,396 763,398 718,400 705,424 695,426 690,425 684,428 675,430"/>
          <Glyph id="r1l6w6g1">
            <Coords points="689,360 714,360 698,423 679,426"/>
            <TextEquiv>
              <Unicode>f</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l6w6g2">
            <Coords points="709,382 721,382 717,398 704,398"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l6w6g3">
            <Coords points="722,368 736,368 729,398 717,398"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l6w6g4">
            <Coords points="737,366 748,366 743,396 729,397"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l6w6g5">
            <Coords points="745,381 760,380 757,395 743,396"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l6w6g6">
            <Coords points="760,378 800,376 795,394 757,396"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l6w6g7">
            <Coords points="801,370 810,368 807,393 795,394"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l6w6g8">
            <Coords points="810,375 829,374 825,393 807,393"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l6w6g9">
            <Coords points="829,375 848,374 843,406 821,406"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>following</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l6w7">
          <Coords points="848,363 863,361 868,370 875,368 884,368 878,393 871,393 865,392 857,394 843,395"/>
          <Glyph id="r1l6w7g1">
            <Coords points="850,365 863,364 857,391 846,392"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l6w7g2">
            <Coords points="861,372 880,371 876,391 857,391"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>in</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>field thought have with or following in</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r1l7">
        <Coords points="249,472 295,468 303,459 312,458 320,467 327,466 335,450 355,450 360,455 367,456 374,465 405,463 415,460 452,454 459,455 491,452 500,438 510,433 524,433 531,440 539,445 550,435 562,435 571,441 578,448 600,447 612,432 625,430 633,432 642,436 649,430 665,430 672,442 694,443 690,474 683,479 673,483 664,485 650,485 645,463 621,463 591,464 582,467 572,473 565,474 541,479 535,468 441,476 402,481 308,488 300,490 285,489 275,502 268,501 259,504 243,504"/>
        <Baseline points="249,487 282,486 349,482 515,467 581,462 681,459"/>
        <Word id="r1l7w1">
          <Coords points="248,470 278,466 286,466 293,468 300,457 318,456 325,467 332,447 351,448 358,453 371,454 367,485 359,486 352,485 344,487 329,488 321,487 313,490 297,492 290,490 280,507 257,506 242,503"/>
          <Glyph id="r1l7w1g1">
            <Coords points="250,472 268,470 267,489 247,490"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l7w1g2">
            <Coords points="268,470 285,470 279,504 265,504"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l7w1g3">
            <Coords points="285,469 301,468 298,489 282,490"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l7w1g4">
            <Coords points="301,460 316,459 311,487 298,488"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l7w1g5">
            <Coords points="315,468 333,467 332,486 311,487"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l7w1g6">
            <Coords points="334,449 350,450 344,484 332,485"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l7w1g7">
            <Coords points="349,456 368,456 365,483 344,484"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>against</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l7w2">
          <Coords points="369,463 378,463 400,464 410,458 431,455 429,479 405,482 398,481 390,481 366,486"/>
          <Glyph id="r1l7w2g1">
            <Coords points="372,466 411,462 407,480 369,483"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l7w2g2">
            <Coords points="411,461 428,458 427,477 407,479"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>we</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l7w3">
          <Coords points="427,457 435,455 444,455 452,454 458,455 467,450 476,449 490,452 499,431 518,431 531,434 542,435 534,470 496,473 488,472 480,475 471,476 448,475 425,480"/>
          <Glyph id="r1l7w3g1">
            <Coords points="429,459 468,453 465,474 428,477"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l7w3g2">
            <Coords points="468,455 483,454 479,473 465,474"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l7w3g3">
            <Coords points="483,454 501,452 499,470 479,473"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l7w3g4">
            <Coords points="503,433 520,434 515,469 499,470"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l7w3g5">
            <Coords points="520,436 538,437 532,468 515,469"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>would</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l7w4">
          <Coords points="546,433 557,433 564,437 574,439 580,446 593,447 603,441 613,432 618,429 642,426 635,465 598,466 591,464 581,478 559,478 552,477 544,479 537,470"/>
          <Glyph id="r1l7w4g1">
            <Coords points="548,436 556,435 552,466 540,467"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l7w4g2">
            <Coords points="555,442 568,442 564,465 552,466"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l7w4g3">
            <Coords points="567,450 583,449 579,475 563,476"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l7w4g4">
            <Coords points="584,448 603,447 601,464 582,464"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l7w4g5">
            <Coords points="604,443 619,441 617,462 601,464"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l7w4g6">
            <Coords points="621,431 639,429 633,462 617,462"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>signed</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l7w5">
          <Coords points="644,428 666,428 672,442 679,440 686,440 694,443 690,474 683,485 673,486 664,485 657,487 651,487 646,465 637,465"/>
          <Glyph id="r1l7w5g1">
            <Coords points="645,431 660,430 657,462 640,462"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l7w5g2">
            <Coords points="659,443 682,443 679,483 654,484"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>by</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>against we would signed by</Unicode>
        </TextEquiv>
      </TextLine>
    </TextRegion>
    <TextRegion id="r2" custom="structure {type:paragraph;}" type="paragraph">
      <Coords points="842,503 724,511 296,553 279,564 270,572 249,615 245,641 251,851 274,872 298,877 311,878 438,867 795,827 871,768 877,745 893,627 865,507"/>
      <TextLine id="r2l1">
        <Coords points="272,574 281,566 288,563 297,556 316,556 319,573 326,570 333,570 341,571 358,569 375,552 382,551 389,550 395,565 406,554 414,552 427,552 435,562 443,562 453,555 462,552 470,546 483,544 489,557 506,554 513,556 520,555 529,541 547,534 556,534 563,534 566,549 582,548 591,550 606,549 613,546 622,538 631,534 641,526 657,523 660,539 676,534 683,537 706,536 716,516 724,514 734,514 743,516 746,533 768,533 784,530 792,527 802,514 808,512 814,527 823,520 834,508 842,506 863,509 859,544 773,548 726,552 715,579 708,581 700,579 696,556 672,558 662,579 653,584 643,586 629,586 623,583 618,564 579,568 570,585 561,592 551,596 536,598 530,595 525,574 501,577 491,592 483,596 476,598 459,600 450,598 447,581 378,586 368,596 358,602 350,606 342,607 328,606 319,607 301,614 289,615 282,612 277,592 268,593"/>
        <Baseline points="271,590 304,589 401,582 498,574 725,550 822,542 856,541"/>
        <Word id="r2l1w1">
          <Coords points="273,563 280,563 286,566 294,554 313,556 328,553 331,568 338,567 346,570 363,566 369,568 363,599 353,610 346,609 339,607 324,608 314,614 306,615 299,614 293,616 287,617 282,591 267,595"/>
          <Glyph id="r2l1w1g1">
            <Coords points="275,566 295,567 292,591 270,592"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w1g2">
            <Coords points="297,556 324,556 309,612 289,614"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w1g3">
            <Coords points="319,572 336,570 333,588 315,589"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w1g4">
            <Coords points="336,572 358,570 350,607 331,606"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>they</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l1w2">
          <Coords points="365,552 386,548 392,563 401,563 397,587 357,590"/>
          <Glyph id="r2l1w2g1">
            <Coords points="367,555 385,551 381,585 361,587"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w2g2">
            <Coords points="383,566 398,566 395,585 381,585"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>to</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l1w3">
          <Coords points="406,549 427,550 434,560 443,552 461,553 469,545 491,540 497,554 506,553 512,556 519,553 526,551 524,576 516,577 508,576 500,579 490,593 481,601 457,602 450,597 446,583 399,587"/>
          <Glyph id="r2l1w3g1">
            <Coords points="408,552 422,552 417,583 402,584"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w3g2">
            <Coords points="421,565 435,565 433,581 417,583"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w3g3">
            <Coords points="435,563 449,563 446,580 433,581"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w3g4">
            <Coords points="451,554 468,553 462,579 446,580"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w3g5">
            <Coords points="469,547 488,543 480,598 458,599"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w3g6">
            <Coords points="486,558 501,556 496,576 483,577"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w3g7">
            <Coords points="501,559 523,555 522,573 496,576"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>brother</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l1w4">
          <Coords points="522,539 530,537 539,533 549,532 557,534 564,532 570,532 575,547 601,547 615,546 612,566 580,570 561,596 552,598 544,598 536,601 530,601 526,576 518,577"/>
          <Glyph id="r2l1w4g1">
            <Coords points="524,541 546,539 540,572 521,574"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w4g2">
            <Coords points="546,535 566,535 557,595 536,598"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w4g3">
            <Coords points="563,550 577,549 574,568 560,570"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w4g4">
            <Coords points="577,551 597,550 593,567 574,569"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w4g5">
            <Coords points="597,550 612,549 610,564 593,566"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>there</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l1w5">
          <Coords points="613,537 628,536 638,525 647,523 654,523 666,518 672,533 680,531 688,535 684,559 676,560 657,588 648,589 640,586 632,588 626,587 616,566 608,567"/>
          <Glyph id="r2l1w5g1">
            <Coords points="615,539 638,535 632,561 611,564"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w5g2">
            <Coords points="639,527 662,522 651,586 628,585"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w5g3">
            <Coords points="659,538 678,535 674,557 655,560"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w5g4">
            <Coords points="677,539 684,538 681,557 674,557"/>
            <TextEquiv>
              <Unicode>.</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>the.</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l1w6">
          <Coords points="690,534 697,534 707,512 720,514 730,512 739,512 724,578 718,580 713,579 705,583 696,585 693,559 685,559"/>
          <Glyph id="r2l1w6g1">
            <Coords points="691,537 706,537 704,555 688,556"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w6g2">
            <Coords points="709,514 730,515 719,577 700,582"/>
            <TextEquiv>
              <Unicode>f</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>of</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l1w7">
          <Coords points="734,531 743,531 749,533 763,533 771,529 779,528 786,530 798,513 810,510 805,549 789,550 783,548 775,550 768,551 761,550 729,554"/>
          <Glyph id="r2l1w7g1">
            <Coords points="737,533 774,531 772,548 732,551"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w7g2">
            <Coords points="774,532 793,530 790,547 772,548"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w7g3">
            <Coords points="797,515 807,513 802,546 790,547"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>was</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l1w8">
          <Coords points="808,526 816,524 827,506 843,504 863,507 859,546 805,549"/>
          <Glyph id="r2l1w8g1">
            <Coords points="810,528 830,525 826,545 808,546"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w8g2">
            <Coords points="833,508 846,507 841,544 826,544"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w8g3">
            <Coords points="846,509 859,510 856,543 841,544"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>all</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>they to brother there the. of was all</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r2l2">
        <Coords points="252,616 262,614 278,613 285,605 301,602 310,603 316,609 321,619 329,615 346,614 363,605 369,606 379,603 409,597 416,600 426,592 436,588 442,587 448,588 454,599 465,589 482,590 484,610 508,609 522,607 532,595 541,590 570,586 590,578 605,579 627,587 640,595 647,596 701,588 714,570 727,571 733,574 742,581 750,585 757,586 770,587 799,572 805,570 811,575 820,567 839,561 852,562 857,579 874,580 868,601 858,617 850,624 842,628 833,630 824,630 816,628 814,602 806,602 752,604 690,609 680,619 672,621 664,621 656,624 642,623 635,616 627,614 620,615 603,622 595,623 580,624 574,620 564,636 554,643 544,646 536,646 524,644 516,635 508,636 499,639 492,640 476,651 466,655 451,658 446,655 442,632 434,632 420,657 413,656 409,641 403,633 333,638 325,646 316,650 307,650 292,653 284,653 279,640 248,641"/>
        <Baseline points="250,639 380,633 413,630 446,628 705,605 803,600 868,599"/>
        <Word id="r2l2w1">
          <Coords points="250,613 277,611 283,608 290,602 299,600 307,602 317,597 322,597 326,611 352,612 345,639 337,640 327,655 303,656 296,653 282,653 276,643 246,643"/>
          <Glyph id="r2l2w1g1">
            <Coords points="253,615 270,614 263,640 249,640"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w1g2">
            <Coords points="267,625 282,623 279,640 263,640"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w1g3">
            <Coords points="283,615 295,613 291,639 279,640"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w1g4">
            <Coords points="298,603 316,600 307,638 291,639"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w1g5">
            <Coords points="312,619 330,619 325,652 305,653"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w1g6">
            <Coords points="331,614 348,614 343,636 327,638"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>bridge</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l2w2">
          <Coords points="353,596 360,597 365,606 400,599 406,598 413,591 423,589 432,589 440,585 446,585 434,659 424,659 416,657 409,658 402,657 398,634 359,636 343,639"/>
          <Glyph id="r2l2w2g1">
            <Coords points="355,599 412,596 407,632 346,636"/>
            <TextEquiv>
              <Unicode>O</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w2g2">
            <Coords points="413,594 440,588 426,657 403,655"/>
            <TextEquiv>
              <Unicode>f</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>Of</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l2w3">
          <Coords points="441,598 447,598 456,587 466,587 475,589 482,588 488,589 492,608 508,609 523,605 533,590 542,588 551,588 565,583 580,582 574,622 553,649 544,649 537,646 530,647 524,647 516,639 499,639 493,640 485,645 475,655 466,657 457,657 451,660 445,662 441,634 434,634"/>
          <Glyph id="r2l2w3g1">
            <Coords points="443,601 463,599 457,629 437,631"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w3g2">
            <Coords points="465,590 485,592 473,653 451,658"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w3g3">
            <Coords points="482,610 497,611 493,626 478,627"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w3g4">
            <Coords points="497,611 517,609 514,624 493,626"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w3g5">
            <Coords points="517,609 535,606 530,636 509,637"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w3g6">
            <Coords points="538,591 559,587 545,646 528,645"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w3g7">
            <Coords points="559,589 576,585 571,619 551,621"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>thought</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l2w4">
          <Coords points="582,576 592,576 606,580 630,589 637,593 647,577 654,576 660,593 669,592 664,614 656,614 647,619 639,619 631,615 623,615 606,621 590,623 581,626 574,627"/>
          <Glyph id="r2l2w4g1">
            <Coords points="585,579 649,579 643,616 577,624"/>
            <TextEquiv>
              <Unicode>A</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w4g2">
            <Coords points="647,597 666,594 662,611 643,612"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>An</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l2w5">
          <Coords points="652,595 660,595 676,590 682,591 689,587 706,586 718,570 725,568 747,570 753,583 773,584 769,606 754,606 716,610 708,608 700,611 691,625 684,625 676,621 667,626 659,626 653,624 646,623"/>
          <Glyph id="r2l2w5g1">
            <Coords points="671,594 689,590 684,622 663,623"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w5g2">
            <Coords points="689,590 703,588 699,608 687,609"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w5g3">
            <Coords points="703,589 723,589 718,607 699,608"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w5g4">
            <Coords points="725,571 739,572 734,606 718,607"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w5g5">
            <Coords points="738,586 753,586 748,604 734,606"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w5g6">
            <Coords points="752,587 770,587 767,603 748,604"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>garden</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l2w6">
          <Coords points="774,581 786,572 810,567 804,605 769,606"/>
          <Glyph id="r2l2w6g1">
            <Coords points="776,583 788,582 782,603 772,603"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w6g2">
            <Coords points="790,574 807,570 802,602 782,603"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>it</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l2w7">
          <Coords points="809,567 817,565 829,558 839,558 845,561 852,560 861,561 867,577 876,578 869,603 849,629 842,631 832,630 822,632 815,632 812,604 804,605"/>
          <Glyph id="r2l2w7g1">
            <Coords points="811,569 835,568 827,602 807,602"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w7g2">
            <Coords points="836,561 855,563 846,627 820,629"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w7g3">
            <Coords points="852,579 873,580 867,601 849,602"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>the</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>bridge Of thought An garden it the</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r2l3">
        <Coords points="261,681 271,675 277,671 284,670 295,664 309,661 314,674 338,674 347,667 364,664 379,665 386,673 396,658 403,654 426,649 444,648 458,643 466,642 476,643 480,658 486,655 505,656 510,663 519,653 529,650 544,649 548,659 557,659 573,645 581,643 592,636 600,636 605,636 611,651 627,651 634,656 651,656 659,649 666,645 677,644 686,644 688,655 697,648 706,646 713,652 744,650 752,634 762,630 779,632 781,651 790,652 801,643 807,643 814,652 823,648 838,647 844,651 853,650 864,638 871,627 890,627 880,669 872,669 862,693 852,692 850,668 794,669 784,682 777,688 767,693 751,695 744,693 740,673 708,671 662,672 623,674 611,689 604,695 597,699 578,699 573,697 568,677 545,677 490,681 482,693 471,701 456,708 448,709 439,709 436,685 412,687 403,698 394,704 369,711 353,712 350,692 326,695 318,697 303,697 291,717 283,719 277,718 269,715 252,715"/>
        <Baseline points="259,696 327,691 464,680 634,671 737,668 874,666"/>
        <Word id="r2l3w1">
          <Coords points="261,668 271,666 276,672 282,671 292,664 308,659 312,672 321,672 329,674 336,674 344,665 354,661 376,663 382,673 390,670 396,669 405,671 399,702 389,711 372,711 366,714 359,715 350,709 347,695 340,696 324,695 315,699 308,700 297,720 288,721 282,718 266,715 257,719 250,719"/>
          <Glyph id="r2l3w1g1">
            <Coords points="264,670 305,663 295,718 253,717"/>
            <TextEquiv>
              <Unicode>F</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w1g2">
            <Coords points="302,677 318,675 314,696 298,698"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w1g3">
            <Coords points="318,675 343,675 340,693 314,694"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w1g4">
            <Coords points="345,668 358,668 352,691 340,693"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w1g5">
            <Coords points="359,664 370,665 365,691 352,691"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w1g6">
            <Coords points="368,674 393,672 385,709 362,712"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>Family</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l3w2">
          <Coords points="397,657 405,652 423,650 428,649 436,648 448,642 454,641 460,643 470,639 480,639 483,652 500,653 506,663 513,661 521,661 518,681 502,680 493,683 485,684 475,698 463,709 457,710 451,709 441,712 432,711 431,685 414,687 406,689 390,688"/>
          <Glyph id="r2l3w2g1">
            <Coords points="411,654 454,645 446,684 403,687"/>
            <TextEquiv>
              <Unicode>T</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w2g2">
            <Coords points="454,644 478,642 462,706 441,709"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w2g3">
            <Coords points="473,658 487,659 483,681 468,682"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w2g4">
            <Coords points="487,655 497,656 492,680 483,681"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w2g5">
            <Coords points="496,664 517,663 516,678 492,680"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>Their</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l3w3">
          <Coords points="518,648 538,648 544,647 548,657 558,656 569,644 574,643 584,636 594,634 601,636 607,634 617,634 623,649 629,649 636,654 646,654 640,676 624,676 614,687 605,700 598,701 588,699 579,701 573,701 569,679 514,681"/>
          <Glyph id="r2l3w3g1">
            <Coords points="521,651 539,650 531,678 517,678"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w3g2">
            <Coords points="535,661 554,659 550,676 531,678"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w3g3">
            <Coords points="553,660 566,659 561,677 550,676"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w3g4">
            <Coords points="568,647 589,643 582,675 561,677"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w3g5">
            <Coords points="589,637 610,637 601,698 577,698"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w3g6">
            <Coords points="607,652 622,652 618,674 605,675"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w3g7">
            <Coords points="621,656 642,657 638,673 618,674"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>brother</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l3w4">
          <Coords points="642,654 652,655 660,646 667,642 677,642 686,644 700,639 708,644 714,652 721,649 730,649 725,673 717,674 710,671 701,673 686,674 679,672 638,676"/>
          <Glyph id="r2l3w4g1">
            <Coords points="645,657 660,657 657,672 641,673"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w4g2">
            <Coords points="661,649 674,648 669,671 657,672"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w4g3">
            <Coords points="674,645 694,643 689,671 669,671"/>
            <TextEquiv>
              <Unicode>v</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w4g4">
            <Coords points="692,649 707,647 702,670 689,671"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w4g5">
            <Coords points="705,653 727,652 723,671 702,670"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>river</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l3w5">
          <Coords points="726,650 734,649 741,650 747,648 754,648 750,675 743,675 736,674 728,676 722,677"/>
          <Glyph id="r2l3w5g1">
            <Coords points="729,652 750,651 748,673 725,674"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>a</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l3w6">
          <Coords points="755,627 766,628 775,631 780,630 788,631 797,641 810,643 819,641 829,640 835,645 842,645 838,671 805,669 797,671 787,680 778,693 770,694 760,694 753,697 746,697"/>
          <Glyph id="r2l3w6g1">
            <Coords points="758,630 781,633 772,691 749,695"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w6g2">
            <Coords points="778,652 800,653 795,668 776,669"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w6g3">
            <Coords points="802,644 823,643 817,667 795,668"/>
            <TextEquiv>
              <Unicode>v</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w6g4">
            <Coords points="823,648 839,647 836,668 817,667"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>have</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l3w7">
          <Coords points="841,649 848,648 861,627 867,626 872,627 881,625 891,625 874,696 868,696 863,693 854,695 846,694 844,671 838,671"/>
          <Glyph id="r2l3w7g1">
            <Coords points="842,651 858,650 855,667 840,668"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w7g2">
            <Coords points="863,629 881,628 869,693 849,692"/>
            <TextEquiv>
              <Unicode>f</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>of</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>Family Their brother river a have of</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r2l4">
        <Coords points="265,729 272,727 279,727 287,729 310,728 328,729 362,713 378,711 380,725 413,719 428,719 448,703 462,703 467,717 490,716 499,715 510,701 524,697 531,700 550,694 553,706 560,705 588,693 602,692 608,702 621,689 634,690 641,692 657,693 663,699 709,695 733,696 751,685 761,684 769,680 783,680 788,697 796,697 787,730 771,736 754,736 745,734 744,714 720,716 705,715 697,720 684,742 675,742 674,717 658,717 612,720 588,723 577,737 569,738 562,738 556,725 541,727 529,747 522,751 513,752 495,752 492,742 485,743 476,747 467,747 463,734 432,738 408,740 397,754 382,761 374,762 356,761 349,759 346,745 314,748 305,751 297,754 281,756 275,752 268,749 260,749"/>
        <Baseline points="263,746 328,744 394,739 559,722 658,714 758,711 791,712"/>
        <Word id="r2l4w1">
          <Coords points="265,725 287,725 294,729 302,726 327,726 337,720 343,720 352,713 378,709 380,725 389,722 398,720 406,721 398,754 387,765 381,764 374,762 364,764 355,763 349,759 345,747 313,749 304,755 295,756 288,755 280,758 273,758 266,751 258,751"/>
          <Glyph id="r2l4w1g1">
            <Coords points="266,728 281,728 278,749 261,749"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w1g2">
            <Coords points="281,730 305,729 300,753 277,755"/>
            <TextEquiv>
              <Unicode>x</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w1g3">
            <Coords points="305,728 323,729 318,747 302,748"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w1g4">
            <Coords points="323,730 336,730 330,746 318,746"/>
            <TextEquiv>
              <Unicode>c</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w1g5">
            <Coords points="337,722 355,721 350,744 330,746"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w1g6">
            <Coords points="356,714 372,712 363,743 350,744"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w1g7">
            <Coords points="367,727 393,724 384,762 357,761"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>exactly</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l4w2">
          <Coords points="397,720 413,717 437,716 431,740 391,744"/>
          <Glyph id="r2l4w2g1">
            <Coords points="400,722 417,719 413,739 394,741"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w2g2">
            <Coords points="417,720 433,719 429,738 413,739"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>an</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l4w3">
          <Coords points="442,701 462,701 468,715 476,715 482,717 498,713 510,699 530,694 539,696 555,691 546,729 535,741 520,754 494,754 490,747 466,747 462,737 455,737 432,740"/>
          <Glyph id="r2l4w3g1">
            <Coords points="444,704 458,704 452,735 435,737"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w3g2">
            <Coords points="454,718 472,717 467,733 452,735"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w3g3">
            <Coords points="472,717 491,717 487,732 467,734"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w3g4">
            <Coords points="491,717 509,713 500,743 485,745"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w3g5">
            <Coords points="513,701 530,697 520,751 497,751"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w3g6">
            <Coords points="530,699 552,694 544,726 525,728"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>bought</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l4w4">
          <Coords points="556,691 562,690 568,702 580,689 588,690 593,692 601,692 608,700 621,687 633,688 640,691 657,690 662,697 686,695 680,719 648,720 595,724 587,723 575,740 567,740 562,737 554,742 545,743"/>
          <Glyph id="r2l4w4g1">
            <Coords points="557,693 582,692 571,737 549,740"/>
            <TextEquiv>
              <Unicode>q</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w4g2">
            <Coords points="579,705 599,705 597,721 574,723"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w4g3">
            <Coords points="600,703 616,702 611,719 597,721"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w4g4">
            <Coords points="620,690 628,690 620,719 611,719"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w4g5">
            <Coords points="627,693 641,693 635,718 620,719"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w4g6">
            <Coords points="641,695 654,693 646,717 635,718"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w4g7">
            <Coords points="652,701 664,699 660,716 646,717"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w4g8">
            <Coords points="664,699 682,698 678,716 660,717"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>question</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l4w5">
          <Coords points="683,695 690,695 696,696 704,693 712,693 729,694 745,682 755,682 765,678 771,678 777,680 796,678 798,695 789,729 778,740 766,736 747,738 746,716 714,718 702,742 696,743 689,738 678,744 671,744"/>
          <Glyph id="r2l4w5g1">
            <Coords points="684,698 705,696 699,740 673,741"/>
            <TextEquiv>
              <Unicode>p</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w5g2">
            <Coords points="705,696 723,696 717,715 702,716"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w5g3">
            <Coords points="723,696 737,697 733,714 717,714"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w5g4">
            <Coords points="738,692 752,692 746,714 733,714"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w5g5">
            <Coords points="753,685 766,685 758,713 746,714"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w5g6">
            <Coords points="767,680 790,680 775,737 750,736"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w5g7">
            <Coords points="785,698 795,698 790,714 781,714"/>
            <TextEquiv>
              <Unicode>.</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>parish.</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>exactly an bought question parish.</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r2l5">
        <Coords points="261,780 277,779 286,771 293,766 300,765 306,776 316,772 332,771 338,775 361,775 372,768 381,764 393,764 400,774 408,772 417,771 425,772 445,768 462,766 474,751 488,749 494,753 502,751 512,747 529,747 532,761 547,760 558,748 582,744 588,747 593,754 604,739 622,736 629,737 634,742 643,731 659,731 668,735 673,748 686,748 697,735 715,734 722,737 727,743 734,745 743,732 760,729 769,733 773,741 795,743 805,734 815,732 823,733 828,744 835,743 851,744 858,745 874,745 869,766 860,768 853,768 847,762 824,761 800,763 722,763 684,765 663,782 655,787 648,791 634,793 626,787 621,769 575,773 544,777 534,791 515,800 500,804 494,804 489,783 473,784 458,788 451,788 444,787 318,796 257,797"/>
        <Baseline points="259,795 362,791 463,783 531,775 632,766 666,763 768,759 870,759"/>
        <Word id="r2l5w1">
          <Coords points="259,779 268,778 278,770 286,769 293,765 299,763 305,777 316,762 325,761 337,775 345,772 352,773 349,796 341,796 333,795 325,798 317,798 309,798 302,796 294,798 255,799"/>
          <Glyph id="r2l5w1g1">
            <Coords points="261,781 281,779 278,797 258,797"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w1g2">
            <Coords points="284,772 294,770 289,796 278,797"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w1g3">
            <Coords points="294,767 317,764 310,796 289,796"/>
            <TextEquiv>
              <Unicode>v</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w1g4">
            <Coords points="315,773 329,772 323,795 310,796"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w1g5">
            <Coords points="328,776 349,775 347,793 323,795"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>river</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l5w2">
          <Coords points="347,773 355,773 366,766 374,766 383,763 389,763 393,774 403,762 412,762 419,769 426,772 440,767 437,789 429,790 421,789 413,792 405,792 390,791 374,794 344,796"/>
          <Glyph id="r2l5w2g1">
            <Coords points="349,775 368,776 365,793 347,793"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w2g2">
            <Coords points="371,769 382,769 377,792 365,793"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w2g3">
            <Coords points="384,765 404,764 399,790 377,792"/>
            <TextEquiv>
              <Unicode>v</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w2g4">
            <Coords points="403,772 416,772 411,789 399,790"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w2g5">
            <Coords points="416,774 437,770 435,787 411,789"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>river</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l5w3">
          <Coords points="439,767 462,764 473,751 481,748 501,747 496,785 472,787 465,786 457,790 435,791"/>
          <Glyph id="r2l5w3g1">
            <Coords points="441,769 459,767 456,787 438,788"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w3g2">
            <Coords points="459,767 479,765 475,784 456,786"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w3g3">
            <Coords points="482,750 498,750 493,782 474,784"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>and</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l5w4">
          <Coords points="505,745 514,745 523,747 531,745 538,745 541,761 549,758 560,747 570,744 590,738 597,748 606,738 616,735 638,732 631,771 545,778 526,800 517,802 509,802 502,806 495,807"/>
          <Glyph id="r2l5w4g1">
            <Coords points="507,747 533,747 520,799 498,804"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w4g2">
            <Coords points="529,762 549,761 546,776 526,778"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w4g3">
            <Coords points="549,760 569,758 564,774 546,776"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w4g4">
            <Coords points="572,745 588,741 582,772 564,774"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w4g5">
            <Coords points="586,755 602,753 600,771 582,772"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w4g6">
            <Coords points="603,750 617,748 612,770 600,771"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w4g7">
            <Coords points="620,737 635,735 629,768 612,770"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>hundred</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l5w5">
          <Coords points="641,728 647,728 656,731 666,729 674,729 677,748 685,746 695,735 729,730 733,740 741,732 749,729 776,725 780,739 775,764 720,765 681,766 659,790 651,792 645,791 638,794 629,795"/>
          <Glyph id="r2l5w5g1">
            <Coords points="642,731 668,732 654,789 633,792"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w5g2">
            <Coords points="665,749 685,748 683,764 660,766"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w5g3">
            <Coords points="685,748 703,748 700,764 683,764"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w5g4">
            <Coords points="707,735 724,733 716,762 700,764"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w5g5">
            <Coords points="721,747 738,745 734,762 716,762"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w5g6">
            <Coords points="738,742 753,741 749,762 734,762"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w5g7">
            <Coords points="755,731 773,728 765,761 749,762"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w5g8">
            <Coords points="769,743 777,742 774,761 765,761"/>
            <TextEquiv>
              <Unicode>.</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>hundred.</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l5w6">
          <Coords points="782,740 789,740 798,732 808,730 817,730 824,733 831,732 838,733 845,742 853,742 861,744 876,743 870,770 854,770 848,764 825,764 817,762 809,764 801,765 778,764"/>
          <Glyph id="r2l5w6g1">
            <Coords points="784,743 802,744 798,762 781,761"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w6g2">
            <Coords points="803,735 815,735 809,762 798,762"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w6g3">
            <Coords points="816,733 835,735 830,761 809,762"/>
            <TextEquiv>
              <Unicode>v</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w6g4">
            <Coords points="834,743 846,744 843,762 830,761"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w6g5">
            <Coords points="845,746 865,746 861,761 843,762"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w6g6">
            <Coords points="865,746 873,745 867,768 859,768"/>
            <TextEquiv>
              <Unicode>,</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>river,</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>river river and hundred hundred. river,</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r2l6">
        <Coords points="258,833 272,832 282,814 306,806 315,805 325,805 329,826 344,824 355,812 362,812 368,810 388,811 390,827 398,815 417,814 423,816 429,822 440,811 450,799 463,796 469,817 492,816 508,814 523,815 546,813 601,805 632,803 657,805 688,806 712,804 720,797 727,796 737,789 746,788 752,788 759,792 769,792 776,798 782,799 789,806 798,807 794,824 670,821 599,825 528,830 521,832 511,846 501,852 479,858 473,836 450,839 438,864 430,863 427,841 403,843 394,857 384,863 374,866 362,868 353,867 349,846 341,847 331,864 320,871 311,875 298,874 276,869 269,855 262,849 254,850"/>
        <Baseline points="257,847 391,841 458,835 559,825 626,821 694,819 794,822"/>
        <Word id="r2l6w1">
          <Coords points="256,832 265,831 273,811 280,810 290,810 304,805 295,872 286,872 280,870 274,871 265,870 260,851 253,852"/>
          <Glyph id="r2l6w1g1">
            <Coords points="259,834 273,832 271,848 255,849"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w1g2">
            <Coords points="275,813 299,809 287,869 268,868"/>
            <TextEquiv>
              <Unicode>f</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>of</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l6w2">
          <Coords points="303,804 309,803 318,805 333,802 337,825 347,809 363,811 357,847 342,849 322,876 313,878 307,875 301,877 291,876"/>
          <Glyph id="r2l6w2g1">
            <Coords points="304,807 329,805 316,874 295,874"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w2g2">
            <Coords points="326,827 345,826 342,846 321,848"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w2g3">
            <Coords points="347,812 361,813 355,845 342,846"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>has</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l6w3">
          <Coords points="364,808 383,811 396,809 404,813 427,809 424,843 399,845 388,867 378,868 370,867 356,871"/>
          <Glyph id="r2l6w3g1">
            <Coords points="366,810 391,812 379,866 360,868"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w3g2">
            <Coords points="387,828 409,826 405,842 383,845"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w3g3">
            <Coords points="411,814 425,812 422,841 405,841"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>had</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l6w4">
          <Coords points="431,801 442,798 450,799 455,796 463,794 469,815 491,814 500,812 537,811 533,831 519,834 509,847 499,855 478,860 472,839 464,839 455,865 447,866 438,864 425,865"/>
          <Glyph id="r2l6w4g1">
            <Coords points="435,802 455,798 449,863 427,862"/>
            <TextEquiv>
              <Unicode>f</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w4g2">
            <Coords points="452,820 470,818 466,836 451,838"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w4g3">
            <Coords points="470,818 484,817 482,835 466,836"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w4g4">
            <Coords points="484,817 503,816 495,853 480,857"/>
            <TextEquiv>
              <Unicode>z</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w4g5">
            <Coords points="504,814 516,815 514,832 500,833"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w4g6">
            <Coords points="516,816 534,814 531,829 514,832"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>frozen</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l6w5">
          <Coords points="541,811 558,810 580,806 588,807 602,803 609,804 618,804 626,801 632,801 663,803 660,824 621,826 614,824 607,824 592,828 585,826 577,828 538,831"/>
          <Glyph id="r2l6w5g1">
            <Coords points="544,814 561,812 556,828 542,829"/>
            <TextEquiv>
              <Unicode>c</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w5g2">
            <Coords points="561,812 573,809 571,826 556,828"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w5g3">
            <Coords points="573,809 598,806 596,824 571,826"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w5g4">
            <Coords points="598,806 626,805 623,823 596,824"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w5g5">
            <Coords points="626,804 640,804 637,822 623,823"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w5g6">
            <Coords points="640,804 660,805 657,822 637,822"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>common</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l6w6">
          <Coords points="665,803 674,803 682,805 689,805 696,803 705,802 715,796 721,795 729,788 747,786 753,786 761,790 771,790 778,796 783,797 791,804 800,805 795,826 717,824 679,822 663,823"/>
          <Glyph id="r2l6w6g1">
            <Coords points="667,805 704,805 701,821 666,821"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w6g2">
            <Coords points="704,804 720,804 717,822 701,821"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w6g3">
            <Coords points="720,798 730,797 727,822 717,822"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w6g4">
            <Coords points="731,790 749,789 743,822 727,822"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w6g5">
            <Coords points="748,792 768,793 763,823 743,822"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w6g6">
            <Coords points="767,798 780,799 777,823 763,823"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w6g7">
            <Coords points="779,805 797,807 793,824 777,823"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>written</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>of has had frozen common written</Unicode>
        </TextEquiv>
      </TextLine>
    </TextRegion>
    <TextRegion id="r3" custom="structure {type:paragraph;}" type="paragraph">
      <Coords points="818,879 584,887 397,908 275,932 258,1007 246,1162 300,1177 543,1164 794,1123 915,1082 919,1060 918,900 900,893"/>
      <TextLine id="r3l1">
        <Coords points="277,934 300,935 307,937 332,936 339,929 349,923 365,921 371,925 380,915 397,911 400,929 409,929 425,926 440,910 451,906 459,906 465,907 470,922 481,910 495,911 510,920 549,916 560,900 566,894 584,890 589,899 595,897 603,896 612,904 620,903 625,908 635,894 645,891 684,896 697,901 703,911 719,910 734,906 744,906 751,909 758,900 766,892 776,891 782,907 796,907 808,885 818,882 830,883 839,885 848,890 867,905 876,907 886,896 899,896 908,898 915,902 910,927 880,926 817,928 807,941 800,947 793,950 784,951 767,951 761,945 755,928 732,927 701,928 686,927 624,928 600,930 591,946 572,955 559,955 550,954 543,943 536,943 512,948 507,937 499,938 490,947 473,958 467,961 449,965 441,965 438,945 413,947 406,949 398,950 390,951 383,949 373,971 366,971 360,951 298,956 275,956"/>
        <Baseline points="277,953 343,950 410,945 477,937 576,928 676,924 810,925 877,923 910,924"/>
        <Word id="r3l1w1">
          <Coords points="276,932 285,932 292,935 299,935 306,934 331,934 339,921 365,919 359,953 304,957 297,956 289,956 281,958 273,958"/>
          <Glyph id="r3l1w1g1">
            <Coords points="278,935 314,936 312,954 276,955"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l1w1g2">
            <Coords points="314,937 330,936 326,953 312,954"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l1w1g3">
            <Coords points="330,937 344,937 341,952 326,953"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l1w1g4">
            <Coords points="345,923 362,922 356,951 341,952"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>wool</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r3l1w2">
          <Coords points="366,915 372,914 381,914 399,909 402,927 411,928 420,927 435,905 462,904 465,922 474,920 483,919 491,921 486,951 476,961 470,963 462,962 452,966 444,968 440,947 424,948 415,947 400,952 389,973 380,973 373,971 357,973"/>
          <Glyph id="r3l1w2g1">
            <Coords points="367,917 392,913 381,970 360,970"/>
            <TextEquiv>
              <Unicode>f</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l1w2g2">
            <Coords points="388,932 402,930 400,949 384,950"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l1w2g3">
            <Coords points="402,930 431,926 429,944 400,948"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l1w2g4">
            <Coords points="432,918 443,918 440,944 429,944"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l1w2g5">
            <Coords points="443,907 458,907 452,943 440,944"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l1w2g6">
            <Coords points="455,924 479,922 473,959 448,965"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>family</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r3l1w3">
          <Coords points="478,910 488,908 508,909 516,918 524,917 530,918 538,915 546,915 557,904 564,893 590,887 593,897 600,894 609,894 623,908 630,906 638,906 635,930 628,930 621,928 613,931 597,932 587,949 576,958 555,957 540,948 526,946 509,948 504,939 480,941 474,940"/>
          <Glyph id="r3l1w3g1">
            <Coords points="489,911 503,911 501,937 483,938"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l1w3g2">
            <Coords points="503,921 521,919 518,935 501,937"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l1w3g3">
            <Coords points="521,919 539,918 538,933 518,934"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l1w3g4">
            <Coords points="539,918 561,915 557,945 535,945"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l1w3g5">
            <Coords points="564,895 587,890 574,955 556,955"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l1w3g6">
            <Coords points="584,899 603,897 600,929 578,930"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l1w3g7">
            <Coords points="603,906 616,905 612,928 600,929"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l1w3g8">
            <Coords points="615,909 635,908 634,927 612,928"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>daughter</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r3l1w4">
          <Coords points="636,893 647,889 656,890 661,893 678,895 687,893 693,894 698,911 707,911 715,910 723,905 749,904 757,891 783,888 786,907 794,905 802,905 811,908 805,943 797,954 791,954 781,951 771,953 765,953 760,930 735,929 719,930 712,928 680,929 672,927 656,928 647,930 640,930 633,928"/>
          <Glyph id="r3l1w4g1">
            <Coords points="653,893 692,896 688,927 645,928"/>
            <TextEquiv>
              <Unicode>T</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l1w4g2">
            <Coords points="690,911 727,910 725,927 688,927"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l1w4g3">
            <Coords points="727,907 744,907 740,926 725,926"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l1w4g4">
            <Coords points="744,910 759,909 757,927 740,926"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l1w4g5">
            <Coords points="760,893 781,891 775,926 757,927"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l1w4g6">
            <Coords points="778,908 799,908 795,951 770,950"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>Twenty</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r3l1w5">
          <Coords points="810,879 819,880 825,882 841,886 849,890 861,900 871,886 882,886 887,896 893,894 918,893 912,928 888,928 881,926 872,929 865,929 858,927 842,927 818,928 810,931 802,931"/>
          <Glyph id="r3l1w5g1">
            <Coords points="813,882 879,889 871,926 805,928"/>
            <TextEquiv>
              <Unicode>A</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l1w5g2">
            <Coords points="875,908 892,907 890,925 872,925"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l1w5g3">
            <Coords points="893,897 916,896 909,926 890,925"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>And</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>wool family daughter Twenty And</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r3l2">
        <Coords points="264,991 280,990 289,986 298,979 312,977 320,977 332,965 346,962 351,968 369,966 378,967 382,979 404,981 421,979 431,969 445,967 451,975 462,967 491,962 498,971 514,972 531,954 538,953 547,953 554,963 570,954 577,954 583,968 591,969 599,968 611,956 618,953 632,953 639,958 648,957 654,964 661,964 668,964 678,952 687,949 696,947 704,948 707,960 714,959 724,946 742,946 748,959 786,960 801,960 808,958 825,960 847,958 855,957 866,945 883,943 889,945 895,951 890,978 836,976 759,977 743,979 735,979 725,990 717,996 709,1000 701,1002 683,1001 677,997 673,982 665,981 649,982 638,995 623,1003 615,1004 597,1004 594,991 587,992 579,987 510,992 416,997 362,1002 351,1020 343,1026 333,1028 316,1029 311,1024 306,1015 298,1015 289,1018 280,1019 277,1007 261,1007"/>
        <Baseline points="264,1005 395,997 528,987 725,975 791,974 890,975"/>
        <Word id="r3l2w1">
          <Coords points="263,989 271,989 280,985 288,984 297,977 310,975 316,986 329,964 338,962 343,963 349,960 356,960 365,964 374,964 379,977 400,978 408,981 417,978 425,978 419,999 404,998 396,1001 366,1003 356,1014 347,1031 339,1031 330,1029 321,1031 314,1031 311,1016 303,1020 286,1018 278,1019 274,1009 259,1009"/>
          <Glyph id="r3l2w1g1">
            <Coords points="265,991 284,990 280,1006 262,1006"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l2w1g2">
            <Coords points="285,987 298,985 294,1004 280,1006"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l2w1g3">
            <Coords points="299,979 308,978 304,1004 294,1004"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l2w1g4">
            <Coords points="307,987 328,985 320,1018 302,1017"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l2w1g5">
            <Coords points="332,966 349,963 340,1028 317,1029"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l2w1g6">
            <Coords points="349,968 369,967 362,1001 344,1002"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l2w1g7">
            <Coords points="365,982 381,981 378,999 362,1001"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l2w1g8">
            <Coords points="382,980 395,981 392,999 378,999"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l2w1g9">
            <Coords points="395,982 421,981 417,996 392,999"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>neighbour</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r3l2w2">
          <Coords points="428,965 441,966 475,963 494,959 502,969 510,973 525,969 521,993 513,994 505,992 497,994 419,999"/>
          <Glyph id="r3l2w2g1">
            <Coords points="430,968 442,968 438,996 422,996"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l2w2g2">
            <Coords points="441,977 455,975 452,994 438,996"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l2w2g3">
            <Coords points="458,967 474,966 466,994 452,994"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l2w2g4">
            <Coords points="474,966 489,963 485,992 466,994"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l2w2g5">
            <Coords points="488,973 500,972 496,991 485,992"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l2w2g6">
            <Coords points="499,974 522,972 519,990 496,991"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>letter</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r3l2w3">
          <Coords points="525,953 549,951 556,961 564,960 556,990 518,993"/>
          <Glyph id="r3l2w3g1">
            <Coords points="527,955 544,954 538,989 521,990"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l2w3g2">
            <Coords points="541,964 560,963 555,988 538,989"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>be</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r3l2w4">
          <Coords points="561,952 582,953 590,966 607,966 600,992 585,994 577,989 551,991"/>
          <Glyph id="r3l2w4g1">
            <Coords points="562,955 579,955 575,986 554,988"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l2w4g2">
            <Coords points="578,968 594,969 590,985 575,986"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l2w4g3">
            <Coords points="593,969 604,968 598,990 589,991"/>
            <TextEquiv>
              <Unicode>,</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>to,</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r3l2w5">
          <Coords points="613,951 620,951 626,953 645,949 652,954 658,964 674,961 670,983 662,983 653,982 631,1005 625,1005 617,1004 598,1007"/>
          <Glyph id="r3l2w5g1">
            <Coords points="615,953 635,953 625,1003 601,1004"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l2w5g2">
            <Coords points="633,959 648,957 641,981 629,983"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l2w5g3">
            <Coords points="646,966 670,964 668,981 641,981"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>him</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r3l2w6">
          <Coords points="676,949 702,945 705,960 712,957 720,956 729,958 723,992 714,1003 706,1003 698,1002 689,1003 681,1003 678,983 671,984"/>
          <Glyph id="r3l2w6g1">
            <Coords points="678,951 698,948 690,980 674,981"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l2w6g2">
            <Coords points="694,961 716,960 711,1000 685,1000"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>by</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r3l2w7">
          <Coords points="722,943 740,943 745,959 753,957 760,957 767,959 776,957 792,960 799,956 806,956 815,957 823,960 840,957 834,978 826,978 819,977 810,978 794,978 787,977 779,979 771,979 764,977 756,980 748,981 740,979 732,981 716,981"/>
          <Glyph id="r3l2w7g1">
            <Coords points="724,946 738,946 731,978 719,978"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l2w7g2">
            <Coords points="736,959 754,959 750,978 731,978"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l2w7g3">
            <Coords points="754,959 776,960 773,976 750,977"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l2w7g4">
            <Coords points="776,960 803,960 799,976 773,977"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l2w7g5">
            <Coords points="803,958 814,959 811,976 800,975"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l2w7g6">
            <Coords points="814,961 836,960 832,976 811,976"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>summer</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r3l2w8">
          <Coords points="836,957 857,955 868,945 878,941 898,941 892,981 868,979 862,977 854,979 830,978"/>
          <Glyph id="r3l2w8g1">
            <Coords points="838,959 854,959 852,977 833,976"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l2w8g2">
            <Coords points="854,958 875,957 871,976 852,976"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l2w8g3">
            <Coords points="879,944 895,944 890,977 871,976"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>and</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>neighbour letter be to, him by summer and</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r3l3">
        <Coords points="269,1039 293,1036 325,1035 332,1025 342,1021 358,1019 371,1026 379,1029 394,1027 402,1022 420,1019 426,1024 496,1023 505,1022 521,1007 538,1004 546,1007 551,1013 557,1015 575,1016 620,1016 629,1011 639,1009 653,1003 661,1002 669,1013 683,1010 703,994 716,994 722,1009 731,1009 740,1005 747,1000 754,999 765,996 779,996 785,1006 802,1006 808,1010 816,1008 825,1007 840,1010 864,1011 871,1010 887,1015 884,1032 829,1029 820,1035 804,1034 797,1029 787,1042 780,1046 771,1048 754,1049 748,1048 743,1028 735,1028 657,1031 647,1049 638,1049 633,1033 624,1048 616,1049 611,1033 595,1034 585,1049 575,1056 566,1060 559,1061 545,1061 540,1038 517,1038 423,1044 413,1058 403,1066 397,1068 380,1068 376,1047 337,1050 329,1053 313,1055 290,1056 275,1059 267,1059"/>
        <Baseline points="270,1056 337,1048 372,1045 474,1038 576,1033 644,1029 781,1025 815,1025 883,1030"/>
        <Word id="r3l3w1">
          <Coords points="268,1037 276,1036 284,1037 305,1034 321,1036 329,1024 345,1023 340,1052 324,1055 316,1055 309,1057 302,1058 295,1056 288,1056 280,1058 273,1061 265,1062"/>
          <Glyph id="r3l3w1g1">
            <Coords points="270,1039 308,1037 305,1055 268,1059"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l3w1g2">
            <Coords points="308,1037 329,1036 325,1053 305,1055"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l3w1g3">
            <Coords points="329,1026 341,1025 337,1050 326,1051"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>was</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r3l3w2">
          <Coords points="342,1021 374,1014 381,1027 388,1025 396,1020 422,1017 428,1022 437,1022 433,1045 425,1046 416,1056 398,1070 373,1069 369,1050 345,1051 337,1050"/>
          <Glyph id="r3l3w2g1">
            <Coords points="353,1020 369,1018 365,1048 347,1049"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l3w2g2">
            <Coords points="366,1032 382,1029 379,1046 365,1048"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l3w2g3">
            <Coords points="382,1029 402,1027 397,1068 375,1067"/>
            <TextEquiv>
              <Unicode>z</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l3w2g4">
            <Coords points="402,1022 417,1020 412,1044 399,1045"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l3w2g5">
            <Coords points="416,1025 433,1024 431,1043 412,1044"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>dozen</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r3l3w3">
          <Coords points="443,1021 451,1022 456,1024 473,1021 504,1022 515,1007 528,1004 553,999 546,1039 508,1040 500,1039 493,1041 485,1042 469,1042 462,1041 446,1045 439,1045"/>
          <Glyph id="r3l3w3g1">
            <Coords points="445,1024 481,1024 477,1040 442,1042"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l3w3g2">
            <Coords points="481,1024 495,1024 492,1039 477,1039"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l3w3g3">
            <Coords points="495,1024 516,1021 512,1038 492,1039"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l3w3g4">
            <Coords points="518,1009 531,1007 528,1037 512,1037"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l3w3g5">
            <Coords points="531,1006 551,1003 545,1037 528,1038"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>would</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r3l3w4">
          <Coords points="550,1013 557,1013 565,1015 574,1013 582,1013 597,1014 605,1016 612,1014 619,1015 616,1035 609,1035 601,1033 593,1036 584,1051 573,1062 564,1063 559,1061 552,1064 543,1064"/>
          <Glyph id="r3l3w4g1">
            <Coords points="554,1016 580,1016 571,1060 550,1061"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l3w4g2">
            <Coords points="580,1017 593,1016 591,1033 576,1035"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l3w4g3">
            <Coords points="593,1016 616,1017 614,1033 591,1034"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>you</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r3l3w5">
          <Coords points="619,1004 626,1004 634,1010 642,1009 650,1003 657,1000 667,999 674,1010 680,1011 688,1008 696,1007 693,1032 677,1030 669,1033 657,1053 643,1049 627,1048 620,1052 611,1053"/>
          <Glyph id="r3l3w5g1">
            <Coords points="620,1006 659,1003 653,1049 614,1050"/>
            <TextEquiv>
              <Unicode>F</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l3w5g2">
            <Coords points="658,1014 671,1013 667,1030 655,1030"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l3w5g3">
            <Coords points="671,1013 693,1010 691,1029 667,1030"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>For</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r3l3w6">
          <Coords points="695,992 718,992 724,1007 733,1007 743,996 749,998 758,994 776,996 781,994 790,993 798,1004 804,1011 811,1006 829,1005 823,1037 808,1036 800,1029 790,1039 782,1051 764,1048 750,1052 745,1030 690,1032"/>
          <Glyph id="r3l3w6g1">
            <Coords points="698,995 713,995 707,1029 693,1029"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l3w6g2">
            <Coords points="709,1010 728,1010 725,1027 707,1029"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l3w6g3">
            <Coords points="728,1010 741,1010 737,1027 725,1027"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l3w6g4">
            <Coords points="742,999 761,1001 757,1027 737,1027"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l3w6g5">
            <Coords points="762,996 782,996 776,1048 752,1049"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l3w6g6">
            <Coords points="781,1007 795,1007 791,1027 779,1027"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l3w6g7">
            <Coords points="794,1012 816,1010 813,1028 791,1028"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l3w6g8">
            <Coords points="816,1008 826,1008 821,1034 813,1034"/>
            <TextEquiv>
              <Unicode>;</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>brother;</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r3l3w7">
          <Coords points="834,1007 856,1008 866,1007 889,1011 885,1034 828,1031"/>
          <Glyph id="r3l3w7g1">
            <Coords points="835,1010 848,1011 846,1029 831,1029"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l3w7g2">
            <Coords points="848,1011 867,1012 864,1030 846,1030"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l3w7g3">
            <Coords points="868,1010 886,1013 883,1032 864,1030"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>one</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>was dozen would you For brother; one</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r3l4">
        <Coords points="271,1088 280,1085 288,1077 304,1074 310,1085 317,1081 325,1079 334,1080 341,1079 348,1070 357,1069 365,1076 395,1077 403,1066 410,1064 434,1060 442,1061 450,1072 463,1072 481,1068 504,1068 515,1049 520,1047 538,1051 543,1068 552,1050 570,1050 574,1065 589,1062 598,1064 605,1064 612,1047 632,1044 635,1059 643,1050 653,1047 667,1048 674,1059 693,1051 707,1050 714,1061 721,1061 729,1047 738,1045 746,1048 752,1058 759,1058 776,1056 784,1036 803,1039 809,1046 814,1047 822,1057 838,1059 868,1057 875,1059 884,1057 893,1057 899,1059 916,1060 913,1080 881,1078 858,1080 843,1077 835,1077 826,1083 811,1083 804,1077 773,1077 718,1079 703,1078 680,1079 664,1079 648,1081 586,1082 578,1099 567,1104 559,1106 546,1107 537,1103 529,1107 523,1108 504,1110 500,1098 493,1098 484,1101 469,1102 463,1090 443,1106 429,1111 412,1111 408,1093 392,1096 383,1105 367,1107 359,1112 352,1113 345,1112 338,1099 269,1105"/>
        <Baseline points="271,1103 373,1093 440,1088 676,1077 743,1074 810,1074 912,1077"/>
        <Word id="r3l4w1">
          <Coords points="270,1083 279,1084 287,1075 302,1074 317,1071 322,1078 331,1076 340,1069 364,1066 370,1073 376,1073 383,1077 400,1075 395,1108 387,1110 380,1106 373,1112 350,1113 343,1101 312,1103 304,1103 298,1102 290,1105 267,1107"/>
          <Glyph id="r3l4w1g1">
            <Coords points="273,1086 289,1085 288,1103 270,1104"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l4w1g2">
            <Coords points="290,1077 314,1074 309,1101 288,1103"/>
            <TextEquiv>
              <Unicode>v</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l4w1g3">
            <Coords points="312,1082 327,1080 324,1099 309,1101"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l4w1g4">
            <Coords points="327,1082 345,1080 343,1098 324,1099"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l4w1g5">
            <Coords points="346,1071 358,1070 355,1097 343,1098"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l4w1g6">
            <Coords points="357,1078 373,1076 371,1095 355,1097"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l4w1g7">
            <Coords points="373,1077 397,1077 392,1107 369,1109"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>evening</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r3l4w2">
          <Coords points="400,1061 411,1064 422,1059 430,1059 443,1057 450,1072 458,1069 481,1066 488,1068 494,1066 503,1065 515,1045 520,1045 526,1048 545,1048 548,1068 544,1098 534,1109 528,1110 522,1109 503,1114 499,1103 492,1103 484,1101 469,1101 462,1092 444,1106 437,1112 412,1113 409,1093 393,1096"/>
          <Glyph id="r3l4w2g1">
            <Coords points="401,1064 423,1064 418,1092 396,1093"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l4w2g2">
            <Coords points="423,1062 441,1060 436,1110 414,1111"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l4w2g3">
            <Coords points="440,1074 459,1072 458,1089 438,1090"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l4w2g4">
            <Coords points="459,1073 474,1070 472,1088 458,1089"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l4w2g5">
            <Coords points="474,1070 496,1069 493,1087 472,1088"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l4w2g6">
            <Coords points="496,1069 515,1068 510,1098 493,1100"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l4w2g7">
            <Coords points="518,1048 540,1050 530,1107 508,1110"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>through</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r3l4w3">
          <Coords points="550,1048 566,1050 580,1047 585,1061 593,1064 601,1062 607,1061 606,1085 598,1084 590,1082 572,1108 562,1108 556,1106 541,1109"/>
          <Glyph id="r3l4w3g1">
            <Coords points="551,1051 576,1050 564,1105 545,1106"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l4w3g2">
            <Coords points="572,1065 583,1064 581,1082 568,1083"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l4w3g3">
            <Coords points="583,1067 605,1064 603,1082 581,1082"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>her</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r3l4w4">
          <Coords points="608,1045 634,1042 637,1057 645,1058 642,1083 605,1085"/>
          <Glyph id="r3l4w4g1">
            <Coords points="610,1048 629,1045 623,1081 608,1082"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l4w4g2">
            <Coords points="626,1060 642,1060 640,1080 623,1081"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>be</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r3l4w5">
          <Coords points="643,1044 667,1046 675,1057 685,1058 680,1081 640,1084"/>
          <Glyph id="r3l4w5g1">
            <Coords points="646,1047 663,1048 659,1079 643,1081"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l4w5g2">
            <Coords points="662,1059 681,1060 678,1079 659,1079"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>be</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r3l4w6">
          <Coords points="684,1049 706,1048 712,1061 723,1047 746,1042 751,1052 758,1055 766,1054 774,1056 783,1033 800,1036 808,1044 813,1045 809,1078 786,1079 779,1079 771,1077 764,1080 716,1080 710,1078 702,1080 679,1081"/>
          <Glyph id="r3l4w6g1">
            <Coords points="687,1051 702,1051 699,1077 682,1079"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l4w6g2">
            <Coords points="700,1062 724,1061 723,1078 699,1078"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l4w6g3">
            <Coords points="726,1048 736,1046 733,1077 723,1077"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l4w6g4">
            <Coords points="735,1055 749,1054 745,1077 733,1077"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l4w6g5">
            <Coords points="748,1059 764,1058 763,1077 745,1077"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l4w6g6">
            <Coords points="765,1057 781,1057 781,1076 763,1077"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l4w6g7">
            <Coords points="784,1036 798,1039 793,1077 781,1076"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l4w6g8">
            <Coords points="797,1046 810,1047 806,1076 793,1077"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>business</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r3l4w7">
          <Coords points="811,1054 829,1055 851,1056 860,1058 866,1058 873,1055 882,1054 878,1083 871,1083 856,1080 841,1081 832,1085 809,1084"/>
          <Glyph id="r3l4w7g1">
            <Coords points="814,1056 834,1058 830,1083 811,1082"/>
            <TextEquiv>
              <Unicode>9</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l4w7g2">
            <Coords points="834,1060 850,1059 848,1076 830,1077"/>
            <TextEquiv>
              <Unicode>1</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l4w7g3">
            <Coords points="850,1058 878,1057 876,1080 848,1078"/>
            <TextEquiv>
              <Unicode>2</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>912</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r3l4w8">
          <Coords points="877,1055 894,1055 918,1058 914,1082 875,1080"/>
          <Glyph id="r3l4w8g1">
            <Coords points="880,1058 896,1058 893,1078 878,1077"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l4w8g2">
            <Coords points="896,1059 915,1060 912,1079 893,1078"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>on</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>evening through her be be business 912 on</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r3l5">
        <Coords points="254,1122 261,1120 280,1120 310,1123 319,1119 331,1118 338,1131 354,1128 360,1130 368,1129 392,1124 455,1122 462,1119 470,1112 487,1111 494,1120 508,1120 525,1117 536,1102 549,1098 566,1102 572,1101 578,1110 596,1108 603,1109 616,1112 625,1111 635,1103 642,1104 649,1100 657,1099 681,1099 688,1104 696,1103 704,1106 711,1106 726,1104 743,1103 757,1099 774,1100 783,1096 796,1096 794,1120 693,1125 576,1133 567,1147 556,1156 542,1161 525,1160 518,1148 512,1148 504,1151 487,1151 482,1138 459,1140 451,1142 434,1162 425,1163 420,1146 402,1168 395,1168 389,1146 380,1150 373,1151 351,1148 339,1164 332,1169 325,1172 300,1174 296,1155 249,1160"/>
        <Baseline points="265,1156 364,1145 463,1137 727,1120 793,1118"/>
        <Word id="r3l5w1">
          <Coords points="254,1122 261,1118 271,1118 303,1123 314,1118 322,1116 326,1118 344,1114 351,1127 358,1125 354,1150 343,1160 333,1174 327,1174 319,1173 301,1176 298,1155 274,1157 266,1161 258,1162 249,1160"/>
          <Glyph id="r3l5w1g1">
            <Coords points="268,1121 317,1119 308,1153 264,1159"/>
            <TextEquiv>
              <Unicode>T</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l5w1g2">
            <Coords points="316,1120 335,1118 328,1172 304,1174"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l5w1g3">
            <Coords points="334,1133 355,1128 352,1148 331,1151"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>The</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r3l5w2">
          <Coords points="355,1129 377,1125 385,1125 392,1122 399,1122 407,1124 416,1123 424,1120 431,1120 437,1123 445,1122 454,1120 461,1120 455,1160 446,1161 440,1155 433,1162 424,1167 415,1167 409,1160 402,1168 394,1170 386,1171 380,1150 372,1153 366,1154 359,1152 351,1152"/>
          <Glyph id="r3l5w2g1">
            <Coords points="356,1131 372,1129 370,1148 354,1149"/>
            <TextEquiv>
              <Unicode>1</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l5w2g2">
            <Coords points="372,1129 395,1125 392,1148 370,1151"/>
            <TextEquiv>
              <Unicode>2</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l5w2g3">
            <Coords points="395,1125 427,1122 420,1164 391,1168"/>
            <TextEquiv>
              <Unicode>7</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l5w2g4">
            <Coords points="427,1123 458,1122 452,1158 420,1163"/>
            <TextEquiv>
              <Unicode>7</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>1277</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r3l5w3">
          <Coords points="466,1110 490,1109 496,1119 503,1119 518,1116 527,1113 537,1098 560,1094 566,1101 573,1099 579,1099 577,1135 568,1136 557,1155 548,1163 526,1163 519,1155 512,1153 489,1151 483,1140 460,1142"/>
          <Glyph id="r3l5w3g1">
            <Coords points="467,1113 482,1112 478,1138 464,1140"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l5w3g2">
            <Coords points="481,1122 498,1121 494,1137 478,1137"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l5w3g3">
            <Coords points="498,1121 516,1119 514,1136 494,1137"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l5w3g4">
            <Coords points="516,1119 534,1118 529,1151 511,1150"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l5w3g5">
            <Coords points="537,1101 558,1097 548,1160 528,1160"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l5w3g6">
            <Coords points="556,1103 577,1102 574,1133 552,1133"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>bought</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r3l5w4">
          <Coords points="579,1107 587,1106 604,1109 609,1112 618,1107 626,1106 644,1098 682,1097 689,1102 698,1100 705,1104 713,1104 709,1127 654,1129 615,1132 592,1132 576,1135"/>
          <Glyph id="r3l5w4g1">
            <Coords points="581,1110 618,1109 616,1129 579,1132"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l5w4g2">
            <Coords points="617,1112 635,1112 631,1129 616,1129"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l5w4g3">
            <Coords points="636,1104 644,1105 640,1128 631,1129"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l5w4g4">
            <Coords points="644,1101 660,1100 656,1126 640,1128"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l5w4g5">
            <Coords points="660,1100 680,1100 676,1126 656,1126"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l5w4g6">
            <Coords points="680,1106 692,1104 690,1124 676,1126"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l5w4g7">
            <Coords points="691,1108 710,1107 707,1124 690,1124"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>written</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r3l5w5">
          <Coords points="714,1104 721,1102 738,1103 746,1099 760,1097 768,1099 778,1093 798,1094 795,1122 772,1124 765,1122 758,1124 742,1125 734,1123 726,1123 719,1126 711,1127"/>
          <Glyph id="r3l5w5g1">
            <Coords points="716,1106 748,1103 744,1122 714,1124"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l5w5g2">
            <Coords points="748,1102 759,1100 757,1121 744,1122"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l5w5g3">
            <Coords points="759,1100 779,1101 777,1121 757,1121"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l5w5g4">
            <Coords points="781,1096 795,1096 793,1120 777,1121"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>more</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>The 1277 bought written more</Unicode>
        </TextEquiv>
      </TextLine>
    </TextRegion>
    <TextRegion id="r4" custom="structure {type:marginalia;}" type="marginalia">
      <Coords points="85,178 78,201 79,280 98,285 129,285 208,284 217,281 221,265 222,222 215,189 208,186"/>
      <TextLine id="r4l1">
        <Coords points="87,181 101,182 117,187 122,190 158,191 170,192 176,190 183,189 189,191 200,189 207,189 213,191 207,206 189,206 181,209 175,209 170,209 165,206 147,204 81,201"/>
        <Baseline points="84,199 114,201 176,204 207,204"/>
        <Word id="r4l1w1">
          <Coords points="86,179 101,181 120,186 112,205 80,203"/>
          <Glyph id="r4l1w1g1">
            <Coords points="88,182 100,183 93,201 82,201"/>
            <TextEquiv>
              <Unicode>8</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l1w1g2">
            <Coords points="100,183 107,184 102,202 93,202"/>
            <TextEquiv>
              <Unicode>3</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l1w1g3">
            <Coords points="107,185 116,187 111,202 102,202"/>
            <TextEquiv>
              <Unicode>1</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>831</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r4l1w2">
          <Coords points="125,188 162,189 155,206 117,205"/>
          <Glyph id="r4l1w2g1">
            <Coords points="126,190 135,191 130,203 120,203"/>
            <TextEquiv>
              <Unicode>c</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l1w2g2">
            <Coords points="135,191 146,191 139,204 130,203"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l1w2g3">
            <Coords points="146,191 158,191 154,204 139,204"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>cum</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r4l1w3">
          <Coords points="161,191 180,188 187,189 179,211 166,211 160,207 154,207"/>
          <Glyph id="r4l1w3g1">
            <Coords points="162,192 171,192 166,206 157,205"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l1w3g2">
            <Coords points="171,191 179,190 174,206 166,206"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l1w3g3">
            <Coords points="178,192 184,192 177,209 172,209"/>
            <TextEquiv>
              <Unicode>,</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>ad,</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r4l1w4">
          <Coords points="191,189 202,187 215,187 208,208 184,207"/>
          <Glyph id="r4l1w4g1">
            <Coords points="192,191 202,191 197,205 187,205"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l1w4g2">
            <Coords points="202,189 212,190 206,206 197,205"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>ab</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>831 cum ad, ab</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r4l2">
        <Coords points="89,222 148,223 155,220 167,221 188,227 202,226 209,223 219,222 214,240 201,240 194,242 183,242 178,239 136,238 124,238 118,240 100,241 89,239 83,236"/>
        <Baseline points="86,234 211,238"/>
        <Word id="r4l2w1">
          <Coords points="89,220 113,220 151,222 144,240 131,240 125,243 111,243 99,242 81,239"/>
          <Glyph id="r4l2w1g1">
            <Coords points="90,222 97,222 92,239 84,238"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l2w1g2">
            <Coords points="97,222 107,222 103,236 93,236"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l2w1g3">
            <Coords points="107,222 115,222 109,240 101,240"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l2w1g4">
            <Coords points="115,222 124,223 119,240 109,239"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l2w1g5">
            <Coords points="124,223 132,223 128,238 119,238"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l2w1g6">
            <Coords points="133,222 148,223 142,238 128,238"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>regnum</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r4l2w2">
          <Coords points="149,220 155,218 169,219 186,224 180,241 141,240"/>
          <Glyph id="r4l2w2g1">
            <Coords points="150,223 157,224 153,238 144,238"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l2w2g2">
            <Coords points="159,221 162,221 156,238 153,238"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l2w2g3">
            <Coords points="160,225 172,226 167,239 156,239"/>
            <TextEquiv>
              <Unicode>x</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l2w2g4">
            <Coords points="173,223 177,224 171,238 167,238"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l2w2g5">
            <Coords points="176,225 183,226 179,239 171,238"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>dixit</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r4l2w3">
          <Coords points="188,225 202,225 209,222 220,220 213,241 201,241 194,244 182,244"/>
          <Glyph id="r4l2w3g1">
            <Coords points="190,227 201,227 194,242 184,242"/>
            <TextEquiv>
              <Unicode>q</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l2w3g2">
            <Coords points="201,227 212,227 207,239 195,239"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l2w3g3">
            <Coords points="214,223 217,223 211,239 207,239"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>qui</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>regnum dixit qui</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r4l3">
        <Coords points="88,265 93,265 100,263 112,264 130,263 141,264 147,261 154,261 165,263 184,261 189,263 208,263 218,264 214,279 207,281 189,281 184,279 142,278 136,278 129,282 122,282 118,278 111,281 99,282 95,278 82,278"/>
        <Baseline points="85,276 214,277"/>
        <Word id="r4l3w1">
          <Coords points="88,263 92,263 99,261 111,261 103,279 81,279"/>
          <Glyph id="r4l3w1g1">
            <Coords points="88,265 98,266 94,277 84,277"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l3w1g2">
            <Coords points="99,263 108,263 102,278 94,277"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>et</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r4l3w2">
          <Coords points="109,263 158,259 163,261 173,261 168,281 144,280 138,283 100,283"/>
          <Glyph id="r4l3w2g1">
            <Coords points="110,265 119,264 114,281 103,281"/>
            <TextEquiv>
              <Unicode>p</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l3w2g2">
            <Coords points="119,264 132,264 126,278 115,277"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l3w2g3">
            <Coords points="132,263 140,263 134,282 125,281"/>
            <TextEquiv>
              <Unicode>p</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l3w2g4">
            <Coords points="140,264 149,263 145,278 135,278"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l3w2g5">
            <Coords points="150,262 156,261 150,278 145,278"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l3w2g6">
            <Coords points="155,263 164,263 160,278 150,278"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l3w2g7">
            <Coords points="164,264 171,264 167,278 160,278"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>populus</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r4l3w3">
          <Coords points="174,260 187,260 191,261 210,261 220,263 215,280 202,283 191,284 180,280 169,281"/>
          <Glyph id="r4l3w3g1">
            <Coords points="176,262 184,262 178,278 171,278"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l3w3g2">
            <Coords points="184,264 192,264 187,279 178,278"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l3w3g3">
            <Coords points="192,263 199,264 194,281 187,281"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l3w3g4">
            <Coords points="199,264 208,264 202,281 194,282"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l3w3g5">
            <Coords points="208,265 217,265 213,278 202,279"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>terra</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>et populus terra</Unicode>
        </TextEquiv>
      </TextLine>
    </TextRegion>
    <TextRegion id="r5" custom="structure {type:marginalia;}" type="marginalia">
      <Coords points="221,841 111,843 104,865 96,902 96,985 163,989 218,985 242,923 240,877"/>
      <TextLine id="r5l1">
        <Coords points="113,846 125,845 130,848 147,849 154,846 161,846 167,847 173,845 196,846 219,844 213,859 130,864 123,867 117,868 113,865 106,866"/>
        <Baseline points="111,863 213,857"/>
        <Word id="r5l1w1">
          <Coords points="114,844 119,844 132,847 123,869 105,870"/>
          <Glyph id="r5l1w1g1">
            <Coords points="115,846 118,846 113,864 109,865"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l1w1g2">
            <Coords points="117,849 129,849 122,867 112,868"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>in</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l1w2">
          <Coords points="133,846 143,847 149,844 162,844 153,864 126,865"/>
          <Glyph id="r5l1w2g1">
            <Coords points="134,849 141,849 136,863 129,863"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l1w2g2">
            <Coords points="141,849 149,849 144,863 136,863"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l1w2g3">
            <Coords points="150,846 159,846 152,862 144,863"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>sed</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l1w3">
          <Coords points="166,846 173,843 203,844 221,842 214,861 188,863 158,863"/>
          <Glyph id="r5l1w3g1">
            <Coords points="167,848 174,848 168,861 160,861"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l1w3g2">
            <Coords points="175,845 178,845 172,861 168,861"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l1w3g3">
            <Coords points="178,846 184,846 179,861 172,861"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l1w3g4">
            <Coords points="184,846 192,846 186,861 179,861"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l1w3g5">
            <Coords points="191,847 201,846 195,860 186,861"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l1w3g6">
            <Coords points="201,846 207,846 202,860 195,861"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l1w3g7">
            <Coords points="207,845 218,845 212,859 202,859"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>littera</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>in sed littera</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r5l2">
        <Coords points="105,884 118,885 123,886 140,887 189,881 200,881 207,879 214,875 220,875 225,879 237,878 232,894 207,895 195,897 166,898 159,900 147,899 141,899 134,904 128,904 122,904 117,901 99,902"/>
        <Baseline points="102,900 232,892"/>
        <Word id="r5l2w1">
          <Coords points="104,883 117,883 122,885 133,886 175,882 169,899 144,902 138,905 132,905 126,906 121,902 98,904"/>
          <Glyph id="r5l2w1g1">
            <Coords points="106,885 114,885 108,901 101,901"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l2w1g2">
            <Coords points="113,887 122,887 117,900 108,901"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l2w1g3">
            <Coords points="122,887 134,887 130,900 117,900"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l2w1g4">
            <Coords points="134,888 143,887 137,903 129,904"/>
            <TextEquiv>
              <Unicode>p</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l2w1g5">
            <Coords points="144,887 155,886 149,898 139,899"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l2w1g6">
            <Coords points="155,886 162,885 157,899 148,900"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l2w1g7">
            <Coords points="162,885 172,884 168,897 157,897"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>tempore</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l2w2">
          <Coords points="177,881 200,879 208,874 227,873 232,876 238,876 233,896 207,897 189,899 171,899"/>
          <Glyph id="r5l2w2g1">
            <Coords points="179,883 186,882 181,897 174,897"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l2w2g2">
            <Coords points="186,883 195,882 191,896 181,897"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l2w2g3">
            <Coords points="195,882 204,881 199,896 191,897"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l2w2g4">
            <Coords points="204,880 213,880 207,895 199,895"/>
            <TextEquiv>
              <Unicode>c</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l2w2g5">
            <Coords points="214,876 221,875 214,894 207,895"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l2w2g6">
            <Coords points="220,879 228,879 224,894 214,894"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l2w2g7">
            <Coords points="228,879 235,878 231,894 224,894"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>sanctus</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>tempore sanctus</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r5l3">
        <Coords points="111,933 127,931 135,928 146,927 151,929 158,923 171,922 175,928 186,926 198,927 239,923 235,937 222,938 209,942 204,943 199,940 193,941 186,945 164,946 158,943 140,947 135,945 106,947"/>
        <Baseline points="108,944 158,941 234,935"/>
        <Word id="r5l3w1">
          <Coords points="111,932 134,929 128,947 117,948 104,948"/>
          <Glyph id="r5l3w1g1">
            <Coords points="112,934 121,933 118,946 107,946"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l3w1g2">
            <Coords points="122,933 131,931 127,945 118,946"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>ab</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l3w2">
          <Coords points="138,926 145,925 150,927 157,927 151,948 130,949"/>
          <Glyph id="r5l3w2g1">
            <Coords points="140,928 144,927 138,945 134,945"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l3w2g2">
            <Coords points="143,931 154,929 149,946 137,947"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>in</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l3w3">
          <Coords points="160,921 167,921 177,926 171,947 153,948"/>
          <Glyph id="r5l3w3g1">
            <Coords points="162,923 166,923 159,943 156,943"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l3w3g2">
            <Coords points="165,928 174,928 169,945 159,945"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>in</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l3w4">
          <Coords points="180,925 224,924 240,921 235,938 223,939 215,943 204,944 199,942 193,942 185,946 174,948"/>
          <Glyph id="r5l3w4g1">
            <Coords points="181,927 191,927 185,944 177,945"/>
            <TextEquiv>
              <Unicode>q</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l3w4g2">
            <Coords points="191,927 200,928 196,940 187,941"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l3w4g3">
            <Coords points="200,927 210,926 206,939 196,940"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l3w4g4">
            <Coords points="210,926 220,926 213,941 205,942"/>
            <TextEquiv>
              <Unicode>q</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l3w4g5">
            <Coords points="220,926 229,925 224,938 214,938"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l3w4g6">
            <Coords points="229,925 237,924 234,936 224,938"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>quoque</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>ab in in quoque</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r5l4">
        <Coords points="106,964 124,963 129,965 133,964 138,966 162,968 186,966 204,969 221,968 216,982 198,983 192,985 186,984 181,982 174,985 163,986 158,983 151,985 134,982 117,983 99,982"/>
        <Baseline points="102,980 159,981 215,980"/>
        <Word id="r5l4w1">
          <Coords points="106,963 124,961 129,963 139,962 146,964 163,967 158,985 145,986 133,986 128,984 98,983"/>
          <Glyph id="r5l4w1g1">
            <Coords points="107,964 117,964 112,982 101,982"/>
            <TextEquiv>
              <Unicode>L</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l4w1g2">
            <Coords points="117,964 122,964 116,983 112,982"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l4w1g3">
            <Coords points="121,967 128,966 123,982 116,982"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l4w1g4">
            <Coords points="129,965 134,965 130,982 123,982"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l4w1g5">
            <Coords points="133,967 144,966 139,982 130,982"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l4w1g6">
            <Coords points="144,967 151,967 145,984 139,984"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l4w1g7">
            <Coords points="151,968 161,969 156,982 145,982"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>Littera</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l4w2">
          <Coords points="169,965 194,965 200,969 193,986 181,986 162,988"/>
          <Glyph id="r5l4w2g1">
            <Coords points="170,968 180,968 173,985 165,985"/>
            <TextEquiv>
              <Unicode>q</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l4w2g2">
            <Coords points="179,969 188,969 184,982 175,982"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l4w2g3">
            <Coords points="188,967 192,967 188,982 184,982"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l4w2g4">
            <Coords points="191,970 197,970 192,984 187,984"/>
            <TextEquiv>
              <Unicode>,</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>qui,</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r5l4w3">
          <Coords points="201,968 222,966 217,983 194,984"/>
          <Glyph id="r5l4w3g1">
            <Coords points="202,969 212,969 207,982 197,982"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r5l4w3g2">
            <Coords points="212,969 219,969 215,981 207,982"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>et</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>Littera qui, et</Unicode>
        </TextEquiv>
      </TextLine>
    </TextRegion>
  </Page>
</PcGts>
