"""XML from untrusted files: bounded in size and depth, and never loading an entity or anything from the network."""

import codecs
import re
from pathlib import Path
from typing import Any

from lxml import etree

from rastrum.errors import FileError

Node = Any  # an lxml element

MAX_XML_BYTES = 128 << 20
MAX_XML_DEPTH = 256  # libxml2's own limit, which holds while `huge_tree` is off

_WIDE_ENCODINGS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (b"<\0", "utf-16-le"),
    (b"\0<", "utf-16-be"),
)
_DECLARES_UNICODE = re.compile(rb"""<\?xml[^>]*encoding\s*=\s*["'](utf|ucs|unicode)""", re.IGNORECASE)
_DECLARES_CODE_PAGE = re.compile(rb"""\s*<\?xml[^>]*encoding\s*=\s*["'](?!utf|ucs|unicode)([\w-]+)""", re.IGNORECASE)
_ENTITIES = "declares XML entities, which Rastrum never loads"


class BadDocument(ValueError):
    """Why a document cannot be read, in words that follow the file's name."""


class _Nothing(etree.Resolver):
    """Answers any request for another file with an empty one."""

    def resolve(self, system_url: str, public_id: str, context: Any) -> Any:  # type: ignore[override]
        return self.resolve_string("", context, base_url=None)


def read_xml_bytes(path: Path) -> bytes:
    try:
        if not path.is_file() and path.exists():
            raise FileError(path, "is not a regular file")
        if path.stat().st_size > MAX_XML_BYTES:
            raise FileError(path, f"is larger than {MAX_XML_BYTES >> 20} MB, the limit for an XML file")
        return path.read_bytes()
    except OSError as error:
        raise FileError(path, f"cannot be read: {error.strerror or error}") from error


def parse_xml(data: bytes) -> Node:
    """Return the root element."""
    try:
        data, encoding = _mend_encoding(data)
    except UnicodeError as error:
        raise BadDocument("is damaged: it breaks off, or is not text") from error
    if not data:
        raise BadDocument("is empty")
    # Leave `collect_ids` on: turning it off makes libxml2 load an external DTD, whatever `load_dtd` says.
    parser = etree.XMLParser(encoding=encoding, resolve_entities=False, no_network=True, load_dtd=False)
    parser.resolvers.add(_Nothing())
    try:
        root = etree.fromstring(data, parser)
    except etree.XMLSyntaxError as error:
        raise BadDocument(_cause(error, data)) from error
    doctype: Any = root.getroottree().docinfo.internalDTD
    if doctype is not None and (doctype.entities() or next(root.iter(etree.Entity), None) is not None):
        raise BadDocument(_ENTITIES)
    return root


def xml_bytes(root: Node) -> bytes:
    return b'<?xml version="1.0" encoding="UTF-8"?>\n' + etree.tostring(root.getroottree(), encoding="UTF-8") + b"\n"


def read_head(path: str, size: int) -> str:
    """Return the start of a file as text, for telling what it is without parsing it; empty if it cannot be read."""
    try:
        with open(path, "rb", buffering=0) as file:  # noqa: PTH123 - a Path costs more than the reading
            head = file.read(size)
    except OSError:
        return ""
    declared = _DECLARES_CODE_PAGE.match(head)
    try:
        return head.decode(_wide_encoding(head) or (declared[1].decode() if declared else "utf-8"), "replace")
    except (LookupError, UnicodeError):
        return head.decode("utf-8", "replace")


def _wide_encoding(data: bytes) -> str | None:
    return next((encoding for start, encoding in _WIDE_ENCODINGS if data.startswith(start)), None)


def _mend_encoding(data: bytes) -> tuple[bytes, str | None]:
    """Editors change a file's encoding and leave its declaration, so the bytes count for more than it does."""
    if wide := _wide_encoding(data):
        return data.decode(wide).strip().encode(), "utf-8"
    is_marked = data.startswith(codecs.BOM_UTF8)
    data = data.removeprefix(codecs.BOM_UTF8).strip().rstrip(b"\0\x1a")
    return data, "utf-8" if is_marked or _DECLARES_UNICODE.match(data) else None


def _cause(error: etree.XMLSyntaxError, data: bytes) -> str:
    if "Excessive depth" in error.msg:
        return f"is nested deeper than {MAX_XML_DEPTH} levels, the limit for an XML file"
    if b"<!ENTITY" in data:
        return _ENTITIES
    if "XML_PARSE_HUGE" in error.msg or "huge text node" in error.msg:
        return f"has a text of more than 10 MB at line {error.lineno}, the limit for an XML file"
    if not data.startswith(b"<"):
        return "is not an XML file"
    if "not proper UTF-8" in error.msg or "in character encoding" in error.msg:
        return f"is not in UTF-8 (see line {error.lineno}) and declares no other encoding; save it as UTF-8"
    return f"is not well-formed XML: {' '.join(error.msg.split())}"
