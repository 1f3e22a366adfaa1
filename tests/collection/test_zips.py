import stat
import zipfile

import pytest

from rastrum.collection import Collection, zips
from rastrum.errors import FileError
from rastrum.formats.pages import page_bytes
from xml_support import blank_scan, small_page, with_line


@pytest.fixture
def make_zip(tmp_path):
    scan = blank_scan(tmp_path / "a.png").read_bytes()

    def make(extra=(), text="first"):
        path = tmp_path / "downloads/export.zip"
        path.parent.mkdir(exist_ok=True)
        with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
            archive.writestr("doc/a.png", scan)
            archive.writestr("doc/page/a.xml", page_bytes(small_page(text=text)))
            for name, data in extra:
                archive.writestr(name, data)
        return path

    return make


def test_opening_a_zip_again_finds_the_corrections(make_zip):
    path = make_zip()
    with Collection.open(path) as collection:
        file = collection.open_page(collection.entries[0])
        file.save(with_line(file.page, "l1", text="corrected"))
    assert Collection.open(path).entries[0].read().lines[0].text == "corrected"
    newer = Collection.open(make_zip(text="a newer export"))
    assert (newer.root.name, newer.entries[0].read().lines[0].text) == ("export (2)", "a newer export")
    assert collection.entries[0].read().lines[0].text == "corrected"


@pytest.mark.parametrize("name", ["../out.txt", "doc/../../out.txt", "..\\out.txt", "C:/out.txt", "{folder}/out.txt"])
def test_a_zip_never_writes_outside_its_folder(make_zip, tmp_path, name):
    path = make_zip([(name.format(folder=tmp_path), "text")])
    with pytest.raises(FileError, match="outside its folder"):
        Collection.open(path)
    assert list(path.parent.iterdir()) == [path]
    assert not list(tmp_path.rglob("out.txt"))


def test_links_are_not_made(make_zip, tmp_path):
    link = zipfile.ZipInfo("up")
    link.external_attr = (stat.S_IFLNK | 0o777) << 16
    root = Collection.open(make_zip([(link, str(tmp_path)), ("up/out.txt", "text")])).root
    assert list(tmp_path.rglob("out.txt")) == [root / "up/out.txt"]
    assert not (root / "up").is_symlink()


def test_names_that_a_disk_takes_for_one_are_named(make_zip):
    path = make_zip([("doc/a.png/inner.txt", "text")])
    with pytest.raises(FileError, match="cannot be unpacked"):
        Collection.open(path)
    assert list(path.parent.iterdir()) == [path]


@pytest.mark.parametrize(("limit", "cause"), [("MAX_MEMBERS", "more than 2 files"), ("FREE_GROWTH_BYTES", "200 times")])
def test_a_zip_past_a_limit_is_refused_unpacked(make_zip, monkeypatch, limit, cause):
    monkeypatch.setattr(zips, limit, 2)
    path = make_zip([("zeros", bytes(5_000_000))])
    with pytest.raises(FileError, match=cause):
        Collection.open(path)
    assert list(path.parent.iterdir()) == [path]


def locked(data):
    place = data.index(b"PK\1\2") + 8
    return data[:place] + b"\1" + data[place + 1 :]


@pytest.mark.parametrize(
    ("spoil", "cause"),
    [
        (lambda data: data[:-200], "truncated"),
        (lambda data: data[:60] + bytes(9) + data[69:], "damaged"),
        (locked, "password"),
    ],
)
def test_a_bad_zip_is_named_with_its_cause_and_leaves_nothing(make_zip, spoil, cause):
    path = make_zip()
    path.write_bytes(spoil(path.read_bytes()))
    with pytest.raises(FileError, match=rf"export\.zip: .*{cause}"):
        Collection.open(path)
    assert list(path.parent.iterdir()) == [path]
