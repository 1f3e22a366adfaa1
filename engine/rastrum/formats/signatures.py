"""Knowing a scan by its first bytes, whatever its name says."""

import re

HEAD_BYTES = 1024

# Every picture that Rastrum writes has this near its start, so that it is not taken for a scan.
OWN_MARK = b"Made by Rastrum"

SUFFIXES = frozenset(
    f".{suffix}"
    for suffix in (
        *("jpg", "jpeg", "jpe", "jfif", "png", "tif", "tiff", "jp2", "j2k", "j2c", "jpf", "jpx", "webp", "bmp"),
        *("pbm", "pgm", "ppm", "pnm", "heic", "heif", "hif", "avif", "gif", "pdf"),
    )
)

# The names are Pillow's.
_SIGNATURES = {
    kind: re.compile(pattern, re.DOTALL)
    for kind, pattern in {
        "JPEG": rb"\xff\xd8\xff",
        "PNG": rb"\x89PNG\r\n\x1a\n",
        "TIFF": rb"II[*+]\0|MM\0[*+]",
        "JPEG2000": rb"\0\0\0\x0cjP  \r\n\x87\n|\xff\x4f\xff\x51",
        "WEBP": rb"RIFF....WEBP",
        "BMP": rb"BM.{12}[\x0c\x28\x34\x38\x40\x6c\x7c]\0\0\0",
        "PPM": rb"P[1-6]\s(?:\s|#[^\r\n]*[\r\n])*\d+\s(?:\s|#[^\r\n]*[\r\n])*\d+\s",
        "AVIF": rb"....ftyp(?:avi[fs]|mif1....(?:....){0,3}avif)",
        "HEIF": rb"....ftyp(?:hei[cxms]|hev[cxms]|m[is]f1)",
        "GIF": rb"GIF8[79]a",
        "PDF": rb"%PDF-",
    }.items()
}


def kind_of(head: bytes) -> str | None:
    """Return the format of a file that begins with these bytes, or None if it is no scan."""
    return next((kind for kind, signature in _SIGNATURES.items() if signature.match(head)), None)
