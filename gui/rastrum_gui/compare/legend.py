"""What the marks of a plot mean. It stands beside the plot, so it never covers a point."""

import html
from collections.abc import Sequence
from dataclasses import dataclass

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel, QSizePolicy


@dataclass(frozen=True)
class Key:
    sign: str
    colour: str
    text: str


class Legend(QLabel):
    def __init__(self) -> None:
        super().__init__()
        self.keys: list[Key] = []
        self.setTextFormat(Qt.TextFormat.RichText)
        self.setWordWrap(True)
        self.setContentsMargins(8, 2, 4, 2)
        policy = QSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        policy.setHeightForWidth(True)
        self.setSizePolicy(policy)

    def set_keys(self, keys: Sequence[Key]) -> None:
        self.keys = list(keys)
        texts = (f'<span style="color: {key.colour}">{key.sign}</span>&nbsp;{_unbroken(key.text)}' for key in keys)
        self.setText("&nbsp; ".join(texts))


def _unbroken(text: str) -> str:
    return f"<nobr>{html.escape(text).replace(' ', '&nbsp;')}</nobr>"
