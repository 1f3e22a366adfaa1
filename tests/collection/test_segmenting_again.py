import shutil
from dataclasses import replace

import pytest

from rastrum.collection import Collection, Fit
from rastrum.collection.results import store_result
from rastrum.editing.resegmenting import merge_result
from rastrum.errors import FileError
from rastrum.formats.pages import read_page
from rastrum.page import PERSON, ReviewState
from rastrum.pipeline import Pipeline
from rastrum.settings import Settings
from support import SAMPLES

SCAN = min(SAMPLES.glob("*.jpg"))


@pytest.fixture(scope="module")
def page_of():
    """A function that returns the sample page with its first lines alone, without words."""
    truth = read_page(SCAN.with_suffix(".xml"))
    region = max(truth.regions, key=lambda each: len(each.lines))

    def make(count, made_by, state=ReviewState.SEGMENTED):
        lines = tuple(replace(line, words=(), made_by=made_by) for line in region.lines[:count])
        regions = (replace(region, lines=lines, made_by=made_by),) if count else ()
        return replace(truth, regions=regions, state=state, source=None)

    return make


@pytest.fixture
def open_page(tmp_path):
    shutil.copy(SCAN, tmp_path)
    with Collection.open(tmp_path) as collection:
        yield lambda: collection.open_page(collection.entries[0])


def test_a_corrected_line_stays_and_gets_its_words(page_of, open_page):
    page, pipeline = page_of(1, PERSON, ReviewState.CORRECTED), Pipeline(open_page().scan)
    merged = merge_result(page, page_of(2, "net"), Settings(level="words"), lambda: pipeline)
    assert [line.made_by for line in merged.lines] == [PERSON, "net"]
    assert [word.text for word in merged.lines[0].words] == page.lines[0].text.split()


def test_empty_and_approved_pages_need_no_scan(page_of):
    fresh, approved, settings = page_of(2, "net"), page_of(1, PERSON, ReviewState.APPROVED), Settings(level="words")
    assert merge_result(page_of(0, ""), fresh, settings, pytest.fail) == fresh
    assert merge_result(approved, fresh, settings, pytest.fail) == approved


def test_the_page_from_before_goes_to_the_history_and_unsaved_work_stays_on_offer(page_of, open_page):
    store_result(open_page(), lambda _: page_of(1, "net"))
    assert not open_page().versions()
    store_result(open_page(), lambda _: page_of(2, "net"))
    open_page().rescue(page_of(1, PERSON))
    store_result(open_page(), lambda _: page_of(3, "net"))
    file = open_page()
    assert [each.label for each in file.versions()] == ["Before segmenting", "As first found"]
    assert [len(page.lines) for page in (file.read_version(file.versions()[0]), file.page, file.rescued)] == [2, 3, 1]


def test_a_page_of_unsure_size_is_left_for_a_person(page_of, open_page):
    file = open_page()
    file.fit = Fit("The sizes differ.", False, {})
    with pytest.raises(FileError, match="Open the page to choose"):
        store_result(file, lambda _: page_of(1, "net"))
    assert not file.entry.xml.exists()
