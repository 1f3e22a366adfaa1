"""Replacing what a search finds on one page."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import replace

from rastrum.collection.search.matching import TextMatch
from rastrum.page import Line, Page
from rastrum.page.edits.anchoring import spliced_tags
from rastrum.page.edits.settling import tidy_regions
from rastrum.page.edits.texts import storable, transcription, with_text
from rastrum.page.edits.tree import swap

MILESTONE = "Before replacing"


def replace_matches(page: Page, matches: Iterable[TextMatch], replacement: str) -> Page:
    """Return the page with these matches replaced, but for those whose passage has changed since they were found.

    Tags stay on their letters. Nobody has looked at the page for this, so its state and its doubts stay too.
    """
    replacement = storable(replacement)
    by_element = defaultdict(list)
    for match in sorted(matches, key=lambda each: -each.start):
        if not match.runs_on:
            by_element[match.element_id].append(match)

    def still_there(element_id: str, text: str) -> list[TextMatch]:
        return [each for each in by_element.get(element_id, ()) if each.text == text]

    lines = [
        _in_line(line, found, replacement)
        for line in page.lines
        if (found := still_there(line.id, transcription(line)))
    ]
    regions = tuple(
        replace(region, text=_in_text(found, replacement)) if (found := still_there(region.id, region.text)) else region
        for region in page.regions
    )
    return tidy_regions(page, swap(replace(page, regions=regions), lines))


def _in_text(last_first: list[TextMatch], replacement: str) -> str:
    text = last_first[0].text
    for match in last_first:
        text = text[: match.start] + replacement + text[match.end :]
    return text


def _in_line(line: Line, last_first: list[TextMatch], replacement: str) -> Line:
    text = last_first[0].text
    if _in_text(last_first, replacement) == text:
        return line
    line = replace(line, text=text)  # it may have been in the words alone
    for match in last_first:  # the places are known, so the tags need no guessing between repeated words
        tags = spliced_tags(line.tags, line.text, match.start, match.end, replacement)
        line = replace(with_text(line, line.text[: match.start] + replacement + line.text[match.end :]), tags=tags)
    return line
