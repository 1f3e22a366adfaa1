"""A trained cut network with its card."""

from rastrum.cuts.network import CutNetwork
from rastrum.formats.models import Model, ModelCard
from rastrum.training.cuts.measure import Tally
from rastrum.training.cuts.plan import Plan


def cut_model(network: CutNetwork, name: str, data: str, plan: Plan, tally: Tally | None, **facts: object) -> Model:
    """The card's scores are those on the left-out words."""
    scores = {}
    if tally and tally.true:
        scores = {"precision": tally.precision, "recall": tally.recall, "over-segmentation": tally.over_segmentation}
    config = {"preset": plan.preset, "rate": plan.rate, "epochs": plan.epochs, "words": plan.kind, **facts}
    return network.to_model(
        ModelCard("cuts", name, data, {key: round(scores[key], 3) for key in scores}, config=config)
    )
