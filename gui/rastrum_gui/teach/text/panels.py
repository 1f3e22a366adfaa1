"""The topic's two sections of the inspector."""

from functools import partial

from PySide6.QtWidgets import QComboBox, QMenu, QPushButton, QSizePolicy, QToolButton, QVBoxLayout, QWidget

from rastrum.facade.teaching import Label, Model, TextPrediction, fit_text_model
from rastrum.progress import Progress
from rastrum_gui.teach.library import ModelLibrary
from rastrum_gui.teach.text.classes import ClassChooser, swatch
from rastrum_gui.teach.text.classifier import LiveClassifier
from rastrum_gui.teach.text.commands import PaintCommands
from rastrum_gui.teach.text.palette import LOOKS, Palette
from rastrum_gui.widgets.actions import action_button
from rastrum_gui.widgets.layouts import button, column, form, row
from rastrum_gui.widgets.messages import counted, plain_label, tooltip
from rastrum_gui.widgets.method_chooser import MethodChooser
from rastrum_gui.widgets.parameter_form import ignore_wheel

_LOOK_HELP = """Score: blue is text, orange is not, and purple is in doubt
Decision: the side of the threshold that each component is on
Labels: what your paint and your corrected lines say
Disagreements: labelled ink that the method still gets wrong"""
_SAVING = "save text model"


def paint_panel(palette: Palette, classifier: LiveClassifier, commands: PaintCommands) -> QWidget:
    choices: list[QToolButton] = []
    for action, label in zip(commands.labels, (Label.TEXT, Label.OTHER, Label.IGNORE), strict=True):
        action.qaction.setIcon(swatch(label))
        action.qaction.setIconText(action.text.removeprefix("Paint ").capitalize())
        choices.append(action_button(action))
        choices[-1].setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
    look = QComboBox()
    look.addItems(LOOKS)
    look.setToolTip(tooltip(_LOOK_HELP))
    look.currentTextChanged.connect(classifier.set_look)
    ignore_wheel(look)
    more = QPushButton("Whole page")
    menu = QMenu(more)
    menu.addActions([action.qaction for action in commands.whole_page])
    more.setMenu(menu)
    sliders = form({"Size": palette.size.slider, "Opacity": palette.opacity.slider, "Colour by": look})
    return column(
        row(*choices[:2]), row(choices[2], ClassChooser(classifier.session, palette, commands)), sliders, more
    )


class LearningPanel(QWidget):
    def __init__(self, classifier: LiveClassifier, library: ModelLibrary) -> None:
        super().__init__()
        self._classifier, self._library, self._session, self._page_paint = (
            classifier,
            library,
            classifier.session,
            classifier.page_paint,
        )
        self.status = plain_label()
        self.scores = plain_label(muted=True)
        self.chooser = MethodChooser(("ink", "text"))
        tip = "Keep what was learned as a model, and filter the ink with it when pages are segmented"
        self.use = button("Use for this collection", self._use, tip, "primary")
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        for part in (self.status, self.scores, form({"Pages": classifier.splits}), self.chooser, self.use):
            layout.addWidget(part)
        self.chooser.changed.connect(lambda: self._page_paint.try_settings(self.chooser.settings))
        for signal in (
            self._page_paint.settings_changed,
            classifier.classified,
            classifier.assessed,
            self._session.tasks.changed,
        ):
            signal.connect(self._follow)
        self._follow()

    def _follow(self) -> None:
        classifier, verdict = self._classifier, self._classifier.verdict
        if self.chooser.settings != self._page_paint.settings:
            self.chooser.set_settings(self._page_paint.settings)
        self.status.setText(self._status(verdict) if verdict else classifier.fault or "Measuring the ink…")
        self.scores.setText(self._scores() if verdict and verdict.learner and not verdict.lack else "")
        self.scores.setVisible(bool(self.scores.text()))
        self.use.setEnabled(bool(verdict) and not classifier.is_reading and not self._session.tasks.is_running(_SAVING))

    def _status(self, verdict: TextPrediction) -> str:
        kept = f"{verdict.is_text.sum():,} of this page's {counted(len(verdict.scores), 'component')} count as text."
        if verdict.learner is None:
            return f"{kept} This method does not learn from paint."
        if verdict.lack:
            return f"{verdict.lack[0].upper()}{verdict.lack[1:]}. Until then the model in use colours the page."
        examples = [each for each in (verdict.example, *self._classifier.others) if each.labels.any()]
        if not self._classifier.open_page_teaches:
            examples = [each for each in examples if each is not verdict.example]
            kept += " The split keeps this page out of learning."
        text, other = (sum(each.count(label) for each in examples) for label in (Label.TEXT, Label.OTHER))
        return f"Taught by {text:,} text and {other:,} other components on {counted(len(examples), 'page')}. {kept}"

    def _scores(self) -> str:
        tally = self._classifier.assessment and self._classifier.assessment.tally
        if not tally:
            return "Label a second page to see precision and recall."
        return (
            f"With whole pages left out, by ink area: precision {tally.precision:.3f}, recall {tally.recall:.3f}, "
            f"F {tally.f_measure:.3f} ({tally.keeping_all.f_measure:.3f} if all were text). "
            f"{tally.removed:.0%} of the non-text is removed."
        )

    def _use(self) -> None:
        verdict, labelled, collection = self._classifier.verdict, self._classifier.this_page(), self._session.collection
        if verdict is None or labelled is None or collection is None:
            return
        settings, others, teaches = (
            self._page_paint.settings,
            self._classifier.others,
            self._classifier.open_page_teaches,
        )
        if verdict.learner is None:
            self._session.set_settings(settings)
            self._session.say(f"{settings.text} now filters this collection's ink.")
            return

        def fit(progress: Progress) -> Model:
            return fit_text_model(
                [labelled(), *others] if teaches else others, f"Text of {collection.root.name}", settings, progress
            )

        def store(model: Model) -> None:
            if collection is self._session.collection:
                self._library.add(model, then=partial(self._library.put_to_use, settings=settings))

        self._session.tasks.run(fit, store, _SAVING, "Saving the model")
