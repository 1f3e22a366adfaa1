"""Each reader with small files of its kind, for the seeded tests and for scripts/fuzz_readers.py."""

import contextlib
import io
import json
import shutil
import zipfile
from dataclasses import replace

import numpy as np
import pikepdf
import tifffile
from PIL import Image, ImageCms

from iiif_support import manifest
from rastrum import FileError
from rastrum.collection import Collection
from rastrum.collection.heads import head_of
from rastrum.collection.vocabulary import read_vocabulary
from rastrum.collection.zips import unpack
from rastrum.comparing.chosen import read_chosen_contenders
from rastrum.comparing.comparer import compare
from rastrum.comparing.contenders import Contender
from rastrum.comparing.kept_runs import SUFFIX as RUN_SUFFIX
from rastrum.comparing.kept_runs import keep_run, list_runs, open_runs
from rastrum.cuts._shared.network import load_cut_network
from rastrum.formats.iiif.fetching import read_manifest_file
from rastrum.formats.iiif.folder import credit_text, folder_name, safe_name
from rastrum.formats.iiif.image_api import image_addresses
from rastrum.formats.images import open_scans
from rastrum.formats.mets import mets_bytes
from rastrum.formats.pages import (
    FORMATS,
    naming,
    page_bytes,
    parse_page,
    read_page,
    read_pages,
    source_format,
    write_page,
)
from rastrum.formats.workspaces import enter_results
from rastrum.labels.marked_cuts import CutMarks, MarkedWord, read_marked, write_marked
from rastrum.labels.masks import read_mask, write_mask
from rastrum.labels.paint_classes import read_classes
from rastrum.labels.splits import read_splits
from rastrum.models import Model, ModelCard, read_model, write_model
from rastrum.page import Doubt, Tag
from rastrum.settings import Settings
from rastrum.text._shared.references import load_references
from rastrum.words._shared.strips import HEIGHT
from support import ROOT, SAMPLES
from table_support import found_page
from xml_support import blank_scan, box, small_page, with_line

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


def read_xml(path):
    """Open the page on a scan, edit it and convert it too: a reader may let through what only fails later."""
    head_of(str(path))
    for page in read_pages(path)[:2]:
        for format in FORMATS:
            with naming(path):
                written = page_bytes(page, format, on_dropped=len)
            parse_page(written, "what was written")
    with collection_with(path, "a.xml") as collection:
        for entry in collection.entries:
            page = entry.read()
            if page.lines:
                page = with_line(page, page.lines[0].id, text="edited", outline=box(1, 1, 9, 9))
            parse_page(page_bytes(page, source_format(page) or "page"), "what was written")


def read_workspace(path):
    with collection_with(path, "mets.xml") as collection:
        write_page(small_page(), collection.root / "new.xml")
        enter_results([(collection.root / "a.png", collection.root / "new.xml")])
        if collection.problems:
            raise collection.problems[0]


def read_zip(path):
    shutil.rmtree(unpack(path, parent=path.parent / "unpacked"))


def read_any_model(path):
    if load := {"text": load_references, "cuts": load_cut_network}.get(read_model(path).card.stage):
        load(path)


def read_run(collection):
    open_runs(collection, list_runs(collection)).conclusion()


def stored(name, read):
    """Return a reader that takes the file for this one of a collection's own."""

    def read_stored(path):
        with collection_with(path, f".rastrum/{name}") as collection:
            read(collection)

    return read_stored


@contextlib.contextmanager
def collection_with(path, name):
    """Open a folder with one scan and a copy of the file. Errors name the original."""
    folder = path.parent / "collection"
    shutil.rmtree(folder, ignore_errors=True)
    blank_scan(folder / "a.png")
    (folder / name).parent.mkdir(parents=True, exist_ok=True)
    shutil.copyfile(path, folder / name)
    try:
        with Collection.open(folder) as collection:
            yield collection
    except FileError as error:
        assert error.path == folder / name, error
        raise FileError(path, error.cause) from error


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


def own_pages():
    """Yield pages with all that Rastrum itself stores."""
    tags = (Tag(name="abbrev", offset=0, length=3, attributes=(("expansion", "dominus"),)),)
    page = small_page(text="dns \u05d0\u05d1", notes={"turn": "1"}, rejected=(((1, 70), (50, 70)),))
    page = replace(page, doubts=(Doubt(baseline=((9, 75), (99, 75)), likelihood=0.5),))
    yield with_line(page, "l1", tags=tags, note="faded", confidence=0.5, right_to_left=True)
    yield found_page([0, 60, 119], [0, 79], size=(120, 80), lines=list(page.lines), header_rows=1)


def page_seeds(folder):
    yield from (path.read_bytes() for path in sorted(XML.glob("*page*.xml")))
    text, table = own_pages()
    yield from (page_bytes(text), page_bytes(table), page_bytes(table, "page-2013"), page_bytes(table, "transkribus"))


def alto_seeds(folder):
    yield from (path.read_bytes() for path in sorted(XML.glob("alto*.xml")))
    yield from (page_bytes(page, "alto") for page in (read_page(XML / "rich-page.xml"), *own_pages()))


def mets_seeds(folder):
    yield mets_bytes([("a.png", "a.xml")], "page")
    yield b"""<mets xmlns="http://www.loc.gov/METS/" xmlns:x="http://www.w3.org/1999/xlink"><fileSec>
<fileGrp USE="OCR-D-IMG"><file ID="i"><FLocat x:href="file://./%61.png"/></file></fileGrp>
<fileGrp ID="THUMBS"><fileGrp><file ID="t"><FLocat x:href="thumbs\\a.png"/></file></fileGrp></fileGrp>
<fileGrp USE="OCR-D-GT"><file ID="x"><FLocat x:href="new.xml"/></file></fileGrp></fileSec>
<structMap TYPE="LOGICAL"><div/></structMap><structMap TYPE="PHYSICAL"><div><div ID="p" ORDER="2">
<fptr FILEID="t"/><fptr><par><area FILEID="i"/><area FILEID="x"/></par></fptr></div></div></structMap></mets>"""


def zip_seeds(folder):
    for packing in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED, zipfile.ZIP_BZIP2, zipfile.ZIP_LZMA):
        with zipfile.ZipFile(file := io.BytesIO(), "w") as archive:
            for name in ("a.png", "page/", "page/\xe4.xml"):
                archive.writestr(zipfile.ZipInfo(name), b"content " * 3, packing)
        yield file.getvalue()


def manifest_seeds(folder):
    info = {"width": 900, "height": 700, "maxWidth": 500, "sizes": [{"width": 450, "height": 350}]}
    for version in (2, 3):
        yield json.dumps(manifest("http://127.0.0.1", version, ["f. 1r"], version - 2, **info)).encode()


def model_seeds(folder):
    card = ModelCard("words", "small", scores={"f1": 0.5}, date="2020-01-01", config={"cells": 4})
    references = load_references().subset(np.arange(3), np.arange(2))
    for model in (
        Model(card, {"weights": np.eye(3, dtype="f4"), "labels": np.arange(3)}),
        references.as_model(replace(card, stage="text")),
    ):
        write_model(model, folder / "model")
        yield (folder / "model").read_bytes()
    yield released("models/cuts-tiny-1.safetensors")


def mask_seeds(folder):
    write_mask(np.arange(24 * 32, dtype=np.uint8).reshape(24, 32) % 7, folder / "mask")
    yield (folder / "mask").read_bytes()
    yield saved(PIECE.convert("1"), "PNG")


def cut_seeds(folder):
    marks = CutMarks((3.0, 9.5), (6.0,), True, "easy")
    write_marked([MarkedWord(box(1, 1, 9, 9), "word", np.zeros((HEIGHT, 12), np.uint8), marks)], folder / "cuts")
    yield (folder / "cuts").read_bytes()


def run_seeds(folder):
    write_page(small_page(), blank_scan(folder / "truth" / "a.png").with_suffix(".xml"))
    with Collection.open(folder / "truth") as collection:
        contenders = [Contender(name, Settings(lines=name, ink="otsu")) for name in ("projection", "rlsa")]
        yield keep_run(collection, compare(collection, "lines", contenders, jobs=0, pictures=False)).path.read_bytes()


def released(name):
    with zipfile.ZipFile(ROOT / "tests" / "released" / "fixtures.zip") as archive:
        return archive.read(f"collection/.rastrum/{name}")


def json_seeds(**values):
    return lambda folder: [json.dumps({"version": 1, **values}).encode()]


# Each reads a path, and may raise only `FileError`. The seeds get a folder to work in.
READERS = {
    "images": (read_scans, image_seeds),
    "tiff": (read_scans, tiff_seeds),
    "pdf": (read_scans, pdf_seeds),
    "iiif": (read_manifest, manifest_seeds),
    "page": (read_xml, page_seeds),
    "alto": (read_xml, alto_seeds),
    "mets": (read_workspace, mets_seeds),
    "zip": (read_zip, zip_seeds),
    "models": (read_any_model, model_seeds),
    "masks": (lambda path: read_mask(path, (32, 24)), mask_seeds),
    "cuts": (read_marked, cut_seeds),
    "settings": (stored("settings.json", Collection.read_settings), lambda folder: [released("settings.json")]),
    "contenders": (stored("compare.json", read_chosen_contenders), lambda folder: [released("compare.json")]),
    "runs": (stored(f"runs/0001{RUN_SUFFIX}", read_run), run_seeds),
    "classes": (stored("classes.json", read_classes), json_seeds(classes=["seal"])),
    "splits": (
        stored("splits.json", read_splits),
        json_seeds(splits={"first": {"seed": 0, "train": ["a.png"], "validation": [], "test": ["b.png"]}}),
    ),
    "vocabulary": (
        stored("vocabulary.json", lambda collection: read_vocabulary(collection.store)),
        json_seeds(characters=["\ua751"], tags=["ship"]),
    ),
}
