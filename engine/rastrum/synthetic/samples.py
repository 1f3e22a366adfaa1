"""The sample pages, from easy to hard."""

import io
from dataclasses import replace
from pathlib import Path

from PIL import Image

from rastrum.formats.atomic import write_atomically
from rastrum.formats.pages import write_page
from rastrum.formats.pictures import picture_bytes
from rastrum.synthetic.pages import DrawnPage
from rastrum.synthetic.recipes import Recipe

JPEG_QUALITY = 82

_PLAIN = Recipe(width=1000, height=1300, spacing=60)
SAMPLES = {
    "01-plain": replace(_PLAIN, font="dancing", spacing=66, wobble=0.3),
    "02-ruled": replace(_PLAIN, font="breip", ruling="lines", punch_holes=True, page_number=True, wobble=0.7, age=0.1),
    "03-letter": replace(_PLAIN, font="dkg", heading=True, x_height=0.22, wobble=0.8, stains=2, stamps=1, age=0.5),
    "04-columns": replace(_PLAIN, font="chancery", language="latin", columns=2, spacing=50, gutter=1.2, age=0.6),
    "05-notes": replace(_PLAIN, font="kristi", x_height=0.33, margin_notes=3, additions=2, drawings=2, wobble=0.7),
    "06-register": replace(_PLAIN, font="rufscript", layout="table", ruling="lines", heading=True, spacing=54, age=0.4),
    "07-curved": replace(
        _PLAIN, font="steve", spacing=50, x_height=0.36, curve=0.6, skew=2, wobble=1.0, surround=True, stains=1
    ),
    "08-worn": replace(
        _PLAIN,
        font="joscelyn",
        spacing=52,
        x_height=0.25,
        wobble=0.9,
        curve=0.25,
        skew=-1.5,
        margin_notes=2,
        stamps=1,
        stains=5,
        show_through=0.8,
        fading=0.6,
        age=0.95,
        surround=True,
    ),
}


def save_drawn(drawn: DrawnPage, folder: Path, name: str) -> None:
    """Write the scan with its PAGE file beside it, and its ink and text masks (black on white) under `masks`."""
    scan = io.BytesIO()
    Image.fromarray(drawn.colour).save(scan, "JPEG", quality=JPEG_QUALITY, optimize=True)
    write_atomically(folder / f"{name}.jpg", scan.getvalue())
    write_page(replace(drawn.page, image_name=f"{name}.jpg"), folder / f"{name}.xml")
    write_atomically(folder / "masks" / f"{name}.png", picture_bytes(~drawn.ink))
    write_atomically(folder / "masks" / f"{name}.text.png", picture_bytes(~drawn.text))
