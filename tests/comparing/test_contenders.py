import json

import pytest

from compare_support import add_page
from rastrum.collection import Collection
from rastrum.comparing import Contender, parse_axis, parse_contenders
from rastrum.comparing.chosen import ChosenContenders, contender_for, read_chosen_contenders, write_chosen_contenders
from rastrum.comparing.contenders import adopted, reading
from rastrum.errors import UsageError
from rastrum.models import Model, ModelCard, write_model
from rastrum.settings import Settings

STRIPS = Settings(lines="overlap-strips")


def test_an_entry_is_a_method_with_options_a_model_or_a_folder(tmp_path):
    write_model(Model(ModelCard("lines", "mine"), {}), tmp_path / "mine.safetensors")
    (tmp_path / "other").mkdir()
    listed = f"hough, overlap-strips:published:overlap=0.2:ink=otsu,{tmp_path}/mine.safetensors,{tmp_path}/other,hough"
    stage, (_, tuned, model, folder, twin) = parse_contenders(lines=listed)
    assert stage == "lines"
    assert (tuned.settings.preset, tuned.settings.ink) == ("published", "otsu")
    assert tuned.settings.parameters("lines").overlap == 0.2
    assert (model.name, model.settings.lines, list(model.settings.models)) == ("mine", "net", ["lines"])
    assert (folder.name, folder.folder) == ("other", tmp_path / "other")
    assert twin.name == "hough (2)"


def test_lists_for_several_stages_are_combined_and_the_last_is_scored():
    stage, contenders = parse_contenders(ink="otsu,sauvola", lines="hough,rlsa")
    assert stage == "lines"
    assert [each.name for each in contenders] == ["otsu + hough", "otsu + rlsa", "sauvola + hough", "sauvola + rlsa"]


def test_a_value_goes_to_those_that_have_the_parameter():
    _, (strips, hough) = parse_contenders(values={"strip_width": "10"}, lines="overlap-strips,hough")
    assert strips.settings.parameters("lines").strip_width == 10
    assert not hough.settings.values


def test_words_start_from_the_true_lines_unless_a_line_method_is_named():
    assert parse_contenders(words="gaps")[1][0].starts_from_truth
    assert not parse_contenders(lines="hough", words="gaps")[1][0].starts_from_truth


@pytest.mark.parametrize(
    ("call", "message"),
    [
        ({}, "say what to compare"),
        ({"lines": " , "}, "is empty"),
        ({"lines": "huff"}, "no lines method 'huff'.*hough"),
        ({"lines": "hough:fast"}, "neither a preset"),
        ({"lines": "hough:nothing=1"}, "no parameter 'nothing'"),
        ({"lines": "overlap-strips:overlap=7"}, "0.9 or less"),
        ({"lines": "hough", "values": {"nothing": "1"}}, "none of the contenders"),
        ({"lines": __file__}, "test_contenders.py"),
        ({"ink": ",".join(["otsu"] * 30), "lines": ",".join(["hough"] * 30)}, "more than 400"),
    ],
)
def test_a_wrong_list_is_refused_with_its_cause(call, message):
    with pytest.raises(UsageError, match=message):
        parse_contenders(**call)


@pytest.mark.parametrize(
    ("text", "values"),
    [
        ("filter-width=0.25,1,auto,1", (0.25, 1, None)),
        ("filter_width=1..2", (1, 1.5, 2)),
        ("filter_width", (0.05, 0.5, 5)),
        ("straighten", (False, True)),
    ],
)
def test_an_axis_is_a_list_a_range_or_the_whole_range(text, values):
    assert parse_axis(STRIPS, "lines", text, steps=3).values == values


@pytest.mark.parametrize("text", ["nothing", "overlap=0..7", "overlap=a,b", "overlap=,", "straighten=0..1", "words.x"])
def test_a_wrong_axis_is_refused(text):
    with pytest.raises(UsageError):
        parse_axis(STRIPS, "lines", text)


def test_adopting_changes_only_the_stages_that_the_contender_ran():
    own = Settings(lines="overlap-strips", cuts="holes", level="glyphs", values={"lines.overlap": 0.2})
    after = adopted(own, "lines", Contender("", Settings(lines="hough")))
    assert (after.lines, after.cuts, after.level, after.values) == ("hough", "holes", "glyphs", {})
    after = adopted(own, "cuts", Contender("", Settings(cuts="valleys")))
    assert (after.lines, after.cuts, after.values) == ("overlap-strips", "valleys", {"lines.overlap": 0.2})


def test_the_window_names_a_contender_as_the_command_line_spells_it():
    settings = Settings(ink="otsu", lines="overlap-strips", preset="published", values={"overlap": 0.2})
    contender = contender_for("lines", settings)
    assert parse_contenders(lines=contender.name)[1][0].settings.fingerprint() == settings.fingerprint()


@pytest.mark.parametrize(
    "damage", [None, "{", '{"version": 1, "contenders": {"lines": 3}}', '{"version": 1, "stage": []}']
)
def test_stored_contenders_that_no_longer_work_are_passed_over(tmp_path, damage):
    add_page(tmp_path, "one")
    collection, kept = Collection.open(tmp_path), contender_for("lines", STRIPS)
    write_chosen_contenders(collection, ChosenContenders("words", {"lines": (kept, reading(tmp_path / "gone"))}))
    path = collection.store / "compare.json"
    assert json.loads(path.read_text())["version"] == 1
    if damage:
        path.write_text(damage)
    found = read_chosen_contenders(collection)
    assert (found.stage, found.contenders.get("lines", ())) == (("lines", ()) if damage else ("words", (kept,)))
