"""The window's columns. Where room is short, the panels at the sides narrow and then fold away, and the page stays."""

from dataclasses import dataclass

from PySide6.QtCore import QSettings, QSize, Signal
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QSplitter, QWidget

from rastrum_gui.frame.page_area import PageArea
from rastrum_gui.session.preferences import recall, store

_PAGE_WIDTH = 640  # that a panel leaves to the page, unless the person asks for the panel
_LEAST_PAGE_WIDTH = 400  # below which asking for one panel folds the other


@dataclass(eq=False)
class SidePanel:
    name: str
    widget: QWidget
    share: float  # of the window's width
    widest: int
    is_closed: bool = False  # by the person
    is_asked_for: bool = False


class Columns(QSplitter):
    changed = Signal()

    def __init__(
        self, preferences: QSettings, pages: QWidget, search: QWidget, area: PageArea, inspector: QWidget
    ) -> None:
        super().__init__()
        self._preferences, self._area = preferences, area
        self.inspector = SidePanel("inspector", inspector, 0.19, 300)
        self.pages = SidePanel("pages", pages, 0.15, 236)
        self.search = SidePanel("search", search, 0.25, 400, is_closed=True)
        self._panels = [self.search, self.inspector, self.pages]  # the last folds first
        self._dragged = recall(preferences, "panel widths", dict)
        self.setHandleWidth(1)
        self.setChildrenCollapsible(False)
        for part in (pages, search, area, inspector):
            self.addWidget(part)
        search.hide()
        self.setStretchFactor(self.indexOf(area), 1)
        self.splitterMoved.connect(self._note_widths)
        area.needs_changed.connect(self._fit)

    def minimumSizeHint(self) -> QSize:
        return QSize(self._area.minimumSizeHint().width(), super().minimumSizeHint().height())

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit()

    def reveal(self, panel: SidePanel) -> None:
        """The search takes the place of the page list."""
        if panel is self.pages:
            self.search.is_closed = True
        panel.is_closed = False
        self._fit()
        if panel.widget.isHidden():
            panel.is_asked_for = True
            self._panels.sort(key=lambda each: each is not panel)
            self._fit()

    def fold(self, panel: SidePanel) -> None:
        panel.is_closed, panel.is_asked_for = True, False
        self._fit()

    def switch(self, panel: SidePanel) -> None:
        (self.reveal if panel.widget.isHidden() else self.fold)(panel)

    def _width_of(self, panel: SidePanel) -> int:
        dragged = self._dragged.get(panel.name)
        usual = min(panel.widest, round(panel.share * self.width()))
        return max(panel.widget.minimumWidth(), min(dragged, self.width() // 2) if isinstance(dragged, int) else usual)

    def _fit(self) -> None:
        room, widths = self.width(), dict[QWidget, int]()
        for panel in sorted(self._panels, key=lambda each: not each.is_asked_for):
            if panel.is_closed or (panel is self.pages and not self.search.is_closed):
                continue
            width, needed = self._width_of(panel), _PAGE_WIDTH + self._area.width_beside_page
            if panel.is_asked_for:
                needed = _LEAST_PAGE_WIDTH if widths else 0
            if room - width >= needed:
                widths[panel.widget] = width
                room -= width + self.handleWidth()
        for panel in self._panels:
            panel.widget.setVisible(panel.widget in widths)
        widths[self._area] = room
        self.setSizes([widths.get(self.widget(at) or self, 0) for at in range(self.count())])
        self.changed.emit()

    def _note_widths(self, _: int, handle: int) -> None:
        is_left = handle <= self.indexOf(self._area)
        for panel in self._panels:
            if not panel.widget.isHidden() and is_left != (panel is self.inspector):
                self._dragged[panel.name] = panel.widget.width()
        store(self._preferences, "panel widths", self._dragged)
