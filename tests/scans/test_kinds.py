"""A scan, however it was saved, gives the pixels of a clean copy."""

import io
from pathlib import Path

import cv2
import numpy as np
import pypdfium2 as pdfium
import pytest
import tifffile
from PIL import Image

from rastrum.formats.images import open_scan, open_scans
from support import SAMPLES

CLEAN = Image.open(SAMPLES / "01-plain.jpg").convert("RGB").crop((101, 100, 502, 403))
GREY = np.asarray(CLEAN.convert("L"))
COLOUR = np.asarray(CLEAN)
INK = GREY < 140
OPAQUE = np.full_like(GREY, 255)

# What was done to the stored picture, for each EXIF orientation that undoes it.
STORED = {
    2: Image.Transpose.FLIP_LEFT_RIGHT,
    3: Image.Transpose.ROTATE_180,
    4: Image.Transpose.FLIP_TOP_BOTTOM,
    5: Image.Transpose.TRANSPOSE,
    6: Image.Transpose.ROTATE_90,
    7: Image.Transpose.TRANSVERSE,
    8: Image.Transpose.ROTATE_270,
}


def saved(image, format, **options):
    return lambda path: image.save(path, format, **options)


def deep(pixels, bits):
    return pixels.astype(np.uint16) << (bits - 8)


def deep_png(pixels):
    return lambda path: path.write_bytes(cv2.imencode(".png", pixels[..., ::-1] if pixels.ndim == 3 else pixels)[1])


def netpbm(pixels, highest):
    header = f"P{6 if pixels.ndim == 3 else 5}\n# scanner\n{CLEAN.width} {CLEAN.height}\n{highest}\n"
    return lambda path: path.write_bytes(header.encode() + pixels.astype(">u2").tobytes())


def tiff(pixels, **options):
    return lambda path: tifffile.imwrite(path, pixels, **options)


KINDS = {
    "jpeg": saved(CLEAN, "JPEG", quality=95),
    "progressive jpeg": saved(CLEAN, "JPEG", quality=95, progressive=True),
    "cmyk jpeg": saved(CLEAN.convert("CMYK"), "JPEG", quality=95),
    "phone jpeg with a preview": saved(CLEAN, "MPO", quality=95, save_all=True, append_images=[CLEAN.reduce(4)]),
    "png": saved(CLEAN, "PNG"),
    "palette png": saved(CLEAN.quantize(), "PNG"),
    "opaque rgba png": saved(CLEAN.convert("RGBA"), "PNG"),
    "16-bit png": deep_png(deep(GREY, 16)),
    "12 of 16 bits png": deep_png(deep(GREY, 12)),
    "12 of 16 bits colour png": deep_png(deep(COLOUR, 12)),
    "tiff": saved(CLEAN, "TIFF"),
    "lzw tiff": saved(CLEAN, "TIFF", compression="tiff_lzw"),
    "jpeg tiff": saved(CLEAN, "TIFF", compression="jpeg", quality=95),
    "cmyk tiff": saved(CLEAN.convert("CMYK"), "TIFF"),
    "palette tiff": saved(CLEAN.quantize(), "TIFF"),
    "lab tiff": saved(CLEAN.convert("LAB"), "TIFF"),
    "tiled bigtiff": tiff(COLOUR, bigtiff=True, tile=(128, 128), compression="zlib"),
    "planar tiff": tiff(COLOUR.transpose(2, 0, 1), photometric="rgb", planarconfig="separate"),
    "planar 16-bit tiff": tiff(deep(COLOUR, 16).transpose(2, 0, 1), photometric="rgb", planarconfig="separate"),
    "white-is-zero tiff": tiff(255 - GREY, photometric="miniswhite"),
    "white-is-zero 16-bit tiff": tiff(~deep(GREY, 16), photometric="miniswhite"),
    "big-endian 16-bit tiff": tiff(deep(GREY, 16), byteorder=">"),
    "12 of 16 bits tiff": tiff(deep(GREY, 12), compression="zlib"),
    "16-bit colour tiff": tiff(deep(COLOUR, 16)),
    "12 of 16 bits colour tiff": tiff(deep(COLOUR, 12)),
    "float tiff": tiff(GREY.astype(np.float32) / 255),
    "64-bit float tiff": tiff(GREY / 255),
    "16-bit float tiff": tiff((GREY / 255).astype(np.float16)),
    "float tiff up to 255": tiff(GREY.astype(np.float32), compression="zlib", predictor=True),
    "float colour tiff": tiff(COLOUR.astype(np.float32) / 255, photometric="rgb"),
    "32-bit tiff": tiff(GREY.astype(np.uint32) << 24),
    "signed 32-bit tiff": tiff(GREY.astype(np.int32) << 23, byteorder=">"),
    "16 of 32 bits colour tiff": tiff(COLOUR.astype(np.uint32) << 8, photometric="rgb"),
    "16-bit lzw tiff": tiff(deep(COLOUR, 16), compression="lzw", predictor=True),
    "16-bit tiff with alpha": tiff(deep(np.dstack([GREY, OPAQUE]), 16), photometric="minisblack", extrasamples=[2]),
    "premultiplied tiff": tiff(np.dstack([GREY, OPAQUE]), photometric="minisblack", extrasamples=[1]),
    "tiff with spare samples": tiff(np.dstack([GREY, ~GREY, ~GREY]), photometric="minisblack", extrasamples=[0, 0]),
    "planar tiff with alpha": tiff(
        np.stack([GREY, OPAQUE]), photometric="minisblack", planarconfig="separate", extrasamples=[2]
    ),
    "16-bit cmyk tiff": tiff(deep(np.asarray(CLEAN.convert("CMYK")), 16), photometric="separated"),
    "16-bit palette tiff": tiff(
        deep(~GREY, 16), photometric="palette", colormap=np.tile(~np.arange(1 << 16, dtype=np.uint16), (3, 1))
    ),
    "ycbcr tiff": saved(CLEAN.convert("YCbCr"), "TIFF"),
    "jpeg 2000 in tiff": tiff(COLOUR, compression="jpeg2000"),
    "webp in tiff": tiff(COLOUR, compression="webp"),
    "jpeg 2000": saved(CLEAN, "JPEG2000"),
    "jpeg 2000 codestream": saved(CLEAN, "JPEG2000", no_jp2=True),
    "tiled jpeg 2000": saved(CLEAN, "JPEG2000", tile_size=(256, 256)),
    "jpeg 2000 without levels": saved(CLEAN, "JPEG2000", num_resolutions=1),
    "12 of 16 bits jpeg 2000": saved(Image.fromarray(deep(GREY, 12)), "JPEG2000"),
    "webp": saved(CLEAN, "WEBP", quality=95, method=0),
    "bmp": saved(CLEAN, "BMP"),
    "gif": saved(CLEAN.convert("L"), "GIF"),
    "ppm": saved(CLEAN, "PPM"),
    "pgm": saved(CLEAN.convert("L"), "PPM"),
    "12-bit pgm": netpbm(deep(GREY, 12), 4095),
    "12 of 16 bits pgm": netpbm(deep(GREY, 12), 65535),
    "12 of 16 bits ppm": netpbm(deep(COLOUR, 12), 65535),
    "pdf": saved(CLEAN, "PDF", resolution=213, quality=95),
}


def difference(one, other):
    assert one.shape == other.shape
    return np.abs(one.astype(int) - other).mean()


@pytest.mark.parametrize("kind", KINDS)
def test_each_kind_is_known_by_its_content_and_gives_the_clean_pixels(kind, tmp_path):
    path = tmp_path / "scan.DAT"
    KINDS[kind](path)
    (scan,) = open_scans(path)
    assert (scan.width, scan.height) == CLEAN.size
    assert difference(scan.grey(), GREY) < 2
    assert difference(cv2.cvtColor(scan.colour(), cv2.COLOR_RGB2GRAY), GREY) < 2

    small = scan.grey(max_pixels=GREY.size // 5)
    assert small.size == pytest.approx(GREY.size / 5, rel=0.01)
    assert scan.colour(max_pixels=GREY.size // 5).shape == (*small.shape, 3)
    assert difference(small, cv2.resize(GREY, small.shape[::-1], interpolation=cv2.INTER_AREA)) < 5


@pytest.mark.parametrize("kind", ["png", "webp", "pdf", "12 of 16 bits colour tiff", "12 of 16 bits ppm"])
def test_colours_keep_their_order(kind, tmp_path):
    KINDS[kind](tmp_path / "scan")
    assert difference(open_scan(tmp_path / "scan").colour(), COLOUR) < 3 < difference(COLOUR[..., ::-1], COLOUR)


@pytest.mark.parametrize("orientation", STORED)
@pytest.mark.parametrize(
    ("format", "options"),
    [("JPEG", {"quality": 95}), ("PNG", {}), ("TIFF", {}), ("TIFF", {"compression": "tiff_lzw"}), ("WEBP", {})],
)
def test_exif_orientation_is_applied(format, options, orientation, tmp_path):
    exif = Image.Exif()
    exif[0x0112] = orientation
    CLEAN.convert("L").transpose(STORED[orientation]).save(tmp_path / "scan", format, exif=exif, **options)
    scan = open_scan(tmp_path / "scan")
    assert (scan.width, scan.height) == CLEAN.size
    assert difference(scan.grey(), GREY) < 3


@pytest.mark.parametrize("name", ["ramps.heic", "ramps-turned.heic"])
def test_a_phone_picture_is_read_and_turned_once(name):
    """Both show red rising to the right and green downwards. They are files, as there is no encoder to make them."""
    y, x = np.mgrid[:64, :96]
    ramps = np.dstack([2 * x + 30, 3 * y + 30, np.full_like(x, 128)])
    assert difference(open_scan(Path(__file__).parent / "data" / name).colour(), ramps) < 3


@pytest.mark.parametrize("compression", ["group3", "group4", "raw"])
@pytest.mark.parametrize("photometric", [0, 1])
def test_fax_tiff_of_either_polarity(compression, photometric, tmp_path):
    Image.fromarray(~INK).save(tmp_path / "fax.tif", compression=compression, tiffinfo={262: photometric})
    assert Image.open(tmp_path / "fax.tif").tag_v2[262] == photometric
    assert np.array_equal(open_scan(tmp_path / "fax.tif").grey() == 0, INK)


@pytest.mark.parametrize("format", ["PNG", "TIFF", "WEBP"])
@pytest.mark.parametrize("shade", [0, 255])
def test_ink_on_a_transparent_ground_shows(format, shade, tmp_path):
    pixels = np.dstack([np.full_like(COLOUR, shade), INK.astype(np.uint8) * 255])
    Image.fromarray(pixels).save(tmp_path / "ink", format, lossless=True)
    assert np.array_equal(open_scan(tmp_path / "ink").grey() == shade, INK)


def test_every_page_of_a_tiff_is_read_and_its_thumbnails_are_not(tmp_path):
    pages = [GREY, GREY[:200, :300], GREY[::-1]]
    with tifffile.TiffWriter(tmp_path / "book.tif") as book:
        for number, page in enumerate(pages):
            book.write(page, compression="zlib" if number else None)
            book.write(page[::8, ::8], subfiletype=1)
    scans = open_scans(tmp_path / "book.tif")
    assert [(scan.index, scan.page_count) for scan in scans] == [(0, 3), (1, 3), (2, 3)]
    assert all(np.array_equal(scan.grey(), page) for scan, page in zip(scans, pages, strict=True))


def test_each_page_of_a_pdf_has_its_own_resolution_and_rotation(tmp_path):
    book = pdfium.PdfDocument.new()
    for image, resolution in ((CLEAN, 72), (CLEAN, 600), (CLEAN.transpose(STORED[6]), 150)):
        single = io.BytesIO()
        image.save(single, "PDF", resolution=resolution, quality=95)
        book.import_pages(pdfium.PdfDocument(single.getvalue()))
    book[2].set_rotation(90)
    book.new_page(72, 144)
    book.save(tmp_path / "book.pdf")
    *scans, blank = open_scans(tmp_path / "book.pdf")
    assert [difference(scan.grey(), GREY) < 2 for scan in scans] == [True] * 3
    assert (blank.width, blank.height) == (300, 600)


def test_a_scan_past_pillows_own_limit_opens(tmp_path):
    Image.new("1", (14_000, 13_000), 1).save(tmp_path / "map.tif", compression="packbits")
    scan = open_scan(tmp_path / "map.tif")
    assert (scan.width, scan.height) == (14_000, 13_000)
    assert scan.grey(1_000_000).min() == 255
