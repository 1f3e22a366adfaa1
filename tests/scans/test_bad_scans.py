"""A file that cannot be read is named with its cause."""

import io
import struct
import zlib
from pathlib import Path

import numpy as np
import pytest
from PIL import Image

from rastrum import FileError
from rastrum.formats.images import open_scan, open_scans
from rastrum.formats.readers import MAX_PAGES

NOISE = Image.fromarray(np.random.default_rng(0).integers(0, 255, (160, 200, 3), np.uint8))


def encoded(format, **options):
    if format == "HEIF":
        return (Path(__file__).parent / "data" / "ramps.heic").read_bytes()
    file = io.BytesIO()
    NOISE.save(file, format, **options)
    return file.getvalue()


def cause_of(path):
    with pytest.raises(FileError) as caught:
        for scan in open_scans(path):
            scan.grey()
    assert str(path) in str(caught.value)
    return caught.value.cause


@pytest.mark.parametrize("share", [0.002, 0.5, 0.95])
@pytest.mark.parametrize("format", ["JPEG", "PNG", "TIFF", "JPEG2000", "WEBP", "BMP", "PPM", "HEIF", "GIF", "PDF"])
def test_a_truncated_file_is_never_read_in_part(format, share, tmp_path):
    data = encoded(format)
    (tmp_path / "cut").write_bytes(data[: max(24, int(len(data) * share))])
    assert "truncated" in cause_of(tmp_path / "cut")


def test_a_jpeg_whose_end_was_never_copied_is_truncated(tmp_path):
    data = encoded("JPEG")
    (tmp_path / "cut.jpg").write_bytes(data[: len(data) // 2].ljust(len(data), b"\0"))
    assert "truncated" in cause_of(tmp_path / "cut.jpg")


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "is empty"),
        (b"<html>Not found</html>", "is not an image"),
        (b"version https://git-lfs.github.com/spec/v1\n", "Git LFS"),
    ],
)
def test_what_is_no_scan(content, cause, tmp_path):
    (tmp_path / "a.jpg").write_bytes(content)
    assert cause in cause_of(tmp_path / "a.jpg")


def test_a_missing_file_and_a_folder(tmp_path):
    assert cause_of(tmp_path / "a.jpg") == "does not exist"
    assert cause_of(tmp_path) == "is a folder"


def test_a_pdf_with_a_password(tmp_path):
    keys = b"/O <%s> /U <%s>" % (b"ab" * 32, b"cd" * 32)
    lock = b"trailer\n<< /Encrypt << /Filter /Standard /V 1 /R 2 /P -4 %s >> /ID [<00> <00>]" % keys
    (tmp_path / "locked.pdf").write_bytes(encoded("PDF").replace(b"trailer\n<<", lock))
    assert "password" in cause_of(tmp_path / "locked.pdf")


def test_too_many_pixels_are_refused_from_the_header(tmp_path):
    data = encoded("PNG")
    header = b"IHDR" + struct.pack(">II", 100_000, 100_000) + data[24:29]
    (tmp_path / "huge.png").write_bytes(data[:12] + header + struct.pack(">I", zlib.crc32(header)) + data[33:])
    with pytest.raises(FileError, match="100000 × 100000 pixels, and the limit is 600 megapixels"):
        open_scans(tmp_path / "huge.png")


def test_a_vast_pdf_page_is_refused(tmp_path):
    import pypdfium2 as pdfium

    document = pdfium.PdfDocument.new()
    document.new_page(14_000, 14_000)
    document.save(tmp_path / "vast.pdf")
    with pytest.raises(FileError, match="too large"):
        open_scans(tmp_path / "vast.pdf")


def test_too_many_pages_are_refused(tmp_path):
    directories = (struct.pack("<HHHIII", 1, 256, 4, 1, 1, 8 + 18 * (page + 1)) for page in range(MAX_PAGES + 1))
    (tmp_path / "endless.tif").write_bytes(b"II*\0\x08\0\0\0" + b"".join(directories))
    with pytest.raises(FileError, match="the limit is 10,000"):
        open_scans(tmp_path / "endless.tif")


def test_the_good_pages_of_a_truncated_book_are_read(tmp_path):
    data = encoded("TIFF", save_all=True, append_images=[NOISE, NOISE])
    (tmp_path / "book.tif").write_bytes(data[: len(data) * 5 // 6])
    first, second, third = open_scans(tmp_path / "book.tif")
    assert np.array_equal(first.colour(), NOISE)
    assert np.array_equal(second.colour(), NOISE)
    with pytest.raises(FileError, match="page 3: is truncated"):
        third.grey()


def test_a_scan_that_was_replaced_meanwhile_is_not_misread(tmp_path):
    NOISE.save(tmp_path / "a.png")
    scan = open_scan(tmp_path / "a.png")
    NOISE.reduce(2).save(tmp_path / "a.png")
    with pytest.raises(FileError, match="has changed"):
        scan.grey()
