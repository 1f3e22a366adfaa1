"""Model-labelled cuts: the word network lays a line's known text over its ink."""

from itertools import pairwise

import numpy as np

from rastrum.labels.words import LabelledWord, Origin, inked_span
from rastrum.training.words.transcribed import TranscribedLine
from rastrum.words._shared.coarse import COARSE
from rastrum.words._shared.network import WordNetwork

# A high bar would leave only the words that are easy to cut.
LEAST_LINE_FIT, LEAST_WORD_FIT = 0.2, 0.25
SIDE = 2  # coarse pixels of paper beside a word


def aligned_words(line: TranscribedLine, network: WordNetwork) -> list[LabelledWord]:
    """Return the words of a line whose ink reads well enough as their text."""
    placed = network.read(line.image).place(line.letters)
    is_space = np.array(line.letters) == " "
    if placed is None or placed.fits[~is_space].mean() < LEAST_LINE_FIT:
        return []
    words = []
    for before, after in pairwise(np.flatnonzero(is_space).tolist()):
        start, end = (int(placed.edges[space : space + 2].mean()) for space in (before, after))
        image, cuts = line.image[:, start:end], placed.edges[before + 2 : after] - start
        left, right = inked_span(image)
        if placed.fits[before + 1 : after].mean() >= LEAST_WORD_FIT and np.all((cuts > left) & (cuts < right)):
            image = np.pad(image[:, left:right], ((0, 0), (SIDE, SIDE)))
            name = f"{''.join(line.letters[before + 1 : after])} {start}"
            words.append(LabelledWord(image, (cuts - left + SIDE) * COARSE, Origin.ALIGNED, line.source, name))
    return words
