"""Fitting the judges."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import torch
from torch.nn import functional

from rastrum.detector import candidates, joints
from rastrum.detector.judges import Judge, Judges
from rastrum.progress import SILENT, Progress
from rastrum.training.lines.lessons import Answers, Lesson

MEMBERS, UNITS = 4, 16  # a judge is the mean of several small networks, laid side by side
STEPS, BATCH = 1500, 512
FEWEST_ANSWERS = 500  # below this, a judge is only adapted
PLAIN_SHARE = 0.25
LOYALTY = 2.0  # how many answers it takes to move an adapted judge


def plain_judges() -> Judges:
    """Return judges that go by the baseline map alone, for a network that has no others yet."""

    def by_one_fact(count: int, fact: int, threshold: float) -> Judge:
        hidden = np.eye(count, 1, -fact) * 4
        return Judge(np.full(count, threshold), np.ones(count), hidden, np.zeros(1), np.array([4.0]), np.zeros(()))

    line = by_one_fact(candidates.FACTS, candidates.MEAN_HEAT, 0.55)
    return Judges(by_one_fact(joints.FACTS, joints.LOWEST_HEAT, 0.4), line, line)


def fit_judges(lessons: Sequence[Lesson], start: Judges, afresh: bool, progress: Progress = SILENT) -> Judges:
    """Return new judges, or else those of `start` moved a little towards the lessons."""
    if not lessons:
        return start

    def fitted(judge: Judge, plain: Judge, parts: Sequence[Answers]) -> Judge:
        progress.check()
        answers = Answers.joined(parts)
        if afresh and len(answers.truths) >= FEWEST_ANSWERS:
            return _blended(_trained(answers), plain)
        return _adapted(judge, answers)

    plain = plain_judges()
    joint = fitted(start.joint, plain.joint, [lesson.joint_answers() for lesson in lessons])
    exists, right = zip(*(lesson.line_answers(joint) for lesson in lessons), strict=True)
    return Judges(joint, fitted(start.exists, plain.exists, exists), fitted(start.right, plain.right, right))


def _blended(trained: Judge, plain: Judge) -> Judge:
    """Give the baseline map a vote of its own: on unseen collections a trained judge alone is too sure."""
    hidden = plain.hidden * (trained.spread / plain.spread)[:, None]
    hidden_bias = plain.hidden_bias + ((trained.mean - plain.mean) / plain.spread) @ plain.hidden
    return replace(
        trained,
        hidden=np.hstack([trained.hidden, hidden]),
        hidden_bias=np.r_[trained.hidden_bias, hidden_bias],
        output=np.r_[(1 - PLAIN_SHARE) * trained.output, PLAIN_SHARE * plain.output],
        output_bias=np.array((1 - PLAIN_SHARE) * trained.output_bias + PLAIN_SHARE * plain.output_bias),
    )


def _trained(answers: Answers) -> Judge:
    blank = Judge(answers.facts.mean(axis=0), answers.facts.std(axis=0) + 0.02, *[np.zeros(())] * 4)
    facts, truths = (torch.tensor(each).float() for each in (blank.standardised(answers.facts), answers.truths))
    generator = torch.Generator().manual_seed(0)
    hidden = torch.randn(MEMBERS, facts.shape[1], UNITS, generator=generator) * 0.1
    hidden_bias, output, output_bias = (
        torch.zeros(MEMBERS, 1, UNITS),
        torch.zeros(MEMBERS, UNITS, 1),
        torch.zeros(MEMBERS, 1, 1),
    )
    optimiser = torch.optim.Adam([each.requires_grad_() for each in (hidden, hidden_bias, output, output_bias)])
    draws = torch.multinomial(torch.tensor(answers.weights), STEPS * MEMBERS * BATCH, True, generator=generator)
    for step, drawn in enumerate(draws.reshape(STEPS, MEMBERS, BATCH)):
        # Noise on the facts keeps a judge from learning the quirks of one collection.
        noisy = facts[drawn] + 0.15 * torch.randn(BATCH, facts.shape[1], generator=generator)
        logits = (noisy @ hidden + hidden_bias).tanh() @ output + output_bias
        loss = functional.binary_cross_entropy_with_logits(logits[..., 0], truths[drawn])
        optimiser.zero_grad()
        (loss + 2e-4 * (hidden.square().sum() + output.square().sum()) / MEMBERS).backward()
        optimiser.param_groups[0]["lr"] = 0.02 * (1 - step / STEPS)
        optimiser.step()
    return replace(
        blank,
        hidden=np.hstack(list(hidden.detach().numpy())),
        hidden_bias=hidden_bias.detach().numpy().ravel(),
        output=output.detach().numpy().ravel() / MEMBERS,
        output_bias=np.array(output_bias.detach().numpy().mean()),
    )


def _adapted(judge: Judge, answers: Answers) -> Judge:
    """Refit the output layer by Newton's method, held near to where it was."""
    units = np.tanh(judge.standardised(answers.facts) @ judge.hidden + judge.hidden_bias)
    inputs = np.column_stack([units, np.ones(len(units))])
    start = np.r_[judge.output, judge.output_bias].astype(float)
    stiffness = LOYALTY * np.r_[np.full(units.shape[1], units.shape[1] / 4), 1]
    weights = start.copy()
    for _ in range(20):
        odds = 0.5 + 0.5 * np.tanh(inputs @ weights / 2)
        slope = inputs.T @ (odds - answers.truths) + stiffness * (weights - start)
        weights -= 0.5 * np.linalg.solve((inputs.T * (odds * (1 - odds) + 0.01)) @ inputs + np.diag(stiffness), slope)
    return replace(judge, output=weights[:-1], output_bias=np.array(weights[-1]))
