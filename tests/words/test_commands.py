import shutil

import cv2
import numpy as np

from rastrum.formats.pages import read_page
from rastrum.models import read_card
from support import SAMPLES, run_rastrum
from word_support import sample, write_word_images


def test_segment_saves_glyphs_in_alto(tmp_path):
    view, lines = sample()
    bottom = int(max(y for _, y in lines[5].outline))
    cv2.imwrite(str(tmp_path / "page.png"), view.grey[:bottom])
    done = run_rastrum(
        "segment", tmp_path / "page.png", "-o", tmp_path / "out", "--level", "glyphs", "--format", "alto"
    )
    assert done.returncode == 0, done.stderr
    glyphs = sum(len(word.glyphs) for word in read_page(tmp_path / "out" / "page.xml").words)
    assert abs(glyphs / sum(len(word.glyphs) for line in lines[:6] for word in line.words) - 1) < 0.15


def test_a_folder_of_single_words_is_cut(tmp_path):
    folder = write_word_images(tmp_path / "words", ["garden", "honest"])
    cv2.imwrite(str(folder / "black.png"), np.zeros((40, 120), np.uint8))
    cv2.imwrite(str(folder / "negative.png"), 255 - cv2.imread(str(folder / "00-garden.png")))
    (folder / "torn.png").write_bytes((folder / "00-garden.png").read_bytes()[:80])
    done = run_rastrum("cut", folder, "-o", tmp_path / "out", "--jobs", 1, "--overlay")
    assert done.returncode == 1
    assert "torn.png" in done.stderr and "Traceback" not in done.stderr
    counts = {path.stem: len(read_page(path).words[0].glyphs) for path in (tmp_path / "out").glob("*.xml")}
    assert counts == {"00-garden": 6, "01-honest": 6, "black": 1, "negative": 6}


def test_train_cuts_prints_the_papers_table_and_writes_a_model(tmp_path):
    for path in SAMPLES.glob("01-plain.*"):
        shutil.copy(path, tmp_path)
    done = run_rastrum("train", "cuts", tmp_path, "-o", tmp_path / "mine.safetensors", "--epochs", 1)
    assert done.returncode == 0, done.stderr
    heading, *rows = (line.split() for line in done.stdout.splitlines())
    assert heading[4:8] == ["D", "C", "I", "Over-segmentation"]
    card = read_card(tmp_path / "mine.safetensors")
    assert rows[-1][:2] == ["mixed", "mixed"] and float(rows[-1][-1]) == card.scores["recall"]
    assert "with glyphs in their files" in card.data


def test_train_cuts_without_labels_says_how_many_it_needs(tmp_path):
    done = run_rastrum("train", "cuts", write_word_images(tmp_path / "words", ["garden"]), "-o", tmp_path / "m")
    assert done.returncode == 1
    assert "at least 20 right and 20 wrong" in " ".join(done.stderr.split())
    assert not (tmp_path / "m").exists()


def test_training_never_writes_over_a_scan(tmp_path):
    scan = write_word_images(tmp_path, ["garden"]) / "00-garden.png"
    before = scan.read_bytes()
    assert run_rastrum("train", "words", tmp_path, "-o", scan).returncode != 0
    assert scan.read_bytes() == before
