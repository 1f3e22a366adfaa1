"""The window that shows the manual."""

from PySide6.QtCore import QEvent, QSignalBlocker, Qt, QUrl
from PySide6.QtGui import QDesktopServices, QImage, QKeySequence, QShortcut, QTextCursor, QTextDocument
from PySide6.QtWidgets import QDialog, QHBoxLayout, QLineEdit, QListWidget, QTextBrowser, QTextEdit, QWidget

from rastrum_gui.frame.manual.pages import ManualPage, manual_pages
from rastrum_gui.widgets import theme
from rastrum_gui.widgets.layouts import column, size_within_screen

_CONTENTS_WIDTH = 220


class ManualView(QTextBrowser):
    def __init__(self) -> None:
        super().__init__()
        self.page: ManualPage | None = None
        self.setOpenLinks(False)
        self.document().setDocumentMargin(16)

    def show_page(self, page: ManualPage, anchor: str = "") -> None:
        self.page = page
        link, shade, border = (theme.colour(name).name() for name in ("accent", "window", "border"))
        self.document().setDefaultStyleSheet(
            f"table {{ border-collapse: collapse }} td, th {{ border-bottom: 1px solid {border}; text-align: left }}"
            f"th, pre, code {{ background: {shade} }} li {{ margin-bottom: 4px }} a {{ color: {link} }}"
        )
        self.setHtml(page.html())
        self.scrollToAnchor(anchor)

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.StyleChange and self.isVisible() and self.page:  # a new theme
            scrolled = self.verticalScrollBar().value()
            self.show_page(self.page)
            self.verticalScrollBar().setValue(scrolled)

    def loadResource(self, kind: int, name: QUrl | str) -> QImage:
        """Qt would show a screenshot at its full width."""
        image = QImage(str(self.page.linked(QUrl(name).path()))) if self.page else QImage()
        width = round((self.viewport().width() - 60) * self.devicePixelRatioF())
        if image.width() > width > 0:
            image = image.scaledToWidth(width, Qt.TransformationMode.SmoothTransformation)
        image.setDevicePixelRatio(self.devicePixelRatioF())
        return image

    def mark(self, text: str) -> None:
        marks, found = [], QTextCursor(self.document())
        while text and not (found := self.document().find(text, found, QTextDocument.FindFlag(0))).isNull():
            marks.append(QTextEdit.ExtraSelection())
            marks[-1].cursor = found
            marks[-1].format.setBackground(theme.colour("doubt", 0.35))
        self.setExtraSelections(marks)
        if marks:
            self.setTextCursor(marks[0].cursor)


class ManualWindow(QDialog):
    def __init__(self, parent: QWidget) -> None:
        self._pages = manual_pages()
        super().__init__(parent)
        self.setWindowTitle("Rastrum's manual")
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._before: list[ManualPage] = []
        self.search = QLineEdit(placeholderText="Search the manual", clearButtonEnabled=True)
        self.search.textChanged.connect(self._narrow)
        self.contents = QListWidget()
        self.contents.setAccessibleName("Contents")
        self.contents.setSpacing(2)
        self.contents.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.contents.addItems([page.title for page in self._pages])
        self.contents.currentRowChanged.connect(lambda row: self._go_to(self._pages[row]) if row >= 0 else None)
        self.view = ManualView()
        self.view.anchorClicked.connect(self._follow_link)
        side = column(self.search, self.contents)
        side.setFixedWidth(_CONTENTS_WIDTH)
        layout = QHBoxLayout(self)
        layout.addWidget(side)
        layout.addWidget(self.view, 1)
        QShortcut(QKeySequence.StandardKey.Back, self).activated.connect(self._go_back)
        QShortcut(QKeySequence.StandardKey.Find, self).activated.connect(self.search.setFocus)
        size_within_screen(self, 980, 680)
        self._go_to(self._pages[0])

    def _go_to(self, page: ManualPage, anchor: str = "") -> None:
        self._before.append(page)
        self.view.show_page(page, anchor)
        self.view.mark("" if anchor else self.search.text().strip())
        with QSignalBlocker(self.contents):
            self.contents.setCurrentRow(self._pages.index(page) if page in self._pages else -1)

    def _go_back(self) -> None:
        if len(self._before) > 1:
            self._before.pop()
            self._go_to(self._before.pop())

    def _follow_link(self, link: QUrl) -> None:
        if link.scheme() in ("http", "https"):
            QDesktopServices.openUrl(link)
        elif page := self.view.page:
            path = page.linked(link.path()) if link.path() else page.path
            if path.suffix == ".md" and path.is_file():
                self._go_to(ManualPage.read(path), link.fragment())

    def _narrow(self, text: str) -> None:
        wanted = " ".join(text.casefold().split())
        found = [page for page in self._pages if wanted in " ".join(page.text.casefold().split())]
        for row, page in enumerate(self._pages):
            self.contents.setRowHidden(row, page not in found)
        if found and self.view.page not in found:
            self._go_to(found[0])
        else:
            self.view.mark(text.strip())
