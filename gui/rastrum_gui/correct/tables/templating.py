"""Fitting the open page's table to the other pages of its collection."""

from dataclasses import dataclass, field, replace
from functools import partial

from PySide6.QtCore import QObject

from rastrum.errors import FileError
from rastrum.facade.browsing import Collection, Entry, is_locked, store_result, summarise, write_atomically
from rastrum.facade.correcting import TEMPLATE_FILE, misfit, page_bytes
from rastrum.page import Page
from rastrum.progress import Progress
from rastrum_gui.correct.tables.choice import TableChoice
from rastrum_gui.correct.tables.commands import MENU
from rastrum_gui.session.document import Document
from rastrum_gui.session.session import Session
from rastrum_gui.widgets.actions import Action
from rastrum_gui.widgets.messages import ask, counted, show_errors
from rastrum_gui.widgets.notices import Notice

_TASK, _MISFIT = "fit a template", "template misfit"
_SAVE_FAILURES_BORNE = 3  # in a row; after that the disk is full or locked


class Templating(QObject):
    def __init__(self, choice: TableChoice) -> None:
        super().__init__(choice)
        self._editor, self._session = choice.editor, choice.editor.session
        self.use = self._editor.action(
            "Use for the other pages",
            self._use,
            "",
            "mdi6.table-multiple",
            MENU,
            "Fit this table's columns, their names and its header to every page whose table nobody has corrected",
            lambda: choice.grid and len(self._session.queue.entries) > 1,
            starts_group=True,
        )
        self.stop = Action(
            "Stop using the template",
            self._stop,
            menu=MENU,
            tip="Pages that are segmented from now on keep the tables that are found on them",
            enabled=lambda: self._session.settings.template,
        )
        self.all = [self.use, self.stop]
        self._session.settings_changed.connect(self._session.refresh_actions)
        self._told = ""
        self._session.page_changed.connect(self._tell_misfit)

    def _use(self) -> None:
        session, template = self._session, self._editor.page
        others = [each for each in session.queue.entries if each != self._editor.document.entry]
        question = (
            f"Fit this table to the {counted(len(others), 'other page')}? Approved pages and corrected tables stay as "
            "they are, and each page's history keeps what it was."
        )
        if session.collection and ask(session.window, question, "Fit"):
            run = _TemplateRun(session, session.collection, template, others)
            session.dismiss(_TASK)
            session.tasks.run(run.work, key=_TASK, label="Fitting the table", on_end=run.report)

    def _stop(self) -> None:
        self._session.set_settings(replace(self._session.settings, template=None))
        self._session.say("The template is no longer used. The tables that it gave stay.")

    def _tell_misfit(self) -> None:
        document = self._session.document
        cause = misfit(document.page) if document else ""
        if cause != self._told:
            self._told = cause
            notice = Notice(f"The template does not fit this page: {cause}.") if cause else None
            self._session.notices.set_notice(_MISFIT, notice)


@dataclass
class _TemplateRun:
    session: Session
    collection: Collection
    template: Page
    entries: list[Entry]
    fitted: int = 0
    misfits: list[Entry] = field(default_factory=list)
    failures: list[FileError] = field(default_factory=list)

    def work(self, progress: Progress) -> None:
        self._keep_template()
        unsaved = 0
        for done, entry in enumerate(self.entries):
            progress(done / len(self.entries), f"{done:,} of {len(self.entries):,}")
            try:
                self._fit(entry)
                unsaved = 0
            except FileError as error:
                self.failures.append(error)
                unsaved += isinstance(error.__cause__, OSError)
                if unsaved >= _SAVE_FAILURES_BORNE:
                    return

    def report(self) -> None:
        session, failures = self.session, self.failures
        if session.collection is not self.collection:
            return
        rest = len(self.entries) - self.fitted - len(self.misfits) - len(failures)
        parts = [
            f"Fitted the table to {counted(self.fitted, 'page')}.",
            f"It does not fit {len(self.misfits):,}." if self.misfits else "",
            f"{rest:,} stayed as before: approved, corrected or not yet segmented." if rest else "",
            f"{len(failures):,} failed." if failures else "",
            "Pages that are segmented later get it too." if session.settings.template else "",
        ]
        text, choices = " ".join(filter(None, parts)), {}
        if self.misfits:
            choices["Next that does not fit"] = self._show_misfit
        if failures:
            choices["Show the failures"] = partial(show_errors, session.window, text, failures)
        session.notices.set_notice(_TASK, Notice(text, choices, is_warning=bool(choices)))

    def _keep_template(self) -> None:
        """The collection gets a copy, so that later edits of the page do not change what other pages get."""
        path, session = self.collection.home / TEMPLATE_FILE, self.session

        def use() -> None:
            if session.collection is self.collection:
                session.set_settings(replace(session.settings, template=path))

        write_atomically(path, page_bytes(replace(self.template, source=None), "page"))
        session.tasks.post(use)

    def _show_misfit(self) -> None:
        self.misfits.append(entry := self.misfits.pop(0))
        self.session.go_to(entry)

    def _fit(self, entry: Entry) -> None:
        from rastrum.facade.segmenting import fit_template

        session = self.session
        if document := session.pages.documents.get(entry):
            if _is_open_to_it(before := document.page):
                session.tasks.post(partial(self._apply, document, before, fit_template(self.template, before)))
        elif _is_open_to_it((file := self.collection.open_page(entry)).page):
            page = store_result(file, partial(fit_template, self.template))
            self._count(entry, page)
            session.tasks.post(partial(self._note_stored, entry, page))

    def _note_stored(self, entry: Entry, page: Page) -> None:
        if self.session.collection is self.collection:
            self.session.segmenter.note_stored(entry, page)

    def _apply(self, document: Document, before: Page, after: Page) -> None:
        """A page in memory gets a step of undo, unless the person has taken it in hand meanwhile."""
        session = self.session
        is_in_hand = document.page is not before or (document is session.document and session.canvas.is_dragging)
        if session.pages.documents.get(document.entry) is document and not is_in_hand:
            document.milestone = "Before the template" if after != before else ""
            document.edit("Fit the template", after, by_person=False)
            session.queue.learn({document.entry: summarise(after)})
            self._count(document.entry, after)

    def _count(self, entry: Entry, page: Page) -> None:
        if misfit(page):
            self.misfits.append(entry)
        else:
            self.fitted += 1


def _is_open_to_it(page: Page) -> bool:
    from rastrum.facade.segmenting import takes_template

    return takes_template(page) and not is_locked(page)
