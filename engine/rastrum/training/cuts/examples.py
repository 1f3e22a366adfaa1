"""Labelled proposals, as the network is trained on them."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from rastrum.arrays import Array, Grey
from rastrum.cuts._shared.network import INPUTS, window_inks
from rastrum.cuts._shared.proposals import Proposals, propose_all
from rastrum.evaluation.cut_counts import TOLERANCE
from rastrum.labels.words import LabelledWord
from rastrum.progress import SILENT, Progress
from rastrum.training.words.distortion import distort
from rastrum.words._shared.coarse import COARSE, COARSE_HEIGHT

WORDS_PER_ROW = 8
BETWEEN = 16  # coarse pixels of paper, so that no window reaches the next word
ROWS_AT_ONCE = 400
SURELY_RIGHT, SURELY_WRONG = 0.1, 0.3  # letter widths from the nearest true cut

DISTORTION = 0.8  # of the full strength


@dataclass(frozen=True, eq=False)
class _WordRow:
    """Words side by side, since one long picture is quicker to distort than many short ones."""

    image: Grey
    places: Array
    labels: Array


class CutExamples:
    def __init__(self, words: Sequence[LabelledWord], as_published: bool, progress: Progress = SILENT) -> None:
        order = np.random.default_rng(0).permutation(len(words))
        self._rows = []
        for start in range(0, len(words), WORDS_PER_ROW):
            progress(start / len(words), "Labelling proposals")
            self._rows.append(_row([words[i] for i in order[start : start + WORDS_PER_ROW]], as_published))
        self.right = sum(int((row.labels >= 0.5).sum()) for row in self._rows)
        self.wrong = sum(len(row.labels) for row in self._rows) - self.right

    def __len__(self) -> int:
        return self.right + self.wrong

    def plain(self) -> tuple[Array, Array]:
        """Return every proposal's 270 inks, and its label from 0 for wrong to 1 for right."""
        inks = [window_inks(row.image, row.places) for row in self._rows]
        return np.vstack([np.zeros((0, INPUTS), np.uint8), *inks]), np.concatenate(
            [[], *(row.labels for row in self._rows)]
        )

    def distorted(self, random: np.random.Generator) -> Iterator[tuple[Array, Array]]:
        """Yield every proposal once, in lots, each time in a slightly different hand."""
        order = random.permutation(len(self._rows))
        for start in range(0, len(order), ROWS_AT_ONCE):
            rows = [self._rows[i] for i in order[start : start + ROWS_AT_ONCE]]
            changed = (distort(row.image, row.places / COARSE, random, DISTORTION) for row in rows)
            inks = [window_inks(image, places * COARSE) for image, places in changed]
            yield np.vstack(inks), np.concatenate([row.labels for row in rows])


def labelled_proposals(word: LabelledWord, proposals: Proposals, as_published: bool) -> tuple[Array, Array]:
    """Return places and labels. As published, each true cut makes its nearest proposal right, and the rest is wrong."""
    if not word.complete:
        return np.r_[word.cuts, word.wrong], np.r_[np.ones(len(word.cuts)), np.zeros(len(word.wrong))]
    places = proposals.combined if as_published else proposals.extended
    if len(places) == 0 or len(word.cuts) == 0:
        return places, np.zeros(len(places))
    apart = np.abs(places[:, None] - word.cuts) / word.letter_width
    if not as_published:
        return places, np.interp(apart.min(axis=1), [SURELY_RIGHT, SURELY_WRONG], [1, 0])
    return places, np.isin(np.arange(len(places)), apart.argmin(axis=0)[apart.min(axis=0) <= TOLERANCE]).astype(float)


def _row(words: Sequence[LabelledWord], as_published: bool) -> _WordRow:
    lefts = np.cumsum([0, *(word.image.shape[1] + BETWEEN for word in words)])
    image, places, labels = np.zeros((COARSE_HEIGHT, lefts[-1]), np.uint8), [], []
    for word, proposals, left in zip(words, propose_all([word.strip for word in words]), lefts[:-1], strict=True):
        image[:, left : left + word.image.shape[1]] = word.image
        own_places, own_labels = labelled_proposals(word, proposals, as_published)
        places.append(own_places + left * COARSE)
        labels.append(own_labels)
    return _WordRow(image, np.concatenate(places), np.concatenate(labels))
