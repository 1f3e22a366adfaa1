<?xml version="1.0" encoding="UTF-8"?>
<PcGts xmlns="http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15 http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15/pagecontent.xsd">
  <Metadata>
    <Creator>Rastrum</Creator>
    <Created>2026-12-21T13:58:36Z</Created>
    <LastChange>2026-12-21T13:58:36Z</LastChange>
  </Metadata>
  <Page imageFilename="03-letter.jpg" imageWidth="1000" imageHeight="1300" custom="rastrum {version:1; state:approved;}">
    <ReadingOrder>
      <OrderedGroup id="order">
        <RegionRefIndexed regionRef="r1" index="0"/>
        <RegionRefIndexed regionRef="r2" index="1"/>
      </OrderedGroup>
    </ReadingOrder>
    <TextRegion id="r1" custom="structure {type:heading;}" type="heading">
      <Coords points="638,160 433,160 416,168 422,227 561,236 642,225"/>
      <TextLine id="r1l1">
        <Coords points="419,170 433,163 456,163 472,184 487,180 501,179 513,180 523,171 553,170 569,182 581,183 593,187 606,171 621,165 635,163 639,223 626,222 600,216 586,215 573,232 561,233 546,221 532,221 517,217 478,219 452,225 425,225"/>
        <Baseline points="427,213 628,210"/>
        <Word id="r1l1w1">
          <Coords points="415,162 444,159 456,159 473,180 489,175 516,177 522,221 507,221 479,223 466,229 423,229"/>
          <Glyph id="r1l1w1g1">
            <Coords points="421,166 455,164 464,224 427,224"/>
            <TextEquiv>
              <Unicode>M</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w1g2">
            <Coords points="457,184 473,185 479,218 464,218"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w1g3">
            <Coords points="473,185 495,185 497,216 479,217"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w1g4">
            <Coords points="494,180 513,181 517,216 497,217"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>More</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l1w2">
          <Coords points="519,165 532,167 564,167 578,180 584,236 557,237 543,224 529,225"/>
          <Glyph id="r1l1w2g1">
            <Coords points="526,170 557,171 562,218 535,220"/>
            <TextEquiv>
              <Unicode>B</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w2g2">
            <Coords points="559,183 574,184 579,231 563,232"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>By</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r1l1w3">
          <Coords points="581,184 593,184 605,164 635,160 640,226 614,226 601,219 587,218"/>
          <Glyph id="r1l1w3g1">
            <Coords points="585,188 600,187 607,214 591,214"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w3g2">
            <Coords points="600,187 617,185 621,213 607,214"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r1l1w3g3">
            <Coords points="616,167 624,165 628,221 621,221"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>not</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>More By not</Unicode>
        </TextEquiv>
      </TextLine>
    </TextRegion>
    <TextRegion id="r2" custom="structure {type:paragraph;}" type="paragraph">
      <Coords points="413,263 151,271 83,328 78,393 83,944 93,1207 183,1219 215,1218 845,1167 956,1152 968,1022 960,547 939,294 886,275 880,275"/>
      <TextLine id="r2l1">
        <Coords points="153,274 169,276 178,275 184,276 191,284 201,288 209,282 216,282 233,283 248,280 255,284 264,279 272,270 278,270 287,284 328,286 335,283 350,283 359,279 366,278 374,283 383,283 391,278 397,269 403,267 413,266 423,283 429,283 436,280 446,280 460,277 468,278 478,286 493,286 500,279 509,278 517,280 541,277 555,279 563,274 573,275 580,285 586,275 595,276 604,280 611,279 635,282 643,286 650,286 659,289 674,289 681,280 691,275 699,274 704,275 714,288 723,289 731,286 737,280 745,280 754,291 777,293 786,289 793,289 799,287 808,287 818,295 825,294 832,288 841,285 849,285 855,285 864,293 872,277 880,278 886,278 896,293 912,293 936,297 937,314 890,313 883,339 875,339 866,315 858,318 843,318 835,312 827,312 819,314 779,311 772,314 764,325 756,325 749,315 741,316 732,313 717,314 710,320 701,319 692,313 685,313 677,308 669,310 661,309 653,307 645,306 637,311 629,311 622,311 613,308 605,310 598,310 582,305 574,310 567,310 558,304 550,304 542,306 534,306 527,310 519,309 512,322 506,326 488,326 479,306 472,309 455,308 443,328 435,330 418,328 409,308 401,308 392,304 384,304 379,316 370,315 353,304 345,304 337,317 329,317 322,313 313,303 306,319 298,320 281,305 187,304 179,306 156,308"/>
        <Baseline points="158,302 462,300 563,302 733,307 868,310 936,311"/>
        <Word id="r2l1w1">
          <Coords points="152,272 177,273 190,275 194,306 186,306 178,309 155,310"/>
          <Glyph id="r2l1w1g1">
            <Coords points="154,275 169,276 172,306 158,307"/>
            <TextEquiv>
              <Unicode>A</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w1g2">
            <Coords points="170,286 179,287 180,303 172,303"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w1g3">
            <Coords points="179,276 188,277 192,304 180,303"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>And</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l1w2">
          <Coords points="194,286 203,281 227,279 237,281 245,279 261,277 270,268 283,268 287,307 247,307 222,305 197,306"/>
          <Glyph id="r2l1w2g1">
            <Coords points="198,288 210,288 211,303 199,304"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w2g2">
            <Coords points="210,283 220,282 223,303 211,303"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w2g3">
            <Coords points="221,287 234,286 234,303 223,303"/>
            <TextEquiv>
              <Unicode>c</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w2g4">
            <Coords points="234,284 245,283 247,304 235,304"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w2g5">
            <Coords points="245,281 250,281 253,304 247,304"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w2g6">
            <Coords points="250,286 261,285 263,304 253,304"/>
            <TextEquiv>
              <Unicode>v</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w2g7">
            <Coords points="261,280 273,280 275,303 263,303"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w2g8">
            <Coords points="273,271 281,271 285,304 275,304"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>received</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l1w3">
          <Coords points="292,282 324,283 332,281 346,282 355,277 369,276 378,281 383,318 366,317 349,306 343,318 326,319 318,305 311,321 295,322"/>
          <Glyph id="r2l1w3g1">
            <Coords points="296,285 306,285 309,318 298,319"/>
            <TextEquiv>
              <Unicode>p</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w3g2">
            <Coords points="306,285 318,286 320,302 307,303"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w3g3">
            <Coords points="318,286 327,286 328,303 320,303"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w3g4">
            <Coords points="327,286 337,287 340,316 328,316"/>
            <TextEquiv>
              <Unicode>p</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w3g5">
            <Coords points="337,284 348,284 351,303 340,304"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w3g6">
            <Coords points="348,287 360,286 361,302 351,302"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w3g7">
            <Coords points="360,279 364,279 366,307 361,308"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w3g8">
            <Coords points="364,284 375,284 380,315 367,315"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>property</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l1w4">
          <Coords points="382,283 391,276 396,267 403,265 413,264 423,281 430,281 437,278 454,278 456,306 450,331 426,332 418,329 410,310 401,310 392,306 384,306"/>
          <Glyph id="r2l1w4g1">
            <Coords points="386,285 396,285 397,304 386,304"/>
            <TextEquiv>
              <Unicode>v</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w4g2">
            <Coords points="396,278 401,278 404,303 397,304"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w4g3">
            <Coords points="399,269 405,269 410,307 404,307"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w4g4">
            <Coords points="405,267 412,267 416,307 410,307"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w4g5">
            <Coords points="414,283 427,284 429,307 416,306"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w4g6">
            <Coords points="427,284 438,284 444,329 431,329"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w4g7">
            <Coords points="437,281 452,281 453,303 440,304"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>village</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l1w5">
          <Coords points="455,275 479,277 488,285 494,285 502,277 518,277 524,278 528,312 520,311 513,328 501,328 490,326 481,308 474,311 458,311"/>
          <Glyph id="r2l1w5g1">
            <Coords points="458,278 463,279 467,308 460,308"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w5g2">
            <Coords points="463,278 476,279 478,305 466,305"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w5g3">
            <Coords points="476,286 485,287 486,304 477,304"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w5g4">
            <Coords points="485,287 494,287 497,304 486,304"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w5g5">
            <Coords points="494,287 506,287 510,325 500,325"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w5g6">
            <Coords points="506,279 516,279 517,305 508,305"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w5g7">
            <Coords points="516,280 519,280 521,309 517,308"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>thought</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l1w6">
          <Coords points="528,276 545,275 551,276 558,272 576,273 578,313 563,312 555,306 547,308 532,308"/>
          <Glyph id="r2l1w6g1">
            <Coords points="531,279 538,278 540,306 534,305"/>
            <TextEquiv>
              <Unicode>1</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w6g2">
            <Coords points="539,281 550,279 552,303 540,304"/>
            <TextEquiv>
              <Unicode>2</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w6g3">
            <Coords points="550,280 564,279 566,304 552,303"/>
            <TextEquiv>
              <Unicode>0</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w6g4">
            <Coords points="563,275 574,276 575,310 567,309"/>
            <TextEquiv>
              <Unicode>9</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>1209</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l1w7">
          <Coords points="584,273 603,274 610,277 635,280 637,313 596,312 589,310"/>
          <Glyph id="r2l1w7g1">
            <Coords points="588,276 595,276 598,307 592,307"/>
            <TextEquiv>
              <Unicode>1</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w7g2">
            <Coords points="595,280 611,282 613,309 598,310"/>
            <TextEquiv>
              <Unicode>3</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w7g3">
            <Coords points="610,280 617,281 620,307 613,307"/>
            <TextEquiv>
              <Unicode>1</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w7g4">
            <Coords points="617,280 632,282 634,311 621,310"/>
            <TextEquiv>
              <Unicode>4</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>1314</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l1w8">
          <Coords points="638,284 652,284 662,287 675,287 682,274 700,272 707,285 715,286 719,323 694,321 687,315 679,312 663,311 655,308 639,308"/>
          <Glyph id="r2l1w8g1">
            <Coords points="640,286 652,286 655,306 641,306"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w8g2">
            <Coords points="652,290 664,290 665,307 655,306"/>
            <TextEquiv>
              <Unicode>x</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w8g3">
            <Coords points="664,289 674,290 677,310 665,309"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w8g4">
            <Coords points="675,291 685,290 688,307 677,307"/>
            <TextEquiv>
              <Unicode>c</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w8g5">
            <Coords points="685,280 692,279 693,312 688,312"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w8g6">
            <Coords points="692,276 699,275 700,311 693,310"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w8g7">
            <Coords points="699,288 708,288 712,319 701,319"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w8g8">
            <Coords points="708,289 713,290 715,313 710,312"/>
            <TextEquiv>
              <Unicode>,</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>exactly,</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l1w9">
          <Coords points="722,287 729,277 746,278 750,317 732,318 723,315"/>
          <Glyph id="r2l1w9g1">
            <Coords points="725,290 737,290 739,312 725,312"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w9g2">
            <Coords points="736,280 739,281 743,315 740,315"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>at</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l1w10">
          <Coords points="752,288 775,291 784,287 792,288 798,285 817,285 819,316 794,314 778,316 772,327 754,327"/>
          <Glyph id="r2l1w10g1">
            <Coords points="754,291 765,293 768,324 756,324"/>
            <TextEquiv>
              <Unicode>p</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w10g2">
            <Coords points="765,293 776,294 778,313 767,313"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w10g3">
            <Coords points="776,294 788,294 788,310 778,310"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w10g4">
            <Coords points="787,290 792,290 793,311 788,311"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w10g5">
            <Coords points="792,292 804,292 806,312 793,312"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w10g6">
            <Coords points="802,288 815,288 816,314 806,313"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>parish</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l1w11">
          <Coords points="823,292 829,286 839,283 862,283 867,317 858,321 841,320 833,315 825,314"/>
          <Glyph id="r2l1w11g1">
            <Coords points="825,294 838,293 841,311 827,312"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w11g2">
            <Coords points="838,288 844,287 846,312 841,312"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w11g3">
            <Coords points="844,286 850,285 851,317 846,317"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w11g4">
            <Coords points="850,286 860,286 864,314 852,313"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>with</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l1w12">
          <Coords points="867,275 883,275 899,291 907,290 928,292 937,295 938,315 893,315 887,341 873,341"/>
          <Glyph id="r2l1w12g1">
            <Coords points="870,278 881,278 883,338 875,338"/>
            <TextEquiv>
              <Unicode>f</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w12g2">
            <Coords points="882,294 892,294 894,312 882,313"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w12g3">
            <Coords points="892,294 902,295 904,313 894,312"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w12g4">
            <Coords points="902,294 913,295 914,313 904,313"/>
            <TextEquiv>
              <Unicode>z</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w12g5">
            <Coords points="913,293 923,294 926,313 914,313"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l1w12g6">
            <Coords points="923,297 934,297 936,313 926,313"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>frozen</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>And received property village thought 1209 1314 exactly, at parish with frozen</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r2l2">
        <Coords points="86,329 100,330 109,344 117,344 141,341 149,344 165,343 172,326 188,324 196,336 203,336 211,327 220,327 228,329 237,340 244,342 252,340 276,344 291,345 298,342 307,342 317,345 324,336 331,336 339,340 346,339 355,344 394,344 402,337 426,340 433,347 441,344 450,344 459,336 466,336 481,344 498,343 507,345 514,344 528,335 536,335 545,344 554,344 561,333 567,334 577,345 585,345 591,328 601,329 609,343 623,343 630,333 639,332 649,341 664,343 688,338 703,337 710,334 717,334 736,344 744,345 751,339 766,341 774,345 791,345 799,347 813,342 831,341 839,337 853,338 861,347 869,347 878,336 886,337 894,349 901,349 907,336 925,339 934,350 941,351 943,378 927,379 920,371 903,369 895,371 887,371 879,367 864,367 856,370 848,371 840,370 832,366 824,366 816,366 811,379 802,379 792,366 762,366 753,364 729,363 722,369 713,369 705,365 690,363 683,380 667,378 659,371 651,373 643,372 634,363 618,364 610,363 603,365 579,366 562,364 539,370 532,370 524,366 508,366 499,364 494,380 487,388 478,389 469,388 461,384 454,382 439,383 429,366 420,365 396,364 388,366 382,379 373,379 365,367 357,367 349,363 342,364 317,362 286,361 270,363 246,361 239,374 231,374 222,361 207,363 191,361 183,363 175,364 159,363 151,361 112,361 106,385 88,386"/>
        <Baseline points="90,360 226,359 464,362 703,360 771,361 941,366"/>
        <Word id="r2l2w1">
          <Coords points="84,326 98,328 106,332 114,342 123,339 145,338 153,342 156,363 110,363 105,387 87,389"/>
          <Glyph id="r2l2w1g1">
            <Coords points="87,329 97,330 102,385 90,386"/>
            <TextEquiv>
              <Unicode>f</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w1g2">
            <Coords points="98,345 109,344 112,361 100,362"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w1g3">
            <Coords points="109,344 118,345 121,361 112,361"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w1g4">
            <Coords points="118,345 130,346 131,361 121,361"/>
            <TextEquiv>
              <Unicode>z</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w1g5">
            <Coords points="130,342 141,341 142,360 131,361"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w1g6">
            <Coords points="142,345 151,344 152,360 142,360"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>frozen</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l2w2">
          <Coords points="160,341 169,341 176,324 184,323 192,334 206,333 215,325 231,326 239,338 242,376 226,376 217,365 202,365 194,363 186,366 163,365"/>
          <Glyph id="r2l2w2g1">
            <Coords points="164,344 178,342 180,362 165,363"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w2g2">
            <Coords points="178,326 183,325 185,363 180,363"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w2g3">
            <Coords points="183,343 193,343 196,361 185,360"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w2g4">
            <Coords points="193,337 204,336 207,361 196,361"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w2g5">
            <Coords points="205,342 218,342 219,362 207,362"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w2g6">
            <Coords points="217,327 227,328 228,361 219,360"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w2g7">
            <Coords points="228,340 237,340 239,373 229,373"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>already</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l2w3">
          <Coords points="246,337 278,341 285,343 292,340 308,340 318,343 326,343 326,364 288,363 272,365 250,364"/>
          <Glyph id="r2l2w3g1">
            <Coords points="249,340 262,342 264,362 252,361"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w3g2">
            <Coords points="262,342 273,343 274,362 264,362"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w3g3">
            <Coords points="273,345 284,345 286,361 274,361"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w3g4">
            <Coords points="284,345 296,346 298,362 286,361"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w3g5">
            <Coords points="295,343 309,343 310,362 298,362"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w3g6">
            <Coords points="309,346 323,345 323,362 310,362"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>summer</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l2w4">
          <Coords points="325,334 340,333 359,342 368,342 369,370 361,369 353,365 345,366 327,365"/>
          <Glyph id="r2l2w4g1">
            <Coords points="328,336 336,336 340,364 329,363"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w4g2">
            <Coords points="337,341 349,339 352,362 340,363"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w4g3">
            <Coords points="349,345 361,344 362,363 352,362"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w4g4">
            <Coords points="361,344 365,345 367,367 362,366"/>
            <TextEquiv>
              <Unicode>,</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>her,</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l2w5">
          <Coords points="370,342 393,342 400,335 418,336 432,339 435,368 411,367 403,369 396,368 390,381 372,381"/>
          <Glyph id="r2l2w5g1">
            <Coords points="373,345 383,345 387,378 375,379"/>
            <TextEquiv>
              <Unicode>p</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w5g2">
            <Coords points="383,344 395,345 396,366 385,365"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w5g3">
            <Coords points="395,345 406,346 406,364 396,364"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w5g4">
            <Coords points="405,338 410,338 411,364 406,364"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w5g5">
            <Coords points="410,342 422,342 423,364 411,365"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w5g6">
            <Coords points="422,340 429,341 432,365 423,365"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>parish</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l2w6">
          <Coords points="434,342 450,342 459,334 473,334 481,342 499,340 507,343 515,342 521,333 536,333 540,372 524,372 516,368 508,368 500,366 496,392 469,390 462,386 455,384 440,385"/>
          <Glyph id="r2l2w6g1">
            <Coords points="441,345 450,345 454,382 446,382"/>
            <TextEquiv>
              <Unicode>j</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w6g2">
            <Coords points="450,347 462,347 463,364 452,364"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w6g3">
            <Coords points="462,336 471,336 473,365 463,364"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w6g4">
            <Coords points="472,348 482,348 488,389 475,388"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w6g5">
            <Coords points="482,344 494,343 496,364 484,364"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w6g6">
            <Coords points="494,347 508,346 509,364 496,364"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w6g7">
            <Coords points="508,345 518,344 521,365 509,365"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w6g8">
            <Coords points="518,345 527,345 530,363 521,364"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w6g9">
            <Coords points="526,336 530,336 534,369 530,369"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>judgement</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l2w7">
          <Coords points="539,342 549,342 557,331 572,333 577,367 568,367 559,369 542,370"/>
          <Glyph id="r2l2w7g1">
            <Coords points="542,345 555,345 556,367 544,367"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w7g2">
            <Coords points="555,345 563,345 563,363 556,363"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w7g3">
            <Coords points="562,334 570,336 574,365 564,364"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>and</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l2w8">
          <Coords points="577,343 582,326 601,327 609,341 623,341 631,331 649,330 657,341 659,375 644,374 635,366 619,366 611,365 603,367 580,368"/>
          <Glyph id="r2l2w8g1">
            <Coords points="580,345 593,345 595,364 582,365"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w8g2">
            <Coords points="591,329 597,329 599,365 595,365"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w8g3">
            <Coords points="598,346 610,347 612,363 599,362"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w8g4">
            <Coords points="610,344 620,343 623,362 612,363"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w8g5">
            <Coords points="621,345 634,344 636,363 624,363"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w8g6">
            <Coords points="633,333 644,333 645,362 636,362"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w8g7">
            <Coords points="645,345 655,344 656,372 647,372"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>already</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l2w9">
          <Coords points="663,341 670,340 678,336 696,335 703,331 717,332 736,342 745,343 746,365 729,365 722,371 705,370 697,366 689,365 682,382 666,381"/>
          <Glyph id="r2l2w9g1">
            <Coords points="665,344 673,344 677,379 668,378"/>
            <TextEquiv>
              <Unicode>q</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w9g2">
            <Coords points="673,343 684,343 686,362 676,362"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w9g3">
            <Coords points="684,339 696,338 698,362 686,362"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w9g4">
            <Coords points="696,340 709,340 711,363 698,363"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w9g5">
            <Coords points="708,334 713,335 717,368 711,368"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w9g6">
            <Coords points="713,339 721,340 723,363 716,363"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w9g7">
            <Coords points="722,344 732,344 733,362 723,362"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w9g8">
            <Coords points="732,344 742,345 743,362 733,362"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>question</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l2w10">
          <Coords points="754,337 768,338 777,343 794,343 795,368 787,369 757,367"/>
          <Glyph id="r2l2w10g1">
            <Coords points="756,340 765,340 769,364 759,365"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w10g2">
            <Coords points="766,347 778,348 780,367 769,366"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w10g3">
            <Coords points="778,345 791,345 792,365 780,365"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>has</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l2w11">
          <Coords points="796,345 803,343 810,340 827,339 836,335 843,335 857,336 865,344 874,345 876,369 861,369 853,373 837,372 829,368 821,368 816,382 799,380"/>
          <Glyph id="r2l2w11g1">
            <Coords points="799,347 807,347 811,379 802,378"/>
            <TextEquiv>
              <Unicode>q</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w11g2">
            <Coords points="806,346 816,346 818,365 808,364"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w11g3">
            <Coords points="816,343 829,342 830,365 818,365"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w11g4">
            <Coords points="829,343 841,342 842,366 830,366"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w11g5">
            <Coords points="841,338 846,338 848,370 843,370"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w11g6">
            <Coords points="846,338 852,338 855,366 847,365"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w11g7">
            <Coords points="852,347 862,347 865,366 855,366"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w11g8">
            <Coords points="862,347 872,347 873,366 865,366"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>question</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l2w12">
          <Coords points="878,333 893,336 902,347 907,334 916,336 927,348 935,347 942,349 944,380 928,380 921,373 888,373 880,369"/>
          <Glyph id="r2l2w12g1">
            <Coords points="881,337 890,338 891,367 882,367"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w12g2">
            <Coords points="891,349 903,350 905,370 892,370"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w12g3">
            <Coords points="903,350 914,351 915,367 904,367"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w12g4">
            <Coords points="911,337 917,338 920,371 916,370"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w12g5">
            <Coords points="918,349 931,350 932,368 920,368"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l2w12g6">
            <Coords points="931,352 939,352 941,377 932,378"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>barley</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>frozen already summer her, parish judgement and already question has question barley</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r2l3">
        <Coords points="81,393 91,393 108,405 115,403 131,403 139,396 147,395 155,396 163,401 180,399 188,402 195,402 208,389 217,390 227,395 236,403 250,404 258,399 267,400 275,406 298,406 305,398 314,398 323,405 338,404 345,397 354,397 362,404 370,404 384,397 393,397 403,401 409,398 413,386 421,387 433,403 441,395 462,396 472,399 481,400 497,399 504,402 510,389 520,387 529,396 536,396 544,399 550,390 558,388 568,388 577,392 582,386 588,385 607,387 616,395 623,395 631,400 638,398 647,397 656,393 664,392 671,398 718,397 726,394 744,396 746,419 713,418 706,420 694,440 687,443 669,441 658,418 618,417 611,420 604,421 579,421 571,419 483,420 452,426 444,426 437,433 430,434 421,426 412,423 396,424 392,441 376,442 365,427 357,427 349,424 317,425 301,423 278,423 272,443 258,444 248,440 237,422 214,423 206,425 200,437 191,437 175,424 167,426 159,425 142,421 119,423 87,423"/>
        <Baseline points="90,420 193,419 262,421 365,421 571,415 675,414 743,415"/>
        <Word id="r2l3w1">
          <Coords points="80,391 99,392 108,403 114,401 131,400 141,402 143,423 127,425 87,425"/>
          <Glyph id="r2l3w1g1">
            <Coords points="83,394 97,394 100,421 89,422"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w1g2">
            <Coords points="98,405 107,406 110,422 100,422"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w1g3">
            <Coords points="107,406 116,406 120,423 110,422"/>
            <TextEquiv>
              <Unicode>z</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w1g4">
            <Coords points="116,403 127,403 131,422 120,422"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w1g5">
            <Coords points="128,406 138,405 140,421 131,421"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>dozen</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l3w2">
          <Coords points="143,394 156,393 165,398 182,397 185,426 178,428 146,425"/>
          <Glyph id="r2l3w2g1">
            <Coords points="145,396 154,396 159,424 148,423"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w2g2">
            <Coords points="156,404 167,404 171,425 159,424"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w2g3">
            <Coords points="167,401 179,400 182,423 171,423"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>has</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l3w3">
          <Coords points="184,400 198,400 210,387 227,388 230,425 223,426 216,428 209,428 204,440 188,439"/>
          <Glyph id="r2l3w3g1">
            <Coords points="187,403 197,403 201,437 190,436"/>
            <TextEquiv>
              <Unicode>p</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w3g2">
            <Coords points="197,403 208,403 212,425 200,424"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w3g3">
            <Coords points="207,397 212,398 217,423 212,422"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w3g4">
            <Coords points="212,390 224,391 227,423 217,423"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>paid</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l3w4">
          <Coords points="230,401 244,401 250,397 268,398 276,404 290,404 294,425 279,425 273,445 259,446 250,442 240,428 231,425"/>
          <Glyph id="r2l3w4g1">
            <Coords points="233,404 243,405 246,422 234,422"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w4g2">
            <Coords points="243,404 255,405 259,425 246,425"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w4g3">
            <Coords points="254,400 264,400 270,443 262,443"/>
            <TextEquiv>
              <Unicode>j</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w4g4">
            <Coords points="264,407 275,407 277,423 267,423"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w4g5">
            <Coords points="275,407 288,407 291,422 277,422"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>major</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l3w5">
          <Coords points="291,404 298,396 316,396 324,403 339,402 347,395 363,394 366,429 351,428 343,426 311,427 296,425"/>
          <Glyph id="r2l3w5g1">
            <Coords points="295,407 307,407 309,423 298,422"/>
            <TextEquiv>
              <Unicode>c</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w5g2">
            <Coords points="306,399 316,398 318,425 309,425"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w5g3">
            <Coords points="317,406 327,405 329,424 318,424"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w5g4">
            <Coords points="327,406 339,405 343,423 329,423"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w5g5">
            <Coords points="339,405 350,405 353,423 342,423"/>
            <TextEquiv>
              <Unicode>c</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w5g6">
            <Coords points="350,397 361,397 364,426 353,426"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>church</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l3w6">
          <Coords points="368,401 381,395 406,396 410,384 425,385 437,402 441,435 427,436 418,428 409,425 394,426 390,444 374,444"/>
          <Glyph id="r2l3w6g1">
            <Coords points="371,404 379,404 386,441 377,441"/>
            <TextEquiv>
              <Unicode>q</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w6g2">
            <Coords points="378,402 390,402 392,423 382,423"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w6g3">
            <Coords points="389,398 396,398 398,423 392,423"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w6g4">
            <Coords points="397,404 408,405 410,423 398,423"/>
            <TextEquiv>
              <Unicode>c</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w6g5">
            <Coords points="407,399 417,399 421,422 410,423"/>
            <TextEquiv>
              <Unicode>k</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w6g6">
            <Coords points="414,387 418,387 427,425 422,425"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w6g7">
            <Coords points="422,404 434,404 438,432 428,433"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>quickly</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l3w7">
          <Coords points="438,393 447,394 453,396 459,393 467,393 477,397 501,396 507,387 525,385 533,393 541,397 548,397 552,422 481,423 474,426 466,427 457,426 449,427 442,427"/>
          <Glyph id="r2l3w7g1">
            <Coords points="442,396 463,395 469,424 445,425"/>
            <TextEquiv>
              <Unicode>R</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w7g2">
            <Coords points="464,401 476,400 479,420 468,421"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w7g3">
            <Coords points="477,404 489,403 490,420 479,420"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w7g4">
            <Coords points="488,400 500,399 503,420 490,420"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w7g5">
            <Coords points="500,403 513,401 516,419 503,420"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w7g6">
            <Coords points="511,389 521,388 524,419 516,420"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w7g7">
            <Coords points="521,397 533,396 536,419 524,419"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w7g8">
            <Coords points="534,400 546,400 549,419 536,419"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>Remember</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l3w8">
          <Coords points="550,390 558,382 567,382 577,393 581,384 588,383 606,385 611,422 588,423 580,421 572,424 564,424 555,419"/>
          <Glyph id="r2l3w8g1">
            <Coords points="559,385 584,387 590,420 564,422"/>
            <TextEquiv>
              <Unicode>W</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w8g2">
            <Coords points="585,395 592,395 596,418 589,418"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w8g3">
            <Coords points="589,386 596,387 603,420 597,420"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w8g4">
            <Coords points="596,387 603,388 608,420 603,420"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>Will</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l3w9">
          <Coords points="610,394 625,394 633,396 641,396 650,392 666,390 674,396 691,396 698,446 673,443 663,437 654,420 613,419"/>
          <Glyph id="r2l3w9g1">
            <Coords points="613,396 625,396 629,416 616,416"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w9g2">
            <Coords points="626,400 636,400 639,417 629,417"/>
            <TextEquiv>
              <Unicode>v</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w9g3">
            <Coords points="635,398 649,398 651,417 639,417"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w9g4">
            <Coords points="650,401 660,400 661,416 651,417"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w9g5">
            <Coords points="659,394 664,393 667,417 661,417"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w9g6">
            <Coords points="665,399 673,399 677,416 667,416"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w9g7">
            <Coords points="673,399 686,399 694,443 681,441"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>evening</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l3w10">
          <Coords points="693,396 710,395 713,422 696,422"/>
          <Glyph id="r2l3w10g1">
            <Coords points="696,399 708,398 710,419 699,419"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>a</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l3w11">
          <Coords points="711,395 718,392 745,393 747,422 715,421"/>
          <Glyph id="r2l3w11g1">
            <Coords points="715,398 728,398 730,418 717,418"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l3w11g2">
            <Coords points="727,395 742,396 744,419 730,418"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>we</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>dozen has paid major church quickly Remember Will evening a we</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r2l4">
        <Coords points="151,470 181,468 189,460 222,461 231,468 254,470 261,461 267,462 277,470 286,470 292,468 310,468 324,466 347,467 355,450 365,449 372,464 379,463 388,458 397,458 403,458 411,464 420,467 427,467 434,461 443,461 451,456 457,457 467,465 475,458 483,457 490,459 507,457 514,461 521,460 531,463 539,464 563,463 568,448 575,446 586,447 594,451 609,452 618,466 624,459 631,455 641,455 650,465 657,466 673,466 680,458 697,459 711,457 720,460 729,458 743,458 752,466 776,467 784,457 790,457 797,458 808,469 816,460 831,461 840,466 847,466 854,469 872,468 877,458 885,458 896,463 903,458 909,458 918,467 927,467 933,463 950,464 951,489 920,490 905,488 897,490 889,489 880,487 849,487 841,488 834,491 818,491 809,486 730,485 714,487 706,491 698,491 683,489 675,484 659,483 651,493 644,493 635,486 627,484 619,483 613,503 607,505 597,506 588,487 572,486 564,483 548,483 540,489 533,497 526,497 517,486 508,486 501,489 494,489 485,487 477,488 469,484 461,484 453,486 445,486 437,484 422,486 414,488 389,485 381,486 375,500 366,500 360,502 334,499 327,487 286,487 278,490 271,490 263,488 231,488 207,489 176,488 168,488 161,502 153,502"/>
        <Baseline points="155,486 255,485 552,480 718,482 851,484 950,485"/>
        <Word id="r2l4w1">
          <Coords points="150,468 180,466 187,458 228,459 230,490 206,491 175,490 167,504 152,504"/>
          <Glyph id="r2l4w1g1">
            <Coords points="152,471 164,470 166,501 155,501"/>
            <TextEquiv>
              <Unicode>p</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w1g2">
            <Coords points="164,470 175,469 177,487 166,487"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w1g3">
            <Coords points="175,469 182,469 185,487 177,487"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w1g4">
            <Coords points="182,469 196,469 197,488 185,487"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w1g5">
            <Coords points="196,461 201,461 203,488 197,488"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w1g6">
            <Coords points="201,464 213,463 215,488 203,489"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w1g7">
            <Coords points="213,462 226,462 226,487 215,488"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>promise</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l4w2">
          <Coords points="230,466 255,468 256,490 231,490"/>
          <Glyph id="r2l4w2g1">
            <Coords points="232,469 241,470 244,487 233,487"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w2g2">
            <Coords points="241,470 252,470 253,487 244,487"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>no</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l4w3">
          <Coords points="259,459 276,460 285,468 292,466 311,466 312,489 303,489 295,491 261,491"/>
          <Glyph id="r2l4w3g1">
            <Coords points="261,462 271,462 274,488 264,489"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w3g2">
            <Coords points="272,471 285,470 286,489 274,489"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w3g3">
            <Coords points="285,470 295,471 296,487 286,486"/>
            <TextEquiv>
              <Unicode>v</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w3g4">
            <Coords points="294,469 308,469 309,487 296,486"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>have</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l4w4">
          <Coords points="314,465 329,463 344,464 350,448 369,447 375,462 380,502 371,502 364,505 348,503 339,501 331,489 315,490"/>
          <Glyph id="r2l4w4g1">
            <Coords points="316,467 327,466 329,486 317,487"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w4g2">
            <Coords points="327,468 338,467 339,486 329,486"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w4g3">
            <Coords points="338,468 347,468 351,499 339,499"/>
            <TextEquiv>
              <Unicode>p</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w4g4">
            <Coords points="347,468 359,467 362,502 352,501"/>
            <TextEquiv>
              <Unicode>p</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w4g5">
            <Coords points="358,450 364,450 365,490 360,490"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w4g6">
            <Coords points="364,465 374,465 377,499 365,499"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>supply</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l4w5">
          <Coords points="381,463 389,455 411,457 420,463 427,465 433,459 450,459 452,488 437,489 429,487 415,490 391,490 383,488"/>
          <Glyph id="r2l4w5g1">
            <Coords points="384,466 396,466 397,485 386,485"/>
            <TextEquiv>
              <Unicode>c</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w5g2">
            <Coords points="396,458 404,459 407,487 397,487"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w5g3">
            <Coords points="404,464 414,465 416,485 407,485"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w5g4">
            <Coords points="414,467 426,467 428,485 416,485"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w5g5">
            <Coords points="426,467 437,467 439,484 428,484"/>
            <TextEquiv>
              <Unicode>c</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w5g6">
            <Coords points="436,461 448,462 449,486 439,486"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>church</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l4w6">
          <Coords points="453,454 477,456 484,455 488,489 472,489 463,486 455,486"/>
          <Glyph id="r2l4w6g1">
            <Coords points="455,457 461,457 465,484 457,483"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w6g2">
            <Coords points="463,466 475,466 475,484 465,484"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w6g3">
            <Coords points="474,458 478,458 480,487 476,487"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>but</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l4w7">
          <Coords points="487,458 496,456 512,455 519,459 529,461 537,462 539,491 531,499 515,498 506,491 491,491"/>
          <Glyph id="r2l4w7g1">
            <Coords points="490,461 496,460 499,488 494,488"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w7g2">
            <Coords points="496,459 509,458 511,485 499,485"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w7g3">
            <Coords points="509,462 519,461 522,483 511,483"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w7g4">
            <Coords points="519,464 529,464 531,496 523,496"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w7g5">
            <Coords points="529,465 535,465 536,489 530,489"/>
            <TextEquiv>
              <Unicode>;</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>they;</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l4w8">
          <Coords points="540,461 566,461 570,444 579,444 590,462 591,489 576,490 567,486 542,486"/>
          <Glyph id="r2l4w8g1">
            <Coords points="543,464 556,464 557,483 544,483"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w8g2">
            <Coords points="556,464 566,464 567,483 557,483"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w8g3">
            <Coords points="566,464 575,465 578,483 567,483"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w8g4">
            <Coords points="573,447 579,447 583,486 578,486"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w8g5">
            <Coords points="580,465 587,465 588,487 583,487"/>
            <TextEquiv>
              <Unicode>,</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>wool,</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l4w9">
          <Coords points="592,448 605,449 615,455 622,457 627,453 645,453 653,463 655,495 640,495 632,487 616,487 612,507 595,508"/>
          <Glyph id="r2l4w9g1">
            <Coords points="594,451 602,452 609,504 598,505"/>
            <TextEquiv>
              <Unicode>f</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w9g2">
            <Coords points="603,465 619,466 619,485 606,485"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w9g3">
            <Coords points="619,466 629,467 631,483 619,483"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w9g4">
            <Coords points="628,460 634,461 637,483 631,483"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w9g5">
            <Coords points="633,455 640,455 642,485 637,485"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w9g6">
            <Coords points="641,466 651,466 652,493 643,493"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>family</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l4w10">
          <Coords points="656,465 665,464 675,456 690,456 693,492 675,491 668,486 659,485"/>
          <Glyph id="r2l4w10g1">
            <Coords points="659,467 669,467 671,483 662,483"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w10g2">
            <Coords points="669,467 680,467 682,484 671,484"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w10g3">
            <Coords points="679,459 683,459 686,489 682,489"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>out</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l4w11">
          <Coords points="693,457 719,455 730,458 731,488 713,489 704,493 696,493"/>
          <Glyph id="r2l4w11g1">
            <Coords points="696,460 702,459 703,490 698,490"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w11g2">
            <Coords points="702,459 712,458 715,486 703,486"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w11g3">
            <Coords points="712,461 727,461 728,484 715,484"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>the</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l4w12">
          <Coords points="733,456 745,456 753,463 755,488 734,487"/>
          <Glyph id="r2l4w12g1">
            <Coords points="735,459 740,459 743,485 737,485"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w12g2">
            <Coords points="740,466 750,466 752,485 743,485"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>in</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l4w13">
          <Coords points="761,463 785,465 785,488 762,487"/>
          <Glyph id="r2l4w13g1">
            <Coords points="763,466 772,467 774,485 765,485"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w13g2">
            <Coords points="772,467 782,468 783,485 774,485"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>no</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l4w14">
          <Coords points="788,455 839,460 846,464 853,464 863,467 864,489 840,489 832,493 815,493 806,488 789,488"/>
          <Glyph id="r2l4w14g1">
            <Coords points="790,458 797,458 801,486 792,485"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w14g2">
            <Coords points="799,469 812,469 812,485 801,486"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w14g3">
            <Coords points="812,469 819,469 821,485 812,485"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w14g4">
            <Coords points="819,461 824,461 828,491 822,491"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w14g5">
            <Coords points="824,462 837,463 839,487 827,486"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w14g6">
            <Coords points="837,466 848,466 851,486 839,486"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w14g7">
            <Coords points="849,470 860,470 862,486 851,486"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>brother</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l4w15">
          <Coords points="864,467 872,456 920,455 922,491 898,492 873,491 865,489"/>
          <Glyph id="r2l4w15g1">
            <Coords points="867,469 880,468 881,486 868,486"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w15g2">
            <Coords points="878,458 888,458 891,489 881,488"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w15g3">
            <Coords points="889,464 896,464 897,488 891,488"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w15g4">
            <Coords points="896,467 907,467 909,487 897,487"/>
            <TextEquiv>
              <Unicode>c</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w15g5">
            <Coords points="906,459 917,458 920,488 909,489"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>which</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l4w16">
          <Coords points="922,465 929,465 935,461 952,462 953,491 946,492 923,492"/>
          <Glyph id="r2l4w16g1">
            <Coords points="925,468 936,468 939,489 926,489"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l4w16g2">
            <Coords points="935,464 949,465 950,488 938,488"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>as</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>promise no have supply church but they; wool, family out the in no brother which as</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r2l5">
        <Coords points="93,520 99,514 116,513 124,525 131,524 139,520 148,513 161,516 172,521 186,518 194,519 203,528 210,524 216,514 226,513 234,515 241,521 249,518 266,517 273,526 329,527 347,526 353,521 360,520 369,527 392,524 402,525 409,524 440,523 464,525 470,519 488,516 494,517 503,523 520,522 527,525 544,523 551,524 558,520 566,518 575,518 583,522 599,523 607,526 613,525 631,528 645,526 663,530 670,529 676,513 686,512 693,527 700,525 717,524 725,527 742,529 756,529 773,531 797,531 805,531 809,516 818,515 828,517 836,526 843,528 860,526 866,521 897,524 908,530 923,529 930,526 947,525 954,529 957,547 885,547 838,550 814,548 808,561 800,570 795,572 776,573 759,550 751,549 727,550 721,571 707,572 697,568 688,559 681,562 657,559 648,547 632,546 601,548 593,546 586,551 569,551 561,546 545,544 538,546 530,546 522,543 514,543 506,545 498,545 474,543 427,545 410,544 387,545 364,549 356,549 348,544 308,545 300,548 292,548 285,546 277,546 261,547 253,549 245,548 238,556 230,556 221,547 213,545 205,545 190,549 166,547 149,546 142,548 136,561 127,561 118,549 114,568 105,567 95,545"/>
        <Baseline points="97,541 229,544 492,541 724,545 955,544"/>
        <Word id="r2l5w1">
          <Coords points="92,519 98,512 106,511 117,513 119,551 114,570 105,569 94,547"/>
          <Glyph id="r2l5w1g1">
            <Coords points="94,521 99,520 102,544 96,544"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w1g2">
            <Coords points="98,514 106,513 113,567 105,566"/>
            <TextEquiv>
              <Unicode>f</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w1g3">
            <Coords points="107,525 114,525 117,548 111,547"/>
            <TextEquiv>
              <Unicode>,</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>if,</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l5w2">
          <Coords points="122,523 129,522 148,511 163,513 168,549 150,551 144,563 125,563"/>
          <Glyph id="r2l5w2g1">
            <Coords points="125,525 134,525 139,560 128,560"/>
            <TextEquiv>
              <Unicode>p</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w2g2">
            <Coords points="134,525 149,525 149,548 137,547"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w2g3">
            <Coords points="148,521 152,522 153,546 149,546"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w2g4">
            <Coords points="151,514 160,515 165,546 153,546"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>paid</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l5w3">
          <Coords points="169,514 192,517 202,526 209,522 214,512 233,511 240,523 244,558 229,558 219,549 211,548 203,548 196,551 173,551"/>
          <Glyph id="r2l5w3g1">
            <Coords points="175,517 187,519 192,549 177,548"/>
            <TextEquiv>
              <Unicode>F</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w3g2">
            <Coords points="188,528 204,528 206,546 191,546"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w3g3">
            <Coords points="204,529 215,529 218,545 206,545"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w3g4">
            <Coords points="214,525 220,525 224,545 218,545"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w3g5">
            <Coords points="220,514 226,514 229,547 224,547"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w3g6">
            <Coords points="227,527 238,526 241,556 230,556"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>Family</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l5w4">
          <Coords points="240,517 266,515 273,523 282,524 285,548 277,548 269,551 245,550"/>
          <Glyph id="r2l5w4g1">
            <Coords points="243,519 261,519 263,549 247,548"/>
            <TextEquiv>
              <Unicode>H</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w4g2">
            <Coords points="261,522 266,522 268,546 262,546"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w4g3">
            <Coords points="266,527 279,526 282,545 268,546"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>Him</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l5w5">
          <Coords points="288,524 311,524 327,525 343,524 350,519 365,518 368,551 353,550 345,546 290,551"/>
          <Glyph id="r2l5w5g1">
            <Coords points="291,527 303,527 306,547 293,548"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w5g2">
            <Coords points="303,527 317,527 317,545 306,545"/>
            <TextEquiv>
              <Unicode>c</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w5g3">
            <Coords points="317,527 327,528 329,545 317,545"/>
            <TextEquiv>
              <Unicode>c</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w5g4">
            <Coords points="327,528 336,528 338,544 329,545"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w5g5">
            <Coords points="336,527 348,527 349,544 338,544"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w5g6">
            <Coords points="347,528 355,529 358,544 349,544"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w5g7">
            <Coords points="355,521 358,521 363,548 359,548"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>account</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l5w6">
          <Coords points="367,525 382,522 399,521 400,547 393,549 370,548"/>
          <Glyph id="r2l5w6g1">
            <Coords points="370,527 383,526 386,546 372,546"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w6g2">
            <Coords points="383,525 396,524 398,545 385,544"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>as</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l5w7">
          <Coords points="402,523 440,521 472,523 475,545 467,546 444,546 427,547 403,546"/>
          <Glyph id="r2l5w7g1">
            <Coords points="405,525 415,524 417,543 405,543"/>
            <TextEquiv>
              <Unicode>c</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w7g2">
            <Coords points="415,524 425,525 426,544 417,544"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w7g3">
            <Coords points="425,525 438,524 440,543 426,543"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w7g4">
            <Coords points="438,524 449,525 452,543 440,543"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w7g5">
            <Coords points="449,525 461,526 462,544 452,543"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w7g6">
            <Coords points="461,526 470,526 472,542 462,543"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>common</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l5w8">
          <Coords points="473,513 496,515 506,520 522,520 525,545 502,547 478,546"/>
          <Glyph id="r2l5w8g1">
            <Coords points="477,516 493,517 496,544 480,544"/>
            <TextEquiv>
              <Unicode>H</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w8g2">
            <Coords points="495,526 507,525 509,544 496,545"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w8g3">
            <Coords points="506,523 520,522 522,543 509,542"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>Has</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l5w9">
          <Coords points="525,523 545,521 546,547 529,547"/>
          <Glyph id="r2l5w9g1">
            <Coords points="528,525 542,524 544,545 532,545"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>a</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l5w10">
          <Coords points="548,521 554,521 562,516 579,516 586,520 627,524 628,549 598,550 590,548 582,553 567,553 558,548 549,547"/>
          <Glyph id="r2l5w10g1">
            <Coords points="550,524 564,524 566,546 552,545"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w10g2">
            <Coords points="564,521 571,521 572,545 566,545"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w10g3">
            <Coords points="571,518 576,518 578,550 573,550"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w10g4">
            <Coords points="577,525 586,526 588,544 577,544"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w10g5">
            <Coords points="586,522 599,524 601,546 589,545"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w10g6">
            <Coords points="599,526 611,527 614,546 601,547"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w10g7">
            <Coords points="611,525 624,527 626,546 614,546"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>witness</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l5w11">
          <Coords points="632,524 647,524 657,527 665,527 669,512 688,510 696,525 701,563 691,562 684,564 668,563 659,561 650,549 633,549"/>
          <Glyph id="r2l5w11g1">
            <Coords points="634,527 646,526 648,546 636,546"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w11g2">
            <Coords points="646,529 658,529 658,547 648,546"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w11g3">
            <Coords points="658,530 668,530 672,560 660,559"/>
            <TextEquiv>
              <Unicode>p</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w11g4">
            <Coords points="668,530 679,529 682,561 672,561"/>
            <TextEquiv>
              <Unicode>p</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w11g5">
            <Coords points="678,514 684,513 687,550 682,549"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w11g6">
            <Coords points="685,527 694,528 697,560 686,559"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>supply</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l5w12">
          <Coords points="697,522 714,521 721,524 746,527 752,526 776,529 778,561 764,563 755,551 723,552 717,574 705,574"/>
          <Glyph id="r2l5w12g1">
            <Coords points="704,525 714,524 717,571 710,571"/>
            <TextEquiv>
              <Unicode>j</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w12g2">
            <Coords points="714,528 723,529 725,548 715,548"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w12g3">
            <Coords points="723,528 733,528 735,549 725,549"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w12g4">
            <Coords points="734,530 746,530 747,548 735,549"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w12g5">
            <Coords points="746,530 752,530 754,547 747,547"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w12g6">
            <Coords points="752,529 764,530 766,549 755,549"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w12g7">
            <Coords points="764,532 773,532 775,559 767,560"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>journey</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l5w13">
          <Coords points="774,531 780,529 804,529 809,514 827,513 835,524 842,523 851,525 853,551 822,551 815,555 808,562 800,575 777,572"/>
          <Glyph id="r2l5w13g1">
            <Coords points="782,531 795,532 799,572 789,571"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w13g2">
            <Coords points="795,532 807,531 809,552 797,552"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w13g3">
            <Coords points="807,531 817,530 819,548 809,548"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w13g4">
            <Coords points="814,516 826,515 828,549 819,548"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w13g5">
            <Coords points="828,527 839,526 842,549 828,549"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w13g6">
            <Coords points="839,529 848,528 851,548 842,548"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>garden</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l5w14">
          <Coords points="853,523 860,523 866,519 882,520 904,522 907,549 855,550"/>
          <Glyph id="r2l5w14g1">
            <Coords points="855,526 867,527 870,547 857,547"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w14g2">
            <Coords points="866,522 879,522 882,546 870,547"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w14g3">
            <Coords points="880,528 891,529 892,547 882,546"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w14g4">
            <Coords points="890,523 901,525 904,547 892,547"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>were</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l5w15">
          <Coords points="909,528 917,526 923,524 948,523 955,527 958,549 910,549"/>
          <Glyph id="r2l5w15g1">
            <Coords points="912,530 921,530 923,546 912,546"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w15g2">
            <Coords points="921,529 931,530 934,547 923,547"/>
            <TextEquiv>
              <Unicode>x</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w15g3">
            <Coords points="931,527 945,526 946,546 934,547"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l5w15g4">
            <Coords points="944,530 952,530 955,546 946,546"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>oxen</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>if, paid Family Him account as common Has a witness supply journey garden were oxen</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r2l6">
        <Coords points="90,585 121,585 137,579 146,579 153,578 160,578 168,575 177,575 186,587 209,589 217,578 223,578 231,584 240,585 249,580 256,580 264,585 272,584 281,587 288,584 303,584 311,571 320,572 328,582 335,582 344,587 352,579 360,580 373,577 391,577 398,581 430,575 438,579 446,579 455,579 463,572 469,572 485,574 495,578 501,571 516,573 526,579 534,579 541,585 549,586 557,580 566,580 572,576 579,576 590,585 598,581 605,580 612,582 629,580 637,573 643,572 650,573 661,584 677,585 682,572 701,574 708,583 723,585 755,583 764,587 779,587 786,585 803,571 811,569 816,570 827,585 836,587 844,583 851,583 857,577 865,578 875,586 883,591 897,588 929,586 933,609 900,607 884,608 877,611 862,611 854,614 846,628 839,632 833,633 824,632 813,608 797,606 790,606 784,627 776,632 762,630 750,605 742,605 726,605 703,604 695,608 688,608 679,605 663,605 656,610 648,610 639,610 631,605 616,604 608,616 601,624 594,626 556,624 544,607 528,609 521,606 505,609 497,609 488,606 480,606 476,630 467,630 457,605 449,605 442,609 426,609 417,605 410,608 378,609 354,608 346,606 322,607 290,606 275,606 260,611 251,610 235,605 180,605 173,617 167,627 158,630 142,629 132,605 124,604 109,605 101,607 93,606"/>
        <Baseline points="95,601 262,604 363,603 496,601 597,601 697,601 830,604 931,606"/>
        <Word id="r2l6w1">
          <Coords points="89,583 116,583 118,607 110,609 93,608"/>
          <Glyph id="r2l6w1g1">
            <Coords points="92,586 105,586 107,607 95,606"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w1g2">
            <Coords points="105,586 114,586 116,605 107,604"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>an</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l6w2">
          <Coords points="118,583 132,577 150,578 163,572 181,574 189,585 213,587 215,608 184,608 176,610 171,632 153,632 146,632 140,628 129,607 121,607"/>
          <Glyph id="r2l6w2g1">
            <Coords points="121,585 130,585 133,604 123,604"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w2g2">
            <Coords points="129,582 142,582 143,605 133,604"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w2g3">
            <Coords points="141,580 148,580 149,605 143,604"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w2g4">
            <Coords points="149,585 160,586 166,629 151,629"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w2g5">
            <Coords points="159,579 169,579 173,607 163,607"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w2g6">
            <Coords points="168,576 179,576 180,604 172,605"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w2g7">
            <Coords points="179,587 187,587 189,604 181,605"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w2g8">
            <Coords points="187,587 196,588 200,605 189,605"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w2g9">
            <Coords points="196,588 210,589 212,605 200,605"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>neighbour</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l6w3">
          <Coords points="214,576 228,576 239,582 243,607 216,608"/>
          <Glyph id="r2l6w3g1">
            <Coords points="216,578 223,578 227,605 218,605"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w3g2">
            <Coords points="224,585 237,585 239,605 227,605"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>be</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l6w4">
          <Coords points="243,579 268,577 279,581 282,608 273,610 265,610 255,612 247,612"/>
          <Glyph id="r2l6w4g1">
            <Coords points="247,583 253,583 255,610 249,609"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w4g2">
            <Coords points="253,581 262,581 266,607 254,607"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w4g3">
            <Coords points="263,585 276,584 279,606 266,606"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>the</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l6w5">
          <Coords points="281,585 289,582 303,582 311,569 326,570 335,580 343,580 352,585 354,608 314,609 284,608"/>
          <Glyph id="r2l6w5g1">
            <Coords points="284,587 293,587 295,605 286,605"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w5g2">
            <Coords points="293,584 302,585 305,606 295,605"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w5g3">
            <Coords points="302,587 316,587 317,606 305,606"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w5g4">
            <Coords points="314,572 323,572 326,606 317,606"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w5g5">
            <Coords points="324,583 336,583 339,605 326,606"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w5g6">
            <Coords points="336,587 350,588 351,605 339,605"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>number</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l6w6">
          <Coords points="354,576 366,578 373,575 390,575 392,611 378,611 371,610 356,610"/>
          <Glyph id="r2l6w6g1">
            <Coords points="357,579 369,580 374,607 358,608"/>
            <TextEquiv>
              <Unicode>N</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w6g2">
            <Coords points="370,589 379,589 382,605 373,605"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w6g3">
            <Coords points="378,578 383,578 386,609 382,609"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>Not</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l6w7">
          <Coords points="394,578 399,578 406,575 430,573 437,577 444,576 449,611 427,611 397,610"/>
          <Glyph id="r2l6w7g1">
            <Coords points="396,581 413,580 417,608 399,607"/>
            <TextEquiv>
              <Unicode>8</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w7g2">
            <Coords points="412,577 429,576 431,605 416,605"/>
            <TextEquiv>
              <Unicode>6</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w7g3">
            <Coords points="429,581 442,579 446,608 431,609"/>
            <TextEquiv>
              <Unicode>3</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>863</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l6w8">
          <Coords points="448,583 457,571 472,570 481,633 461,632 451,607"/>
          <Glyph id="r2l6w8g1">
            <Coords points="451,586 460,586 462,604 453,604"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w8g2">
            <Coords points="460,573 467,573 473,630 464,629"/>
            <TextEquiv>
              <Unicode>f</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>of</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l6w9">
          <Coords points="471,568 479,568 490,574 498,568 504,569 513,572 524,582 526,608 519,608 511,611 502,611 492,606 485,612 477,612"/>
          <Glyph id="r2l6w9g1">
            <Coords points="479,571 504,572 509,608 484,609"/>
            <TextEquiv>
              <Unicode>W</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w9g2">
            <Coords points="506,583 521,584 524,605 509,605"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>We</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l6w10">
          <Coords points="526,577 539,577 547,584 550,605 543,609 528,611"/>
          <Glyph id="r2l6w10g1">
            <Coords points="529,579 534,580 537,607 531,608"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w10g2">
            <Coords points="534,587 544,587 547,602 537,603"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>to</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l6w11">
          <Coords points="547,578 565,578 571,575 587,573 597,579 628,578 636,571 648,570 655,612 638,612 630,607 615,606 609,629 587,627 577,624 569,627 556,626"/>
          <Glyph id="r2l6w11g1">
            <Coords points="555,580 564,581 567,624 560,624"/>
            <TextEquiv>
              <Unicode>j</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w11g2">
            <Coords points="565,586 574,586 576,604 566,604"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w11g3">
            <Coords points="572,577 584,576 588,603 576,603"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w11g4">
            <Coords points="586,586 598,585 601,626 591,625"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w11g5">
            <Coords points="598,582 608,581 611,603 600,602"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w11g6">
            <Coords points="608,585 620,585 623,603 611,603"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w11g7">
            <Coords points="620,581 633,581 635,604 623,604"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w11g8">
            <Coords points="634,585 641,584 643,603 635,603"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w11g9">
            <Coords points="640,573 643,573 648,609 643,609"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>judgement</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l6w12">
          <Coords points="655,581 679,584 685,570 695,571 698,609 691,610 683,607 658,607"/>
          <Glyph id="r2l6w12g1">
            <Coords points="658,584 671,586 672,605 660,604"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w12g2">
            <Coords points="671,586 679,586 682,604 672,604"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w12g3">
            <Coords points="679,586 688,587 691,604 682,604"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w12g4">
            <Coords points="686,573 692,573 696,607 691,607"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>wool</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l6w13">
          <Coords points="702,581 725,583 757,581 767,585 782,585 788,635 765,632 755,626 745,607 704,606"/>
          <Glyph id="r2l6w13g1">
            <Coords points="705,584 716,585 719,604 707,604"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w13g2">
            <Coords points="717,588 728,589 729,605 719,605"/>
            <TextEquiv>
              <Unicode>v</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w13g3">
            <Coords points="727,585 741,585 742,604 729,604"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w13g4">
            <Coords points="741,589 749,588 751,604 742,604"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w13g5">
            <Coords points="748,584 754,584 757,605 751,605"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w13g6">
            <Coords points="754,588 764,588 766,605 757,604"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w13g7">
            <Coords points="764,588 775,588 779,632 769,630"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w13g8">
            <Coords points="775,588 780,588 782,611 777,611"/>
            <TextEquiv>
              <Unicode>;</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>evening;</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l6w14">
          <Coords points="784,583 800,569 809,567 821,568 832,584 841,580 855,581 859,609 853,633 831,635 821,631 811,610 787,608"/>
          <Glyph id="r2l6w14g1">
            <Coords points="786,585 798,585 801,605 790,606"/>
            <TextEquiv>
              <Unicode>v</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w14g2">
            <Coords points="798,579 805,579 807,605 801,605"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w14g3">
            <Coords points="805,572 811,572 813,607 807,607"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w14g4">
            <Coords points="811,570 815,570 820,608 813,607"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w14g5">
            <Coords points="818,585 830,586 833,608 820,608"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w14g6">
            <Coords points="830,588 842,589 844,631 835,632"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w14g7">
            <Coords points="842,583 853,584 856,606 843,606"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>village</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l6w15">
          <Coords points="854,575 876,578 878,614 859,613"/>
          <Glyph id="r2l6w15g1">
            <Coords points="857,578 874,580 876,611 862,611"/>
            <TextEquiv>
              <Unicode>A</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>A</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l6w16">
          <Coords points="878,587 930,584 934,611 911,609 880,610"/>
          <Glyph id="r2l6w16g1">
            <Coords points="881,590 894,590 896,607 883,608"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w16g2">
            <Coords points="893,588 908,588 909,607 896,607"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w16g3">
            <Coords points="908,591 918,591 919,607 909,607"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l6w16g4">
            <Coords points="918,587 928,587 931,608 919,608"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>were</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>an neighbour be the number Not 863 of We to judgement wool evening; village A were</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r2l7">
        <Coords points="97,639 110,637 135,637 142,639 150,637 167,637 175,644 182,642 199,644 206,647 231,647 239,645 254,646 263,640 270,640 277,643 294,643 302,646 326,644 333,630 340,628 346,628 356,632 365,632 373,641 380,640 387,634 396,635 405,641 412,641 444,640 450,635 459,635 468,643 500,641 514,636 521,636 531,644 540,646 547,646 554,643 562,643 580,646 587,647 603,641 611,642 618,647 625,648 633,636 642,637 650,646 657,646 664,642 682,643 687,640 705,640 721,652 746,652 753,648 760,647 769,650 800,650 808,647 824,646 831,644 840,644 849,651 856,651 862,640 880,642 888,652 894,648 912,649 921,653 921,669 890,669 810,670 724,669 708,669 701,672 693,672 684,669 677,688 671,688 660,668 652,670 637,671 629,671 621,667 581,667 542,665 534,666 527,671 511,669 502,664 463,668 455,668 447,663 431,664 399,663 360,664 353,669 336,668 328,665 296,665 281,664 273,669 265,670 257,665 225,664 217,665 210,669 201,669 194,666 178,665 170,668 138,670 107,669 98,666"/>
        <Baseline points="102,661 205,663 307,662 340,661 443,660 749,667 920,667"/>
        <Word id="r2l7w1">
          <Coords points="96,637 102,635 109,635 138,635 143,672 107,671 99,668"/>
          <Glyph id="r2l7w1g1">
            <Coords points="100,640 105,639 108,665 102,665"/>
            <TextEquiv>
              <Unicode>1</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w1g2">
            <Coords points="105,638 122,637 124,669 109,669"/>
            <TextEquiv>
              <Unicode>3</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w1g3">
            <Coords points="122,638 136,638 139,669 124,668"/>
            <TextEquiv>
              <Unicode>5</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>135</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l7w2">
          <Coords points="142,634 167,634 175,642 182,640 199,641 201,668 186,668 179,670 147,671"/>
          <Glyph id="r2l7w2g1">
            <Coords points="145,637 162,637 164,667 149,668"/>
            <TextEquiv>
              <Unicode>H</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w2g2">
            <Coords points="163,644 174,645 177,667 164,668"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w2g3">
            <Coords points="174,645 183,645 186,665 176,665"/>
            <TextEquiv>
              <Unicode>v</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w2g4">
            <Coords points="183,643 197,644 199,665 186,665"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>Have</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l7w3">
          <Coords points="199,645 232,645 239,644 247,644 255,639 272,638 276,671 260,672 251,667 225,666 218,670 201,671"/>
          <Glyph id="r2l7w3g1">
            <Coords points="201,647 212,647 216,668 204,668"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w3g2">
            <Coords points="212,647 223,648 225,664 216,664"/>
            <TextEquiv>
              <Unicode>c</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w3g3">
            <Coords points="223,648 235,648 236,664 225,664"/>
            <TextEquiv>
              <Unicode>c</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w3g4">
            <Coords points="235,648 243,648 245,664 236,664"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w3g5">
            <Coords points="243,646 253,646 255,665 245,665"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w3g6">
            <Coords points="253,649 264,648 265,664 255,664"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w3g7">
            <Coords points="263,641 267,641 269,669 266,669"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>account</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l7w4">
          <Coords points="275,641 300,641 302,667 279,666"/>
          <Glyph id="r2l7w4g1">
            <Coords points="278,643 284,643 288,664 281,664"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w4g2">
            <Coords points="284,644 298,644 300,665 288,664"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>is</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l7w5">
          <Coords points="304,644 329,642 335,626 341,626 351,642 356,671 339,671 330,667 306,667"/>
          <Glyph id="r2l7w5g1">
            <Coords points="307,646 319,645 322,664 309,665"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w5g2">
            <Coords points="319,646 330,645 330,663 322,664"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w5g3">
            <Coords points="330,645 340,645 341,664 331,664"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w5g4">
            <Coords points="338,629 342,629 347,668 341,668"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w5g5">
            <Coords points="344,644 349,645 353,668 347,668"/>
            <TextEquiv>
              <Unicode>,</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>wool,</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l7w6">
          <Coords points="353,630 372,629 378,638 385,632 394,633 403,639 443,639 445,666 359,666"/>
          <Glyph id="r2l7w6g1">
            <Coords points="357,633 367,632 369,663 361,663"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w6g2">
            <Coords points="367,642 376,642 379,663 369,663"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w6g3">
            <Coords points="376,641 387,640 391,663 379,663"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w6g4">
            <Coords points="387,635 393,635 396,662 391,662"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w6g5">
            <Coords points="394,644 404,645 405,663 396,662"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w6g6">
            <Coords points="404,641 415,642 417,663 405,663"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w6g7">
            <Coords points="415,642 427,642 429,663 417,663"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w6g8">
            <Coords points="427,641 441,641 442,663 430,664"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>business</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l7w7">
          <Coords points="444,632 464,634 467,670 449,670"/>
          <Glyph id="r2l7w7g1">
            <Coords points="447,641 453,642 457,663 451,662"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w7g2">
            <Coords points="452,635 457,636 461,668 457,667"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>it</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l7w8">
          <Coords points="472,640 485,641 510,635 524,634 533,642 542,642 548,644 551,667 536,668 529,673 506,671 490,666 482,668 474,668"/>
          <Glyph id="r2l7w8g1">
            <Coords points="475,642 494,642 497,665 478,666"/>
            <TextEquiv>
              <Unicode>L</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w8g2">
            <Coords points="494,641 507,641 508,663 497,663"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w8g3">
            <Coords points="507,640 512,640 515,669 509,668"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w8g4">
            <Coords points="511,637 518,637 523,670 515,670"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w8g5">
            <Coords points="519,645 534,645 537,665 522,664"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w8g6">
            <Coords points="534,647 546,647 549,664 537,665"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>Letter</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l7w9">
          <Coords points="549,641 565,641 588,644 595,639 618,640 625,646 629,670 583,670 553,668"/>
          <Glyph id="r2l7w9g1">
            <Coords points="552,643 565,644 567,666 555,665"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w9g2">
            <Coords points="566,645 576,646 577,666 567,666"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w9g3">
            <Coords points="576,647 588,647 590,666 577,666"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w9g4">
            <Coords points="588,647 600,647 602,666 590,666"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w9g5">
            <Coords points="600,642 613,642 614,666 602,666"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w9g6">
            <Coords points="612,648 623,649 627,667 614,666"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>summer</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l7w10">
          <Coords points="627,634 651,636 660,645 664,670 657,673 632,673"/>
          <Glyph id="r2l7w10g1">
            <Coords points="630,637 646,638 648,671 634,671"/>
            <TextEquiv>
              <Unicode>A</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w10g2">
            <Coords points="647,647 658,647 661,668 648,668"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>As</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l7w11">
          <Coords points="660,639 677,641 684,645 689,638 707,640 714,639 717,671 709,671 703,674 696,674 688,671 681,690 668,690"/>
          <Glyph id="r2l7w11g1">
            <Coords points="663,642 675,643 678,687 670,687"/>
            <TextEquiv>
              <Unicode>f</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w11g2">
            <Coords points="676,647 683,647 684,669 677,668"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w11g3">
            <Coords points="683,649 694,650 697,669 684,668"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w11g4">
            <Coords points="692,640 698,640 702,672 698,672"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w11g5">
            <Coords points="698,642 712,642 714,669 702,669"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>field</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l7w12">
          <Coords points="717,650 742,650 750,646 766,644 770,672 719,671"/>
          <Glyph id="r2l7w12g1">
            <Coords points="720,652 732,652 734,669 722,668"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w12g2">
            <Coords points="732,652 743,652 743,669 734,669"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w12g3">
            <Coords points="743,652 753,652 754,669 743,669"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w12g4">
            <Coords points="753,648 763,647 766,669 754,669"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>more</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l7w13">
          <Coords points="767,648 792,648 795,672 770,672"/>
          <Glyph id="r2l7w13g1">
            <Coords points="770,651 781,650 783,669 772,669"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w13g2">
            <Coords points="781,650 790,650 793,669 783,669"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>on</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l7w14">
          <Coords points="794,647 802,644 826,644 829,672 798,672"/>
          <Glyph id="r2l7w14g1">
            <Coords points="797,650 811,650 812,670 800,670"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w14g2">
            <Coords points="811,647 824,647 826,669 812,670"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>we</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l7w15">
          <Coords points="831,642 850,643 858,649 861,672 835,672"/>
          <Glyph id="r2l7w15g1">
            <Coords points="834,645 842,645 844,669 837,669"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w15g2">
            <Coords points="842,651 852,652 853,669 844,669"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w15g3">
            <Coords points="852,652 856,652 858,669 853,669"/>
            <TextEquiv>
              <Unicode>.</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>in.</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l7w16">
          <Coords points="863,638 882,639 889,645 913,647 922,651 923,671 891,671 869,672"/>
          <Glyph id="r2l7w16g1">
            <Coords points="866,641 878,641 880,669 871,669"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w16g2">
            <Coords points="878,652 887,652 889,668 880,669"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w16g3">
            <Coords points="887,652 896,652 899,668 889,668"/>
            <TextEquiv>
              <Unicode>z</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w16g4">
            <Coords points="895,648 909,649 911,669 899,668"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l7w16g5">
            <Coords points="910,653 919,653 920,669 911,669"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>dozen</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>135 Have account is wool, business it Letter summer As field more on we in. dozen</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r2l8">
        <Coords points="87,702 95,702 104,707 111,707 118,697 125,697 135,699 144,706 159,708 167,701 182,703 189,707 206,707 213,704 220,703 230,708 239,708 245,702 252,702 262,704 270,704 293,707 301,704 324,706 333,704 340,696 355,695 365,698 378,692 387,701 396,691 404,691 410,696 428,698 436,708 443,700 450,700 460,709 468,709 474,700 532,694 538,704 545,702 554,703 564,709 569,696 575,696 594,699 602,712 609,708 617,708 626,710 640,702 648,701 658,705 665,695 679,695 690,708 697,708 704,709 712,713 721,713 729,711 734,702 742,702 753,705 761,710 774,696 792,694 798,698 806,698 816,703 824,696 830,697 837,699 847,708 888,706 894,703 920,700 927,701 934,709 951,710 953,745 947,752 940,754 930,753 921,750 913,728 881,727 865,728 857,742 851,747 835,749 825,729 801,729 793,733 786,733 771,729 754,731 738,731 724,748 718,751 700,752 691,733 683,730 596,729 589,732 564,731 556,728 533,727 526,750 520,749 509,726 493,726 488,746 479,745 469,726 438,730 430,729 422,726 414,727 406,731 398,731 390,727 385,753 376,752 366,739 360,740 352,740 343,741 335,751 322,753 311,731 302,730 280,731 272,729 248,731 224,729 216,731 208,730 200,728 177,730 161,728 154,738 145,739 136,727 129,728 123,743 113,742 105,737 98,727 90,726"/>
        <Baseline points="92,723 297,726 434,724 502,723 673,728 845,725 947,726"/>
        <Word id="r2l8w1">
          <Coords points="85,700 104,699 112,704 118,695 136,695 145,704 153,704 157,740 139,741 130,730 124,745 105,743 97,728 89,728"/>
          <Glyph id="r2l8w1g1">
            <Coords points="88,703 95,703 98,726 91,726"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l8w1g2">
            <Coords points="95,709 106,708 107,725 98,725"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l8w1g3">
            <Coords points="106,708 114,707 117,741 107,741"/>
            <TextEquiv>
              <Unicode>q</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l8w1g4">
            <Coords points="114,707 123,707 126,727 116,726"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l8w1g5">
            <Coords points="122,698 128,698 131,726 126,726"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l8w1g6">
            <Coords points="129,707 143,708 143,726 131,726"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l8w1g7">
            <Coords points="143,707 151,707 154,738 144,738"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>inquiry</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l8w2">
          <Coords points="157,706 166,707 174,700 187,701 196,704 211,705 214,733 191,731 176,732 160,730"/>
          <Glyph id="r2l8w2g1">
            <Coords points="161,709 175,710 176,728 162,727"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l8w2g2">
            <Coords points="175,703 182,703 185,729 176,729"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l8w2g3">
            <Coords points="182,707 187,707 191,728 185,728"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l8w2g4">
            <Coords points="188,711 199,712 201,728 191,727"/>
            <TextEquiv>
              <Unicode>c</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l8w2g5">
            <Coords points="199,707 209,708 211,730 201,729"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>which</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l8w3">
          <Coords points="213,702 230,700 240,706 246,700 253,699 263,702 272,701 286,704 304,705 305,732 281,733 265,731 258,733 250,733 217,731"/>
          <Glyph id="r2l8w3g1">
            <Coords points="216,704 224,703 227,728 219,728"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l8w3g2">
            <Coords points="225,709 238,709 238,729 227,729"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l8w3g3">
            <Coords points="238,708 249,708 252,731 238,730"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l8w3g4">
            <Coords points="248,703 253,702 256,730 251,730"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l8w3g5">
            <Coords points="254,710 263,709 265,728 256,729"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l8w3g6">
            <Coords points="263,705 275,705 276,729 265,729"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l8w3g7">
            <Coords points="275,706 286,707 290,730 276,730"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l8w3g8">
            <Coords points="287,708 301,708 302,729 290,730"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>business</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l8w4">
          <Coords points="305,702 319,704 329,702 337,694 351,693 362,708 364,743 349,741 341,753 327,754 317,753 306,733"/>
          <Glyph id="r2l8w4g1">
            <Coords points="307,705 316,706 319,730 309,730"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l8w4g2">
            <Coords points="316,706 322,707 325,729 319,729"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l8w4g3">
            <Coords points="323,712 335,712 336,751 328,752"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l8w4g4">
            <Coords points="334,704 344,703 347,730 336,730"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l8w4g5">
            <Coords points="343,696 347,696 352,730 347,730"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l8w4g6">
            <Coords points="349,711 359,710 362,740 353,739"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>highly</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l8w5">
          <Coords points="365,693 379,690 398,689 405,689 411,693 416,729 408,733 392,733 387,755 368,754"/>
          <Glyph id="r2l8w5g1">
            <Coords points="368,696 376,694 381,752 371,751"/>
            <TextEquiv>
              <Unicode>f</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l8w5g2">
            <Coords points="376,702 381,701 385,726 379,726"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l8w5g3">
            <Coords points="382,706 396,705 396,727 385,727"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l8w5g4">
            <Coords points="394,692 400,692 402,730 397,730"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l8w5g5">
            <Coords points="400,696 410,696 413,726 401,727"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>field</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l8w6">
          <Coords points="419,696 436,698 456,698 459,728 452,731 445,731 424,731"/>
          <Glyph id="r2l8w6g1">
            <Coords points="423,699 434,700 436,728 426,728"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l8w6g2">
            <Coords points="434,708 444,709 447,729 436,729"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l8w6g3">
            <Coords points="443,700 453,700 456,726 447,727"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>had</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l8w7">
          <Coords points="465,707 472,698 489,696 493,748 477,747 466,727"/>
          <Glyph id="r2l8w7g1">
            <Coords points="468,710 476,710 477,726 468,725"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l8w7g2">
            <Coords points="474,700 482,700 488,745 480,745"/>
            <TextEquiv>
              <Unicode>f</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>of</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l8w8">
          <Coords points="494,696 527,692 535,705 541,699 559,702 560,730 536,729 530,752 515,750 505,728 496,728"/>
          <Glyph id="r2l8w8g1">
            <Coords points="498,698 505,697 507,726 499,725"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l8w8g2">
            <Coords points="506,703 515,703 518,726 507,726"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l8w8g3">
            <Coords points="515,696 524,696 527,749 521,748"/>
            <TextEquiv>
              <Unicode>f</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l8w8g4">
            <Coords points="524,708 534,707 536,726 526,727"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l8w8g5">
            <Coords points="534,707 544,708 546,727 536,726"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l8w8g6">
            <Coords points="543,702 556,704 557,727 546,727"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>before</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l8w9">
          <Coords points="561,707 568,708 572,694 588,696 592,734 562,733"/>
          <Glyph id="r2l8w9g1">
            <Coords points="564,710 576,711 578,730 564,730"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l8w9g2">
            <Coords points="573,698 578,699 583,730 578,730"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l8w9g3">
            <Coords points="578,697 585,698 589,731 583,731"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>all</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l8w10">
          <Coords points="596,710 603,707 619,706 635,703 642,700 651,699 661,702 667,693 683,693 687,732 671,733 597,731"/>
          <Glyph id="r2l8w10g1">
            <Coords points="598,713 608,712 611,728 600,728"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l8w10g2">
            <Coords points="608,709 620,709 623,728 611,728"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l8w10g3">
            <Coords points="621,712 632,712 633,729 623,728"/>
            <TextEquiv>
              <Unicode>c</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l8w10g4">
            <Coords points="631,706 642,705 645,729 633,729"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l8w10g5">
            <Coords points="642,703 648,702 651,729 645,729"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l8w10g6">
            <Coords points="649,710 661,710 662,729 651,729"/>
            <TextEquiv>
              <Unicode>v</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l8w10g7">
            <Coords points="661,705 671,706 673,730 662,729"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l8w10g8">
            <Coords points="669,696 681,696 684,730 673,730"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>received</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l8w11">
          <Coords points="688,706 696,706 721,709 729,709 734,700 753,699 755,732 739,732 731,739 723,752 709,754 699,752 690,735"/>
          <Glyph id="r2l8w11g1">
            <Coords points="691,709 701,710 703,732 693,732"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l8w11g2">
            <Coords points="701,709 706,710 709,731 703,731"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l8w11g3">
            <Coords points="706,713 720,714 723,750 712,751"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l8w11g4">
            <Coords points="720,714 730,713 730,729 721,730"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l8w11g5">
            <Coords points="729,711 740,711 742,730 730,730"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l8w11g6">
            <Coords points="738,703 750,702 752,730 742,730"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>signed</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l8w12">
          <Coords points="754,707 762,706 767,701 773,693 791,692 791,735 778,734 771,731 756,732"/>
          <Glyph id="r2l8w12g1">
            <Coords points="757,710 769,708 772,728 758,729"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l8w12g2">
            <Coords points="769,704 775,703 778,729 772,728"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l8w12g3">
            <Coords points="774,696 781,696 784,731 779,731"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l8w12g4">
            <Coords points="781,695 788,695 789,732 784,732"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>will</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l8w13">
          <Coords points="798,696 815,697 824,694 838,696 850,705 865,706 868,730 861,749 837,751 827,748 818,731 801,731"/>
          <Glyph id="r2l8w13g1">
            <Coords points="800,699 810,699 813,728 804,728"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l8w13g2">
            <Coords points="812,709 824,710 824,728 813,728"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l8w13g3">
            <Coords points="824,705 828,705 829,729 824,729"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l8w13g4">
            <Coords points="827,697 836,698 841,727 829,728"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l8w13g5">
            <Coords points="838,711 851,711 854,747 843,748"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l8w13g6">
            <Coords points="851,708 863,708 865,727 853,727"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>bridge</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l8w14">
          <Coords points="868,706 886,704 893,701 909,698 926,697 933,706 951,707 953,755 930,755 920,750 912,730 872,730"/>
          <Glyph id="r2l8w14g1">
            <Coords points="871,708 885,707 886,727 874,727"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l8w14g2">
            <Coords points="885,709 895,708 896,727 886,727"/>
            <TextEquiv>
              <Unicode>v</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l8w14g3">
            <Coords points="894,704 906,703 909,728 896,727"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l8w14g4">
            <Coords points="907,710 917,709 918,727 909,728"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l8w14g5">
            <Coords points="917,701 923,700 924,727 918,727"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l8w14g6">
            <Coords points="923,709 932,709 935,728 924,727"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l8w14g7">
            <Coords points="932,709 945,710 949,753 937,753"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>evening</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>inquiry which business highly field had of before all received signed will bridge evening</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r2l9">
        <Coords points="85,754 94,754 102,750 109,750 116,754 125,753 135,760 143,758 158,758 165,743 173,744 181,754 188,754 198,760 214,761 219,755 227,755 238,762 245,754 252,754 259,751 268,751 278,757 284,746 290,746 299,747 310,760 325,761 341,756 349,757 356,763 363,764 371,762 380,752 387,751 394,754 404,763 412,760 428,759 435,761 443,759 452,760 459,754 465,755 474,760 483,761 493,765 499,766 505,757 514,757 524,766 555,764 562,753 568,752 578,762 609,765 616,754 626,754 635,765 640,759 658,761 667,763 681,761 688,752 698,751 705,753 713,762 730,761 738,762 744,753 751,754 761,764 769,754 783,755 792,764 801,764 809,761 816,760 822,753 831,752 841,752 849,761 855,754 863,754 871,747 880,748 888,763 894,759 903,760 913,765 920,761 927,760 934,757 951,756 954,787 947,786 931,781 914,781 909,792 903,800 894,803 878,804 864,806 854,806 844,793 838,804 832,806 813,805 803,781 788,784 772,786 764,782 759,798 751,804 735,806 724,782 716,784 708,784 701,787 693,787 687,794 678,794 669,785 654,789 646,788 638,793 630,794 621,786 616,797 607,799 598,799 590,786 582,786 573,783 550,785 534,783 383,782 377,793 372,800 363,802 346,803 336,782 327,780 296,780 288,783 273,784 224,779 153,779 137,779 129,783 91,783"/>
        <Baseline points="94,777 197,776 299,777 469,780 571,781 777,778 879,778 948,780"/>
        <Word id="r2l9w1">
          <Coords points="84,752 94,749 118,747 129,751 133,785 91,785"/>
          <Glyph id="r2l9w1g1">
            <Coords points="89,754 101,754 104,782 94,782"/>
            <TextEquiv>
              <Unicode>9</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w1g2">
            <Coords points="100,751 111,750 116,782 104,782"/>
            <TextEquiv>
              <Unicode>9</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w1g3">
            <Coords points="111,755 126,754 130,782 116,782"/>
            <TextEquiv>
              <Unicode>5</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>995</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l9w2">
          <Coords points="135,758 142,756 157,755 164,741 178,742 187,752 195,752 204,759 207,780 137,781"/>
          <Glyph id="r2l9w2g1">
            <Coords points="138,761 147,760 149,778 140,779"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w2g2">
            <Coords points="147,758 157,758 160,778 149,778"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w2g3">
            <Coords points="157,759 171,760 173,779 160,778"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w2g4">
            <Coords points="169,744 177,745 182,779 173,779"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w2g5">
            <Coords points="179,754 189,755 193,778 182,779"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w2g6">
            <Coords points="189,760 202,761 204,778 193,778"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>number</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l9w3">
          <Coords points="208,757 214,757 220,753 238,753 247,760 249,780 226,782 210,780"/>
          <Glyph id="r2l9w3g1">
            <Coords points="210,759 223,761 227,778 213,778"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w3g2">
            <Coords points="222,756 233,755 236,779 227,780"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w3g3">
            <Coords points="235,763 245,762 246,778 236,778"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>who</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l9w4">
          <Coords points="245,750 251,750 260,751 278,748 284,744 299,744 310,758 325,759 329,783 304,782 297,786 281,786 273,786 266,783 258,784 250,784"/>
          <Glyph id="r2l9w4g1">
            <Coords points="248,752 269,751 273,783 252,782"/>
            <TextEquiv>
              <Unicode>M</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w4g2">
            <Coords points="270,758 280,757 283,779 273,779"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w4g3">
            <Coords points="281,761 290,760 294,783 283,783"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w4g4">
            <Coords points="288,747 298,746 303,779 294,779"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w4g5">
            <Coords points="300,760 310,761 311,780 303,779"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w4g6">
            <Coords points="310,761 323,762 325,780 311,780"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>Meadow</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l9w5">
          <Coords points="329,757 338,754 348,755 355,756 363,762 371,760 380,750 394,749 401,784 383,784 377,793 372,804 353,805 345,803 334,784"/>
          <Glyph id="r2l9w5g1">
            <Coords points="333,760 346,761 348,781 336,781"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w5g2">
            <Coords points="346,757 352,758 354,780 348,780"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w5g3">
            <Coords points="352,763 363,765 372,802 356,802"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w5g4">
            <Coords points="363,765 372,765 375,780 367,780"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w5g5">
            <Coords points="372,762 384,762 386,781 375,781"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w5g6">
            <Coords points="384,752 392,751 397,781 386,781"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>signed</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l9w6">
          <Coords points="400,761 408,758 431,756 455,758 461,753 476,754 494,763 501,764 505,784 458,785 404,783"/>
          <Glyph id="r2l9w6g1">
            <Coords points="404,764 417,764 418,781 406,781"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w6g2">
            <Coords points="416,760 427,759 430,782 418,781"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w6g3">
            <Coords points="427,763 440,762 443,781 430,782"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w6g4">
            <Coords points="439,760 452,761 454,782 443,781"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w6g5">
            <Coords points="452,763 463,764 466,782 454,782"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w6g6">
            <Coords points="462,755 469,756 474,782 466,782"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w6g7">
            <Coords points="470,761 483,761 486,782 474,782"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w6g8">
            <Coords points="484,765 496,766 498,782 486,782"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w6g9">
            <Coords points="496,766 499,766 501,782 498,782"/>
            <TextEquiv>
              <Unicode>.</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>remember.</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l9w7">
          <Coords points="502,755 521,755 530,763 537,762 541,785 508,785"/>
          <Glyph id="r2l9w7g1">
            <Coords points="505,758 515,758 519,782 510,782"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w7g2">
            <Coords points="516,767 525,766 528,782 519,782"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w7g3">
            <Coords points="525,766 535,765 538,782 528,783"/>
            <TextEquiv>
              <Unicode>x</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>box</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l9w8">
          <Coords points="540,762 556,762 562,751 574,750 581,785 566,786 558,788 544,787"/>
          <Glyph id="r2l9w8g1">
            <Coords points="543,765 556,765 558,785 547,785"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w8g2">
            <Coords points="556,765 565,764 566,783 558,783"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w8g3">
            <Coords points="563,754 572,753 577,782 566,783"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>and</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l9w9">
          <Coords points="581,761 604,762 610,751 628,752 636,763 641,795 632,795 619,801 594,802 586,788"/>
          <Glyph id="r2l9w9g1">
            <Coords points="584,763 597,764 600,785 588,785"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w9g2">
            <Coords points="597,764 606,765 612,798 600,799"/>
            <TextEquiv>
              <Unicode>p</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w9g3">
            <Coords points="606,765 617,766 623,796 612,797"/>
            <TextEquiv>
              <Unicode>p</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w9g4">
            <Coords points="616,754 622,755 626,785 621,786"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w9g5">
            <Coords points="623,766 634,766 637,792 627,793"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>apply</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l9w10">
          <Coords points="639,757 657,759 667,758 682,761 689,796 670,795 662,788 654,790 645,790"/>
          <Glyph id="r2l9w10g1">
            <Coords points="641,760 647,760 653,788 647,788"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w10g2">
            <Coords points="647,762 661,761 663,785 652,784"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w10g3">
            <Coords points="661,764 672,763 674,783 663,783"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w10g4">
            <Coords points="672,765 680,764 686,793 675,793"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>they</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l9w11">
          <Coords points="684,750 702,749 708,751 716,759 734,759 740,750 765,753 769,784 762,791 757,806 739,808 732,806 721,784 713,786 705,790 690,789"/>
          <Glyph id="r2l9w11g1">
            <Coords points="687,753 694,752 698,787 693,786"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w11g2">
            <Coords points="695,754 706,754 710,783 698,783"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w11g3">
            <Coords points="707,763 717,762 720,781 710,782"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w11g4">
            <Coords points="717,762 726,762 728,781 720,781"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w11g5">
            <Coords points="725,761 738,762 739,781 728,781"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w11g6">
            <Coords points="738,762 749,764 755,804 741,805"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w11g7">
            <Coords points="747,754 757,755 762,782 752,782"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w11g8">
            <Coords points="758,764 763,764 766,780 761,781"/>
            <TextEquiv>
              <Unicode>.</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>through.</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l9w12">
          <Coords points="768,752 789,753 800,762 815,758 821,751 847,750 851,785 843,795 839,809 822,808 813,804 802,783 795,784 788,787 771,788"/>
          <Glyph id="r2l9w12g1">
            <Coords points="771,754 776,754 780,785 774,785"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w12g2">
            <Coords points="776,755 786,756 792,781 780,781"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w12g3">
            <Coords points="788,764 800,764 802,780 791,780"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w12g4">
            <Coords points="800,764 810,764 811,780 802,780"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w12g5">
            <Coords points="809,761 819,760 822,780 811,781"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w12g6">
            <Coords points="819,763 832,762 838,806 826,805"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w12g7">
            <Coords points="830,753 841,752 844,782 834,782"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w12g8">
            <Coords points="841,762 846,762 848,781 843,780"/>
            <TextEquiv>
              <Unicode>.</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>through.</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l9w13">
          <Coords points="847,751 861,751 870,745 885,748 893,757 926,759 934,755 951,754 954,789 939,787 931,783 914,783 909,804 884,806 877,804 871,808 852,808"/>
          <Glyph id="r2l9w13g1">
            <Coords points="852,754 859,754 869,805 860,806"/>
            <TextEquiv>
              <Unicode>j</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w13g2">
            <Coords points="860,760 873,760 875,780 864,781"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w13g3">
            <Coords points="872,748 882,750 886,780 875,780"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w13g4">
            <Coords points="884,763 895,764 902,802 889,803"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w13g5">
            <Coords points="894,760 907,760 909,781 898,781"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w13g6">
            <Coords points="908,765 920,765 922,781 909,781"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w13g7">
            <Coords points="920,761 931,761 936,781 922,781"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w13g8">
            <Coords points="932,765 941,765 944,781 936,781"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l9w13g9">
            <Coords points="941,757 945,757 948,786 944,785"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>judgement</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>995 number who Meadow signed remember. box and apply they through. through. judgement</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r2l10">
        <Coords points="90,822 122,822 130,815 139,815 148,820 164,820 172,811 180,810 187,818 195,818 199,842 191,842 183,846 174,854 168,862 161,863 143,860 133,839 93,839"/>
        <Baseline points="95,836 162,836 197,835"/>
        <Word id="r2l10w1">
          <Coords points="89,820 120,820 128,814 144,812 152,818 170,818 173,867 149,864 139,841 93,841"/>
          <Glyph id="r2l10w1g1">
            <Coords points="92,822 106,823 108,839 95,838"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l10w1g2">
            <Coords points="106,823 115,823 118,839 108,838"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l10w1g3">
            <Coords points="115,823 127,822 130,838 118,839"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l10w1g4">
            <Coords points="127,822 137,821 138,838 130,838"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l10w1g5">
            <Coords points="136,815 142,815 143,838 138,838"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l10w1g6">
            <Coords points="143,821 152,821 154,838 143,838"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l10w1g7">
            <Coords points="152,821 165,821 169,863 158,862"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>morning</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l10w2">
          <Coords points="168,809 182,807 189,816 196,815 200,844 193,844 186,847 172,848"/>
          <Glyph id="r2l10w2g1">
            <Coords points="172,811 178,811 180,845 174,845"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l10w2g2">
            <Coords points="178,820 188,819 192,837 179,838"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l10w2g3">
            <Coords points="188,819 193,818 197,841 192,841"/>
            <TextEquiv>
              <Unicode>,</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>to,</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>morning to,</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r2l11">
        <Coords points="149,868 158,867 165,880 180,879 188,874 197,874 204,869 211,870 229,882 237,874 245,874 252,881 268,882 276,880 284,880 290,871 297,870 316,876 325,876 332,879 346,878 355,872 364,873 396,883 404,883 418,877 425,876 434,876 443,883 451,884 457,875 464,875 474,884 482,872 491,871 505,884 513,879 552,881 571,884 577,875 584,875 592,886 610,888 633,887 641,882 650,881 657,885 671,885 679,880 688,880 711,883 719,881 728,882 737,883 744,887 751,887 758,879 767,879 776,887 784,883 790,877 797,877 806,877 816,882 831,884 838,882 846,874 863,876 870,880 877,881 886,886 895,887 903,876 910,877 917,881 925,888 942,876 956,875 960,909 943,908 936,905 904,904 881,907 872,905 841,904 817,905 809,906 802,909 794,909 785,905 769,905 763,916 756,922 738,924 731,924 722,905 682,905 678,928 669,932 652,931 643,905 531,905 500,904 477,906 452,903 437,908 429,908 421,907 413,903 373,903 365,906 357,906 350,902 326,901 318,902 311,905 294,906 285,901 270,900 247,901 222,900 215,905 207,905 200,921 193,926 187,926 179,926 168,902 160,902 151,900"/>
        <Baseline points="154,897 255,897 355,899 522,902 622,903 890,901 957,903"/>
        <Word id="r2l11w1">
          <Coords points="147,866 164,864 172,877 179,877 197,867 211,868 220,875 229,876 238,881 239,902 223,902 216,907 207,908 199,928 186,929 178,926 167,904 159,904 150,902"/>
          <Glyph id="r2l11w1g1">
            <Coords points="151,869 161,867 162,899 153,899"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l11w1g2">
            <Coords points="161,881 172,881 175,902 163,901"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l11w1g3">
            <Coords points="172,880 181,880 184,900 175,900"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l11w1g4">
            <Coords points="181,881 195,881 198,925 188,926"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l11w1g5">
            <Coords points="195,875 204,875 205,900 196,901"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l11w1g6">
            <Coords points="204,870 208,870 211,904 206,905"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l11w1g7">
            <Coords points="209,876 222,878 225,899 210,899"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l11w1g8">
            <Coords points="223,882 235,883 236,900 225,899"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>daughter</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l11w2">
          <Coords points="240,872 254,873 263,880 272,878 289,878 291,902 241,903"/>
          <Glyph id="r2l11w2g1">
            <Coords points="242,875 251,875 254,900 244,900"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l11w2g2">
            <Coords points="251,882 263,882 266,900 254,900"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l11w2g3">
            <Coords points="263,883 274,884 275,900 266,899"/>
            <TextEquiv>
              <Unicode>v</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l11w2g4">
            <Coords points="273,881 287,880 289,900 275,900"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>have</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l11w3">
          <Coords points="290,869 306,867 333,877 349,876 352,904 319,904 311,908 294,908"/>
          <Glyph id="r2l11w3g1">
            <Coords points="292,872 297,871 303,905 296,905"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l11w3g2">
            <Coords points="298,875 310,874 312,901 301,901"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l11w3g3">
            <Coords points="310,877 324,877 325,901 312,900"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l11w3g4">
            <Coords points="323,883 334,882 337,901 325,901"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l11w3g5">
            <Coords points="334,879 346,879 349,901 337,901"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>there</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l11w4">
          <Coords points="350,870 376,873 385,877 388,904 370,906 362,908 353,908"/>
          <Glyph id="r2l11w4g1">
            <Coords points="353,876 360,876 361,905 355,905"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l11w4g2">
            <Coords points="360,873 370,875 372,902 361,902"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l11w4g3">
            <Coords points="371,878 383,879 385,902 372,901"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>the</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l11w5">
          <Coords points="388,881 405,881 412,875 418,874 435,874 444,881 451,881 459,884 461,905 445,905 438,910 430,910 414,909 406,904 391,905"/>
          <Glyph id="r2l11w5g1">
            <Coords points="391,883 405,884 406,902 393,902"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l11w5g2">
            <Coords points="405,885 415,886 417,902 406,901"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l11w5g3">
            <Coords points="415,882 419,882 422,903 417,902"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l11w5g4">
            <Coords points="419,878 424,879 428,907 422,907"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l11w5g5">
            <Coords points="424,877 432,877 435,907 428,907"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l11w5g6">
            <Coords points="432,884 447,883 448,902 435,903"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l11w5g7">
            <Coords points="447,886 457,886 458,902 448,902"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>written</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l11w6">
          <Coords points="459,873 474,872 483,870 497,868 500,906 493,908 478,908 471,908 463,905"/>
          <Glyph id="r2l11w6g1">
            <Coords points="461,875 471,875 474,904 465,903"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l11w6g2">
            <Coords points="473,885 486,884 487,905 475,905"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l11w6g3">
            <Coords points="486,872 495,871 498,903 487,904"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>had</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l11w7">
          <Coords points="502,882 510,877 550,878 559,879 569,882 576,873 590,873 594,906 529,907 506,906"/>
          <Glyph id="r2l11w7g1">
            <Coords points="505,885 517,885 519,904 508,904"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l11w7g2">
            <Coords points="516,880 528,881 529,904 519,904"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l11w7g3">
            <Coords points="529,885 540,885 541,904 529,904"/>
            <TextEquiv>
              <Unicode>c</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l11w7g4">
            <Coords points="539,881 550,882 553,904 541,904"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l11w7g5">
            <Coords points="550,881 556,881 558,904 553,904"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l11w7g6">
            <Coords points="557,885 569,887 570,904 558,904"/>
            <TextEquiv>
              <Unicode>v</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l11w7g7">
            <Coords points="569,885 579,885 581,905 570,904"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l11w7g8">
            <Coords points="578,876 587,876 592,904 581,905"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>received</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l11w8">
          <Coords points="595,886 627,885 634,881 652,879 660,883 673,883 681,935 654,933 646,925 638,907 598,906"/>
          <Glyph id="r2l11w8g1">
            <Coords points="598,888 613,889 613,904 601,904"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l11w8g2">
            <Coords points="613,889 622,888 623,905 613,904"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l11w8g3">
            <Coords points="622,888 634,887 635,905 623,905"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l11w8g4">
            <Coords points="634,887 643,887 644,904 635,905"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l11w8g5">
            <Coords points="642,883 649,882 650,904 644,904"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l11w8g6">
            <Coords points="649,886 658,886 660,905 650,904"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l11w8g7">
            <Coords points="658,886 669,886 675,932 661,931"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>morning</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l11w9">
          <Coords points="676,878 693,878 708,880 716,879 734,880 742,885 756,886 763,925 736,926 728,907 679,908"/>
          <Glyph id="r2l11w9g1">
            <Coords points="679,881 694,881 695,904 682,905"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l11w9g2">
            <Coords points="694,886 704,886 705,905 695,905"/>
            <TextEquiv>
              <Unicode>v</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l11w9g3">
            <Coords points="704,882 715,884 717,905 705,904"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l11w9g4">
            <Coords points="716,887 725,888 726,904 717,905"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l11w9g5">
            <Coords points="725,882 731,882 733,904 727,905"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l11w9g6">
            <Coords points="732,888 742,888 743,904 733,904"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l11w9g7">
            <Coords points="742,888 752,888 758,923 744,923"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>evening</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l11w10">
          <Coords points="758,878 784,877 790,875 808,874 818,880 826,879 833,882 836,907 819,907 811,909 804,911 786,911 777,907 762,907"/>
          <Glyph id="r2l11w10g1">
            <Coords points="761,880 770,880 772,904 764,904"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l11w10g2">
            <Coords points="771,888 782,888 783,904 772,904"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l11w10g3">
            <Coords points="782,888 790,887 791,903 783,904"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l11w10g4">
            <Coords points="788,879 794,878 798,908 792,908"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l11w10g5">
            <Coords points="794,878 806,877 809,906 797,905"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l11w10g6">
            <Coords points="807,883 820,883 821,905 809,904"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l11w10g7">
            <Coords points="820,886 830,885 833,904 820,904"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>brother</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l11w11">
          <Coords points="838,879 845,872 869,874 876,878 880,906 841,907"/>
          <Glyph id="r2l11w11g1">
            <Coords points="840,882 854,882 856,904 844,904"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l11w11g2">
            <Coords points="854,876 863,876 865,905 856,904"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l11w11g3">
            <Coords points="864,880 875,881 877,904 865,904"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>she</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l11w12">
          <Coords points="881,884 897,885 904,875 917,876 922,907 914,907 906,909 884,909"/>
          <Glyph id="r2l11w12g1">
            <Coords points="884,887 897,887 899,906 886,906"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l11w12g2">
            <Coords points="897,887 906,888 908,904 898,904"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l11w12g3">
            <Coords points="906,877 915,878 919,904 908,904"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>and</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l11w13">
          <Coords points="920,885 927,884 936,880 944,873 956,873 960,911 945,909 938,906 924,907"/>
          <Glyph id="r2l11w13g1">
            <Coords points="923,887 938,886 939,904 926,904"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l11w13g2">
            <Coords points="937,883 944,883 945,904 939,904"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l11w13g3">
            <Coords points="944,876 949,876 951,907 945,907"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l11w13g4">
            <Coords points="949,876 954,876 957,908 951,907"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>will</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>daughter have there the written had received morning evening brother she and will</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r2l12">
        <Coords points="86,944 93,942 102,941 110,943 115,926 123,926 133,937 141,931 154,931 165,935 174,940 180,941 188,945 196,945 212,946 217,930 227,931 243,943 268,942 275,947 291,947 299,942 305,933 321,931 331,935 337,935 346,945 354,933 363,932 369,932 377,943 386,941 394,932 400,933 408,937 417,936 426,936 433,941 439,933 448,934 457,945 464,933 470,934 479,938 490,944 495,930 510,930 521,943 528,943 534,934 542,933 552,939 560,941 566,936 574,935 584,937 591,930 606,929 623,939 679,939 686,945 693,946 710,942 717,937 723,937 733,943 742,943 750,947 757,947 763,937 773,937 781,944 787,944 796,947 805,947 820,947 826,933 836,932 845,941 851,941 859,947 883,947 890,943 899,943 907,939 914,940 922,948 939,951 941,969 933,969 918,974 902,974 893,968 877,969 854,967 822,967 815,983 808,988 794,986 783,966 767,966 760,968 744,967 735,965 711,965 706,979 699,984 681,984 674,983 664,963 625,963 617,969 609,970 602,963 593,964 586,971 579,970 570,965 563,973 547,973 538,965 515,963 482,965 475,968 467,967 451,964 444,968 436,968 428,966 395,965 357,967 332,965 325,968 317,968 309,967 300,965 285,964 278,964 270,966 237,966 230,969 222,969 206,966 191,966 183,964 167,966 160,970 152,971 143,971 135,966 120,966 112,962 88,963"/>
        <Baseline points="90,960 260,962 362,962 565,960 667,960 735,961 939,967"/>
        <Word id="r2l12w1">
          <Coords points="84,940 102,939 111,941 116,924 126,924 130,969 122,969 113,965 87,965"/>
          <Glyph id="r2l12w1g1">
            <Coords points="87,943 101,942 103,962 89,962"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l12w1g2">
            <Coords points="101,944 110,944 112,962 103,962"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l12w1g3">
            <Coords points="110,944 119,944 122,962 112,962"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l12w1g4">
            <Coords points="118,927 123,927 127,966 122,966"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>wool</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l12w2">
          <Coords points="135,929 157,929 167,933 175,933 182,939 185,966 169,966 162,973 137,973"/>
          <Glyph id="r2l12w2g1">
            <Coords points="138,932 156,932 161,970 139,970"/>
            <TextEquiv>
              <Unicode>S</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l12w2g2">
            <Coords points="157,936 169,936 170,964 160,964"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l12w2g3">
            <Coords points="169,941 180,941 182,963 170,963"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>She</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l12w3">
          <Coords points="185,943 210,944 215,928 234,929 241,937 245,968 237,971 221,971 212,969 189,968"/>
          <Glyph id="r2l12w3g1">
            <Coords points="188,946 204,946 205,966 192,965"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l12w3g2">
            <Coords points="204,946 212,946 214,965 205,965"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l12w3g3">
            <Coords points="212,946 223,947 225,966 214,966"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l12w3g4">
            <Coords points="221,931 227,931 230,968 225,968"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l12w3g5">
            <Coords points="228,938 239,939 241,965 230,965"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>would</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l12w4">
          <Coords points="247,941 273,940 281,946 285,966 276,966 267,968 251,968"/>
          <Glyph id="r2l12w4g1">
            <Coords points="250,944 261,944 263,966 253,966"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l12w4g2">
            <Coords points="261,943 267,943 268,964 263,964"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l12w4g3">
            <Coords points="266,948 279,948 282,964 268,964"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>him</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l12w5">
          <Coords points="285,946 294,946 301,940 306,931 322,929 325,970 311,970 302,967 288,966"/>
          <Glyph id="r2l12w5g1">
            <Coords points="288,948 303,948 304,964 291,964"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l12w5g2">
            <Coords points="302,942 307,942 310,964 304,964"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l12w5g3">
            <Coords points="306,933 311,933 316,967 310,967"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l12w5g4">
            <Coords points="311,933 318,932 322,967 316,967"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>mill</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l12w6">
          <Coords points="328,934 342,933 352,943 361,930 374,929 383,939 392,930 405,931 411,967 386,967 355,969 330,969"/>
          <Glyph id="r2l12w6g1">
            <Coords points="331,936 339,935 343,966 333,966"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l12w6g2">
            <Coords points="340,946 351,946 354,966 343,966"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l12w6g3">
            <Coords points="351,946 361,946 363,965 353,964"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l12w6g4">
            <Coords points="361,933 370,933 373,965 363,965"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l12w6g5">
            <Coords points="371,946 382,945 384,964 373,964"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l12w6g6">
            <Coords points="382,942 396,942 396,964 384,964"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l12w6g7">
            <Coords points="395,933 404,933 407,964 396,964"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>hundred</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l12w7">
          <Coords points="409,937 417,931 426,931 434,941 440,931 449,932 458,931 480,934 484,967 477,969 445,970 437,968 429,971 421,971 412,965"/>
          <Glyph id="r2l12w7g1">
            <Coords points="418,934 442,934 446,967 421,968"/>
            <TextEquiv>
              <Unicode>W</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l12w7g2">
            <Coords points="443,946 454,946 455,963 446,963"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l12w7g3">
            <Coords points="454,945 464,946 466,965 455,965"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l12w7g4">
            <Coords points="463,934 467,934 471,967 466,967"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l12w7g5">
            <Coords points="467,936 477,937 481,964 470,964"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>Would</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l12w8">
          <Coords points="486,943 493,928 508,928 520,941 527,941 533,932 552,930 560,939 564,975 547,975 538,966 521,965 488,966"/>
          <Glyph id="r2l12w8g1">
            <Coords points="490,945 501,945 503,963 490,964"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l12w8g2">
            <Coords points="498,931 502,930 508,964 503,964"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l12w8g3">
            <Coords points="505,947 517,947 519,962 508,962"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l12w8g4">
            <Coords points="517,944 527,944 529,963 519,962"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l12w8g5">
            <Coords points="527,947 538,946 541,964 529,964"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l12w8g6">
            <Coords points="537,934 548,933 550,962 541,963"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l12w8g7">
            <Coords points="548,943 558,942 560,973 551,973"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>already</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l12w9">
          <Coords points="563,934 571,934 580,929 601,927 611,933 619,933 620,972 591,973 577,972 568,967"/>
          <Glyph id="r2l12w9g1">
            <Coords points="567,936 574,936 577,965 571,965"/>
            <TextEquiv>
              <Unicode>1</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l12w9g2">
            <Coords points="574,938 588,938 590,970 578,969"/>
            <TextEquiv>
              <Unicode>7</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l12w9g3">
            <Coords points="587,931 600,930 604,963 589,963"/>
            <TextEquiv>
              <Unicode>6</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l12w9g4">
            <Coords points="600,937 616,936 618,969 604,969"/>
            <TextEquiv>
              <Unicode>4</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>1764</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l12w10">
          <Coords points="623,935 680,937 687,943 702,944 708,986 682,986 675,983 666,965 625,965"/>
          <Glyph id="r2l12w10g1">
            <Coords points="625,938 637,939 639,963 628,962"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l12w10g2">
            <Coords points="638,943 649,943 649,963 639,963"/>
            <TextEquiv>
              <Unicode>v</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l12w10g3">
            <Coords points="648,939 659,939 662,963 649,963"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l12w10g4">
            <Coords points="660,945 668,945 671,962 662,963"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l12w10g5">
            <Coords points="668,939 674,939 676,962 671,962"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l12w10g6">
            <Coords points="675,945 685,946 687,963 676,962"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l12w10g7">
            <Coords points="685,946 697,947 703,984 688,984"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>evening</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l12w11">
          <Coords points="702,940 711,935 725,936 733,936 744,942 745,966 705,967"/>
          <Glyph id="r2l12w11g1">
            <Coords points="705,943 718,943 720,964 708,964"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l12w11g2">
            <Coords points="718,938 725,938 729,964 720,964"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l12w11g3">
            <Coords points="726,943 741,944 742,963 729,963"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>she</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l12w12">
          <Coords points="746,944 763,945 766,970 747,969"/>
          <Glyph id="r2l12w12g1">
            <Coords points="748,947 760,947 764,968 750,967"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>a</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l12w13">
          <Coords points="762,935 782,934 788,942 792,968 767,967"/>
          <Glyph id="r2l12w13g1">
            <Coords points="766,938 776,937 777,965 769,965"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l12w13g2">
            <Coords points="776,945 786,944 789,965 777,965"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>be</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l12w14">
          <Coords points="786,947 793,945 818,945 822,931 841,930 848,939 855,939 863,945 866,970 835,969 820,974 812,991 800,989 791,986"/>
          <Glyph id="r2l12w14g1">
            <Coords points="796,948 809,948 810,988 801,986"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l12w14g2">
            <Coords points="809,948 820,948 822,969 809,968"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l12w14g3">
            <Coords points="820,948 831,947 832,966 822,966"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l12w14g4">
            <Coords points="829,933 840,933 842,966 833,966"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l12w14g5">
            <Coords points="841,942 851,942 854,966 842,966"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l12w14g6">
            <Coords points="851,947 860,948 863,967 854,966"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>garden</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l12w15">
          <Coords points="868,944 883,945 900,937 915,939 923,947 933,947 940,949 942,971 927,971 919,976 903,976 894,970 870,971"/>
          <Glyph id="r2l12w15g1">
            <Coords points="872,947 884,947 886,968 873,968"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l12w15g2">
            <Coords points="884,949 896,949 897,967 886,967"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l12w15g3">
            <Coords points="895,944 901,944 902,967 897,967"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l12w15g4">
            <Coords points="901,943 907,944 909,973 903,973"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l12w15g5">
            <Coords points="907,940 913,941 916,973 909,973"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l12w15g6">
            <Coords points="914,948 928,949 930,969 916,968"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l12w15g7">
            <Coords points="928,952 938,952 940,968 930,968"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>written</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>wool She would him mill hundred Would already 1764 evening she a be garden written</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r2l13">
        <Coords points="92,992 101,993 109,1003 115,999 123,999 133,1003 140,997 147,997 156,1003 164,1002 172,994 180,994 187,1001 220,999 225,990 233,991 241,988 251,988 259,999 266,996 291,1002 304,995 322,995 329,989 336,988 344,992 353,999 362,999 384,996 393,997 402,1000 410,1000 425,1002 430,988 440,989 449,1003 481,1002 487,992 502,991 512,1001 520,1001 527,993 533,992 542,992 551,992 559,992 565,994 575,1004 581,996 591,997 599,1003 606,1004 614,1004 621,997 630,996 639,1002 662,997 671,997 678,1001 702,1001 709,997 724,999 732,998 756,997 764,998 772,1002 796,1000 803,996 811,996 836,998 843,997 851,991 860,992 874,998 881,996 890,996 900,1002 906,996 913,995 923,1002 931,1002 939,999 953,998 962,1001 965,1022 942,1023 927,1022 920,1026 911,1026 902,1021 886,1021 879,1019 871,1021 863,1024 856,1025 847,1020 799,1021 793,1033 786,1040 780,1041 763,1039 752,1020 673,1021 649,1021 641,1023 633,1023 618,1021 594,1023 586,1021 562,1021 554,1024 539,1024 533,1038 525,1046 518,1046 511,1046 502,1040 491,1021 483,1020 452,1020 444,1021 428,1019 388,1020 381,1022 373,1022 365,1019 357,1019 350,1021 333,1022 325,1019 309,1018 303,1030 295,1031 286,1019 280,1032 274,1041 265,1044 235,1046 225,1046 214,1019 199,1021 167,1020 159,1022 151,1023 143,1021 128,1021 104,1024 96,1022"/>
        <Baseline points="99,1019 165,1017 299,1016 432,1017 498,1019 631,1019 830,1016 964,1019"/>
        <Word id="r2l13w1">
          <Coords points="91,990 107,992 114,997 130,997 134,1023 127,1025 111,1026 96,1026"/>
          <Glyph id="r2l13w1g1">
            <Coords points="95,993 105,994 108,1023 98,1023"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l13w1g2">
            <Coords points="105,1003 115,1003 120,1023 108,1023"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l13w1g3">
            <Coords points="115,1000 127,1000 131,1020 119,1021"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>has</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l13w2">
          <Coords points="139,995 152,995 162,1001 170,993 185,991 193,999 217,997 220,1021 198,1023 182,1022 174,1024 151,1025 142,1024"/>
          <Glyph id="r2l13w2g1">
            <Coords points="142,998 149,998 154,1021 145,1021"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l13w2g2">
            <Coords points="151,1004 164,1003 167,1021 154,1022"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l13w2g3">
            <Coords points="164,1004 176,1003 178,1019 166,1019"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l13w2g4">
            <Coords points="175,995 182,994 185,1019 178,1019"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l13w2g5">
            <Coords points="183,1003 191,1002 195,1019 185,1019"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l13w2g6">
            <Coords points="190,1002 201,1001 205,1020 195,1021"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l13w2g7">
            <Coords points="201,1001 215,1000 217,1018 205,1019"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>harbour</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l13w3">
          <Coords points="217,988 231,988 240,986 257,987 265,994 282,996 286,1021 283,1044 242,1048 224,1048"/>
          <Glyph id="r2l13w3g1">
            <Coords points="223,991 231,991 241,1045 232,1045"/>
            <TextEquiv>
              <Unicode>j</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l13w3g2">
            <Coords points="234,1000 245,1000 247,1019 237,1020"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l13w3g3">
            <Coords points="243,989 255,989 258,1018 247,1019"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l13w3g4">
            <Coords points="256,1000 266,1001 275,1042 261,1043"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l13w3g5">
            <Coords points="266,997 279,998 283,1019 270,1018"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>judge</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l13w4">
          <Coords points="287,1000 295,997 301,994 318,994 326,988 340,985 350,990 360,997 368,997 371,1022 355,1021 348,1024 331,1024 322,1021 314,1020 309,1032 292,1033"/>
          <Glyph id="r2l13w4g1">
            <Coords points="290,1002 298,1002 303,1030 294,1030"/>
            <TextEquiv>
              <Unicode>q</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l13w4g2">
            <Coords points="298,1000 307,1000 311,1018 301,1017"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l13w4g3">
            <Coords points="306,996 319,996 323,1018 311,1018"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l13w4g4">
            <Coords points="320,998 333,997 335,1018 323,1018"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l13w4g5">
            <Coords points="331,990 336,989 341,1022 335,1022"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l13w4g6">
            <Coords points="337,994 344,993 348,1018 340,1018"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l13w4g7">
            <Coords points="345,1000 354,1000 358,1018 348,1018"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l13w4g8">
            <Coords points="354,1000 365,1000 368,1019 358,1018"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>question</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l13w5">
          <Coords points="370,996 382,994 398,995 401,1022 395,1024 373,1025"/>
          <Glyph id="r2l13w5g1">
            <Coords points="372,998 383,998 388,1021 375,1022"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l13w5g2">
            <Coords points="383,997 396,998 398,1019 387,1019"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>as</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l13w6">
          <Coords points="401,997 425,1000 432,986 442,987 446,1023 430,1021 404,1022"/>
          <Glyph id="r2l13w6g1">
            <Coords points="405,1000 416,1001 418,1019 406,1019"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l13w6g2">
            <Coords points="416,1002 424,1003 428,1019 418,1019"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l13w6g3">
            <Coords points="424,1003 435,1003 438,1019 428,1019"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l13w6g4">
            <Coords points="433,989 439,989 443,1021 438,1021"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>wool</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l13w7">
          <Coords points="450,1002 482,1000 487,990 501,989 512,999 527,999 534,1049 512,1048 503,1040 492,1023 453,1022"/>
          <Glyph id="r2l13w7g1">
            <Coords points="452,1004 465,1003 469,1020 456,1020"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l13w7g2">
            <Coords points="465,1004 475,1003 477,1019 469,1020"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l13w7g3">
            <Coords points="475,1003 486,1003 488,1020 477,1019"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l13w7g4">
            <Coords points="486,1003 494,1003 497,1020 488,1020"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l13w7g5">
            <Coords points="492,993 497,992 503,1021 497,1020"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l13w7g6">
            <Coords points="500,1003 511,1002 514,1020 503,1021"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l13w7g7">
            <Coords points="511,1002 523,1001 528,1046 516,1045"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>morning</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l13w8">
          <Coords points="526,989 566,991 572,1023 564,1026 555,1026 531,1026"/>
          <Glyph id="r2l13w8g1">
            <Coords points="529,992 544,993 548,1023 534,1023"/>
            <TextEquiv>
              <Unicode>H</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l13w8g2">
            <Coords points="545,1003 558,1003 560,1023 548,1024"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l13w8g3">
            <Coords points="556,993 564,993 568,1020 559,1020"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>Had</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l13w9">
          <Coords points="571,1001 577,994 597,995 605,1001 612,1002 620,995 638,993 641,1025 625,1025 617,1023 609,1023 600,1024 584,1025 575,1023"/>
          <Glyph id="r2l13w9g1">
            <Coords points="574,1004 587,1005 589,1021 577,1021"/>
            <TextEquiv>
              <Unicode>c</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l13w9g2">
            <Coords points="585,997 595,997 598,1022 589,1023"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l13w9g3">
            <Coords points="596,1004 604,1003 608,1020 598,1021"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l13w9g4">
            <Coords points="605,1005 615,1004 619,1020 608,1020"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l13w9g5">
            <Coords points="615,1004 625,1004 628,1021 619,1020"/>
            <TextEquiv>
              <Unicode>c</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l13w9g6">
            <Coords points="624,997 635,996 638,1022 628,1022"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>church</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l13w10">
          <Coords points="641,997 656,995 674,995 677,1024 645,1023"/>
          <Glyph id="r2l13w10g1">
            <Coords points="644,1000 657,999 660,1020 647,1020"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l13w10g2">
            <Coords points="657,997 672,998 674,1021 660,1020"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>we</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l13w11">
          <Coords points="678,999 701,999 704,1022 681,1023"/>
          <Glyph id="r2l13w11g1">
            <Coords points="680,1002 689,1001 693,1020 683,1020"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l13w11g2">
            <Coords points="689,1001 698,1002 702,1020 693,1020"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>no</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l13w12">
          <Coords points="706,994 720,996 761,995 770,1000 787,998 793,1044 771,1043 758,1022 709,1022"/>
          <Glyph id="r2l13w12g1">
            <Coords points="709,997 720,998 724,1020 712,1020"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l13w12g2">
            <Coords points="721,1003 732,1003 735,1019 724,1020"/>
            <TextEquiv>
              <Unicode>v</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l13w12g3">
            <Coords points="731,998 746,998 748,1019 735,1019"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l13w12g4">
            <Coords points="746,1003 755,1004 757,1019 748,1019"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l13w12g5">
            <Coords points="754,998 759,997 763,1019 757,1019"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l13w12g6">
            <Coords points="760,1003 770,1003 774,1019 763,1019"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l13w12g7">
            <Coords points="770,1003 783,1001 788,1041 777,1041"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>evening</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l13w13">
          <Coords points="788,998 795,997 801,994 819,993 841,996 846,1022 791,1022"/>
          <Glyph id="r2l13w13g1">
            <Coords points="791,1000 803,1000 807,1020 794,1020"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l13w13g2">
            <Coords points="802,997 816,996 818,1019 807,1020"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l13w13g3">
            <Coords points="817,1000 828,1000 829,1019 818,1020"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l13w13g4">
            <Coords points="827,998 839,999 842,1019 829,1019"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>were</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l13w14">
          <Coords points="845,989 865,990 880,997 885,1022 877,1022 868,1026 852,1027"/>
          <Glyph id="r2l13w14g1">
            <Coords points="849,992 856,992 860,1024 854,1024"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l13w14g2">
            <Coords points="856,995 867,995 870,1020 859,1020"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l13w14g3">
            <Coords points="867,998 878,999 882,1019 870,1019"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>the</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l13w15">
          <Coords points="882,994 914,993 924,1000 932,997 954,996 963,999 967,1024 943,1025 928,1024 921,1028 904,1028 895,1023 888,1023"/>
          <Glyph id="r2l13w15g1">
            <Coords points="885,997 894,997 897,1021 890,1021"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l13w15g2">
            <Coords points="895,1002 908,1002 910,1019 897,1020"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l13w15g3">
            <Coords points="906,996 911,996 917,1025 911,1025"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l13w15g4">
            <Coords points="913,1003 928,1003 931,1022 916,1021"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l13w15g5">
            <Coords points="928,1003 940,1002 943,1022 931,1022"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l13w15g6">
            <Coords points="940,1000 950,999 955,1021 943,1022"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l13w15g7">
            <Coords points="951,1002 961,1002 964,1021 955,1020"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>between</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>has harbour judge question as wool morning Had church we no evening were the between</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r2l14">
        <Coords points="90,1051 99,1051 109,1061 117,1059 124,1053 130,1052 139,1056 171,1056 179,1060 195,1060 203,1057 217,1058 234,1045 242,1044 251,1058 257,1048 273,1046 282,1041 290,1041 296,1043 304,1055 312,1054 330,1056 344,1054 352,1054 361,1058 369,1058 377,1059 384,1058 391,1053 409,1053 416,1043 422,1044 431,1053 439,1056 456,1057 463,1061 470,1062 477,1055 495,1053 503,1058 510,1057 517,1053 534,1053 543,1045 555,1043 563,1044 574,1060 582,1053 589,1054 612,1060 621,1057 629,1048 642,1046 650,1047 660,1047 669,1057 676,1052 683,1052 699,1055 708,1056 716,1059 730,1059 739,1061 756,1053 763,1052 770,1052 778,1058 786,1058 795,1051 802,1048 808,1048 817,1054 826,1053 856,1056 864,1049 873,1049 881,1054 896,1054 904,1057 929,1055 930,1075 922,1079 915,1079 906,1076 867,1075 860,1078 844,1078 827,1077 820,1083 804,1085 796,1079 788,1078 781,1080 773,1084 757,1083 748,1079 709,1079 702,1079 686,1081 646,1079 640,1101 631,1100 622,1079 599,1079 591,1083 583,1084 569,1091 561,1091 551,1082 543,1079 504,1080 497,1083 489,1083 481,1082 472,1079 464,1081 457,1081 449,1078 417,1080 401,1079 393,1077 378,1078 370,1079 355,1078 323,1081 315,1077 299,1077 293,1103 285,1103 276,1078 260,1078 253,1090 245,1089 236,1081 228,1077 212,1079 205,1093 197,1094 190,1094 182,1080 157,1081 134,1079 118,1082 94,1080"/>
        <Baseline points="97,1078 296,1074 396,1075 530,1077 629,1077 928,1072"/>
        <Word id="r2l14w1">
          <Coords points="89,1050 107,1048 117,1057 124,1050 131,1049 139,1054 149,1053 181,1055 185,1082 151,1084 142,1082 110,1084 94,1082"/>
          <Glyph id="r2l14w1g1">
            <Coords points="92,1052 101,1051 104,1080 96,1080"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w1g2">
            <Coords points="102,1063 112,1062 114,1080 104,1081"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w1g3">
            <Coords points="112,1060 124,1058 126,1080 114,1081"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w1g4">
            <Coords points="124,1053 129,1052 132,1079 126,1079"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w1g5">
            <Coords points="130,1060 140,1060 142,1079 132,1079"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w1g6">
            <Coords points="139,1057 152,1057 153,1080 142,1079"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w1g7">
            <Coords points="152,1056 165,1057 165,1080 153,1081"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w1g8">
            <Coords points="165,1057 175,1057 177,1080 165,1080"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w1g9">
            <Coords points="175,1060 179,1060 181,1078 177,1078"/>
            <TextEquiv>
              <Unicode>.</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>business.</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l14w2">
          <Coords points="185,1058 194,1058 203,1055 210,1056 225,1044 244,1042 253,1056 255,1092 238,1091 229,1083 220,1080 212,1081 204,1095 189,1096"/>
          <Glyph id="r2l14w2g1">
            <Coords points="188,1061 197,1061 198,1093 191,1093"/>
            <TextEquiv>
              <Unicode>q</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w2g2">
            <Coords points="197,1061 207,1061 208,1079 198,1079"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w2g3">
            <Coords points="206,1058 212,1058 214,1078 208,1078"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w2g4">
            <Coords points="212,1062 224,1061 226,1077 214,1077"/>
            <TextEquiv>
              <Unicode>c</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w2g5">
            <Coords points="222,1052 235,1051 236,1077 226,1077"/>
            <TextEquiv>
              <Unicode>k</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w2g6">
            <Coords points="234,1046 239,1045 241,1080 237,1080"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w2g7">
            <Coords points="240,1059 250,1059 252,1089 242,1089"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>quickly</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l14w3">
          <Coords points="255,1046 262,1046 271,1039 289,1039 296,1042 303,1051 330,1053 332,1082 324,1083 315,1079 299,1079 292,1105 277,1106 267,1080 258,1080"/>
          <Glyph id="r2l14w3g1">
            <Coords points="258,1049 266,1048 269,1077 261,1077"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w3g2">
            <Coords points="267,1052 279,1052 281,1077 269,1077"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w3g3">
            <Coords points="279,1041 289,1041 291,1102 282,1102"/>
            <TextEquiv>
              <Unicode>f</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w3g4">
            <Coords points="288,1058 298,1058 300,1076 290,1076"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w3g5">
            <Coords points="298,1058 309,1059 311,1077 300,1076"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w3g6">
            <Coords points="308,1055 322,1056 323,1077 311,1077"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w3g7">
            <Coords points="323,1060 329,1060 329,1080 323,1080"/>
            <TextEquiv>
              <Unicode>;</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>before;</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l14w4">
          <Coords points="332,1052 355,1052 364,1055 372,1056 373,1081 334,1082"/>
          <Glyph id="r2l14w4g1">
            <Coords points="335,1054 349,1054 352,1079 336,1079"/>
            <TextEquiv>
              <Unicode>H</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w4g2">
            <Coords points="349,1058 356,1058 358,1078 352,1077"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w4g3">
            <Coords points="356,1059 370,1058 371,1079 358,1078"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>His</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l14w5">
          <Coords points="377,1057 384,1052 401,1051 410,1040 432,1043 443,1054 452,1055 453,1080 429,1081 420,1082 404,1081 395,1079 379,1080"/>
          <Glyph id="r2l14w5g1">
            <Coords points="380,1060 393,1058 395,1077 381,1077"/>
            <TextEquiv>
              <Unicode>m</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w5g2">
            <Coords points="392,1054 407,1054 407,1077 395,1077"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w5g3">
            <Coords points="407,1055 419,1056 420,1079 407,1079"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w5g4">
            <Coords points="418,1044 426,1045 430,1078 420,1078"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w5g5">
            <Coords points="428,1059 436,1060 439,1077 430,1078"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w5g6">
            <Coords points="436,1056 449,1057 450,1077 439,1077"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>meadow</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l14w6">
          <Coords points="453,1058 478,1060 480,1080 472,1083 454,1082"/>
          <Glyph id="r2l14w6g1">
            <Coords points="456,1061 467,1062 469,1080 457,1080"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w6g2">
            <Coords points="467,1062 476,1063 477,1078 469,1078"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>an</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l14w7">
          <Coords points="479,1052 495,1051 503,1052 509,1055 516,1055 519,1082 504,1082 497,1085 483,1085"/>
          <Glyph id="r2l14w7g1">
            <Coords points="482,1055 489,1054 491,1082 485,1082"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w7g2">
            <Coords points="490,1055 502,1054 503,1079 491,1079"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w7g3">
            <Coords points="502,1058 514,1058 516,1079 502,1078"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>the</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l14w8">
          <Coords points="516,1051 534,1050 542,1042 549,1040 563,1042 574,1059 577,1093 561,1094 551,1085 543,1082 520,1081"/>
          <Glyph id="r2l14w8g1">
            <Coords points="519,1053 530,1053 532,1079 522,1079"/>
            <TextEquiv>
              <Unicode>k</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w8g2">
            <Coords points="530,1054 536,1054 537,1079 532,1079"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w8g3">
            <Coords points="536,1060 545,1060 546,1079 537,1079"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w8g4">
            <Coords points="545,1045 554,1046 557,1078 546,1079"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w8g5">
            <Coords points="554,1044 558,1044 562,1082 557,1082"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w8g6">
            <Coords points="560,1060 572,1061 574,1091 564,1091"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>kindly</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l14w9">
          <Coords points="577,1051 602,1053 612,1056 615,1081 597,1082 588,1085 579,1086"/>
          <Glyph id="r2l14w9g1">
            <Coords points="580,1054 586,1054 588,1083 582,1083"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w9g2">
            <Coords points="586,1055 597,1056 599,1079 587,1079"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w9g3">
            <Coords points="597,1059 609,1059 612,1078 599,1078"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>the</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l14w10">
          <Coords points="614,1060 625,1047 640,1044 647,1103 627,1101 617,1081"/>
          <Glyph id="r2l14w10g1">
            <Coords points="617,1063 627,1063 628,1079 619,1078"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w10g2">
            <Coords points="627,1049 635,1048 639,1100 629,1099"/>
            <TextEquiv>
              <Unicode>f</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>of</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l14w11">
          <Coords points="645,1046 663,1044 672,1055 679,1050 686,1050 694,1053 711,1054 719,1056 734,1058 737,1081 697,1081 690,1083 682,1083 649,1082"/>
          <Glyph id="r2l14w11g1">
            <Coords points="648,1048 658,1047 660,1079 652,1079"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w11g2">
            <Coords points="659,1059 670,1058 671,1079 660,1079"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w11g3">
            <Coords points="670,1058 681,1058 683,1080 671,1080"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w11g4">
            <Coords points="681,1053 686,1053 689,1079 683,1079"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w11g5">
            <Coords points="686,1060 695,1060 698,1078 689,1079"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w11g6">
            <Coords points="695,1056 709,1056 710,1077 698,1078"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w11g7">
            <Coords points="709,1059 720,1060 722,1079 710,1079"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w11g8">
            <Coords points="720,1059 731,1060 734,1079 722,1079"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>business</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l14w12">
          <Coords points="737,1060 754,1051 769,1049 777,1049 781,1082 773,1086 756,1085 748,1081 739,1081"/>
          <Glyph id="r2l14w12g1">
            <Coords points="740,1062 754,1061 755,1078 741,1078"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w12g2">
            <Coords points="754,1057 759,1056 761,1078 755,1078"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w12g3">
            <Coords points="759,1053 764,1052 767,1083 761,1083"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w12g4">
            <Coords points="764,1053 775,1052 778,1079 766,1079"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>with</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l14w13">
          <Coords points="783,1055 791,1055 799,1046 812,1046 820,1050 859,1054 862,1079 839,1080 823,1079 817,1086 800,1087 792,1080 785,1080"/>
          <Glyph id="r2l14w13g1">
            <Coords points="786,1058 799,1057 800,1077 788,1078"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w13g2">
            <Coords points="799,1052 804,1051 806,1078 800,1078"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w13g3">
            <Coords points="804,1049 808,1049 812,1083 806,1084"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w13g4">
            <Coords points="810,1057 822,1057 823,1076 811,1076"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w13g5">
            <Coords points="821,1053 835,1054 835,1077 823,1077"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w13g6">
            <Coords points="835,1055 846,1056 847,1078 835,1078"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w13g7">
            <Coords points="846,1056 856,1057 860,1077 847,1078"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>witness</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l14w14">
          <Coords points="863,1047 880,1047 887,1052 893,1053 901,1052 910,1054 911,1077 867,1077"/>
          <Glyph id="r2l14w14g1">
            <Coords points="867,1049 876,1049 877,1075 869,1075"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w14g2">
            <Coords points="876,1054 886,1054 887,1075 877,1074"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w14g3">
            <Coords points="886,1056 897,1055 899,1075 887,1075"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l14w14g4">
            <Coords points="898,1058 907,1057 908,1075 899,1075"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>been</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l14w15">
          <Coords points="911,1054 930,1053 932,1082 913,1081"/>
          <Glyph id="r2l14w15g1">
            <Coords points="914,1057 928,1056 929,1079 915,1079"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>a</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>business. quickly before; His meadow an the kindly the of business with witness been a</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r2l15">
        <Coords points="91,1120 105,1114 128,1113 135,1109 144,1110 154,1121 177,1123 185,1114 193,1114 200,1120 207,1124 215,1119 224,1118 233,1125 240,1125 246,1116 270,1115 277,1111 286,1111 295,1114 302,1113 309,1119 317,1113 326,1112 335,1121 341,1111 358,1113 367,1125 381,1125 388,1119 405,1119 429,1120 444,1120 452,1126 460,1127 484,1123 490,1117 508,1115 515,1115 523,1124 531,1120 540,1120 548,1124 554,1116 561,1111 571,1111 580,1122 587,1122 595,1124 618,1123 624,1116 633,1117 643,1126 651,1126 656,1116 663,1114 673,1114 683,1126 714,1125 722,1124 728,1120 736,1120 745,1115 760,1112 776,1114 785,1124 792,1120 799,1120 807,1122 817,1127 839,1128 848,1126 856,1127 869,1122 878,1122 888,1131 903,1131 908,1121 927,1121 933,1118 940,1117 949,1121 953,1150 945,1149 938,1153 930,1153 913,1149 906,1152 898,1153 889,1150 883,1155 875,1154 851,1148 845,1164 836,1164 828,1158 818,1146 803,1145 772,1144 764,1147 756,1147 747,1144 731,1143 693,1143 677,1144 661,1142 653,1146 637,1148 630,1148 621,1144 606,1145 590,1143 582,1146 566,1148 558,1148 550,1144 527,1144 511,1146 503,1149 496,1149 487,1144 471,1145 463,1147 448,1146 440,1144 432,1149 385,1151 378,1157 369,1157 361,1149 354,1148 345,1144 337,1145 330,1151 322,1151 313,1145 305,1144 290,1150 283,1150 275,1147 259,1147 243,1145 234,1141 155,1142 147,1143 142,1155 135,1166 126,1168 119,1168 112,1167 101,1141 92,1140"/>
        <Baseline points="95,1137 163,1138 403,1142 711,1141 951,1147"/>
        <Word id="r2l15w1">
          <Coords points="90,1118 96,1115 103,1115 112,1112 127,1110 132,1107 150,1108 159,1119 181,1121 184,1143 161,1144 145,1146 142,1170 118,1171 110,1163 100,1143 91,1142"/>
          <Glyph id="r2l15w1g1">
            <Coords points="92,1121 100,1121 103,1140 94,1139"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l15w1g2">
            <Coords points="100,1118 112,1118 115,1141 103,1140"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l15w1g3">
            <Coords points="112,1115 118,1115 120,1141 115,1141"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l15w1g4">
            <Coords points="118,1121 129,1121 134,1167 122,1168"/>
            <TextEquiv>
              <Unicode>g</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l15w1g5">
            <Coords points="128,1113 137,1114 141,1143 131,1142"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l15w1g6">
            <Coords points="137,1110 145,1111 149,1142 141,1142"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l15w1g7">
            <Coords points="147,1122 157,1122 158,1140 148,1140"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l15w1g8">
            <Coords points="157,1122 166,1122 169,1141 158,1141"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l15w1g9">
            <Coords points="166,1122 179,1124 181,1141 168,1140"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>neighbour</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l15w2">
          <Coords points="184,1112 199,1112 206,1122 214,1117 230,1117 239,1123 242,1143 187,1143"/>
          <Glyph id="r2l15w2g1">
            <Coords points="187,1114 197,1115 200,1140 189,1141"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l15w2g2">
            <Coords points="197,1124 205,1125 209,1141 200,1140"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l15w2g3">
            <Coords points="205,1125 216,1125 218,1141 209,1141"/>
            <TextEquiv>
              <Unicode>z</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l15w2g4">
            <Coords points="215,1119 227,1119 229,1141 218,1141"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l15w2g5">
            <Coords points="228,1125 237,1125 238,1141 229,1141"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>dozen</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l15w3">
          <Coords points="239,1114 268,1113 273,1149 255,1149 246,1147"/>
          <Glyph id="r2l15w3g1">
            <Coords points="243,1116 259,1116 261,1145 248,1145"/>
            <TextEquiv>
              <Unicode>A</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l15w3g2">
            <Coords points="259,1117 263,1116 265,1146 261,1147"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>At</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l15w4">
          <Coords points="271,1114 278,1109 297,1108 303,1113 309,1110 327,1110 336,1119 341,1109 358,1110 367,1123 381,1123 387,1159 369,1159 361,1151 354,1151 346,1147 338,1147 331,1153 316,1152 307,1146 299,1152 284,1152 276,1143"/>
          <Glyph id="r2l15w4g1">
            <Coords points="279,1112 292,1111 294,1150 285,1149"/>
            <TextEquiv>
              <Unicode>Y</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l15w4g2">
            <Coords points="292,1123 305,1122 308,1143 294,1143"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l15w4g3">
            <Coords points="305,1119 317,1120 320,1145 308,1144"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l15w4g4">
            <Coords points="316,1113 322,1113 326,1150 321,1150"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l15w4g5">
            <Coords points="323,1122 337,1121 339,1144 325,1144"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l15w4g6">
            <Coords points="338,1124 347,1125 351,1144 339,1143"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l15w4g7">
            <Coords points="346,1112 357,1113 360,1145 351,1144"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l15w4g8">
            <Coords points="358,1126 370,1125 372,1147 361,1148"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l15w4g9">
            <Coords points="370,1125 379,1126 383,1156 373,1156"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>Yesterday</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l15w5">
          <Coords points="381,1115 429,1118 433,1151 387,1152"/>
          <Glyph id="r2l15w5g1">
            <Coords points="384,1118 404,1119 407,1149 389,1149"/>
            <TextEquiv>
              <Unicode>8</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l15w5g2">
            <Coords points="404,1120 416,1121 421,1149 407,1149"/>
            <TextEquiv>
              <Unicode>3</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l15w5g3">
            <Coords points="416,1120 426,1121 430,1149 421,1148"/>
            <TextEquiv>
              <Unicode>9</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>839</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l15w6">
          <Coords points="440,1118 454,1118 463,1125 472,1122 487,1121 491,1146 474,1147 466,1149 442,1147"/>
          <Glyph id="r2l15w6g1">
            <Coords points="442,1120 450,1121 454,1145 445,1145"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l15w6g2">
            <Coords points="450,1127 464,1127 466,1146 454,1146"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l15w6g3">
            <Coords points="464,1128 473,1127 474,1144 466,1145"/>
            <TextEquiv>
              <Unicode>v</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l15w6g4">
            <Coords points="473,1124 485,1124 488,1144 474,1144"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>have</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l15w7">
          <Coords points="487,1115 514,1112 531,1118 547,1117 556,1121 559,1146 527,1146 519,1150 494,1150"/>
          <Glyph id="r2l15w7g1">
            <Coords points="491,1117 513,1115 516,1148 496,1148"/>
            <TextEquiv>
              <Unicode>R</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l15w7g2">
            <Coords points="513,1118 517,1118 521,1143 516,1143"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l15w7g3">
            <Coords points="518,1125 528,1125 532,1144 521,1143"/>
            <TextEquiv>
              <Unicode>v</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l15w7g4">
            <Coords points="528,1121 542,1120 544,1143 532,1144"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l15w7g5">
            <Coords points="543,1125 554,1124 556,1143 544,1143"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>River</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l15w8">
          <Coords points="554,1108 579,1108 588,1120 596,1122 613,1121 619,1114 635,1115 640,1150 623,1150 615,1146 607,1147 592,1145 584,1150 560,1150"/>
          <Glyph id="r2l15w8g1">
            <Coords points="556,1111 573,1111 576,1147 562,1147"/>
            <TextEquiv>
              <Unicode>A</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l15w8g2">
            <Coords points="574,1123 585,1122 586,1143 575,1143"/>
            <TextEquiv>
              <Unicode>c</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l15w8g3">
            <Coords points="585,1124 595,1125 598,1143 586,1143"/>
            <TextEquiv>
              <Unicode>c</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l15w8g4">
            <Coords points="595,1125 605,1125 608,1143 598,1143"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l15w8g5">
            <Coords points="605,1124 615,1124 618,1144 608,1144"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l15w8g6">
            <Coords points="615,1125 625,1125 628,1142 618,1142"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l15w8g7">
            <Coords points="623,1116 627,1117 632,1147 628,1147"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>Account</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l15w9">
          <Coords points="641,1124 656,1124 660,1112 678,1112 681,1146 674,1146 667,1148 643,1149"/>
          <Glyph id="r2l15w9g1">
            <Coords points="644,1127 657,1126 660,1145 645,1146"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l15w9g2">
            <Coords points="657,1126 665,1127 668,1142 659,1142"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l15w9g3">
            <Coords points="663,1115 675,1115 679,1143 668,1143"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>and</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l15w10">
          <Coords points="685,1124 708,1124 711,1146 687,1145"/>
          <Glyph id="r2l15w10g1">
            <Coords points="687,1126 695,1126 699,1142 689,1142"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l15w10g2">
            <Coords points="695,1126 705,1126 708,1143 699,1142"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>no</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l15w11">
          <Coords points="714,1121 722,1121 728,1118 745,1118 747,1147 716,1146"/>
          <Glyph id="r2l15w11g1">
            <Coords points="717,1124 730,1123 732,1143 719,1143"/>
            <TextEquiv>
              <Unicode>w</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l15w11g2">
            <Coords points="729,1121 742,1121 744,1144 732,1143"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>we</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l15w12">
          <Coords points="746,1111 754,1111 761,1112 768,1110 777,1111 786,1118 808,1119 818,1124 819,1148 788,1147 781,1150 774,1150 765,1147 757,1149 750,1149"/>
          <Glyph id="r2l15w12g1">
            <Coords points="752,1114 774,1114 778,1147 755,1146"/>
            <TextEquiv>
              <Unicode>D</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l15w12g2">
            <Coords points="775,1125 784,1126 786,1145 778,1144"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l15w12g3">
            <Coords points="784,1124 793,1124 795,1144 786,1145"/>
            <TextEquiv>
              <Unicode>z</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l15w12g4">
            <Coords points="793,1120 803,1121 807,1145 795,1144"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l15w12g5">
            <Coords points="804,1126 815,1127 816,1145 807,1145"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>Dozen</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l15w13">
          <Coords points="824,1125 831,1125 837,1123 861,1125 867,1120 874,1120 892,1129 906,1129 911,1154 903,1154 894,1151 886,1151 880,1156 872,1156 864,1151 856,1151 849,1150 844,1166 827,1167"/>
          <Glyph id="r2l15w13g1">
            <Coords points="827,1128 835,1128 840,1163 829,1164"/>
            <TextEquiv>
              <Unicode>q</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l15w13g2">
            <Coords points="835,1128 846,1129 849,1148 838,1147"/>
            <TextEquiv>
              <Unicode>u</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l15w13g3">
            <Coords points="846,1127 858,1128 860,1148 849,1147"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l15w13g4">
            <Coords points="858,1129 869,1129 872,1149 860,1149"/>
            <TextEquiv>
              <Unicode>s</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l15w13g5">
            <Coords points="868,1122 872,1122 878,1154 873,1153"/>
            <TextEquiv>
              <Unicode>t</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l15w13g6">
            <Coords points="873,1126 880,1126 884,1149 877,1148"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l15w13g7">
            <Coords points="881,1131 891,1132 892,1149 884,1148"/>
            <TextEquiv>
              <Unicode>o</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l15w13g8">
            <Coords points="891,1132 900,1131 901,1147 892,1148"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l15w13g9">
            <Coords points="900,1131 904,1131 908,1152 902,1152"/>
            <TextEquiv>
              <Unicode>,</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>question,</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l15w14">
          <Coords points="912,1119 929,1119 935,1116 950,1115 954,1152 948,1156 925,1155 918,1153"/>
          <Glyph id="r2l15w14g1">
            <Coords points="916,1122 928,1122 930,1151 920,1151"/>
            <TextEquiv>
              <Unicode>h</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l15w14g2">
            <Coords points="928,1132 938,1131 941,1153 930,1153"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l15w14g3">
            <Coords points="937,1118 947,1118 952,1149 941,1149"/>
            <TextEquiv>
              <Unicode>d</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>had</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>neighbour dozen At Yesterday 839 have River Account and no we Dozen question, had</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="r2l16">
        <Coords points="94,1185 116,1185 125,1176 133,1173 139,1173 147,1174 158,1184 164,1168 170,1168 180,1181 189,1183 197,1174 211,1176 220,1181 235,1182 244,1188 245,1205 229,1204 222,1215 215,1215 206,1205 198,1214 190,1217 183,1216 175,1208 166,1209 158,1205 143,1208 127,1207 119,1203 111,1203 103,1205 95,1204"/>
        <Baseline points="98,1199 244,1202"/>
        <Word id="r2l16w1">
          <Coords points="93,1183 120,1183 123,1205 116,1208 95,1206"/>
          <Glyph id="r2l16w1g1">
            <Coords points="96,1185 109,1186 111,1205 97,1204"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l16w1g2">
            <Coords points="109,1186 117,1185 120,1202 111,1202"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>an</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l16w2">
          <Coords points="126,1172 147,1171 158,1182 165,1165 178,1166 190,1180 197,1183 198,1219 184,1219 176,1210 127,1209"/>
          <Glyph id="r2l16w2g1">
            <Coords points="130,1174 142,1174 146,1207 130,1206"/>
            <TextEquiv>
              <Unicode>B</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l16w2g2">
            <Coords points="144,1184 158,1184 159,1206 146,1206"/>
            <TextEquiv>
              <Unicode>a</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l16w2g3">
            <Coords points="158,1185 169,1184 170,1204 158,1204"/>
            <TextEquiv>
              <Unicode>r</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l16w2g4">
            <Coords points="167,1168 171,1168 175,1207 171,1208"/>
            <TextEquiv>
              <Unicode>l</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l16w2g5">
            <Coords points="173,1182 185,1182 186,1203 174,1203"/>
            <TextEquiv>
              <Unicode>e</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l16w2g6">
            <Coords points="185,1184 195,1185 195,1216 187,1216"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>Barley</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l16w3">
          <Coords points="199,1173 214,1174 223,1184 225,1216 211,1218 202,1207"/>
          <Glyph id="r2l16w3g1">
            <Coords points="202,1176 210,1176 213,1204 204,1204"/>
            <TextEquiv>
              <Unicode>b</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l16w3g2">
            <Coords points="210,1186 221,1186 222,1214 214,1215"/>
            <TextEquiv>
              <Unicode>y</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>by</Unicode>
          </TextEquiv>
        </Word>
        <Word id="r2l16w4">
          <Coords points="225,1179 236,1180 245,1186 247,1206 225,1206"/>
          <Glyph id="r2l16w4g1">
            <Coords points="227,1181 232,1182 235,1204 228,1204"/>
            <TextEquiv>
              <Unicode>i</Unicode>
            </TextEquiv>
          </Glyph>
          <Glyph id="r2l16w4g2">
            <Coords points="234,1188 243,1188 244,1204 235,1204"/>
            <TextEquiv>
              <Unicode>n</Unicode>
            </TextEquiv>
          </Glyph>
          <TextEquiv>
            <Unicode>in</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>an Barley by in</Unicode>
        </TextEquiv>
      </TextLine>
    </TextRegion>
  </Page>
</PcGts>
