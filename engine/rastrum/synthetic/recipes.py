"""What a drawn page holds."""

from dataclasses import dataclass

import numpy as np

from rastrum.synthetic.fonts import PRINT, installed_fonts, pick_font
from rastrum.synthetic.prose import choose


@dataclass(frozen=True, kw_only=True)
class Recipe:
    """The defaults give a clean page of prose in a steady hand."""

    width: int = 900
    height: int = 1200
    layout: str = "prose"  # or "verse", "table", "list", "title", "blank"
    columns: int = 1
    gutter: float = 1.5  # between columns, in line spacings
    double: bool = False  # two facing pages
    font: str | None = None
    language: str = "english"
    spacing: float = 44.0  # between baselines, in pixels
    x_height: float = 0.26  # in line spacings; above about 0.33 the lines touch
    wobble: float = 0.4
    skew: float = 0.0  # degrees, clockwise
    curve: float = 0.0  # how far the lines bend, in line spacings
    heading: bool = False
    page_number: bool = False
    margin_notes: int = 0
    additions: int = 0  # words written between the lines
    ruling: str = ""  # or "lines", "squares"; a table with any ruling gets its grid
    stains: int = 0
    punch_holes: bool = False
    stamps: int = 0
    drawings: int = 0
    show_through: float = 0.0  # 0 to 1
    fading: float = 0.1  # 0 to 1
    age: float = 0.2  # 0 for white paper, 1 for brown and mottled
    noise: float = 1.5  # grey levels
    surround: bool = False  # the scanner's dark bed shows around the sheet


def random_recipe(seed: int) -> Recipe:
    """Return any kind of page, about 1000 pixels a side, with lines 28 to 45 pixels apart."""
    rng = np.random.default_rng([seed, 0])

    def chance(share: float) -> bool:
        return bool(rng.random() < share)

    def some(share: float, most: int) -> int:
        return int(rng.integers(1, most + 1)) if chance(share) else 0

    layouts = {"prose": 0.42, "table": 0.27, "list": 0.15, "verse": 0.06, "title": 0.05, "blank": 0.05}
    layout = str(rng.choice(list(layouts), p=list(layouts.values())))
    printed, double = chance(0.2), chance(0.2)
    font = pick_font(rng, PRINT) if printed else pick_font(rng)
    languages = ["english", "english", "french", "latin"]
    if font == "chancery" or font in installed_fonts(PRINT):
        languages += ["russian", "russian", "greek"]
    columns = 1 + (layout in ("prose", "verse", "list") and chance(0.15 if double else 0.4))
    columns += columns == 2 and not double and layout == "prose" and chance(0.25)
    return Recipe(
        width=int(rng.integers(1200, 1400) if double else rng.integers(850, 1100)),
        height=int(rng.integers(850, 1000) if double else rng.integers(950, 1200)),
        layout=layout,
        columns=columns,
        gutter=rng.uniform(0.55, 1.0) if chance(0.6) else rng.uniform(1.0, 2.2),
        double=double,
        font=font,
        language=choose(rng, languages),
        spacing=rng.uniform(28, 45),
        x_height=rng.uniform(0.3, 0.44) if printed else rng.uniform(0.2, 0.38),
        wobble=0.0 if printed else rng.uniform(0.3, 1.3),
        skew=rng.normal(0, 3.0 if chance(0.15) else 0.7),
        curve=rng.uniform(0.1, 0.7) if chance(0.35) else 0.0,
        heading=chance(0.4),
        page_number=chance(0.55),
        margin_notes=some(0.35, 4) if layout in ("prose", "verse") and columns == 1 else 0,
        additions=0 if printed else some(0.35, 5),
        ruling=choose(
            rng, ["", "", "lines", "lines", "squares"] if layout == "table" else [*[""] * 4, "lines", "squares"]
        ),
        stains=some(0.9 if layout == "blank" else 0.45, 5),
        punch_holes=chance(0.12),
        stamps=some(0.2, 2),
        drawings=some(0.18, 2),
        show_through=rng.uniform(0.2, 1.0) if chance(0.6 if layout == "blank" else 0.35) else 0.0,
        fading=rng.uniform(0, 0.75),
        age=rng.random(),
        noise=rng.uniform(1, 6),
        surround=chance(0.4),
    )
