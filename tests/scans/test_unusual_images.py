"""Images that other programs open: any range of values, thumbnails first, oblong pixels, no end marker, profiles."""

import io
import struct

import imagecodecs
import numpy as np
import pytest
import tifffile
from PIL import Image, ImageCms

from rastrum import FileError
from rastrum.formats.colour_profiles import embedded_profile
from rastrum.formats.images import open_scan, open_scans
from support import SAMPLES

CLEAN = Image.open(SAMPLES / "01-plain.jpg").convert("RGB").crop((100, 100, 500, 420))
COLOUR, GREY = np.asarray(CLEAN), np.asarray(CLEAN.convert("L"))


def difference(one, other):
    assert one.shape == other.shape
    return np.abs(one.astype(int) - other).mean()


@pytest.mark.parametrize("spoilt", [False, True])
@pytest.mark.parametrize(
    ("dtype", "black", "white"),
    [
        *(("f4", *each) for each in [(0, 1), (-1, 1), (-3, 0), (0, 0.001), (0, 100), (1000, 1255), (0, 1e9)]),
        ("f8", 1e9, 1e9 + 1),
        ("i4", -(2**31), 2**31 - 1),
        ("i4", -5000, -1000),
        ("u4", 0, 2**20),
        ("u4", 3e9, 3e9 + 4000),
        ("i2", -32768, 32767),
        ("i1", -128, 127),
        ("u2", 0, 4095),
    ],
)
def test_any_range_of_values_shows_the_page(dtype, black, white, spoilt, tmp_path):
    values = (black + GREY / 255 * (white - black)).astype(dtype)
    if spoilt and values.dtype.kind == "f":
        values[0, :5] = np.nan, np.inf, -np.inf, white + 900 * (white - black), black - 900 * (white - black)
    elif spoilt:
        values[0, :2] = np.iinfo(dtype).min, np.iinfo(dtype).max
    tifffile.imwrite(tmp_path / "a.tif", values)
    grey = open_scan(tmp_path / "a.tif").grey()
    assert np.corrcoef(grey.ravel(), GREY.ravel())[0, 1] > 0.98
    assert grey.std() > 0.8 * GREY.std()


def test_the_grain_of_a_blank_page_is_not_stretched(tmp_path):
    tifffile.imwrite(tmp_path / "a.tif", np.random.default_rng(0).normal(0.9, 0.004, (50, 50)).astype("f4"))
    assert np.ptp(open_scan(tmp_path / "a.tif").grey()) < 12


def thumbnail_first(path, page, marked=True, extratags=(), bigtiff=False, **options):
    with tifffile.TiffWriter(path, bigtiff=bigtiff) as file:
        file.write(COLOUR[::8, ::8], subfiletype=int(marked), subifds=2, extratags=extratags)
        file.write(COLOUR[::2, ::2], subfiletype=1)
        file.write(page, **options)


@pytest.mark.parametrize("bigtiff", [False, True])
@pytest.mark.parametrize("marked", [False, True])
@pytest.mark.parametrize("page", [GREY, GREY.astype(np.uint16) << 8], ids=["8 bits", "16 bits"])
def test_the_image_under_a_thumbnail_is_read_and_turned_by_its_tag(page, marked, bigtiff, tmp_path):
    thumbnail_first(tmp_path / "a.tif", np.rot90(page), marked, [(274, "H", 1, 6)], bigtiff)
    (scan,) = open_scans(tmp_path / "a.tif")
    assert np.array_equal(scan.grey(), GREY)


def test_an_unmarked_thumbnail_is_no_page(tmp_path):
    CLEAN.reduce(8).save(tmp_path / "a.tif", save_all=True, append_images=[CLEAN])
    assert [(scan.width, scan.height) for scan in open_scans(tmp_path / "a.tif")] == [CLEAN.size]


@pytest.mark.parametrize(("options", "cause"), [({"photometric": "cfa"}, "raw file"), ({"subfiletype": 1}, "previews")])
def test_a_file_without_a_developed_image_is_refused(options, cause, tmp_path):
    thumbnail_first(tmp_path / "a.dng", GREY, **options)
    with pytest.raises(FileError, match=cause):
        open_scans(tmp_path / "a.dng")


@pytest.mark.parametrize("format", ["TIFF", "PNG", "JPEG", "BMP"])
@pytest.mark.parametrize(("stored", "dpi"), [((400, 160), (200, 100)), ((200, 320), (100, 200))])
def test_oblong_pixels_are_made_square_on_request(format, stored, dpi, tmp_path):
    CLEAN.resize(stored).save(tmp_path / "fax", format, dpi=dpi)
    scan = open_scan(tmp_path / "fax")
    assert (scan.width, scan.height) == scan.grey().shape[::-1] == stored
    assert difference(scan.grey(square=True), GREY) < 8
    assert scan.colour(8000, square=True).shape == (80, 100, 3)


def test_a_turned_fax_is_stretched_across(tmp_path):
    CLEAN.resize((400, 160)).save(tmp_path / "fax.tif", dpi=(200, 100), tiffinfo={274: 6})
    assert open_scan(tmp_path / "fax.tif").grey(square=True).shape == (400, 320)


@pytest.mark.parametrize("dpi", [(300, 1), (204, 196), (72, 0)])
def test_a_senseless_or_nearly_square_resolution_changes_nothing(dpi, tmp_path):
    CLEAN.save(tmp_path / "a.tif", dpi=dpi)
    assert np.array_equal(open_scan(tmp_path / "a.tif").colour(square=True), COLOUR)


JPEGS = [{}, {"progressive": True}, {"restart_marker_rows": 1}, {"comment": b"\xff\xd9 \xff\xda"}]


def jpeg(options):
    file = io.BytesIO()
    CLEAN.save(file, "JPEG", quality=90, **options)
    return file.getvalue()


@pytest.mark.parametrize("ending", [b"", b"\xff", bytes(700), b"\r\n", b"\xff\xd9 a phone's \xff\xda trailer"], ids=len)
@pytest.mark.parametrize("options", JPEGS, ids=str)
def test_a_jpeg_needs_no_end_marker(options, ending, tmp_path):
    (tmp_path / "a.jpg").write_bytes(jpeg(options)[:-2] + ending)
    assert np.array_equal(open_scan(tmp_path / "a.jpg").colour(), Image.open(io.BytesIO(jpeg(options))))


@pytest.mark.parametrize("options", JPEGS, ids=str)
def test_a_jpeg_that_lacks_pixels_is_refused_wherever_it_ends(options, tmp_path):
    data = jpeg(options)
    ends = [len(data) - 40, data.rfind(b"\xff\xda"), data.rfind(b"\xff\xd2"), data.rfind(b"\xff\xc4")]
    for end in [*np.random.default_rng(0).integers(700, len(data) - 40, 10), *(each for each in ends if each > 0)]:
        (tmp_path / "a.jpg").write_bytes(data[:end])
        with pytest.raises(FileError, match="truncated"):
            open_scan(tmp_path / "a.jpg").grey()


def linear(pixels):
    share = pixels / 255
    return np.where(share < 0.04045, share / 12.92, ((share + 0.055) / 1.055) ** 2.4)


SRGB = ImageCms.ImageCmsProfile(ImageCms.createProfile("sRGB")).tobytes()
RED_FOR_BLUE = SRGB.replace(b"rXYZ", b"....").replace(b"bXYZ", b"rXYZ").replace(b"....", b"bXYZ")
LINEAR_GREY = imagecodecs.cms_profile("gray", gamma=1.0)


@pytest.mark.parametrize("format", ["JPEG", "PNG", "TIFF", "WEBP"])
def test_a_colour_profile_is_applied(format, tmp_path):
    orange = (COLOUR * [1, 0.7, 0.2]).astype(np.uint8)
    quality = {} if format == "TIFF" else {"quality": 95}
    Image.fromarray(orange[..., ::-1]).save(tmp_path / "a", format, icc_profile=RED_FOR_BLUE, **quality)
    scan = open_scan(tmp_path / "a")
    assert difference(scan.colour(), orange) < 3
    assert difference(scan.grey(), np.asarray(Image.fromarray(orange).convert("L"))) < 2


def jp2_with_profile(path, image, profile):
    image.save(path, "JPEG2000")
    data = path.read_bytes()
    header, colour = data.index(b"jp2h") - 4, data.index(b"colr") - 4
    box = struct.pack(">I", 11 + len(profile)) + b"colr\2\0\0" + profile
    length = struct.pack(">I", int.from_bytes(data[header : header + 4]) + len(box) - 15)
    path.write_bytes(data[:header] + length + data[header + 4 : colour] + box + data[colour + 15 :])


@pytest.mark.parametrize("kind", ["PNG", "TIFF", "deep TIFF", "JPEG 2000"])
def test_a_grey_profile_is_applied(kind, tmp_path):
    image = Image.fromarray((linear(GREY) * 255).round().astype(np.uint8))
    if kind == "deep TIFF":
        tifffile.imwrite(tmp_path / "a", (linear(GREY) * 65535).astype(np.uint16), iccprofile=LINEAR_GREY)
    elif kind == "JPEG 2000":
        jp2_with_profile(tmp_path / "a", image, LINEAR_GREY)
    else:
        image.save(tmp_path / "a", kind, icc_profile=LINEAR_GREY)
    assert difference(open_scan(tmp_path / "a").grey(), GREY) < 2 < difference(np.asarray(image), GREY)


def test_a_cmyk_profile_is_applied(tmp_path):
    """The profile's only table makes every colour a neutral one, as dark as its black ink."""
    corners = b"".join(bytes([0 if corner % 2 else 255, 128, 128]) for corner in range(16))
    ramp, matrix = bytes(range(256)), struct.pack(">9i", *(np.eye(3, dtype=int).ravel() << 16))
    table = b"mft1\0\0\0\0\4\3\2\0" + matrix + 4 * ramp + corners + 3 * ramp
    header = struct.pack(">I", 144 + len(table)) + b"\0\0\0\0\2\x10\0\0prtrCMYKLab " + SRGB[24:128]
    profile = header + struct.pack(">I4sII", 1, b"A2B0", 144, len(table)) + table
    Image.new("CMYK", (8, 8), (255, 0, 0, 128)).save(tmp_path / "a.tif", icc_profile=profile)
    assert np.abs(open_scan(tmp_path / "a.tif").colour().astype(int) - 118).max() < 6


@pytest.mark.parametrize("profile", [SRGB, RED_FOR_BLUE[:200], LINEAR_GREY], ids=["srgb", "damaged", "for grey"])
def test_a_profile_that_says_nothing_costs_nothing(profile, tmp_path):
    CLEAN.save(tmp_path / "a.png", icc_profile=profile)
    assert embedded_profile(profile, "RGB") is None
    assert np.array_equal(open_scan(tmp_path / "a.png").colour(), COLOUR)
