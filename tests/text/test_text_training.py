import shutil
from dataclasses import replace

import numpy as np
import pytest
from safetensors.numpy import save_file

from rastrum.collection import Collection
from rastrum.errors import FileError, UsageError
from rastrum.evaluation.text_counts import TextCounts
from rastrum.formats.images import open_scan
from rastrum.labels.masks import write_mask
from rastrum.labels.paint import Label
from rastrum.models import Model, ModelCard, read_card, read_model, write_model
from rastrum.models.library import Library, export_model
from rastrum.pipeline import Pipeline
from rastrum.settings import Settings, settings_using
from rastrum.text._shared.features import FEATURES
from rastrum.text._shared.references import SHIPPED, load_references
from rastrum.text.knn import Knn
from rastrum.training.text.assessment import feature_importance, leave_pages_out
from rastrum.training.text.examples import TooFewLabels, gather, read_examples
from support import SAMPLES, run_rastrum


def copy_samples(folder, *patterns):
    folder.mkdir(exist_ok=True)
    for path in (path for pattern in patterns for path in SAMPLES.glob(pattern)):
        shutil.copy(path, folder)
    return folder


@pytest.fixture(scope="module")
def examples(tmp_path_factory):
    with Collection.open(copy_samples(tmp_path_factory.mktemp("pages"), "03-*", "05-*")) as collection:
        return [example for _, example in read_examples(collection, Settings(), pytest.fail)]


def test_a_model_trained_from_a_folder_removes_what_is_no_text(tmp_path):
    folder, model = copy_samples(tmp_path / "pages", "03-*", "05-*"), tmp_path / "own.safetensors"
    done = run_rastrum("train", "text", folder, "-o", model)
    assert done.returncode == 0, done.stderr
    card = read_card(model)
    assert (card.stage, card.name, "2 pages" in card.data) == ("text", "own", True)
    assert card.scores["F"] > 0.9
    pipeline = Pipeline(open_scan(SAMPLES / "05-notes.jpg"))
    kept = pipeline.view(Settings(text="knn", models={"text": model})).text
    text, ink = (open_scan(SAMPLES / f"masks/05-notes{kind}.png").grey() < 128 for kind in (".text", ""))
    assert kept[text].mean() > 0.9
    assert kept[ink & ~text].mean() < 0.3


def test_no_labels_and_one_class_are_told_apart_and_write_nothing(tmp_path):
    folder, model = copy_samples(tmp_path / "pages", "01-plain.jpg"), tmp_path / "own.safetensors"
    scan = open_scan(folder / "01-plain.jpg")
    write_mask(np.full((scan.height, scan.width), Label.TEXT, np.uint8), tmp_path / "masks/01-plain.png")
    for options, cause in (((), "nothing is labelled"), (("--masks", tmp_path / "masks"), "only text is labelled")):
        done = run_rastrum("train", "text", folder, "-o", model, *options)
        assert (done.returncode, cause in " ".join(done.stderr.split())) == (1, True), done.stderr
    assert not model.exists()


def test_a_left_out_page_has_no_say_in_its_own_score(examples):
    one = examples[0]
    contrary = replace(one, labels=np.choose(one.labels, [Label.NONE, Label.OTHER, Label.TEXT]))
    assert leave_pages_out([one, one], Knn()).f_measure > 0.95
    assert leave_pages_out([one, contrary], Knn()).f_measure < 0.2
    assert leave_pages_out([one], Knn()) is None


def test_the_tally_counts_ink_area():
    tally = TextCounts.of(np.array([True, True, False, False]), np.array([60, 0, 20, 0]), np.array([0, 15, 0, 5]))
    assert (tally.precision, tally.recall, tally.removed, tally.keeping_all.precision) == (0.8, 0.75, 0.25, 0.8)


def test_past_the_limit_paint_counts_before_corrected_lines(examples):
    one = examples[0]
    is_painted = (np.arange(len(one.labels)) < 20) & (one.labels > 0)
    kept = gather([replace(one, is_painted=is_painted), examples[1]], limit=60)
    assert (len(kept), kept.has_both_classes) == (60, True)
    assert (kept.features.values[: is_painted.sum()] == one.descriptors.features.values[is_painted]).all()
    with pytest.raises(TooFewLabels, match="only non-text"):
        gather([replace(one, labels=np.full_like(one.labels, Label.OTHER))])


def test_the_feature_that_decides_is_the_most_important():
    references = load_references()
    margin = references.features.values[:, FEATURES.index("elongation")]
    importance = feature_importance(replace(references, is_text=margin > np.median(margin)), Knn())
    assert max(importance, key=importance.get) == "elongation"


def test_a_models_life_in_the_library(tmp_path):
    library = Library(tmp_path)
    first, second = library.import_file(SHIPPED), library.import_file(SHIPPED)
    assert len({each.card.name for each in library.models("text")}) == 3
    renamed = library.rename(first, "  Deeds / 1744 ")
    assert (renamed.path, read_card(first.path).name) == (first.path, "Deeds / 1744")
    assert settings_using(Settings(), renamed) == Settings(text="knn", models={"text": first.path})
    export_model(renamed, tmp_path / "copy.safetensors")
    assert (tmp_path / "copy.safetensors").read_bytes() == first.path.read_bytes()
    library.delete(second)
    own, shipped = library.models("text")
    assert (own, shipped.is_shipped) == (renamed, True)
    with pytest.raises(UsageError, match="cannot be deleted"):
        library.delete(shipped)


def test_damaged_and_foreign_files_are_not_imported(tmp_path):
    arrays = read_model(SHIPPED).arrays
    (tmp_path / "short").write_bytes(SHIPPED.read_bytes()[:5000])
    save_file({"weight": np.zeros(3)}, tmp_path / "foreign")
    write_model(Model(ModelCard("text", "x"), {"values": np.ones(3)}), tmp_path / "hollow")
    write_model(Model(ModelCard("text", "x"), {**arrays, "is_text": arrays["is_text"] | True}), tmp_path / "one-sided")
    causes = {"short": "damaged", "foreign": "another program", "hollow": "damaged", "one-sided": "both text and non"}
    library = Library(tmp_path)
    for name, cause in causes.items():
        with pytest.raises(FileError, match=f"{name}: .*{cause}"):
            library.import_file(tmp_path / name)
    assert all(each.is_shipped for each in library.models())
