"""A line's text in ALTO, which has no place for it but the Strings that also are the line's words."""

import re
from itertools import accumulate, pairwise

from rastrum.formats.alto.shapes import read_box, read_outline, write_box
from rastrum.formats.markup.parsing import Node
from rastrum.formats.markup.points import bounds, outline_of
from rastrum.formats.markup.tags import offset_map
from rastrum.formats.markup.tree import child, children, insert, make, name_of, remove, set_children, xml_text
from rastrum.page import Line

TOUCHING = 0.15  # of their height: the widest gap between two Strings that is no space


def word_nodes(line: Node, has_words: bool) -> list[Node]:
    """Return the Strings that are words, and none where they only carry the text of the whole line."""
    strings = children(line, "String")
    if has_words or not strings:
        return strings
    if not any(read_outline(string) for string in strings):
        return []
    only = strings[0]
    fills_line = (
        len(strings) == 1 and all(name_of(each) == "ALTERNATIVE" for each in only) and read_box(only) == read_box(line)
    )
    return [] if fills_line and (not only.get("ID") or " " in only.get("CONTENT", "")) else strings


def marks_spaces(page: Node) -> bool:
    return next(page.iter("{*}SP"), None) is not None


def shown_text(line: Node, file_marks_spaces: bool) -> str:
    """Return the line's text as its Strings, spaces and hyphen give it."""
    has_spaces = child(line, "SP") is not None
    text, previous = "", None
    for node in line:
        name, content = name_of(node), node.get("CONTENT", "") if name_of(node) else ""
        is_apart = name == "SP"
        if name == "String" and content and not has_spaces:
            is_apart, previous = previous is None or not (file_marks_spaces and _touch(previous, node)), node
        text += (" " if is_apart and text and not text.endswith(" ") else "") + content
    return text.rstrip(" ") if has_spaces else text


def write_strings(node: Node, old: Line, new: Line, words: list[Node]) -> None:
    """Make `words` the line's Strings, and share out its text among them."""
    same_words = [(word.id, word.text) for word in old.words] == [(word.id, word.text) for word in new.words]
    if old.id and same_words and old.text == new.text:
        if not words and new.outline != old.outline and len(carriers := children(node, "String")) == 1:
            _fill_line(carriers[0], node)
        return
    text = xml_text(new.text)
    hyphen = child(node, "HYP")
    if hyphen is not None:
        if text.endswith(hyphen.get("CONTENT", "")):
            text = text.removesuffix(hyphen.get("CONTENT", ""))
        elif new.text != old.text:
            remove(hyphen)
    if words:
        contents = _share_out(text, new)
    else:
        words = children(node, "String")[:1] if not old.words else []
        words, contents = words or [make(node, "String")], [text]
        _fill_line(words[0], node)
    spaces = {word: word.getnext() for word in words if word.getnext() is not None and name_of(word.getnext()) == "SP"}
    for space in children(node, "SP"):
        remove(space)
    set_children(node, "String", words, ["Shape"])
    for word, content in zip(words, contents, strict=True):
        set_content(word, content.strip() if new.words else content)
        if content.endswith(" ") and word is not words[-1]:
            insert(node, spaces[word] if word in spaces else make(node, "SP"), word)


def set_content(node: Node, content: str) -> None:
    """Set the text of a String or Glyph. A recogniser's confidences were in the old one."""
    if node.get("CONTENT") != content:
        node.set("CONTENT", content)
        for name in ("WC", "CC", "GC"):
            node.attrib.pop(name, None)


def _touch(first: Node, second: Node) -> bool:
    boxes = [bounds(outline) for each in (first, second) if (outline := read_outline(each))]
    if len(boxes) < 2:
        return True
    lefts, tops, rights, bottoms = zip(*boxes, strict=True)
    gap = max(max(lefts) - min(rights), max(tops) - min(bottoms))
    return gap <= TOUCHING * min(max(bottoms) - min(tops), max(rights) - min(lefts))


def _fill_line(string: Node, line: Node) -> None:
    if corners := read_box(line):
        write_box(string, corners)


def _share_out(text: str, line: Line) -> list[str]:
    """Return each word's stretch of the line's text, with a blank at the end where a space follows it."""
    own = ["".join(xml_text(word.text).split()) for word in line.words]
    tokens = text.split()
    if not tokens:
        return [f"{xml_text(word.text)} " for word in line.words]
    letters = "".join(tokens)
    if "".join(own) != letters and len(tokens) == len(own):
        return [f"{token} " for token in tokens]
    if any(own):
        cuts = list(map(offset_map("".join(own), letters), accumulate(map(len, own[:-1]))))
    else:
        cuts = _cuts_by_width(tokens, line)
    places = [found.start() for found in re.finditer(r"\S", text)] + [len(text)]
    stretches = pairwise([0, *(places[cut] for cut in cuts), len(text)])
    return [re.sub(r"\s", " ", text[start:end]) for start, end in stretches]


def _cuts_by_width(tokens: list[str], line: Line) -> list[int]:
    """Cut the text at the spaces that lie nearest to where the words end."""
    boxes = [bounds(outline_of(word) or ((0, 0),)) for word in line.words]
    ends = list(accumulate(right - left + 1 for left, _, right, _ in boxes))
    spaces = [0, *accumulate(map(len, tokens))]
    return [min(spaces, key=lambda space: abs(space / spaces[-1] - end / ends[-1])) for end in ends[:-1]]
