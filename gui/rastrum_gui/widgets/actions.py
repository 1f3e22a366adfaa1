"""An action is declared once; menus, keys, buttons, tooltips and the list of keys are all made from that."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QToolButton

from rastrum_gui.widgets import theme
from rastrum_gui.widgets.messages import tooltip


@dataclass(eq=False)
class Action:
    """`enabled` and `checked` are asked again whenever the page, the selection, the settings or the tasks change."""

    text: str
    run: Callable[[], object]
    keys: tuple[str, ...] | str = ()
    icon: str = ""
    menu: str = ""  # "Edit", or "View/Theme" for a submenu; empty for a key alone
    tip: str = ""
    enabled: Callable[[], object] | None = None
    checked: Callable[[], object] | None = None
    starts_group: bool = False  # a separator goes before it
    in_turn: Callable[[Callable[[], None]], object] | None = None  # is given the command, and runs it when it may

    @property
    def shortcuts(self) -> list[QKeySequence]:
        return [QKeySequence(key) for key in ((self.keys,) if isinstance(self.keys, str) else self.keys) if key]

    @property
    def key_names(self) -> list[str]:
        return [key.toString(QKeySequence.SequenceFormat.NativeText) for key in self.shortcuts]

    @cached_property
    def qaction(self) -> QAction:
        action = QAction(self.text.replace("&", "&&"))
        if self.icon:
            action.setIcon(theme.icon(self.icon))
        action.setShortcuts(self.shortcuts)
        action.setCheckable(self.checked is not None)
        action.setIconVisibleInMenu(self.checked is None)  # an icon would hide the tick
        title = self.text.rstrip("…") + (f"  ({self.key_names[0]})" if self.shortcuts else "")
        action.setToolTip(tooltip(f"{title}\n{self.tip}".strip()))
        action.triggered.connect(lambda: self._trigger())
        return action

    def refresh(self) -> None:
        if self.enabled:
            self.qaction.setEnabled(bool(self.enabled()))
        if self.checked:
            self.qaction.setChecked(bool(self.checked()))

    def _trigger(self) -> None:
        if self.in_turn:
            self.in_turn(self._run)
        else:
            self._run()

    def _run(self) -> None:
        if not (self.in_turn and self.enabled) or self.enabled():  # it may hold no longer, after waiting
            self.run()
        self.refresh()


def action_button(action: Action, with_text: bool = True) -> QToolButton:
    """Return a button that runs the action and follows its state."""
    button = _ActionButton(action)
    if with_text:
        button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
    action.refresh()
    return button


class _ActionButton(QToolButton):
    def __init__(self, action: Action) -> None:
        super().__init__()
        self.action = action  # Qt does not keep the action alive
        self.setDefaultAction(action.qaction)
