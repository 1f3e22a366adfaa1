"""The column of sections beside the canvas."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import QSettings, QSize, Qt, QTimer
from PySide6.QtWidgets import QFrame, QScrollArea, QSizePolicy, QToolButton, QVBoxLayout, QWidget

from rastrum_gui.frame.workspace import Panel
from rastrum_gui.widgets import theme

_REVEAL_MILLISECONDS = (50, 400)  # once a section has unfolded, and once it has been filled


class Section(QWidget):
    """A panel under a title that folds it away. Whether it is folded is remembered."""

    def __init__(self, panel: Panel, preferences: QSettings) -> None:
        super().__init__()
        self.panel = panel
        self._preferences = preferences
        self.header = QToolButton()
        self.header.setObjectName("section")
        self.header.setText(panel.title.replace("&", "&&"))
        self.header.setCheckable(True)
        self.header.setIconSize(QSize(16, 16))
        self.header.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.header.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.header.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
        self._body = QWidget()
        inside = QVBoxLayout(self._body)
        inside.setContentsMargins(10, 2, 10, 10)
        inside.addWidget(panel.widget)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(self.header)
        layout.addWidget(self._body, 1)
        self.header.setChecked(bool(preferences.value(f"sections/{panel.title}", panel.open, bool)))
        self.header.toggled.connect(self._toggle)
        self._show()

    @property
    def stretch(self) -> int:
        return self.panel.stretch if self.header.isChecked() else 0

    def _toggle(self, is_open: bool) -> None:
        self._preferences.setValue(f"sections/{self.panel.title}", is_open)
        self._show()

    def _show(self) -> None:
        is_open = self.header.isChecked()
        self.header.setIcon(theme.icon("mdi6.chevron-down" if is_open else "mdi6.chevron-right"))
        self._body.setVisible(is_open)


class Inspector(QScrollArea):
    def __init__(self, preferences: QSettings) -> None:
        super().__init__()
        self._preferences = preferences
        self._made: dict[Panel, Section] = {}
        self.sections: list[Section] = []
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setWidgetResizable(True)
        self.setMinimumWidth(256)
        column = QWidget()
        self._layout = QVBoxLayout(column)
        self._layout.setContentsMargins(0, 0, 0, 0)
        self._layout.setSpacing(0)
        self._layout.addStretch()
        self.setWidget(column)

    def show_panels(self, panels: Sequence[Panel]) -> None:
        for section in self.sections:
            self._layout.removeWidget(section)
            section.hide()
        self.sections = [self._section(panel) for panel in panels]
        for place, section in enumerate(self.sections):
            self._layout.insertWidget(place, section)
            section.show()
        self._share_height()

    def reveal(self, title: str) -> None:
        for section in self.sections:
            if section.panel.title == title:
                section.header.setChecked(True)
                for delay in _REVEAL_MILLISECONDS:
                    QTimer.singleShot(delay, section, partial(self.ensureWidgetVisible, section, 0, 0))

    def _section(self, panel: Panel) -> Section:
        if panel not in self._made:
            self._made[panel] = Section(panel, self._preferences)
            self._made[panel].header.toggled.connect(self._share_height)
        return self._made[panel]

    def _share_height(self) -> None:
        stretches = [section.stretch for section in self.sections]
        for place, stretch in enumerate([*stretches, not any(stretches)]):
            self._layout.setStretch(place, int(stretch))
