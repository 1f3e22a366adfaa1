from dataclasses import replace

from rastrum.editing.dividing import divide_page
from rastrum.formats.images import open_scan
from rastrum.formats.pages import read_page
from rastrum.page import PERSON
from rastrum.page.edits.tree import walk
from rastrum.page.spelling import split_words
from rastrum.pipeline import Pipeline
from rastrum.settings import Settings
from support import SAMPLES


def test_a_pages_own_lines_get_words_by_their_text_and_words_that_count_stay():
    page = read_page(SAMPLES / "01-plain.xml")
    region = max(page.regions, key=lambda each: len(each.lines))
    bare, guessed, corrected, foreign = region.lines[:4]

    def marked(line, made_by, **changes):
        return replace(line, words=tuple(replace(word, made_by=made_by, glyphs=(), **changes) for word in line.words))

    guess = marked(replace(guessed, words=guessed.words[:1]), "gaps", text="")
    lines = replace(bare, words=()), guess, marked(corrected, PERSON, text=""), marked(foreign, "")
    page = replace(page, regions=(replace(region, lines=lines),))
    pipeline = Pipeline(open_scan(SAMPLES / "01-plain.jpg"))
    assert divide_page(pipeline, page, Settings()) is page

    divided = divide_page(pipeline, page, Settings(level="glyphs"))
    for line in divided.lines[:2]:
        assert [word.text for word in line.words] == split_words(line.text)
    for line, old in zip(divided.lines[2:], lines[2:], strict=True):
        assert tuple(replace(word, glyphs=()) for word in line.words) == old.words
    assert all(word.glyphs for word in divided.words if len(word.text) > 2)
    names = [each.id for each in walk(divided)]
    assert all(names) and len(set(names)) == len(names)
    assert divide_page(pipeline, divided, Settings(level="glyphs")) == divided
