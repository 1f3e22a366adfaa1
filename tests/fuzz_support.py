"""Each reader with small files of its kind, for the seeded tests and for scripts/fuzz_readers.py."""

import io
import json

import numpy as np
import pikepdf
import tifffile
from PIL import Image, ImageCms

from iiif_support import manifest
from rastrum.formats.iiif.fetching import read_manifest_file
from rastrum.formats.iiif.folder import credit_text, folder_name, safe_name
from rastrum.formats.iiif.image_api import image_addresses
from rastrum.formats.images import open_scans
from rastrum.formats.mets import mets_bytes, read_mets
from rastrum.formats.pages import page_bytes, read_page, read_pages
from rastrum.models import Model, ModelCard, read_model, write_model
from support import ROOT, SAMPLES

DECODED_PIXELS = 2_000_000  # a header may rightly declare far more, which only takes time
XML = ROOT / "tests" / "formats" / "data"
PIECE = Image.open(SAMPLES / "01-plain.jpg").convert("RGB").crop((200, 200, 232, 224))


def read_scans(path):
    for scan in open_scans(path)[:3]:
        if scan.width * scan.height <= DECODED_PIXELS:
            grey, colour = scan.grey(), scan.colour(200, square=True)
            assert grey.shape == (scan.height, scan.width) and colour.shape[2] == 3
            assert grey.dtype == colour.dtype == np.uint8


def read_manifest(path):
    """Work out the names and addresses too, with the file as its own image description. Nothing is downloaded."""
    parsed, data = read_manifest_file(path)
    assert "/" not in folder_name(parsed, None)
    credit_text(parsed, "").encode()
    for canvas in parsed.canvases[:5]:
        assert "/" not in safe_name(canvas.label)
        for image in canvas.images:
            assert all(list(image_addresses(image, canvas.size, side, lambda _: data)) for side in (None, 300))


def saved(image, format, **options):
    file = io.BytesIO()
    image.save(file, format, **options)
    return file.getvalue()


def image_seeds(folder):
    exif = Image.Exif()
    exif[0x0112] = 6
    profile = ImageCms.ImageCmsProfile(ImageCms.createProfile("sRGB")).tobytes().replace(b"rXYZ", b"gXYZ", 1)
    yield from (saved(PIECE, each) for each in ("JPEG", "PNG", "JPEG2000", "WEBP", "BMP", "PPM", "GIF"))
    yield saved(PIECE, "JPEG", progressive=True, exif=exif, dpi=(200, 100), icc_profile=profile)[:-2]
    yield saved(PIECE.convert("LA"), "PNG", exif=exif)
    yield saved(PIECE.convert("L").convert("I;16"), "PNG")
    yield b"P5 4 4 4095\n" + bytes(range(32))
    yield (ROOT / "tests" / "scans" / "data" / "ramps.heic").read_bytes()


def tiff_seeds(folder):
    yield saved(PIECE, "TIFF", compression="tiff_lzw", save_all=True, append_images=[PIECE.quantize(4)])
    yield saved(PIECE.convert("1"), "TIFF", compression="group4", dpi=(204, 98))
    pixels = np.asarray(PIECE)[:16, :16]
    for values, options in (
        (pixels.astype("f4"), {"photometric": "rgb", "compression": "zlib"}),
        (pixels.astype("u2"), {"photometric": "minisblack", "extrasamples": [2, 0], "tile": (16, 16)}),
        (pixels[..., 0].astype("i4"), {"compression": "lzw"}),
    ):
        file = io.BytesIO()
        with tifffile.TiffWriter(file, bigtiff=values.ndim == 2) as writer:
            writer.write(pixels[::4, ::4], subfiletype=1, subifds=1)
            writer.write(values, **options)
        yield file.getvalue()


def pdf_seeds(folder):
    yield saved(PIECE, "PDF", save_all=True, append_images=[PIECE.convert("1")])
    pdf, file = pikepdf.open(io.BytesIO(saved(PIECE, "PDF"))), io.BytesIO()
    (picture,) = dict(pdf.pages[0].Resources.XObject.items()).values()
    picture.Mask = pdf.make_stream(bytes(384), Subtype=pikepdf.Name.Image, Width=64, Height=48, ImageMask=True)
    pdf.pages[0].Annots = [pikepdf.Dictionary(Subtype=pikepdf.Name.Ink, Rect=[0, 0, 30, 20], InkList=[[1, 1, 20, 9]])]
    pdf.save(file, compress_streams=False, deterministic_id=True)
    yield file.getvalue()


def page_seeds(folder):
    yield from (path.read_bytes() for path in sorted(XML.glob("*page*.xml")))


def alto_seeds(folder):
    yield from (path.read_bytes() for path in sorted(XML.glob("alto*.xml")))
    yield page_bytes(read_page(XML / "rich-page.xml"), "alto")


def mets_seeds(folder):
    yield mets_bytes([("a.jpg", "a.xml"), ("b.png", "b.xml")], "page")


def manifest_seeds(folder):
    info = {"width": 900, "height": 700, "maxWidth": 500, "sizes": [{"width": 450, "height": 350}]}
    for version in (2, 3):
        yield json.dumps(manifest("http://127.0.0.1", version, ["f. 1r"], version - 2, **info)).encode()


def model_seeds(folder):
    card = ModelCard("text", "small", scores={"f1": 0.5}, date="2020-01-01", config={"cells": 4})
    write_model(Model(card, {"weights": np.eye(3, dtype="f4"), "labels": np.arange(3)}), folder / "model")
    yield (folder / "model").read_bytes()


# Each reads a path, and may raise only `FileError`. The seeds get a folder to work in.
READERS = {
    "images": (read_scans, image_seeds),
    "tiff": (read_scans, tiff_seeds),
    "pdf": (read_scans, pdf_seeds),
    "iiif": (read_manifest, manifest_seeds),
    "page": (read_pages, page_seeds),
    "alto": (read_pages, alto_seeds),
    "mets": (read_mets, mets_seeds),
    "models": (read_model, model_seeds),
}
