import errno
import os
import subprocess
import sys
import time

import pytest

from rastrum.collection import ChangedOnDisk, Collection, InUse, history, labelled_pages
from rastrum.errors import FileError
from rastrum.formats.pages import read_page, source_format, write_page
from rastrum.page import ReviewState
from rastrum.settings import Settings
from xml_support import blank_scan, small_page, with_line


@pytest.fixture
def folder(tmp_path):
    blank_scan(tmp_path / "scans/a.png")
    write_page(small_page(), tmp_path / "scans/a.xml")
    return tmp_path / "scans"


def open_page(folder, **options):
    collection = Collection.open(folder, **options)
    return collection.open_page(collection.entries[0])


def typed(file, text):
    return with_line(file.page, "l1", text=text)


def earlier(file):
    return [(version.label, file.read_version(version).lines[0].text) for version in file.versions()]


def test_the_file_as_first_found_is_kept_byte_for_byte(folder):
    first, file = (folder / "a.xml").read_bytes(), open_page(folder)
    file.save(typed(file, "one"))
    file.save(typed(file, "two"))
    file.save(typed(file, "three"), milestone="Before segmenting")
    file = open_page(folder)
    file.save(typed(file, "four"))
    assert earlier(file) == [("As opened", "three"), ("Before segmenting", "two"), ("As first found", "first")]
    assert file.versions()[-1].content() == first
    file.save(file.read_version(file.versions()[-1]))
    assert (folder / "a.xml").read_bytes() == first


def test_old_versions_thin_out_to_one_a_day_and_the_first(tmp_path):
    kept = history.History(tmp_path)
    for number in range(60):
        kept.keep(b"%d" % number, 86_400 * (10 + number // 10) + number, "While editing")
    assert [int(each.content()) for each in kept.versions()] == [*range(59, 29, -1), 29, 19, 9, 0]


def test_an_alto_file_stays_alto(folder):
    write_page(small_page(), folder / "a.xml", "alto")
    file = open_page(folder)
    file.save(typed(file, "mine"))
    page = read_page(folder / "a.xml")
    assert (source_format(page), page.lines[0].text) == ("alto", "mine")


@pytest.mark.parametrize("was_there", [True, False])
def test_another_programs_change_is_never_lost(folder, was_there):
    if not was_there:
        (folder / "a.xml").unlink()
    file = open_page(folder)
    assert not file.has_changed()
    write_page(small_page(text="theirs"), folder / "a.xml")
    assert file.has_changed()
    with pytest.raises(ChangedOnDisk):
        file.save(small_page(text="mine"))
    assert read_page(folder / "a.xml").lines[0].text == "theirs"
    file.save(small_page(text="mine"), overwrite=True)
    assert (read_page(folder / "a.xml").lines[0].text, earlier(file)[0][1]) == ("mine", "theirs")


def test_a_file_that_was_only_touched_has_not_changed(folder):
    file = open_page(folder)
    os.utime(folder / "a.xml", (1, 1))
    assert not file.has_changed()


def test_a_full_disk_leaves_the_file_whole_and_the_work_can_be_rescued(folder, monkeypatch):
    def fail(_):
        raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))

    first, file = (folder / "a.xml").read_bytes(), open_page(folder)
    with monkeypatch.context() as patch, pytest.raises(FileError, match=r"a\.xml: cannot be saved: No space"):
        patch.setattr(os, "fsync", fail)
        file.save(typed(file, "mine"))
    assert (folder / "a.xml").read_bytes() == first
    assert not list(folder.rglob("*.rastrum-draft"))
    file.rescue(typed(file, "mine"))
    file = open_page(folder)
    assert file.rescued.lines[0].text == "mine"
    file.save(file.rescued)
    assert open_page(folder).rescued is None


def test_results_kept_apart_start_from_the_file_by_the_scan_and_write_nothing_there(folder, tmp_path):
    before, apart = {path: path.read_bytes() for path in folder.rglob("*")}, tmp_path / "my/results"
    with Collection.open(folder, xml_folder=apart) as collection:
        [entry] = collection.entries
        assert collection.is_writable
        collection.lock()
        collection.save_settings(Settings(lines="overlap-strips"))
        assert (collection.summary(entry).lines, len(list(labelled_pages(collection)))) == (2, 1)
        file = collection.open_page(entry)
        file.save(typed(file, "mine"))
        assert not file.has_changed()
    assert {path: path.read_bytes() for path in folder.rglob("*")} == before
    again = open_page(folder, xml_folder=apart)
    assert (again.page.lines[0].text, again.rescued, earlier(again)) == ("mine", None, [("As first found", "first")])
    assert again.entry.xml == apart / "a.xml"


def test_summaries_and_search_follow_the_files_and_outlive_a_damaged_cache(folder):
    with Collection.open(folder) as collection:
        [entry] = collection.entries
        assert collection.known_summaries() == {}
        collection.open_page(entry).save(small_page(text="Größe à Lyon", state=ReviewState.APPROVED))
    with Collection.open(folder) as collection:
        assert collection.known_summaries()[entry].state is ReviewState.APPROVED
        assert (collection.search("GROSSE a"), collection.search("Paris")) == ([entry], [])
        write_page(small_page(state=ReviewState.CORRECTED), entry.xml)
        assert collection.known_summaries() == {}
    for cache in (folder / ".rastrum/cache").iterdir():
        cache.write_bytes(b"no database" * 100)
    with Collection.open(folder) as collection:
        assert collection.summary(entry).state is ReviewState.CORRECTED


SAVE_FOR_EVER = """
import itertools, sys
from dataclasses import replace
from rastrum.collection import Collection

collection = Collection.open(sys.argv[1])
collection.lock()
file = collection.open_page(collection.entries[0])
for number in itertools.count(1):
    file.save(replace(file.page, notes={"number": str(number)}), milestone="Step")
    print(number, flush=True)
"""


@pytest.mark.parametrize("delay", [0.0, 0.013, 0.037])
def test_a_killed_process_leaves_its_last_save_whole_and_no_lock(folder, delay):
    with subprocess.Popen([sys.executable, "-c", SAVE_FOR_EVER, folder], stdout=subprocess.PIPE) as process:
        try:
            saved = process.stdout.readline()
            with pytest.raises(InUse):
                Collection.open(folder).lock()
            time.sleep(delay)
        finally:
            process.kill()
        last = int((saved + process.stdout.read()).split()[-1])
    with Collection.open(folder) as collection:
        collection.lock()
        file = collection.open_page(collection.entries[0])
    assert int(file.page.notes["number"]) in (last, last + 1)
    assert {text for _, text in earlier(file)} == {"first"}
