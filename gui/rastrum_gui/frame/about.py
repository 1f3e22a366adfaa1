"""About Rastrum, with the third-party notices."""

from PySide6.QtCore import QSize, Qt, qVersion
from PySide6.QtGui import QFontDatabase
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QHBoxLayout, QListWidget, QPlainTextEdit, QVBoxLayout, QWidget

from rastrum.facade.browsing import ThirdPartyNotice, third_party_notices
from rastrum.logs import log_path
from rastrum.version import __version__
from rastrum_gui.tasks import TaskRunner
from rastrum_gui.widgets import theme
from rastrum_gui.widgets.messages import describe_error, plain_label

ICON_SIDE = 72


class AboutDialog(QDialog):
    def __init__(self, window: QWidget) -> None:
        super().__init__(window)
        self.setWindowTitle("About Rastrum")
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._notices: list[ThirdPartyNotice] = []
        self.titles = QListWidget()
        self.titles.setAccessibleName("Libraries")
        self.text = QPlainTextEdit(readOnly=True, placeholderText="Reading the notices…")
        self.titles.currentRowChanged.connect(lambda row: self.text.setPlainText(self._notices[row].text))
        self.text.setAccessibleName("Notice")
        self.text.setFont(QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont))
        notices = QHBoxLayout()
        notices.addWidget(self.titles, 1)
        notices.addWidget(self.text, 3)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        buttons.rejected.connect(self.reject)
        layout = QVBoxLayout(self)
        layout.addLayout(self._heading())
        layout.addWidget(plain_label("Third-party notices", muted=True))
        layout.addLayout(notices, 1)
        layout.addWidget(buttons)
        self.resize(940, 620)

        tasks = TaskRunner(self)
        self.finished.connect(lambda: tasks.close(0))
        tasks.failed.connect(lambda error: self.text.setPlainText(describe_error(error)))
        tasks.run(lambda progress: third_party_notices(), self._show)

    def _heading(self) -> QHBoxLayout:
        icon = plain_label()
        icon.setPixmap(theme.app_icon().pixmap(QSize(ICON_SIDE, ICON_SIDE), self.devicePixelRatioF()))
        words = plain_label(
            f"Rastrum {__version__}\nFinds the regions, lines, words and characters on scanned handwritten pages. "
            f"A rastrum is the pen that rules several lines at once.\nQt {qVersion()}. Log: {log_path()}"
        )
        words.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        heading = QHBoxLayout()
        heading.setSpacing(16)
        heading.addWidget(icon)
        heading.addWidget(words, 1)
        return heading

    def _show(self, notices: list[ThirdPartyNotice]) -> None:
        self._notices = notices
        self.titles.addItems([notice.title for notice in notices])
        self.titles.setCurrentRow(0)
