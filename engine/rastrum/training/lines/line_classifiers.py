"""Fitting the classifiers that join pieces and keep lines."""

from collections.abc import Sequence

from rastrum.detector import candidates, joints
from rastrum.detector.classifiers import LineClassifiers, Perceptron
from rastrum.progress import SILENT, Progress
from rastrum.training.lines.perceptrons import Answers, adapted, blended, by_one_feature, trained
from rastrum.training.lines.samples import PageSample

FEWEST_ANSWERS = 500  # below this, a classifier is only adapted
PLAIN_SHARE = 0.25  # the baseline map's own vote: on unseen collections a trained classifier alone is too sure


def plain_classifiers(has_layout: bool = True) -> LineClassifiers:
    """Return classifiers that go by the baseline map alone, for a network that has no others yet."""
    line = by_one_feature(candidates.feature_count(has_layout), candidates.MEAN_HEAT, 0.55)
    return LineClassifiers(by_one_feature(joints.feature_count(has_layout), joints.LOWEST_HEAT, 0.4), line, line)


def fit_line_classifiers(
    samples: Sequence[PageSample], start: LineClassifiers, afresh: bool, progress: Progress = SILENT
) -> LineClassifiers:
    """Return new classifiers, or else those of `start` moved a little towards the samples."""
    # Where a model labelled a page, a missing line says nothing.
    samples = [each for each in samples if each.example.has_all_lines]
    if not samples:
        return start

    def fitted(old: Perceptron, plain: Perceptron, parts: Sequence[Answers]) -> Perceptron:
        progress.check()
        answers = Answers.joined(parts)
        if afresh and len(answers.truths) >= FEWEST_ANSWERS:
            return blended(trained(answers), plain, PLAIN_SHARE)
        return adapted(old, answers)

    plain = plain_classifiers(samples[0].evidence.layout is not None)
    joint = fitted(start.joint, plain.joint, [sample.joint_answers() for sample in samples])
    exists, right = zip(*(sample.line_answers(joint) for sample in samples), strict=True)
    return LineClassifiers(joint, fitted(start.exists, plain.exists, exists), fitted(start.right, plain.right, right))
