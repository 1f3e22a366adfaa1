"""Searching 10,000 pages of 30 lines: indexing them once, and then each query, with the look at every file's time.

The words are drawn from 50,000 made-up ones, as often as Zipf's law has it. Times are CPU time.
"""

import itertools
import os
import random
import sys
import tempfile
import time
from pathlib import Path

from PIL import Image

from rastrum.collection import Collection
from rastrum.collection.search.matching import SearchQuery
from rastrum.collection.search.results import search_collection
from rastrum.formats.pages import page_bytes
from rastrum.page import Line, Page, Region
from rastrum_gui.frame.search.panel import MOST_LISTED

LINES, WORDS_A_LINE, VOCABULARY = 30, 9, 50_000


def make_collection(folder, pages):
    """Return the words, the commonest first."""
    chance = random.Random(1)
    syllables = [first + second for first in "bcdfghlmnprstvž" for second in "aeiouéü"]
    words = list(
        dict.fromkeys("".join(chance.choices(syllables, k=chance.randint(1, 4))) for _ in range(3 * VOCABULARY))
    )
    words = words[:VOCABULARY]
    weights = list(itertools.accumulate(1 / rank for rank in range(1, len(words) + 1)))
    lines = [Line(id=f"l{at}", baseline=((0, 3 * at), (99, 3 * at)), text="{}") for at in range(LINES)]
    region = Region(id="r", outline=((0, 0), (99, 0), (99, 99), (0, 99)), lines=tuple(lines))
    parts = page_bytes(Page(image_name="SCAN", width=100, height=100, regions=(region,))).decode().split("{}")
    Image.new("L", (100, 100), 255).save(folder / "0.png")
    for number in range(pages):
        if number:
            os.link(folder / "0.png", folder / f"{number}.png")
        texts = (" ".join(chance.choices(words, cum_weights=weights, k=WORDS_A_LINE)) for _ in parts[1:])
        content = parts[0] + "".join(text + part for text, part in zip(texts, parts[1:], strict=True))
        (folder / f"{number}.xml").write_text(content.replace("SCAN", f"{number}.png"), encoding="utf-8")
    return words


def report(what, collection, query):
    clock, cpu = time.perf_counter(), time.process_time()
    results = search_collection(collection, query, MOST_LISTED)
    times = f"{time.process_time() - cpu:.2f} s (clock {time.perf_counter() - clock:.2f})"
    print(f"{what}: {len(results.hits):,}{'+' * results.is_cut_short} hits in {times}", flush=True)


def main(pages):
    with tempfile.TemporaryDirectory() as scratch:
        words = make_collection(Path(scratch), pages)
        with Collection.open(scratch) as collection:
            report(f"indexing {pages:,} pages", collection, SearchQuery("nowhere"))
        print(f"the index: {sum(each.stat().st_size for each in collection.store.rglob('*')) / 1e6:.0f} MB")
        rare = next(word for word in words[20_000:] if len(word) == 8)
        with Collection.open(scratch) as collection:
            for what, query in {
                "a rare word": SearchQuery(rare),
                "a common word": SearchQuery(next(word for word in words if len(word) > 4)),
                "a phrase": SearchQuery(f"{words[3]} {words[8]}"),
                "two letters": SearchQuery("ba"),
                "a whole word that is also part of many": SearchQuery("bebe", whole_words=True),
                "in every page's index, and on no page: by case": SearchQuery("BA", match_case=True),
                "  by accents": SearchQuery("bä", match_accents=True),
                "  as a whole word": SearchQuery("b", whole_words=True),
                "  as a whole word, with accents": SearchQuery("b", match_accents=True, whole_words=True),
            }.items():
                report(what, collection, query)


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else 10_000)
