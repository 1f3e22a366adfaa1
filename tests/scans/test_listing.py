import numpy as np
from PIL import Image

from rastrum.formats.listing import list_scan_files
from rastrum.formats.pictures import picture_bytes


def make(folder, *names):
    for name in names:
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        Image.new("L", (8, 8)).save(folder / name, "PNG")


def listed(folder):
    return [path.relative_to(folder).as_posix() for path in list_scan_files(folder)]


def test_pages_come_in_natural_order(tmp_path):
    names = ["2.JPG", "10.jpg", "Émile, 1 r.png", "f2", "f2v.tif", "F10.tif", "書簡.png", "box 2/1.png", "box 10/1.png"]
    make(tmp_path, *reversed(names))
    assert listed(tmp_path) == names


def test_litter_and_our_own_pictures_are_passed_over(tmp_path):
    make(tmp_path, "a.jpg", "._a.jpg", "Thumbs.db", "__MACOSX/a.jpg", ".rastrum/masks/a.png")
    (tmp_path / "notes.txt").write_text("BM is the British Museum")
    (tmp_path / "a.png").write_bytes(picture_bytes(np.ones((8, 8), bool)))
    (tmp_path / "a.overlay.jpg").write_bytes(picture_bytes(np.zeros((8, 8, 3), np.uint8), "jpeg"))
    assert listed(tmp_path) == ["a.jpg"]


def test_a_folder_of_binarised_pages_can_be_segmented(tmp_path):
    (tmp_path / "a.png").write_bytes(picture_bytes(np.ones((8, 8), bool)))
    assert listed(tmp_path) == ["a.png"]


def test_a_damaged_scan_is_listed_so_that_it_gets_reported(tmp_path):
    (tmp_path / "empty.tif").touch()
    assert listed(tmp_path) == ["empty.tif"]


def test_links_in_a_circle_end(tmp_path):
    make(tmp_path, "box/a.png")
    (tmp_path / "box/back").symlink_to(tmp_path)
    assert listed(tmp_path) == ["box/a.png"]


def test_masks_named_after_scans_are_no_pages(tmp_path):
    make(tmp_path, "a.jpg", "box/B.tif", "masks/a.png", "masks/a.text.png", "box/Masks/b_gt.png", "masks/venice.png")
    assert listed(tmp_path) == ["a.jpg", "box/B.tif", "masks/venice.png"]
    assert listed(tmp_path / "masks") == ["a.png", "a.text.png", "venice.png"]
