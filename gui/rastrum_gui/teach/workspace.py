"""The workspace itself, which shows one lesson at a time."""

from functools import partial

from PySide6.QtWidgets import QButtonGroup, QHBoxLayout, QPushButton, QWidget

from rastrum_gui.actions import Action
from rastrum_gui.canvas import Tool
from rastrum_gui.desk import Desk
from rastrum_gui.messages import tooltip
from rastrum_gui.teach.easel import Easel
from rastrum_gui.teach.lesson import Lesson
from rastrum_gui.teach.shelf import Shelf
from rastrum_gui.workspace import Panel, Workspace

TOPICS = {
    "Text": "Paint text and non-text, and see what is learned from it",
    "Lines": "Paint lines, and tune the line detector to this collection",
    "Cuts": "Mark where words part into characters, and train the networks",
    "Models": "Use, rename, export, import and delete models",
}


class TeachWorkspace(Workspace):
    def __init__(self, desk: Desk) -> None:
        super().__init__(desk)
        self.shelf = Shelf(desk)
        self.easel = Easel(desk)
        self._lessons: dict[str, Lesson] = {}
        self._switches = [
            Action(
                topic,
                partial(self.show, topic),
                f"Alt+{number}",
                menu="Teach",
                tip=tip,
                checked=partial(self._is, topic),
            )
            for number, (topic, tip) in enumerate(TOPICS.items(), 1)
        ]
        self._buttons = QButtonGroup(self)
        self._topic_panel = Panel("Topic", self._make_buttons())
        remembered = str(desk.preferences.value("teach/topic", ""))
        self._take_up(remembered if remembered in TOPICS else "Text")

    def show(self, topic: str) -> None:
        if topic == self.topic:
            return
        if self.is_active:
            self.desk.choose_tool(None)
            self.deactivate()
        self._take_up(topic)
        self.desk.preferences.setValue("teach/topic", topic)
        self._renew()
        if self.is_active:
            self.activate()
        self.desk.refresh_actions()

    def tools(self) -> list[Tool]:
        return self.lesson.tools()

    def panels(self) -> list[Panel]:
        return [self._topic_panel, *self.lesson.panels()]

    def actions(self) -> list[Action]:
        return [*self._switches, *self.lesson.actions()]

    def bottom_panel(self) -> QWidget | None:
        return self.lesson.bottom_panel()

    def central_widget(self) -> QWidget | None:
        return self.lesson.central_widget()

    def activate(self) -> None:
        self.lesson.is_active = True
        self.lesson.activate()

    def deactivate(self) -> None:
        self.lesson.is_active = False
        self.lesson.deactivate()

    def _take_up(self, topic: str) -> None:
        if topic not in self._lessons:
            self._lessons[topic] = self._make_lesson(topic)
            self._lessons[topic].parts_changed.connect(self._renew)
        self.topic, self.lesson = topic, self._lessons[topic]
        self.shared_panels = self.lesson.shared_panels
        self._buttons.button(list(TOPICS).index(topic)).setChecked(True)

    def _make_lesson(self, topic: str) -> Lesson:
        """Each is imported when it is first wanted, since plots and training bring in large libraries."""
        if topic == "Text":
            from rastrum_gui.teach.text.lesson import TextLesson

            return TextLesson(self.desk, self.shelf, self.easel)
        if topic == "Lines":
            from rastrum_gui.teach.lines.lesson import LinesLesson

            return LinesLesson(self.desk, self.shelf, self.easel)
        if topic == "Cuts":
            from rastrum_gui.teach.cuts import CutsLesson

            return CutsLesson(self.desk, self.shelf)
        from rastrum_gui.teach.models import ModelsLesson

        return ModelsLesson(self.desk, self.shelf)

    def _make_buttons(self) -> QWidget:
        row = QWidget()
        layout = QHBoxLayout(row)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(3)
        for number, switch in enumerate(self._switches):
            button = QPushButton(switch.text)
            button.setCheckable(True)
            button.setMinimumWidth(40)
            button.setToolTip(tooltip(f"{switch.tip}  ({switch.key_names[0]})"))
            self._buttons.addButton(button, number)
            layout.addWidget(button)
        self._buttons.idClicked.connect(lambda number: self.show(list(TOPICS)[number]))
        return row

    def _is(self, topic: str) -> bool:
        return topic == self.topic

    def _renew(self) -> None:
        self.parts_changed.emit()
