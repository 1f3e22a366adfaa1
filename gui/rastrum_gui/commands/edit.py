"""Undo and redo."""

from rastrum_gui.actions import Action
from rastrum_gui.desk import Desk


class EditCommands:
    def __init__(self, desk: Desk) -> None:
        self._desk = desk
        self.undo = Action(
            "Undo",
            lambda: self._step(back=True),
            "Ctrl+Z",
            "mdi6.undo",
            "Edit",
            enabled=lambda: desk.document and desk.document.undo_stack.canUndo(),
        )
        self.redo = Action(
            "Redo",
            lambda: self._step(back=False),
            ("Ctrl+Shift+Z", "Ctrl+Y"),
            "mdi6.redo",
            "Edit",
            enabled=lambda: desk.document and desk.document.undo_stack.canRedo(),
        )
        self.all = [self.undo, self.redo]
        desk.actions_stale.connect(self._name_steps)
        desk.document_changed.connect(self._name_steps)

    def _step(self, back: bool) -> None:
        desk = self._desk
        desk.canvas.cancel_tool()
        if desk.document:
            stack = desk.document.undo_stack
            desk.say(f"Undone: {stack.undoText()}" if back else f"Redone: {stack.redoText()}")
            (stack.undo if back else stack.redo)()

    def _name_steps(self) -> None:
        stack = self._desk.document.undo_stack if self._desk.document else None
        steps = (stack.undoText(), stack.redoText()) if stack is not None else ("", "")
        for action, step in zip(self.all, steps, strict=True):
            action.qaction.setText(f"{action.text}: {step}".replace("&", "&&") if step else action.text)
