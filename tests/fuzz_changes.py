"""Changes that leave XML and JSON well formed, so that they get past the parser and into our own readers."""

import copy
import json

from lxml import etree

NUMBERS = ("", "0", "-1", "0.5", "1e400", "1e-320", "nan", "-inf", "9999999", "9" * 30, "9" * 5000, "\xb2", "\u0663")
TEXTS = (*NUMBERS, " ", "..", "/", "a b", "{", "}", ";", ":", ",", "\\u", "\\ud800", "%00", "\U0001f58b", "x" * 300)
VALUES = (None, True, 0, -1, 0.5, 10**400, float("nan"), float("inf"), "\0", "\ud800", [], [[]], [None], {}, {"": 0})


def changed(data, chance):
    """Return the file with one change to its structure; None if it has none that is known here."""
    try:
        if data.lstrip().startswith(b"<"):
            return _changed_xml(etree.fromstring(data, etree.XMLParser(resolve_entities=False)), chance)
        if data[8:9] == b"{" and data[4:8] == bytes(4):  # safetensors: the length of its JSON, that, and the arrays
            end = 8 + int.from_bytes(data[:8], "little")
            head = _changed_json(data[8:end], chance)
            return len(head).to_bytes(8, "little") + head + data[end:]
        lines = data.splitlines() if data.count(b"\n") == 2 else [data]  # a kept run has two
        number = chance.randrange(len(lines))
        lines[number] = _changed_json(lines[number], chance)
        return b"\n".join(lines) + b"\n"
    except (ValueError, IndexError, RecursionError, etree.XMLSyntaxError):
        return None


def _changed_xml(root, chance):
    nodes = list(root.iter("{*}*"))
    node, other = chance.choice(nodes), chance.choice(nodes)
    step = chance.randrange(10)
    if step < 4 and node.attrib:
        name = chance.choice(node.keys())
        node.set(name, _changed_text(node.get(name), chance))
    elif step == 4 and node.attrib:
        del node.attrib[chance.choice(node.keys())]
    elif step == 5 and other.attrib:
        node.set(*chance.choice(other.items()))
    elif step == 6 and node is not root:
        node.getparent().remove(node)
    elif step == 7:
        chance.choice([other, node if node is root else node.getparent()]).append(copy.deepcopy(node))
    elif step == 8:
        node.tag = other.tag
    else:
        node.text = _changed_text(node.text or "", chance)
    return etree.tostring(root)


def _changed_text(text, chance):
    if text.startswith('{"') and chance.random() < 0.9:
        return _changed_json(text, chance).decode()
    start = chance.randint(0, len(text))
    start, end = chance.choice([(0, len(text)), (start, start + chance.randrange(4))])
    return text[:start] + chance.choice(TEXTS) + text[end:]


def _changed_json(data, chance):
    holder = [json.loads(data)]
    nodes, places = [holder], []
    for node in nodes:
        for key in node if isinstance(node, dict) else range(len(node)):
            places.append((node, key))
            nodes += [node[key]] if isinstance(node[key], dict | list) else []
    (node, key), (other, other_key) = chance.choice(places), chance.choice(places)
    step = chance.randrange(5)
    if step == 0 and node is not holder:
        del node[key]
    elif step == 1:
        node[key] = copy.deepcopy(other[other_key])
    elif step < 4 and isinstance(node[key], str):
        node[key] = _changed_text(node[key], chance)
    else:
        node[key] = chance.choice(VALUES)
    return json.dumps(holder[0]).encode()
