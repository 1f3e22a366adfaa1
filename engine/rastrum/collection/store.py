"""The `.rastrum` folder of a collection, and the settings in it."""

from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from rastrum.errors import FileError
from rastrum.formats.stored_json import read_json, write_json

if TYPE_CHECKING:
    from rastrum.settings import Settings

STORE = ".rastrum"
TEMPLATE_FILE = f"{STORE}/template.xml"

_SETTINGS = f"{STORE}/settings.json"


def read_settings(root: Path) -> "Settings":
    from rastrum.settings import Settings

    stored, usual = read_json(root / _SETTINGS), Settings().to_json()
    try:
        if any(type(stored.get(name, value)) is not type(value) for name, value in usual.items()):
            raise TypeError
        settings = Settings.from_json(stored)
    except TypeError as error:
        raise FileError(root / _SETTINGS, "is damaged") from error
    models = {stage: root / path for stage, path in settings.models.items()}
    return replace(settings, models=models, template=root / settings.template if settings.template else None)


def write_settings(root: Path, settings: "Settings") -> None:
    """Store the settings, with the collection's own files named from its folder so that it can be moved."""

    def name_of(given: Path) -> str:
        path = Path(given).absolute()
        return (path.relative_to(root) if path.is_relative_to(root) else path).as_posix()

    models = {stage: name_of(path) for stage, path in settings.models.items()}
    template = name_of(settings.template) if settings.template else ""
    write_json(root / _SETTINGS, settings.to_json() | {"models": models, "template": template})
