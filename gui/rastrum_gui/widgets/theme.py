"""Colours and icons, for a light and a dark window."""

from functools import cache
from importlib.resources import files
from pathlib import Path
from string import Template

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QGuiApplication, QIcon, QPalette
from PySide6.QtWidgets import QApplication

from rastrum_gui.widgets.glyph_icons import GlyphIcon

THEMES = ("system", "light", "dark")

# Okabe and Ito's colours, which stay apart under the common kinds of colour blindness.
SERIES = tuple(QColor(code) for code in ("#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#b8a900"))

# Drawn over the scan, and so the same in both themes.
_ON_SCAN = {
    "baseline": "#0072b2",
    "outline": "#009e73",
    "region": "#b4508c",
    "word": "#2f9fe0",
    "cut": "#d55e00",
    "doubt": "#e67a00",
    "selection": "#5b2be0",
}
_LIGHT = {
    "window": "#f3f4f6",
    "surface": "#ffffff",
    "button": "#fcfcfd",
    "hover": "#e3e6ea",
    "border": "#cfd3da",
    "backdrop": "#d5d8dd",
    "text": "#1d2127",
    "muted": "#5f6875",
    "disabled": "#a3a9b3",
    "accent": "#0a66b0",
    "strong": "#0a66b0",
    "on-accent": "#ffffff",
    "chosen": "#d6e7f7",
    "notice": "#fdf0d2",
    "good": "#00795a",
    "warning": "#a35a00",
    "bad": "#bf3b00",
}
_DARK = {
    "window": "#26292e",
    "surface": "#1c1e22",
    "button": "#353940",
    "hover": "#3b4048",
    "border": "#454a53",
    "backdrop": "#131417",
    "text": "#e4e6ea",
    "muted": "#9fa7b3",
    "disabled": "#666d78",
    "accent": "#56a8e9",
    "strong": "#1b72bb",
    "on-accent": "#0c1a26",
    "chosen": "#24445f",
    "notice": "#4a3a17",
    "good": "#3cc79f",
    "warning": "#f0b040",
    "bad": "#ff8657",
}
_ROLES = {
    "window": ("Window", "AlternateBase"),
    "surface": ("Base", "ToolTipBase", "Light"),
    "button": ("Button", "Midlight"),
    "border": ("Mid", "Dark"),
    "text": ("WindowText", "Text", "ButtonText", "ToolTipText"),
    "muted": ("PlaceholderText",),
    "accent": ("Highlight", "Link", "Accent"),
    "on-accent": ("HighlightedText",),
}

_ICONS = Path(str(files("rastrum_resources") / "icons"))

_current = dict(_LIGHT)


def colour(name: str, alpha: float = 1.0) -> QColor:
    found = QColor(_ON_SCAN.get(name) or _current[name])
    found.setAlphaF(alpha)
    return found


@cache
def icon(name: str, tint: str = "") -> QIcon:
    """Return an icon by a name such as "mdi6.undo", in the colour of the text or another. It follows the theme."""
    return QIcon(GlyphIcon(name, lambda mode: colour("disabled" if mode == QIcon.Mode.Disabled else tint or "text")))


def app_icon() -> QIcon:
    return QIcon(str(_ICONS / "rastrum.svg"))


def apply_theme(name: str) -> None:
    """Colour the whole program; `name` is one of THEMES."""
    system_is_dark = QGuiApplication.styleHints().colorScheme() == Qt.ColorScheme.Dark
    _current.update(_DARK if name == "dark" or (name == "system" and system_is_dark) else _LIGHT)
    palette = QPalette(colour("button"), colour("window"))
    for key, roles in _ROLES.items():
        for role in roles:
            palette.setColor(QPalette.ColorRole[role], colour(key))
    for role in _ROLES["text"]:
        palette.setColor(QPalette.ColorGroup.Disabled, QPalette.ColorRole[role], colour("disabled"))
    application = QApplication.instance()
    assert isinstance(application, QApplication)
    if not application.styleSheet():
        application.setStyle("Fusion")
    template = Template((files("rastrum_gui.widgets") / "theme.qss").read_text(encoding="utf-8"))
    if (style := template.substitute(_current, icons=_ICONS.as_posix())) != application.styleSheet():
        application.setPalette(palette)
        application.setStyleSheet(style)
