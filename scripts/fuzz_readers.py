"""Fuzz the file readers with atheris. Every input must be read or get a `FileError`, within the caps below.

    python scripts/fuzz_readers.py FOLDER [--minutes 60] [READER...]

FOLDER keeps each reader's corpus and log, and under `found` the inputs that broke the rule. Exits 1 if there are any.
"""

import argparse
import contextlib
import logging
import re
import subprocess
import sys
import time
import warnings
from pathlib import Path

MEMORY_MB = 2048
SECONDS_AN_INPUT = 20
INPUT_BYTES = 16_384

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))


def fuzz(reader: str, folder: Path, seconds: int) -> None:
    """Run until the time is up or something is found. libFuzzer then ends the process."""
    import atheris

    with atheris.instrument_imports(include=["rastrum"]):
        from fuzz_support import READERS
        from rastrum import FileError

        read, seeds = READERS[reader]
        corpus, path = folder / reader, folder / f"{reader}.input"
        corpus.mkdir(exist_ok=True)
        for number, seed in enumerate(seeds(folder)):
            (corpus / f"seed-{number}").write_bytes(seed)
            read(corpus / f"seed-{number}")  # which also imports, and so instruments, what is loaded late

    def try_input(data: bytes) -> None:
        path.write_bytes(data)
        with contextlib.suppress(FileError):
            read(path)

    logging.disable()
    warnings.simplefilter("ignore")
    caps = {"rss_limit_mb": MEMORY_MB, "timeout": SECONDS_AN_INPUT, "max_len": INPUT_BYTES, "max_total_time": seconds}
    flags = caps | {"artifact_prefix": folder / "found" / f"{reader}-", "print_final_stats": 1}
    atheris.Setup([sys.argv[0], str(corpus), *(f"-{name}={value}" for name, value in flags.items())], try_input)
    atheris.Fuzz()


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("folder", type=Path)
    parser.add_argument("readers", nargs="*", metavar="READER")
    parser.add_argument("--minutes", type=float, default=60, help="for all readers together")
    parser.add_argument("--child-seconds", type=int, help=argparse.SUPPRESS)
    arguments = parser.parse_intermixed_args()
    folder = arguments.folder
    (folder / "found").mkdir(parents=True, exist_ok=True)
    if arguments.child_seconds:
        fuzz(arguments.readers[0], folder, arguments.child_seconds)
        return 0

    from fuzz_support import READERS

    readers = arguments.readers or list(READERS)
    if unknown := set(readers) - set(READERS):
        parser.error(f"there is no reader {min(unknown)}; choose from {', '.join(READERS)}")
    failures = 0
    for reader in readers:
        end, log = time.monotonic() + 60 * arguments.minutes / len(readers), folder / f"{reader}.log"
        with log.open("wb") as output:
            while (left := int(end - time.monotonic())) > 0:  # go on after each find
                command = [sys.executable, __file__, str(folder), reader, f"--child-seconds={left}"]
                failures += subprocess.run(command, stdout=output, stderr=output, check=False).returncode != 0
        tried = sum(map(int, re.findall(rb"number_of_executed_units: *(\d+)", log.read_bytes())))
        print(f"{reader}: {tried:,} inputs, {len(list(folder.glob(f'found/{reader}-*')))} found", flush=True)
    return int(failures > 0)


if __name__ == "__main__":
    sys.exit(main())
