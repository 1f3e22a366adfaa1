"""Training pages, splits, folds, learning curves and kept runs."""

import json
import shutil
from dataclasses import replace
from types import SimpleNamespace

import lxml.html
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from compare_support import add_page, add_result, distinct_pages, model_taught_on, paint_low_lines_out, run
from rastrum.collection import Collection, Entry
from rastrum.comparing import Experiment, parse_axis, parse_contenders, report_html, sweep, to_csv, to_json, to_latex
from rastrum.comparing.kept_runs import keep_run, list_runs, open_runs, run_again
from rastrum.errors import FileError, UsageError
from rastrum.formats.images import open_scan
from rastrum.labels.splits import PARTS, Split, make_folds, make_split, read_splits, save_split
from rastrum.models import ModelCard, read_model, shipped_model
from rastrum.models.provenance import page_digest, provenance_of, public_command, with_provenance
from support import run_rastrum


@pytest.fixture
def truth(tmp_path):
    distinct_pages(tmp_path / "truth", "abcd")
    return tmp_path / "truth"


def names(found):
    return [page.name for page in found.pages]


def test_a_card_knows_its_pages_under_any_name_and_inherits_those_of_its_base(truth, tmp_path):
    base = model_taught_on(tmp_path / "base.safetensors", truth / "a.png")
    card = with_provenance(ModelCard("text", "tuned"), [open_scan(truth / "b.png")], seed=3, steps=40, base=base)
    record, copy = provenance_of(card), shutil.copy(truth / "a.png", tmp_path / "copy.png")
    seen = [record.has_seen(page_digest(open_scan(path))) for path in (copy, truth / "b.png", truth / "c.png")]
    assert (seen, record.seed, record.steps) == ([True, True, False], 3, 40)
    assert "b.png" not in json.dumps(card.config)
    assert not provenance_of(replace(card, config={"training": {"format_version": 1, "pages": 7}})).pages


def test_a_cards_command_gives_no_folder_away(truth, monkeypatch):
    monkeypatch.chdir(truth.parent)
    call = ["train", "lines", "truth", "-o/home/me/m.bin", r"--base=C:\me\b.bin", "--credit", "Us", "--seed", "3"]
    assert public_command(call) == "rastrum train lines DIR -om.bin --base=b.bin --credit ... --seed 3"


def test_training_pages_are_left_out_for_every_contender(truth, tmp_path):
    model = model_taught_on(tmp_path / "mine.safetensors", truth / "a.png", truth / "b.png", truth / "c.png")
    found = run(truth, text=[model, "all"])
    assert names(found) == ["d.png"]
    assert found.left_out[0].message == "a.png: mine was trained on it"
    assert not found.warning()


def test_a_training_score_is_marked_wherever_it_is_shown(truth, tmp_path):
    model = model_taught_on(tmp_path / "mine.safetensors", *truth.glob("*.png"))
    found = run(truth, text=[model, "all"])
    assert found.labels == ["mine †", "all"]
    for shown in (found.conclusion().encode(), report_html(found), to_latex(found), to_json(found)):
        assert b"A training score, not a test: mine was trained on 4 of these 4 pages" in shown
    assert json.loads(to_json(found))["pages"][0]["trained_on_by"] == ["mine"]
    assert to_csv(found).count(b",yes") == 4


def test_an_older_model_is_said_not_to_record_its_pages(tmp_path):
    add_page(tmp_path / "truth", "one")
    found = run(tmp_path / "truth", text=[model_taught_on(tmp_path / "old.safetensors")])
    assert found.caveats() == ["old.safetensors does not record its training pages, so these may be among them."]


@given(st.lists(st.integers(1, 9), min_size=3, max_size=5), st.integers(0, 99), st.booleans())
def test_every_page_is_dealt_once_whatever_the_order(sizes, seed, by_folder):
    entries = [Entry(f"{book}/{page}.png", None, None) for book, size in enumerate(sizes) for page in range(size)]
    split = make_split("s", entries, seed=seed, by_folder=by_folder)
    assert split == make_split("s", entries[::-1], seed=seed, by_folder=by_folder)
    assert {split.part_of(entry) for entry in entries} == set(PARTS)
    if by_folder:
        assert len({(entry.name[0], split.part_of(entry)) for entry in entries}) == len(sizes)
    else:
        assert abs(list(split.parts.values()).count("train") - 0.6 * len(entries)) < 1.5
    assert np.ptp(np.bincount(list(make_folds(entries, 3, seed).values()))[1:]) <= 1


@pytest.mark.parametrize("pages", [{"train": ["a.png"], "test": ["a.png"]}, {"train": "a.png"}, {"train": [3]}])
def test_a_damaged_split_is_refused(truth, pages):
    (truth / ".rastrum").mkdir()
    stored = {"version": 1, "splits": {"s": {"seed": 0, **dict.fromkeys(PARTS, ()), **pages}}}
    (truth / ".rastrum" / "splits.json").write_text(json.dumps(stored))
    with pytest.raises(FileError, match=r"splits\.json: is damaged"):
        read_splits(Collection.open(truth))


@pytest.fixture
def trainings(monkeypatch):
    """Stands in for the line finder's long training, and lists what it was given."""
    calls = []

    def learn_lines(pages, plan, progress):
        calls.append(([each.entry.name for each in pages], plan))
        return SimpleNamespace(model=read_model(plan.base))

    monkeypatch.setattr("rastrum.training.lines.learning.learn_lines", learn_lines)
    return calls


def test_each_fold_is_tested_after_training_on_the_others_from_a_model_that_has_not_seen_it(truth, trainings):
    model = model_taught_on(truth.parent / "mine.safetensors", truth / "a.png", stage="lines")
    found = run(truth, Experiment(folds=2, steps=7, seed=5), lines=[model, "projection", "net"])  # both start alike
    folds = {page["name"]: page["fold"] for page in json.loads(to_json(found))["pages"]}
    assert sorted(folds.values()) == [1, 1, 2, 2]
    assert [[folds[name] for name in pages] for pages, _ in trainings] == [[2, 2], [1, 1]]
    assert {(plan.steps, plan.seed, plan.base) for _, plan in trainings} == {(7, 5, shipped_model("lines"))}
    assert "mine starts from the shipped model" in found.notes[-1]


def test_a_learning_curve_on_a_split_gains_from_teaching_and_gives_the_same_figures_again(truth):
    collection = paint_low_lines_out(truth)
    save_split(collection, Split("s", {"a.png": "train", "b.png": "train", "c.png": "test"}))
    found = run(truth, Experiment(split="s", curve=(0, 2)), text=["knn", "knn:fixed"])
    assert (names(found), sorted(found.trained_on[0])) == (["c.png"], ["a.png", "b.png"])
    assert found.labels == ["knn after 0 pages", "knn after 2 pages", "knn:fixed"]
    untaught, taught, fixed = (found.values("text_f", index)[0] for index in range(3))
    assert taught > untaught == fixed
    assert len(lxml.html.fromstring(report_html(found)).xpath("(//svg)[1]//circle")) == 2
    kept = keep_run(collection, found)
    save_split(collection, Split("s", {"d.png": "test"}))
    again, is_same, _ = run_again(collection, kept, jobs=0, pictures=False)
    assert (is_same, again.labels) == (True, found.labels)


@pytest.mark.parametrize("stage", ["words", "cuts"])
def test_word_and_cut_networks_are_trained_anew_and_alike_each_time(tmp_path, stage):
    taught = {"words": "abcde", "cuts": "a"}[stage]
    distinct_pages(tmp_path, f"{taught}z", words=True)
    collection = Collection.open(tmp_path)
    save_split(collection, Split("s", {f"{name}.png": "train" for name in taught} | {"z.png": "test"}))
    method = {"words": "gaps", "cuts": "hybrid"}[stage]
    found = run(tmp_path, Experiment(split="s", retrain=True, steps=2), **{stage: [method]})
    assert not found.has_failures
    assert "trained anew" in found.contenders[0].describe(stage)
    assert run_again(collection, keep_run(collection, found), jobs=0, pictures=False)[1]


@pytest.mark.parametrize(
    ("experiment", "message"),
    [
        (Experiment(folds=5), "one for each page with ground truth, here 4"),
        (Experiment(curve=(1,)), "give folds, or name a split"),
        (Experiment(folds=2, curve=(3,)), "needs 3 of the pages .* only 2"),
        (Experiment(split="none"), "has no split named 'none'"),
        (Experiment(split="s:train", retrain=True), "both taught and tested"),
    ],
)
def test_an_experiment_that_cannot_be_done_is_refused_before_any_training(truth, experiment, message):
    with pytest.raises(UsageError, match=message):
        run(truth, experiment, lines=["net"])


def test_a_kept_run_opens_as_it_was_after_its_collection_has_moved(truth, tmp_path):
    collection = paint_low_lines_out(truth)
    stage, [start] = parse_contenders(lines="projection")
    swept = sweep(truth, stage, start, [parse_axis(start.settings, stage, "tidy")], jobs=0, pictures=False)
    runs = [run(truth, lines=["projection", truth]), swept]
    for found in runs:
        keep_run(collection, found)
    moved = Collection.open(truth.rename(tmp_path / "moved"))
    opened = [open_runs(moved, [kept]) for kept in reversed(list_runs(moved))]
    assert [json.loads(to_json(each))["pages"] for each in opened] == [
        json.loads(to_json(each))["pages"] for each in runs
    ]
    assert to_json(opened[1]) == to_json(swept)
    assert opened[0].contenders[1].folder == moved.root


def test_runs_stand_side_by_side_on_the_pages_whose_truth_is_the_same(truth, tmp_path):
    collection, tool = Collection.open(truth), tmp_path / "tool"
    shutil.copytree(truth, tool)
    first = keep_run(collection, run(truth, lines=[tool]))
    add_result(truth, collection.entry("b.png").read(), kept=2)
    second = keep_run(collection, run(truth, lines=[truth]))
    both = open_runs(collection, [first, second])
    assert (both.labels, names(both)) == (["run 1: tool", "run 2: truth"], ["a.png", "c.png", "d.png"])
    _, is_same, verdict = run_again(collection, first, jobs=0, pictures=False)
    assert (is_same, verdict) == (
        False,
        "The figures differ from run 1. Changed since: the scan or the truth of b.png.",
    )


@pytest.mark.parametrize(
    "spoil",
    [lambda data: data[:-40], lambda _: b"", lambda data: data.replace(b'"outcomes": [', b'"outcomes": [7, ')],
    ids=["cut short", "empty", "changed"],
)
def test_a_damaged_run_is_refused_by_name(truth, spoil):
    collection = Collection.open(truth)
    path = keep_run(collection, run(truth, lines=[truth])).path
    path.write_bytes(spoil(path.read_bytes()))
    with pytest.raises(FileError, match=r"0001\.jsonl: is damaged"):
        open_runs(collection, list_runs(collection))


def test_the_commands_split_fold_list_and_repeat(truth, tmp_path):
    def call(*arguments):
        done = run_rastrum(*arguments, cwd=tmp_path)
        assert done.returncode == 0, done.stderr
        return done.stdout

    assert call("split", "truth", "paper", "--shares", "3,0,1") == "paper: 3 train, 0 validation, 1 test\n"
    call("compare", "truth", "--lines", "projection", "--split", "paper", "--folds", 3, "--json", "s.json", "-j", 1)
    pages = json.loads((tmp_path / "s.json").read_bytes())["pages"]
    assert sorted(page["fold"] for page in pages) == [1, 2, 3]
    assert {read_splits(Collection.open(truth))["paper"].parts[page["name"]] for page in pages} == {"train"}
    assert "Lines: projection (3 pages, the train part of the split paper, 3 folds" in call("runs", "truth")
    assert "the same as in run 1" in call("runs", "truth", 1, "--again", "--latex", "t.tex", "-j", 1)
    assert r"\toprule" in (tmp_path / "t.tex").read_text()
