"""Which pages a contender's models have learned from. A score on those is no test."""

from pathlib import Path

from rastrum.comparing.contenders import Contender
from rastrum.errors import FileError
from rastrum.models import MODEL_STAGES, read_card, shipped_model
from rastrum.models.provenance import Provenance, provenance_of
from rastrum.settings import MODEL_METHODS

MARK = "†"
_BORROWED = {("regions", "from-lines"): "lines", ("cuts", "letters"): "words"}  # methods on another stage's model


def model_stage(contender: Contender, stage: str) -> str:
    """Return the stage whose model its method at this stage reads; nothing if it reads none."""
    stage = _BORROWED.get((stage, getattr(contender.settings, stage)), stage)
    method = getattr(contender.settings, stage)
    return (
        stage
        if not contender.folder and stage in MODEL_STAGES and method in MODEL_METHODS.get(stage, (method,))
        else ""
    )


def models_of(contender: Contender, stage: str) -> list[Path]:
    """Return the model files, shipped ones too, that shape its result at the stage."""
    stages = dict.fromkeys(filter(None, (model_stage(contender, each) for each in contender.stages_run(stage))))
    return [Path(contender.settings.models.get(each) or shipped_model(each)) for each in stages]


def recorded_training(path: Path) -> Provenance:
    try:
        return provenance_of(read_card(path))
    except FileError:  # the contender fails with this cause when it is run
        return Provenance()


def taught_pages(contender: Contender, stage: str) -> frozenset[str]:
    """Return the digests of the pages that any of its models is known to have learned from."""
    records = [recorded_training(path) for path in models_of(contender, stage)]
    return frozenset().union(*(record.pages | record.inherited for record in records))


def unrecorded_models(contender: Contender, stage: str) -> list[Path]:
    """Return those of a person's own models whose cards, being older, do not say which pages they learned from."""
    own = {Path(path) for path in contender.settings.models.values()}
    return [path for path in models_of(contender, stage) if path in own and not recorded_training(path).version]
