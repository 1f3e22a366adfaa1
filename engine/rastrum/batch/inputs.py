"""From the files and folders that were asked for to scan files, each with its place among the results."""

import os
from collections import Counter
from collections.abc import Iterable
from pathlib import Path

from rastrum.errors import FileError
from rastrum.formats.listing import OnError, is_litter, list_scan_files, same_name_key

Placed = tuple[Path, Path]  # a scan file, and the subfolder of the output for its results


def gather(inputs: Iterable[Path], on_error: OnError) -> list[Placed]:
    """Return each scan file once, with the subfolders under its input mirrored.

    Inputs whose names would clash, such as two volumes that both begin at 0001, keep their own folders' names too.
    """
    inputs = list(inputs)
    seen: set[Path] = set()
    by_root: dict[Path, list[Placed]] = {}
    for given in inputs:
        is_folder = os.path.isdir(given)  # noqa: PTH112 - Path.is_dir raises where access is denied
        if len(inputs) > 1 and not is_folder and is_litter(given):  # a shell's * brings them in
            continue
        root = given if is_folder else given.parent
        placed = by_root.setdefault(absolute(root), [])
        for file in _files_in(given, on_error) if is_folder else [given]:
            if (identity := absolute(file)) not in seen:
                seen.add(identity)
                placed.append((file, file.parent.relative_to(root)))
    prefixes = _prefixes(by_root)
    return [(file, prefixes.get(root, Path()) / folder) for root in by_root for file, folder in by_root[root]]


def absolute(path: Path) -> Path:
    """Return the path from the root, with links left as they are named."""
    return Path(os.path.abspath(path))  # noqa: PTH100


def _files_in(folder: Path, on_error: OnError) -> list[Path]:
    try:
        files = list_scan_files(folder, on_error=on_error)
    except FileError as error:
        on_error(error)
        return []
    if not files:
        on_error(FileError(folder, "holds no images or PDFs"))
    return files


def _prefixes(by_root: dict[Path, list[Placed]]) -> dict[Path, Path]:
    if len(by_root) < 2:
        return {}
    names = {root: {same_name_key(str(folder / file.stem)) for file, folder in by_root[root]} for root in by_root}
    uses = Counter(name for own in names.values() for name in own)
    clashing = [root for root in names if any(uses[name] > 1 for name in names[root])]
    # Drives count as folders, so that roots on two of them have a common part too.
    parts = {root: [part.strip(":\\/") for part in root.parts] for root in clashing}
    shared = len(os.path.commonprefix(list(parts.values())))  # noqa: RUF071 - these are lists of whole names
    return {root: Path(*parts[root][shared:]) for root in clashing}
