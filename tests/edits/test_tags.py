"""Tags stay on their letters."""

import re

import pytest

from rastrum.page.edits.texts import with_text
from rastrum.page.model import Line, Tag


def tagged(marked, **fields):
    """Return a line from a text in which square brackets mark persons."""
    tags = [
        Tag(name="person", offset=found.start() - 2 * number, length=len(found[1]))
        for number, found in enumerate(re.finditer(r"\[(.*?)\]", marked))
    ]
    return Line(text=re.sub(r"[][]", "", marked), tags=tuple(tags), **fields)


def marked(line):
    text = line.text
    for tag in sorted(line.tags, key=lambda each: -each.offset):
        end = tag.offset + tag.length
        text = f"{text[: tag.offset]}[{text[tag.offset : end]}]{text[end:]}"
    return text


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ("to [Hans Berg] of Ulm", "sold to [Hans Berg] of Ulm"),
        ("to [Hans Berg] of Ulm", "to [Hans von Berg] of Ulm"),
        ("to [Hans Berg] of Ulm", "to [Hans Berger] of Ulm"),
        ("to [Hans Berg] of Ulm", "to [Hans Berg], of Ulm"),
        ("to [Hans Berg] of Ulm", "to [Berg] of Ulm"),
        ("to [Hans] of Ulm", "to [Wolfgang] of Ulm"),
        ("to [Hans] of Ulm", "to of Ulm"),
        ("to [Hans] of Ulm", "to old [Hans] junior of Ulm"),
        ("Hans [Hans]", "[Hans]"),
        ("[Hans] Hans", "[Hans]"),
        ("[Jan] and [Jan] and [Eva]", "[Johannes] and [Johannes] and [Eva]"),
        ("[Jan] [Eva]", "[Piotr] [Zofia]"),
        ("do[mi]nus", "do[mi]nos"),
        ("a [] b", "so a [] b"),
        ("[Rene] x", "[Rene\u0301] x"),
        ("בן [משה] 12", "יוסף בן [משה] 1712"),
        ("𝔄 [Eva]", "𝔄𝔅 [Eva]"),
        ("[王安石]曰", "[王安石]又曰"),
    ],
)
def test_a_tag_follows_its_letters_to_a_new_text(before, after):
    assert marked(with_text(tagged(before), tagged(after).text)) == after
