"""Words and characters: speed, and cuts on drawn words.

python benchmarks/words.py              the times, and the cuts in fonts that training leaves out
python benchmarks/words.py real         word F1 and letters exact on the reference corpus, by its own scorer
python benchmarks/words.py sheet FILE   a picture of 100 real words with their cuts
"""

import random
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from dataclasses import replace

import cv2
import numpy as np
from common import REFERENCE, corpus, run_rastrum

from rastrum.cuts._shared.glyphs import word_strip
from rastrum.cuts._shared.letter_paths import any_letters, borders
from rastrum.cuts._shared.network import load_cut_network
from rastrum.cuts._shared.proposals import propose_all
from rastrum.cuts.hybrid import Hybrid, score_proposals
from rastrum.evaluation.cut_counts import HEADINGS, CutCounts, count_cuts
from rastrum.formats.images import open_scan
from rastrum.formats.pages import read_page
from rastrum.labels.words import inked_span
from rastrum.pipeline import Pipeline
from rastrum.settings import Settings
from rastrum.training.cuts.drawn import LEFT_OUT_FONTS, drawn_word, drawn_words
from rastrum.training.cuts.examples import CutExamples
from rastrum.training.cuts.plan import CutTrainingPlan
from rastrum.training.cuts.validation import score_network
from rastrum.words._shared.alignment import FRAME
from rastrum.words._shared.breaks import STEP
from rastrum.words._shared.network import load_word_network
from rastrum.words._shared.straightening import strips_of

WORDS_PER_FONT = 250
SHEET_WIDTH = 1800


def timed(name: str, work: Callable[[], object], scale: float = 1.0) -> None:
    wall, processor = time.perf_counter(), time.process_time()
    work()
    wall, processor = time.perf_counter() - wall, time.process_time() - processor
    print(f"{name}: {wall * scale:.2f} s ({processor * scale:.2f} s of processor time)", flush=True)


def page_speed() -> None:
    """From the lines of `net` and a decoded scan, so finding the ink counts too."""
    scan, settings = open_scan(sorted(corpus("words").glob("*.jpg"))[2]), Settings(level="glyphs")
    lines = Pipeline(scan).segment(Settings()).lines
    words = sum(len(line.words) for line in Pipeline(scan).divide(lines, settings))
    pipeline = Pipeline(scan)
    pipeline.view(settings)
    timed(f"Words and characters, per 250 words (of {words})", lambda: pipeline.divide(lines, settings), 250 / words)


def training_speed() -> None:
    from rastrum.training.cuts.fitting import fit_network

    words = [word for word in drawn_words(260) if not word.is_left_out]
    while len(CutExamples(words[:-5], as_published=True)) >= 2000:
        words = words[:-5]
    proposals = len(CutExamples(words, as_published=True))
    timed(
        f"200 published epochs on {proposals:,} proposals", lambda: fit_network(words, CutTrainingPlan.of("published"))
    )


def drawn_cuts() -> None:
    words = [drawn_word(seed, font) for font in LEFT_OUT_FONTS for seed in range(5000, 5000 + WORDS_PER_FONT)]
    print("Cuts", *HEADINGS, sep="\t")
    total = CutCounts()
    for word in words:
        left, right = (round(side / FRAME) for side in inked_span(word.image))
        read = load_word_network().read(word.image).log_chances[left:right]
        total += count_cuts(word.cuts, STEP * (left + borders(read, *any_letters([read], 0))[0]), word.letter_width)
    print("letters", *total.cells(), sep="\t")
    proposals = [propose_all([word.strip])[0] for word in words]
    for name in ("holes", "valleys", "combined"):
        pairs = zip(words, proposals, strict=True)
        total = sum(
            (count_cuts(word.cuts, getattr(found, name), word.letter_width) for word, found in pairs), CutCounts()
        )
        print(name, *total.cells(), sep="\t")
    print(
        "published",
        *score_network(load_cut_network(), words, CutTrainingPlan.of("published").cutting).cells(),
        sep="\t",
    )
    fonts = {
        font: score_network(load_cut_network(), [word for word in words if word.source == font], Hybrid())
        for font in LEFT_OUT_FONTS
    }
    for name, total in {"hybrid": sum(fonts.values(), CutCounts()), **fonts}.items():
        print(name, *total.cells(), sep="\t", flush=True)


def real_words() -> None:
    with tempfile.TemporaryDirectory() as found:
        run_rastrum("segment", corpus("words"), "-o", found, "--level", "glyphs")
        subprocess.run([sys.executable, REFERENCE / "tools" / "score_words.py", corpus("words"), found], check=True)


def sheet(path: str) -> None:
    """The words are the truth's, drawn at random, and are cut without their text."""
    images = []
    for xml in sorted(corpus("words").glob("*.xml")):
        lines = [replace(line, outline=()) for line in read_page(xml).lines]
        view = Pipeline(open_scan(xml.with_suffix(".jpg"))).view(Settings())
        images += [
            (word.text, word_strip(word, strip).image)
            for line, strip in zip(lines, strips_of(view, lines), strict=True)
            for word in line.words
            if word.text.isalpha() and len(word.text) >= 3
        ]
    texts, strips = zip(*random.Random(0).sample(images, 100), strict=True)
    canvas, left, top, found = np.full((2400, SHEET_WIDTH, 3), 255, np.uint8), 0, 0, 0
    for text, strip, scored in zip(
        texts, strips, score_proposals(strips, propose_all(strips), load_cut_network(), Hybrid()), strict=True
    ):
        height, width = strip.shape
        if left + width > SHEET_WIDTH:
            left, top = 0, top + height + 24
        canvas[top : top + height, left : left + width] = 255 - strip[:, :, None]
        cuts = scored.places[scored.choose(Hybrid()).kept].astype(int)
        canvas[top + 8 : top + height - 8, left + cuts] = 0, 0, 255
        cv2.putText(canvas, f"{text} {len(cuts)}", (left + 10, top + height + 12), 0, 0.5, (160, 60, 0), 1, cv2.LINE_AA)
        left, found = left + width + 16, found + len(cuts)
    cv2.imwrite(path, canvas[: top + height + 24])
    print(f"{found} cuts were found, where the spellings call for {sum(len(text) - 1 for text in texts)}.")


if __name__ == "__main__":
    match sys.argv[1:]:
        case []:
            drawn_cuts()
            training_speed()
            page_speed()
        case ["real"]:
            real_words()
        case ["sheet", path]:
            sheet(path)
        case _:
            sys.exit(__doc__)
