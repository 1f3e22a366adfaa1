"""Languages, styles, confidences, alternative readings and angles in an ALTO file."""

import re
from collections.abc import Mapping

from rastrum.formats.markup.extras import FONT_STYLES, AlternativeReading, Extras, is_size, names_outside, read_share
from rastrum.formats.markup.parsing import Node
from rastrum.formats.markup.points import number_text
from rastrum.formats.markup.tree import add, children, ensure, name_of, set_text, text_of, unused, xml_text
from rastrum.page import Element, Line, Region

MAX_VARIANT = 3  # characters, by the schema

_LANGUAGE = re.compile(r"[A-Za-z]{1,8}(-[A-Za-z0-9]{1,8})*")
_COLOUR = re.compile(r"[0-9A-Fa-f]{6}")
# PAGE's switch for each of ALTO's attributes that has two values, with the value for off and for on.
_CHOICES = {"FONTTYPE": ("serif", "sans-serif", "serif"), "FONTWIDTH": ("monospace", "proportional", "fixed")}
_BOX = ("ID", "HPOS", "VPOS", "WIDTH", "HEIGHT")
_BLOCK = (*_BOX, "TAGREFS", "ROTATION", "IDNEXT")
_TEXT = ("STYLEREFS", "LANG", "language", "BASEDIRECTION")

# What reaches a new file, by the page model or as extras.
_CARRIED = {
    **dict.fromkeys(("Description", "Styles", "Tags", "Layout"), ()),
    **dict.fromkeys(("MeasurementUnit", "fileName", "TextStyle", "ReadingOrder", "Shape", "SP", "HYP", "Variant")),
    **dict.fromkeys(("OtherTag", "LayoutTag", "StructureTag", "Processing")),
    **dict.fromkeys(("PrintSpace", "TopMargin", "LeftMargin", "RightMargin", "BottomMargin"), _BOX),
    **dict.fromkeys(("ComposedBlock", "Illustration", "GraphicalElement"), (*_BLOCK, "TYPE")),
    "sourceImageInformation": (),
    "Page": (*_BOX, *_TEXT, "PHYSICAL_IMG_NR", "ROTATION"),
    "TextBlock": (*_BLOCK, *_TEXT),
    "TextLine": (*_BOX, *_TEXT, "TAGREFS", "BASELINE"),
    "String": (*_BOX, *_TEXT, "CONTENT", "STYLE", "WC"),
    "ALTERNATIVE": (),
    "Glyph": (*_BOX, "CONTENT", "GC"),
}


def read_extras(
    node: Node, element: Element, styles: Mapping[str, Node], angle: float | None, runs_upwards: bool | None
) -> Extras:
    """Return an element's extras. A block takes the page's language and style where it has none."""
    carrier = _carrier(node, element)
    holders = [carrier, node, *(node.iterancestors() if name_of(node) == "TextBlock" else ())]
    languages = (each.get("LANG") or each.get("language") for each in holders)
    language = next(filter(None, languages), "")
    named = (styles[name] for each in holders for name in each.get("STYLEREFS", "").split() if name in styles)
    style = next(map(_read_style, named), {}) | _switches(carrier.get("STYLE", ""))
    alternatives = [AlternativeReading(text_of(each)) for each in children(carrier, "ALTERNATIVE")]
    alternatives += [
        AlternativeReading(each.get("CONTENT", ""), read_share(each, "VC")) for each in children(node, "Variant")
    ]
    return Extras(
        text=element.text,
        confidence=read_share(carrier, "GC" if name_of(node) == "Glyph" else "WC"),
        alternatives=tuple(alternatives),
        language=language if _LANGUAGE.fullmatch(language) else "",
        style=style,
        angle=angle,
        runs_upwards=runs_upwards,
        is_picture=isinstance(element, Region) and name_of(node) != "TextBlock",
    )


def write_extras(node: Node, element: Element, extras: Extras, taken: set[str]) -> set[str]:
    """Write into a new node, and return the names of what has no place there."""
    name, carrier, dropped = name_of(node), _carrier(node, element), set()
    plural = f"{type(element).__name__.lower()}s"
    if extras.angle:
        node.set("ROTATION", number_text(extras.angle))
    if name in ("TextBlock", "TextLine", "String"):
        if extras.language:
            node.set("LANG", extras.language)
        if extras.style:
            node.set("STYLEREFS", _style_id(node.getroottree().getroot(), extras.style, taken))
    elif extras.style:
        dropped.add(f"styles of {plural}")
    if extras.confidence is not None:
        if name_of(carrier) in ("String", "Glyph"):
            carrier.set("GC" if name == "Glyph" else "WC", repr(extras.confidence))
        else:
            dropped.add(f"confidences of {plural}")
    for other in extras.alternatives:
        if name == "Glyph" and len(other.text) <= MAX_VARIANT:
            variant = add(node, "Variant", CONTENT=xml_text(other.text))
            if other.confidence is not None:
                variant.set("VC", repr(other.confidence))
        elif name_of(carrier) == "String":
            set_text(add(carrier, "ALTERNATIVE", ("Shape", "ALTERNATIVE")), other.text)
            if other.confidence is not None:
                dropped.add("confidences of alternative readings")
        else:
            dropped.add(f"alternative readings of {plural}")
    return dropped


def not_carried(root: Node, own_step: Node | None) -> set[str]:
    names = names_outside(root, _CARRIED)
    if any(step is not own_step for step in root.iterfind("{*}Description/{*}Processing")):
        names.add("Processing")
    if any(each.get("TYPE", "").lower() != "table" for each in root.iter("{*}ComposedBlock")):
        names.add("ComposedBlock")
    if any(len(each.split()) > 1 for each in root.xpath("//@TAGREFS", smart_strings=False)):
        names.add("an element's tags after the first")
    return names


def _carrier(node: Node, element: Element) -> Node:
    """Return the node that holds an element's text: for a line without words, its one String."""
    strings = children(node, "String") if isinstance(element, Line) and not element.words else []
    return strings[0] if len(strings) == 1 else node


def _switches(words: str) -> dict[str, str]:
    return {name: "true" for name, word in FONT_STYLES.items() if word in words.split()}


def _read_style(node: Node) -> dict[str, str]:
    style = _switches(node.get("FONTSTYLE", ""))
    for attribute, (name, *values) in _CHOICES.items():
        if node.get(attribute) in values:
            style[name] = str(node.get(attribute) == values[1]).lower()
    if family := node.get("FONTFAMILY"):
        style["fontFamily"] = family
    if is_size(size := node.get("FONTSIZE", "")):
        style["fontSize"] = size
    if _COLOUR.fullmatch(colour := node.get("FONTCOLOR", "")):
        style["textColourRgb"] = str(int.from_bytes(bytes.fromhex(colour), "little"))  # PAGE has red in the low byte
    return style


def _style_id(root: Node, style: Mapping[str, str], taken: set[str]) -> str:
    """Return the id of a TextStyle that says this, which is added if there is none."""
    colour = style.get("textColourRgb")
    given = {
        "FONTFAMILY": xml_text(style.get("fontFamily", "")),
        "FONTSIZE": style.get("fontSize"),
        "FONTCOLOR": colour and (int(colour) % (1 << 24)).to_bytes(3, "little").hex().upper(),
        "FONTSTYLE": " ".join(word for name, word in FONT_STYLES.items() if style.get(name) == "true"),
        **{key: values[style[name] == "true"] for key, (name, *values) in _CHOICES.items() if name in style},
    }
    wanted = {name: value for name, value in given.items() if value}
    styles = ensure(root, "Styles", ["Description"])
    same = next((each for each in styles if dict(each.attrib) == wanted | {"ID": each.get("ID")}), None)
    if same is None:
        same = add(styles, "TextStyle", ID=unused(f"style{len(styles) + 1}", taken))
        same.attrib.update(wanted)
    return same.get("ID")
