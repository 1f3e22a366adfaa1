"""The View menu: zoom, turning, overlays and the look of the scan."""

from functools import partial

from rastrum_gui.canvas import OVERLAYS, Canvas, Display
from rastrum_gui.frame.ink_view import InkView
from rastrum_gui.session.session import Session
from rastrum_gui.widgets import theme
from rastrum_gui.widgets.actions import Action

_ZOOM_STEP = 1.4
_TILT_DEGREES = 2


class ViewCommands:
    def __init__(self, session: Session) -> None:
        self._session = session
        self._canvas = canvas = session.canvas
        self._ink = ink = InkView(session)
        view = partial(Action, menu="View", enabled=lambda: session.document)
        self.zooming = [
            view(
                "Zoom out", lambda: self._seen().zoom_by(1 / _ZOOM_STEP), ("-", "Ctrl+-"), "mdi6.magnify-minus-outline"
            ),
            view(
                "Zoom in", lambda: self._seen().zoom_by(_ZOOM_STEP), ("+", "=", "Ctrl++"), "mdi6.magnify-plus-outline"
            ),
            view("Fit the page", lambda: self._seen().fit(), ("0", "Ctrl+0"), "mdi6.fit-to-screen-outline"),
            view(
                "Fit the width",
                lambda: self._seen().fit(to_width=True),
                "9",
                "mdi6.arrow-expand-horizontal",
                tip="The next pages open so too, at their top",
            ),
        ]
        self.turning = [
            view("Turn the view left", lambda: self._seen().turn(-90), "Ctrl+[", "mdi6.rotate-left", starts_group=True),
            view("Turn the view right", lambda: self._seen().turn(90), "Ctrl+]", "mdi6.rotate-right"),
        ]
        self.overlays = {
            name: view(
                title,
                partial(self._switch_overlay, name),
                str(number),
                checked=partial(self._is_shown, name),
                starts_group=number == 1,
            )
            for number, (name, title) in enumerate(OVERLAYS.items(), 1)
        }
        self.scan_only = view(
            "Scan only",
            lambda: canvas.set_display(scan_only=not canvas.display.scan_only),
            "H",
            "mdi6.eye-off-outline",
            tip="Hide all that is drawn over the scan",
            checked=lambda: canvas.display.scan_only,
            starts_group=True,
        )
        self.ink = view(
            "Ink view",
            lambda: ink.switch(not ink.is_on),
            "I",
            "mdi6.fountain-pen-tip",
            tip="Show what the ink method finds, in black on white",
            checked=lambda: ink.is_on,
        )
        self.invert = view(
            "Invert",
            lambda: canvas.set_display(inverted=not canvas.display.inverted),
            "Ctrl+I",
            "mdi6.invert-colors",
            checked=lambda: canvas.display.inverted,
        )
        self.reset = view("Reset the view", self._reset, icon="mdi6.restore", tip="Show the scan as it is, upright")
        themes = [
            Action(
                name.capitalize(),
                partial(session.set_theme, name),
                menu="View/Theme",
                checked=partial(self._is_theme, name),
            )
            for name in theme.THEMES
        ]
        self.all = [
            *self.zooming,
            view("Actual size", lambda: self._seen().zoom_by(1 / self._seen().viewpoint.zoom)),
            *self.turning,
            view("Tilt left", lambda: self._seen().turn(-_TILT_DEGREES), "Alt+["),
            view("Tilt right", lambda: self._seen().turn(_TILT_DEGREES), "Alt+]"),
            *self.overlays.values(),
            self.scan_only,
            self.ink,
            self.invert,
            self.reset,
            *themes,
        ]

    def _seen(self) -> Canvas:
        """The canvas on the screen, which may be a workspace's own."""
        shown = (canvas for canvas in self._session.window.findChildren(Canvas) if canvas.isVisible())
        return self._canvas if self._canvas.isVisible() else next(shown, self._canvas)

    def _is_shown(self, name: str) -> bool:
        return name in self._canvas.display.shown

    def _is_theme(self, name: str) -> bool:
        return self._session.theme == name

    def _switch_overlay(self, name: str) -> None:
        self._canvas.set_display(shown=self._canvas.display.shown ^ {name}, scan_only=False)

    def _reset(self) -> None:
        self._ink.switch(False)
        self._canvas.set_display(**vars(Display(shown=self._canvas.display.shown)))
        seen = self._seen()
        seen.turn(self._session.turn * (seen is self._canvas) - seen.viewpoint.angle)
