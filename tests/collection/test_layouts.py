"""Which XML file goes with which scan, however a tool laid them out."""

import os
import shutil

import pytest

from rastrum.collection import Collection
from rastrum.errors import FileError
from rastrum.formats.pages import read_page, write_page
from support import run_rastrum
from xml_support import blank_scan, small_page


def lay_out(root, files):
    """Make scans, and for each "file.xml>name" an XML file that names that scan."""
    for each in files:
        name, _, declared = each.partition(">")
        if name.lower().endswith(".xml"):
            write_page(small_page(declared, text=name), root / name, "alto" if "alto" in name.lower() else "page")
        else:
            blank_scan(root / name, pages=3 if name.startswith("book") else 1)
    return root


def pairs(collection):
    return {entry.name: entry.xml.relative_to(collection.root).as_posix() for entry in collection.entries}


LAYOUTS = {
    "beside": (["a.jpg", "a.xml>a.jpg"], {"a.jpg": "a.xml"}),
    "under page": (["a.jpg", "b.jpg", "page/a.xml>a.jpg"], {"a.jpg": "page/a.xml", "b.jpg": "page/b.xml"}),
    "under alto": (["a.jpg", "alto/a.xml>a.jpg"], {"a.jpg": "alto/a.xml"}),
    "PAGE before ALTO": (["a.jpg", "alto/a.xml>a.jpg", "page/a.xml>a.jpg"], {"a.jpg": "page/a.xml"}),
    "by the name in the file": (["a.jpg", "0001.xml>a.jpg"], {"a.jpg": "0001.xml"}),
    "by a path from another computer": (["a.jpg", "1.xml>C:\\scans\\a.jpg"], {"a.jpg": "1.xml"}),
    "by a web address": (["a b.jpg", "1.xml>https://example.org/a%20b.jpg"], {"a b.jpg": "1.xml"}),
    "named as before it was converted": (["a.jpg", "1.xml>a.tif"], {"a.jpg": "1.xml"}),
    "renamed together": (["a.jpg", "b.jpg", "a.xml>b.jpg", "b.xml>c.jpg"], {"a.jpg": "a.xml", "b.jpg": "b.xml"}),
    "numbered otherwise": (["1.jpg", "2.jpg", "1.xml>2.jpg", "2.xml>1.jpg"], {"1.jpg": "2.xml", "2.jpg": "1.xml"}),
    "in another case": (["Folio.JPG", "PAGE/folio.XML>FOLIO.jpg"], {"Folio.JPG": "PAGE/folio.XML"}),
    "with accents spelt apart": (["Ö.jpg", "O\u0308.xml>"], {"Ö.jpg": "O\u0308.xml"}),
    "in twin folders": (["img/a.jpg", "xml/a.xml>a.jpg"], {"img/a.jpg": "xml/a.xml"}),
    "with the format in the name": (["a.jpg", "a.alto.xml>"], {"a.jpg": "a.alto.xml"}),
    "namesakes in two boxes": (
        ["1/a.jpg", "2/a.jpg", "2/a.xml>a.jpg"],
        {"1/a.jpg": "1/a.xml", "2/a.jpg": "2/a.xml"},
    ),
    "a file whose scan is gone": (
        ["1/a.jpg", "2/b.jpg", "2/a.xml>a.jpg"],
        {"1/a.jpg": "1/a.xml", "2/b.jpg": "2/b.xml"},
    ),
    "two kinds of one scan": (["a.jpg", "a.tif", "a.xml>a.tif"], {"a.jpg": "a.jpg.xml", "a.tif": "a.xml"}),
    "a file of several pages": (
        ["book.tif", "book-0002.xml>book.tif"],
        {f"book.tif#{number}": f"book-000{number}.xml" for number in (1, 2, 3)},
    ),
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_each_scan_gets_its_own_file(tmp_path, layout):
    files, expected = LAYOUTS[layout]
    collection = Collection.open(lay_out(tmp_path, files))
    assert pairs(collection) == expected
    assert not collection.store.exists()


@pytest.mark.parametrize(("name", "encoding"), [("Öl", "UTF-16"), ("Öl", "windows-1252"), ("古文", "GBK")])
def test_the_name_in_a_file_is_found_in_any_encoding(tmp_path, name, encoding):
    xml = lay_out(tmp_path, [f"{name}.jpg", f"1.xml>{name}.jpg"]) / "1.xml"
    xml.write_text(xml.read_text(encoding="utf-8").replace("UTF-8", encoding), encoding=encoding)
    assert Collection.open(tmp_path).entries[0].read().lines[0].text == "1.xml"


def test_pages_are_in_natural_order_and_a_catalogue_record_is_never_taken(tmp_path):
    lay_out(tmp_path, ["10.jpg", "2.jpg"])
    (tmp_path / "2.xml").write_text("<TEI/>")
    assert list(pairs(Collection.open(tmp_path)).items()) == [("2.jpg", "2.jpg.xml"), ("10.jpg", "10.xml")]


def test_a_damaged_file_stays_with_its_scan_and_the_others_go_on(tmp_path):
    lay_out(tmp_path, ["a.jpg", "b.jpg", "b.xml>b.jpg"])
    (tmp_path / "a.xml").write_bytes(b"\0" * 50)
    with Collection.open(tmp_path) as collection:
        bad, good = collection.entries
        with pytest.raises(FileError, match=r"a\.xml"):
            collection.open_page(bad)
        assert "a.xml" in collection.summary(bad).error
        assert collection.summary(good).lines == 2


@pytest.mark.parametrize("opened", ["b.jpg", "page/b.xml"])
def test_one_file_opens_its_folder_at_its_page(tmp_path, opened):
    root = lay_out(tmp_path / "scans", ["a.jpg", "b.jpg", "page/b.xml>b.jpg"])
    collection = Collection.open(root / opened)
    assert (collection.root, collection.start.name, len(collection.entries)) == (root, "b.jpg", 2)


def test_an_opened_file_goes_before_another_for_the_same_scan(tmp_path):
    root = lay_out(tmp_path / "scans", ["a.jpg", "page/a.xml>a.jpg", "alto/a.xml>a.jpg"])
    assert Collection.open(root / "alto/a.xml").start.read().lines[0].text == "alto/a.xml"


def test_a_file_without_its_scan_says_which_is_missing(tmp_path):
    with pytest.raises(FileError, match=r"its scan gone\.jpg is not"):
        Collection.open(lay_out(tmp_path / "scans", ["a.xml>gone.jpg"]) / "a.xml")


def write_mets(root, pages):
    groups, divisions = {}, []
    for number, paths in enumerate(pages):
        names = [f"f{number}_{place}" for place in range(len(paths))]
        for name, path in zip(names, paths, strict=True):
            file = f'<m:file ID="{name}"><m:FLocat LOCTYPE="OTHER" xlink:href="{path}"/></m:file>'
            groups.setdefault(path.partition("/")[0], []).append(file)
        pointers = "".join(f'<m:fptr FILEID="{name}"/>' for name in names)
        divisions.append(f'<m:div TYPE="page">{pointers}</m:div>')
    files = "".join(f'<m:fileGrp USE="{use}">{"".join(each)}</m:fileGrp>' for use, each in groups.items())
    (root / "mets.xml").write_text(
        '<m:mets xmlns:m="http://www.loc.gov/METS/" xmlns:xlink="http://www.w3.org/1999/xlink">'
        f'<m:fileSec>{files}</m:fileSec><m:structMap TYPE="PHYSICAL"><m:div>{"".join(divisions)}</m:div>'
        "</m:structMap></m:mets>"
    )


@pytest.mark.parametrize("opened", ["", "mets.xml", "IMG/z.png", "OCR-D-GT-SEG/one.xml"])
def test_mets_gives_the_pairs_and_the_order_without_derived_images(tmp_path, opened):
    pages = [["IMG/z.png", "BIN/z.bin.png", "OCR-D-GT-SEG/one.xml", "SEG/one.xml"], ["IMG/a.png", "SEG/two.xml"]]
    root = lay_out(tmp_path / "workspace", [path for paths in pages for path in paths])
    write_mets(root, pages)
    found = list(pairs(Collection.open(root / opened)).items())
    assert found == [("IMG/z.png", "OCR-D-GT-SEG/one.xml"), ("IMG/a.png", "SEG/two.xml")]


def test_in_mets_the_largest_image_is_the_scan_and_a_missing_one_is_named(tmp_path):
    blank_scan(tmp_path / "SMALL/a.png", size=(30, 20))
    lay_out(tmp_path, ["LARGE/a.png", "TEXT/b.xml>LARGE/b.png"])
    write_mets(tmp_path, [["SMALL/a.png", "LARGE/a.png"], ["LARGE/b.png", "TEXT/b.xml"]])
    collection = Collection.open(tmp_path)
    assert list(pairs(collection)) == ["LARGE/a.png"]
    assert [each.cause for each in collection.problems] == ["lists the scan LARGE/b.png, which is not there"]


def test_in_mets_a_thumbnail_never_stands_in_and_scans_on_the_web_are_named(tmp_path):
    lay_out(tmp_path, ["THUMBS/a.png", "THUMBS/b.png", "THUMBS/c.png", "MAX/c.png"])
    write_mets(tmp_path, [[f"THUMBS/{name}.png", f"MAX/{name}.png"] for name in "abc"])
    mets = tmp_path / "mets.xml"
    mets.write_text(mets.read_text().replace('href="MAX/b.png', 'href="https://library.example/b.png'))
    collection = Collection.open(tmp_path)
    assert list(pairs(collection)) == ["MAX/c.png"]
    missing, on_the_web = (each.cause for each in collection.problems)
    assert "MAX/a.png" in missing and "only on the web (1)" in on_the_web
    blank_scan(tmp_path / "downloaded/b.png")
    assert [each.cause for each in Collection.open(tmp_path).problems] == [missing]


def test_a_file_without_a_page_is_named_and_masks_are_no_pages(tmp_path):
    files = ["a.jpg", "a.xml>a.jpg", "alto/a.xml>a.jpg", "lost.xml>gone.jpg", "masks/a.text.png", "play/masks/fox.jpg"]
    collection = Collection.open(lay_out(tmp_path, files))
    assert list(pairs(collection)) == ["a.jpg", "play/masks/fox.jpg"]
    assert [each.path.name for each in collection.problems] == ["lost.xml"]


def test_results_lead_to_their_scans_and_enter_a_workspace_once(tmp_path):
    root = lay_out(tmp_path / "workspace", ["IMG/a.png"])
    write_mets(root, [["IMG/a.png"]])
    for output in ("SEG", "SEG", "../apart"):
        assert run_rastrum("segment", "IMG", "-o", output, "--lines", "projection", "-j", 1, cwd=root).returncode == 0
    assert read_page(root / "SEG/a.xml").image_name == "IMG/a.png"
    assert read_page(tmp_path / "apart/a.xml").image_name == "../workspace/IMG/a.png"
    assert (root / "mets.xml").read_text().count("SEG/a.xml") == 1
    assert pairs(Collection.open(root)) == {"IMG/a.png": "SEG/a.xml"}


def test_a_page_that_is_first_saved_in_a_workspace_is_entered(tmp_path):
    write_mets(lay_out(tmp_path, ["IMG/a.png"]), [["IMG/a.png"]])
    with Collection.open(tmp_path) as collection:
        collection.open_page(collection.entries[0]).save(small_page())
    assert "IMG/a.xml" in (tmp_path / "mets.xml").read_text()
    assert read_page(tmp_path / "IMG/a.xml").image_name == "IMG/a.png"


def test_an_ascii_locale_garbles_no_name(tmp_path):
    lay_out(tmp_path / "in", ["Öl.png", "1.xml>Öl.png"])
    forced = os.environ | {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    for command in (("convert", "in", "-o", "out"), ("export", "in", "-o", "out", "--as", "csv")):
        assert run_rastrum(*command, cwd=tmp_path, env=forced).returncode == 0
    assert read_page(tmp_path / "out/1.xml").image_name == "../in/Öl.png"
    assert "Öl.png" in (tmp_path / "out/elements.csv").read_text(encoding="utf-8")


def test_a_damaged_mets_is_reported_and_the_pages_open(tmp_path):
    lay_out(tmp_path, ["a.jpg", "a.xml>a.jpg"])
    (tmp_path / "mets.xml").write_text("<mets><fileSec>")
    collection = Collection.open(tmp_path)
    assert (pairs(collection), [each.path.name for each in collection.problems]) == ({"a.jpg": "a.xml"}, ["mets.xml"])


@pytest.mark.parametrize("is_zipped", [False, True])
@pytest.mark.parametrize("tool", ["aletheia", "escriptorium-alto", "escriptorium-page", "ocrd", "transkribus"])
def test_real_exports_open(reference, tmp_path, tool, is_zipped):
    folder = reference / "corpus/exports" / tool
    [entry] = Collection.open(shutil.make_archive(tmp_path / tool, "zip", folder) if is_zipped else folder).entries
    assert len(entry.read_surely(entry.scan()).lines) > 10
    assert "ALTO" not in entry.xml.name
