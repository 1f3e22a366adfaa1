"""What counts as ground truth, and that no automatic step changes it."""

from dataclasses import replace

import numpy as np
import pytest
from PIL import Image

from compare_support import add_page, add_result, made_by, run, with_lines
from rastrum.collection import Collection, labelled_pages
from rastrum.collection.results import store_result
from rastrum.comparing.cases import pages_with_truth
from rastrum.editing.resegmenting import merge_result
from rastrum.formats.pages import read_page, write_page
from rastrum.labels.cut_analysis import words_to_mark
from rastrum.labels.marked_cuts import CutMarks, marks_path, write_marked
from rastrum.labels.masks import mask_path, write_mask
from rastrum.labels.paint import Label
from rastrum.page import PERSON, ReviewState
from rastrum.page.geometry import as_points, resample
from rastrum.page.states import is_locked, with_lock
from rastrum.pipeline import Pipeline
from rastrum.progress import SILENT
from rastrum.settings import Settings
from support import run_rastrum

_, SEGMENTED, CORRECTED, APPROVED = ReviewState


@pytest.fixture
def folder(tmp_path):
    """A page of each standing, named after it."""
    folder = tmp_path / "scans"
    for name, makers, state in (
        ("approved", ["net"] * 4, APPROVED),
        ("begun", [PERSON], CORRECTED),
        ("imported", [""] * 4, SEGMENTED),
        ("imported-and-mended", ["", "", "", PERSON], CORRECTED),
        ("locked", ["net", "net", "net", PERSON], CORRECTED),
        ("overwritten", ["", "net", "net", "net"], SEGMENTED),
        ("partly", ["net", "net", "net", PERSON], CORRECTED),
        ("segmented", ["net"] * 4, SEGMENTED),
    ):
        page = made_by(add_page(folder, name, truth=False), makers, state)
        write_page(with_lock(page, True) if name == "locked" else page, folder / f"{name}.xml")
    return folder


def stems(entries):
    return sorted(entry.image.stem for entry in entries)


def test_compare_and_learning_take_only_whole_pages_and_name_the_rest(folder):
    whole, unfinished = ["approved", "imported", "imported-and-mended", "locked"], []
    assert stems(each.entry for each in labelled_pages(folder, on_left_out=unfinished.append)) == whole
    assert stems(unfinished) == ["begun", "overwritten", "partly"]
    assert len(list(labelled_pages(folder, partly_corrected=True))) == 7
    for stage in ("regions", "text"):
        assert stems(pages_with_truth(Collection.open(folder), stage, SILENT)) == whole
    found = run(folder, lines=[folder])
    assert stems(page.entry for page in found.pages) == whole
    assert "approve it or lock it" in {each.name: each.reason for each in found.left_out}["partly.png"]


@pytest.mark.parametrize("name", ["imported", "imported-and-mended", "locked"])
def test_segmenting_leaves_locked_and_imported_pages_until_they_are_unlocked(folder, name):
    collection = Collection.open(folder)
    file = collection.open_page(collection.entry(f"{name}.png"))
    before, fresh = file.entry.xml.read_bytes(), made_by(file.page, ["hough"] * 2, SEGMENTED)
    assert merge_result(file.page, fresh, Settings(level="words"), pytest.fail) == file.page
    store_result(file, lambda _: fresh)
    assert file.entry.xml.read_bytes() == before
    assert merge_result(with_lock(file.page, False), fresh, Settings(), lambda: None).lines[0].made_by == "hough"


@pytest.mark.parametrize("format", ["page", "alto"])
def test_a_lock_and_its_lifting_are_saved(tmp_path, format):
    imported = add_page(tmp_path, "one", truth=False)
    for page, locked in ((imported, False), (made_by(imported, ["net"], SEGMENTED), True)):
        write_page(with_lock(page, locked), tmp_path / "one.xml", format)
        assert is_locked(read_page(tmp_path / "one.xml")) == locked != is_locked(page)


def test_the_command_locks_corrected_pages_but_no_unreviewed_one(folder):
    imported = (folder / "imported.xml").read_bytes()
    done = run_rastrum("truth", folder, "--lock")
    assert done.returncode == 0, done.stderr
    said = dict(line.split("\t") for line in done.stdout.splitlines())
    assert said["partly.png"] == "corrected, locked, ground truth"
    assert said["imported.png"] == "imported, locked, ground truth"
    assert said["segmented.png"].startswith("segmented, not ground truth")
    assert "partly" in stems(each.entry for each in labelled_pages(folder))
    assert (folder / "imported.xml").read_bytes() == imported


def test_segment_in_compare_leaves_imported_truth_which_is_listed_as_such(open_window, folder):
    Collection.open(folder).save_settings(Settings(lines="projection"))
    before = (folder / "imported.xml").read_bytes()
    app = open_window(folder / "imported.png")
    app.workspace("Compare")
    assert app.session.queue.status(app.document.entry) == "imported"
    app.key("Ctrl+R")
    app.settle()
    assert "imported ground truth" in app.notices["locked"]
    app.session.segment_folder(app.session.entries())
    app.saved_page()
    assert (folder / "imported.xml").read_bytes() == before
    assert read_page(folder / "segmented.xml").lines[0].made_by == "projection"
    app.push("Unlock")
    app.key("Ctrl+R")
    assert app.saved_page().lines[0].made_by == "projection"
    app.key("Ctrl+Shift+L")
    assert is_locked(app.saved_page())
    app.answer("Unlock")
    app.trigger("Unlock the listed pages")
    app.saved_page()
    assert not any(is_locked(read_page(path)) for path in folder.glob("*.xml"))


def paint_dont_care(folder, page, rows=slice(None), columns=slice(None)):
    collection, paint = Collection.open(folder), np.zeros((page.height, page.width), np.uint8)
    paint[rows, columns] = Label.IGNORE
    write_mask(paint, mask_path(collection, collection.entries[0]))


@pytest.mark.parametrize(("stage", "key"), [("lines", "line_f1"), ("words", "word_f1"), ("cuts", "cut_f")])
@pytest.mark.parametrize("lacking", ["truth", "tool"])
def test_what_is_painted_dont_care_is_neither_missed_nor_extra(tmp_path, stage, key, lacking):
    truth, tool = tmp_path / "truth", tmp_path / "tool"
    page = add_page(truth, "one", words=True)
    add_result(tool, page)
    add_result(tmp_path / lacking, page, 3)
    assert run(truth, **{stage: [tool]}).values(key, 0)[0] < 0.95 or (stage, lacking) == ("cuts", "truth")
    paint_dont_care(truth, page, np.s_[int(min(y for _, y in page.lines[3].outline)) :])
    assert run(truth, **{stage: [tool]}).values(key, 0)[0] == 1


def test_a_line_may_stop_at_dont_care_or_run_on(tmp_path):
    page = add_page(tmp_path / "truth", "one")
    edge = int(page.width * 0.6)
    short = [
        replace(line, baseline=tuple(at for at in as_points(resample(line.baseline, 10)) if at[0] < edge + 60))
        for line in page.lines
    ]
    add_result(tmp_path / "tool", with_lines(page, short))
    assert run(tmp_path / "truth", lines=[tmp_path / "tool"]).values("baseline_recall", 0)[0] < 0.9
    paint_dont_care(tmp_path / "truth", page, columns=np.s_[edge:])
    assert run(tmp_path / "truth", lines=[tmp_path / "tool"]).values("baseline_recall", 0)[0] > 0.99


@pytest.mark.parametrize("stage", ["ink", "text"])
def test_pixels_painted_dont_care_do_not_count_and_are_no_truth_of_their_own(tmp_path, stage):
    truth, tool = tmp_path / "truth", tmp_path / "tool"
    page = add_page(truth, "one", masks=True)
    picture = np.array(Image.open(truth / "masks" / "one.png"))
    picture[:, page.width // 2 :] = 255
    tool.mkdir()
    Image.fromarray(picture).save(tool / "one.png")
    assert run(truth, **{stage: [tool]}).values("recall", 0)[0] < 0.7
    paint_dont_care(truth, page, columns=np.s_[page.width // 2 :])
    assert run(truth, **{stage: [tool]}).values("recall", 0)[0] > 0.95


def test_cuts_accepted_in_teach_give_spelled_words_a_score_for_their_places(tmp_path):
    page = add_page(tmp_path, "one", truth=False, words=True)
    spelled = [replace(line, words=tuple(replace(word, glyphs=()) for word in line.words)) for line in page.lines[:1]]
    write_page(with_lines(page, spelled), tmp_path / "one.xml")
    assert "Where cuts lie is not scored" in run(tmp_path, cuts=["valleys"]).caveats()[-1]
    collection = Collection.open(tmp_path)
    [entry] = collection.entries
    word = max(words_to_mark(Pipeline(entry.scan()), entry.read(), Settings()), key=lambda each: each.image.size)
    places = tuple(word.image.shape[1] * share for share in (0.3, 0.5, 0.7))
    write_marked([replace(word, marks=CutMarks(places, complete=True))], marks_path(collection, entry))
    found = run(tmp_path, cuts=["valleys"])
    assert found.values("true_cuts", 0).tolist() == [3]
    assert 0 < found.values("cut_offset", 0)[0] < 1
