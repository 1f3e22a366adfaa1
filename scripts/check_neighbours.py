"""Let the tools around Rastrum judge what it writes: OCR-D's validators, and kraken's reader.

    python scripts/check_neighbours.py OCRD PYTHON

OCRD is OCR-D's program, and PYTHON that of an environment with kraken. `make neighbours` installs both.
"""

import json
import os
import shutil
import subprocess
import sys
import tempfile
from dataclasses import replace
from pathlib import Path

from rastrum import read_page, segment_files, write_page
from rastrum.collection import Collection
from rastrum.page import ReviewState
from rastrum.page.edits.table_separators import add_separator
from rastrum.page.mesh import COLUMNS

SAMPLES = Path(__file__).parents[1] / "sample_docs"
PAGES = ("03-letter", "06-register")
PAGE_CHECKS = ("--page-textequiv-consistency", "strict", "--check-coords", "--check-baseline")

KRAKEN_READS = """
import json, sys
from kraken.lib.xml import XMLPage

pages = [XMLPage(path).to_container() for path in sys.argv[1:]]
print(json.dumps([[str(page.imagename), [[line.id, line.baseline] for line in page.lines]] for page in pages]))
"""


def run(*command: object, folder: Path) -> str:
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    words = list(map(str, command))
    done = subprocess.run(words, cwd=folder, env=environment, capture_output=True, text=True, check=False)
    if done.returncode or 'valid="false"' in done.stdout:
        sys.exit(f"{' '.join(words)} ended with status {done.returncode}:\n{done.stdout}{done.stderr}")
    return done.stdout


def make_workspace(ocrd: str, folder: Path) -> Path:
    """Return the folder of scans in a workspace that OCR-D itself has made."""
    (images := folder / "OCR-D-IMG").mkdir(parents=True)
    run(ocrd, "workspace", "init", folder=folder)
    run(ocrd, "workspace", "set-id", "samples", folder=folder)
    for name in PAGES:
        shutil.copy(SAMPLES / f"{name}.jpg", images)
        entry = ("-G", images.name, "-i", f"IMG_{name}", "-g", f"PHYS_{name}", "-m", "image/jpeg")
        run(ocrd, "workspace", "add", *entry, f"{images.name}/{name}.jpg", folder=folder)
    return images


def correct_pages(folder: Path) -> None:
    """Delete a line of the letter, draw a separator through the register's writing, and save as the window does."""
    with Collection.open(folder) as collection:
        file = collection.open_page(collection.entries[0])
        page = file.page
        regions = tuple(replace(each, lines=each.lines[: max(1, len(each.lines) - 1)]) for each in page.regions)
        file.save(replace(page, regions=regions, state=ReviewState.CORRECTED))
        file = collection.open_page(collection.entries[1])
        line = [line for region in file.page.regions if region.cell for line in region.lines][-1]
        (left, level), (right, _) = line.baseline[0], line.baseline[-1]
        file.save(add_separator(file.page, file.page.tables[0].id, COLUMNS, ((left + 3 * right) / 4, level)))


def ask_ocrd(ocrd: str, folder: Path) -> list[Path]:
    summary = segment_files(make_workspace(ocrd, folder), folder / "OCR-D-SEG", level="words", jobs=1)
    assert summary.written == len(PAGES), summary
    correct_pages(folder)
    results = sorted(folder.glob("OCR-D-SEG/*.xml"))
    listed = run(ocrd, "workspace", "find", "-G", "OCR-D-SEG", "-k", "local_filename", folder=folder).split()
    assert sorted(folder / name for name in listed) == results, listed
    for result in results:
        run(ocrd, "validate", "page", *PAGE_CHECKS, result, folder=folder)
    # The samples name no resolution, and `ocrd workspace add` itself enters their paths as invalid addresses.
    run(
        ocrd,
        "workspace",
        "validate",
        "-s",
        "pixel_density",
        "-s",
        "url",
        "--page-coordinate-consistency",
        "both",
        folder=folder,
    )
    print(f"OCR-D accepts {len(results)} PAGE files and their workspace.", flush=True)
    return results


def ask_kraken(python: str, results: list[Path], folder: Path) -> None:
    files = []
    for result in results:
        page = replace(read_page(result), source=None, image_name=f"../workspace/OCR-D-IMG/{result.stem}.jpg")
        for format in ("page", "alto"):
            files.append(folder / f"{result.stem}.{format}.xml")
            write_page(page, files[-1], format, flat=True)
    lines = 0
    answers = json.loads(run(python, "-c", KRAKEN_READS, *files, folder=folder))
    for file, (scan, theirs) in zip(files, answers, strict=True):
        ours = [[line.id, [[int(x), int(y)] for x, y in line.baseline]] for line in read_page(file).lines]
        assert Path(scan).is_file(), f"{file}: kraken looks for {scan}"
        assert ours and theirs == ours, f"{file}: kraken reads {theirs}, not {ours}"
        lines += len(ours)
    print(f"kraken finds the scans and all {lines} lines of {len(files)} PAGE and ALTO files, in order.")


def main() -> None:
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    ocrd, python = (str(Path(each).absolute()) for each in sys.argv[1:])
    with tempfile.TemporaryDirectory() as scratch:
        results = ask_ocrd(ocrd, Path(scratch, "workspace").resolve())
        ask_kraken(python, results, Path(scratch, "kraken"))


if __name__ == "__main__":
    main()
