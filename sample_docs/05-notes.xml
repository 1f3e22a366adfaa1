<?xml version="1.0" encoding="UTF-8"?>
<PcGts xmlns="http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15 http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15/pagecontent.xsd">
  <Metadata>
    <Creator>Rastrum</Creator>
    <Created>2026-12-21T13:58:37Z</Created>
    <LastChange>2026-12-21T13:58:37Z</LastChange>
  </Metadata>
  <Page imageFilename="05-notes.jpg" imageWidth="1000" imageHeight="1300" custom="rastrum {version:1; state:approved;}">
    <ReadingOrder>
      <OrderedGroup id="order">
        <RegionRefIndexed regionRef="r1" index="0"/>
        <RegionRefIndexed regionRef="r2" index="1"/>
        <RegionRefIndexed regionRef="r3" index="2"/>
        <RegionRefIndexed regionRef="r4" index="3"/>
      </OrderedGroup>
    </ReadingOrder>
    <TextRegion id="r1" custom="structure {type:paragraph;}" type="paragraph">
      <Coords points="382,141 320,152 267,209 256,240 245,319 241,672 244,1040 253,1203 256,1227 284,1229 954,1172 967,1129 977,929 723,164 678,156 562,145"/>
      <TextLine id="r1l1">
        <Coords points="321,155 332,153 344,153 359,150 370,150 382,144 408,148 418,154 427,158 465,157 490,150 503,149 513,152 521,158 533,157 546,160 562,148 584,150 592,162 614,162 640,166 656,157 677,159 690,162 702,162 709,167 720,167 711,195 674,193 660,200 636,200 627,192 581,191 564,204 540,203 533,189 521,189 506,197 471,195 463,187 427,185 403,185 388,192 365,191 356,184 335,206 324,206 313,205 309,183"/>
        <Baseline points="315,179 427,181 710,190"/>
        <Word id="r1l1w1">
          <Coords points="321,152 332,150 343,150 357,147 371,141 416,146 424,151 435,152 421,188 397,188 383,195 348,195 332,206 321,209 297,207"/>
          <Glyph id="r1l1w1g1">
            <Coords points="323,156 338,156 321,205 303,203"/>
            <TextEquiv>
              <Unicode>q</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w1g2">
            <Coords points="339,154 358,154 346,183 329,183"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w1g3">
            <Coords points="359,151 370,151 357,183 346,183"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w1g4">
            <Coords points="368,155 371,155 361,183 357,183"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w1g5">
            <Coords points="376,145 392,147 376,191 358,190"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w1g6">
            <Coords points="392,147 405,149 389,184 379,184"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w1g7">
            <Coords points="401,158 411,159 398,184 389,184"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w1g8">
            <Coords points="412,155 430,155 418,184 398,184"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>question</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l1w2">
          <Coords points="435,155 449,156 463,155 476,148 502,147 513,149 523,149 533,154 548,154 531,193 519,193 504,200 490,198 455,197 446,189 422,188"/>
          <Glyph id="r1l1w2g1">
            <Coords points="438,159 460,161 449,185 427,184"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w2g2">
            <Coords points="461,159 473,159 463,186 449,185"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w2g3">
            <Coords points="475,154 480,154 467,186 463,186"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w2g4">
            <Coords points="481,152 494,151 475,194 464,194"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w2g5">
            <Coords points="492,153 512,153 494,194 475,193"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w2g6">
            <Coords points="509,161 520,161 510,188 498,187"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w2g7">
            <Coords points="521,159 542,158 528,188 510,188"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>written</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l1w3">
          <Coords points="554,156 568,144 588,146 564,208 544,207 538,194"/>
          <Glyph id="r1l1w3g1">
            <Coords points="556,161 565,161 555,190 544,190"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w3g2">
            <Coords points="570,149 582,150 563,203 550,202"/>
            <TextEquiv>
              <Unicode>f</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>of</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l1w4">
          <Coords points="599,160 610,159 637,162 622,194 584,194"/>
          <Glyph id="r1l1w4g1">
            <Coords points="600,164 617,165 608,190 590,190"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w4g2">
            <Coords points="618,164 631,165 620,190 608,190"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>as</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l1w5">
          <Coords points="648,153 695,156 704,159 714,159 724,163 711,198 675,196 661,203 624,203"/>
          <Glyph id="r1l1w5g1">
            <Coords points="650,157 667,158 651,200 629,200"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w5g2">
            <Coords points="667,160 680,160 665,191 653,192"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w5g3">
            <Coords points="677,168 690,168 677,193 665,192"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w5g4">
            <Coords points="692,163 704,163 690,193 677,192"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w5g5">
            <Coords points="701,168 718,167 709,194 690,193"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>their</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>question written of as their</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r1l2">
        <Coords points="270,211 291,210 307,200 320,200 329,209 340,209 351,211 366,206 379,207 388,214 401,209 413,209 424,215 435,216 459,215 476,207 488,207 496,215 507,215 519,217 543,215 566,216 580,213 594,206 617,204 643,206 654,201 666,201 675,213 686,216 709,217 700,244 664,244 648,257 637,257 626,254 614,253 602,251 590,250 580,245 557,245 533,244 390,241 375,251 350,251 342,240 330,241 312,257 299,260 288,259 283,240 259,241"/>
        <Baseline points="264,236 590,240 699,240"/>
        <Word id="r1l2w1">
          <Coords points="269,208 292,207 307,196 333,198 341,206 352,206 341,244 328,244 309,263 286,262 281,244 256,244"/>
          <Glyph id="r1l2w1g1">
            <Coords points="272,212 292,211 284,239 261,240"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w1g2">
            <Coords points="292,211 310,211 301,239 285,239"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w1g3">
            <Coords points="314,201 321,201 300,259 294,259"/>
            <TextEquiv>
              <Unicode>j</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w1g4">
            <Coords points="317,212 328,212 318,240 308,240"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w1g5">
            <Coords points="329,210 347,210 338,239 318,240"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>major</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l2w2">
          <Coords points="350,202 380,204 390,211 375,251 360,254 335,254"/>
          <Glyph id="r1l2w2g1">
            <Coords points="353,206 378,208 362,250 340,250"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w2g2">
            <Coords points="376,213 385,214 374,241 365,241"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>to</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l2w3">
          <Coords points="399,206 424,207 433,212 443,214 454,212 470,204 504,204 513,212 526,212 512,247 409,244 387,244"/>
          <Glyph id="r1l2w3g1">
            <Coords points="402,210 420,210 409,240 392,240"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w3g2">
            <Coords points="418,215 429,216 419,240 409,240"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w3g3">
            <Coords points="429,216 447,218 439,241 419,240"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w3g4">
            <Coords points="447,218 457,218 448,242 439,241"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w3g5">
            <Coords points="457,216 479,216 467,241 448,242"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w3g6">
            <Coords points="481,208 493,208 479,242 467,241"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w3g7">
            <Coords points="489,218 501,218 492,242 479,242"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w3g8">
            <Coords points="502,216 520,216 510,243 492,242"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>remember</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l2w4">
          <Coords points="543,212 565,212 590,210 602,202 613,201 649,202 631,257 597,256 586,254 576,248 531,247"/>
          <Glyph id="r1l2w4g1">
            <Coords points="545,216 566,217 558,244 537,243"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w4g2">
            <Coords points="566,217 584,217 573,244 558,244"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w4g3">
            <Coords points="585,214 599,213 589,243 574,244"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w4g4">
            <Coords points="601,206 611,206 598,249 587,249"/>
            <TextEquiv>
              <Unicode>k</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w4g5">
            <Coords points="609,214 614,214 604,243 600,243"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w4g6">
            <Coords points="616,205 641,206 624,253 602,252"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>market</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l2w5">
          <Coords points="654,198 681,199 689,211 699,214 711,214 700,247 675,248 658,259 633,261"/>
          <Glyph id="r1l2w5g1">
            <Coords points="656,202 667,202 650,255 639,256"/>
            <TextEquiv>
              <Unicode>f</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w5g2">
            <Coords points="663,214 676,214 667,243 655,243"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w5g3">
            <Coords points="675,217 684,217 675,243 667,243"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l2w5g4">
            <Coords points="684,217 706,218 698,243 675,243"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>from</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>major to remember market from</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r1l3">
        <Coords points="267,266 277,268 285,276 298,277 310,280 345,282 359,282 374,271 385,271 394,278 410,270 423,269 429,278 442,271 455,270 469,269 479,274 489,276 515,275 537,276 551,269 599,270 613,266 638,266 647,270 660,269 671,273 682,274 718,272 708,301 672,302 657,309 635,309 624,304 611,304 600,303 588,303 540,307 529,305 504,305 492,307 467,307 452,316 429,316 418,314 394,313 384,307 360,307 343,321 332,321 324,307 300,307 277,308 260,320 248,319"/>
        <Baseline points="259,303 409,303 508,301 707,297"/>
        <Word id="r1l3w1">
          <Coords points="267,263 288,266 298,274 311,274 298,310 286,310 271,323 246,323"/>
          <Glyph id="r1l3w1g1">
            <Coords points="270,268 280,269 264,319 252,318"/>
            <TextEquiv>
              <Unicode>f</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w1g2">
            <Coords points="276,279 284,279 277,307 268,307"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w1g3">
            <Coords points="285,277 305,278 296,306 277,307"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>for</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l3w2">
          <Coords points="316,277 353,279 370,269 432,266 438,275 427,311 413,317 389,316 379,309 366,309 348,324 311,324 303,310"/>
          <Glyph id="r1l3w2g1">
            <Coords points="318,281 334,282 326,306 309,306"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w2g2">
            <Coords points="334,282 354,283 340,320 322,320"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w2g3">
            <Coords points="354,283 372,282 361,306 344,307"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w2g4">
            <Coords points="375,272 386,271 374,306 361,306"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w2g5">
            <Coords points="383,279 398,279 389,306 374,306"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w2g6">
            <Coords points="397,280 401,280 393,306 389,306"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w2g7">
            <Coords points="405,271 427,270 411,313 391,312"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w2g8">
            <Coords points="422,281 433,280 425,306 413,307"/>
            <TextEquiv>
              <Unicode>;</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>against;</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l3w3">
          <Coords points="450,267 476,266 485,271 496,273 523,272 544,273 534,308 510,308 473,311 458,320 434,319"/>
          <Glyph id="r1l3w3g1">
            <Coords points="453,271 467,270 451,315 439,315"/>
            <TextEquiv>
              <Unicode>f</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w3g2">
            <Coords points="466,275 478,275 467,305 455,305"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w3g3">
            <Coords points="477,278 486,277 476,306 467,306"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w3g4">
            <Coords points="486,277 508,276 498,305 476,306"/>
            <TextEquiv>
              <Unicode>z</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w3g5">
            <Coords points="508,276 520,276 510,304 498,304"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w3g6">
            <Coords points="520,276 539,277 532,304 510,304"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>frozen</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l3w4">
          <Coords points="548,266 595,267 583,305 558,309 535,310"/>
          <Glyph id="r1l3w4g1">
            <Coords points="551,270 567,271 554,305 541,306"/>
            <TextEquiv>
              <Unicode>8</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w4g2">
            <Coords points="566,273 579,272 567,303 555,304"/>
            <TextEquiv>
              <Unicode>6</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w4g3">
            <Coords points="580,270 591,270 580,302 568,302"/>
            <TextEquiv>
              <Unicode>4</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>864</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l3w5">
          <Coords points="619,264 642,263 652,267 664,266 675,270 685,271 721,268 708,304 674,305 648,311 625,312 615,307 603,307"/>
          <Glyph id="r1l3w5g1">
            <Coords points="623,267 637,267 623,303 608,303"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w5g2">
            <Coords points="633,278 637,278 629,302 623,302"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w5g3">
            <Coords points="640,271 656,270 643,308 627,308"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w5g4">
            <Coords points="654,274 672,273 663,301 646,301"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w5g5">
            <Coords points="672,275 684,275 675,301 663,301"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w5g6">
            <Coords points="684,275 695,275 687,301 675,301"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l3w5g7">
            <Coords points="695,275 716,273 706,300 687,301"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>between</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>for against; frozen 864 between</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r1l4">
        <Coords points="273,332 300,333 311,330 337,330 356,342 339,385 326,383 315,376 301,383 288,383 283,367 259,366"/>
        <Baseline points="264,362 343,365"/>
        <Word id="r1l4w1">
          <Coords points="272,330 300,331 312,327 339,326 357,339 339,388 312,385 299,386 272,386 268,369 256,368"/>
          <Glyph id="r1l4w1g1">
            <Coords points="275,333 290,334 275,366 261,365"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l4w1g2">
            <Coords points="291,334 302,334 287,366 275,366"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l4w1g3">
            <Coords points="297,342 314,341 297,382 278,382"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l4w1g4">
            <Coords points="319,331 336,330 319,366 305,366"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l4w1g5">
            <Coords points="333,336 340,336 322,375 315,375"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l4w1g6">
            <Coords points="338,342 352,343 336,384 319,382"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>highly</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>highly</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r1l5">
        <Coords points="320,395 333,389 344,388 357,387 368,392 390,393 405,384 418,384 427,392 439,393 464,393 475,390 487,390 500,394 513,393 535,395 549,395 564,387 574,387 583,396 608,395 598,423 586,424 550,423 501,423 478,421 442,422 309,424"/>
        <Baseline points="314,420 485,417 598,418"/>
        <Word id="r1l5w1">
          <Coords points="320,393 330,391 341,385 366,384 374,388 396,387 384,426 306,427"/>
          <Glyph id="r1l5w1g1">
            <Coords points="322,396 339,394 331,422 311,423"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l5w1g2">
            <Coords points="341,389 355,388 344,422 331,422"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l5w1g3">
            <Coords points="352,395 365,395 356,422 344,422"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l5w1g4">
            <Coords points="366,393 383,392 374,422 356,422"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l5w1g5">
            <Coords points="382,394 390,394 381,422 374,422"/>
            <TextEquiv>
              <Unicode>.</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>when.</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l5w2">
          <Coords points="406,381 428,381 437,389 461,390 472,387 507,389 493,424 471,424 438,426 391,426"/>
          <Glyph id="r1l5w2g1">
            <Coords points="410,385 419,385 407,422 397,422"/>
            <TextEquiv>
              <Unicode>S</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l5w2g2">
            <Coords points="417,393 431,393 423,421 407,421"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l5w2g3">
            <Coords points="431,393 450,394 441,421 423,421"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l5w2g4">
            <Coords points="450,394 469,394 461,420 441,421"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l5w2g5">
            <Coords points="469,394 479,394 472,420 461,420"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l5w2g6">
            <Coords points="480,391 501,392 491,420 472,420"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>Summer</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l5w3">
          <Coords points="510,390 543,393 558,384 579,385 588,393 611,392 599,426 587,427 542,425 496,425"/>
          <Glyph id="r1l5w3g1">
            <Coords points="512,394 526,395 517,422 501,422"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l5w3g2">
            <Coords points="526,396 542,396 532,421 517,421"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l5w3g3">
            <Coords points="542,396 563,396 552,422 532,422"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l5w3g4">
            <Coords points="566,388 577,388 566,422 553,421"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l5w3g5">
            <Coords points="574,397 587,397 579,423 566,423"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l5w3g6">
            <Coords points="587,397 606,396 596,423 579,423"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>number</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>when. Summer number</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r1l6">
        <Coords points="271,457 284,451 297,450 308,453 332,444 344,444 354,454 379,454 413,457 473,458 488,451 522,448 532,457 591,457 605,449 616,451 626,456 637,461 627,488 603,488 580,487 545,487 510,484 462,484 445,496 421,495 415,485 391,485 367,483 332,485 286,484 269,499 257,499"/>
        <Baseline points="267,480 369,479 422,479 575,482 626,484"/>
        <Word id="r1l6w1">
          <Coords points="271,454 284,448 311,446 325,441 348,441 359,451 372,451 358,486 333,488 296,487 278,502 254,502"/>
          <Glyph id="r1l6w1g1">
            <Coords points="273,458 286,456 272,498 260,498"/>
            <TextEquiv>
              <Unicode>p</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l6w1g2">
            <Coords points="287,452 304,451 293,483 278,483"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l6w1g3">
            <Coords points="302,455 309,455 300,483 293,483"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l6w1g4">
            <Coords points="309,454 328,454 320,484 299,483"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l6w1g5">
            <Coords points="331,445 340,446 329,483 320,483"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l6w1g6">
            <Coords points="338,455 349,455 339,484 329,484"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l6w1g7">
            <Coords points="349,455 367,455 356,482 339,483"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>promise</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l6w2">
          <Coords points="376,450 430,454 416,487 396,488 362,487"/>
          <Glyph id="r1l6w2g1">
            <Coords points="379,455 398,457 390,484 368,483"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l6w2g2">
            <Coords points="398,457 413,458 403,484 390,484"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l6w2g3">
            <Coords points="413,458 424,458 414,484 403,484"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>was</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l6w3">
          <Coords points="442,454 478,455 492,448 513,445 539,445 523,488 500,487 464,487 449,499 425,499"/>
          <Glyph id="r1l6w3g1">
            <Coords points="444,458 457,458 444,495 431,495"/>
            <TextEquiv>
              <Unicode>p</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l6w3g2">
            <Coords points="457,459 477,460 466,483 448,482"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l6w3g3">
            <Coords points="478,459 490,459 479,483 466,483"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l6w3g4">
            <Coords points="492,452 503,451 491,483 479,483"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l6w3g5">
            <Coords points="500,458 510,458 502,483 491,483"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l6w3g6">
            <Coords points="513,449 534,449 520,484 502,483"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>parish</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l6w4">
          <Coords points="546,454 581,453 569,490 533,490"/>
          <Glyph id="r1l6w4g1">
            <Coords points="548,458 563,458 556,486 539,486"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l6w4g2">
            <Coords points="563,458 575,457 567,486 556,486"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>as</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l6w5">
          <Coords points="601,446 621,448 630,453 642,454 628,491 607,492 585,490"/>
          <Glyph id="r1l6w5g1">
            <Coords points="604,450 616,452 604,487 590,487"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l6w5g2">
            <Coords points="615,456 636,458 625,487 604,487"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>in</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>promise was parish as in</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r1l7">
        <Coords points="265,516 281,510 328,506 339,512 351,515 363,515 376,508 388,507 411,512 422,512 441,494 452,494 459,513 474,505 496,507 507,515 532,514 545,510 569,511 583,510 596,510 615,518 598,561 586,561 576,552 565,550 556,545 536,565 509,566 508,543 489,562 478,562 470,545 459,542 440,561 429,561 422,547 412,543 400,542 385,549 373,550 361,549 351,542 303,542 287,550 275,550 264,550 255,542"/>
        <Baseline points="261,538 318,538 602,540"/>
        <Word id="r1l7w1">
          <Coords points="267,507 308,506 343,503 354,509 338,545 301,545 285,553 250,552"/>
          <Glyph id="r1l7w1g1">
            <Coords points="270,511 294,511 276,549 255,549"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l7w1g2">
            <Coords points="295,510 308,509 294,542 279,542"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l7w1g3">
            <Coords points="304,518 316,517 307,541 294,542"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l7w1g4">
            <Coords points="320,508 331,507 318,541 307,541"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l7w1g5">
            <Coords points="329,513 349,513 336,541 318,541"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>their</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l7w2">
          <Coords points="357,512 370,506 393,504 415,509 433,491 455,491 461,509 440,564 418,565 410,550 401,546 375,553 364,553 352,553 342,545"/>
          <Glyph id="r1l7w2g1">
            <Coords points="360,516 376,515 365,542 347,541"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l7w2g2">
            <Coords points="378,509 385,508 371,549 363,549"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l7w2g3">
            <Coords points="384,512 401,511 389,541 373,541"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l7w2g4">
            <Coords points="400,514 413,513 402,541 389,541"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l7w2g5">
            <Coords points="413,513 426,514 417,542 402,541"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l7w2g6">
            <Coords points="434,495 446,495 429,546 415,546"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l7w2g7">
            <Coords points="439,514 455,514 438,560 424,560"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>already</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l7w3">
          <Coords points="478,502 500,503 510,512 490,565 466,565 459,548"/>
          <Glyph id="r1l7w3g1">
            <Coords points="480,506 492,507 479,544 465,544"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l7w3g2">
            <Coords points="490,514 504,516 488,561 474,561"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>by</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l7w4">
          <Coords points="519,512 533,511 546,506 570,508 585,507 597,507 617,516 598,564 571,564 554,548 535,565 520,568 494,570"/>
          <Glyph id="r1l7w4g1">
            <Coords points="522,516 538,517 518,565 500,566"/>
            <TextEquiv>
              <Unicode>q</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l7w4g2">
            <Coords points="539,515 552,516 543,542 529,542"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l7w4g3">
            <Coords points="555,510 567,511 555,544 543,543"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l7w4g4">
            <Coords points="564,518 580,519 568,544 555,543"/>
            <TextEquiv>
              <Unicode>c</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l7w4g5">
            <Coords points="583,511 594,511 575,550 565,550"/>
            <TextEquiv>
              <Unicode>k</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l7w4g6">
            <Coords points="592,516 598,516 582,551 575,551"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l7w4g7">
            <Coords points="597,520 611,519 595,560 579,560"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>quickly</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>their already by quickly</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r1l8">
        <Coords points="266,582 277,581 313,582 373,577 386,573 398,567 409,566 417,576 430,575 443,573 490,574 514,573 523,576 538,568 553,564 565,565 573,572 583,572 593,577 606,576 596,602 561,603 546,610 524,610 515,603 467,605 432,605 418,611 406,614 395,614 384,613 373,607 256,609"/>
        <Baseline points="262,604 317,604 429,601 595,599"/>
        <Word id="r1l8w1">
          <Coords points="266,580 304,578 292,611 253,612"/>
          <Glyph id="r1l8w1g1">
            <Coords points="268,583 277,583 269,608 259,608"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l8w1g2">
            <Coords points="277,582 298,582 290,607 269,607"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>on</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l8w2">
          <Coords points="312,579 362,574 377,571 391,564 428,562 410,617 372,618 362,609 299,611"/>
          <Glyph id="r1l8w2g1">
            <Coords points="314,583 332,581 324,606 305,607"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l8w2g2">
            <Coords points="332,581 346,580 337,606 324,606"/>
            <TextEquiv>
              <Unicode>c</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l8w2g3">
            <Coords points="346,580 359,579 349,605 337,606"/>
            <TextEquiv>
              <Unicode>c</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l8w2g4">
            <Coords points="359,579 368,579 358,605 349,605"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l8w2g5">
            <Coords points="368,578 385,578 374,606 358,605"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l8w2g6">
            <Coords points="386,574 393,574 382,606 374,606"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l8w2g7">
            <Coords points="395,568 417,567 404,613 380,614"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>account</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l8w3">
          <Coords points="432,572 445,570 494,571 529,570 518,606 468,608 420,608"/>
          <Glyph id="r1l8w3g1">
            <Coords points="434,576 449,576 440,604 425,604"/>
            <TextEquiv>
              <Unicode>c</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l8w3g2">
            <Coords points="450,574 456,574 447,604 440,604"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l8w3g3">
            <Coords points="456,576 474,577 465,604 447,604"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l8w3g4">
            <Coords points="474,574 497,575 485,603 465,604"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l8w3g5">
            <Coords points="496,577 504,577 494,603 485,603"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l8w3g6">
            <Coords points="506,574 524,574 515,602 494,603"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>common</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l8w4">
          <Coords points="526,564 537,565 553,561 578,562 585,569 597,569 609,574 596,605 560,606 544,613 510,613"/>
          <Glyph id="r1l8w4g1">
            <Coords points="528,568 551,570 536,609 515,609"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l8w4g2">
            <Coords points="553,565 566,566 551,602 539,602"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l8w4g3">
            <Coords points="560,578 572,579 563,602 551,602"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l8w4g4">
            <Coords points="574,573 586,573 576,602 563,602"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l8w4g5">
            <Coords points="585,578 603,577 594,601 576,602"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>there</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>on account common there</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r1l9">
        <Coords points="264,629 275,628 283,634 307,636 331,632 342,633 356,629 370,626 383,626 391,635 401,635 419,622 432,622 440,633 454,626 466,622 478,623 487,639 502,633 524,635 537,633 562,635 569,644 580,644 595,635 621,637 632,636 639,644 627,678 602,678 591,676 581,670 498,669 474,667 460,672 448,672 438,668 426,667 413,670 401,671 391,667 376,674 364,673 343,664 307,663 284,664 273,663 256,672 244,672"/>
        <Baseline points="255,658 410,661 614,668"/>
        <Word id="r1l9w1">
          <Coords points="265,626 286,625 296,631 309,632 321,630 356,630 342,668 318,666 282,667 266,676 242,675"/>
          <Glyph id="r1l9w1g1">
            <Coords points="267,629 279,629 261,672 248,671"/>
            <TextEquiv>
              <Unicode>f</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l9w1g2">
            <Coords points="276,634 287,635 278,662 266,661"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l9w1g3">
            <Coords points="287,636 297,636 287,662 278,662"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l9w1g4">
            <Coords points="296,638 318,636 306,662 287,663"/>
            <TextEquiv>
              <Unicode>z</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l9w1g5">
            <Coords points="318,636 329,636 319,662 307,662"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l9w1g6">
            <Coords points="330,633 350,634 339,663 319,662"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>frozen</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l9w2">
          <Coords points="354,624 392,623 405,619 431,619 441,624 456,618 477,620 457,675 432,675 422,671 409,674 386,674 372,677 336,676"/>
          <Glyph id="r1l9w2g1">
            <Coords points="357,628 383,627 365,672 341,672"/>
            <TextEquiv>
              <Unicode>H</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l9w2g2">
            <Coords points="380,635 393,636 383,665 368,664"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l9w2g3">
            <Coords points="393,636 408,636 399,666 383,665"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l9w2g4">
            <Coords points="413,623 429,623 411,669 397,670"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l9w2g5">
            <Coords points="424,633 440,634 428,665 413,665"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l9w2g6">
            <Coords points="439,638 450,639 439,667 427,666"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l9w2g7">
            <Coords points="456,622 470,623 453,671 438,671"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>Hundred</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l9w3">
          <Coords points="485,636 497,637 512,631 534,632 548,630 572,632 553,672 494,672 470,670"/>
          <Glyph id="r1l9w3g1">
            <Coords points="487,640 507,642 496,668 475,666"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l9w3g2">
            <Coords points="510,635 521,636 508,668 496,668"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l9w3g3">
            <Coords points="521,636 534,636 521,668 508,668"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l9w3g4">
            <Coords points="530,643 544,644 533,669 521,668"/>
            <TextEquiv>
              <Unicode>c</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l9w3g5">
            <Coords points="549,634 566,636 551,669 534,667"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>which</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l9w4">
          <Coords points="572,641 583,641 598,632 624,633 634,633 639,644 627,678 614,681 591,680 582,672 559,672"/>
          <Glyph id="r1l9w4g1">
            <Coords points="575,645 596,644 585,669 565,669"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l9w4g2">
            <Coords points="599,636 613,636 597,670 585,669"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l9w4g3">
            <Coords points="611,640 618,640 601,677 595,676"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l9w4g4">
            <Coords points="619,638 628,637 610,677 601,677"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>mill</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>frozen Hundred which mill</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r1l10">
        <Coords points="264,694 285,694 297,693 312,684 335,685 344,690 354,693 378,693 393,686 406,681 415,680 424,683 437,682 446,690 480,687 503,687 517,683 527,683 536,686 584,686 606,688 620,677 645,678 655,680 638,721 615,725 608,715 572,715 556,733 545,734 539,716 516,718 504,720 492,721 470,719 446,720 433,725 411,724 388,725 379,719 356,719 344,720 331,727 318,728 307,728 298,723 281,741 258,742 253,723"/>
        <Baseline points="258,719 353,716 641,710"/>
        <Word id="r1l10w1">
          <Coords points="264,690 283,691 294,690 309,681 341,683 350,685 359,690 371,689 358,722 336,723 323,731 290,732 278,741 266,745 243,746"/>
          <Glyph id="r1l10w1g1">
            <Coords points="265,695 280,695 265,741 249,741"/>
            <TextEquiv>
              <Unicode>q</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l10w1g2">
            <Coords points="280,695 293,695 286,722 272,722"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l10w1g3">
            <Coords points="293,694 307,694 298,720 286,722"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l10w1g4">
            <Coords points="307,693 311,693 301,720 298,720"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l10w1g5">
            <Coords points="314,685 331,686 314,727 298,728"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l10w1g6">
            <Coords points="330,688 339,688 327,720 317,720"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l10w1g7">
            <Coords points="337,696 345,696 336,720 327,720"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l10w1g8">
            <Coords points="346,694 366,693 356,718 336,720"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>question</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l10w2">
          <Coords points="403,679 424,676 435,679 449,679 430,728 419,727 382,728"/>
          <Glyph id="r1l10w2g1">
            <Coords points="405,682 415,681 400,724 388,725"/>
            <TextEquiv>
              <Unicode>N</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l10w2g2">
            <Coords points="411,691 414,691 406,717 402,717"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l10w2g3">
            <Coords points="417,684 439,683 424,723 404,723"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>Not</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l10w3">
          <Coords points="449,687 480,684 503,684 516,680 545,680 533,721 522,721 511,723 500,724 479,724 469,722 435,724"/>
          <Glyph id="r1l10w3g1">
            <Coords points="452,691 463,690 451,719 440,720"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l10w3g2">
            <Coords points="463,690 474,688 465,717 452,717"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l10w3g3">
            <Coords points="474,688 492,688 483,718 464,718"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l10w3g4">
            <Coords points="492,688 513,688 502,719 482,719"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l10w3g5">
            <Coords points="513,688 523,687 513,717 503,718"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l10w3g6">
            <Coords points="524,684 540,684 531,716 513,717"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>summer</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l10w4">
          <Coords points="552,683 605,684 593,718 571,718 556,736 536,738"/>
          <Glyph id="r1l10w4g1">
            <Coords points="555,687 570,687 555,732 541,733"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l10w4g2">
            <Coords points="570,688 581,687 570,715 560,715"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l10w4g3">
            <Coords points="581,687 600,688 590,714 570,714"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>you</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l10w5">
          <Coords points="625,674 649,674 659,676 637,726 617,727 610,718"/>
          <Glyph id="r1l10w5g1">
            <Coords points="628,678 642,678 628,713 615,714"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l10w5g2">
            <Coords points="641,680 653,680 635,723 624,723"/>
            <TextEquiv>
              <Unicode>f</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>if</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>question Not summer you if</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r1l11">
        <Coords points="268,757 314,759 331,747 345,748 352,760 374,759 393,744 415,743 421,756 435,754 447,754 457,756 470,749 484,749 498,745 520,748 533,748 547,746 556,746 563,756 590,754 600,755 589,781 553,783 530,783 510,801 500,802 494,785 411,786 398,790 386,790 374,789 363,785 338,787 325,790 314,789 304,786 269,787 257,785"/>
        <Baseline points="262,781 426,781 588,777"/>
        <Word id="r1l11w1">
          <Coords points="267,754 305,756 322,744 349,745 356,757 367,756 354,789 326,793 302,792 291,789 253,789"/>
          <Glyph id="r1l11w1g1">
            <Coords points="269,758 292,760 281,786 259,785"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l11w1g2">
            <Coords points="292,760 305,760 294,785 281,785"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l11w1g3">
            <Coords points="305,760 320,760 310,785 294,785"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l11w1g4">
            <Coords points="325,748 340,748 322,789 309,788"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l11w1g5">
            <Coords points="334,761 342,761 329,787 323,787"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l11w1g6">
            <Coords points="342,761 362,760 351,785 330,786"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>meadow</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l11w2">
          <Coords points="383,742 411,740 416,752 428,753 443,750 465,750 452,789 403,789 389,793 365,792"/>
          <Glyph id="r1l11w2g1">
            <Coords points="387,745 405,745 386,789 370,788"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l11w2g2">
            <Coords points="399,758 407,757 397,786 387,786"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l11w2g3">
            <Coords points="407,759 426,757 417,785 397,785"/>
            <TextEquiv>
              <Unicode>z</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l11w2g4">
            <Coords points="426,757 441,757 430,784 417,784"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l11w2g5">
            <Coords points="442,755 460,755 450,785 430,784"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>dozen</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l11w3">
          <Coords points="467,746 493,746 504,743 527,745 541,743 551,743 561,744 568,754 603,750 589,784 555,786 533,786 513,803 493,805 481,806 475,788 453,789"/>
          <Glyph id="r1l11w3g1">
            <Coords points="470,751 490,750 476,783 458,784"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l11w3g2">
            <Coords points="489,755 500,756 489,784 476,783"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l11w3g3">
            <Coords points="503,747 511,748 498,784 489,784"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l11w3g4">
            <Coords points="508,757 527,757 509,800 493,801"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l11w3g5">
            <Coords points="531,749 546,749 532,782 517,783"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l11w3g6">
            <Coords points="547,747 557,747 545,782 532,782"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l11w3g7">
            <Coords points="553,757 562,757 553,783 544,782"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l11w3g8">
            <Coords points="562,758 580,758 569,781 553,782"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l11w3g9">
            <Coords points="581,755 598,754 587,780 569,781"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>neighbour</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>meadow dozen neighbour</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r1l12">
        <Coords points="268,818 283,808 310,808 330,816 356,817 370,817 357,844 339,862 313,864 303,856 291,857 280,856 270,847 257,847"/>
        <Baseline points="263,843 356,840"/>
        <Word id="r1l12w1">
          <Coords points="268,815 281,805 318,805 325,813 373,814 358,847 340,865 304,868 296,859 274,860 266,850 254,851"/>
          <Glyph id="r1l12w1g1">
            <Coords points="270,818 283,818 275,846 260,846"/>
            <TextEquiv>
              <Unicode>v</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l12w1g2">
            <Coords points="287,809 298,809 285,846 275,846"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l12w1g3">
            <Coords points="298,809 306,809 288,856 282,856"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l12w1g4">
            <Coords points="304,813 315,813 298,854 289,854"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l12w1g5">
            <Coords points="312,819 328,818 319,845 302,846"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l12w1g6">
            <Coords points="329,817 346,817 331,862 312,863"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l12w1g7">
            <Coords points="346,818 367,818 355,844 336,844"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>village</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>village</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r1l13">
        <Coords points="314,867 340,863 349,867 359,867 373,863 386,863 396,869 407,869 419,870 434,866 446,866 453,875 470,859 484,859 489,875 524,873 538,870 550,864 561,864 571,872 585,869 595,869 617,872 633,866 655,866 666,873 679,873 690,876 700,876 715,866 728,865 738,870 750,862 774,859 785,869 795,870 808,861 821,861 831,869 865,867 878,870 900,871 887,912 874,912 867,898 820,900 803,919 792,919 781,917 757,916 747,908 737,904 726,901 703,901 667,901 642,908 629,908 618,906 609,902 574,902 560,910 536,907 526,902 502,901 486,915 461,916 454,906 440,913 425,917 414,918 408,902 384,901 370,909 358,914 346,914 335,911 326,904 310,917 300,916"/>
        <Baseline points="310,899 414,898 731,898 889,894"/>
        <Word id="r1l13w1">
          <Coords points="314,864 328,861 352,859 387,860 369,911 345,917 333,917 320,919 298,919"/>
          <Glyph id="r1l13w1g1">
            <Coords points="317,868 331,867 315,915 303,915"/>
            <TextEquiv>
              <Unicode>f</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l13w1g2">
            <Coords points="332,865 344,863 331,903 319,904"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l13w1g3">
            <Coords points="340,873 350,873 342,902 331,903"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l13w1g4">
            <Coords points="352,868 358,868 346,912 338,912"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l13w1g5">
            <Coords points="360,864 380,864 365,907 348,907"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>field</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l13w2">
          <Coords points="394,867 405,866 432,868 418,904 380,905"/>
          <Glyph id="r1l13w2g1">
            <Coords points="396,871 405,872 395,900 385,900"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l13w2g2">
            <Coords points="405,870 427,872 415,901 395,900"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>on</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l13w3">
          <Coords points="435,863 448,863 460,856 487,856 491,872 528,868 542,862 564,861 578,861 561,913 525,913 515,905 503,904 487,919 450,918 413,921"/>
          <Glyph id="r1l13w3g1">
            <Coords points="439,867 447,867 426,916 418,917"/>
            <TextEquiv>
              <Unicode>j</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l13w3g2">
            <Coords points="443,876 456,876 449,900 433,900"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l13w3g3">
            <Coords points="462,859 479,860 462,906 447,905"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l13w3g4">
            <Coords points="472,877 491,876 476,915 458,915"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l13w3g5">
            <Coords points="491,876 502,875 494,900 482,900"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l13w3g6">
            <Coords points="502,875 523,874 513,901 494,900"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l13w3g7">
            <Coords points="524,874 538,873 527,901 514,901"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l13w3g8">
            <Coords points="539,871 545,870 534,901 527,901"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l13w3g9">
            <Coords points="546,866 568,865 555,908 532,908"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>judgement</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l13w4">
          <Coords points="585,866 616,866 631,862 664,863 675,870 698,871 686,904 662,904 638,911 614,912 605,905 571,906"/>
          <Glyph id="r1l13w4g1">
            <Coords points="587,870 607,870 599,900 577,901"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l13w4g2">
            <Coords points="606,873 620,874 611,901 599,900"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l13w4g3">
            <Coords points="620,874 628,875 618,901 611,901"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l13w4g4">
            <Coords points="631,867 649,868 636,907 616,908"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l13w4g5">
            <Coords points="650,867 661,867 650,900 638,901"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l13w4g6">
            <Coords points="660,873 674,874 663,900 650,900"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l13w4g7">
            <Coords points="674,874 693,875 683,901 663,900"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>weather</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l13w5">
          <Coords points="710,863 737,862 772,856 783,866 795,866 778,920 753,919 743,912 730,912 720,904 697,904"/>
          <Glyph id="r1l13w5g1">
            <Coords points="712,867 730,866 717,900 702,900"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l13w5g2">
            <Coords points="726,875 741,875 732,901 717,900"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l13w5g3">
            <Coords points="742,871 754,870 745,900 732,901"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l13w5g4">
            <Coords points="756,862 764,861 750,907 743,907"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l13w5g5">
            <Coords points="761,872 777,871 766,900 752,900"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l13w5g6">
            <Coords points="777,871 790,871 775,916 762,915"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>barley</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l13w6">
          <Coords points="808,858 835,858 843,864 880,865 890,868 901,868 887,914 861,915 854,901 831,903 811,921 790,923"/>
          <Glyph id="r1l13w6g1">
            <Coords points="811,862 820,862 803,918 795,918"/>
            <TextEquiv>
              <Unicode>j</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l13w6g2">
            <Coords points="817,870 827,870 818,899 809,899"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l13w6g3">
            <Coords points="827,871 842,872 834,898 818,898"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l13w6g4">
            <Coords points="843,869 857,869 849,898 834,898"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l13w6g5">
            <Coords points="857,869 872,868 862,896 849,898"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l13w6g6">
            <Coords points="871,871 883,871 873,897 862,897"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l13w6g7">
            <Coords points="883,871 897,872 883,911 867,911"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>journey</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>field on judgement weather barley journey</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r1l14">
        <Coords points="656,907 664,907 675,914 686,907 695,907 700,913 716,913 727,907 735,906 748,908 773,908 779,912 789,905 798,905 807,905 812,910 820,910 828,913 839,907 846,905 853,906 859,912 867,913 860,930 842,935 827,934 820,931 804,933 794,939 785,939 778,938 772,933 749,933 739,939 731,939 712,944 705,944 700,933 684,932 675,935 659,936 652,934 645,931"/>
        <Baseline points="649,929 755,930 859,928"/>
        <Word id="r1l14w1">
          <Coords points="655,905 663,905 668,909 682,908 670,938 663,938 657,936 648,938 642,938"/>
          <Glyph id="r1l14w1g1">
            <Coords points="657,907 662,907 651,931 647,931"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l14w1g2">
            <Coords points="660,911 675,911 666,935 649,936"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>it</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l14w2">
          <Coords points="687,905 704,906 709,911 719,905 737,904 751,904 739,941 722,941 712,946 697,946 692,934 676,933"/>
          <Glyph id="r1l14w2g1">
            <Coords points="689,908 699,908 689,931 680,931"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l14w2g2">
            <Coords points="697,914 703,914 695,932 689,931"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l14w2g3">
            <Coords points="703,914 712,914 705,932 696,932"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l14w2g4">
            <Coords points="712,914 725,913 713,943 702,943"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l14w2g5">
            <Coords points="727,907 731,907 721,931 717,931"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l14w2g6">
            <Coords points="731,908 745,907 735,938 719,938"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>bought</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l14w3">
          <Coords points="752,906 776,905 784,902 793,902 810,903 815,908 832,908 822,933 806,935 797,939 787,941 772,941 766,935 743,935"/>
          <Glyph id="r1l14w3g1">
            <Coords points="754,909 770,909 761,932 746,932"/>
            <TextEquiv>
              <Unicode>W</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l14w3g2">
            <Coords points="768,913 777,912 771,932 761,933"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l14w3g3">
            <Coords points="777,912 783,912 777,932 771,932"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l14w3g4">
            <Coords points="785,905 801,906 788,939 775,938"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l14w3g5">
            <Coords points="801,906 809,906 799,932 790,932"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l14w3g6">
            <Coords points="806,913 814,913 808,932 799,932"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l14w3g7">
            <Coords points="815,911 828,911 821,931 808,931"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>Weather</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l14w4">
          <Coords points="834,904 864,904 870,910 860,932 852,933 843,937 820,937"/>
          <Glyph id="r1l14w4g1">
            <Coords points="836,907 848,908 838,935 824,935"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l14w4g2">
            <Coords points="849,906 856,907 848,930 840,930"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l14w4g3">
            <Coords points="854,913 866,913 858,930 848,930"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>the</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>it bought Weather the</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r1l15">
        <Coords points="264,931 276,928 288,928 307,910 330,912 337,921 361,920 375,921 384,931 393,934 416,936 441,936 453,935 475,936 489,933 514,931 526,928 548,928 557,936 593,936 641,939 662,938 711,940 722,940 736,931 749,929 775,927 781,937 791,936 806,926 819,925 831,926 844,923 854,924 875,936 887,937 903,928 915,927 925,928 935,933 947,934 962,929 974,929 955,972 943,974 931,974 921,971 910,969 895,976 883,976 876,965 862,974 850,974 791,974 783,965 771,965 756,972 734,969 723,965 687,966 642,966 630,967 611,983 601,983 592,974 578,981 564,984 552,984 548,966 524,966 510,971 486,971 477,964 430,962 371,961 355,972 333,972 324,961 311,964 288,963 278,959 254,959"/>
        <Baseline points="260,955 358,956 409,958 558,962 706,962 806,960 905,961 954,963"/>
        <Word id="r1l15w1">
          <Coords points="264,927 285,924 303,907 326,907 303,967 282,966 274,962 251,962"/>
          <Glyph id="r1l15w1g1">
            <Coords points="266,931 282,930 275,958 257,958"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l15w1g2">
            <Coords points="283,929 299,929 289,958 275,958"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l15w1g3">
            <Coords points="306,911 320,911 300,963 288,962"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>and</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l15w2">
          <Coords points="332,917 355,917 383,919 391,929 412,933 402,965 377,964 360,975 337,975 328,964 316,964"/>
          <Glyph id="r1l15w2g1">
            <Coords points="334,922 347,922 335,960 321,960"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l15w2g2">
            <Coords points="344,932 358,932 348,959 335,959"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l15w2g3">
            <Coords points="361,921 372,922 354,971 344,971"/>
            <TextEquiv>
              <Unicode>f</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l15w2g4">
            <Coords points="368,933 378,934 367,960 357,959"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l15w2g5">
            <Coords points="379,931 392,933 382,961 366,960"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l15w2g6">
            <Coords points="391,935 407,937 399,961 382,960"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>before</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l15w3">
          <Coords points="417,933 450,934 437,965 406,965"/>
          <Glyph id="r1l15w3g1">
            <Coords points="419,937 445,938 435,961 411,961"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>a</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l15w4">
          <Coords points="455,932 475,933 488,930 513,928 519,936 506,971 494,974 473,974 463,967 441,965"/>
          <Glyph id="r1l15w4g1">
            <Coords points="457,936 476,937 466,963 447,962"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l15w4g2">
            <Coords points="476,939 486,939 476,963 466,963"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l15w4g3">
            <Coords points="486,939 496,938 486,963 476,963"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l15w4g4">
            <Coords points="498,933 507,933 491,970 483,970"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>wool</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l15w5">
          <Coords points="530,925 553,925 563,933 598,933 648,936 635,969 616,986 532,987 527,969 514,969"/>
          <Glyph id="r1l15w5g1">
            <Coords points="532,929 545,929 534,966 520,965"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l15w5g2">
            <Coords points="542,937 559,937 550,965 534,964"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l15w5g3">
            <Coords points="559,937 576,937 559,983 543,983"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l15w5g4">
            <Coords points="576,937 592,937 578,980 560,980"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l15w5g5">
            <Coords points="592,937 608,938 599,965 582,965"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l15w5g6">
            <Coords points="608,938 625,939 609,982 594,982"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l15w5g7">
            <Coords points="625,939 643,940 633,966 615,966"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>baggage</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l15w6">
          <Coords points="648,935 704,937 690,969 634,970"/>
          <Glyph id="r1l15w6g1">
            <Coords points="649,939 669,939 661,965 639,966"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l15w6g2">
            <Coords points="668,940 686,940 677,965 661,965"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l15w6g3">
            <Coords points="686,940 699,941 688,965 677,965"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>was</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l15w7">
          <Coords points="716,937 726,937 739,927 787,923 770,968 756,975 724,974 714,968 702,968"/>
          <Glyph id="r1l15w7g1">
            <Coords points="718,941 737,939 727,964 708,964"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l15w7g2">
            <Coords points="739,931 744,931 731,963 727,964"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l15w7g3">
            <Coords points="744,930 766,929 749,971 730,970"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l15w7g4">
            <Coords points="766,928 782,928 768,964 751,964"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>with</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l15w8">
          <Coords points="801,924 829,920 864,922 875,933 888,933 875,968 848,978 808,977 784,978"/>
          <Glyph id="r1l15w8g1">
            <Coords points="803,929 812,928 797,973 789,973"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l15w8g2">
            <Coords points="812,927 819,926 807,964 801,964"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l15w8g3">
            <Coords points="818,929 833,928 817,971 804,971"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l15w8g4">
            <Coords points="835,924 852,925 836,973 816,973"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l15w8g5">
            <Coords points="851,931 858,931 845,973 837,973"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l15w8g6">
            <Coords points="857,936 875,937 865,964 847,964"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l15w8g7">
            <Coords points="874,938 882,938 873,964 865,964"/>
            <TextEquiv>
              <Unicode>.</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>little.</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l15w9">
          <Coords points="906,925 917,924 938,927 975,926 956,972 942,977 920,977 907,979 883,979"/>
          <Glyph id="r1l15w9g1">
            <Coords points="908,930 918,931 901,975 889,975"/>
            <TextEquiv>
              <Unicode>f</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l15w9g2">
            <Coords points="919,929 929,930 917,965 906,964"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l15w9g3">
            <Coords points="925,941 938,942 929,965 917,965"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l15w9g4">
            <Coords points="940,934 948,935 933,973 926,973"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l15w9g5">
            <Coords points="950,930 969,930 952,968 935,968"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>field</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>and before a wool baggage was with little. field</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r1l16">
        <Coords points="269,984 280,986 289,993 300,997 323,1000 408,998 446,986 459,986 469,995 504,995 533,989 544,989 552,994 571,982 596,983 600,998 625,996 612,1023 595,1039 582,1039 573,1028 561,1028 552,1024 537,1031 513,1032 486,1042 474,1042 468,1024 449,1043 399,1043 396,1026 360,1025 276,1027 259,1040 247,1040"/>
        <Baseline points="260,1021 611,1019"/>
        <Word id="r1l16w1">
          <Coords points="270,981 293,983 313,996 324,997 363,996 346,1028 286,1030 269,1042 245,1043"/>
          <Glyph id="r1l16w1g1">
            <Coords points="272,986 285,987 265,1038 251,1039"/>
            <TextEquiv>
              <Unicode>f</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l16w1g2">
            <Coords points="282,994 297,994 284,1024 271,1025"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l16w1g3">
            <Coords points="295,998 304,999 292,1026 284,1026"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l16w1g4">
            <Coords points="304,999 321,1000 311,1026 292,1025"/>
            <TextEquiv>
              <Unicode>z</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l16w1g5">
            <Coords points="321,1000 334,1001 324,1025 311,1025"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l16w1g6">
            <Coords points="334,1000 357,999 343,1025 324,1025"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>frozen</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l16w2">
          <Coords points="369,996 398,996 385,1029 353,1027"/>
          <Glyph id="r1l16w2g1">
            <Coords points="371,1000 392,1000 382,1025 359,1024"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>a</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l16w3">
          <Coords points="404,995 417,991 428,990 440,983 465,983 473,992 451,1046 391,1046 389,1030"/>
          <Glyph id="r1l16w3g1">
            <Coords points="406,999 422,997 411,1025 395,1026"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l16w3g2">
            <Coords points="423,995 432,994 413,1042 402,1042"/>
            <TextEquiv>
              <Unicode>p</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l16w3g3">
            <Coords points="431,997 441,996 425,1041 414,1041"/>
            <TextEquiv>
              <Unicode>p</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l16w3g4">
            <Coords points="444,987 453,987 435,1035 427,1034"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l16w3g5">
            <Coords points="450,997 468,996 448,1042 433,1042"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>apply</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l16w4">
          <Coords points="487,991 511,993 528,986 549,986 563,979 590,980 592,995 628,993 613,1027 595,1042 571,1042 563,1031 541,1030 528,1034 504,1035 489,1045 467,1046"/>
          <Glyph id="r1l16w4g1">
            <Coords points="490,996 504,997 487,1041 473,1041"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l16w4g2">
            <Coords points="504,997 518,998 506,1024 493,1024"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l16w4g3">
            <Coords points="518,998 522,998 510,1024 506,1024"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l16w4g4">
            <Coords points="526,989 542,990 524,1031 507,1032"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l16w4g5">
            <Coords points="538,998 549,998 539,1023 528,1023"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l16w4g6">
            <Coords points="550,995 563,995 552,1022 540,1022"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l16w4g7">
            <Coords points="570,983 586,984 564,1027 550,1027"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l16w4g8">
            <Coords points="578,999 595,999 583,1024 566,1023"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l16w4g9">
            <Coords points="595,999 611,998 595,1038 578,1038"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l16w4g10">
            <Coords points="611,998 622,997 610,1022 600,1022"/>
            <TextEquiv>
              <Unicode>.</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>yesterday.</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>frozen a apply yesterday.</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r1l17">
        <Coords points="323,1041 336,1040 343,1050 357,1041 369,1042 380,1049 391,1052 402,1052 426,1056 439,1057 497,1057 510,1052 520,1052 532,1055 545,1056 568,1053 603,1054 617,1048 628,1046 639,1047 651,1055 668,1042 689,1043 701,1048 726,1048 735,1050 744,1056 760,1048 773,1047 782,1052 795,1042 807,1042 821,1044 830,1050 851,1049 865,1044 890,1044 901,1043 913,1044 926,1047 939,1048 947,1056 935,1089 910,1092 886,1090 862,1092 853,1084 842,1082 724,1082 688,1083 675,1086 663,1086 651,1084 593,1085 558,1083 539,1101 528,1102 521,1086 391,1082 309,1082"/>
        <Baseline points="315,1078 470,1080 780,1078 936,1079"/>
        <Word id="r1l17w1">
          <Coords points="322,1038 347,1037 381,1040 392,1046 403,1046 412,1051 425,1053 413,1086 307,1085"/>
          <Glyph id="r1l17w1g1">
            <Coords points="325,1042 341,1041 326,1081 312,1081"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l17w1g2">
            <Coords points="337,1051 349,1051 341,1080 326,1081"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l17w1g3">
            <Coords points="349,1052 359,1053 351,1081 341,1081"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l17w1g4">
            <Coords points="362,1043 374,1044 363,1082 351,1081"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l17w1g5">
            <Coords points="372,1049 391,1050 379,1081 363,1082"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l17w1g6">
            <Coords points="390,1053 400,1053 390,1081 379,1081"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l17w1g7">
            <Coords points="400,1055 409,1056 399,1082 390,1081"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l17w1g8">
            <Coords points="409,1055 420,1056 410,1082 399,1081"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>business</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l17w2">
          <Coords points="448,1054 492,1054 505,1050 525,1049 537,1052 561,1052 541,1104 519,1104 513,1088 434,1087"/>
          <Glyph id="r1l17w2g1">
            <Coords points="449,1058 464,1058 456,1083 439,1083"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l17w2g2">
            <Coords points="464,1058 479,1059 471,1084 456,1083"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l17w2g3">
            <Coords points="480,1058 496,1057 485,1083 471,1083"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l17w2g4">
            <Coords points="496,1058 511,1057 501,1083 485,1083"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l17w2g5">
            <Coords points="512,1053 524,1053 513,1084 501,1084"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l17w2g6">
            <Coords points="523,1056 538,1056 527,1083 514,1083"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l17w2g7">
            <Coords points="537,1057 556,1056 538,1100 522,1100"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>running</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l17w3">
          <Coords points="567,1050 613,1050 626,1043 649,1045 665,1038 686,1039 670,1089 645,1090 635,1088 578,1088 555,1086"/>
          <Glyph id="r1l17w3g1">
            <Coords points="569,1054 585,1054 577,1083 560,1082"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l17w3g2">
            <Coords points="585,1055 598,1055 589,1083 577,1083"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l17w3g3">
            <Coords points="598,1055 612,1054 603,1084 589,1084"/>
            <TextEquiv>
              <Unicode>c</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l17w3g4">
            <Coords points="612,1054 624,1054 615,1082 603,1082"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l17w3g5">
            <Coords points="625,1047 636,1048 626,1083 615,1083"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l17w3g6">
            <Coords points="634,1055 649,1056 639,1083 626,1083"/>
            <TextEquiv>
              <Unicode>v</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l17w3g7">
            <Coords points="649,1056 661,1056 650,1082 639,1083"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l17w3g8">
            <Coords points="666,1043 680,1043 665,1085 649,1086"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>received</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l17w4">
          <Coords points="690,1046 735,1045 744,1047 731,1085 677,1085"/>
          <Glyph id="r1l17w4g1">
            <Coords points="694,1050 710,1051 697,1082 683,1081"/>
            <TextEquiv>
              <Unicode>9</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l17w4g2">
            <Coords points="710,1049 725,1049 711,1081 697,1082"/>
            <TextEquiv>
              <Unicode>0</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l17w4g3">
            <Coords points="724,1051 738,1050 728,1081 711,1081"/>
            <TextEquiv>
              <Unicode>6</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>906</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l17w5">
          <Coords points="759,1045 784,1043 795,1039 820,1038 830,1047 850,1046 861,1049 850,1086 780,1084 744,1085"/>
          <Glyph id="r1l17w5g1">
            <Coords points="762,1048 778,1047 764,1081 750,1081"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l17w5g2">
            <Coords points="776,1054 790,1052 780,1080 764,1081"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l17w5g3">
            <Coords points="790,1055 799,1055 790,1081 780,1080"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l17w5g4">
            <Coords points="802,1043 814,1043 801,1081 790,1081"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l17w5g5">
            <Coords points="811,1052 827,1051 816,1081 801,1081"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l17w5g6">
            <Coords points="827,1051 838,1050 828,1081 816,1081"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l17w5g7">
            <Coords points="838,1050 846,1050 837,1081 828,1081"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l17w5g8">
            <Coords points="845,1053 856,1053 848,1081 837,1081"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>business</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l17w6">
          <Coords points="870,1041 883,1041 895,1039 930,1043 942,1045 950,1053 938,1086 923,1094 911,1095 852,1095"/>
          <Glyph id="r1l17w6g1">
            <Coords points="873,1045 882,1046 865,1091 857,1091"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l17w6g2">
            <Coords points="882,1045 889,1045 876,1081 869,1082"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l17w6g3">
            <Coords points="888,1047 898,1047 884,1088 873,1089"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l17w6g4">
            <Coords points="899,1044 920,1046 906,1091 884,1090"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l17w6g5">
            <Coords points="920,1048 928,1049 913,1090 906,1090"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l17w6g6">
            <Coords points="925,1056 945,1057 935,1082 915,1083"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>little</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>business running received 906 business little</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r1l18">
        <Coords points="267,1115 280,1115 292,1117 313,1118 324,1120 342,1107 354,1107 363,1109 373,1121 386,1121 408,1124 422,1117 437,1112 450,1113 456,1124 480,1127 494,1124 506,1120 530,1119 539,1126 573,1126 602,1113 612,1112 622,1121 635,1121 646,1123 668,1124 685,1113 707,1115 717,1119 734,1106 748,1107 755,1121 763,1126 776,1126 792,1119 805,1117 826,1117 839,1117 848,1127 870,1128 887,1118 901,1113 911,1113 916,1127 929,1128 945,1119 956,1120 964,1129 952,1169 927,1168 920,1157 908,1157 894,1162 882,1162 872,1155 848,1155 833,1161 810,1159 801,1153 766,1153 749,1168 724,1168 716,1156 706,1153 693,1157 681,1158 623,1153 611,1153 597,1161 585,1161 573,1159 564,1153 547,1167 533,1170 521,1169 514,1160 490,1160 481,1153 434,1151 399,1152 381,1167 368,1169 358,1168 348,1161 334,1163 322,1163 315,1150 257,1148"/>
        <Baseline points="262,1144 315,1146 474,1149 795,1149 847,1151 901,1151 954,1154"/>
        <Word id="r1l18w1">
          <Coords points="266,1112 295,1112 306,1115 317,1115 306,1153 254,1151"/>
          <Glyph id="r1l18w1g1">
            <Coords points="269,1116 289,1116 278,1148 259,1147"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l18w1g2">
            <Coords points="288,1120 302,1120 293,1149 278,1148"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l18w1g3">
            <Coords points="302,1119 312,1119 304,1149 293,1149"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>was</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l18w2">
          <Coords points="333,1115 349,1104 366,1104 348,1166 326,1166 320,1153"/>
          <Glyph id="r1l18w2g1">
            <Coords points="337,1119 347,1119 335,1149 326,1149"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l18w2g2">
            <Coords points="350,1108 361,1108 345,1162 331,1162"/>
            <TextEquiv>
              <Unicode>f</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>of</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l18w3">
          <Coords points="368,1118 383,1118 420,1121 410,1155 397,1155 376,1172 352,1171"/>
          <Glyph id="r1l18w3g1">
            <Coords points="371,1122 388,1123 371,1168 358,1167"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l18w3g2">
            <Coords points="388,1122 397,1123 387,1151 377,1150"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l18w3g3">
            <Coords points="397,1124 415,1125 408,1151 387,1151"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>you</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l18w4">
          <Coords points="431,1109 456,1111 462,1122 488,1124 474,1155 415,1154"/>
          <Glyph id="r1l18w4g1">
            <Coords points="434,1113 450,1114 435,1150 421,1151"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l18w4g2">
            <Coords points="445,1124 457,1125 448,1151 435,1150"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l18w4g3">
            <Coords points="457,1126 474,1127 464,1151 448,1151"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l18w4g4">
            <Coords points="474,1127 482,1128 472,1151 464,1151"/>
            <TextEquiv>
              <Unicode>.</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>her.</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l18w5">
          <Coords points="493,1117 538,1116 547,1123 566,1123 555,1159 538,1173 515,1172 509,1163 474,1163"/>
          <Glyph id="r1l18w5g1">
            <Coords points="496,1121 516,1120 502,1159 479,1159"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l18w5g2">
            <Coords points="516,1121 529,1120 517,1151 505,1152"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l18w5g3">
            <Coords points="526,1127 539,1127 529,1152 517,1152"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l18w5g4">
            <Coords points="539,1127 553,1126 537,1169 521,1168"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l18w5g5">
            <Coords points="553,1127 561,1127 553,1154 543,1154"/>
            <TextEquiv>
              <Unicode>,</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>they,</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l18w6">
          <Coords points="579,1116 592,1115 605,1110 627,1108 638,1118 650,1118 659,1120 670,1120 659,1158 636,1156 612,1156 598,1164 562,1163"/>
          <Glyph id="r1l18w6g1">
            <Coords points="582,1120 604,1118 589,1160 567,1160"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l18w6g2">
            <Coords points="605,1114 618,1113 606,1152 591,1152"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l18w6g3">
            <Coords points="615,1124 629,1123 619,1152 606,1152"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l18w6g4">
            <Coords points="629,1122 644,1122 633,1152 619,1152"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l18w6g5">
            <Coords points="643,1124 658,1124 650,1152 633,1152"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l18w6g6">
            <Coords points="658,1125 664,1125 657,1154 650,1154"/>
            <TextEquiv>
              <Unicode>,</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>there,</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l18w7">
          <Coords points="680,1110 705,1110 719,1102 746,1104 754,1116 763,1122 746,1171 720,1171 712,1163 700,1159 663,1161"/>
          <Glyph id="r1l18w7g1">
            <Coords points="683,1114 696,1115 680,1156 669,1157"/>
            <TextEquiv>
              <Unicode>k</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l18w7g2">
            <Coords points="696,1116 706,1116 694,1152 682,1152"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l18w7g3">
            <Coords points="705,1120 720,1120 710,1152 694,1152"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l18w7g4">
            <Coords points="724,1106 740,1107 722,1155 709,1155"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l18w7g5">
            <Coords points="736,1119 745,1120 729,1159 721,1158"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l18w7g6">
            <Coords points="743,1125 758,1126 743,1167 726,1167"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>kindly</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l18w8">
          <Coords points="773,1123 787,1124 804,1114 814,1114 852,1115 859,1124 871,1124 859,1158 847,1157 831,1163 795,1162 786,1156 762,1156"/>
          <Glyph id="r1l18w8g1">
            <Coords points="776,1127 798,1127 789,1152 767,1152"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l18w8g2">
            <Coords points="803,1118 812,1118 800,1152 789,1152"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l18w8g3">
            <Coords points="808,1127 815,1127 807,1152 800,1152"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l18w8g4">
            <Coords points="819,1118 841,1118 823,1159 804,1158"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l18w8g5">
            <Coords points="837,1129 850,1129 839,1153 826,1153"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l18w8g6">
            <Coords points="850,1128 866,1128 856,1154 839,1153"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>winter</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l18w9">
          <Coords points="897,1111 916,1110 920,1124 910,1159 897,1165 876,1165"/>
          <Glyph id="r1l18w9g1">
            <Coords points="900,1114 911,1114 894,1161 881,1161"/>
            <TextEquiv>
              <Unicode>N</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l18w9g2">
            <Coords points="905,1128 915,1128 908,1155 897,1154"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>No</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l18w10">
          <Coords points="932,1116 957,1116 967,1125 954,1169 939,1172 913,1170"/>
          <Glyph id="r1l18w10g1">
            <Coords points="935,1120 955,1121 938,1167 918,1166"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l18w10g2">
            <Coords points="952,1129 962,1130 953,1158 942,1158"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>to</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>was of you her. they, there, kindly winter No to</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r1l19">
        <Coords points="266,1173 279,1171 311,1172 328,1163 340,1164 349,1167 359,1172 371,1174 405,1173 430,1169 452,1169 464,1166 477,1166 494,1153 506,1153 515,1155 523,1170 539,1162 551,1161 561,1162 569,1170 557,1204 522,1205 514,1198 501,1202 476,1203 466,1199 420,1199 409,1200 396,1203 384,1202 373,1199 349,1201 335,1207 311,1208 303,1202 284,1226 271,1226 259,1224 256,1203"/>
        <Baseline points="261,1199 546,1192"/>
        <Word id="r1l19w1">
          <Coords points="265,1170 278,1168 299,1169 314,1160 349,1162 359,1165 371,1171 384,1170 370,1202 346,1204 332,1210 297,1212 282,1226 268,1229 245,1229"/>
          <Glyph id="r1l19w1g1">
            <Coords points="268,1174 284,1174 267,1225 250,1225"/>
            <TextEquiv>
              <Unicode>q</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l19w1g2">
            <Coords points="285,1172 300,1173 292,1202 276,1202"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l19w1g3">
            <Coords points="299,1174 312,1173 304,1201 292,1202"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l19w1g4">
            <Coords points="312,1174 316,1174 308,1201 304,1201"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l19w1g5">
            <Coords points="320,1164 339,1165 323,1206 305,1207"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l19w1g6">
            <Coords points="338,1167 348,1168 336,1200 325,1200"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l19w1g7">
            <Coords points="347,1173 355,1173 345,1200 336,1200"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l19w1g8">
            <Coords points="354,1175 378,1174 367,1199 345,1200"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>question</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l19w2">
          <Coords points="384,1171 405,1170 418,1167 444,1164 430,1202 407,1203 394,1205 382,1205 370,1202"/>
          <Glyph id="r1l19w2g1">
            <Coords points="386,1175 394,1174 385,1199 375,1198"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l19w2g2">
            <Coords points="394,1174 403,1174 395,1202 384,1201"/>
            <TextEquiv>
              <Unicode>x</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l19w2g3">
            <Coords points="403,1174 416,1173 409,1199 395,1199"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l19w2g4">
            <Coords points="417,1171 438,1169 428,1198 409,1199"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>oxen</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l19w3">
          <Coords points="448,1166 459,1163 471,1163 488,1149 511,1150 494,1205 469,1207 459,1202 436,1202"/>
          <Glyph id="r1l19w3g1">
            <Coords points="450,1170 467,1170 458,1198 441,1198"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l19w3g2">
            <Coords points="468,1167 487,1166 475,1197 458,1198"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l19w3g3">
            <Coords points="491,1154 506,1154 489,1201 474,1202"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>and</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l19w4">
          <Coords points="517,1166 531,1159 555,1159 563,1159 569,1170 557,1204 545,1206 514,1210 506,1201"/>
          <Glyph id="r1l19w4g1">
            <Coords points="519,1171 537,1171 528,1196 512,1197"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l19w4g2">
            <Coords points="541,1163 548,1162 531,1204 524,1205"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l19w4g3">
            <Coords points="548,1163 557,1163 541,1203 531,1204"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>all</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>question oxen and all</Unicode>
        </TextEquiv>
      </TextLine>
    </TextRegion>
    <TextRegion id="r2" custom="structure {type:marginalia;}" type="marginalia">
      <Coords points="145,170 87,180 74,212 64,270 76,356 155,365 181,365 193,327 227,187 216,180"/>
      <TextLine id="r2l1">
        <Coords points="89,183 118,182 131,180 145,173 154,174 161,183 171,187 183,187 196,180 215,183 224,188 214,212 193,213 182,212 167,225 157,226 151,214 77,213"/>
        <Baseline points="83,209 148,210 214,208"/>
        <Word id="r2l1w1">
          <Coords points="88,180 119,179 132,177 147,170 165,172 175,180 186,184 168,227 148,229 140,216 97,217 75,216"/>
          <Glyph id="r2l1w1g1">
            <Coords points="91,184 104,184 94,213 80,212"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w1g2">
            <Coords points="103,186 115,186 108,213 94,213"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w1g3">
            <Coords points="116,184 130,183 121,212 108,213"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w1g4">
            <Coords points="131,181 143,181 132,212 121,212"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w1g5">
            <Coords points="146,174 156,175 143,213 132,212"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w1g6">
            <Coords points="153,183 164,184 154,212 143,213"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w1g7">
            <Coords points="163,188 181,188 166,224 150,225"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>running</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l1w2">
          <Coords points="199,178 218,179 227,185 214,215 184,216"/>
          <Glyph id="r2l1w2g1">
            <Coords points="201,182 213,183 202,212 189,212"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w2g2">
            <Coords points="210,189 221,189 212,212 202,212"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>is</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>running is</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r2l2">
        <Coords points="86,222 96,221 103,229 114,226 126,225 149,224 171,226 158,274 147,274 139,256 128,255 96,255 78,270 67,270"/>
        <Baseline points="79,251 160,253"/>
        <Word id="r2l2w1">
          <Coords points="86,220 97,219 103,226 115,223 127,222 150,221 172,222 157,277 134,276 127,258 106,257 77,273 65,272"/>
          <Glyph id="r2l2w1g1">
            <Coords points="88,223 95,222 78,269 70,269"/>
            <TextEquiv>
              <Unicode>j</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w1g2">
            <Coords points="92,231 100,230 93,254 84,254"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w1g3">
            <Coords points="100,230 116,229 110,254 93,254"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w1g4">
            <Coords points="117,227 128,226 120,254 110,254"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w1g5">
            <Coords points="129,226 144,226 135,254 120,254"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w1g6">
            <Coords points="143,229 154,229 146,255 135,254"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w1g7">
            <Coords points="154,225 167,226 155,273 142,272"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>journey</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>journey</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r2l3">
        <Coords points="87,283 116,282 132,272 154,271 162,275 172,273 183,273 192,281 180,311 159,310 150,305 129,306 114,318 93,319 88,307 77,308"/>
        <Baseline points="82,304 181,302"/>
        <Word id="r2l3w1">
          <Coords points="87,280 117,279 133,269 156,269 163,271 185,270 195,278 181,312 170,313 148,313 138,308 128,309 112,321 79,323 74,311"/>
          <Glyph id="r2l3w1g1">
            <Coords points="89,283 103,283 95,306 79,307"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w1g2">
            <Coords points="103,283 119,283 106,318 90,319"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w1g3">
            <Coords points="119,283 137,283 128,305 112,305"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w1g4">
            <Coords points="142,272 152,272 138,305 128,305"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w1g5">
            <Coords points="149,280 160,279 150,304 138,305"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w1g6">
            <Coords points="159,282 163,281 154,304 150,304"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w1g7">
            <Coords points="165,274 184,274 171,310 152,310"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w1g8">
            <Coords points="182,282 190,282 180,306 172,305"/>
            <TextEquiv>
              <Unicode>,</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>against,</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>against,</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r2l4">
        <Coords points="89,329 110,329 145,327 158,324 171,318 181,317 190,326 179,362 155,362 146,355 102,355 79,353"/>
        <Baseline points="84,349 175,349"/>
        <Word id="r2l4w1">
          <Coords points="89,326 111,327 145,324 161,315 193,314 178,365 142,365 133,358 99,357 76,355"/>
          <Glyph id="r2l4w1g1">
            <Coords points="91,330 108,330 100,353 81,352"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w1g2">
            <Coords points="108,330 120,329 113,354 99,354"/>
            <TextEquiv>
              <Unicode>c</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w1g3">
            <Coords points="120,329 133,328 125,353 113,354"/>
            <TextEquiv>
              <Unicode>c</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w1g4">
            <Coords points="133,328 142,328 133,353 125,353"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w1g5">
            <Coords points="142,328 158,328 148,354 133,353"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w1g6">
            <Coords points="159,325 165,325 155,353 148,353"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w1g7">
            <Coords points="167,319 185,318 172,361 152,362"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>account</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>account</Unicode>
        </TextEquiv>
      </TextLine>
    </TextRegion>
    <TextRegion id="r3" custom="structure {type:marginalia;}" type="marginalia">
      <Coords points="181,511 125,515 86,525 74,551 81,569 129,570 216,554 230,514"/>
      <TextLine id="r3l1">
        <Coords points="89,527 110,524 125,518 136,517 143,524 156,523 171,515 181,514 226,517 214,551 179,552 156,550 140,565 129,567 104,566 83,566 77,551"/>
        <Baseline points="83,548 214,547"/>
        <Word id="r3l1w1">
          <Coords points="88,525 109,522 123,516 134,515 143,514 151,521 135,570 79,569 75,554"/>
          <Glyph id="r3l1w1g1">
            <Coords points="90,528 104,527 96,550 80,550"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l1w1g2">
            <Coords points="105,526 115,525 98,565 90,565"/>
            <TextEquiv>
              <Unicode>p</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l1w1g3">
            <Coords points="114,525 126,524 108,565 98,565"/>
            <TextEquiv>
              <Unicode>p</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l1w1g4">
            <Coords points="128,519 135,518 120,556 112,556"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l1w1g5">
            <Coords points="132,525 146,525 132,566 116,565"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>apply</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r3l1w2">
          <Coords points="172,512 182,511 229,515 215,554 179,555 155,554"/>
          <Glyph id="r3l1w2g1">
            <Coords points="174,516 184,516 172,550 160,550"/>
            <TextEquiv>
              <Unicode>1</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l1w2g2">
            <Coords points="184,515 199,516 186,551 172,551"/>
            <TextEquiv>
              <Unicode>1</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l1w2g3">
            <Coords points="198,518 214,519 201,550 186,551"/>
            <TextEquiv>
              <Unicode>3</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r3l1w2g4">
            <Coords points="215,517 224,518 212,550 201,550"/>
            <TextEquiv>
              <Unicode>1</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>1131</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>apply 1131</Unicode>
        </TextEquiv>
      </TextLine>
    </TextRegion>
    <TextRegion id="r4" custom="structure {type:marginalia;}" type="marginalia">
      <Coords points="103,956 85,966 74,996 65,1057 75,1138 106,1144 231,1144 245,1110 237,998 224,969 170,960"/>
      <TextLine id="r4l1">
        <Coords points="88,968 103,959 114,959 120,968 133,964 145,962 170,963 178,972 199,970 211,970 222,972 213,996 167,995 153,1002 130,1003 122,997 111,995 77,996"/>
        <Baseline points="82,992 212,992"/>
        <Word id="r4l1w1">
          <Coords points="87,965 103,956 114,957 125,957 132,966 121,998 75,999"/>
          <Glyph id="r4l1w1g1">
            <Coords points="90,969 100,969 90,995 80,995"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l1w1g2">
            <Coords points="104,960 116,960 103,995 90,995"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l1w1g3">
            <Coords points="112,969 127,970 119,995 103,995"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>she</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r4l1w2">
          <Coords points="130,961 140,962 153,960 177,960 183,969 171,998 160,998 146,1005 114,1006"/>
          <Glyph id="r4l1w2g1">
            <Coords points="132,965 153,966 139,1002 119,1002"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l1w2g2">
            <Coords points="155,963 167,963 153,995 142,995"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l1w2g3">
            <Coords points="163,973 179,973 168,995 153,995"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>the</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r4l1w3">
          <Coords points="190,968 226,967 213,998 178,998"/>
          <Glyph id="r4l1w3g1">
            <Coords points="192,972 201,972 193,995 183,995"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l1w3g2">
            <Coords points="202,971 220,971 211,995 193,995"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>on</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>she the on</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r4l2">
        <Coords points="87,1009 97,1009 108,1011 125,1002 136,1002 139,1016 149,1015 160,1016 184,1015 197,1008 207,1007 221,998 234,998 215,1049 204,1052 193,1051 183,1048 173,1043 140,1042 124,1055 112,1055 106,1045 96,1042 80,1057 68,1057"/>
        <Baseline points="79,1040 146,1038 214,1039"/>
        <Word id="r4l2w1">
          <Coords points="87,1007 97,1007 109,999 134,999 136,1013 156,1011 144,1044 130,1058 97,1057 66,1060"/>
          <Glyph id="r4l2w1g1">
            <Coords points="89,1010 96,1010 79,1056 71,1056"/>
            <TextEquiv>
              <Unicode>j</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l2w1g2">
            <Coords points="94,1017 107,1016 98,1041 85,1042"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l2w1g3">
            <Coords points="113,1002 128,1002 109,1044 97,1044"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l2w1g4">
            <Coords points="119,1019 135,1019 121,1055 104,1054"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l2w1g5">
            <Coords points="136,1017 151,1015 142,1041 127,1042"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>judge</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r4l2w2">
          <Coords points="155,1013 189,1012 202,995 235,995 215,1050 194,1054 183,1054 175,1046 144,1044"/>
          <Glyph id="r4l2w2g1">
            <Coords points="158,1017 179,1017 168,1042 149,1041"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l2w2g2">
            <Coords points="179,1016 186,1016 176,1042 168,1042"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l2w2g3">
            <Coords points="186,1017 198,1016 190,1041 176,1042"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l2w2g4">
            <Coords points="201,1009 207,1008 194,1050 188,1050"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l2w2g5">
            <Coords points="210,998 228,999 212,1046 196,1045"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>would</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>judge would</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r4l3">
        <Coords points="86,1064 110,1061 124,1055 133,1054 142,1057 155,1055 166,1057 177,1057 186,1060 177,1087 165,1087 151,1096 119,1095 110,1089 77,1089"/>
        <Baseline points="82,1085 129,1085 176,1083"/>
        <Word id="r4l3w1">
          <Coords points="85,1062 111,1059 124,1052 134,1051 143,1054 169,1051 179,1054 190,1053 178,1090 165,1091 151,1098 128,1099 105,1098 97,1091 74,1092"/>
          <Glyph id="r4l3w1g1">
            <Coords points="88,1065 108,1064 99,1088 79,1088"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l3w1g2">
            <Coords points="109,1062 122,1062 113,1088 99,1087"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l3w1g3">
            <Coords points="125,1055 128,1055 116,1088 112,1088"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l3w1g4">
            <Coords points="126,1059 137,1058 125,1095 113,1095"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l3w1g5">
            <Coords points="137,1058 157,1056 142,1095 125,1096"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l3w1g6">
            <Coords points="155,1062 166,1062 155,1087 145,1088"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l3w1g7">
            <Coords points="168,1058 185,1057 175,1086 156,1086"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>written</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>written</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r4l4">
        <Coords points="88,1107 97,1107 109,1101 130,1102 137,1108 148,1108 161,1106 171,1106 183,1096 195,1096 207,1097 213,1105 223,1103 235,1102 242,1110 229,1141 209,1142 202,1135 190,1138 180,1137 170,1134 139,1135 127,1141 116,1141 106,1141 88,1135 78,1136"/>
        <Baseline points="83,1131 178,1130 227,1130"/>
        <Word id="r4l4w1">
          <Coords points="88,1105 96,1104 107,1098 137,1099 122,1144 93,1145 85,1138 75,1139"/>
          <Glyph id="r4l4w1g1">
            <Coords points="89,1108 97,1108 90,1134 80,1135"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l4w1g2">
            <Coords points="97,1108 104,1108 97,1133 90,1134"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l4w1g3">
            <Coords points="107,1102 129,1102 115,1140 95,1141"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>out</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r4l4w2">
          <Coords points="146,1105 159,1103 170,1103 182,1092 205,1094 186,1140 166,1140 156,1137 136,1138"/>
          <Glyph id="r4l4w2g1">
            <Coords points="149,1109 167,1109 157,1134 140,1134"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l4w2g2">
            <Coords points="168,1107 180,1107 170,1133 157,1133"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l4w2g3">
            <Coords points="182,1096 198,1097 183,1136 169,1136"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>and</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r4l4w3">
          <Coords points="209,1099 217,1100 225,1103 237,1100 247,1099 227,1144 218,1144 211,1142 200,1144 190,1144"/>
          <Glyph id="r4l4w3g1">
            <Coords points="210,1106 215,1106 204,1134 198,1134"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r4l4w3g2">
            <Coords points="216,1103 238,1103 222,1141 202,1141"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>it</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>out and it</Unicode>
        </TextEquiv>
      </TextLine>
    </TextRegion>
  </Page>
</PcGts>
