"""What Rastrum knows and neither format has a place for, as names with plain text values."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from rastrum.formats.markup.parsing import BadDocument
from rastrum.formats.markup.points import parse_points, points_text
from rastrum.page import Doubt, Element, Line, Page, ReviewState

FORMAT_VERSION = 1

Facts = Mapping[str, str]

_NOTE = "note."


def element_facts(element: Element) -> dict[str, str]:
    facts = {
        "madeBy": element.made_by,
        "confidence": "" if element.confidence is None else repr(float(element.confidence)),
        "outlineShaped": "true" if isinstance(element, Line) and element.outline_shaped else "",
    }
    return {name: value for name, value in facts.items() if value}


def element_fields(facts: Facts, level: type[Element]) -> dict[str, Any]:
    """Return the model's fields that these facts give."""
    if not facts:
        return {}
    try:
        confidence = _share(facts["confidence"]) if "confidence" in facts else None
    except ValueError:
        raise BadDocument(f"is damaged: {facts['confidence'][:40]!r} is not a confidence") from None
    fields: dict[str, Any] = {"made_by": facts.get("madeBy", ""), "confidence": confidence}
    return fields | {"outline_shaped": "outlineShaped" in facts} if level is Line else fields


def page_facts(page: Page) -> dict[str, str]:
    facts = {
        "version": str(FORMAT_VERSION),
        "state": page.state.value,
        "rightToLeft": "true" if page.right_to_left else "",
        "orderedByPerson": "true" if page.ordered_by_person else "",
        "doubts": "|".join(f"{float(each.likelihood)!r} at {points_text(each.baseline)}" for each in page.doubts),
        "rejected": "|".join(points_text(baseline) for baseline in page.rejected),
    }
    notes = {_NOTE + name: value for name, value in page.notes.items()}
    return {name: value for name, value in facts.items() if value} | notes


def with_facts(page: Page, facts: Facts) -> Page:
    """Return the page with what its facts say. Another tool's page has none, and counts as segmented."""
    if not facts:
        return replace(page, state=ReviewState.SEGMENTED if page.regions else ReviewState.NEW)
    try:
        is_newer = int(facts["version"]) > FORMAT_VERSION
        if not is_newer:
            doubts = [doubt.partition("at") for doubt in _items(facts, "doubts")]
            return replace(
                page,
                state=ReviewState(facts["state"]),
                right_to_left="rightToLeft" in facts,
                ordered_by_person="orderedByPerson" in facts,
                doubts=tuple(Doubt(baseline=parse_points(at), likelihood=_share(share)) for share, _, at in doubts),
                rejected=tuple(map(parse_points, _items(facts, "rejected"))),
                notes={name.removeprefix(_NOTE): value for name, value in facts.items() if name.startswith(_NOTE)},
            )
    except (KeyError, ValueError):
        raise BadDocument("is damaged: its review state cannot be read") from None
    raise BadDocument("was saved by a newer Rastrum; update to open it")


def _items(facts: Facts, name: str) -> list[str]:
    return facts[name].split("|") if name in facts else []


def _share(text: str) -> float:
    return min(1.0, max(0.0, float(text)))
