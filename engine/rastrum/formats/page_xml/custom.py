"""The `custom` attribute, `name {key:value; key:value;} name {…}`, of which we change only our own parts."""

import re
from collections.abc import Mapping

from lxml import etree

from rastrum.formats.markup.offsets import offset_map
from rastrum.formats.markup.parsing import Node
from rastrum.formats.markup.tree import insert, namespace_of, remove, set_attribute

OURS = "rastrum"

_TAG = re.compile(r"(?<![^\s}])([^\s{}]+)\s*\{([^{}]*)\}")
_ESCAPE = re.compile(r"\\u([0-9a-fA-F]{4})")
_UNSAFE = re.compile("(?<=\\?)>|[{};\\\\\x00-\x1f\ud800-\udfff\ufffe\uffff]|^\\s|\\s\\Z")
_COLON = "\\u003a"
_SPAN = re.compile(r"\boffset:\s*(\d{1,9});\s*length:\s*(\d{1,9})")


def schema_year(node: Node) -> int:
    found = re.search(r"/(\d{4})-\d\d-\d\d", namespace_of(node))
    return int(found[1]) if found else 2019


def read_tag(node: Node, name: str) -> dict[str, str]:
    custom = _custom(node)
    found = _find(custom, name) if name in custom else None
    pairs = (pair.partition(":") for pair in (found[2].split(";") if found else ()))
    return {_unescape(key.strip()): _unescape(value.strip()) for key, colon, value in pairs if colon}


def write_tag(node: Node, name: str, values: Mapping[str, str]) -> None:
    """Set one tag; without values, remove it."""
    if values == read_tag(node, name):
        return
    custom = _custom(node)
    body = " ".join(f"{_escape(key).replace(':', _COLON)}:{_escape(value)};" for key, value in values.items())
    tag = f"{name} {{{body}}}" if values else ""
    if found := _find(custom, name):
        start, end = found.span()
    else:  # eScriptorium takes all up to the last semicolon for the type, so `structure` stays last
        start = end = last.start() if (last := _find(custom, "structure")) else len(custom)
    before, after = custom[:start], custom[end:]
    _set_custom(node, " ".join(filter(None, (before.strip(), tag, after.strip()))))


def write_value(node: Node, name: str, key: str, value: str) -> None:
    """Set or, if it is empty, remove one value of a tag."""
    values = read_tag(node, name) | {key: value}
    write_tag(node, name, {each: text for each, text in values.items() if text or each != key})


def move_spans(node: Node, old: str, new: str) -> None:
    """Keep tags that mark a stretch of the transcription (a name, an abbreviation) on their letters."""
    custom = _custom(node)
    if not old or "offset" not in custom:
        return
    moved = offset_map(old, new)

    def move(span: re.Match[str]) -> str:
        start, length = int(span[1]), int(span[2])
        new_start = moved(start)
        new_length = min(moved(start + length - 1) + 1, len(new)) - new_start if length else 0
        return span[0] if (new_start, new_length) == (start, length) else f"offset:{new_start}; length:{new_length}"

    _set_custom(node, _SPAN.sub(move, custom))


def _find(custom: str, name: str) -> re.Match[str] | None:
    return next((tag for tag in _TAG.finditer(custom) if tag[1] == name), None)


def _instruction(node: Node) -> Node | None:
    return next((each for each in node.iterchildren(etree.PI) if each.target == OURS), None)


def _custom(node: Node) -> str:
    custom = node.get("custom")
    if custom is None and (instruction := _instruction(node)) is not None:
        return instruction.text or ""
    return custom or ""


def _set_custom(node: Node, custom: str) -> None:
    if (instruction := _instruction(node)) is not None:
        remove(instruction)
    if schema_year(node) >= 2013 or "custom" in node.attrib:
        set_attribute(node, "custom", custom)
    elif custom:  # the attribute came in 2013; a processing instruction is valid under any schema
        insert(node, etree.PI(OURS, custom), None)


def _escape(text: str) -> str:
    return _UNSAFE.sub(lambda found: f"\\u{ord(found[0]):04x}", text)


def _unescape(text: str) -> str:
    return _ESCAPE.sub(lambda found: chr(int(found[1], 16)), text) if "\\" in text else text
