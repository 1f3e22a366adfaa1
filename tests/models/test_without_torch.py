"""Segmenting never imports torch, whoever trained the models and whenever."""

import subprocess
import sys
import zipfile

import pytest

from released.readings import FIXTURES
from support import SAMPLES

# Importing torch fails in this process, so a fallback that hid the attempt would not pass either.
SCRIPT = """
import sys

class NoTorch:
    def find_spec(self, name, *_):
        if name.partition(".")[0] == "torch":
            raise SystemExit("torch was asked for")

sys.meta_path.insert(0, NoTorch())
import rastrum

scan, *models = sys.argv[1:]
for choices in ({"cuts": "letters"}, {"cuts": "hybrid", "text": "knn"}):
    page = rastrum.segment(scan, level="glyphs", models=models, **choices)
    print(sum(len(word.glyphs) for word in page.words))
"""


@pytest.mark.parametrize("is_released", [False, True], ids=["shipped", "trained with the last release"])
def test_every_stage_runs_without_torch(is_released, tmp_path):
    with zipfile.ZipFile(FIXTURES) as archive:
        stored = [name for name in archive.namelist() if is_released and name.endswith(".safetensors")]
        models = [archive.extract(name, tmp_path) for name in stored]
    assert len(models) == 4 * is_released
    command = [sys.executable, "-c", SCRIPT, SAMPLES / "01-plain.jpg", *models]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stderr
    assert [int(count) > 20 for count in done.stdout.split()] == [True, True]
