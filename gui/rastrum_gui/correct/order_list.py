"""The reading order as a list whose rows are dragged."""

from itertools import groupby

from PySide6.QtCore import QItemSelection, QItemSelectionModel, QPoint, QSize, Qt, QTimer
from PySide6.QtGui import QContextMenuEvent, QMouseEvent, QPainter, QPaintEvent, QPen, QShowEvent
from PySide6.QtWidgets import QApplication, QCheckBox, QHBoxLayout, QListView, QVBoxLayout, QWidget

from rastrum.facade.browsing import edits
from rastrum.page import Region
from rastrum_gui.correct.buttons import flat_button
from rastrum_gui.correct.order_model import OrderModel, OrderRowPainter
from rastrum_gui.correct.ordering import OrderCommands
from rastrum_gui.correct.tools.editor import Editor, ids_of
from rastrum_gui.widgets import theme

_EDGE = 14  # pixels at the top and the bottom within which a drag scrolls


class OrderList(QListView):
    """The document holds the selection, and this only shows it. The keys stay with the canvas."""

    def __init__(self, editor: Editor) -> None:
        super().__init__()
        self._editor = editor
        self.order = OrderModel()
        self._pressed: tuple[QPoint, int] | None = None
        self._dragged_to: QPoint | None = None
        self._scroller = QTimer(self, interval=60)
        self._scroller.timeout.connect(self._scroll)
        self.setModel(self.order)
        self.setItemDelegate(OrderRowPainter(self.order))
        self.setUniformItemSizes(True)
        self.setEditTriggers(QListView.EditTrigger.NoEditTriggers)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setAccessibleName("Reading order")
        self.setMinimumHeight(84)
        editor.session.page_changed.connect(self._follow_page)
        editor.session.selection_changed.connect(self._follow_selection)
        editor.session.document_changed.connect(self._start_anew)

    def sizeHint(self) -> QSize:
        return self.minimumSize()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._follow_page()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        editor, place = self._editor, event.position().toPoint()
        at = self.indexAt(place).row()
        if at < 0 or not editor.can_edit:
            return
        editor.session.canvas.cancel_tool()
        editor.session.canvas.setFocus()
        element, selection = self.order.rows[at].element, editor.document.selection
        if event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            others = [name for name in selection if name != element.id]
            editor.document.select(others if element.id in selection else [*others, element.id])
        elif event.modifiers() & Qt.KeyboardModifier.ShiftModifier and selection:
            anchor = next(iter(self.order.rows.places_of(selection[:1])), at)
            step = 1 if at >= anchor else -1
            run = [self.order.rows[each].element for each in range(anchor, at + step, step)]
            editor.document.select(each.id for each in run if type(each) is type(element))
        else:
            if element.id not in selection:
                editor.show(element)
            self._pressed = (place, at) if event.button() == Qt.MouseButton.LeftButton else None

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        if (at := self.indexAt(event.position().toPoint()).row()) >= 0 and self._editor.can_edit:
            self._editor.show(self.order.rows[at].element, close_up=True)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        place = event.position().toPoint()
        has_set_out = self._pressed and (place - self._pressed[0]).manhattanLength() >= QApplication.startDragDistance()
        if has_set_out or self._dragged_to is not None:
            self._dragged_to = place
            self.viewport().setCursor(Qt.CursorShape.ClosedHandCursor)
            if not self._scroller.isActive():
                self._scroller.start()
            self.viewport().update()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        pressed, was_dragged, gap = self._pressed, self._dragged_to is not None, self._gap()
        self._let_go()
        if pressed and gap is not None:
            self._drop(pressed[1], gap)
        elif pressed and not was_dragged:
            self._editor.show(self.order.rows[pressed[1]].element)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        if self._editor.can_edit:
            self._editor.menu_wanted.emit(event.globalPos())

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        with QPainter(self.viewport()) as painter:
            if (gap := self._gap()) is not None:
                level = self.visualRect(self.order.index(gap - 1)).bottom() + 1 if gap else 1
                painter.setPen(QPen(theme.colour("accent"), 2))
                painter.drawLine(0, level, self.viewport().width(), level)
            elif not self.order.rows:
                painter.setPen(theme.colour("muted"))
                painter.drawText(self.viewport().rect(), Qt.AlignmentFlag.AlignCenter, "No lines yet")

    def _gap(self) -> int | None:
        """Return the row before which the dragged ones would land; none if the mouse has left the list sideways."""
        place, rows = self._dragged_to, self.order.rows
        if self._pressed is None or place is None or not -30 < place.x() < self.viewport().width() + 30:
            return None
        first = self.visualRect(self.order.index(0))
        level = min(max(place.y(), 0), self.viewport().height())
        exact = min(max((level - first.top()) / first.height(), 0), len(rows))
        if not isinstance(rows[self._pressed[1]].element, Region):
            return max(1, round(exact))
        return min(rows.region_rows, key=lambda start: abs(start - exact))

    def _drop(self, held: int, gap: int) -> None:
        editor, rows = self._editor, self.order.rows
        following = rows[gap].element if gap < len(rows) else None
        if isinstance(rows[held].element, Region):
            after = edits.place_regions(editor.page, ids_of(editor.chosen.regions), following.id if following else None)
        else:
            before = None if following is None or isinstance(following, Region) else following.id
            after = edits.place_lines(editor.page, ids_of(editor.chosen.lines), rows[gap - 1].region.id, before)
        editor.apply("Change the reading order", after)

    def _scroll(self) -> None:
        if (place := self._dragged_to) is not None:
            beyond = min(place.y() - _EDGE, 0) + max(place.y() - self.viewport().height() + _EDGE, 0)
            bar = self.verticalScrollBar()
            bar.setValue(bar.value() + round(beyond / _EDGE + (beyond > 0) * 0.5 - (beyond < 0) * 0.5))

    def _let_go(self) -> None:
        self._pressed = self._dragged_to = None
        self._scroller.stop()
        self.viewport().unsetCursor()
        self.viewport().update()

    def _start_anew(self) -> None:
        self._let_go()
        self.scrollToTop()

    def _follow_page(self) -> None:
        if not self.isVisible():
            return
        document, scrolled, rows = self._editor.session.document, self.verticalScrollBar().value(), self.order.rows
        self.order.show_page(document.page if document else None)
        if not rows.is_like(self.order.rows):
            self._let_go()
            self.executeDelayedItemsLayout()
            self.verticalScrollBar().setValue(scrolled)
            self._follow_selection()
        self.viewport().update()

    def _follow_selection(self) -> None:
        chosen, order = self._editor.chosen, self.order
        names = ids_of((*chosen.regions, *chosen.lines, *filter(None, [chosen.line])))
        places = order.rows.places_of(names)
        marked = QItemSelection()
        for _, run in groupby(enumerate(places), lambda pair: pair[1] - pair[0]):
            rows = [place for _, place in run]
            marked.select(order.index(rows[0]), order.index(rows[-1]))
        self.selectionModel().select(marked, QItemSelectionModel.SelectionFlag.ClearAndSelect)
        if len(places) == 1:
            self.scrollTo(order.index(places[0]))


class OrderPanel(QWidget):
    def __init__(self, editor: Editor, commands: OrderCommands) -> None:
        super().__init__()
        canvas = editor.session.canvas
        self.list = OrderList(editor)
        self.numbers = QCheckBox("Numbers and arrows")
        self.numbers.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.numbers.setChecked("order" in canvas.display.shown)
        self.numbers.clicked.connect(lambda: canvas.set_display(shown=canvas.display.shown ^ {"order"}))
        canvas.display_changed.connect(lambda: self.numbers.setChecked("order" in canvas.display.shown))
        row = QHBoxLayout()
        row.setSpacing(0)
        row.addWidget(self.numbers, 1)
        for action in (commands.earlier, commands.later, commands.by_layout):
            row.addWidget(flat_button(action))
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(4)
        layout.addWidget(self.list, 1)
        layout.addLayout(row)
