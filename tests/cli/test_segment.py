"""`segment` and `binarize`, called as a user calls them."""

import contextlib
import os
import shutil
import subprocess
import sys

import numpy as np
import pytest
from PIL import Image

import rastrum
from batch_support import make_scan, names
from rastrum.logs import log_path
from support import SAMPLES, run_rastrum

PIECE = Image.open(SAMPLES / "01-plain.jpg").convert("L").crop((60, 100, 760, 500))


def test_scans_as_they_come_give_the_lines_of_a_clean_copy(tmp_path):
    scans, out = tmp_path / "scans", tmp_path / "out"
    scans.mkdir()
    exif = Image.Exif()
    exif[0x0112] = 6
    PIECE.save(scans / "clean.png")
    PIECE.transpose(Image.Transpose.ROTATE_90).save(scans / "turned, é 書.JPG", "PNG", exif=exif)
    Image.fromarray(np.asarray(PIECE).astype(np.uint16) << 4).save(scans / "deep.tif")
    PIECE.point(lambda shade: 255 - shade).save(scans / "negative.bmp")
    PIECE.save(scans / "book.tif", save_all=True, append_images=[PIECE])
    shutil.copy(SAMPLES / "02-ruled.xml", scans / "clean.xml")  # must not shape the result
    (scans / "cut [red].png").write_bytes((scans / "clean.png").read_bytes()[:5000])

    done = run_rastrum("segment", scans, "-o", out, "--overlay", "--jobs", 1)
    assert (done.returncode, done.stdout) == (1, "")
    assert "cut [red].png: is truncated" in done.stderr
    assert done.stderr.splitlines()[-1].startswith("6 pages with") and "1 failed" in done.stderr
    found = [[line.baseline for line in rastrum.read_page(path).lines] for path in out.glob("*.xml")]
    assert len(found[0]) >= 3
    assert found == [found[0]] * 6
    assert [Image.open(path).size for path in out.glob("*.overlay.jpg")] == [PIECE.size] * 6


def test_options_reach_the_workers_and_a_kept_file_is_named(tmp_path):
    for name in ("a.png", "b.png"):
        PIECE.save(tmp_path / name)
    (tmp_path / "b.xml").write_text("<PcGts/>")
    options = ("--lines", "projection", "--set", "threshold=0.9", "--preset", "published", "--format", "alto")
    done = run_rastrum("segment", ".", "-o", ".", *options, cwd=tmp_path)
    assert done.returncode == 0
    assert "kept: b.xml: was not written by this command" in done.stderr and "--overwrite" in done.stderr
    assert b"<alto" in (tmp_path / "a.xml").read_bytes()
    expected = rastrum.segment(tmp_path / "a.png", lines="projection", values={"threshold": 0.9}, preset="published")
    assert expected.lines
    assert [line.baseline for line in rastrum.read_page(tmp_path / "a.xml").lines] == [
        line.baseline for line in expected.lines
    ]


def test_binarize_writes_black_ink_at_the_scans_size(tmp_path):
    PIECE.save(tmp_path / "a.tif")
    assert run_rastrum("binarize", tmp_path / "a.tif", "-o", tmp_path / "out", "--ink", "otsu").returncode == 0
    ink = ~np.asarray(Image.open(tmp_path / "out/a.png"))
    assert np.array_equal(ink, rastrum.binarize(tmp_path / "a.tif", ink="otsu"))
    assert np.asarray(PIECE)[ink].max() < np.asarray(PIECE)[~ink].min()


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (("-o", "out", "--level", "pixels"), "--level"),
        (("-o", "out", "--ink", "nonsense"), "there is no ink method 'nonsense'; choose from background, otsu"),
        (("-o", "out", "--set", "keeping"), "--set takes NAME=VALUE"),
        (("-o", "out", "--set", "keeping=7"), "keeping must be"),
        (("-o", "out", "--model", "a.png"), "a.png: is damaged, or is not a Rastrum model"),
        (("-o", "a.png"), "a.png: is a file, and the results need a folder"),
    ],
)
def test_a_wrong_call_ends_with_2_before_any_work(arguments, message, tmp_path):
    make_scan(tmp_path / "a.png")
    done = run_rastrum("segment", "a.png", *arguments, cwd=tmp_path)
    assert done.returncode == 2
    assert message in done.stderr and "Traceback" not in done.stderr
    assert names(tmp_path) == ["a.png"]


@pytest.mark.skipif(sys.platform == "win32", reason="needs a pseudo-terminal")
def test_a_terminal_gets_a_bar_and_a_name_cannot_steer_it(tmp_path):
    make_scan(tmp_path / "a.png")
    (tmp_path / "\x1b]0;title\a.png").touch()
    ours, theirs = os.openpty()
    command = [sys.executable, "-m", "rastrum", "binarize", tmp_path, "-o", tmp_path / "out", "--ink", "otsu"]
    with subprocess.Popen(command, stderr=theirs, env=os.environ | {"TERM": "xterm", "COLUMNS": "400"}):
        os.close(theirs)
        shown = b""
        with os.fdopen(ours, "rb", buffering=0) as terminal, contextlib.suppress(OSError):
            while more := terminal.read(4096):
                shown += more
    assert "━".encode() in shown and b"100%, 1 of 1 pages" in shown
    assert rb"\x1b]0;title\x07.png: is empty" in shown


def test_a_lone_page_needs_no_worker_and_gives_what_a_worker_gives(tmp_path):
    (tmp_path / "scans").mkdir()
    PIECE.save(tmp_path / "scans/a.png")
    watched = os.environ | {"PYTHONPROFILEIMPORTTIME": "1"}
    watched.pop("OMP_NUM_THREADS", None)
    for name, given in (("alone", "scans/a.png"), ("folder", "scans")):
        said = run_rastrum("segment", given, "-o", name, cwd=tmp_path, env=watched).stderr
        loaded = {line.rpartition("|")[2].strip() for line in said.splitlines()}
        assert ("onnxruntime" in loaded) == (name == "alone")
        assert not loaded & {"torch", "sklearn", "scipy", "httpx", "rastrum.cli.commands.compare"}
    alone, by_worker = (rastrum.read_page(tmp_path / name / "a.xml").regions for name in ("alone", "folder"))
    assert alone and alone == by_worker


def test_a_forced_ascii_locale_garbles_no_message(tmp_path):
    (tmp_path / "Müller שלום.jpg").write_bytes(b"")
    forced = os.environ | {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    done = run_rastrum("segment", ".", "-o", "Bücher", cwd=tmp_path, env=forced)
    assert "Müller שלום.jpg: is empty" in done.stderr and "written to Bücher" in done.stderr
    assert "Müller שלום.jpg: is empty" in log_path().read_text(encoding="utf-8")
