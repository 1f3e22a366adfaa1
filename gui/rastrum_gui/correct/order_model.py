"""A page's regions and lines as the rows of one list, in reading order."""

from bisect import bisect_right
from collections.abc import Iterable, Sequence
from itertools import accumulate
from typing import Any, NamedTuple

from PySide6.QtCore import QModelIndex, QPersistentModelIndex, QRect, QSize, QStringListModel, Qt
from PySide6.QtGui import QPainter
from PySide6.QtWidgets import QStyle, QStyledItemDelegate, QStyleOptionViewItem

from rastrum.facade.browsing import is_doubtful
from rastrum.facade.correcting import has_doubtful_kind, line_places, text_runs_leftwards, transcription
from rastrum.page import Line, Page, Region, ReviewState
from rastrum_gui.canvas.kind_colours import kind_mark, kind_title
from rastrum_gui.widgets import theme
from rastrum_gui.widgets.messages import counted

Index = QModelIndex | QPersistentModelIndex


class Row(NamedTuple):
    element: Region | Line
    number: int
    region: Region

    @property
    def text(self) -> str:
        element = self.element
        return region_title(self.number, element) if isinstance(element, Region) else transcription(element)


def region_title(number: int, region: Region) -> str:
    if region.cell:
        return f"Row {region.cell.row + 1}, column {region.cell.column + 1}"
    return f"Region {number}" + (f" · {kind_title(region.kind)}" if region.kind else "")


class OrderRows:
    """Each row is made when it is asked for, so an edit of a crowded page does not pay for thousands."""

    def __init__(self, regions: Sequence[Region] = ()) -> None:
        self._regions = regions
        self.region_rows = [0, *accumulate(len(region.lines) + 1 for region in regions)]  # and the end

    def __len__(self) -> int:
        return self.region_rows[-1]

    def __getitem__(self, place: int) -> Row:
        at = bisect_right(self.region_rows, place) - 1
        region, within = self._regions[at], place - self.region_rows[at]
        return Row(region.lines[within - 1], place - at, region) if within else Row(region, at + 1, region)

    def places_of(self, ids: Iterable[str]) -> list[int]:
        wanted, places = set(ids), []
        for region, first in zip(self._regions, self.region_rows, strict=False):
            places += [first] * (region.id in wanted)
            places += [first + 1 + line_places(region)[name] for name in line_places(region).keys() & wanted]
        return sorted(places)

    def is_like(self, other: "OrderRows") -> bool:
        """Say whether the same elements stand in the same rows."""
        return self.region_rows == other.region_rows and all(
            one is two or (one.id == two.id and line_places(one) == line_places(two))
            for one, two in zip(self._regions, other._regions, strict=True)
        )


class OrderModel(QStringListModel):
    """Qt asks for the count twice for every row that it lays out, so a list of its own answers that."""

    def __init__(self) -> None:
        super().__init__()
        self.rows = OrderRows()
        self.is_under_review = False

    def show_page(self, page: Page | None) -> None:
        self.is_under_review = page is not None and page.state is not ReviewState.APPROVED
        self.rows = OrderRows(page.regions if page else ())
        if len(self.rows) != self.rowCount():
            self.setStringList([""] * len(self.rows))

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        return self.rows[index.row()].text if role == Qt.ItemDataRole.DisplayRole else None


class OrderRowPainter(QStyledItemDelegate):
    def __init__(self, model: OrderModel) -> None:
        super().__init__(model)
        self._model = model

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        return QSize(100, option.fontMetrics.height() + 6)

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        row, area = self._model.rows[index.row()], QRect(option.rect)
        element = row.element
        is_selected = option.state & QStyle.StateFlag.State_Selected
        painter.save()
        if is_selected or isinstance(element, Region):
            painter.fillRect(area, theme.colour("chosen" if is_selected else "window"))
        area.adjust(6, 0, -6, 0)

        def write(text: str, colour: str, side: Qt.AlignmentFlag, width: int = 0) -> None:
            """Write at one side of what room is left."""
            text = painter.fontMetrics().elidedText(text, Qt.TextElideMode.ElideRight, area.width())
            painter.setPen(theme.colour(colour))
            painter.drawText(area, side | Qt.AlignmentFlag.AlignVCenter | Qt.TextFlag.TextSingleLine, text)
            used = max(width, painter.fontMetrics().horizontalAdvance(text)) + 8
            area.adjust(*((used, 0, 0, 0) if side == left else (0, 0, -used, 0)))

        left, right = Qt.AlignmentFlag.AlignLeft, Qt.AlignmentFlag.AlignRight
        if isinstance(element, Region):
            painter.fillRect(option.rect.left(), area.top(), 3, area.height(), kind_mark(element.kind))
            if self._model.is_under_review and has_doubtful_kind(element):
                write("?", "warning", right)
            if element.lines:
                write(counted(len(element.lines), "line"), "muted", right)
            font = painter.font()
            font.setBold(True)
            painter.setFont(font)
            write(row.text, "text", left)
        else:
            write(str(row.number), "muted", left, option.fontMetrics.horizontalAdvance("000"))
            if self._model.is_under_review and is_doubtful(element):
                write("?", "warning", right)
            if text_runs_leftwards(row.text, False):
                write(f"\u202b{row.text}\u202c", "text", right)  # so that it is cut short at its end
            else:
                write(row.text or kind_title(element.kind) or "Line", "text" if row.text else "disabled", left)
        painter.restore()
