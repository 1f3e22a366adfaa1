"""The whole page's text beside the scan, line for line. Each follows the other."""

from collections.abc import Iterator

from PySide6.QtCore import QEvent, QPoint, QRect, QSize, Qt
from PySide6.QtGui import (
    QHelpEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QResizeEvent,
    QShowEvent,
    QTextCursor,
    QTextFormat,
)
from PySide6.QtWidgets import QFrame, QTextEdit, QToolTip, QWidget

from rastrum.facade.correcting import line_runs_leftwards, region_runs_leftwards, word_count_disagrees
from rastrum.page import Line, Page
from rastrum_gui.canvas.kind_colours import kind_mark
from rastrum_gui.correct.text.field import LinesField, TextRow
from rastrum_gui.correct.text.pasting import TextPaster
from rastrum_gui.correct.tools.editor import Editor
from rastrum_gui.widgets import theme
from rastrum_gui.widgets.messages import counted, tooltip

_MARK = 14  # pixels


class PageText(LinesField):
    def __init__(self, editor: Editor, paster: TextPaster) -> None:
        super().__init__()
        self._editor, self._paster = editor, paster
        self._places: dict[str, int] = {}
        self._kinds: list[str] = []  # of each row's region
        self._margin = _Margin(self)
        self.setAccessibleName("The page's text")
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setStyleSheet("PageText { border: none }")
        self.setMinimumWidth(180)
        font = self.font()
        font.setPointSizeF(font.pointSizeF() * 1.15)
        self.setFont(font)
        self.cursorPositionChanged.connect(self._lead)
        self.stepped.connect(self._step)
        self.verticalScrollBar().valueChanged.connect(lambda: self._margin.update())
        paster.misfits_changed.connect(self._shade)
        editor.session.page_changed.connect(self._follow_page)
        editor.session.canvas.lock_changed.connect(self._follow_page)
        editor.session.selection_changed.connect(self._follow_selection)
        editor.session.theme_changed.connect(self._shade)

    def sizeHint(self) -> QSize:
        return QSize(360, 400)

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._follow_page()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._margin.setGeometry(0, 0, self.viewport().x(), self.height())

    def mousePressEvent(self, event: QMouseEvent) -> None:
        super().mousePressEvent(event)
        self._lead()  # the cursor may have been in that line already

    def rows_in_view(self) -> Iterator[tuple[int, QRect]]:
        """Yield each row's number and where it lies."""
        block, layout = self.cursorForPosition(QPoint(0, 0)).block(), self.document().documentLayout()
        while self.rows and block.isValid():
            area = layout.blockBoundingRect(block).toRect().translated(0, -self.verticalScrollBar().value())
            if area.top() > self.height():
                return
            yield block.blockNumber(), area
            block = block.next()

    def kind_at(self, at: int) -> str:
        return self._kinds[at]

    def remarks_on(self, line: Line) -> dict[str, str]:
        """Return what there is to say about a line, by the icon that marks it. The weightiest comes first."""
        remarks = {}
        if line.id in self._paster.misfits:
            remarks["mdi6.alert-outline"] = "The pasted text did not fit here"
        if line.note:
            remarks["mdi6.note-text-outline"] = line.note
        if word_count_disagrees(line):
            words, shapes = counted(len(line.text.split()), "word"), counted(len(line.words), "word shape")
            remarks["mdi6.not-equal-variant"] = f"{words} for {shapes}"
        return remarks

    def _follow_page(self) -> None:
        if not self.isVisible():
            return
        document, scrolled = self._editor.session.document, self.verticalScrollBar().value()
        rows = _rows_of(document.page) if document else []
        places, earlier = {row.line.id: at for at, row in enumerate(rows)}, self._places
        self._places = places
        self._kinds = [region.kind for region in document.page.regions for _ in region.lines] if document else []
        self.show_rows(rows)
        self.setReadOnly(not (rows and self._editor.can_edit))
        self.setPlaceholderText("" if rows else "The text of the page's lines shows here.")
        width = self.fontMetrics().horizontalAdvance("0" * max(2, len(str(len(rows))))) + _MARK + 12
        self.setViewportMargins(width, 0, 0, 0)
        self._margin.setGeometry(0, 0, width, self.height())
        if places != earlier and 2 * len(places.keys() & earlier.keys()) > len(places):
            self.verticalScrollBar().setValue(scrolled)
        self._follow_selection()

    def _follow_selection(self) -> None:
        line = self._editor.chosen.line
        if self.isVisible() and line and line.id in self._places and self.row and self.row.line.id != line.id:
            self.go_to_row(self._places[line.id])
        self._shade()

    def _lead(self) -> None:
        line, row = self._editor.chosen.line, self.row
        if row and not self.is_filling and self._editor.can_edit and (line is None or line.id != row.line.id):
            self._editor.show(row.line)

    def _step(self, step: int) -> None:
        if 0 <= (at := self.textCursor().blockNumber() + step) < len(self.rows):
            self.go_to_row(at)
            self._lead()

    def _shade(self) -> None:
        line = self._editor.chosen.line
        colours = dict.fromkeys(self._paster.misfits, theme.colour("notice"))
        colours |= {line.id: theme.colour("accent", 0.1)} if line else {}
        shades = []
        for name in colours.keys() & self._places.keys():
            block = self.document().findBlockByNumber(self._places[name])
            for number in range(max(1, block.layout().lineCount())):
                shade, cursor = QTextEdit.ExtraSelection(), QTextCursor(block)
                cursor.setPosition(block.position() + (block.layout().lineAt(number).textStart() if number else 0))
                shade.cursor = cursor
                shade.format.setBackground(colours[name])
                shade.format.setProperty(QTextFormat.Property.FullWidthSelection, True)
                shades.append(shade)
        self.setExtraSelections(shades)
        self._margin.update()


class _Margin(QWidget):
    """Each line's number, the colour of its region's type, and a mark where there is something to say."""

    def __init__(self, text: PageText) -> None:
        super().__init__(text)
        self._text = text

    def paintEvent(self, event: QPaintEvent) -> None:
        text, height = self._text, self.fontMetrics().height()
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), theme.colour("window"))
            painter.setPen(theme.colour("muted"))
            for at, area in text.rows_in_view():
                painter.fillRect(self.width() - 3, area.top(), 3, area.height(), kind_mark(text.kind_at(at)))
                number = QRect(0, area.top(), self.width() - 7, height)
                painter.drawText(number, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter, str(at + 1))
                if icon := next(iter(text.remarks_on(text.rows[at].line)), None):
                    theme.icon(icon, "warning").paint(painter, QRect(2, area.top(), _MARK, height))

    def event(self, event: QEvent) -> bool:
        if event.type() != QEvent.Type.ToolTip or not isinstance(event, QHelpEvent):
            return super().event(event)
        rows = [at for at, area in self._text.rows_in_view() if area.top() <= event.y() <= area.bottom()]
        remarks = [remark for at in rows for remark in self._text.remarks_on(self._text.rows[at].line).values()]
        QToolTip.showText(event.globalPos(), tooltip("\n".join(remarks)), self)
        return True


def _rows_of(page: Page) -> list[TextRow]:
    rows: list[TextRow] = []
    for region in page.regions:
        usually = region_runs_leftwards(page, region)
        rows += [
            TextRow(line, line_runs_leftwards(line, usually), bool(rows) and not at)
            for at, line in enumerate(region.lines)
        ]
    return rows
