"""The `custom` attribute, `name {key:value; key:value;} name {…}`, of which we change only our own parts."""

import re
from collections.abc import Mapping, Sequence

from lxml import etree

from rastrum.formats.markup.parsing import Node
from rastrum.formats.markup.tags import moved_tags
from rastrum.formats.markup.tree import insert, namespace_of, remove, set_attribute
from rastrum.page import Tag

OURS = "rastrum"

_TAG = re.compile(r"(?<![^\s}])([^\s{}]+)\s*\{([^{}]*)\}")
_ESCAPE = re.compile(r"\\u([0-9a-fA-F]{4})")
_UNSAFE = re.compile("(?<=\\?)>|[{};\\\\\x00-\x1f\ud800-\udfff\ufffe\uffff]|^\\s|\\s\\Z")
_COLON = "\\u003a"
_UNSAFE_IN_SPAN = re.compile(r"[\s:]")
_OFFSET = re.compile(r"((?:^|[{;])\s*offset\s*:\s*)(\d{1,9})(?=\s*(?:[;}]|$))")
_LENGTH = re.compile(r"((?:^|[{;])\s*length\s*:\s*)(\d{1,9})(?=\s*(?:[;}]|$))")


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


def other_names(node: Node) -> set[str]:
    """Return the names in the attribute, but for those of tags on a stretch of text."""
    return {found[1] for found in _TAG.finditer(_custom(node)) if not _is_span(found)}


def read_spans(node: Node, text: str) -> list[Tag]:
    """Return the tags that mark a stretch of the transcription, such as a name or an abbreviation."""
    return [_span(found, text) for found in _spans(_custom(node))]


def write_spans(node: Node, tags: Sequence[Tag], text: str) -> None:
    """Make these the node's tags. One that was there keeps its spelling."""
    custom = _custom(node)
    present = _spans(custom)
    spellings = {(tag.name, tag.attributes): found[0] for found in present for tag in [_span(found, "")]}
    spelt = " ".join(_spell(tag, text, spellings.get((tag.name, tag.attributes))) for tag in tags)
    if spelt == " ".join(found[0] for found in present):
        return
    first = present[0] if present else _find(custom, "structure")
    start = first.start() if first else len(custom)
    after = _TAG.sub(lambda found: "" if _is_span(found) else found[0], custom[start:])
    _set_custom(node, " ".join(filter(None, (custom[:start].strip(), spelt, after.strip()))))


def move_spans(node: Node, old: str, new: str) -> None:
    """Keep the tags of a word or a region, which the model leaves out, on their letters."""
    if tags := read_spans(node, old):
        write_spans(node, moved_tags(tags, old, new), new)


def _is_span(found: re.Match[str]) -> bool:
    return bool("offset" in found[2] and _OFFSET.search(found[2]) and _LENGTH.search(found[2]))


def _spans(custom: str) -> list[re.Match[str]]:
    return list(filter(_is_span, _TAG.finditer(custom))) if "offset" in custom else []


def _span(found: re.Match[str], text: str) -> Tag:
    offset, length = (int(pattern.findall(found[2])[0][1]) for pattern in (_OFFSET, _LENGTH))
    rest = _LENGTH.sub("", _OFFSET.sub("", found[2], count=1), count=1)
    pairs = (pair.partition(":") for pair in rest.split(";") if pair.strip())
    attributes = tuple((_unescape(key.strip()), _unescape(value.strip())) for key, _, value in pairs)
    start, end = _code_points(text, offset), _code_points(text, offset + length)
    return Tag(name=_unescape(found[1]), offset=start, length=end - start, attributes=attributes)


def _spell(tag: Tag, text: str, spelling: str | None) -> str:
    if spelling is None:
        attributes = "".join(f"{_escape_all(key)}:{_escape_all(value)};" for key, value in tag.attributes)
        spelling = f"{_escape_all(tag.name or 'tag')} {{offset:0; length:0;{attributes}}}"
    start = _utf16_units(text, max(0, tag.offset))
    length = _utf16_units(text, max(0, tag.offset) + max(0, tag.length)) - start
    return _LENGTH.sub(rf"\g<1>{length}", _OFFSET.sub(rf"\g<1>{start}", spelling, count=1), count=1)


def _utf16_units(text: str, offset: int) -> int:
    """Transkribus is written in Java, where a character past U+FFFF counts twice."""
    return offset + sum(character > "\uffff" for character in text[:offset])


def _code_points(text: str, units: int) -> int:
    place = 0
    while place < min(units, len(text)):
        units -= text[place] > "\uffff"
        place += 1
    return max(units, place)


def _find(custom: str, name: str) -> re.Match[str] | None:
    return next((tag for tag in _TAG.finditer(custom) if tag[1] == name and not _is_span(tag)), None)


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


def _escape_all(text: str) -> str:
    """Escape blanks and colons too, as Transkribus does."""
    return _UNSAFE_IN_SPAN.sub(lambda found: f"\\u{ord(found[0]):04x}", _escape(text))


def _unescape(text: str) -> str:
    if "\\" not in text:
        return text
    units = _ESCAPE.sub(lambda found: chr(int(found[1], 16)), text)
    return units.encode("utf-16", "surrogatepass").decode("utf-16", "surrogatepass")  # joins the halves of a pair
