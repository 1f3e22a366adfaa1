<?xml version="1.0" encoding="UTF-8"?>
<PcGts xmlns="http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15 http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15/pagecontent.xsd">
  <Metadata>
    <Creator>Rastrum</Creator>
    <Created>2026-12-21T13:58:35Z</Created>
    <LastChange>2026-12-21T13:58:35Z</LastChange>
  </Metadata>
  <Page imageFilename="01-plain.jpg" imageWidth="1000" imageHeight="1300" custom="rastrum {version:1; state:approved;}">
    <ReadingOrder>
      <OrderedGroup id="order">
        <RegionRefIndexed regionRef="r1" index="0"/>
        <RegionRefIndexed regionRef="r2" index="1"/>
        <RegionRefIndexed regionRef="r3" index="2"/>
      </OrderedGroup>
    </ReadingOrder>
    <TextRegion id="r1" custom="structure {type:paragraph;}" type="paragraph">
      <Coords points="255,155 151,158 59,224 52,279 51,337 248,347 833,347 846,335 890,270 920,210 924,182 915,165 902,162 512,156"/>
      <TextLine id="r1l1">
        <Coords points="152,161 163,161 173,163 181,170 192,170 201,178 211,178 223,160 255,158 262,178 273,178 296,161 317,162 325,177 356,176 366,179 376,177 407,178 417,175 427,175 440,166 450,165 459,166 468,178 479,178 491,165 501,161 512,159 523,159 530,178 540,178 552,171 563,171 572,177 581,180 612,180 643,179 654,176 694,179 716,178 727,171 736,171 746,181 777,180 789,164 801,165 808,182 820,166 872,165 883,166 902,165 913,168 921,182 917,209 876,209 855,207 835,208 804,207 794,205 650,204 629,205 578,203 486,203 473,214 453,213 444,202 403,202 391,213 381,213 372,202 341,202 330,213 299,213 288,212 280,202 268,214 258,214 247,213 238,202 146,202"/>
        <Baseline points="150,199 511,199 916,203"/>
        <Word id="r1l1w1">
          <Coords points="150,159 181,158 190,167 201,167 213,158 222,157 231,160 243,156 262,156 270,175 281,175 274,216 244,216 235,205 226,202 215,205 144,205"/>
          <Glyph id="r1l1w1g1">
            <Coords points="154,162 181,161 175,201 148,201"/>
            <TextEquiv>
              <Unicode>k</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w1g2">
            <Coords points="179,171 191,171 187,201 175,201"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w1g3">
            <Coords points="190,179 214,179 211,202 187,201"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w1g4">
            <Coords points="217,161 243,160 236,201 211,202"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w1g5">
            <Coords points="243,159 255,159 249,201 236,201"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w1g6">
            <Coords points="252,178 277,179 272,213 247,213"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>kindly</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l1w2">
          <Coords points="282,167 294,159 325,159 316,215 285,216 276,205"/>
          <Glyph id="r1l1w2g1">
            <Coords points="285,171 298,171 294,201 280,202"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w2g2">
            <Coords points="299,162 321,163 313,212 292,212"/>
            <TextEquiv>
              <Unicode>f</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>if</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l1w3">
          <Coords points="323,174 375,173 406,174 426,172 439,163 469,162 479,175 489,175 482,217 452,216 442,205 422,205 410,216 379,215 370,204 359,205 347,215 316,215"/>
          <Glyph id="r1l1w3g1">
            <Coords points="326,178 347,178 343,212 320,212"/>
            <TextEquiv>
              <Unicode>p</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w3g2">
            <Coords points="348,177 368,177 363,201 344,201"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w3g3">
            <Coords points="367,180 385,179 382,201 363,201"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w3g4">
            <Coords points="385,178 407,178 401,212 380,212"/>
            <TextEquiv>
              <Unicode>p</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w3g5">
            <Coords points="406,179 425,178 422,202 403,202"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w3g6">
            <Coords points="426,176 444,175 440,201 422,202"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w3g7">
            <Coords points="445,166 460,166 456,201 440,201"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w3g8">
            <Coords points="459,178 485,179 480,213 455,213"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>property</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l1w4">
          <Coords points="490,162 500,156 510,156 521,159 531,157 540,158 549,168 570,169 579,175 590,175 585,205 523,206 514,203 503,205 483,205"/>
          <Glyph id="r1l1w4g1">
            <Coords points="493,166 509,166 504,202 488,202"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w4g2">
            <Coords points="510,160 535,161 529,202 504,202"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w4g3">
            <Coords points="533,179 552,180 548,203 529,202"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w4g4">
            <Coords points="553,172 566,172 561,202 548,202"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w4g5">
            <Coords points="565,178 586,178 582,202 561,202"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>their</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l1w5">
          <Coords points="589,177 600,177 609,180 620,177 652,177 648,208 616,207 606,204 595,206 585,206"/>
          <Glyph id="r1l1w5g1">
            <Coords points="592,181 627,181 624,203 588,203"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w5g2">
            <Coords points="627,181 649,180 645,204 624,204"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>we</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l1w6">
          <Coords points="652,174 684,174 693,176 714,175 726,168 745,169 755,177 766,177 777,161 788,161 799,164 809,162 819,163 813,210 802,209 792,205 782,208 761,208 647,206"/>
          <Glyph id="r1l1w6g1">
            <Coords points="655,177 675,177 670,203 651,203"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w6g2">
            <Coords points="675,179 692,179 689,204 670,203"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w6g3">
            <Coords points="692,181 709,181 706,204 689,204"/>
            <TextEquiv>
              <Unicode>c</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w6g4">
            <Coords points="709,179 727,179 724,204 706,204"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w6g5">
            <Coords points="728,172 739,172 735,204 724,204"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w6g6">
            <Coords points="737,181 761,182 757,204 735,204"/>
            <TextEquiv>
              <Unicode>v</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w6g7">
            <Coords points="761,181 779,181 775,204 757,204"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w6g8">
            <Coords points="780,165 810,166 804,205 775,204"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w6g9">
            <Coords points="807,183 812,183 810,206 804,206"/>
            <TextEquiv>
              <Unicode>,</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>received,</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l1w7">
          <Coords points="821,165 833,163 863,162 874,165 885,162 894,162 904,165 916,162 926,162 918,212 908,212 898,209 887,212 877,212 867,208 856,211 825,211 816,206"/>
          <Glyph id="r1l1w7g1">
            <Coords points="834,166 858,166 852,207 827,207"/>
            <TextEquiv>
              <Unicode>9</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w7g2">
            <Coords points="858,166 891,165 885,208 852,207"/>
            <TextEquiv>
              <Unicode>2</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w7g3">
            <Coords points="891,166 922,165 915,208 885,208"/>
            <TextEquiv>
              <Unicode>2</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>922</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>kindly if property their we received, 922</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r1l2">
        <Coords points="62,226 81,227 90,242 101,242 110,245 120,245 152,245 163,237 173,236 182,244 194,233 214,230 223,242 245,241 254,243 285,244 297,235 307,232 317,227 329,227 339,227 347,245 357,245 369,227 390,226 398,243 439,242 449,244 490,245 501,243 511,243 521,246 533,235 542,234 552,246 573,246 593,244 614,245 625,231 635,231 644,244 655,244 667,225 698,227 708,233 718,228 750,229 757,243 768,232 779,232 790,232 799,244 840,242 891,245 888,269 754,269 744,271 734,271 723,270 713,269 703,269 672,271 661,277 650,280 640,280 631,269 518,270 436,269 424,279 414,280 404,280 395,268 323,268 200,269 159,268 138,269 87,269 75,280 55,279"/>
        <Baseline points="60,266 277,264 582,266 756,265 886,265"/>
        <Word id="r1l2w1">
          <Coords points="60,223 88,225 96,239 125,240 121,271 92,271 81,282 52,283"/>
          <Glyph id="r1l2w1g1">
            <Coords points="63,227 81,228 75,279 56,279"/>
            <TextEquiv>
              <Unicode>f</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w1g2">
            <Coords points="79,245 98,245 96,268 77,268"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w1g3">
            <Coords points="99,242 121,243 118,268 96,268"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>for</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l2w2">
          <Coords points="125,243 135,243 146,245 157,234 177,234 187,244 200,229 219,227 228,238 259,238 256,270 194,272 184,268 173,271 152,271 142,269 132,272 121,272"/>
          <Glyph id="r1l2w2g1">
            <Coords points="128,246 163,245 160,268 125,268"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w2g2">
            <Coords points="164,237 176,237 173,267 161,267"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w2g3">
            <Coords points="175,245 200,244 198,267 173,267"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w2g4">
            <Coords points="202,232 217,231 213,268 197,268"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w2g5">
            <Coords points="215,243 235,243 231,268 213,268"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w2g6">
            <Coords points="235,242 256,242 253,267 231,267"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>winter</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l2w3">
          <Coords points="258,240 268,240 278,243 289,232 299,233 309,230 319,224 330,224 340,227 349,225 358,225 353,271 343,270 333,268 323,270 284,270 275,268 264,270 254,270"/>
          <Glyph id="r1l2w3g1">
            <Coords points="261,244 296,245 293,267 258,267"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w3g2">
            <Coords points="297,236 308,236 305,267 293,267"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w3g3">
            <Coords points="309,233 324,233 320,267 305,267"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w3g4">
            <Coords points="325,228 354,228 350,267 320,267"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>with</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l2w4">
          <Coords points="358,225 391,223 399,240 442,240 452,244 464,242 475,242 470,272 460,272 449,269 438,271 426,282 394,282 385,271 353,271"/>
          <Glyph id="r1l2w4g1">
            <Coords points="361,228 389,227 384,267 357,267"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w4g2">
            <Coords points="387,244 405,244 403,268 384,267"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w4g3">
            <Coords points="405,244 423,244 418,279 402,279"/>
            <TextEquiv>
              <Unicode>z</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w4g4">
            <Coords points="423,243 441,243 438,268 420,268"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w4g5">
            <Coords points="440,245 471,246 467,268 438,268"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>dozen</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l2w5">
          <Coords points="474,242 484,243 495,240 528,241 524,273 470,273"/>
          <Glyph id="r1l2w5g1">
            <Coords points="477,246 501,246 499,269 474,269"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w5g2">
            <Coords points="501,244 524,245 521,269 499,269"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>as</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l2w6">
          <Coords points="529,232 559,232 567,246 578,242 609,241 620,228 651,228 659,242 669,242 664,282 633,283 625,272 574,272 564,269 553,272 523,272"/>
          <Glyph id="r1l2w6g1">
            <Coords points="532,236 549,235 545,269 528,269"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w6g2">
            <Coords points="548,247 581,246 579,269 545,268"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w6g3">
            <Coords points="582,245 599,245 596,269 579,269"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w6g4">
            <Coords points="599,246 624,245 622,269 596,268"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w6g5">
            <Coords points="626,232 641,232 637,268 622,269"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w6g6">
            <Coords points="639,245 665,245 661,279 636,280"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>twenty</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l2w7">
          <Coords points="667,225 677,223 701,224 711,230 721,230 717,271 705,271 694,273 672,274 661,269"/>
          <Glyph id="r1l2w7g1">
            <Coords points="679,227 695,227 690,270 675,270"/>
            <TextEquiv>
              <Unicode>I</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w7g2">
            <Coords points="694,234 718,234 714,268 690,268"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>It</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l2w8">
          <Coords points="717,225 727,225 738,228 749,225 759,225 768,229 801,228 809,244 819,240 841,240 861,240 871,244 883,242 893,242 889,271 878,271 869,268 858,271 816,271 806,269 795,271 763,271 753,273 742,273 732,271 722,273 711,273"/>
          <Glyph id="r1l2w8g1">
            <Coords points="726,229 758,228 752,270 722,270"/>
            <TextEquiv>
              <Unicode>B</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w8g2">
            <Coords points="756,244 774,244 771,268 753,268"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w8g3">
            <Coords points="775,233 792,232 787,268 771,268"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w8g4">
            <Coords points="790,245 824,244 822,268 787,268"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w8g5">
            <Coords points="824,244 842,244 839,268 822,267"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w8g6">
            <Coords points="842,243 859,244 856,268 839,268"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w8g7">
            <Coords points="859,245 889,246 886,268 857,268"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>Between</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>for winter with dozen as twenty It Between</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r1l3">
        <Coords points="59,294 70,293 89,297 120,297 129,305 150,305 161,295 171,290 182,290 191,308 201,308 211,304 221,304 232,304 242,307 262,308 273,308 284,302 304,300 316,291 327,291 336,293 357,291 365,307 377,291 398,290 408,293 416,307 436,307 448,299 468,300 478,307 539,308 551,291 572,291 581,308 611,309 624,294 633,291 643,291 654,295 665,292 684,292 695,296 715,296 723,308 744,308 755,306 775,305 786,306 796,309 806,309 817,298 829,292 839,292 846,309 844,333 832,344 822,344 813,333 803,333 782,334 680,333 669,335 649,335 629,332 516,332 504,344 494,344 484,341 475,332 362,331 350,342 340,343 330,340 321,332 270,332 258,343 248,344 237,342 228,333 54,334"/>
        <Baseline points="58,330 363,328 843,329"/>
        <Word id="r1l3w1">
          <Coords points="57,291 78,291 86,294 126,294 135,302 165,302 161,336 52,336"/>
          <Glyph id="r1l3w1g1">
            <Coords points="61,294 75,294 70,333 56,333"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w1g2">
            <Coords points="73,310 89,309 87,333 70,333"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w1g3">
            <Coords points="91,298 107,297 103,333 87,333"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w1g4">
            <Coords points="107,298 122,297 118,333 103,333"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w1g5">
            <Coords points="121,308 139,308 136,332 118,333"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w1g6">
            <Coords points="139,306 161,306 158,332 136,332"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>letter</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l3w2">
          <Coords points="165,288 175,287 185,290 196,288 206,288 214,301 245,302 240,335 190,336 180,333 170,336 160,336"/>
          <Glyph id="r1l3w2g1">
            <Coords points="168,291 197,291 191,332 164,332"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w2g2">
            <Coords points="194,309 217,309 214,332 191,332"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w2g3">
            <Coords points="217,305 241,305 237,332 214,332"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>has</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l3w3">
          <Coords points="242,304 274,304 286,298 295,298 307,288 339,288 333,334 280,334 268,345 237,346"/>
          <Glyph id="r1l3w3g1">
            <Coords points="245,308 268,307 264,342 241,343"/>
            <TextEquiv>
              <Unicode>p</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w3g2">
            <Coords points="268,309 292,309 289,331 265,331"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w3g3">
            <Coords points="293,301 306,301 302,331 289,331"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w3g4">
            <Coords points="307,292 335,292 330,331 302,331"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>paid</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l3w4">
          <Coords points="337,290 409,287 416,304 426,304 437,307 448,296 468,297 478,307 489,304 518,305 514,346 483,346 475,332 464,335 443,335 434,332 423,335 372,334 360,345 330,345"/>
          <Glyph id="r1l3w4g1">
            <Coords points="339,293 358,292 352,342 334,342"/>
            <TextEquiv>
              <Unicode>f</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w4g2">
            <Coords points="356,308 375,308 373,331 353,331"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w4g3">
            <Coords points="377,292 389,292 385,331 373,331"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w4g4">
            <Coords points="389,291 403,290 398,331 385,331"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w4g5">
            <Coords points="401,308 420,308 418,331 398,331"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w4g6">
            <Coords points="420,308 454,308 451,331 418,331"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w4g7">
            <Coords points="455,300 466,301 462,331 451,331"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w4g8">
            <Coords points="465,308 491,308 488,331 462,331"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w4g9">
            <Coords points="491,308 514,309 511,343 486,343"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>following</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l3w5">
          <Coords points="518,306 529,306 539,308 552,288 562,289 573,292 584,289 593,289 602,305 612,309 623,306 633,306 630,335 619,335 609,333 599,335 577,335 567,332 557,335 546,335 536,332 525,334 515,335"/>
          <Glyph id="r1l3w5g1">
            <Coords points="521,309 555,310 552,331 519,331"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w5g2">
            <Coords points="557,292 584,292 579,331 552,331"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w5g3">
            <Coords points="582,308 599,309 596,332 579,331"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w5g4">
            <Coords points="599,310 629,310 627,332 596,332"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>when</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l3w6">
          <Coords points="628,292 637,289 648,289 657,300 668,292 678,288 689,288 699,293 719,293 728,308 749,303 801,303 797,336 735,336 725,333 715,336 694,336 683,338 673,338 663,335 652,335 642,338 632,337 622,332"/>
          <Glyph id="r1l3w6g1">
            <Coords points="645,292 685,291 680,334 640,334"/>
            <TextEquiv>
              <Unicode>W</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w6g2">
            <Coords points="684,300 700,300 696,332 680,332"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w6g3">
            <Coords points="701,296 716,296 711,333 696,333"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w6g4">
            <Coords points="714,309 738,309 736,332 711,332"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w6g5">
            <Coords points="738,309 757,309 754,332 736,333"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w6g6">
            <Coords points="757,306 774,307 771,332 754,333"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w6g7">
            <Coords points="774,306 797,307 794,333 771,333"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>Witness</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l3w7">
          <Coords points="800,306 810,306 822,289 851,289 844,346 815,346 807,335 797,335"/>
          <Glyph id="r1l3w7g1">
            <Coords points="803,309 825,310 822,332 801,332"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w7g2">
            <Coords points="827,293 847,293 841,343 820,343"/>
            <TextEquiv>
              <Unicode>f</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>of</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>letter has paid following when Witness of</Unicode>
        </TextEquiv>
      </TextLine>
    </TextRegion>
    <TextRegion id="r2" custom="structure {type:paragraph;}" type="paragraph">
      <Coords points="895,419 214,420 149,437 50,490 46,532 44,730 54,873 414,873 610,862 934,812 947,805 951,774 951,637 937,438"/>
      <TextLine id="r2l1">
        <Coords points="150,440 191,440 203,426 214,423 235,424 244,426 254,435 264,441 305,440 326,441 337,423 348,422 359,422 367,441 377,441 408,441 430,424 441,424 450,441 491,440 502,433 512,431 522,430 532,439 544,429 554,429 564,431 573,439 646,439 677,438 688,431 698,429 709,426 719,426 728,438 738,438 759,435 781,436 791,436 800,440 813,424 824,424 833,428 842,438 853,432 864,432 875,422 885,422 895,422 904,439 925,438 934,440 932,464 921,465 909,476 889,476 880,464 839,464 818,465 787,463 622,462 467,464 455,475 445,475 435,473 426,465 364,465 352,476 342,477 332,473 322,466 302,465 290,475 280,477 269,476 260,465 219,467 209,465 147,465"/>
        <Baseline points="151,461 324,462 670,459 931,461"/>
        <Word id="r2l1w1">
          <Coords points="148,437 159,438 169,441 180,438 211,439 208,468 176,468 166,465 155,468 145,467"/>
          <Glyph id="r2l1w1g1">
            <Coords points="151,441 187,442 184,464 149,464"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w1g2">
            <Coords points="187,441 207,442 205,464 184,464"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>we</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l1w2">
          <Coords points="207,425 219,421 229,421 238,424 248,421 258,421 267,438 307,437 317,441 327,438 337,438 333,468 323,468 313,465 303,468 292,479 271,479 261,479 253,469 243,469 232,467 222,469 212,469 203,465"/>
          <Glyph id="r2l1w2g1">
            <Coords points="219,424 250,424 245,466 213,466"/>
            <TextEquiv>
              <Unicode>D</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w2g2">
            <Coords points="248,441 271,441 268,464 245,464"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w2g3">
            <Coords points="271,441 287,441 283,476 266,475"/>
            <TextEquiv>
              <Unicode>z</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w2g4">
            <Coords points="287,441 303,440 300,465 285,465"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w2g5">
            <Coords points="303,441 333,442 330,465 301,464"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>Dozen</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l1w3">
          <Coords points="338,419 370,420 378,439 388,439 398,441 410,430 420,430 431,421 453,421 461,438 470,438 466,477 435,478 425,467 405,467 395,465 385,468 374,468 362,479 332,479"/>
          <Glyph id="r2l1w3g1">
            <Coords points="341,423 361,423 354,475 336,476"/>
            <TextEquiv>
              <Unicode>f</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w3g2">
            <Coords points="359,441 381,442 379,465 355,464"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w3g3">
            <Coords points="381,442 418,442 415,464 379,464"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w3g4">
            <Coords points="419,434 430,434 427,464 415,464"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w3g5">
            <Coords points="432,425 444,424 439,464 427,464"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w3g6">
            <Coords points="442,442 467,441 463,474 438,474"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>family</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l1w4">
          <Coords points="469,438 479,438 489,440 502,429 532,428 544,426 564,426 573,439 585,437 616,437 626,439 637,439 648,437 658,437 655,465 644,465 634,463 623,462 613,465 602,465 581,466 571,463 560,466 496,467 486,464 476,467 465,467"/>
          <Glyph id="r2l1w4g1">
            <Coords points="471,441 509,440 507,463 469,463"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w4g2">
            <Coords points="511,432 521,431 518,463 507,463"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w4g3">
            <Coords points="521,440 547,440 543,463 518,463"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w4g4">
            <Coords points="548,430 559,430 555,462 543,463"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w4g5">
            <Coords points="558,440 593,440 590,462 555,462"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w4g6">
            <Coords points="593,440 615,440 613,462 590,462"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w4g7">
            <Coords points="615,440 654,440 651,462 613,462"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>minimum</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l1w5">
          <Coords points="658,436 669,436 679,438 691,427 700,424 721,423 731,423 739,434 749,434 759,433 810,434 806,466 685,465 675,462 665,465 655,465"/>
          <Glyph id="r2l1w5g1">
            <Coords points="661,440 696,439 693,462 659,462"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w5g2">
            <Coords points="697,430 708,430 705,462 693,462"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w5g3">
            <Coords points="708,427 725,427 720,462 705,462"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w5g4">
            <Coords points="723,439 747,439 745,462 720,462"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w5g5">
            <Coords points="748,438 766,438 763,462 745,462"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w5g6">
            <Coords points="766,436 784,437 780,462 763,462"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w5g7">
            <Coords points="784,437 806,438 803,463 780,462"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>witness</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l1w6">
          <Coords points="810,421 840,421 848,430 860,420 870,420 879,422 889,419 899,418 908,435 936,435 933,467 923,468 911,479 883,478 874,464 863,467 844,466 834,467 804,468"/>
          <Glyph id="r2l1w6g1">
            <Coords points="813,425 837,425 832,464 808,464"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w6g2">
            <Coords points="835,438 853,439 850,463 833,463"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w6g3">
            <Coords points="854,433 866,433 862,463 850,463"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w6g4">
            <Coords points="868,423 892,422 888,463 862,463"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w6g5">
            <Coords points="891,440 912,440 907,475 887,475"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w6g6">
            <Coords points="912,439 933,439 930,464 909,464"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>bridge</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>we Dozen family minimum witness bridge</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r2l2">
        <Coords points="53,492 85,494 103,508 135,509 145,509 156,491 166,491 177,495 198,495 206,507 227,506 238,497 259,490 280,491 289,506 309,507 321,489 332,489 343,491 351,507 392,507 405,488 414,488 422,506 464,507 474,505 486,487 497,488 507,489 515,507 536,506 549,491 559,491 566,509 577,506 588,506 598,509 669,508 701,504 712,504 721,508 762,508 772,506 783,506 793,508 804,508 814,507 826,490 836,490 844,508 865,509 885,507 896,509 893,533 584,533 296,530 193,532 173,531 162,532 151,543 140,543 130,542 121,532 100,532 69,535 59,535 49,532"/>
        <Baseline points="61,529 367,527 586,529 892,529"/>
        <Word id="r2l2w1">
          <Coords points="53,492 64,490 74,490 85,493 95,490 105,490 112,505 134,506 144,506 155,489 186,487 196,492 205,492 200,535 170,535 159,545 128,546 119,534 109,534 99,537 89,537 79,535 69,537 59,537 49,532"/>
          <Glyph id="r2l2w1g1">
            <Coords points="64,493 95,494 90,534 59,534"/>
            <TextEquiv>
              <Unicode>B</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w1g2">
            <Coords points="93,509 113,509 111,531 90,531"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w1g3">
            <Coords points="113,510 136,510 132,531 111,531"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w1g4">
            <Coords points="136,510 157,509 153,542 131,542"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w1g5">
            <Coords points="158,492 184,491 179,531 154,531"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w1g6">
            <Coords points="184,496 202,495 197,531 179,531"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>Bought</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l2w2">
          <Coords points="203,504 213,504 224,506 236,495 248,487 290,488 284,533 231,534 221,531 210,534 200,534"/>
          <Glyph id="r2l2w2g1">
            <Coords points="206,508 244,507 240,530 204,531"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w2g2">
            <Coords points="245,498 256,499 252,530 240,530"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w2g3">
            <Coords points="257,491 268,491 264,530 252,530"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w2g4">
            <Coords points="268,492 286,492 281,530 264,530"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>mill</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l2w3">
          <Coords points="286,504 297,504 306,507 319,487 329,487 340,490 351,487 360,487 368,504 378,507 389,505 399,504 395,533 385,533 375,530 365,534 344,534 334,531 323,533 313,533 303,531 293,533 282,533"/>
          <Glyph id="r2l2w3g1">
            <Coords points="289,507 324,508 321,530 286,530"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w3g2">
            <Coords points="326,490 352,490 346,530 321,530"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w3g3">
            <Coords points="350,508 367,507 364,530 346,530"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w3g4">
            <Coords points="366,508 395,508 392,530 364,529"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>when</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l2w4">
          <Coords points="402,486 411,485 420,488 431,485 442,485 449,504 459,504 471,484 481,484 492,487 502,485 512,486 520,502 532,488 543,488 553,491 562,489 572,489 566,535 556,534 546,532 536,534 496,534 486,531 476,534 445,534 425,533 416,531 405,533 395,533"/>
          <Glyph id="r2l2w4g1">
            <Coords points="404,489 431,488 426,530 399,530"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w4g2">
            <Coords points="429,507 452,507 449,530 426,530"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w4g3">
            <Coords points="452,507 478,507 475,531 449,530"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w4g4">
            <Coords points="479,488 506,489 500,531 475,531"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w4g5">
            <Coords points="504,504 521,505 518,531 500,531"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w4g6">
            <Coords points="520,507 539,507 536,531 518,531"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w4g7">
            <Coords points="541,491 568,492 563,531 536,531"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>hundred</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l2w5">
          <Coords points="569,503 600,503 609,506 619,506 628,509 639,509 649,506 659,506 669,508 679,503 729,502 726,535 676,535 666,533 655,535 645,535 636,533 626,532 616,535 565,535"/>
          <Glyph id="r2l2w5g1">
            <Coords points="572,507 594,507 590,532 569,532"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w5g2">
            <Coords points="593,510 614,510 612,531 590,532"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w5g3">
            <Coords points="614,509 649,509 646,532 612,531"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w5g4">
            <Coords points="649,509 686,509 683,532 646,532"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w5g5">
            <Coords points="686,506 704,507 701,532 683,532"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w5g6">
            <Coords points="704,505 726,505 723,532 701,532"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>summer</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l2w6">
          <Coords points="728,505 738,505 748,508 758,508 768,503 788,504 798,508 811,488 840,488 848,505 858,505 868,509 888,505 898,505 894,536 884,535 875,532 865,532 854,535 835,535 804,535 795,532 784,535 764,535 755,532 745,532 735,535 725,535"/>
          <Glyph id="r2l2w6g1">
            <Coords points="731,508 769,509 766,532 729,532"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w6g2">
            <Coords points="769,507 787,507 784,532 766,532"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w6g3">
            <Coords points="786,509 811,509 807,531 784,532"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w6g4">
            <Coords points="813,491 838,491 834,532 807,531"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w6g5">
            <Coords points="836,509 856,508 853,532 834,532"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w6g6">
            <Coords points="856,509 894,508 891,532 853,532"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>meadow</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>Bought mill when hundred summer meadow</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r2l3">
        <Coords points="59,576 110,575 123,558 133,558 144,558 152,575 162,572 193,571 203,574 254,575 266,567 275,567 285,572 295,574 306,574 317,566 338,558 348,557 359,559 367,572 397,574 418,574 431,557 441,558 450,564 471,565 482,560 492,560 501,568 522,567 534,560 543,558 575,557 584,562 592,576 623,577 635,571 645,569 654,569 664,578 676,570 696,570 705,577 788,576 799,565 810,560 820,561 828,577 859,576 869,577 890,575 941,575 938,600 815,601 804,603 793,603 783,601 599,601 587,612 577,612 568,600 548,601 536,611 525,611 515,611 507,600 435,599 423,610 412,610 403,609 394,599 302,598 189,599 177,610 157,610 146,611 136,611 127,600 115,611 74,610 66,600 56,601"/>
        <Baseline points="59,596 366,595 673,598 936,597"/>
        <Word id="r2l3w1">
          <Coords points="58,573 107,572 119,556 150,554 157,572 166,572 161,614 71,613 63,603 53,603"/>
          <Glyph id="r2l3w1g1">
            <Coords points="60,577 84,577 81,599 57,600"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w1g2">
            <Coords points="84,576 104,576 98,610 79,610"/>
            <TextEquiv>
              <Unicode>p</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w1g3">
            <Coords points="104,576 124,575 119,610 98,610"/>
            <TextEquiv>
              <Unicode>p</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w1g4">
            <Coords points="126,559 140,558 134,599 121,599"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w1g5">
            <Coords points="138,576 162,575 158,610 132,610"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>apply</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l3w2">
          <Coords points="165,570 216,568 226,571 236,572 247,575 259,564 279,564 289,569 299,569 309,571 319,571 315,601 253,601 243,599 232,601 201,602 189,613 159,613"/>
          <Glyph id="r2l3w2g1">
            <Coords points="167,573 190,573 185,609 163,609"/>
            <TextEquiv>
              <Unicode>p</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w2g2">
            <Coords points="191,572 210,572 206,598 187,598"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w2g3">
            <Coords points="209,575 228,575 225,598 206,598"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w2g4">
            <Coords points="228,575 265,576 261,598 225,598"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w2g5">
            <Coords points="266,568 277,568 273,598 261,598"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w2g6">
            <Coords points="276,573 295,572 291,598 273,598"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w2g7">
            <Coords points="294,574 316,574 312,598 291,597"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>promise</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l3w3">
          <Coords points="321,560 331,555 342,555 353,557 364,554 374,554 382,570 414,571 427,555 459,556 469,562 479,562 473,602 441,602 429,612 397,613 389,602 356,601 346,599 335,601 314,601"/>
          <Glyph id="r2l3w3g1">
            <Coords points="324,564 340,563 336,598 319,598"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w3g2">
            <Coords points="341,558 369,557 362,598 336,598"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w3g3">
            <Coords points="366,573 386,574 383,598 362,598"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w3g4">
            <Coords points="386,575 409,576 406,598 383,598"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w3g5">
            <Coords points="409,575 429,575 425,609 404,609"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w3g6">
            <Coords points="432,558 457,560 451,598 426,598"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w3g7">
            <Coords points="456,565 475,565 470,599 451,598"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>thought</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l3w4">
          <Coords points="479,557 511,556 521,565 533,556 542,556 552,558 564,554 585,554 593,573 603,574 598,615 566,615 557,603 547,601 534,614 512,613 504,602 472,602"/>
          <Glyph id="r2l3w4g1">
            <Coords points="482,561 510,560 504,599 476,599"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w4g2">
            <Coords points="509,568 521,568 516,599 504,599"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w4g3">
            <Coords points="519,576 539,576 534,611 514,610"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w4g4">
            <Coords points="541,559 566,559 560,600 536,600"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w4g5">
            <Coords points="566,558 579,558 572,600 560,600"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w4g6">
            <Coords points="576,577 599,577 595,611 571,611"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>highly</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l3w5">
          <Coords points="601,574 611,574 621,577 631,577 643,567 693,567 701,577 711,577 722,574 752,574 761,576 772,576 783,574 793,574 788,603 778,603 768,601 758,601 748,604 718,603 708,601 698,601 687,604 637,603 627,601 617,601 607,603 597,603"/>
          <Glyph id="r2l3w5g1">
            <Coords points="604,577 642,578 639,600 601,600"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w5g2">
            <Coords points="643,570 655,570 651,600 639,600"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w5g3">
            <Coords points="654,578 680,578 676,600 651,600"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w5g4">
            <Coords points="681,571 692,570 687,600 676,600"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w5g5">
            <Coords points="691,578 726,577 723,600 687,600"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w5g6">
            <Coords points="726,577 749,577 745,600 723,600"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w5g7">
            <Coords points="749,577 789,577 785,600 745,600"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>minimum</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l3w6">
          <Coords points="792,557 803,557 813,560 824,558 836,559 829,605 818,605 807,603 796,606 784,606"/>
          <Glyph id="r2l3w6g1">
            <Coords points="795,561 832,562 826,602 788,602"/>
            <TextEquiv>
              <Unicode>A</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>A</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l3w7">
          <Coords points="836,574 909,572 905,604 832,603"/>
          <Glyph id="r2l3w7g1">
            <Coords points="839,577 859,577 856,599 836,600"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w7g2">
            <Coords points="859,578 884,577 880,599 856,599"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w7g3">
            <Coords points="884,576 906,576 901,600 880,600"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>one</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l3w8">
          <Coords points="908,573 943,572 939,603 903,603"/>
          <Glyph id="r2l3w8g1">
            <Coords points="911,576 939,575 936,599 907,600"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>a</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>apply promise thought highly minimum A one a</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r2l4">
        <Coords points="58,639 71,622 91,623 99,639 140,637 161,638 172,620 204,619 212,638 253,638 266,621 275,621 285,622 294,638 314,637 324,640 338,622 357,622 429,619 438,622 449,625 459,625 469,619 480,619 489,638 508,637 522,620 541,621 549,638 560,637 571,634 581,628 603,627 611,636 632,635 642,632 673,632 684,618 694,617 706,618 714,633 723,636 754,637 826,637 837,629 847,628 860,618 878,618 889,622 898,635 918,636 939,635 948,637 946,660 936,661 924,671 914,672 904,672 894,661 823,661 813,663 792,660 772,661 761,671 750,671 739,671 731,660 711,660 699,672 689,672 679,668 669,661 547,661 526,663 496,662 454,662 444,664 414,663 403,665 342,665 322,663 291,663 281,664 260,663 219,663 209,664 137,662 126,672 115,673 105,673 97,662 56,663"/>
        <Baseline points="59,659 414,659 679,657 945,657"/>
        <Word id="r2l4w1">
          <Coords points="58,619 91,619 99,636 141,635 152,638 163,636 173,635 170,665 159,665 148,662 138,665 126,676 115,676 94,676 85,664 54,665"/>
          <Glyph id="r2l4w1g1">
            <Coords points="61,622 90,623 85,661 58,662"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w1g2">
            <Coords points="87,640 106,640 103,661 85,661"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w1g3">
            <Coords points="106,639 123,639 118,673 102,673"/>
            <TextEquiv>
              <Unicode>z</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w1g4">
            <Coords points="123,639 140,638 137,661 120,661"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w1g5">
            <Coords points="140,639 169,639 167,662 137,661"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>dozen</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l4w2">
          <Coords points="170,620 181,617 212,616 221,638 232,635 242,635 252,638 265,618 297,619 305,634 337,634 332,665 301,665 291,667 259,667 249,663 238,665 228,665 218,663 207,667 176,667 166,662"/>
          <Glyph id="r2l4w2g1">
            <Coords points="182,621 210,620 205,663 178,663"/>
            <TextEquiv>
              <Unicode>N</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w2g2">
            <Coords points="207,638 234,639 231,662 205,661"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w2g3">
            <Coords points="234,639 270,639 267,662 231,662"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w2g4">
            <Coords points="272,622 293,623 288,664 267,663"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w2g5">
            <Coords points="291,639 310,639 308,662 289,662"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w2g6">
            <Coords points="310,637 333,638 329,662 308,662"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>Number</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l4w3">
          <Coords points="337,623 348,619 368,618 378,620 388,617 420,616 429,619 440,616 451,616 444,667 434,667 424,664 414,668 383,667 373,665 362,667 341,668 331,664"/>
          <Glyph id="r2l4w3g1">
            <Coords points="348,623 358,622 354,664 342,664"/>
            <TextEquiv>
              <Unicode>1</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w3g2">
            <Coords points="358,623 390,621 385,664 354,664"/>
            <TextEquiv>
              <Unicode>8</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w3g3">
            <Coords points="390,621 410,620 404,664 385,664"/>
            <TextEquiv>
              <Unicode>7</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w3g4">
            <Coords points="410,620 447,619 442,663 404,664"/>
            <TextEquiv>
              <Unicode>2</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>1872</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l4w4">
          <Coords points="451,622 460,622 471,616 502,617 510,634 521,635 517,664 445,665"/>
          <Glyph id="r2l4w4g1">
            <Coords points="454,626 470,626 466,661 450,662"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w4g2">
            <Coords points="470,620 498,620 493,661 466,661"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w4g3">
            <Coords points="496,637 516,638 514,661 493,661"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>the</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l4w5">
          <Coords points="522,618 552,618 561,632 571,632 582,626 604,625 612,636 634,630 685,630 682,663 619,664 610,660 599,663 588,664 515,665"/>
          <Glyph id="r2l4w5g1">
            <Coords points="525,621 548,621 544,661 519,662"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w5g2">
            <Coords points="546,638 569,638 566,660 544,660"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w5g3">
            <Coords points="569,635 587,635 584,660 566,660"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w5g4">
            <Coords points="588,629 600,628 596,660 584,660"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w5g5">
            <Coords points="599,637 624,637 621,660 596,660"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w5g6">
            <Coords points="624,636 642,636 639,660 621,660"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w5g7">
            <Coords points="642,633 659,633 656,660 639,660"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w5g8">
            <Coords points="659,633 682,633 678,660 657,660"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>business</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l4w6">
          <Coords points="685,614 716,615 724,631 734,631 744,634 784,634 794,637 803,635 814,634 810,665 800,665 790,660 780,663 770,663 759,674 738,674 730,663 720,663 708,674 679,674"/>
          <Glyph id="r2l4w6g1">
            <Coords points="688,618 707,619 701,671 683,671"/>
            <TextEquiv>
              <Unicode>f</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w6g2">
            <Coords points="706,634 723,634 721,659 702,660"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w6g3">
            <Coords points="723,637 743,637 741,659 721,659"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w6g4">
            <Coords points="743,638 759,638 755,671 739,670"/>
            <TextEquiv>
              <Unicode>z</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w6g5">
            <Coords points="759,638 777,637 774,660 756,660"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w6g6">
            <Coords points="777,638 805,638 802,660 774,660"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w6g7">
            <Coords points="805,638 810,638 807,662 802,661"/>
            <TextEquiv>
              <Unicode>,</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>frozen,</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l4w7">
          <Coords points="818,634 828,634 851,615 892,616 900,632 950,633 947,663 937,663 925,675 895,675 886,664 814,664"/>
          <Glyph id="r2l4w7g1">
            <Coords points="821,638 844,637 842,660 818,660"/>
            <TextEquiv>
              <Unicode>v</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w7g2">
            <Coords points="845,629 858,628 854,660 842,660"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w7g3">
            <Coords points="859,619 871,619 866,660 854,660"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w7g4">
            <Coords points="871,619 883,619 879,660 866,660"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w7g5">
            <Coords points="882,636 905,636 901,660 879,661"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w7g6">
            <Coords points="904,637 926,638 921,671 900,671"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w7g7">
            <Coords points="926,636 947,636 944,660 923,660"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>village</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>dozen Number 1872 the business frozen, village</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r2l5">
        <Coords points="53,687 74,687 95,689 156,687 175,704 206,703 237,704 248,696 258,696 268,699 278,705 298,704 319,705 330,698 340,697 351,702 361,704 411,704 425,687 436,687 445,689 454,697 465,698 477,689 497,688 505,706 517,694 528,689 549,688 556,702 567,702 578,705 619,705 631,689 641,688 653,689 660,707 692,705 701,705 711,706 752,706 764,697 774,697 784,702 825,706 866,706 878,698 888,698 898,698 909,701 919,701 928,705 938,705 935,729 904,729 892,740 882,741 871,741 863,730 852,730 790,731 687,730 675,741 665,741 656,730 646,730 634,741 613,741 605,730 388,729 376,741 355,739 346,728 326,729 313,740 303,740 293,740 285,729 202,729 190,741 169,739 161,729 150,731 140,731 129,730 88,731 47,730"/>
        <Baseline points="61,726 366,725 759,727 934,726"/>
        <Word id="r2l5w1">
          <Coords points="53,687 65,684 106,686 114,688 125,688 136,685 166,683 159,733 128,734 118,731 108,731 97,734 57,734 47,730"/>
          <Glyph id="r2l5w1g1">
            <Coords points="65,687 75,688 69,730 58,730"/>
            <TextEquiv>
              <Unicode>1</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w1g2">
            <Coords points="75,689 97,690 90,730 69,730"/>
            <TextEquiv>
              <Unicode>7</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w1g3">
            <Coords points="97,689 136,689 129,730 90,730"/>
            <TextEquiv>
              <Unicode>0</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w1g4">
            <Coords points="136,688 162,687 156,730 129,730"/>
            <TextEquiv>
              <Unicode>9</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>1709</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l5w2">
          <Coords points="171,702 214,701 247,702 242,731 210,731 197,743 164,743"/>
          <Glyph id="r2l5w2g1">
            <Coords points="174,705 196,705 191,740 168,740"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w2g2">
            <Coords points="196,705 216,704 213,728 193,728"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w2g3">
            <Coords points="216,705 243,705 239,728 213,728"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>you</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l5w3">
          <Coords points="248,694 268,694 277,705 288,702 319,702 330,695 351,694 361,699 371,699 381,702 392,701 385,744 354,743 345,731 325,731 312,743 281,743 274,729 263,731 242,731"/>
          <Glyph id="r2l5w3g1">
            <Coords points="251,697 264,698 259,728 246,728"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w3g2">
            <Coords points="263,706 288,706 285,728 259,728"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w3g3">
            <Coords points="288,705 310,705 304,739 282,740"/>
            <TextEquiv>
              <Unicode>q</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w3g4">
            <Coords points="309,706 332,706 329,728 307,728"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w3g5">
            <Coords points="333,698 346,698 341,728 329,728"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w3g6">
            <Coords points="345,703 363,703 359,728 341,728"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w3g7">
            <Coords points="363,705 387,705 382,740 357,740"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>inquiry</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l5w4">
          <Coords points="390,701 400,701 409,704 423,684 434,684 443,687 453,685 485,685 495,688 507,686 517,686 510,732 499,732 489,729 479,732 457,732 447,731 437,729 426,732 416,732 406,729 395,732 385,732"/>
          <Glyph id="r2l5w4g1">
            <Coords points="392,705 426,705 423,728 389,728"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w4g2">
            <Coords points="430,688 453,689 448,728 423,728"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w4g3">
            <Coords points="452,698 465,699 460,728 448,728"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w4g4">
            <Coords points="464,706 481,707 477,729 460,729"/>
            <TextEquiv>
              <Unicode>c</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w4g5">
            <Coords points="483,689 513,689 507,729 477,728"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>which</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l5w5">
          <Coords points="514,692 524,686 536,686 546,688 556,685 567,685 576,699 586,699 596,702 618,703 630,685 641,686 652,689 663,687 672,687 666,732 655,733 645,730 633,744 601,744 592,733 550,732 539,729 528,732 507,732"/>
          <Glyph id="r2l5w5g1">
            <Coords points="517,695 534,695 529,729 512,729"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w5g2">
            <Coords points="535,689 559,689 554,729 529,728"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w5g3">
            <Coords points="557,703 577,703 572,729 554,729"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w5g4">
            <Coords points="576,706 594,706 591,729 572,729"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w5g5">
            <Coords points="594,706 616,706 612,729 591,729"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w5g6">
            <Coords points="616,706 636,707 632,740 610,741"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w5g7">
            <Coords points="639,689 668,690 663,729 633,729"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>through</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l5w6">
          <Coords points="667,703 720,702 730,704 739,704 749,706 762,694 772,694 781,694 792,700 803,700 812,702 822,702 818,733 766,733 756,733 746,730 736,733 705,733 693,744 662,743"/>
          <Glyph id="r2l5w6g1">
            <Coords points="670,706 694,707 688,740 666,740"/>
            <TextEquiv>
              <Unicode>p</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w6g2">
            <Coords points="694,706 713,705 710,729 690,729"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w6g3">
            <Coords points="713,707 731,707 728,729 710,729"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w6g4">
            <Coords points="731,707 767,706 763,729 728,729"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w6g5">
            <Coords points="768,698 779,698 775,729 763,729"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w6g6">
            <Coords points="778,703 798,703 793,730 775,730"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w6g7">
            <Coords points="797,705 818,705 815,730 793,730"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>promise</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l5w7">
          <Coords points="821,703 831,704 841,706 850,703 860,703 871,706 882,695 902,694 912,699 942,698 936,732 906,732 895,743 875,743 867,730 856,732 847,733 837,730 827,733 817,733"/>
          <Glyph id="r2l5w7g1">
            <Coords points="824,707 860,707 857,729 821,729"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w7g2">
            <Coords points="860,706 884,707 881,729 857,729"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w7g3">
            <Coords points="885,698 896,698 891,740 879,740"/>
            <TextEquiv>
              <Unicode>j</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w7g4">
            <Coords points="895,707 916,706 912,729 892,729"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w7g5">
            <Coords points="917,702 937,701 934,728 912,729"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>major</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>1709 you inquiry which through promise major</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r2l6">
        <Coords points="57,758 68,758 79,755 89,754 96,770 118,769 130,753 150,753 159,770 169,771 179,770 192,754 203,754 210,772 251,772 292,769 302,767 312,767 325,752 336,752 345,754 353,769 365,759 376,759 384,771 394,770 425,771 446,769 467,769 478,759 488,759 497,770 527,770 541,753 581,752 590,771 610,771 620,771 633,757 644,752 653,752 661,769 672,768 683,768 692,772 702,773 713,770 726,757 745,757 753,773 815,773 827,761 837,761 846,774 858,762 868,762 878,758 889,759 899,763 908,773 948,773 945,803 933,809 923,809 915,798 894,798 863,798 852,800 842,800 812,797 586,795 576,796 545,796 533,804 513,805 504,794 247,795 227,796 215,807 205,807 194,807 186,795 155,795 145,798 134,798 114,795 53,794"/>
        <Baseline points="59,791 236,792 457,791 856,794 944,794"/>
        <Word id="r2l6w1">
          <Coords points="57,756 69,756 79,752 109,751 117,767 127,767 123,798 53,797"/>
          <Glyph id="r2l6w1g1">
            <Coords points="62,759 79,759 74,794 57,794"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w1g2">
            <Coords points="79,755 104,754 99,794 74,794"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w1g3">
            <Coords points="102,770 124,770 120,794 99,794"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>the</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l6w2">
          <Coords points="128,750 158,750 165,770 177,750 208,752 215,769 245,769 241,799 231,798 220,809 189,810 182,798 172,798 162,795 151,800 121,800"/>
          <Glyph id="r2l6w2g1">
            <Coords points="131,754 153,754 147,797 126,797"/>
            <TextEquiv>
              <Unicode>J</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w2g2">
            <Coords points="151,771 176,772 174,795 148,794"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w2g3">
            <Coords points="179,754 203,755 197,795 174,795"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w2g4">
            <Coords points="200,773 220,773 216,806 195,806"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w2g5">
            <Coords points="220,772 241,772 238,795 218,795"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>Judge</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l6w3">
          <Coords points="244,769 254,769 264,771 275,767 286,767 296,769 306,764 319,749 331,749 340,752 350,750 361,751 371,757 392,756 387,797 344,797 334,795 323,797 303,798 293,795 282,798 271,798 261,795 250,798 239,798"/>
          <Glyph id="r2l6w3g1">
            <Coords points="247,773 285,771 282,794 243,794"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w3g2">
            <Coords points="285,770 308,770 306,794 282,794"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w3g3">
            <Coords points="309,768 327,768 323,794 306,794"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w3g4">
            <Coords points="329,753 352,754 347,794 323,794"/>
            <TextEquiv>
              <Unicode>k</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w3g5">
            <Coords points="350,770 369,771 365,794 347,794"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w3g6">
            <Coords points="370,760 388,760 384,793 365,794"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>market</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l6w4">
          <Coords points="389,767 461,766 472,756 492,757 501,770 512,767 543,768 537,807 506,808 498,794 488,797 385,797"/>
          <Glyph id="r2l6w4g1">
            <Coords points="392,770 412,770 409,793 389,793"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w4g2">
            <Coords points="411,772 433,771 431,794 409,793"/>
            <TextEquiv>
              <Unicode>v</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w4g3">
            <Coords points="433,770 451,769 448,793 431,794"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w4g4">
            <Coords points="451,770 477,770 474,793 448,793"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w4g5">
            <Coords points="478,760 491,760 487,794 474,793"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w4g6">
            <Coords points="490,771 514,771 511,793 487,794"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w4g7">
            <Coords points="514,770 539,771 534,804 509,804"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>evening</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l6w5">
          <Coords points="544,753 555,750 585,750 593,771 603,768 613,768 623,771 637,750 666,751 675,765 705,766 701,799 629,798 620,795 609,798 599,798 589,795 578,798 547,798 538,794"/>
          <Glyph id="r2l6w5g1">
            <Coords points="556,754 582,753 576,795 549,795"/>
            <TextEquiv>
              <Unicode>N</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w5g2">
            <Coords points="580,772 605,772 602,794 577,794"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w5g3">
            <Coords points="605,772 639,771 636,795 602,794"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w5g4">
            <Coords points="642,753 663,754 658,795 636,795"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w5g5">
            <Coords points="661,770 680,771 676,795 658,795"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w5g6">
            <Coords points="680,769 701,770 698,795 676,795"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>Number</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l6w6">
          <Coords points="705,767 716,768 729,755 760,754 769,770 779,770 775,800 701,799"/>
          <Glyph id="r2l6w6g1">
            <Coords points="708,771 728,771 725,796 705,796"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w6g2">
            <Coords points="730,758 757,757 751,796 725,796"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w6g3">
            <Coords points="754,773 775,773 772,797 751,796"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>she</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l6w7">
          <Coords points="777,770 810,770 822,758 855,760 849,803 828,801 773,800"/>
          <Glyph id="r2l6w7g1">
            <Coords points="780,774 807,774 804,797 777,796"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w7g2">
            <Coords points="807,774 826,774 823,797 804,797"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w7g3">
            <Coords points="827,762 846,763 841,798 823,797"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w7g4">
            <Coords points="844,774 849,775 846,799 840,799"/>
            <TextEquiv>
              <Unicode>,</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>not,</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l6w8">
          <Coords points="861,759 870,759 881,756 911,756 920,770 950,771 945,812 915,811 906,801 855,800"/>
          <Glyph id="r2l6w8g1">
            <Coords points="864,762 880,763 876,797 860,797"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w8g2">
            <Coords points="881,759 907,760 902,797 876,797"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w8g3">
            <Coords points="905,774 923,774 920,797 902,797"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w8g4">
            <Coords points="923,775 947,774 942,808 919,808"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>they</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>the Judge market evening Number she not, they</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r2l7">
        <Coords points="65,817 84,816 93,827 104,824 115,817 145,819 153,835 175,834 204,835 215,828 226,828 237,825 248,819 268,817 278,816 288,822 299,817 310,815 339,816 349,820 360,817 380,817 390,820 398,835 419,836 439,835 470,836 481,836 491,833 502,823 512,823 523,817 534,817 555,817 562,833 572,834 582,833 595,816 606,816 613,835 610,859 569,860 558,862 528,862 518,860 436,859 424,869 414,870 404,870 396,860 344,859 334,861 324,862 304,859 292,870 282,870 273,859 202,858 190,870 179,870 171,859 120,859 89,860 78,872 57,870"/>
        <Baseline points="62,856 609,856"/>
        <Word id="r2l7w1">
          <Coords points="63,814 92,814 102,824 114,814 134,815 143,819 153,816 163,817 158,861 148,861 138,859 127,862 97,862 86,874 55,874"/>
          <Glyph id="r2l7w1g1">
            <Coords points="66,817 84,817 77,871 59,871"/>
            <TextEquiv>
              <Unicode>f</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w1g2">
            <Coords points="83,828 94,828 91,859 79,858"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w1g3">
            <Coords points="93,835 111,834 108,859 91,859"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w1g4">
            <Coords points="114,817 127,818 121,858 108,858"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w1g5">
            <Coords points="127,819 153,820 148,858 121,858"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w1g6">
            <Coords points="151,836 158,836 155,858 148,858"/>
            <TextEquiv>
              <Unicode>.</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>field.</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l7w2">
          <Coords points="168,831 198,832 208,826 228,826 240,817 251,816 260,814 290,813 298,832 308,832 303,873 273,873 264,862 204,861 192,872 162,872"/>
          <Glyph id="r2l7w2g1">
            <Coords points="171,835 194,835 189,869 166,869"/>
            <TextEquiv>
              <Unicode>q</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w2g2">
            <Coords points="193,836 216,836 213,858 191,858"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w2g3">
            <Coords points="216,829 228,829 225,858 213,858"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w2g4">
            <Coords points="228,836 245,836 241,858 225,858"/>
            <TextEquiv>
              <Unicode>c</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w2g5">
            <Coords points="247,820 269,819 264,858 241,858"/>
            <TextEquiv>
              <Unicode>k</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w2g6">
            <Coords points="269,817 281,817 277,858 264,858"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w2g7">
            <Coords points="280,836 304,835 300,869 276,869"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>quickly</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l7w3">
          <Coords points="304,815 314,812 323,812 332,816 343,812 353,812 364,814 392,814 401,833 450,833 447,862 437,862 425,872 396,873 387,862 357,862 347,864 337,864 327,862 317,864 307,864 297,859"/>
          <Glyph id="r2l7w3g1">
            <Coords points="321,816 346,816 340,860 315,861"/>
            <TextEquiv>
              <Unicode>V</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w3g2">
            <Coords points="344,827 360,827 356,858 341,858"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w3g3">
            <Coords points="361,818 373,818 367,859 356,858"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w3g4">
            <Coords points="373,817 385,818 380,859 367,859"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w3g5">
            <Coords points="383,836 406,836 403,859 380,859"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w3g6">
            <Coords points="406,836 426,837 421,869 402,869"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w3g7">
            <Coords points="426,836 447,836 444,859 423,859"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>Village</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l7w4">
          <Coords points="450,834 461,834 471,836 482,833 494,821 525,820 520,862 478,862 468,860 457,862 447,862"/>
          <Glyph id="r2l7w4g1">
            <Coords points="453,837 483,837 479,859 451,859"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w4g2">
            <Coords points="483,836 501,836 498,859 479,859"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w4g3">
            <Coords points="502,824 521,824 517,859 498,859"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>not</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l7w5">
          <Coords points="522,817 533,814 544,814 585,813 596,816 607,813 618,814 611,862 601,862 590,859 580,862 569,862 558,865 527,864 517,860"/>
          <Glyph id="r2l7w5g1">
            <Coords points="533,818 559,817 553,861 527,861"/>
            <TextEquiv>
              <Unicode>H</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w5g2">
            <Coords points="557,835 582,835 579,858 554,859"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w5g3">
            <Coords points="584,816 614,817 608,859 579,858"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>Had</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>field. quickly Village not Had</Unicode>
        </TextEquiv>
      </TextLine>
    </TextRegion>
    <TextRegion id="r3" custom="structure {type:paragraph;}" type="paragraph">
      <Coords points="233,947 150,962 50,1017 43,1058 53,1127 390,1131 432,1129 899,1064 923,995 926,969 873,956 647,950"/>
      <TextLine id="r3l1">
        <Coords points="151,965 160,965 170,967 180,967 191,965 222,965 234,950 245,950 255,952 263,968 275,951 296,952 306,961 316,961 325,966 348,952 388,954 399,953 430,952 440,952 450,955 461,952 472,952 481,961 491,961 500,970 521,970 533,957 543,952 616,955 647,953 655,970 666,960 677,960 686,971 758,969 809,970 821,962 832,961 842,961 851,970 862,958 872,959 882,970 893,967 903,967 912,971 922,971 920,995 703,994 538,997 528,995 517,994 445,994 435,996 414,996 394,994 342,995 332,993 281,993 269,1001 258,1003 248,1003 239,992 229,992 217,1004 196,1004 186,1004 177,992 146,992"/>
        <Baseline points="150,989 602,991 828,991 919,991"/>
        <Word id="r3l1w1">
          <Coords points="149,962 180,962 223,963 235,947 258,947 266,965 276,966 271,1006 185,1006 176,995 144,995"/>
          <Glyph id="r3l1w1g1">
            <Coords points="152,966 171,965 169,992 148,992"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l1w1g2">
            <Coords points="171,968 193,968 190,991 169,991"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l1w1g3">
            <Coords points="193,966 214,966 209,1003 188,1003"/>
            <TextEquiv>
              <Unicode>p</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l1w1g4">
            <Coords points="214,966 234,966 230,1003 209,1003"/>
            <TextEquiv>
              <Unicode>p</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l1w1g5">
            <Coords points="236,950 251,951 245,991 231,991"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l1w1g6">
            <Coords points="249,968 272,969 268,1003 244,1003"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>supply</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r3l1w2">
          <Coords points="276,948 286,949 296,952 307,950 317,950 324,959 333,964 343,964 339,996 300,995 290,993 280,995 270,995"/>
          <Glyph id="r3l1w2g1">
            <Coords points="279,952 308,953 302,992 274,992"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l1w2g2">
            <Coords points="307,962 318,962 314,992 302,992"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l1w2g3">
            <Coords points="317,967 340,968 336,992 314,992"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>his</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r3l1w3">
          <Coords points="342,953 354,949 396,950 408,953 419,949 450,948 444,998 411,998 401,996 390,998 347,997 337,994"/>
          <Glyph id="r3l1w3g1">
            <Coords points="355,953 367,953 360,994 349,994"/>
            <TextEquiv>
              <Unicode>1</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l1w3g2">
            <Coords points="367,954 393,954 388,994 360,994"/>
            <TextEquiv>
              <Unicode>3</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l1w3g3">
            <Coords points="393,953 420,953 414,995 388,994"/>
            <TextEquiv>
              <Unicode>4</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l1w3g4">
            <Coords points="420,953 445,952 440,995 414,995"/>
            <TextEquiv>
              <Unicode>3</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>1343</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r3l1w4">
          <Coords points="454,949 486,949 495,958 504,970 515,970 526,967 537,968 533,997 522,997 512,994 502,994 491,997 448,997"/>
          <Glyph id="r3l1w4g1">
            <Coords points="457,953 485,953 480,994 452,993"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l1w4g2">
            <Coords points="484,961 495,961 491,994 480,994"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l1w4g3">
            <Coords points="493,971 533,971 530,994 491,994"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>him</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r3l1w5">
          <Coords points="537,954 547,950 567,950 577,953 587,951 596,952 605,955 616,953 627,953 619,999 610,999 600,997 590,999 580,999 570,996 560,999 540,1000 531,996"/>
          <Glyph id="r3l1w5g1">
            <Coords points="548,953 559,953 553,996 542,996"/>
            <TextEquiv>
              <Unicode>1</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l1w5g2">
            <Coords points="559,954 594,955 589,996 553,996"/>
            <TextEquiv>
              <Unicode>0</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l1w5g3">
            <Coords points="594,956 623,956 617,996 589,996"/>
            <TextEquiv>
              <Unicode>5</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>105</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r3l1w6">
          <Coords points="629,950 658,950 667,958 689,957 696,971 706,970 717,967 758,966 768,969 779,967 789,967 785,997 774,997 764,994 754,997 713,997 704,994 693,994 683,997 621,998"/>
          <Glyph id="r3l1w6g1">
            <Coords points="632,954 654,953 649,995 625,995"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l1w6g2">
            <Coords points="652,971 670,971 666,994 649,994"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l1w6g3">
            <Coords points="671,961 687,960 682,994 666,994"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l1w6g4">
            <Coords points="686,972 719,971 716,994 682,994"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l1w6g5">
            <Coords points="719,970 738,970 735,994 716,994"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l1w6g6">
            <Coords points="738,970 755,970 752,994 735,994"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l1w6g7">
            <Coords points="755,971 785,970 782,993 753,994"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>between</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r3l1w7">
          <Coords points="790,967 800,967 810,970 822,958 843,959 852,970 863,956 885,956 895,965 925,965 921,997 858,997 848,994 837,997 817,997 807,995 796,997 785,997"/>
          <Glyph id="r3l1w7g1">
            <Coords points="793,971 828,971 825,993 789,994"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l1w7g2">
            <Coords points="829,962 841,962 836,993 825,993"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l1w7g3">
            <Coords points="840,971 866,972 863,994 836,993"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l1w7g4">
            <Coords points="867,959 883,960 878,994 863,994"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l1w7g5">
            <Coords points="881,971 899,971 896,994 878,994"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l1w7g6">
            <Coords points="900,968 921,969 918,994 896,993"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>winter</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>supply his 1343 him 105 between winter</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r3l2">
        <Coords points="52,1019 83,1017 93,1022 101,1034 132,1032 163,1034 175,1017 207,1019 213,1035 223,1035 236,1021 247,1018 257,1018 265,1035 295,1034 357,1035 369,1023 389,1026 399,1034 410,1023 420,1021 431,1021 439,1037 480,1037 492,1020 503,1019 514,1020 521,1037 562,1037 574,1020 595,1020 603,1038 615,1022 627,1021 646,1021 656,1025 665,1038 695,1038 706,1035 716,1034 727,1028 738,1028 746,1037 797,1038 809,1024 821,1020 831,1021 840,1022 851,1022 860,1031 880,1031 900,1037 896,1061 773,1062 762,1070 752,1074 741,1074 733,1062 712,1063 661,1062 640,1064 620,1063 608,1073 588,1073 579,1062 394,1062 364,1060 343,1060 282,1060 270,1070 250,1070 241,1059 210,1059 199,1061 179,1061 169,1058 138,1059 126,1070 106,1071 98,1058 87,1058 77,1061 67,1061 56,1061 46,1058"/>
        <Baseline points="59,1055 632,1058 895,1058"/>
        <Word id="r3l2w1">
          <Coords points="52,1019 62,1015 72,1015 82,1017 94,1014 103,1014 110,1031 150,1030 161,1034 171,1031 180,1032 177,1061 167,1061 157,1059 146,1062 135,1073 105,1073 96,1063 86,1063 76,1061 66,1063 56,1063 46,1058"/>
          <Glyph id="r3l2w1g1">
            <Coords points="63,1019 94,1017 88,1060 57,1060"/>
            <TextEquiv>
              <Unicode>D</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l2w1g2">
            <Coords points="91,1035 114,1035 111,1058 88,1057"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l2w1g3">
            <Coords points="114,1034 131,1034 125,1070 109,1070"/>
            <TextEquiv>
              <Unicode>z</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l2w1g4">
            <Coords points="131,1033 148,1033 144,1058 127,1058"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l2w1g5">
            <Coords points="148,1035 177,1035 174,1057 145,1058"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>Dozen</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r3l2w2">
          <Coords points="180,1014 212,1016 218,1035 231,1016 262,1016 271,1031 302,1031 312,1035 323,1031 354,1032 366,1020 398,1022 391,1063 318,1063 309,1059 298,1062 288,1062 275,1073 244,1073 235,1061 225,1061 215,1058 204,1064 173,1064"/>
          <Glyph id="r3l2w2g1">
            <Coords points="183,1018 205,1019 199,1060 178,1060"/>
            <TextEquiv>
              <Unicode>J</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l2w2g2">
            <Coords points="202,1036 229,1036 226,1058 199,1058"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l2w2g3">
            <Coords points="232,1019 257,1019 251,1058 226,1058"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l2w2g4">
            <Coords points="255,1036 277,1035 271,1069 250,1069"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l2w2g5">
            <Coords points="277,1035 294,1035 291,1059 273,1058"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l2w2g6">
            <Coords points="294,1036 330,1036 327,1059 291,1059"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l2w2g7">
            <Coords points="330,1035 348,1035 344,1060 327,1059"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l2w2g8">
            <Coords points="348,1036 373,1036 370,1059 344,1059"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l2w2g9">
            <Coords points="374,1024 394,1025 388,1060 370,1060"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>Judgement</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r3l2w3">
          <Coords points="394,1032 405,1032 416,1018 448,1019 456,1034 467,1034 463,1064 389,1064"/>
          <Glyph id="r3l2w3g1">
            <Coords points="397,1035 416,1035 413,1061 393,1061"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l2w3g2">
            <Coords points="418,1022 444,1022 438,1060 414,1060"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l2w3g3">
            <Coords points="442,1038 463,1038 460,1061 438,1061"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>she</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r3l2w4">
          <Coords points="468,1035 478,1035 490,1017 511,1016 521,1016 528,1031 538,1034 549,1034 562,1016 571,1017 581,1020 592,1018 602,1018 609,1036 620,1036 614,1076 583,1076 575,1062 565,1065 463,1064"/>
          <Glyph id="r3l2w4g1">
            <Coords points="471,1038 495,1037 492,1061 467,1061"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l2w4g2">
            <Coords points="497,1020 511,1020 505,1060 492,1060"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l2w4g3">
            <Coords points="509,1034 526,1035 523,1061 505,1060"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l2w4g4">
            <Coords points="525,1038 543,1037 540,1061 523,1061"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l2w4g5">
            <Coords points="543,1037 566,1038 563,1062 540,1061"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l2w4g6">
            <Coords points="568,1020 594,1021 588,1061 563,1061"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l2w4g7">
            <Coords points="592,1038 616,1039 611,1072 587,1072"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>already</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r3l2w5">
          <Coords points="618,1021 630,1019 639,1019 648,1022 659,1019 670,1018 677,1035 707,1035 702,1066 672,1065 662,1067 652,1067 642,1064 632,1066 622,1066 613,1062"/>
          <Glyph id="r3l2w5g1">
            <Coords points="629,1022 659,1022 653,1063 623,1063"/>
            <TextEquiv>
              <Unicode>B</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l2w5g2">
            <Coords points="656,1039 677,1038 674,1061 653,1061"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l2w5g3">
            <Coords points="677,1039 703,1039 699,1062 674,1062"/>
            <TextEquiv>
              <Unicode>x</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>Box</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r3l2w6">
          <Coords points="707,1032 717,1032 727,1026 748,1026 756,1034 766,1034 776,1038 787,1035 798,1018 808,1018 819,1020 829,1018 838,1018 832,1064 822,1064 813,1062 802,1065 782,1065 772,1062 761,1076 751,1077 730,1077 722,1065 702,1066"/>
          <Glyph id="r3l2w6g1">
            <Coords points="710,1035 729,1035 726,1062 706,1062"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l2w6g2">
            <Coords points="730,1029 743,1029 738,1061 726,1061"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l2w6g3">
            <Coords points="741,1038 761,1038 757,1073 736,1073"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l2w6g4">
            <Coords points="761,1038 786,1039 783,1061 758,1061"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l2w6g5">
            <Coords points="786,1038 804,1038 801,1061 782,1061"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l2w6g6">
            <Coords points="806,1021 835,1022 829,1061 801,1061"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>signed</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r3l2w7">
          <Coords points="836,1020 846,1020 856,1022 866,1019 875,1018 883,1028 893,1031 903,1031 898,1064 859,1064 850,1062 840,1064 830,1064"/>
          <Glyph id="r3l2w7g1">
            <Coords points="839,1023 867,1022 861,1060 834,1061"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l2w7g2">
            <Coords points="866,1031 877,1031 873,1061 861,1060"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l2w7g3">
            <Coords points="876,1035 899,1034 895,1061 873,1061"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>his</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>Dozen Judgement she already Box signed his</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r3l3">
        <Coords points="60,1098 70,1097 82,1092 91,1092 100,1100 143,1097 153,1100 194,1101 247,1101 260,1084 271,1084 278,1101 320,1102 330,1099 341,1098 353,1093 363,1093 372,1102 393,1102 404,1100 414,1100 424,1103 434,1103 431,1126 390,1128 286,1126 56,1124"/>
        <Baseline points="61,1121 430,1123"/>
        <Word id="r3l3w1">
          <Coords points="59,1095 70,1095 81,1089 100,1089 110,1096 131,1095 162,1095 157,1127 116,1128 55,1127"/>
          <Glyph id="r3l3w1g1">
            <Coords points="63,1098 83,1098 80,1124 59,1124"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l3w1g2">
            <Coords points="84,1093 95,1092 91,1123 80,1124"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l3w1g3">
            <Coords points="93,1101 117,1101 114,1125 91,1124"/>
            <TextEquiv>
              <Unicode>v</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l3w1g4">
            <Coords points="118,1100 136,1100 133,1125 114,1124"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l3w1g5">
            <Coords points="136,1098 158,1098 154,1124 133,1124"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>river</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r3l3w2">
          <Coords points="161,1097 172,1098 181,1101 192,1098 224,1098 237,1082 247,1082 258,1084 269,1082 279,1081 287,1099 298,1098 308,1101 319,1099 329,1099 326,1129 315,1129 305,1126 294,1128 262,1128 252,1125 241,1128 188,1128 178,1125 167,1127 157,1127"/>
          <Glyph id="r3l3w2g1">
            <Coords points="164,1101 202,1102 199,1124 160,1124"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l3w2g2">
            <Coords points="202,1101 221,1102 217,1124 199,1124"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l3w2g3">
            <Coords points="221,1102 244,1102 241,1125 217,1124"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l3w2g4">
            <Coords points="246,1085 273,1085 267,1125 241,1124"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l3w2g5">
            <Coords points="271,1102 289,1102 286,1125 267,1125"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l3w2g6">
            <Coords points="289,1102 326,1102 323,1125 286,1125"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>meadow</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r3l3w3">
          <Coords points="331,1096 341,1096 353,1090 364,1090 374,1091 384,1100 395,1100 406,1098 437,1098 433,1129 380,1130 327,1129"/>
          <Glyph id="r3l3w3g1">
            <Coords points="334,1099 355,1099 351,1125 331,1125"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l3w3g2">
            <Coords points="356,1094 367,1094 362,1125 351,1125"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l3w3g3">
            <Coords points="366,1102 389,1103 386,1127 362,1126"/>
            <TextEquiv>
              <Unicode>v</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l3w3g4">
            <Coords points="389,1103 407,1103 403,1127 386,1127"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l3w3g5">
            <Coords points="407,1101 426,1101 424,1125 404,1125"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l3w3g6">
            <Coords points="426,1104 433,1104 430,1126 424,1125"/>
            <TextEquiv>
              <Unicode>.</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>river.</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>river meadow river.</Unicode>
        </TextEquiv>
      </TextLine>
    </TextRegion>
  </Page>
</PcGts>
