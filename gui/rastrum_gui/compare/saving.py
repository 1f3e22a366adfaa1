"""Asking where a result goes, for each kind of file."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QFileDialog, QWidget

from rastrum.facade.browsing import write_atomically
from rastrum.facade.comparing import (
    SUFFIXES,
    Sweep,
    Verdict,
    backdrop_of,
    overlay_of,
    save_figure,
    save_plot,
    to_csv,
    to_json,
    to_latex,
)
from rastrum.progress import Progress
from rastrum_gui.compare.result_tab import ShownResult
from rastrum_gui.compare.runs import Runs
from rastrum_gui.session.session import Session
from rastrum_gui.widgets.actions import Action
from rastrum_gui.widgets.messages import ask

PRINT_SIDE, PRINT_QUALITY = 2400, 85  # of the scan under the overlays


class SaveCommands:
    def __init__(
        self,
        session: Session,
        runs: Runs,
        shown: Callable[[], ShownResult | None],
        is_by_page: Callable[[], bool],
        panes: Callable[[], list[tuple[str, Verdict]]],
    ) -> None:
        self._session, self._runs, self._shown, self._is_by_page, self._panes = session, runs, shown, is_by_page, panes
        kinds = {
            "the report": (".html",),
            "the scores as CSV": (".csv",),
            "the scores as JSON": (".json",),
            "the table as LaTeX": (".tex",),
            "the plot as PDF or SVG": SUFFIXES,
        }
        action = partial(Action, menu="Compare")
        self.all = [
            *(action(f"Save {what}…", partial(self._save, what, own), enabled=shown) for what, own in kinds.items()),
            action("Save the panes as PDF or SVG…", self._save_panes, enabled=panes),
        ]

    def _save(self, what: str, suffixes: tuple[str, ...]) -> None:
        if (shown := self._shown()) is None:
            return
        found, measure, by_page = shown.found, shown.measure, self._is_by_page()
        name = f"{'sweep' if isinstance(found, Sweep) else 'comparison'}-{shown.comparison.stage}"
        if (path := _ask_for_path(self._session.window, what, shown.comparison.folder / name, suffixes)) is None:
            return
        tables = {
            ".csv": to_csv,
            ".json": to_json,
            ".tex": lambda it: to_latex(it, measure),
        }
        if suffixes == SUFFIXES:
            self._runs.save(path, lambda _: save_plot(found, path, measure, by_page))
        elif suffixes[0] in tables:
            self._runs.save(path, lambda _: write_atomically(path, tables[suffixes[0]](found)))
        else:
            self._runs.save_report(found, path)

    def _save_panes(self) -> None:
        document, panes = self._session.document, self._panes()
        if document is None:
            return
        scan, entry = document.scan, document.entry
        if (
            path := _ask_for_path(
                self._session.window, "the panes", entry.image.parent / f"{entry.xml.stem}-faults", SUFFIXES
            )
        ) is None:
            return

        def write(_: Progress) -> None:
            from rastrum.facade.exporting import OverlaySheet, overlays_file

            backdrop = backdrop_of(scan, PRINT_SIDE, PRINT_QUALITY)
            drawn = [(caption, overlay_of(verdict, backdrop), list(verdict.counts())) for caption, verdict in panes]
            save_figure(overlays_file([OverlaySheet(entry.title, backdrop, drawn)], path.suffix), path)

        self._runs.save(path, write)


def _ask_for_path(parent: QWidget, what: str, stem: Path, suffixes: tuple[str, ...]) -> Path | None:
    kinds = ";;".join(f"*{suffix}" for suffix in suffixes)
    chosen, kind = QFileDialog.getSaveFileName(parent, f"Save {what}", f"{stem}{suffixes[0]}", kinds)
    if not chosen:
        return None
    suffix = kind[1:] if kind[1:] in suffixes else suffixes[0]
    path = Path(chosen if chosen.lower().endswith(suffixes) else chosen + suffix)  # so never over a picture
    is_wanted = path == Path(chosen) or not path.exists() or ask(parent, f"{path.name} exists already.", "Replace")
    return path if is_wanted else None
