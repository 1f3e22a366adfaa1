"""A trained cut network with its card."""

from rastrum.cuts._shared.network import CutNetwork
from rastrum.evaluation.cut_counts import CutCounts
from rastrum.models import Model, ModelCard
from rastrum.training.cuts.plan import CutTrainingPlan


def cut_model(
    network: CutNetwork, name: str, data: str, plan: CutTrainingPlan, counts: CutCounts | None, **facts: object
) -> Model:
    """The card's scores are those on the left-out words."""
    scores = {}
    if counts and counts.true:
        scores = {"precision": counts.precision, "recall": counts.recall, "over-segmentation": counts.over_segmentation}
    config = {"preset": plan.preset, "rate": plan.rate, "epochs": plan.epochs, "words": plan.kind, **facts}
    return network.to_model(
        ModelCard("cuts", name, data, {key: round(scores[key], 3) for key in scores}, config=config)
    )
