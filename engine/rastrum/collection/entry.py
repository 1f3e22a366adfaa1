"""One page of a collection."""

import hashlib
import os
import re
from dataclasses import dataclass, replace
from pathlib import Path
from unicodedata import normalize

from rastrum.collection.fitting import Fit, fit_to_scan
from rastrum.errors import FileError
from rastrum.formats.file_names import readable_name
from rastrum.formats.images import Scan, open_scan
from rastrum.formats.markup.parsing import read_xml_bytes
from rastrum.formats.pages import naming, parse_page
from rastrum.page import Page


@dataclass(frozen=True)
class Entry:
    """A scan and its XML file, which may not exist yet."""

    name: str  # the scan's path within the collection; "book.pdf#3" for one page of several
    image: Path
    xml: Path
    index: int = 0
    page_count: int = 1
    original: Path | None = None  # where results are kept apart: the XML file by the scan, which is only read

    def __hash__(self) -> int:
        return hash(self.name)

    @property
    def source(self) -> Path:
        """The XML file that the page is read from."""
        return self.original if self.original and not os.path.lexists(self.xml) else self.xml

    @property
    def file_name(self) -> str:
        """The scan's path within the collection."""
        return self.name.rpartition("#")[0] if self.page_count > 1 else self.name

    @property
    def title(self) -> str:
        name = self.file_name.encode(errors="replace").decode()
        return f"{name}, page {self.index + 1}" if self.page_count > 1 else name

    @property
    def key(self) -> str:
        """A file name that is this page's alone, on any system and wherever the collection is moved."""
        name = normalize("NFC", self.name)
        readable = re.sub(r"[^A-Za-z0-9]+", "-", name)[-48:].strip("-")
        return f"{readable or 'page'}-{hashlib.sha256(name.encode(errors='surrogatepass')).hexdigest()[:10]}"

    def has_file(self, path: Path) -> bool:
        return path in (self.image, self.xml, self.original)

    def scan(self) -> Scan:
        return open_scan(self.image, self.index)

    def read(self, scan: Scan | None = None) -> Page:
        """Return the page in the scan's pixels; an empty one if there is no XML file."""
        return self.page_from(self.content(), scan or self.scan())[0]

    def read_surely(self, scan: Scan) -> Page:
        """Read the page for work that nobody watches, where points that may not fit the scan are an error."""
        page, fit = self.page_from(self.content(), scan)
        if fit and not fit.is_sure:
            raise FileError(self.source, f"{fit.message} Open it in the window to choose.")
        return page

    def content(self) -> bytes | None:
        source = self.source
        return read_xml_bytes(source) if os.path.lexists(source) else None

    def page_from(self, content: bytes | None, scan: Scan) -> tuple[Page, Fit | None]:
        """Return the page that this XML gives, and how it was fitted if it was made for a scan of another size."""
        name = readable_name(self.image.name)
        if content is None:
            return Page(image_name=name, width=scan.width, height=scan.height), None
        page = parse_page(content, self.source)
        with naming(self.source):
            return fit_to_scan(page if page.image_name else replace(page, image_name=name), scan)
