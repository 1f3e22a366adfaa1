"""What the window remembers between runs. None of it is a person's work, so a damaged value is passed over."""

import json
from typing import Any

import platformdirs
from PySide6.QtCore import QSettings

from rastrum_gui.canvas import OVERLAYS, Canvas

FORMAT_VERSION = 1
INTERFACE_SIZES = (75, 90, 100, 125, 150, 200)  # in percent of what the system asks for

_ADJUSTMENTS = {"opacity": float, "brightness": float, "contrast": float, "inverted": bool}


def open_preferences() -> QSettings:
    path = platformdirs.user_config_path("rastrum", appauthor=False) / "window.ini"
    preferences = QSettings(str(path), QSettings.Format.IniFormat)
    preferences.setValue("version", FORMAT_VERSION)
    return preferences


def store(preferences: QSettings, key: str, value: object) -> None:
    preferences.setValue(key, json.dumps(value, default=float))


def recall(preferences: QSettings, key: str, kind: type) -> Any:
    """Return what was stored, or an empty value of its kind."""
    try:
        value = json.loads(str(preferences.value(key, "null")))
    except ValueError:
        value = None
    return value if isinstance(value, kind) else kind()


def remember_display(preferences: QSettings, canvas: Canvas) -> None:
    adjustments = {name: kind(getattr(canvas.display, name)) for name, kind in _ADJUSTMENTS.items()}
    store(preferences, "display", {"shown": sorted(canvas.display.shown), **adjustments})


def recall_display(preferences: QSettings, canvas: Canvas) -> None:
    stored = recall(preferences, "display", dict)
    changes = {name: stored[name] for name, kind in _ADJUSTMENTS.items() if isinstance(stored.get(name), kind)}
    if isinstance(stored.get("shown"), list):
        changes["shown"] = frozenset(name for name in OVERLAYS if name in stored["shown"])
    canvas.set_display(**changes)
