"""Restating an older ALTO file as 4.4, which can hold a baseline's points, glyphs and a reading order."""

from copy import deepcopy
from typing import Any

from lxml import etree

from rastrum.formats.alto.shapes import read_outline, set_unit, unit_of
from rastrum.formats.markup.parsing import Node
from rastrum.formats.markup.points import points_text, read_baseline
from rastrum.formats.markup.tree import name_of, namespace_of

NAMESPACE = "http://www.loc.gov/standards/alto/ns-v4#"
SCHEMA = "http://www.loc.gov/standards/alto/v4/alto-4-4.xsd"

_XSI = "http://www.w3.org/2001/XMLSchema-instance"


def is_current(root: Node) -> bool:
    return namespace_of(root) == NAMESPACE and root.get("SCHEMAVERSION") == "4.4" and unit_of(root) == "pixel"


def upgraded(root: Node) -> Node:
    """Return the root of the same content under the 4.4 schema. The old tree is used up."""
    if is_current(root):
        return root
    set_unit(root, unit_of(root))
    old = namespace_of(root)
    if old != NAMESPACE:
        root = _in_namespace(root, old)
    root.set("SCHEMAVERSION", "4.4")
    root.attrib.pop(f"{{{_XSI}}}noNamespaceSchemaLocation", None)
    places = root.get(f"{{{_XSI}}}schemaLocation", "").split()
    others = [
        " ".join(pair) for pair in zip(places[::2], places[1::2], strict=False) if pair[0] not in (old, NAMESPACE)
    ]
    root.set(f"{{{_XSI}}}schemaLocation", " ".join([f"{NAMESPACE} {SCHEMA}", *others]))
    for line in root.iter("{*}TextLine"):
        if len(line.get("BASELINE", "").replace(",", " ").split()) == 1:
            line.set("BASELINE", points_text(read_baseline(line, "BASELINE", read_outline(line)), " "))
    return root


def _in_namespace(root: Node, old: str) -> Node:
    prefixes: Any = {prefix: name for prefix, name in root.nsmap.items() if name != old}
    new = etree.Element(f"{{{NAMESPACE}}}alto", root.attrib, nsmap=prefixes | {None: NAMESPACE, "xsi": _XSI})
    new.text = root.text
    new.extend(list(root))
    for node in new.iter("{*}*"):
        if namespace_of(node) == old:
            node.tag = f"{{{NAMESPACE}}}{name_of(node)}"
    for comment in reversed(list(root.itersiblings(preceding=True))):
        new.addprevious(deepcopy(comment))
    for comment in reversed(list(root.itersiblings())):
        new.addnext(deepcopy(comment))
    etree.cleanup_namespaces(new, keep_ns_prefixes=[*filter(None, prefixes), "xsi"])
    return new
