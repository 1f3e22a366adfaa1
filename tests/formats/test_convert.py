import shutil

import pytest

from rastrum.formats.pages import read_page, source_format, write_page
from support import run_rastrum
from xml_support import DATA, blank_scan, small_page

ALTO = (DATA / "alto-2.xml").read_text(encoding="utf-8")


def test_convert_needs_no_image_and_goes_on_past_a_bad_file(tmp_path):
    (tmp_path / "bad.xml").write_text("<PcGts><Page")
    result = run_rastrum(
        "convert", tmp_path / "bad.xml", DATA / "rich-page.xml", "-o", tmp_path / "out", "--format", "alto"
    )
    assert result.returncode == 1
    assert "bad.xml: is not well-formed" in result.stderr
    assert [path.name for path in (tmp_path / "out").iterdir()] == ["rich-page.xml"]
    page = read_page(tmp_path / "out/rich-page.xml")
    assert (source_format(page), page) == ("alto", read_page(DATA / "rich-page.xml"))


def test_namesakes_and_several_pages_each_get_a_file(tmp_path):
    for name in ("one", "two"):
        write_page(small_page(text=name), tmp_path / name / "1.xml")
    second = '<Page ID="p2" PHYSICAL_IMG_NR="2" WIDTH="50" HEIGHT="60"><PrintSpace/></Page></Layout>'
    (tmp_path / "book.xml").write_text(ALTO.replace("</Layout>", second), encoding="utf-8")
    result = run_rastrum("convert", "one/1.xml", "two/1.xml", "book.xml", "-o", "out", cwd=tmp_path)
    assert result.returncode == 0, result.stderr
    assert [read_page(tmp_path / "out" / name / "1.xml").lines[0].text for name in ("one", "two")] == ["one", "two"]
    assert [read_page(tmp_path / f"out/book-000{number}.xml").width for number in (1, 2)] == [1200, 50]


def test_nothing_is_replaced_but_an_earlier_conversion(tmp_path):
    source = shutil.copy(DATA / "rich-page.xml", tmp_path / "page.xml")
    in_place = run_rastrum("convert", source, "-o", tmp_path, "--format", "alto")
    assert (in_place.returncode, source.read_bytes()) == (1, (DATA / "rich-page.xml").read_bytes())
    for format in ("alto", "page"):
        assert run_rastrum("convert", source, "-o", tmp_path / "out", "--format", format).returncode == 0
    assert run_rastrum("convert", source, "-o", tmp_path, "--format", "alto", "--overwrite").returncode == 0
    assert source_format(read_page(source)) == "alto"


@pytest.mark.parametrize(("has_scan", "width", "left"), [(True, 600, 60), (False, 300, 30)])
def test_physical_units_follow_the_scan_if_there_is_one(tmp_path, has_scan, width, left):
    (tmp_path / "alto").mkdir()
    (tmp_path / "alto/news.xml").write_text(ALTO.replace("pixel", "inch1200"), encoding="utf-8")
    if has_scan:
        blank_scan(tmp_path / "images/news.png", size=(600, 1200))
    result = run_rastrum("convert", tmp_path / "alto/news.xml", "-o", tmp_path / "out")
    page = read_page(tmp_path / "out/news.xml")
    assert (page.width, page.lines[1].baseline[0][0]) == (width, left)
    assert ("news.png" if has_scan else "300 dpi is assumed") in result.stderr


def test_an_old_page_file_keeps_its_version_unless_rebuilt(tmp_path):
    for options, version in (((), b"/2010-"), (("--anew",), b"/2019-07-15")):
        assert run_rastrum("convert", DATA / "page-2010.xml", "-o", tmp_path, *options).returncode == 0
        assert version in (tmp_path / "page-2010.xml").read_bytes()
        assert read_page(tmp_path / "page-2010.xml").lines[0].text == "Grüße"
