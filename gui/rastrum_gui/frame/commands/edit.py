"""Undo and redo."""

from rastrum_gui.session.session import Session
from rastrum_gui.widgets.actions import Action


class EditCommands:
    def __init__(self, session: Session) -> None:
        self._session = session
        self.undo = Action(
            "Undo",
            lambda: self._step(back=True),
            "Ctrl+Z",
            "mdi6.undo",
            "Edit",
            enabled=lambda: session.document and session.document.undo_stack.canUndo(),
        )
        self.redo = Action(
            "Redo",
            lambda: self._step(back=False),
            ("Ctrl+Shift+Z", "Ctrl+Y"),
            "mdi6.redo",
            "Edit",
            enabled=lambda: session.document and session.document.undo_stack.canRedo(),
        )
        self.undo_several = Action(
            "Undo the change to several pages",
            session.bulk.undo,
            menu="Edit",
            enabled=lambda: session.bulk.made and session.bulk.is_free,
        )
        self.all = [self.undo, self.redo, self.undo_several]
        session.actions_stale.connect(self._name_steps)
        session.document_changed.connect(self._name_steps)

    def _step(self, back: bool) -> None:
        session = self._session
        session.canvas.cancel_tool()
        if session.document:
            stack = session.document.undo_stack
            session.say(f"Undone: {stack.undoText()}" if back else f"Redone: {stack.redoText()}")
            (stack.undo if back else stack.redo)()

    def _name_steps(self) -> None:
        stack = self._session.document.undo_stack if self._session.document else None
        steps = (stack.undoText(), stack.redoText()) if stack is not None else ("", "")
        several = next((each.label for each in reversed(self._session.bulk.made)), "")
        for action, step in zip(self.all, (*steps, several), strict=True):
            action.qaction.setText(f"{action.text}: {step}".replace("&", "&&") if step else action.text)
