"""Finding a text in a page's transcription, with or without regard to case and accents."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache, cached_property, lru_cache
from itertools import accumulate
from unicodedata import category, combining, normalize

from rastrum.page import Page
from rastrum.page.edits.settling import own_text
from rastrum.page.edits.texts import storable, transcription

BREAK = "\x1e"  # between two passages; it counts as a space, and no XML file can hold it
_SIEVED_LETTERS = 8

# Letters with a stroke, which Unicode does not take apart.
_STROKED = dict(zip("øØłŁđĐħĦŧŦıƀƶ", "oOlLdDhHtTibz", strict=True))


@dataclass(frozen=True)
class PageTranscript:
    """A page's passages in reading order: its lines, and what text a region has of its own."""

    ids: tuple[str, ...]
    text: str  # joined by BREAK
    numbers: tuple[int, ...]  # of the lines, as the window counts them; a region has that of its last line

    @classmethod
    def of(cls, page: Page) -> "PageTranscript":
        passages, count = [], 0
        for region in page.regions:
            passages += [(line.id, transcription(line), at) for at, line in enumerate(region.lines, count + 1)]
            count += len(region.lines)
            passages.append((region.id, own_text(region), max(1, count)))
        written = [each for each in passages if each[1]]
        ids, texts, numbers = zip(*written, strict=True) if written else ((), (), ())
        return cls(ids, BREAK.join(texts), numbers)


@dataclass(frozen=True)
class TextMatch:
    element_id: str  # of the line or region in which it begins
    number: int  # of that line on its page, from 1
    text: str  # the whole passage
    start: int
    end: int
    runs_on: bool = False  # into the next passage; such a match is found, but never replaced


@dataclass(frozen=True)
class SearchQuery:
    """The text is taken letter for letter, but any run of spaces matches any other, and the end of a line."""

    text: str
    match_case: bool = False
    match_accents: bool = False
    whole_words: bool = False

    @property
    def is_empty(self) -> bool:
        return not searchable(self.text)

    def may_match(self, text: str, indexed: str) -> bool:
        """A sieve for the pages that the index names, given a page's text and its `searchable` form."""
        if self.match_accents:
            return bool(self._pattern.search(self._fold(text)))
        if self.whole_words and not self._caseless._pattern.search(indexed):
            return False
        return not self.match_case or bool(self._with_any_accents.search(_unstroked(normalize("NFKD", text))))

    def matches(self, transcript: PageTranscript) -> Iterator[TextMatch]:
        text = transcript.text
        found = [] if self.is_empty else [each.span() for each in self._pattern.finditer(self._fold(text))]
        if not found:
            return
        passages = text.split(BREAK)
        starts = list(accumulate((len(each) + 1 for each in passages), initial=0))
        for first, last in found if text.isascii() else self._unfolded(text, found):
            at = bisect_right(starts, first) - 1
            size, start, end = len(passages[at]), first - starts[at], last - starts[at]
            name, number = transcript.ids[at], transcript.numbers[at]
            yield TextMatch(name, number, passages[at], start, min(end, size), end > size)

    def _fold(self, text: str) -> str:
        return _folded(text, self.match_case, self.match_accents)

    def _unfolded(self, text: str, spans: list[tuple[int, int]]) -> Iterator[tuple[int, int]]:
        """Return to the text's own offsets. A letter takes its accents along, and half a ligature is no match."""
        sizes = {letter: len(self._fold(letter)) for letter in set(text)}
        ends = list(accumulate(map(sizes.__getitem__, text), initial=0))
        for first, last in spans:
            if ends[bisect_left(ends, first)] == first and ends[bisect_left(ends, last)] == last:
                yield bisect_right(ends, first) - 1, bisect_right(ends, last) - 1

    @cached_property
    def _caseless(self) -> "SearchQuery":
        return replace(self, match_case=False)

    @cached_property
    def _with_any_accents(self) -> re.Pattern[str]:
        """Finds the longest word. Taking the accents out of every page would be several times slower."""
        word = max(self._fold(storable(self.text)).split(), key=len)[:_SIEVED_LETTERS]
        return re.compile(f"[{_marks()}]*".join(map(re.escape, word)))

    @cached_property
    def _pattern(self) -> re.Pattern[str]:
        wanted = self._fold(storable(self.text))
        words, space = wanted.split(), rf"[^\S{BREAK}]+"
        # The look behind stands after the first letter, so that the search can skip ahead to that letter.
        first, rest = re.escape(words[0][0]), r"\s+".join(map(re.escape, [words[0][1:], *words[1:]]))
        if self.whole_words:
            letter = rf"[\w{_marks(all_kinds=True)}]"
            return re.compile(rf"{first}(?<!{letter}.){rest}(?!{letter})")
        before, after = space * wanted[0].isspace(), space * wanted[-1].isspace()
        return re.compile(f"{before}{first}{rest}(?![{_marks()}]){after}")


@lru_cache(maxsize=8)
def searchable(text: str) -> str:
    """Return the text as the index holds it: without case, accents or line breaks."""
    plain = _folded(text.replace("\0", ""), match_case=False, match_accents=False)
    return " ".join(plain.encode(errors="ignore").decode().split())


def _folded(text: str, match_case: bool, match_accents: bool) -> str:
    if text.isascii():
        return text if match_case else text.lower()
    text = normalize("NFD", text) if match_accents else _unstroked(_accents().sub("", normalize("NFKD", text)))
    return text if match_case else text.casefold()


def _unstroked(text: str) -> str:
    for stroked in () if text.isascii() else _STROKED:
        text = text.replace(stroked, _STROKED[stroked])
    return text


@cache
def _accents() -> re.Pattern[str]:
    return re.compile(f"[{_marks()}]")


@cache
def _marks(all_kinds: bool = False) -> str:
    """Return the accents and points; or all marks, with the vowel signs of Indic scripts."""
    letters = map(chr, range(0x300, 0x10000))
    return "".join(filter((lambda each: category(each)[0] == "M") if all_kinds else combining, letters))
