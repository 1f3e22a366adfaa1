"""Preferences: what holds for this person on this computer. Each change counts at once."""

import os
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QCheckBox, QComboBox, QDialog, QDialogButtonBox, QFormLayout, QLineEdit, QSpinBox

from rastrum_gui.session.preferences import INTERFACE_SIZES, recall, store
from rastrum_gui.session.session import Session
from rastrum_gui.widgets import theme
from rastrum_gui.widgets.messages import plain_label

_LONGEST_NAME = 80


class PreferencesDialog(QDialog):
    def __init__(self, session: Session) -> None:
        super().__init__(session.window)
        self.setWindowTitle("Preferences")
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        stored = session.preferences
        self.name = QLineEdit(session.editor, maxLength=_LONGEST_NAME)
        self.name.textEdited.connect(session.set_editor)
        self.theme = QComboBox()
        self.theme.addItems([name.capitalize() for name in theme.THEMES])
        self.theme.setCurrentText(session.theme.capitalize())
        self.theme.activated.connect(lambda at: session.set_theme(theme.THEMES[at]))
        self.interface_size = QComboBox()
        self.interface_size.addItems([f"{percent} %" for percent in INTERFACE_SIZES])
        percent = recall(stored, "size", int)
        self.interface_size.setCurrentIndex(INTERFACE_SIZES.index(percent if percent in INTERFACE_SIZES else 100))
        self.interface_size.activated.connect(lambda at: store(stored, "size", INTERFACE_SIZES[at]))
        self.cores = QSpinBox(minimum=0, maximum=os.cpu_count() or 1)
        self.cores.setSpecialValueText("All")
        self.cores.setValue(min(max(0, recall(stored, "cores", int)), self.cores.maximum()))
        self.cores.valueChanged.connect(partial(store, stored, "cores"))
        self.reopen = QCheckBox("Open the last folder again")
        self.reopen.setChecked(not recall(stored, "start empty", bool))
        self.reopen.toggled.connect(lambda is_on: store(stored, "start empty", not is_on))
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        buttons.rejected.connect(self.reject)
        form = QFormLayout(self)
        for title, field, hint in (
            ("Your name", self.name, "Saved in each page that you change, for your colleagues."),
            ("Theme", self.theme, ""),
            ("Size of text and buttons", self.interface_size, "From the next start on."),
            ("Processor cores", self.cores, "For segmenting in the background."),
            ("At the start", self.reopen, ""),
        ):
            form.addRow(title, field)
            if hint:
                form.addRow("", plain_label(hint, muted=True, wrap=False))
        form.addRow(buttons)
