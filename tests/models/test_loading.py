"""All models come through one loader, which keeps them until their file changes."""

import shutil

import numpy as np
import pytest

from rastrum.collection.store import STORE
from rastrum.cuts._shared.network import load_cut_network
from rastrum.errors import FileError
from rastrum.models import Model, ModelCard, read_model, shipped_model, write_model
from rastrum.models.library import Library
from rastrum.text._shared.references import load_references
from rastrum.words._shared.network import load_word_network

LOADERS = {"text": load_references, "words": load_word_network, "cuts": load_cut_network}


@pytest.mark.parametrize("stage", LOADERS)
def test_a_model_is_kept_until_its_file_changes(stage, tmp_path):
    load, path = LOADERS[stage], tmp_path / "mine.safetensors"
    shutil.copy(shipped_model(stage), path)
    first = load(path)
    assert load(path) is first

    write_model(read_model(path), path)
    assert load(path) is not first

    write_model(Model(ModelCard(stage, "odd"), {"odd": np.ones(3)}), path)
    with pytest.raises(FileError, match=r"mine\.safetensors.*is damaged"):
        load(path)

    path.unlink()
    with pytest.raises(FileError, match=r"mine\.safetensors.*cannot be read"):
        load(path)


def test_a_loaded_model_is_still_refused_for_another_stage():
    load_cut_network()
    with pytest.raises(FileError, match="is a model for cuts, not for words"):
        load_word_network(shipped_model("cuts"))


def test_the_library_lies_in_the_collections_store(tmp_path):
    assert Library(tmp_path).folder == tmp_path / STORE / "models"
