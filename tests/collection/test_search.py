from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from collection_support import change_file, make_letters
from rastrum.collection import Collection
from rastrum.collection.reversal import Reversal
from rastrum.collection.search.matching import BREAK, PageTranscript, SearchQuery, searchable
from rastrum.collection.search.replacing import replace_matches
from rastrum.collection.search.results import search_collection
from rastrum.formats.pages import read_page
from rastrum.page import Tag
from rastrum.page.edits import set_text
from rastrum.progress import Progress
from support import run_rastrum
from xml_support import small_page


def matches(page, query):
    return list(query.matches(PageTranscript.of(page)))


@pytest.mark.parametrize(
    ("text", "query", "found"),
    [
        ("Žofie a zofie", SearchQuery("ZOFIE"), ["Žofie", "zofie"]),
        ("Žofie a zofie", SearchQuery("žofie", match_accents=True), ["Žofie"]),
        ("Žofie a zofie", SearchQuery("Zofie", match_case=True), ["Žofie"]),
        ("cafe\u0301 cafe", SearchQuery("café", match_accents=True), ["cafe\u0301"]),
        ("cafe\u0301 cafe", SearchQuery("cafe", match_accents=True), ["cafe"]),
        ("Straße in Łódź", SearchQuery("strasse in lodz"), ["Straße in Łódź"]),
        ("Meſſe", SearchQuery("messe"), ["Meſſe"]),
        ("בְּרֵאשִׁית ברא", SearchQuery("ברא", whole_words=True), ["ברא"]),
        ("בְּרֵאשִׁית", SearchQuery("בראשית"), ["בְּרֵאשִׁית"]),
        ("Anna, Johanna", SearchQuery("anna", whole_words=True), ["Anna"]),
        ("a.c abc (x", SearchQuery("a.c"), ["a.c"]),
        ("two   spaces", SearchQuery("two spaces"), ["two   spaces"]),
    ],
)
def test_what_a_query_finds(text, query, found):
    assert [each.text[each.start : each.end] for each in matches(small_page(text=text), query)] == found


def test_a_hit_over_a_line_s_end_is_found_and_never_replaced():
    page = small_page(text="the first")
    [match] = matches(page, SearchQuery("first second"))
    assert match.runs_on and replace_matches(page, [match], "x") == page


def test_tags_stay_on_their_letters_and_later_edits_outlive_undoing():
    page = small_page(text="Jan saw Jan Hus second")
    tagged = replace(page.lines[0], tags=(Tag(name="person", offset=8, length=7),))
    page = replace(page, regions=(replace(page.regions[0], lines=(tagged, page.lines[1])),))
    after = replace_matches(page, matches(page, SearchQuery("jan")), "Johannes")
    [tag] = after.lines[0].tags
    assert after.lines[0].text[tag.offset :][: tag.length] == "Johannes Hus"
    assert Reversal.between(page, after).apply(after) == page

    after = replace_matches(page, matches(page, SearchQuery("second")), "2nd")
    reversal, edited = Reversal.between(page, after), set_text(after, "l2", "mine")
    assert [line.text for line in reversal.apply(edited).lines] == [tagged.text, "mine"]
    assert (reversal.spared(edited), reversal.spared(page)) == (1, 0)


LETTERS = "aAeé\u0301ßsﬁİıΣς אְ"


@given(st.text(LETTERS, max_size=12), st.text(LETTERS, min_size=1, max_size=3), st.tuples(*[st.booleans()] * 3))
def test_the_index_hides_no_hit_and_replacing_is_undone_exactly(text, wanted, options):
    page = small_page(text=text)
    found = matches(page, SearchQuery(wanted, *options))
    assert not found or searchable(wanted) in searchable(PageTranscript.of(page).text)
    after = replace_matches(page, found, "<x>")
    assert sum(line.text.count("<x>") for line in after.lines) == sum(not each.runs_on for each in found)
    assert Reversal.between(page, after).apply(after) == page


def pages_with(collection, text):
    return [int(hit.entry.image.stem) for hit in search_collection(collection, SearchQuery(text)).hits]


def test_the_index_follows_the_files_and_takes_a_query_as_text(tmp_path):
    make_letters(tmp_path, ['say "NEAR" OR *', "Lyon", "Lyon", "Lyon", None])
    with Collection.open(tmp_path) as collection:
        assert pages_with(collection, "lyon") == pages_with(collection, "ly") == [2, 3, 4]
        assert pages_with(collection, '"near" or *') == [1]
        assert pages_with(collection, "lyon OR say") == pages_with(collection, "%") == pages_with(collection, " ") == []
        assert search_collection(collection, SearchQuery("lyon"), most=2).is_cut_short
        change_file(tmp_path / "2.xml", lambda page: set_text(page, "l1", "Paris"))
        (tmp_path / "3.xml").unlink()
        (tmp_path / "4.xml").write_text("<PcGts")
        assert (pages_with(collection, "lyon"), pages_with(collection, "paris")) == ([], [2])
        assert "4.xml" in search_collection(collection, SearchQuery("lyon")).unreadable[0]


def test_an_index_that_breaks_during_a_search_costs_no_hit(tmp_path):
    def break_index(share, _):
        for index in tmp_path.glob(".rastrum/cache/*.sqlite") if share > 0.5 else ():
            index.write_bytes(b"no database" * 1000)

    with Collection.open(make_letters(tmp_path, ["Lyon"] * 3)) as collection:
        assert len(search_collection(collection, SearchQuery("lyon"), progress=Progress(break_index)).hits) == 3
        assert collection.is_index_in_memory


def test_the_commands_search_replace_and_list_the_changes(tmp_path):
    make_letters(tmp_path, ["à Lyon", "Paris", "LYON"])
    done = run_rastrum("search", tmp_path, "lyon")
    assert (done.returncode, done.stdout) == (0, "1.png\tl1\tà Lyon\n3.png\tl1\tLYON\n")
    (tmp_path / "2.xml").write_text("<PcGts")
    done = run_rastrum("search", tmp_path, "Lyon", "--case", "--replace", "Lugdunum")
    assert done.returncode == 1 and "2.xml" in done.stderr and "Replaced 1." in done.stderr
    assert [read_page(tmp_path / f"{each}.xml").lines[0].text for each in (1, 3)] == ["à Lugdunum", "LYON"]
    assert run_rastrum("changes", tmp_path / "1.png").stdout.split("\t")[::3] == ["1.png", "1 line retyped\n"]


LETTERS = st.text("aAbéÉe\u0301øØoßs™ﬁfiΆα -", max_size=12)


@given(st.lists(LETTERS, min_size=1, max_size=3), st.data(), st.tuples(*[st.booleans()] * 3))
def test_the_sieve_lets_every_match_through(lines, data, ticks):
    transcript = PageTranscript(tuple(map(str, range(len(lines)))), BREAK.join(lines), (1, 2, 3))
    start, length = data.draw(st.integers(0, len(transcript.text))), data.draw(st.integers(1, 5))
    part = transcript.text[start : start + length].replace(BREAK, " ")
    query = SearchQuery(data.draw(st.sampled_from([part, searchable(part)])), *ticks)
    if list(query.matches(transcript)):
        assert query.may_match(transcript.text, searchable(transcript.text))


def test_a_hit_has_its_lines_number_though_the_lines_before_are_empty(tmp_path):
    with Collection.open(make_letters(tmp_path, [""])) as collection:
        assert [hit.match.number for hit in search_collection(collection, SearchQuery("second")).hits] == [2]
