"""What tests of every part share."""

import os
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).parents[1]
SAMPLES = ROOT / "sample_docs"
REFERENCE = Path(os.environ.get("RASTRUM_REFERENCE", ROOT.parent / "shared"))


def run_rastrum(*arguments, **options):
    """Run the command line as a process."""
    command = [sys.executable, "-m", "rastrum", *map(str, arguments)]
    return subprocess.run(command, capture_output=True, encoding="utf-8", timeout=600, check=False, **options)
