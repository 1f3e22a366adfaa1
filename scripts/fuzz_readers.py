"""Fuzz the file readers with atheris. Every input must be read or get a `FileError`, within the caps below.

    python scripts/fuzz_readers.py FOLDER [--minutes 60] [READER...]

FOLDER keeps the corpus, the log, and under `found` one input for each way of breaking the rule. Exits 1 if there are
any. An input's first byte chooses its reader, so all are reached from the first minute on.
"""

import argparse
import json
import logging
import random
import resource
import subprocess
import sys
import tempfile
import time
import traceback
import warnings
from collections import Counter
from pathlib import Path

MEMORY_MB = 2048
SECONDS_AN_INPUT = 20
INPUT_BYTES = 16_384
WELL_FORMED = 0.7  # the share of changes to XML and JSON that keep it so
SECONDS_BETWEEN_COUNTS = 5

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))


def fuzz(readers: list[str], folder: Path, seconds: int) -> None:
    """Run until the time is up or a cap is passed. libFuzzer then ends the process."""
    import atheris

    with atheris.instrument_imports(include=["rastrum"]):
        from fuzz_changes import changed
        from fuzz_support import READERS
        from rastrum import FileError

        names, corpus, path = list(READERS), folder / "corpus", folder / "input"
        corpus.mkdir(exist_ok=True)
        seeds = {}
        for reader in readers:
            with tempfile.TemporaryDirectory() as scratch:
                seeds[reader] = list(READERS[reader][1](Path(scratch)))
            for number, seed in enumerate(seeds[reader]):
                (corpus / f"{reader}-{number}").write_bytes(bytes([names.index(reader)]) + seed)
                path.write_bytes(seed)
                READERS[reader][0](path)  # which also imports, and so instruments, what is loaded late
    counts, counted_at = read_counts(folder), 0.0

    def reader_of(data: bytes) -> str:
        return names[data[0] % len(names)] if data else ""

    def change(data: bytes, most: int, seed: int) -> bytes:
        chance = random.Random(seed)
        if (reader := reader_of(data)) not in readers or chance.random() < 0.02:  # or the large readers take all turns
            reader = chance.choice(readers)
            data = bytes([names.index(reader)]) + chance.choice(seeds[reader])
        body = changed(data[1:], chance) if chance.random() < WELL_FORMED else None
        return (data[:1] + (body or atheris.Mutate(data[1:], most - 1)))[:most]

    def try_input(data: bytes) -> None:
        nonlocal counted_at
        if (reader := reader_of(data)) not in readers:
            return
        path.write_bytes(data[1:])
        try:
            READERS[reader][0](path)
            counts[f"{reader} read"] += 1
        except FileError as error:
            counts[f"{reader} refused"] += 1
            if error.path != path:
                keep_find(folder, reader, data[1:], error)
        except Exception as error:
            keep_find(folder, reader, data[1:], error)
        if time.monotonic() > counted_at + SECONDS_BETWEEN_COUNTS:
            (folder / "counts.json").write_text(json.dumps(counts))
            counted_at = time.monotonic()

    logging.disable()
    warnings.simplefilter("ignore")
    caps = {"rss_limit_mb": MEMORY_MB, "timeout": SECONDS_AN_INPUT, "max_len": INPUT_BYTES, "max_total_time": seconds}
    flags = caps | {"artifact_prefix": folder / "found" / "past-a-cap-", "print_final_stats": 1}
    call = [sys.argv[0], str(corpus), *(f"-{name}={value}" for name, value in flags.items())]
    atheris.Setup(call, try_input, custom_mutator=change)
    atheris.Fuzz()


def keep_find(folder: Path, reader: str, data: bytes, error: Exception) -> None:
    """Keep the first input that fails at each place in our code."""
    frames = traceback.extract_tb(error.__traceback__)
    last = next((each for each in reversed(frames) if "rastrum" in Path(each.filename).parts), frames[-1])
    path = folder / "found" / f"{reader}-{type(error).__name__}-{Path(last.filename).stem}-{last.lineno}"
    if not path.exists():
        path.write_bytes(data)
        print(path.name, *traceback.format_exception(error), sep="\n", flush=True)


def read_counts(folder: Path) -> Counter[str]:
    path = folder / "counts.json"
    return Counter(json.loads(path.read_text()) if path.exists() else {})


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("folder", type=Path)
    parser.add_argument("readers", nargs="*", metavar="READER")
    parser.add_argument("--minutes", type=float, default=60, help="for all readers together")
    parser.add_argument("--child-seconds", type=int, help=argparse.SUPPRESS)
    arguments = parser.parse_intermixed_args()
    folder = arguments.folder.resolve()
    (folder / "found").mkdir(parents=True, exist_ok=True)
    if arguments.child_seconds:
        fuzz(arguments.readers, folder, arguments.child_seconds)
        return 0

    from fuzz_support import READERS

    readers = arguments.readers or list(READERS)
    if unknown := set(readers) - set(READERS):
        parser.error(f"there is no reader {min(unknown)}; choose from {', '.join(READERS)}")
    end, stops = time.monotonic() + 60 * arguments.minutes, 0
    with (folder / "log").open("ab") as log:
        while (left := int(end - time.monotonic())) > 0:  # go on after an input that passed a cap
            command = [sys.executable, __file__, str(folder), *readers, f"--child-seconds={left}"]
            stops += subprocess.run(command, stdout=log, stderr=log, check=False).returncode != 0
    counts, found = read_counts(folder), sorted((folder / "found").iterdir())
    for reader in readers:
        print(f"{reader}: {counts[f'{reader} read']:,} read, {counts[f'{reader} refused']:,} refused")
    used = resource.getrusage(resource.RUSAGE_CHILDREN)
    print(f"{(used.ru_utime + used.ru_stime) / 60:.1f} minutes of processor time, {stops} stops, {len(found)} found")
    return int(bool(found or stops))


if __name__ == "__main__":
    sys.exit(main())
