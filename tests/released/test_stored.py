"""What users stored with fc76732 opens whole, and their models still give the results that they gave."""

import json
from dataclasses import replace

import numpy as np
import pytest

import rastrum
from rastrum.collection import Collection
from rastrum.settings import Settings
from released import readings
from support import run_rastrum


def as_far_as(recorded, found):
    """Return what was found, without the fields that came after the release."""
    if isinstance(recorded, dict) and isinstance(found, dict):
        return {name: as_far_as(recorded[name], found[name]) for name in recorded if name in found}
    if isinstance(recorded, list) and isinstance(found, list) and len(recorded) == len(found):
        return list(map(as_far_as, recorded, found))
    return found


def files_in(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


@pytest.mark.parametrize("kind", readings.STORED)
def test_it_opens_whole_and_unchanged(folder, recorded, kind):
    before = files_in(folder)
    found = readings.STORED[kind](folder)
    if kind == "contenders":  # those for ink run no cutter, and name the default one
        assert [settings.pop("cuts") for _, settings in found[1]] == [Settings().cuts] * 2
        for _, settings in recorded[kind][1]:
            del settings["cuts"]
    assert as_far_as(recorded[kind], found) == recorded[kind]
    assert before.items() <= files_in(folder).items()


def test_saving_an_edit_keeps_all_else_and_adds_to_the_history(folder, recorded):
    with Collection.open(folder / "collection") as collection:
        for entry in collection.entries:
            file = collection.open_page(entry)
            file.save(replace(file.page, notes={**file.page.notes, "new": "yes"}))
        collection.save_settings(collection.read_settings())
    pages, history = readings.pages(folder), readings.history(folder)
    assert all(page["notes"]["new"] == "yes" for page in pages.values())
    assert as_far_as(recorded["pages"], pages) == recorded["pages"]
    assert as_far_as(recorded["settings"], readings.settings(folder)) == recorded["settings"]
    for name, ((_, _, newest), *older) in history.items():
        expected = [recorded["pages"][name], recorded["history"][name]]
        assert as_far_as(expected, [newest, older]) == expected


def test_a_stamped_result_is_known_as_ours_and_a_changed_one_is_kept(folder):
    changed = (folder / "results/ruled.xml").read_bytes()
    scans = [folder / "collection" / name for name in ("plain.jpg", "ruled.jpg")]
    summary = rastrum.segment_files(scans, folder / "results", lines="projection", jobs=1)
    assert (summary.already_done + summary.written, summary.failed) == (1, [])
    assert [(error.path.name, "changed" in error.cause) for error in summary.kept] == [("ruled.xml", True)]
    assert (folder / "results/ruled.xml").read_bytes() == changed


def test_a_stamped_picture_is_made_again_with_other_settings(folder):
    before = (folder / "ink/plain.png").read_bytes()
    done = run_rastrum("binarize", "collection/plain.jpg", "-o", "ink", "--ink", "sauvola", cwd=folder)
    assert done.returncode == 0, done.stderr
    assert (folder / "ink/plain.png").read_bytes() != before


def test_a_line_model_finds_the_same_lines(folder, recorded):
    """To about a pixel across a line, and a cell of the network's map along it: processors round differently."""
    found = readings.found_lines(folder)
    assert len(found) == len(recorded["found_lines"]) == 13
    for now, then in zip(found, recorded["found_lines"], strict=True):
        (xs, ys), (old_xs, old_ys) = np.transpose(now["baseline"]), np.transpose(then["baseline"])
        assert xs[[0, -1]] == pytest.approx(old_xs[[0, -1]], abs=3)
        along = np.linspace(old_xs[0], old_xs[-1], 50)
        assert np.abs(np.interp(along, xs, ys) - np.interp(along, old_xs, old_ys)).mean() <= 1
    # A last digit can tip one of the counts that the judges read, so single lines differ by more than the mean.
    changes = [
        abs(now["confidence"] - then["confidence"]) for now, then in zip(found, recorded["found_lines"], strict=True)
    ]
    assert max(changes) < 0.08 and np.mean(changes) < 0.02


def test_a_line_model_draws_the_same_maps(folder, recorded):
    assert readings.line_maps(folder) == pytest.approx(recorded["line_maps"], rel=0.015)


def test_a_text_model_keeps_the_same_ink(folder, recorded):
    for method, tiles in readings.found_text(folder).items():
        assert np.array(tiles) == pytest.approx(np.array(recorded["found_text"][method]), abs=10), method


def assert_same_parts(found, recorded):
    assert len(recorded) > 15
    assert [each["text"] for each in found] == [each["text"] for each in recorded]
    for now, then in zip(found, recorded, strict=True):
        assert now["columns"] == pytest.approx(then["columns"], abs=1)
        assert now["confidence"] == pytest.approx(then["confidence"], abs=0.01)


def test_a_word_model_finds_the_same_words(folder, recorded):
    for found, old in zip(readings.found_words(folder), recorded["found_words"], strict=True):
        assert_same_parts(found, old)


def test_a_cut_model_makes_the_same_cuts(folder, recorded):
    assert_same_parts(readings.found_cuts(folder), recorded["found_cuts"])


def test_the_window_comes_back_as_it_was_left(folder, recorded, qtbot, monkeypatch):
    import platformdirs
    from PySide6.QtCore import QSettings

    from rastrum_gui.app import open_window

    root, path = folder / "collection", folder / "window.ini"
    text = path.read_text(encoding="utf-8")
    for placeholder, value in readings.places(root).items():
        text = text.replace(placeholder, value)
    path.write_text(text, encoding="utf-8")
    monkeypatch.setattr(platformdirs, "user_config_path", lambda *_, **__: folder)

    window = open_window()
    try:
        session = getattr(window, "session", None) or window.desk  # as it was released
        qtbot.waitUntil(lambda: session.document is not None and session.tasks.is_idle, timeout=120_000)
        display = session.canvas.display
        assert (session.collection.root, session.document.entry.name) == (root, "ruled.jpg")
        assert (session.settings.ink, len(session.settings.models)) == ("sauvola", 4)
        assert window.palette().window().color().lightness() < 100
        assert (display.opacity, display.contrast, display.inverted) == (0.5, 0.25, True)
        assert {"baselines", "order"} <= display.shown and not {"regions", "outlines", "words"} & display.shown
    finally:
        window.shut_down()
        window.close()
        window.deleteLater()
    kept = QSettings(str(path), QSettings.Format.IniFormat)
    assert (kept.value("teach/topic"), kept.value("sections/History", type=bool)) == ("Cuts", True)
    assert [json.loads(kept.value(key)) for key in ("types/region", "recent")] == [["My <own> type"], [str(root)]]
    assert as_far_as(recorded["pages"], readings.pages(folder)) == recorded["pages"]
