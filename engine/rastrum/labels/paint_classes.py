"""The names of what can be painted: the classes that every collection has, and those that its user added."""

from pathlib import Path

from rastrum.collection import Collection
from rastrum.errors import FileError, UsageError
from rastrum.formats.stored_json import read_json, write_json
from rastrum.labels.paint import MOST_LABELS, Label

FILE_NAME = "classes.json"
MAX_NAME = 30

BUILT_IN: dict[int, str] = {
    Label.TEXT: "text",
    Label.OTHER: "non-text",
    Label.IGNORE: "don't care",
    Label.STAMP: "stamp",
    Label.RULE: "rule",
    Label.DECORATION: "decoration",
}


def read_classes(collection: Collection) -> dict[int, str]:
    """Return each class's name by its number in the masks."""
    return classes_in(collection.store)


def classes_in(store: Path) -> dict[int, str]:
    path = store / FILE_NAME
    own = read_json(path).get("classes", [])
    if not isinstance(own, list) or len(Label) + len(own) > MOST_LABELS or not all(type(each) is str for each in own):
        raise FileError(path, "is damaged")
    return BUILT_IN | dict(enumerate(own, len(Label)))


def name_class(collection: Collection, name: str, number: int | None = None) -> dict[int, str]:
    """Add a kind of non-text, or rename one that was added, and return all classes. A number is never given twice."""
    classes, name = read_classes(collection), " ".join(name.split())
    number = len(classes) + 1 if number is None else number
    if not name or len(name) > MAX_NAME:
        raise UsageError(f"a class needs a name of at most {MAX_NAME} characters")
    if any(name.casefold() == other.casefold() for place, other in classes.items() if place != number):
        raise UsageError(f"there is a class named {name!r} already")
    if number in BUILT_IN:
        raise UsageError(f"{BUILT_IN[number]} cannot be renamed")
    if number >= MOST_LABELS:
        raise UsageError(f"a collection has at most {MOST_LABELS - len(Label)} classes of its own; rename one")
    classes[number] = name
    write_json(collection.store / FILE_NAME, {"classes": list(classes.values())[len(BUILT_IN) :]})
    return classes
