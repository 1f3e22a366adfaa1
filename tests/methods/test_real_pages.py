"""The published methods on a few real pages, judged by the independent scorer. benchmarks/methods.py takes all."""

import json
import shutil
import subprocess
import sys

from support import run_rastrum

PAGES = ["train/copiste/copiste-02", "train/copiste/copiste-14", "dev/notebooks/notebooks-03", "dev/drafts/drafts-02"]


def test_overlap_strips_finds_the_lines_of_plain_pages(reference, tmp_path):
    for name in PAGES:
        folder = tmp_path / "truth" / name.split("/")[1]
        folder.mkdir(parents=True, exist_ok=True)
        for path in (reference / "corpus" / "lines").glob(f"{name}.*"):
            shutil.copy(path, folder)
    done = run_rastrum("segment", tmp_path / "truth", "-o", tmp_path / "out", "--lines", "overlap-strips", "--jobs", 1)
    assert done.returncode == 0, done.stderr
    scorer = [sys.executable, reference / "tools" / "score_lines.py", tmp_path / "truth", tmp_path / "out", "--json"]
    scores = json.loads(subprocess.run(scorer, capture_output=True, check=True).stdout)
    assert {name: row["line_f1"] >= 0.85 for name, row in scores.items()} == dict.fromkeys(
        ["copiste", "drafts", "notebooks", "all"], True
    )
