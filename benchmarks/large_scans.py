"""The memory that `rastrum segment` takes for one very large colour scan, and how soon a larger one is refused.

A worker should stay under 1 GB at 50 megapixels, and the whole command under 4 GB at 320.
"""

import struct
import tempfile
from pathlib import Path

import cv2
import numpy as np
from common import SAMPLES
from PIL import Image
from usage import usage_of

import rastrum

SAMPLE = SAMPLES / "01-plain.jpg"
KINDS = {
    "plain.jpg": {},
    "progressive.jpg": {"progressive": True, "subsampling": 0},
    "plain.tif": {},
    "scan.pdf": {"resolution": 600},
}


def enlarged(megapixels: int) -> Image.Image:
    pixels = np.asarray(Image.open(SAMPLE).convert("RGB"))
    scale = (megapixels * 1e6 / (pixels.size / 3)) ** 0.5
    return Image.fromarray(cv2.resize(pixels, None, fx=scale, fy=scale))


def main() -> None:
    print(f"The page has {len(rastrum.read_page(SAMPLE.with_suffix('.xml')).lines)} lines.")
    print(f"{'MP':>4} {'file':16} {'lines':>5} {'seconds':>8} {'CPU s':>6} {'worker MB':>10} {'main MB':>8}")
    with tempfile.TemporaryDirectory() as scratch:
        out = Path(scratch, "out")
        for megapixels in (50, 320):
            image = enlarged(megapixels)
            for name, options in KINDS.items():
                scan = Path(scratch, name)
                image.save(scan, **options)
                usage = usage_of("segment", SAMPLE, scan, "-o", out, "--jobs", 1, "--overwrite")  # a warm worker
                result = out / f"{scan.stem}.xml"
                print(
                    f"{megapixels:4} {name:16} {len(rastrum.read_page(result).lines):5} {usage.seconds:8.1f}"
                    f" {usage.cpu_seconds:6.1f} {usage.worker_megabytes:10.0f} {usage.main_megabytes:8.0f}"
                )
                scan.unlink()
                result.unlink()
        vast = Path(scratch, "vast.bmp")
        vast.write_bytes(b"BM" + struct.pack("<IIIIiiHH", 0, 0, 54, 40, 100_000, 100_000, 1, 24) + bytes(24))
        usage = usage_of("segment", vast, "-o", out, status=1)
        print(f"10,000 megapixels are refused in {usage.seconds:.2f} s ({usage.cpu_seconds:.2f} CPU s).")


if __name__ == "__main__":
    main()
