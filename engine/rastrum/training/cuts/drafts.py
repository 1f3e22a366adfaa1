"""Cut networks that are trained but not stored among the models. They are kept, with their curves, until they are."""

import secrets
from dataclasses import asdict, astuple, dataclass, field, replace
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

from rastrum.collection import Collection
from rastrum.cuts._shared.network import CutNetwork, load_cut_network
from rastrum.errors import FileError, UsageError
from rastrum.evaluation.cut_counts import CutCounts
from rastrum.formats.listing import OnError
from rastrum.models import Model, read_card, write_model
from rastrum.models.files import SUFFIX
from rastrum.models.provenance import KEY as PROVENANCE
from rastrum.training.cuts.cards import cut_model
from rastrum.training.cuts.plan import CutTrainingPlan
from rastrum.training.cuts.validation import Epoch

FOLDER = "drafts"
FORMAT_VERSION = 1


@dataclass(eq=False)
class CutDraft:
    name: str
    plan: CutTrainingPlan
    network: CutNetwork | None = None  # None until its first epoch ends
    data: str = ""  # what it has learned from
    epochs: list[Epoch] = field(default_factory=list)
    tallies: dict[str, CutCounts] = field(default_factory=dict)  # by the kind of words, from its last test
    facts: dict[str, Any] = field(default_factory=dict)  # from `training_facts`

    def snapshot(self) -> "CutDraft":
        """Return a copy that another thread may write while this one learns on."""
        return CutDraft(self.name, self.plan, self.network, self.data, [*self.epochs], {**self.tallies}, self.facts)

    def as_model(self) -> Model:
        if self.network is None:
            raise UsageError(f"{self.name} is not trained yet")
        facts = dict(self.facts)
        if self.epochs and PROVENANCE in facts:
            facts[PROVENANCE] = facts[PROVENANCE] | {"steps": self.epochs[-1].steps}
        plan = replace(self.plan, epochs=len(self.epochs) or self.plan.epochs)
        return cut_model(self.network, self.name, self.data, plan, self.tallies.get("mixed"), **facts)


def new_draft_path(collection: Collection) -> Path:
    return collection.store / FOLDER / f"cuts-{datetime.now(UTC):%Y%m%d-%H%M%S-%f}-{secrets.token_hex(2)}{SUFFIX}"


def write_draft(draft: CutDraft, path: Path) -> None:
    model = draft.as_model()
    model.card.config["draft"] = {
        "format_version": FORMAT_VERSION,
        "plan": asdict(draft.plan),
        "epochs": list(map(astuple, draft.epochs)),
        "tallies": {kind: astuple(counts) for kind, counts in draft.tallies.items()},
    }
    write_model(model, path)


def delete_draft(path: Path) -> None:
    try:
        path.unlink(missing_ok=True)
    except OSError as error:
        raise FileError(path, f"cannot be deleted: {error.strerror}") from error


def read_drafts(collection: Collection, on_error: OnError) -> dict[Path, CutDraft]:
    """Return the drafts by their files, oldest first."""
    drafts = {}
    for path in sorted((collection.store / FOLDER).glob(f"cuts-*{SUFFIX}")):
        try:
            drafts[path] = _read(path)
        except FileError as error:
            on_error(error)
    return drafts


def _read(path: Path) -> CutDraft:
    card = read_card(path)
    try:
        stored = card.config["draft"]
        if stored["format_version"] > FORMAT_VERSION:
            raise FileError(path, "was made by a newer Rastrum; update to use it")
        plan = CutTrainingPlan(**stored["plan"] | {"hidden": tuple(stored["plan"]["hidden"])})
        epochs = [Epoch(*each) for each in stored["epochs"]]
        tallies = {kind: CutCounts(*map(int, each)) for kind, each in stored["tallies"].items()}
    except (KeyError, TypeError, ValueError, AttributeError, UsageError) as error:
        raise FileError(path, "is damaged: its card is not that of a draft") from error
    facts = {PROVENANCE: record} if isinstance(record := card.config.get(PROVENANCE), dict) else {}
    return CutDraft(card.name, plan, load_cut_network(path), card.data, epochs, tallies, facts)
