"""Edits to an XML tree that keep it in its schema's order and leave the rest of its layout as it was."""

import re
from collections.abc import Collection, Iterable, Sequence

from rastrum.formats.markup.parsing import Node

_NOT_XML = re.compile("[^\t\n\r\x20-\ud7ff\ue000-\ufffd\U00010000-\U0010ffff]")
_NOT_IN_ID = re.compile(r"[^A-Za-z0-9_.\-\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u0131\u0410-\u044f\u4e00-\u9fa5]")


def xml_text(text: str) -> str:
    """Return the text with a replacement mark for each character that XML cannot hold."""
    return _NOT_XML.sub("\ufffd", text)


def xml_id(name: str) -> str:
    """Return the name if it may be an XML id, or else the nearest one that may."""
    name = _NOT_IN_ID.sub("_", name)
    return name if name[:1].isalpha() or name.startswith("_") else f"_{name}"


def unused(name: str, taken: set[str]) -> str:
    """Take the name, or the name with a number, and return it."""
    free, number = name, 1
    while free in taken:
        number = number + 1 if number < 9 else max(number + 1, len(taken))
        free = f"{name}_{number}"
    taken.add(free)
    return free


def name_of(node: Node) -> str:
    """Return the tag without its namespace; empty for a comment."""
    return node.tag.rpartition("}")[2] if isinstance(node.tag, str) else ""


def namespace_of(node: Node) -> str:
    return node.tag.rpartition("}")[0].removeprefix("{")


def child(node: Node, name: str) -> Node | None:
    return next(node.iterchildren("{*}" + name), None)


def children(node: Node, name: str) -> list[Node]:
    return list(node.iterchildren("{*}" + name))


def text_of(node: Node | None) -> str:
    if node is None:
        return ""
    return (node.text or "") + "".join(inner.tail or "" for inner in node)


def make(relative: Node, name: str, **attributes: str) -> Node:
    """Return a new element, in the namespace of its relative and not yet in the tree."""
    return relative.makeelement(relative.tag.removesuffix(name_of(relative)) + name, attributes)


def rename(node: Node, name: str, kept: Collection[str]) -> None:
    """Make the node an element of another name, with only these of its attributes."""
    node.tag = node.tag.removesuffix(name_of(node)) + name
    for attribute in set(node.attrib).difference(kept):
        del node.attrib[attribute]


def set_attribute(node: Node, name: str, value: str) -> None:
    """Set an attribute, or remove it if the value is empty."""
    if value:
        node.set(name, xml_text(value))
    else:
        node.attrib.pop(name, None)


def set_text(node: Node, text: str) -> None:
    node.text = xml_text(text)
    for inner in node:
        inner.tail = None


def add(parent: Node, name: str, after: Collection[str] | None = None, **attributes: str) -> Node:
    """Add a child: last, or right behind the children that are named in `after`."""
    node = make(parent, name, **attributes)
    insert(parent, node, _last(parent, after))
    return node


def ensure(parent: Node, name: str, after: Collection[str] | None = None) -> Node:
    """Return the child of this name, added if there is none."""
    found = child(parent, name)
    return add(parent, name, after) if found is None else found


def insert(parent: Node, node: Node, behind: Node | None) -> None:
    """Move a node into the parent, behind one of its children or else to the front, and indent it."""
    remove(node)
    outer = _indent_of(parent)
    first = next(iter(parent), None)
    inner = outer + "  " if first is None else _indent_of(first)
    if first is None:
        parent.text, node.tail = inner, outer
        parent.append(node)
    elif behind is None:
        node.tail = inner
        parent.insert(0, node)
    else:
        tail, behind.tail = behind.tail, None
        behind.addnext(node)
        behind.tail, node.tail = inner, tail


def remove(node: Node) -> None:
    parent = node.getparent()
    if parent is None:
        return
    previous = node.getprevious()
    if previous is not None:
        previous.tail = node.tail
    elif node.getnext() is None:
        parent.text = None
    parent.remove(node)
    node.tail = None


def set_children(parent: Node, name: str, nodes: Sequence[Node], after: Collection[str]) -> None:
    """Make these the parent's children of that name, in this order. `after` names what the schema puts before them."""
    present = children(parent, name)
    if present == list(nodes):
        return
    wanted = set(nodes)
    for node in present:
        if node not in wanted:
            remove(node)
    rearrange([node for node in nodes if node.getparent() is parent])
    previous = _last(parent, after)
    for node in nodes:
        if node.getparent() is not parent:
            insert(parent, node, previous)
        previous = node


def rearrange(siblings: Sequence[Node]) -> None:
    """Put siblings into this order, using only the places that they hold now."""
    if len(siblings) < 2:
        return
    parent, moving, following = siblings[0].getparent(), set(siblings), iter(siblings)
    present = list(parent)
    arranged = [next(following) if node in moving else node for node in present]
    if arranged != present:
        for node, tail in zip(arranged, [node.tail for node in present], strict=True):
            parent.append(node)
            node.tail = tail


def all_ids(root: Node, attributes: Iterable[str]) -> set[str]:
    return {str(value) for attribute in attributes for value in root.xpath(f"//@{attribute}", smart_strings=False)}


def _last(parent: Node, names: Collection[str] | None) -> Node | None:
    return next((node for node in reversed(parent) if names is None or name_of(node) in names), None)


def _indent_of(node: Node) -> str:
    parent, previous = node.getparent(), node.getprevious()
    before = "" if parent is None else (parent.text if previous is None else previous.tail) or ""
    return "\n" + before.rpartition("\n")[2] if before.isspace() else "\n"
