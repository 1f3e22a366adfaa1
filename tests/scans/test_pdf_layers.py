"""A PDF page is what a viewer shows, at its finest layer's resolution. The pages here are two inches square."""

import numpy as np
import pikepdf
import pytest
from pikepdf import Dictionary, Name

from rastrum.formats.images import open_scan

INK = np.kron(np.random.default_rng(0).random((400, 400)) < 0.2, np.ones((2, 2), bool))  # 400 dpi
STROKES = "20 20 m " + " ".join(f"{20 + step / 3} {20 + step % 2 * 20} l" for step in range(300)) + " S"


class Sheet:
    def __init__(self, folder):
        self.path, self.pdf, self.objects, self.content = folder / "a.pdf", pikepdf.new(), {}, ""
        self.page = self.pdf.add_blank_page(page_size=(144, 144))

    def image(self, data, shape, **entries):
        return self.pdf.make_stream(data, Subtype=Name.Image, Width=shape[1], Height=shape[0], **entries)

    def picture(self, pixels, **entries):
        return self.image(pixels.tobytes(), pixels.shape, ColorSpace=Name.DeviceGray, BitsPerComponent=8, **entries)

    def flat(self, side, shade=255, **entries):
        return self.picture(np.full((side, side), shade, np.uint8), **entries)

    def stencil(self, ink):
        return self.image(np.packbits(~ink, axis=1).tobytes(), ink.shape, ImageMask=True, BitsPerComponent=1)

    def place(self, image, left=0, bottom=0, width=144, height=144):
        self.content += f"q {width} 0 0 {height} {left} {bottom} cm /I{len(self.objects)} Do Q "
        self.objects[f"/I{len(self.objects)}"] = image

    def scan(self, in_form=False, **options):
        resources, content = Dictionary(XObject=Dictionary(self.objects)), self.content.encode()
        if in_form:
            form = self.pdf.make_stream(content, Subtype=Name.Form, BBox=[0, 0, 144, 144], Resources=resources)
            resources, content = Dictionary(XObject=Dictionary(F=form)), b"/F Do"
        self.page.Resources, self.page.Contents = resources, self.pdf.make_stream(content)
        self.pdf.save(self.path, **options)
        return open_scan(self.path)


@pytest.fixture
def sheet(tmp_path):
    return Sheet(tmp_path)


@pytest.mark.parametrize(
    "options",
    [
        {},
        {"in_form": True},
        {"object_stream_mode": pikepdf.ObjectStreamMode.generate},
        {"encryption": pikepdf.Encryption(owner="library", user="")},
    ],
    ids=["plain", "in a form", "packed", "protected"],
)
@pytest.mark.parametrize("layer", ["mask", "soft mask", "bands", "tiles"])
def test_a_fine_mask_over_coarse_paper_keeps_its_detail(layer, options, sheet):
    sheet.place(sheet.flat(100))
    if layer == "mask":
        sheet.place(sheet.flat(50, 0, Mask=sheet.stencil(INK)))
    elif layer == "soft mask":
        sheet.place(sheet.flat(50, 0, SMask=sheet.picture(INK * np.uint8(255))))
    else:
        width = 800 if layer == "bands" else 200
        for top in range(0, 800, 50):
            for left in range(0, 800, width):
                part = sheet.stencil(INK[top : top + 50, left : left + width])
                sheet.place(part, left * 0.18, 135 - top * 0.18, width * 0.18, 9)
    grey = sheet.scan(**options).grey()
    assert grey.shape == INK.shape
    least = 0.99 if "mask" in layer else 0.7  # pdfium may stretch each piece by a pixel
    assert np.corrcoef(grey.ravel(), ~INK.ravel())[0, 1] > least


@pytest.mark.parametrize("side", [18, 72])
def test_a_small_fine_scan_on_a_coarse_picture_sets_the_resolution(side, sheet):
    sheet.place(sheet.flat(40))
    sheet.place(sheet.flat(side * 5, 100), 10, 10, side, side)
    assert sheet.scan().width == 720


@pytest.mark.parametrize("background", [1, 40, 300])
def test_strokes_on_a_picture_are_drawn_finely(background, sheet):
    sheet.place(sheet.flat(background))
    sheet.content += STROKES
    assert sheet.scan().width == 600


def test_a_logo_a_frame_and_a_picture_off_the_page_leave_a_good_scan_as_it_is(sheet):
    sheet.place(sheet.flat(1500))
    sheet.place(sheet.flat(500), 0, 0, 25, 25)
    sheet.place(sheet.flat(2000), 150, 0, 100, 100)
    sheet.content += "2 2 140 140 re S"
    assert sheet.scan().width == 1500


@pytest.mark.parametrize(("flags", "is_shown"), [(4, True), (2, False)])
@pytest.mark.parametrize("has_appearance", [False, True])
def test_ink_annotations_show_unless_hidden(has_appearance, flags, is_shown, sheet):
    box = [0, 0, 144, 144]
    ink = Dictionary(Subtype=Name.Ink, Rect=box, F=flags, C=[0, 0, 0], InkList=[[20, 72, 120, 72]], BS={"/W": 2})
    if has_appearance:
        ink.AP = Dictionary(N=sheet.pdf.make_stream(b"2 w 20 72 m 120 72 l S", Subtype=Name.Form, BBox=box))
    sheet.page.Annots = [sheet.pdf.make_indirect(ink)]
    sheet.place(sheet.flat(40))
    assert sheet.scan().grey()[300, 300] == (0 if is_shown else 255)
