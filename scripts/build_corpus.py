"""Builds the training and test sets from their public repositories, so that anyone can repeat a figure.

    python scripts/build_corpus.py corpus/lines dev hard    # sets, or collections such as train/wills; by default all
    python benchmarks/accuracy.py corpus/lines/dev

corpus.toml names each page, with its licence and authors. Only those files are fetched, with git. Scans are scaled
down. Labels become PAGE files with regions, their types as the source gives them (mostly SegmOnto's), table cells,
and the lines that have a baseline. Run it again to go on after a stop or a failure.

Train on `train` only: `dev` and `hard` are for measuring, and parts of `hard` have no open licence.
"""

import argparse
import io
import os
import re
import shutil
import subprocess
import sys
import tomllib
import zipfile
from dataclasses import dataclass, replace
from pathlib import Path, PurePosixPath

import numpy as np
from PIL import Image

from rastrum import FileError, Page, RastrumError, open_scans, read_page, write_page
from rastrum.collection.fitting import fit_to_scan
from rastrum.formats.atomic import write_atomically
from rastrum.formats.pages import parse_page
from rastrum.page import Points
from rastrum.page.geometry import as_points, simplify

PAGE_LIST = Path(__file__).with_name("corpus.toml")
# For each set, the longest side of its scans in pixels, and their suffix.
SCANS = {"train": (1800, ".webp"), "dev": (2600, ".jpg"), "hard": (2800, ".jpg")}
QUALITY = 85
OUTLINE_TOLERANCE = 1.0  # pixels


@dataclass(frozen=True)
class Source:
    """One collection's table in the page list."""

    name: str  # "dev/letters19"
    repository: str
    licence: str
    authors: str
    lines: int
    pages: list[str | list[str]]
    under: str = ""
    labels: str = "{folder}/{stem}.xml"

    @property
    def set_name(self) -> str:
        return self.name.partition("/")[0]

    def files(self) -> dict[str, tuple[str, str]]:
        """Return the places of each page's scan and labels in the repository, by the page's name here."""
        files = {}
        for number, page in enumerate(self.pages, 1):
            scan, labels = (page, "") if isinstance(page, str) else page
            path = PurePosixPath(self.under + scan)
            labels = labels or self.labels.format(folder=path.parent, stem=path.stem).removeprefix("./")
            files[f"{self.name.partition('/')[2]}-{number:02}"] = str(path), labels
        return files


class Unreachable(RastrumError):
    """A repository that gives nothing, so that its other pages need not be tried."""


class Repository:
    """A clone with the newest commit and no files. Git fetches each file when it is first read."""

    def __init__(self, address: str, folder: Path) -> None:
        self.address, self.folder = address, folder
        if not folder.exists():
            unfinished = folder.with_name(folder.name + ".part")
            shutil.rmtree(unfinished, ignore_errors=True)
            unfinished.mkdir(parents=True)
            try:
                _git(unfinished, "clone", "--bare", "--depth=1", "--filter=blob:none", "--", address, ".")
            except RastrumError as error:
                raise Unreachable(f"{address} cannot be fetched: {error}") from error
            unfinished.rename(folder)

    def read(self, place: str) -> bytes:
        earlier = re.fullmatch(r"([0-9a-f]{7,40}):(.*)", place)
        commit, path = earlier.groups() if earlier else ("HEAD", place)
        archive, is_packed, member = path.partition(".zip!")
        try:
            if earlier and (self.folder / "shallow").exists():  # a server finds no commit by its short name
                _git(self.folder, "fetch", "--unshallow", "origin", "+refs/heads/*:refs/remotes/origin/*")
            data = _git(self.folder, "cat-file", "blob", f"{commit}:{archive}.zip" if is_packed else f"{commit}:{path}")
            if data.startswith(b"version https://git-lfs"):
                raise RastrumError("it is kept in Git LFS, which this script does not read")
            return zipfile.ZipFile(io.BytesIO(data)).read(member) if is_packed else data
        except (RastrumError, zipfile.BadZipFile, KeyError) as error:
            raise RastrumError(f"{place} cannot be had from {self.address}: {error}") from error


def _git(folder: Path, *arguments: str) -> bytes:
    environment = os.environ | {"GIT_TERMINAL_PROMPT": "0"}  # a repository that is gone would ask for a password
    command = ["git", "-c", "core.precomposeUnicode=false", *arguments]
    done = subprocess.run(command, cwd=folder, env=environment, capture_output=True, check=False)
    if done.returncode:
        raise RastrumError(done.stderr.decode(errors="replace").strip().partition("\nfatal: ")[0].rpartition("\n")[2])
    return done.stdout


def read_sources(path: Path) -> list[Source]:
    sets = tomllib.loads(path.read_text(encoding="utf-8"))
    return [Source(f"{kind}/{name}", **facts) for kind, tables in sets.items() for name, facts in tables.items()]


def build(source: Source, corpus: Path) -> bool:
    """Make the pages that are missing, and return whether all are there."""
    folder, clone = corpus / source.name, corpus / ".clones" / source.name
    side, suffix = SCANS[source.set_name]
    failed = 0
    for name, (scan, labels) in source.files().items():
        target = folder / (name + suffix)
        if target.exists() and target.with_suffix(".xml").exists():
            continue
        try:
            repository = Repository(source.repository, clone)
            original = clone / f"scan{PurePosixPath(scan).suffix}"
            original.write_bytes(repository.read(scan))
            make_page(original, parse_page(repository.read(labels), labels), target, side)
        except RastrumError as error:
            print(f"{source.name}/{name}: {error}", file=sys.stderr)
            if isinstance(error, Unreachable):
                return False
            failed += 1
    if failed:
        return False
    shutil.rmtree(clone, ignore_errors=True)
    lines = sum(len(read_page(folder / f"{name}.xml").lines) for name in source.files())
    change = "" if lines == source.lines else f" (the manual's figures rest on {source.lines})"
    print(f"{source.name}: {len(source.pages)} pages, {lines} lines{change}. Licence: {source.licence}", flush=True)
    return True


def make_page(original: Path, labels: Page, target: Path, longest_side: int) -> None:
    scan = open_scans(original)[0]
    labels, fit = fit_to_scan(labels, scan)
    if fit and not fit.is_sure:
        raise FileError(target.name, fit.message)
    image = Image.fromarray(scan.colour())
    image.thumbnail((longest_side, longest_side), Image.Resampling.LANCZOS)
    data = io.BytesIO()
    image.save(data, Image.registered_extensions()[target.suffix], quality=QUALITY)
    write_atomically(target, data.getvalue())
    write_page(scaled(labels, target.name, *image.size), target.with_suffix(".xml"))


def scaled(page: Page, image_name: str, width: int, height: int) -> Page:
    """Return a new page of this size, without words or anything that is peculiar to the source's format."""

    def moved(points: Points) -> Points:
        return as_points((np.reshape(points, (-1, 2)) * (width / page.width, height / page.height)).round())

    def outline(points: Points) -> Points:
        simple = as_points(simplify(moved(points), OUTLINE_TOLERANCE)) if len(points) > 4 else ()
        return simple if len(simple) >= 4 else moved(points)

    regions = []
    for region in page.regions:
        lines = tuple(
            replace(line, baseline=moved(line.baseline), outline=outline(line.outline), words=())
            for line in region.lines
            if len(line.baseline) >= 2
        )
        regions.append(replace(region, outline=outline(region.outline), lines=lines))
    tables = tuple(
        replace(table, outline=outline(table.outline), row_separators=(), column_separators=()) for table in page.tables
    )
    return Page(image_name=image_name, width=width, height=height, regions=tuple(regions), tables=tables)


def write_credits(sources: list[Source], corpus: Path) -> None:
    rows = [
        f"| {each.name} | {each.repository} | {each.licence} | {each.authors} |\n"
        for each in sources
        if (corpus / each.name).is_dir()
    ]
    head = (
        "# Credits\n\nThese people made and labelled the pages. Name them with any model or figure that comes of this "
        "folder.\nThe scans here are smaller than theirs, and the labels are converted and simplified.\n\n"
        "| Collection | Repository | Licence | Authors |\n|---|---|---|---|\n"
    )
    write_atomically(corpus / "CREDITS.md", (head + "".join(rows)).encode())


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("folder", type=Path, help="gets SET/COLLECTION/COLLECTION-01.xml and so on, and CREDITS.md")
    parser.add_argument("names", nargs="*", metavar="NAME", help="a set or a collection")
    parser.add_argument("--pages", type=Path, default=PAGE_LIST, metavar="FILE", help="another page list")
    parser.add_argument("--list", action="store_true", help="show the collections and their licences; fetch nothing")
    arguments = parser.parse_args()
    try:
        sources = read_sources(arguments.pages)
    except (OSError, ValueError, TypeError, AttributeError) as error:
        parser.error(f"{arguments.pages} is not a page list: {error}")
    if odd := {each.set_name for each in sources} - SCANS.keys():
        parser.error(f"{arguments.pages} has a set {min(odd)}; the sets are {', '.join(SCANS)}")
    if unknown := set(arguments.names) - {name for each in sources for name in (each.name, each.set_name)}:
        parser.error(f"there is no set or collection {min(unknown)}; --list shows them")
    chosen = [each for each in sources if not arguments.names or {each.name, each.set_name} & set(arguments.names)]
    if arguments.list:
        for each in chosen:
            print(f"{each.name:20}{len(each.pages):3} pages  {each.licence:26}{each.repository}")
        return
    if not shutil.which("git"):
        parser.error("git is not installed")
    try:
        write_credits(sources, arguments.folder)  # fails early for a folder that cannot be written
        try:
            unfinished = [each.name for each in chosen if not build(each, arguments.folder.absolute())]
        finally:
            write_credits(sources, arguments.folder)
    except (RastrumError, OSError) as error:
        sys.exit(str(error))
    except KeyboardInterrupt:
        sys.exit("Stopped. The same command goes on from here.")
    if unfinished:
        sys.exit(f"Pages are missing from {', '.join(unfinished)}. The same command tries them again.")


if __name__ == "__main__":
    main()
