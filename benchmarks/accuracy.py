"""Segments a folder of labelled scans, and scores the result with Rastrum's own measures.

    python benchmarks/accuracy.py corpus/lines/dev [--json FILE] [options of `rastrum segment`]

Each subfolder is a collection; scripts/build_corpus.py builds those of the manual's figures. Line measures are means
over a collection's pages, and layout measures pool its counts, where the labels have types or cells. `all` is the mean
over the collections, but the sum for pages and false tables. A page with no result counts as one with nothing found.
"""

import argparse
import json
import subprocess
import sys
import tempfile
from collections import defaultdict
from dataclasses import replace
from pathlib import Path
from statistics import fmean

from rastrum import Page, RastrumError
from rastrum.collection import Collection, labelled_pages
from rastrum.evaluation.baselines import score_baselines
from rastrum.evaluation.layout import count_layout, layout_scores, pool
from rastrum.evaluation.matching import harmonic_mean

COLUMNS = "pages line_f1 baseline_f order regions types flow pictures rows columns false_tables".split()  # noqa: SIM905
SUMMED = ("pages", "false_tables")

Scores = dict[str, float]


def score_collection(pairs: list[tuple[Page, Page]]) -> Scores:
    lines = [score_baselines(truth, found) for truth, found in pairs]
    return {
        "pages": len(pairs),
        "line_f1": fmean(each.line_f1 for each in lines),
        "baseline_f": harmonic_mean(fmean(each.precision for each in lines), fmean(each.recall for each in lines)),
        "order": fmean(each.order for each in lines),
        **layout_scores(pool(count_layout(truth, found) for truth, found in pairs)),
    }


def score_folder(folder: Path, results: Path) -> dict[str, Scores]:
    found = {entry.name: entry for entry in Collection.open(folder, xml_folder=results).entries}
    collections = defaultdict(list)
    for each in labelled_pages(folder):
        entry = replace(found[each.entry.name], original=None)  # else the labels would stand in for a missing result
        name = Path(entry.file_name).parent.as_posix()
        collections[folder.resolve().name if name == "." else name].append((each.page, entry.read(each.scan)))
    table = {name: score_collection(pairs) for name, pairs in collections.items()}
    keys = dict.fromkeys(key for row in table.values() for key in row)
    columns = {key: [row[key] for row in table.values() if key in row] for key in keys}
    return table | {"all": {key: (sum if key in SUMMED else fmean)(values) for key, values in columns.items()}}


def print_table(table: dict[str, Scores]) -> None:
    keys, width = [key for key in COLUMNS if key in table["all"]], max(map(len, table))
    print(" " * width, *(f"{key:>7}" for key in keys), sep="  ")
    for name, row in table.items():
        cells = {key: f"{value:.{0 if key in SUMMED else 3}f}" for key, value in row.items()}
        print(name.ljust(width), *(cells.get(key, "-").rjust(max(7, len(key))) for key in keys), sep="  ")


def main() -> None:
    formatter = argparse.RawDescriptionHelpFormatter
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=formatter, allow_abbrev=False)
    parser.add_argument("folder", type=Path, help="scans with their PAGE or ALTO files")
    parser.add_argument("--results", type=Path, metavar="DIR", help="score these results and segment nothing")
    parser.add_argument("--json", type=Path, metavar="FILE", help="also write all scores here")
    arguments, options = parser.parse_known_args()
    if arguments.results and (options or not arguments.results.is_dir()):
        parser.error("--results takes a folder, and no options of `rastrum segment`")
    status = 0
    try:
        if not any(labelled_pages(arguments.folder)):
            parser.error(f"{arguments.folder} holds no labelled page")
        with tempfile.TemporaryDirectory() as scratch:
            if not arguments.results:
                command = [sys.executable, "-m", "rastrum", "segment", arguments.folder, "-o", scratch, *options]
                if (status := subprocess.run(command, check=False).returncode) not in (0, 1):
                    sys.exit(status)
            table = score_folder(arguments.folder, arguments.results or Path(scratch))
    except RastrumError as error:
        sys.exit(str(error))
    print_table(table)
    if arguments.json:
        arguments.json.write_text(json.dumps(table, indent=1), encoding="utf-8")
    sys.exit(status)


if __name__ == "__main__":
    main()
