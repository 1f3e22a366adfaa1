"""Rastrum's own facts in an ALTO file: JSON in the settings of one processing step."""

import json
from dataclasses import dataclass, field

from rastrum.formats.markup.parsing import BadDocument, Node
from rastrum.formats.markup.tree import add, ensure, set_text, text_of, unused

_SOFTWARE = "Rastrum"


@dataclass
class StoredFacts:
    page: dict[str, str] = field(default_factory=dict)
    elements: dict[str, dict[str, str]] = field(default_factory=dict)  # by id


def read_stored_facts(root: Node) -> StoredFacts:
    step = own_step(root)
    if step is None:
        return StoredFacts()
    try:
        stored = json.loads(text_of(step.find("{*}processingStepSettings")))
        facts = StoredFacts(stored["page"], stored["elements"])
        if all(isinstance(value, str) for each in (facts.page, *facts.elements.values()) for value in each.values()):
            return facts
    except (ValueError, KeyError, TypeError, AttributeError, RecursionError):
        pass
    raise BadDocument("is damaged: its review state cannot be read")


def write_stored_facts(root: Node, facts: StoredFacts, taken: set[str]) -> None:
    step = own_step(root)
    if step is None:
        step = add(ensure(root, "Description", ()), "Processing", ID=unused("rastrum", taken))
        add(step, "processingStepSettings")
        set_text(add(add(step, "processingSoftware"), "softwareName"), _SOFTWARE)
    stored = {"page": facts.page, "elements": facts.elements}
    set_text(step.find("{*}processingStepSettings"), json.dumps(stored, separators=(",", ":")))


def own_step(root: Node) -> Node | None:
    steps = root.iterfind("{*}Description/{*}Processing")
    return next((each for each in steps if each.findtext("{*}processingSoftware/{*}softwareName") == _SOFTWARE), None)
