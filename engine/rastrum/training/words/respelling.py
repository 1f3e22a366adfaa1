"""New lines in real hands, pieced together from the letters of their pages.

The word network comes to know the words of its training, and would part "delivered" after a French "de". So each hand
is made to write English too. It also writes its own words anew, or the seams would give the language away.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import cycle

import numpy as np

from rastrum.arrays import Grey
from rastrum.progress import SILENT, Progress
from rastrum.training.words.english import english_words
from rastrum.training.words.transcribed import TranscribedLine
from rastrum.words._shared.coarse import COARSE_HEIGHT
from rastrum.words._shared.network import WordNetwork

LINES_PER_HAND = 40
LETTERS_PER_LINE = 22, 42
ENGLISH_SHARE = 0.85
LONGEST_RUN = 4  # letters that are taken over in one piece
LEAST_FIT = 0.3  # of a letter's ink to its name
LEAST_VARIETY = 18  # different letters; a page with fewer is no hand to write in
LIFTS = 0.25  # the most seams within words at which a hand lifts its pen
CAPITALS, STOPS = 0.16, 0.1  # shares of the longer words
NUMBERS = 0.04  # the share of words that are a day, a sum or a year
SPACING = 0.4, 1.1  # of the hand's own spaces
WIDEST_SPACE = 16  # coarse pixels
CROWDING = 0.3  # the most spaces of a line that are closed up, as where a writer runs out of room
LEANING = 0.5  # the share of the word "I" that leans on the next
CLOSED_SPACE = 1  # coarse pixels left on each side; the network must then tell the break from the letters alone

RARE = frozenset("wWk")  # in French and Latin, but not in English

_WRITTEN_AS = {"I": "IJ"}  # most hands have one capital for both

Piece = tuple[Grey, list[float]]  # its ink, and the left edge of each of its letters
Run = tuple[str, bool, bool]  # letters, and whether they begin and end their word


class LetterStock:
    """The runs of letters and the spaces that the network finds on one page, or on all."""

    def __init__(self) -> None:
        self.runs: dict[Run, list[Piece]] = defaultdict(list)
        self.spaces: list[Grey] = []
        self.words: list[str] = []

    def add(self, line: TranscribedLine, network: WordNetwork) -> None:
        placed, letters = network.read(line.image).place(line.letters), line.letters
        if placed is None:
            return
        edges, fits = placed.edges.astype(int).tolist(), placed.fits.tolist()
        self.words += [word for word in "".join(letters).split() if word.isascii() and word.isalpha()]
        for start in range(1, len(letters) - 1):
            if letters[start] == " " and min(fits[start - 1], fits[start + 1]) >= LEAST_FIT:
                self.spaces.append(line.image[:, edges[start] : edges[start + 1]])
            for end in range(start + 1, min(start + LONGEST_RUN + 1, len(letters))):
                if letters[end - 1] == " " or fits[end - 1] < LEAST_FIT:
                    break
                run = "".join(letters[start:end]), letters[start - 1] == " ", letters[end] == " "
                lefts = [float(edge - edges[start]) for edge in edges[start:end]]
                self.runs[run].append((line.image[:, edges[start] : edges[end]], lefts))

    def piece(self, word: str, start: int, random: np.random.Generator) -> Piece | None:
        """Return ink for as many of a word's letters from `start` as were found together, best in the same place."""
        for end in range(min(start + LONGEST_RUN, len(word)), start, -1):
            begins, ends = start == 0, end == len(word)
            places = [(begins, ends), (begins, not ends), (not begins, ends), (not begins, not ends)]
            for place in places[: 4 if end == start + 1 else 1]:
                spellings = _WRITTEN_AS.get(word[start:end], [word[start:end]])
                if found := [piece for each in spellings for piece in self.runs.get((each, *place), ())]:
                    return found[random.integers(len(found))]
        return None

    @property
    def can_write(self) -> bool:
        return bool(self.spaces and self.words) and len({run[0][0] for run in self.runs}) >= LEAST_VARIETY


def respelled_lines(
    count: int, lines: Sequence[TranscribedLine], network: WordNetwork, seed: int = 0, progress: Progress = SILENT
) -> list[TranscribedLine]:
    """Return new lines with known edges, or none if the network can read too little of these."""
    random = np.random.default_rng(seed)
    hands = dict(_hands(-(-count // LINES_PER_HAND), lines, network, random, progress))
    if not hands:
        return []
    everyone = LetterStock()  # for the letters that a page lacks
    with_rare = [line for line in lines if not RARE.isdisjoint(line.letters)]
    for at in random.permutation(len(with_rare))[: count // LINES_PER_HAND * 2]:
        everyone.add(with_rare[at], network)
    for hand in hands.values():
        for run, pieces in hand.runs.items():
            if len(run[0]) == 1:
                everyone.runs[run] += pieces[:2]
    english = cycle(english_words(8 * count + 100, random))
    made = []
    for _, (source, hand) in zip(range(count), cycle(hands.items())):
        words = english if random.random() < ENGLISH_SHARE else cycle(random.choice(hand.words, 20).tolist())
        made.append(_write(words, hand, everyone, source, random))
    return made


def _hands(
    count: int, lines: Sequence[TranscribedLine], network: WordNetwork, random: np.random.Generator, progress: Progress
) -> Iterator[tuple[str, LetterStock]]:
    sources = random.permutation(sorted({line.source for line in lines})).tolist()[:count]
    for done, source in enumerate(sources):
        progress(done / len(sources), "Finding letters")
        hand = LetterStock()
        for line in lines:
            if line.source == source:
                hand.add(line, network)
        if hand.can_write:
            yield source, hand


def _write(
    words: Iterator[str], hand: LetterStock, everyone: LetterStock, source: str, random: np.random.Generator
) -> TranscribedLine:
    parts, letters, edges, left = [_blank(6)], [" "], [0.0], 6
    wanted, lifts, spacing = random.integers(*LETTERS_PER_LINE), random.uniform(0, LIFTS), random.uniform(*SPACING)
    crowding = max(random.uniform(-CROWDING, CROWDING), 0)
    while len(letters) < wanted:
        word, start = _number(random) if random.random() < NUMBERS else _dressed(next(words), random), 0
        while start < len(word):
            piece = hand.piece(word, start, random) or everyone.piece(word, start, random)
            if piece is None:
                start += 1
                continue
            ink, lefts = piece
            letters += word[start : start + len(lefts)]
            edges += [left + each for each in lefts]
            start += len(lefts)
            lift = int(random.integers(1, 4)) if start < len(word) and random.random() < lifts else 0
            parts += [ink, _blank(lift)]
            left += ink.shape[1] + lift
        space = hand.spaces[random.integers(len(hand.spaces))]
        if len(letters) + 1 >= wanted:
            space = _blank(6)
        elif random.random() < (LEANING if word == "I" else crowding):
            space = _narrowed(space, 2 * CLOSED_SPACE / space.shape[1]) if space.size else space
        else:
            space = _narrowed(space, spacing)
        letters.append(" ")
        edges.append(left)
        parts.append(space)
        left += space.shape[1]
    return TranscribedLine(np.hstack(parts), letters, source, np.array([*edges, left], float))


def _dressed(word: str, random: np.random.Generator) -> str:
    """Return a word as it stands in a sentence: now and then with a capital, or with a stop after it."""
    if random.random() < CAPITALS * (1 if len(word) > 3 else 0.4):
        word = word.capitalize()
    return word + ",,.."[random.integers(4)] if len(word) > 2 and random.random() < STOPS else word


def _number(random: np.random.Generator) -> str:
    highest = (32, 1000, 2000)[random.integers(3)]
    return str(random.integers(1500 if highest > 1000 else 1, highest)) + "." * (random.random() < 3 * STOPS)


def _narrowed(space: Grey, share: float) -> Grey:
    """Return a space without its middle. Its sides hold the ends of strokes."""
    half = min(round(share * space.shape[1] / 2), space.shape[1] // 2, WIDEST_SPACE // 2)
    return np.hstack([space[:, :half], space[:, space.shape[1] - half :]])


def _blank(width: int) -> Grey:
    return np.zeros((COARSE_HEIGHT, width), np.uint8)
