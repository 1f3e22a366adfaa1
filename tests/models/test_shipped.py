"""What ships is small, and its cards say how to make it again."""

import json
import re
import shlex
from dataclasses import asdict

import pytest

from rastrum.models import MODEL_STAGES, read_card, shipped_model
from rastrum.models.provenance import provenance_of

MOST_BYTES = 25_000_000


def test_the_weights_stay_small():
    assert sum(shipped_model(stage).stat().st_size for stage in MODEL_STAGES) < MOST_BYTES


@pytest.mark.parametrize("stage", MODEL_STAGES)
def test_a_card_names_no_folder_of_its_maker(stage):
    assert not re.search(r"""[\s"'=](/|~/|[A-Z]:\\\\)\w""", json.dumps(asdict(read_card(shipped_model(stage)))))


@pytest.mark.parametrize(("stage", "pages"), [("text", 60), ("words", 619), ("cuts", 478)])
def test_a_card_records_its_training_pages(stage, pages):
    assert len(provenance_of(read_card(shipped_model(stage))).pages) == pages


@pytest.mark.parametrize("stage", ["text", "words", "cuts"])
def test_the_written_recipe_is_the_call_that_made_the_weights(stage):
    card, written = read_card(shipped_model(stage)), shipped_model(stage).with_suffix(".md").read_text(encoding="utf-8")
    *_, recipe = re.findall(r"(?m)^rastrum train .*", written)
    assert options_of(recipe) == options_of(card.config["command"])


def options_of(command):
    """Return the options that shape the weights."""
    options = " ".join(shlex.split(command)).split(" --")[1:]
    return {option for option in options if option.split()[0] not in ("name", "credit", "cache")}
