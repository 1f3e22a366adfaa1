"""`rastrum train lines`, and the training behind it."""

import shutil
from dataclasses import replace

import pytest

import rastrum
from rastrum.collection import labelled_pages
from rastrum.errors import Cancelled, RastrumError
from rastrum.models import read_card, read_model, shipped_model, write_model
from rastrum.progress import Progress
from rastrum.training.lines import tuning
from rastrum.training.lines.learning import learn_lines
from rastrum.training.lines.plan import Plan
from support import SAMPLES, run_rastrum


def collection(folder, *names):
    folder.mkdir()
    for name in names:
        for suffix in (".jpg", ".xml"):
            shutil.copy(SAMPLES / f"{name}{suffix}", folder)
    return folder


def test_the_command_tunes_a_model_that_segments(tmp_path):
    pages, model = collection(tmp_path / "pages", "01-plain", "02-ruled", "03-letter"), tmp_path / "mine.safetensors"
    done = run_rastrum("train", "lines", pages, "-o", model, "--minutes", 0.02)
    assert done.returncode == 0, done.stderr
    assert "1 page kept out of training" in done.stdout + done.stderr
    assert read_card(model).scores["line_f1"] > 0.9
    tuned, shipped = read_model(model).arrays, read_model(shipped_model("lines")).arrays
    assert (tuned["line_head.weight"] != shipped["line_head.weight"]).any()
    found = rastrum.segment(pages / "01-plain.jpg", models=model)
    assert len(found.lines) == len(rastrum.read_page(pages / "01-plain.xml").lines)


def test_training_from_nothing_gives_a_model_that_loads(tmp_path):
    pages = labelled_pages(collection(tmp_path / "pages", "01-plain"))
    write_model(learn_lines(pages, Plan(0.01, base=None, general=True)).model, tmp_path / "fresh.safetensors")
    assert rastrum.segment(SAMPLES / "01-plain.jpg", models=tmp_path / "fresh.safetensors").image_name == "01-plain.jpg"


def test_results_that_nobody_reviewed_teach_nothing(tmp_path):
    pages = collection(tmp_path / "pages", "01-plain")
    rastrum.write_page(rastrum.segment(pages / "01-plain.jpg"), pages / "01-plain.xml")
    with pytest.raises(RastrumError, match="needs corrected pages"):
        learn_lines(labelled_pages(pages), Plan())


def test_training_stops_when_cancelled(tmp_path):
    losses = []
    pages, progress = (
        labelled_pages(collection(tmp_path / "p", "01-plain")),
        Progress(is_cancelled=lambda: bool(losses)),
    )
    with pytest.raises(Cancelled):
        learn_lines(pages, Plan(minutes=60), progress, on_loss=lambda *point: losses.append(point))
    assert len(losses) == 1


@pytest.mark.parametrize("lost", ["line_head.weight", "judge.joint.hidden"])
def test_a_model_with_a_part_missing_is_named_as_damaged(lost, tmp_path):
    model, path = read_model(shipped_model("lines")), tmp_path / "broken.safetensors"
    write_model(replace(model, arrays={name: each for name, each in model.arrays.items() if name != lost}), path)
    with pytest.raises(rastrum.FileError, match=r"broken\.safetensors.*damaged"):
        rastrum.segment(SAMPLES / "01-plain.jpg", models=path)


def test_a_collections_own_types_and_its_order_are_learned(tmp_path):
    pages = collection(tmp_path / "pages", "05-notes")
    truth = rastrum.read_page(pages / "05-notes.xml")
    main = max(truth.regions, key=lambda each: len(each.lines))
    notes = [replace(each, kind="gloss") for each in truth.regions if each is not main and each.lines]
    rastrum.write_page(replace(truth, regions=(*notes, replace(main, kind="body"))), pages / "05-notes.xml")
    write_model(learn_lines(labelled_pages(pages), Plan(steps=2)).model, tmp_path / "mine.safetensors")
    kinds = [
        each.kind
        for each in rastrum.segment(pages / "05-notes.jpg", models=tmp_path / "mine.safetensors").regions
        if each.kind != "StampZone"
    ]
    assert set(kinds) == {"gloss", "body"}
    assert kinds[-1] == "body"


def test_a_training_that_does_harm_is_dropped(tmp_path, monkeypatch):
    monkeypatch.setattr(tuning, "SCHEDULE", replace(tuning.SCHEDULE, rate=3.0))
    outcome = learn_lines(labelled_pages(collection(tmp_path / "pages", "01-plain")), Plan(steps=3))
    assert "lines" in outcome.dropped
    shipped = read_model(shipped_model("lines")).arrays
    assert (outcome.model.arrays["line_head.weight"] == shipped["line_head.weight"]).all()


def test_a_training_goes_on_from_its_checkpoint(tmp_path, monkeypatch):
    pages, path, losses = (
        list(labelled_pages(collection(tmp_path / "pages", "01-plain"))),
        tmp_path / "m.safetensors",
        [],
    )

    def stop_at_the_third(model):
        write_model(model, path)
        if model.card.config["done"] == 0.75:
            raise Cancelled

    monkeypatch.setattr("rastrum.training.lines.learning.CHECKPOINT_SECONDS", -1)
    with pytest.raises(Cancelled):
        learn_lines(pages, Plan(steps=4), on_checkpoint=stop_at_the_third)
    plan = Plan(steps=4, base=path, resume=True)
    write_model(learn_lines(pages, plan, on_loss=lambda *point: losses.append(point)).model, path)
    assert len(losses) == 1
    with pytest.raises(rastrum.FileError, match="finished model"):
        learn_lines(pages, plan)
