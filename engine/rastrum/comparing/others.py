"""Another tool's results: PAGE or ALTO files, or pictures of the ink, in a folder of any layout."""

import functools
import os
import posixpath
from collections import defaultdict
from pathlib import Path, PurePosixPath, PureWindowsPath

from rastrum.collection.fitting import fit_to_scan
from rastrum.collection.heads import head_of
from rastrum.comparing.cases import MASK_SUFFIXES, Case, read_ink
from rastrum.errors import FileError
from rastrum.evaluation.verdicts import Result
from rastrum.formats.listing import same_name_key
from rastrum.formats.pages import naming, read_page


def read_result(folder: Path, case: Case, stage: str, shape: tuple[int, ...]) -> Result:
    """Return what the folder holds for this page, with masks at the working size `shape`."""
    if stage in ("ink", "text"):
        return Result(mask=read_ink(_find(folder, case, MASK_SUFFIXES), shape))
    path = _find(folder, case, (".xml",))
    with naming(path):
        page, fit = fit_to_scan(read_page(path), case.scan)
    if fit and not fit.is_sure:
        raise FileError(path, fit.message)
    return Result(page)


def _find(folder: Path, case: Case, suffixes: tuple[str, ...]) -> Path:
    """Pair by the file's name or else by the scan that it names. Among namesakes, the subfolder decides."""
    entry = case.entry
    names = [entry.xml.stem, *((entry.image.name, entry.image.stem) if entry.page_count == 1 else ())]
    files = tuple(sorted(_files(folder, suffixes)))
    found = next((own for name in names if (own := _by_stem(files).get(same_name_key(name)))), [])
    if not found and suffixes == (".xml",) and entry.page_count == 1:
        found = _by_scan(folder, files).get(same_name_key(entry.image.name), [])
    group = PurePosixPath(case.group).parts

    def misfit(file: str) -> tuple[int, int]:
        parts = PurePosixPath(file).parts[:-1]
        return len(set(group) - set(parts)), len(set(parts) - set(group) - {"page", "alto"})

    best = min(found, key=misfit, default=None)
    if best is None or (case.has_namesake and misfit(best) != (0, 0)):
        raise FileError(folder, f"has no result for {case.name}")
    return folder / best


def _files(folder: Path, suffixes: tuple[str, ...]) -> list[str]:
    files = []
    for parent, folders, names in os.walk(folder):
        folders[:] = [name for name in folders if not name.startswith(".") and name != "__MACOSX"]
        inside = Path(parent).relative_to(folder).as_posix()
        files += [f"{inside}/{name}" for name in names if name.lower().endswith(suffixes) and not name.startswith(".")]
    return files


@functools.lru_cache(8)
def _by_stem(files: tuple[str, ...]) -> dict[str, list[str]]:
    found = defaultdict(list)
    for file in files:
        stem = posixpath.splitext(posixpath.basename(file))[0]
        found[same_name_key(stem).removesuffix(".alto").removesuffix(".page")].append(file)
    return found


@functools.lru_cache(8)
def _by_scan(folder: Path, files: tuple[str, ...]) -> dict[str, list[str]]:
    found = defaultdict(list)
    for file in files:
        found[same_name_key(PureWindowsPath(head_of(str(folder / file)).image).name)].append(file)
    return found
