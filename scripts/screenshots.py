"""Makes the manual's screenshots from the real window, on a copy of the sample pages. It needs no display.

python scripts/screenshots.py [window comparing] [-o docs] [--dark]
"""

import argparse
import os
import sys
import tempfile
from dataclasses import replace
from pathlib import Path
from unittest.mock import patch

import platformdirs
from PIL import ImageQt
from PySide6.QtWidgets import QApplication

import rastrum
from rastrum.collection import Collection
from rastrum.comparing import parse_contenders
from rastrum.comparing.chosen import ChosenContenders, write_chosen_contenders
from rastrum.page import ReviewState
from rastrum.page.edits import merge_fresh
from rastrum.sample_pages import copy_samples

ROOT = Path(__file__).parents[1]
sys.path.insert(0, str(ROOT / "tests"))

from gui_support import Driver  # noqa: E402 - the tests' own way to work the window

SIZE = (1440, 900)


def window(folder: Path) -> Driver:
    """Correct, with a line chosen on a page that was segmented and has its transcription."""
    for scan in sorted(folder.glob("*.jpg"))[1:]:
        truth = rastrum.read_page(scan.with_suffix(".xml"))
        regions = [
            replace(region, lines=tuple(replace(line, words=(), made_by="") for line in region.lines))
            for region in truth.regions
        ]
        page = replace(truth, regions=tuple(regions), state=ReviewState.NEW, source=None)
        rastrum.write_page(merge_fresh(page, rastrum.segment(scan)), scan.with_suffix(".xml"))
    app = Driver(folder / "03-letter.jpg", SIZE)
    app.trigger("Fit the width")
    app.click(app.page.lines[4].baseline[0])
    return app


def comparing(folder: Path) -> Driver:
    """Compare, with three line methods on one page and their scores over all."""
    stage, contenders = parse_contenders(lines="net,overlap-strips,hough")
    with Collection.open(folder) as collection:
        write_chosen_contenders(collection, ChosenContenders(stage, {stage: tuple(contenders)}))
    app = Driver(folder / "05-notes.jpg", SIZE)
    app.workspace("Compare")
    app.key("R")
    return app


SCENES = {scene.__name__: scene for scene in (window, comparing)}


def photograph(name: str, target: Path, theme: str) -> None:
    # With preferences of its own, the window looks as it does at first, and the user's stay as they are.
    with tempfile.TemporaryDirectory() as home, patch.object(platformdirs, "user_config_path", return_value=Path(home)):
        app = SCENES[name](copy_samples(Path(home, "Sample pages")))
        try:
            app.session.set_theme(theme)
            for _ in range(3):  # drawing starts work of its own, such as thumbnails and the plots' ranges
                app.window.grab()
                app.settle()
                app.wait(lambda: app.session.canvas.tasks.is_idle)
            picture = ImageQt.fromqpixmap(app.window.grab())
        finally:
            app.close()
    picture.convert("RGB").save(target, optimize=True)
    print(target)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("names", nargs="*", metavar="NAME", help=f"any of {', '.join(SCENES)}; by default all")
    parser.add_argument("-o", "--output", type=Path, default=ROOT / "docs", metavar="DIR")
    parser.add_argument("--dark", action="store_true", help="use the dark theme")
    arguments = parser.parse_args()
    if unknown := set(arguments.names) - SCENES.keys():
        parser.error(f"there is no screenshot {min(unknown)}")
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    application = QApplication([])
    arguments.output.mkdir(parents=True, exist_ok=True)
    for name in arguments.names or SCENES:
        photograph(name, arguments.output / f"{name}.png", "dark" if arguments.dark else "light")
    application.quit()


if __name__ == "__main__":
    main()
