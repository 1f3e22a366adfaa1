"""What ships is small, and its cards say how to make it again."""

import json
import re
from dataclasses import asdict

import pytest

from rastrum.models import MODEL_STAGES, read_card, shipped_model

MOST_BYTES = 25_000_000


def test_the_weights_stay_small():
    assert sum(shipped_model(stage).stat().st_size for stage in MODEL_STAGES) < MOST_BYTES


@pytest.mark.parametrize("stage", MODEL_STAGES)
def test_a_card_names_no_folder_of_its_maker(stage):
    assert not re.search(r"""[\s"'=](/|~/|[A-Z]:\\\\)\w""", json.dumps(asdict(read_card(shipped_model(stage)))))
