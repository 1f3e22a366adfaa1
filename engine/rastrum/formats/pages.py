"""Pages in and out of PAGE and ALTO files."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from copy import deepcopy
from dataclasses import replace
from os import PathLike
from pathlib import Path

from rastrum.errors import FileError, UsageError
from rastrum.formats.alto import writer as alto
from rastrum.formats.alto.reader import AltoReader, page_nodes
from rastrum.formats.alto.upgrade import is_current, upgraded
from rastrum.formats.atomic import write_atomically
from rastrum.formats.file_names import readable_name
from rastrum.formats.markup.document import DocumentReader
from rastrum.formats.markup.parsing import BadDocument, Node, parse_xml, read_xml_bytes, xml_bytes
from rastrum.formats.markup.tree import all_ids, name_of, remove
from rastrum.formats.page_xml import writer as page_xml
from rastrum.formats.page_xml.cells import is_for_transkribus
from rastrum.formats.page_xml.custom import schema_year
from rastrum.formats.page_xml.reader import PageXmlReader
from rastrum.page import Page

__all__ = ["FORMATS", "page_bytes", "parse_page", "read_page", "read_pages", "source_format", "write_page"]

FORMATS = ("page", "alto", "page-2013", "transkribus")

_ROOTS = {"PcGts": "page", "alto": "alto"}


class DamagedSource(FileError):
    """The file that a page came from is damaged. A page knows only its scan's name, so `naming` gives the file's."""

    def __str__(self) -> str:
        return f"{self.path}: its XML file {self.cause}"


def read_page(path: str | PathLike[str]) -> Page:
    """Read a PAGE or ALTO file, told apart by its content."""
    return parse_page(read_xml_bytes(Path(path)), path)


def parse_page(data: bytes, path: str | PathLike[str] = "page") -> Page:
    """Read a file's content; `path` names it in errors."""
    with naming(path):
        return replace(_reader(parse_xml(data)).read(), source=data)


def read_pages(path: str | PathLike[str]) -> list[Page]:
    """Read a file that may hold several pages, as ALTO allows."""
    data = read_xml_bytes(Path(path))
    with naming(path):
        root = parse_xml(data)
        if len(page_nodes(root)) < 2:
            return [replace(_reader(root).read(), source=data)]
        return [parse_page(single, path) for single in _single_pages(root)]


def write_page(page: Page, path: str | PathLike[str], format: str = "page", *, flat: bool = False) -> None:
    """Save a page atomically as "page", "alto", "page-2013" or "transkribus", which is that with its own tables.

    `flat` is for kraken and eScriptorium: cells and pictures become regions of text at the top level.
    """
    write_atomically(Path(path), page_bytes(page, format, flat=flat))


def page_bytes(
    page: Page,
    format: str = "page",
    anew: bool = False,
    *,
    flat: bool = False,
    on_dropped: Callable[[list[str]], None] | None = None,
) -> bytes:
    """Return the page as a PAGE or ALTO file.

    A page that was read from this format is written as changes to that file, so all that was not edited stays.
    Any other, or `anew`, gives a new file, and `on_dropped` is told what of the old one had no place in it.
    """
    if format not in FORMATS:
        raise UsageError(f"there is no format {format!r}; choose from {', '.join(FORMATS)}")
    try:
        return _written(page, format, anew, flat, on_dropped)
    except BadDocument as error:  # in a part of the file that reading had no need of
        raise DamagedSource(page.image_name, str(error)) from error


def _written(page: Page, format: str, anew: bool, flat: bool, on_dropped: Callable[[list[str]], None] | None) -> bytes:
    root = parse_xml(page.source) if page.source else None
    other, unchanged = None, None
    if root is None or anew or not _has_format(root, format):
        other = None if root is None else _reader(root)
        root = parse_xml(alto.empty_document() if format == "alto" else page_xml.empty_document(format))
    elif format == "alto" and not is_current(root):
        root = upgraded(root)
    elif not flat:
        unchanged = page.source
    reader = _reader(root)
    old = reader.read()
    if unchanged and page == old:
        return unchanged
    writer = (
        alto.AltoWriter(reader, old, flat) if isinstance(reader, AltoReader) else page_xml.PageWriter(reader, old, flat)
    )
    page = replace(page, image_name=readable_name(page.image_name))
    if other is None:
        writer.write(page)
    else:
        other.read()
        writer.write(page, other.figures(), other.all_extras())
        if on_dropped and (dropped := other.not_carried() | writer.dropped):
            on_dropped(sorted(dropped))
    return xml_bytes(root)


def source_format(page: Page) -> str | None:
    """Return the format of the file that the page was read from."""
    return _ROOTS[name_of(parse_xml(page.source))] if page.source else None


@contextmanager
def naming(path: str | PathLike[str]) -> Iterator[None]:
    """Turn what is wrong with a document into an error that names its file."""
    try:
        yield
    except BadDocument as error:
        raise FileError(path, str(error)) from error
    except DamagedSource as error:
        raise FileError(path, error.cause) from error


def _has_format(root: Node, format: str) -> bool:
    if format in ("page-2013", "transkribus"):
        is_of_2013 = name_of(root) == "PcGts" and schema_year(root) == 2013
        return is_of_2013 and (format == "page-2013" or is_for_transkribus(root))
    return _ROOTS[name_of(root)] == format


def _reader(root: Node) -> DocumentReader:
    if name_of(root) not in _ROOTS:
        raise BadDocument(f"is neither PAGE nor ALTO: its root element is <{name_of(root)[:40]}>")
    return AltoReader(root) if _ROOTS[name_of(root)] == "alto" else PageXmlReader(root)


def _single_pages(root: Node) -> Iterator[bytes]:
    pages, ids = page_nodes(root), all_ids(root, ["ID"])
    for node in pages:
        remove(node)
    for node in pages:
        single = deepcopy(root)
        single.find("{*}Layout").append(node)
        reader = AltoReader(single)
        alto.AltoWriter(reader, Page(image_name="", width=0, height=0)).forget(ids - reader.ids)
        yield xml_bytes(single)
