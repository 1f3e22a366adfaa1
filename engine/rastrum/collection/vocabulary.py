"""What the people who transcribe a collection have at hand: its special characters, and their own tags."""

import re
import sys
from dataclasses import dataclass
from pathlib import Path

from rastrum.errors import FileError
from rastrum.formats.stored_json import read_json, write_json
from rastrum.page.edits.tagging import tag_name
from rastrum.page.edits.texts import storable

FILE_NAME = "vocabulary.json"
DOTTED_CIRCLE = "◌"  # what a combining mark is shown on


@dataclass(frozen=True)
class Vocabulary:
    characters: tuple[str, ...] = tuple("ſ⁊ꝑꝓꝗꝯęæ\u0303\u0304œ¶¬")
    tags: tuple[str, ...] = ()


def parse_characters(typed: str) -> tuple[str, ...]:
    """Return the entries of a palette that are typed with spaces between them, as themselves or as U+A751."""

    def named(found: re.Match[str]) -> str:
        return chr(code) if (code := int(found[1], 16)) <= sys.maxunicode else ""

    entries = (storable(re.sub(r"[Uu]\+([0-9A-Fa-f]{4,6})", named, each)) for each in typed.split())
    return tuple(dict.fromkeys(each.removeprefix(DOTTED_CIRCLE) or each for each in entries if each))


def read_vocabulary(store: Path) -> Vocabulary:
    stored = read_json(store / FILE_NAME)
    characters, tags = stored.get("characters", list(Vocabulary().characters)), stored.get("tags", [])
    if not all(isinstance(each, list) and all(isinstance(entry, str) for entry in each) for each in (characters, tags)):
        raise FileError(store / FILE_NAME, "is damaged")
    return Vocabulary(tuple(filter(None, map(storable, characters))), tuple(filter(None, map(tag_name, tags))))


def write_vocabulary(store: Path, vocabulary: Vocabulary) -> None:
    write_json(store / FILE_NAME, {"characters": vocabulary.characters, "tags": vocabulary.tags})
