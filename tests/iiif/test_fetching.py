"""A manifest becomes a folder that is an ordinary collection."""

import json
import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from iiif_support import PAGE, canvas, jpeg, manifest
from rastrum import FileError, UsageError
from rastrum.collection import Collection
from rastrum.formats.iiif import PageSelection, fetch_manifest
from rastrum.formats.iiif.folder import safe_name
from rastrum.formats.images import open_scan
from rastrum.progress import Progress
from support import run_rastrum

NAMES = ["0001 Cover.jpg", "0002 f. 1r.jpg", "0003 f. 1v.jpg"]


def names(fetched):
    return [path.name for path in fetched.scans]


def widths(fetched):
    return [open_scan(path).width for path in fetched.scans]


@pytest.mark.parametrize("direction", ["left-to-right", "right-to-left"])
@pytest.mark.parametrize("version", [2, 3])
def test_pages_names_direction_and_credit(version, direction, library, tmp_path):
    address, shares = library.publish(manifest(library.address, version, viewingDirection=direction)), []
    fetched = fetch_manifest(address, tmp_path, progress=Progress(lambda share, _: shares.append(share)))
    assert fetched.folder.name.startswith("Book-of-hours-")
    assert widths(fetched) == [PAGE.width] * 3
    assert shares == sorted(shares) and len(set(shares)) == 4
    with Collection.open(fetched.folder) as collection:
        assert [entry.name for entry in collection.entries] == NAMES
        assert collection.read_settings().right_to_left == (direction == "right-to-left")
    assert (fetched.folder / "CREDIT.txt").read_text().splitlines() == [
        "Title: Book of hours",
        f"Manifest: {address}",
        "Attribution: Town library & archive",
        f"Rights: {library.address}/terms",
    ]


def test_a_page_is_downloaded_once_by_address_or_file(library, tmp_path):
    content = manifest(library.address)
    first = fetch_manifest(library.publish(content), tmp_path, PageSelection.parse("2"))
    assert names(first) == NAMES[1:2]
    (tmp_path / "saved.json").write_text(json.dumps(content), "utf-8-sig")
    second = fetch_manifest(tmp_path / "saved.json", tmp_path)
    assert (second.folder, names(second), second.downloaded) == (first.folder, NAMES, 2)
    assert len(library.image_requests) == 3


def test_a_page_keeps_its_file_when_the_library_adds_one_before_it(library, tmp_path):
    content = manifest(library.address)
    fetch_manifest(library.publish(content), tmp_path)
    content["items"].insert(0, canvas(library.address, 3, 9, "Cover"))
    assert names(fetch_manifest(library.publish(content), tmp_path)) == ["0001 Cover (2).jpg", *NAMES]


@pytest.mark.parametrize("version", [2, 3])
@pytest.mark.parametrize(
    ("size", "level", "info", "offered", "width"),
    [
        (350, 1, {}, r"\d+,", 350),
        (5000, 1, {}, "full|max", 700),
        (None, 1, {"maxWidth": 500}, "500,", 500),
        (None, 1, {"profile": ["level1", {"maxArea": 70_000}]}, "350,", 350),
        (
            300,
            0,
            {"sizes": [{"width": 175, "height": 100}, {"width": 350, "height": 200}]},
            "175,(?:100)?|350,(?:200)?",
            350,
        ),
    ],
)
def test_the_size_is_the_nearest_that_the_server_gives(version, size, level, info, offered, width, library, tmp_path):
    library.info |= info
    library.sizes = offered
    address = library.publish(manifest(library.address, version, ["a"], level))
    assert widths(fetch_manifest(address, tmp_path, PageSelection(size=size))) == [width]


def test_another_size_does_not_replace_the_scans(library, tmp_path):
    address = library.publish(manifest(library.address, labels=["a"]))
    both = [fetch_manifest(address, tmp_path, PageSelection(size=size)) for size in (None, 350)]
    assert [widths(each) for each in both] == [[700], [350]]


def test_a_thumbnail_does_not_stand_in_for_a_page(library, tmp_path):
    library.sizes = "70,"
    fetched = fetch_manifest(library.publish(manifest(library.address, labels=["a"])), tmp_path)
    assert not fetched.scans and "404" in str(fetched.failed[0])


def test_plain_files_choices_fragments_and_missing_leaves(library, tmp_path):
    library.files |= {"/a": jpeg((100, 50)), "/b": jpeg((200, 50))}
    a, b = ({"id": f"{library.address}/{name}", "type": "Image"} for name in "ab")
    content = manifest(library.address, labels=["choice", "two", "lost"])
    for each, bodies in zip(content["items"], ([{"type": "Choice", "items": [b, a]}], [a, b], []), strict=True):
        each["items"][0]["items"] = [{"motivation": "painting", "body": body} for body in bodies]
    address = library.publish(content)
    fetched = fetch_manifest(address, tmp_path)
    assert names(fetched) == ["0001 choice.jpg", "0002 two.jpg", "0002 two (2).jpg"]
    assert widths(fetched) == [200, 100, 200]
    assert [str(error) for error in fetched.failed] == [f"{address}: page 3 (lost): has no image"]


def test_labels_never_leave_the_folder(library, tmp_path):
    labels = ["../../up", str(tmp_path / "root"), "..\\..\\up", "C:NUL", "a\0\n\ud800", "頁" * 500, "", ".."]
    content = manifest(library.address, labels=labels, label="../..")
    fetched = fetch_manifest(library.publish(content), tmp_path / "a" / "b")
    assert fetched.folder.parent == tmp_path / "a" / "b"
    assert sorted(tmp_path.rglob("*.jpg")) == fetched.scans == sorted(fetched.folder.glob("*.jpg"))
    assert len(fetched.scans) == len(labels)


@given(st.text(st.characters() | st.sampled_from("./\\: ")))
def test_any_label_is_a_name_on_every_system(label):
    assert not re.search(r'[\x00-\x1f/\\:*?"<>|]|\.\.|[. ]$', safe_name(label))


@pytest.mark.parametrize(("text", "pages"), [("2", [2]), ("-2, 5 - 6", [1, 2, 5, 6]), ("8-,1", [1, 8, 9])])
def test_page_ranges(text, pages):
    assert list(filter(PageSelection.parse(text).has, range(1, 10))) == pages


@pytest.mark.parametrize("text", ["0", "5-3", "1r", "1,,2", "1 2"])
def test_wrong_page_ranges(text):
    with pytest.raises(UsageError, match="3-10"):
        PageSelection.parse(text)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"<!DOCTYPE html>", "is a web page"),
        (b'{"type": "Manifest", "items": [', "cannot be read as JSON"),
        (b"[" * 100_000, "cannot be read as JSON"),
        (b'{"@type": "sc:Collection"}', "is a IIIF collection"),
        (b'{"type": "Manifest"}', "has no pages"),
        (json.dumps({"type": "Manifest", "items": [{}] * 10_001}).encode(), "too many pages"),
        (b'{"type": "Manifest", "items": [{}]}', "its last is 1"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_is_no_manifest_is_named(content, cause, library, tmp_path):
    library.files["/a"] = content
    with pytest.raises(FileError, match=f"^{library.address}/a: .*{cause}"):
        fetch_manifest(f"{library.address}/a", tmp_path, PageSelection.parse("2"))
    assert not any(tmp_path.iterdir())


def test_the_fetch_command(library, tmp_path):
    address = library.publish(manifest(library.address))
    done = run_rastrum("fetch", address, f"{library.address}/gone", "-o", tmp_path, "--pages", "2-")
    (folder,) = tmp_path.iterdir()
    assert (done.returncode, done.stdout) == (1, f"{folder}\n")
    assert "2 pages downloaded" in done.stderr and f"{library.address}/gone: the server answers 404" in done.stderr
    assert sorted(path.name for path in folder.glob("*.jpg")) == NAMES[1:]
    assert library.times[2] - library.times[1] >= 0.5
