"""The workspace itself, which shows one topic at a time."""

from functools import partial

from PySide6.QtWidgets import QButtonGroup, QHBoxLayout, QPushButton, QWidget

from rastrum_gui.frame.workspace import Panel, Workspace
from rastrum_gui.session.session import Session
from rastrum_gui.session.tool import Tool
from rastrum_gui.teach.library import ModelLibrary
from rastrum_gui.teach.page_paint import PagePaint
from rastrum_gui.teach.topic import Topic
from rastrum_gui.widgets.actions import Action
from rastrum_gui.widgets.messages import tooltip

TOPICS = {
    "Text": "Paint text and non-text, and see what is learned from it",
    "Lines": "Paint lines, and learn this collection's lines, regions, types and order",
    "Cuts": "Mark where words part into characters, and train the networks",
    "Models": "Use, rename, export, import and delete models",
}


class TeachWorkspace(Workspace):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.library = ModelLibrary(session)
        self.page_paint = PagePaint(session)
        self._topics: dict[str, Topic] = {}
        self._switches = [
            Action(
                name,
                partial(self.show, name),
                f"Alt+{number}",
                menu="Teach",
                tip=tip,
                checked=partial(self._is, name),
            )
            for number, (name, tip) in enumerate(TOPICS.items(), 1)
        ]
        self._buttons = QButtonGroup(self)
        self._topic_panel = Panel("Topic", self._make_buttons())
        remembered = str(session.preferences.value("teach/topic", ""))
        self._take_up(remembered if remembered in TOPICS else "Text")

    def show(self, name: str) -> None:
        if name == self.topic_name:
            return
        if self.is_active:
            self.session.choose_tool(None)
            self.deactivate()
        self._take_up(name)
        self.session.preferences.setValue("teach/topic", name)
        self._renew()
        if self.is_active:
            self.activate()
        self.session.refresh_actions()

    def tools(self) -> list[Tool]:
        return self.topic.tools()

    def panels(self) -> list[Panel]:
        return [self._topic_panel, *self.topic.panels()]

    def actions(self) -> list[Action]:
        return [*self._switches, *self.topic.actions()]

    def bottom_panel(self) -> QWidget | None:
        return self.topic.bottom_panel()

    def central_widget(self) -> QWidget | None:
        return self.topic.central_widget()

    def activate(self) -> None:
        self.topic.is_active = True
        self.topic.activate()

    def deactivate(self) -> None:
        self.topic.is_active = False
        self.topic.deactivate()

    def _take_up(self, name: str) -> None:
        if name not in self._topics:
            self._topics[name] = self._make_topic(name)
            self._topics[name].parts_changed.connect(self._renew)
        self.topic_name, self.topic = name, self._topics[name]
        self.shared_panels = self.topic.shared_panels
        self._buttons.button(list(TOPICS).index(name)).setChecked(True)

    def _make_topic(self, name: str) -> Topic:
        """Each is imported when it is first wanted, since plots and training bring in large libraries."""
        if name == "Text":
            from rastrum_gui.teach.text.topic import TextTopic

            return TextTopic(self.session, self.library, self.page_paint)
        if name == "Lines":
            from rastrum_gui.teach.lines.topic import LinesTopic

            return LinesTopic(self.session, self.library, self.page_paint)
        if name == "Cuts":
            from rastrum_gui.teach.cuts import CutsTopic

            return CutsTopic(self.session, self.library)
        from rastrum_gui.teach.models import ModelsTopic

        return ModelsTopic(self.session, self.library)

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

    def _is(self, name: str) -> bool:
        return name == self.topic_name

    def _renew(self) -> None:
        self.parts_changed.emit()
