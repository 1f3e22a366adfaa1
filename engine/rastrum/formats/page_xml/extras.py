"""Languages, styles, confidences, alternative readings and angles in a PAGE file."""

from rastrum.formats.markup.extras import FONT_STYLES, AlternativeReading, Extras, is_size, names_outside, read_share
from rastrum.formats.markup.parsing import Node
from rastrum.formats.markup.pictures import PICTURE_REGIONS
from rastrum.formats.markup.points import number_text
from rastrum.formats.markup.tree import add, child, children, name_of, set_text, xml_text
from rastrum.formats.markup.turning import normal_angle
from rastrum.formats.page_xml.custom import OURS, other_names, read_spans, schema_year
from rastrum.formats.page_xml.languages import language_code, language_name
from rastrum.formats.page_xml.texts import main_reading, text_in
from rastrum.page import Element, Region

_LANGUAGE = {"TextRegion": "primaryLanguage", "TextLine": "primaryLanguage", "Word": "language"}
_SWITCHES = (*FONT_STYLES, "serif", "monospace")
_STYLE = ("fontFamily", "fontSize", "textColourRgb", *_SWITCHES)
_OTHER_REGIONS = "Separator Chart Map Maths Chem Music Advert Unknown Custom"
_ANY = ("id", "custom", "index")
_TEXT = (*_ANY, "primaryLanguage", "readingDirection")

# What reaches a new file, by the page model or as extras.
_CARRIED = {
    "Metadata": (),
    **dict.fromkeys(("Creator", "Created", "LastChange", "ReadingOrder", "Point", "Unicode", "PlainText", "CornerPts")),
    "Page": (*_TEXT, "imageFilename", "imageWidth", "imageHeight", "orientation"),
    "TextRegion": (*_TEXT, "type", "orientation", "readingOrientation"),
    "TableRegion": (*_ANY, "rows", "columns", "orientation"),
    "TableCell": (*_TEXT, "row", "col", "rowSpan", "colSpan"),
    "Roles": None,
    **dict.fromkeys(PICTURE_REGIONS, (*_ANY, "type", "orientation")),
    **{f"{name}Region": _ANY for name in _OTHER_REGIONS.split()},
    "TextLine": (*_TEXT, "comments"),
    "Word": (*_ANY, "language"),
    "Glyph": _ANY,
    "Coords": ("points",),
    "Baseline": ("points",),
    "TextEquiv": ("index", "conf"),
    "TextStyle": _STYLE,
}


def read_extras(node: Node, element: Element, angle: float | None, runs_upwards: bool | None) -> Extras:
    """Return an element's extras. A region takes the page's language and style where it has none."""
    is_picture, main = name_of(node) in PICTURE_REGIONS, main_reading(node)
    is_text_region = isinstance(element, Region) and not is_picture
    holders = (node, *node.iterancestors("{*}Page")) if is_text_region else (node,)
    languages = (each.get("primaryLanguage") or each.get("language") for each in holders)
    style = next((each for holder in holders for each in children(holder, "TextStyle")), None)
    others = (each for each in children(node, "TextEquiv") if each is not main)
    return Extras(
        text=element.text,
        confidence=read_share(main, "conf"),
        alternatives=tuple(AlternativeReading(text_in(each), read_share(each, "conf")) for each in others),
        language=language_code(next(filter(None, languages), "")),
        style={} if style is None else _read_style(style),
        angle=angle,
        runs_upwards=runs_upwards if is_text_region or name_of(node) == "TextLine" else None,
        is_picture=is_picture,
    )


def write_extras(node: Node, extras: Extras) -> set[str]:
    """Write into a new node, and return the names of what has no place there."""
    name, is_recent, dropped = name_of(node), schema_year(node) >= 2019, set()
    if extras.angle and name not in ("NoiseRegion", "TableCell"):
        node.set("orientation", number_text(normal_angle(extras.angle)))
    if extras.language and name in _LANGUAGE and (language := language_name(extras.language)):
        node.set(_LANGUAGE[name], language)
    elif extras.language:
        dropped.add(f"the language {extras.language}")
    if (main := child(node, "TextEquiv")) is not None:
        if extras.confidence is not None:
            main.set("conf", repr(extras.confidence))
        if extras.alternatives and is_recent:
            main.set("index", "1")
            for index, other in enumerate(extras.alternatives, 2):
                reading = add(node, "TextEquiv", index=str(index))
                if other.confidence is not None:
                    reading.set("conf", repr(other.confidence))
                set_text(add(reading, "Unicode"), other.text)
    if extras.alternatives and (main is None or not is_recent):
        dropped.add("alternative readings")
    if extras.style and name in (*_LANGUAGE, "Glyph"):
        style = {key: xml_text(value) for key, value in extras.style.items()}
        if not is_recent and style.pop("textColourRgb", ""):
            dropped.add("colours of text")
        add(node, "TextStyle").attrib.update(style)
    elif extras.style:
        dropped.add(f"the style of a {name}")
    return dropped


def not_carried(root: Node) -> set[str]:
    names = names_outside(root, _CARRIED)
    for node in root.xpath("//*[@custom]"):
        names |= {f"custom {name}" for name in other_names(node) - {OURS, "readingOrder", "structure", "type"}}
        if name_of(node) != "TextLine" and read_spans(node, ""):
            names.add(f"tags on a {name_of(node)}")
    languages = root.xpath("//@primaryLanguage | //@language", smart_strings=False)
    return names | {f"the language {name}" for name in set(languages) if not language_code(name)}


def _read_style(node: Node) -> dict[str, str]:
    style = {name: str(node.get(name) in ("true", "1")).lower() for name in _SWITCHES if name in node.attrib}
    if family := node.get("fontFamily"):
        style["fontFamily"] = family
    if is_size(size := node.get("fontSize", "")):
        style["fontSize"] = size
    if (colour := node.get("textColourRgb", "")).isdecimal() and len(colour) < 9:
        style["textColourRgb"] = str(int(colour))
    return style
