"""What Rastrum knows and neither format has a place for, as names with plain text values."""

import json
from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import Any

from rastrum.formats.markup.parsing import BadDocument
from rastrum.formats.markup.points import parse_points, points_text
from rastrum.page import PERSON, Doubt, Element, Line, Page, Point, Region, ReviewState, Separator, Table

FORMAT_VERSION = 1

DIRECTION = "rightToLeft"
TABLE_ORDER = "tableOrder"

Facts = Mapping[str, str]

_NOTE = "note."
_SEPARATORS = {"rowSeparators": "row_separators", "columnSeparators": "column_separators"}


def element_facts(element: Element) -> dict[str, str]:
    facts = {"madeBy": element.made_by, "confidence": _share_text(element.confidence)}
    if isinstance(element, Line):
        facts["outlineShaped"] = "true" if element.outline_shaped else ""
    elif isinstance(element, Region):
        facts["kindBy"], facts["kindConfidence"] = element.kind_by, _share_text(element.kind_confidence)
        facts["kindGiven"] = element.kind if element.kind_by not in ("", PERSON) else ""
    elif isinstance(element, Table):
        facts |= {name: _separators_text(getattr(element, field)) for name, field in _SEPARATORS.items()}
        facts["columnNames"] = json.dumps(element.column_names, ensure_ascii=False) if element.column_names else ""
        facts |= {"byColumn": "true" if element.by_column else "", "text": element.text}
    return {name: value for name, value in facts.items() if value}


def element_fields(facts: Facts, level: type[Element]) -> dict[str, Any]:
    """Return the model's fields that these facts give."""
    if not facts:
        return {}
    fields: dict[str, Any] = {"made_by": facts.get("madeBy", ""), "confidence": _confidence(facts.get("confidence"))}
    if level is Line:
        fields["outline_shaped"] = "outlineShaped" in facts
    elif level is Table:
        fields |= {field: _separators(facts, name) for name, field in _SEPARATORS.items()}
        fields |= {"column_names": _names(facts), "by_column": "byColumn" in facts, "text": facts.get("text", "")}
    return fields


def kind_fields(facts: Facts, kind: str) -> dict[str, Any]:
    """Return a region's type with its maker. A method's type that another program has changed is that program's."""
    by = facts.get("kindBy", "")
    if by not in ("", PERSON) and facts.get("kindGiven", "") != kind:
        return {"kind": kind}
    return {"kind": kind, "kind_by": by, "kind_confidence": _confidence(facts.get("kindConfidence"))}


def with_moved_separators(facts: Facts, move: Callable[[Point], Point]) -> dict[str, str]:
    return dict(facts) | {
        name: _separators_text(
            tuple(replace(each, points=tuple(map(move, each.points))) for each in _separators(facts, name))
        )
        for name in _SEPARATORS
        if name in facts
    }


def page_facts(page: Page) -> dict[str, str]:
    facts = {
        "version": str(FORMAT_VERSION),
        "state": page.state.value,
        DIRECTION: "true" if page.right_to_left else "",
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


def _separators_text(separators: tuple[Separator, ...]) -> str:
    return "|".join(f"{_share_text(each.confidence)} at {points_text(each.points)}".strip() for each in separators)


def _separators(facts: Facts, name: str) -> tuple[Separator, ...]:
    parts = (item.partition("at") for item in _items(facts, name))
    try:
        return tuple(Separator(points=parse_points(at), confidence=_confidence(share)) for share, _, at in parts)
    except ValueError:
        raise BadDocument("is damaged: the separators of a table cannot be read") from None


def _names(facts: Facts) -> tuple[str, ...]:
    try:
        names = json.loads(facts.get("columnNames", "[]"))
        if isinstance(names, list) and all(isinstance(name, str) for name in names):
            return tuple(names)
    except (ValueError, RecursionError):
        pass
    raise BadDocument("is damaged: the names of a table's columns cannot be read")


def _confidence(text: str | None) -> float | None:
    try:
        return _share(text) if text else None
    except ValueError:
        raise BadDocument(f"is damaged: {(text or '')[:40]!r} is not a confidence") from None


def _share_text(share: float | None) -> str:
    return "" if share is None else repr(float(share))


def _share(text: str) -> float:
    return min(1.0, max(0.0, float(text)))
