"""Colours and icons, for a light and a dark window."""

from importlib.resources import files

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QGuiApplication, QIcon, QPalette
from PySide6.QtWidgets import QApplication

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
_STYLE_SHEET = """
QToolTip {{ background: {surface}; color: {text}; border: 1px solid {border}; padding: 4px; }}
QSplitter::handle {{ background: {border}; }}
QStatusBar {{ border-top: 1px solid {border}; }}
QStatusBar::item {{ border: none; }}
QToolBar {{ border: none; spacing: 2px; padding: 3px; }}
QToolBar#top {{ border-bottom: 1px solid {border}; }}
QToolBar#tools {{ border-right: 1px solid {border}; }}
QToolBar::separator {{ background: {border}; width: 1px; height: 1px; margin: 5px; }}
QToolBar QToolButton {{ border: none; border-radius: 5px; padding: 4px; }}
QToolBar QToolButton:hover {{ background: {hover}; }}
QToolBar QToolButton:checked {{ background: {chosen}; }}
QToolBar QToolButton#workspace {{ padding: 5px 14px; }}
QToolBar QToolButton#workspace:checked {{ background: {accent}; color: {on-accent}; }}
QToolButton#section {{ border: none; border-top: 1px solid {border}; padding: 6px 4px; font-weight: 600; }}
QToolButton#section:hover {{ background: {hover}; }}
QFrame#notice {{ background: {notice}; border-bottom: 1px solid {border}; }}
QFrame#advice {{ background: {chosen}; border-bottom: 1px solid {border}; }}
QPushButton#primary, QPushButton#roomy {{ border: 1px solid {border}; border-radius: 5px; padding: 6px 14px; }}
QPushButton#roomy {{ background: {button}; }}
QPushButton#roomy:hover {{ background: {hover}; }}
QPushButton#primary {{ background: {accent}; border-color: {accent}; color: {on-accent}; }}
QPushButton#primary:hover {{ border-color: {text}; }}
QPushButton#primary:disabled {{ background: {hover}; border-color: {border}; color: {disabled}; }}
QPushButton#link {{ border: none; padding: 3px; color: {accent}; }}
QPushButton#link:hover {{ text-decoration: underline; }}
QStatusBar QProgressBar {{ border: none; border-radius: 4px; background: {border}; }}
QStatusBar QProgressBar::chunk {{ border-radius: 4px; background: {accent}; }}
QToolButton#filter {{ border: 1px solid transparent; border-radius: 5px; padding: 2px 0 2px 2px; }}
QToolButton#filter:hover {{ background: {hover}; }}
QToolButton#filter:checked {{ background: {chosen}; border-color: {accent}; }}
QListView#pages {{ border: none; border-top: 1px solid {border}; border-bottom: 1px solid {border}; }}
"""

_current = dict(_LIGHT)


def colour(name: str, alpha: float = 1.0) -> QColor:
    found = QColor(_ON_SCAN.get(name) or _current[name])
    found.setAlphaF(alpha)
    return found


def is_dark() -> bool:
    return _current == _DARK


def icon(name: str, tint: str = "") -> QIcon:
    """Return an icon by its qtawesome name. Without a tint it takes the colour of the text, in either theme."""
    import qtawesome  # loads its fonts, which can wait until the window shows

    return qtawesome.icon(name, color=colour(tint)) if tint else qtawesome.icon(name)


def app_icon() -> QIcon:
    return QIcon(str(files("rastrum_resources") / "icons" / "rastrum.svg"))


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
    if (style := _STYLE_SHEET.format_map(_current)) != application.styleSheet():
        application.setPalette(palette)
        application.setStyleSheet(style)
