"""What an XML file is and which scan it names, from its first bytes alone."""

import html
import re
from dataclasses import dataclass
from urllib.parse import unquote

from rastrum.formats.markup.parsing import read_head

_SIZES = (4096, 1 << 20)  # a long record of processing steps may come before the page

_COMMENT = re.compile(r"<!--.*?(?:-->|\Z)", re.DOTALL)
_ROOT = re.compile(r"<(?:[\w.-]+:)?([^\W\d][\w.-]*)")
_PAGE = re.compile(r"""<(?:[\w.-]+:)?Page\s((?:[^<>"']++|"[^<"]*+"|'[^<']*+')*+)>""")
_ATTRIBUTE = re.compile(r"""\b(\w+)\s*=\s*(?:"([^"]*)"|'([^']*)')""")
_FILE_NAME = re.compile(r"<(?:[\w.-]+:)?fileName\s*>(?:\s*<!\[CDATA\[)?([^<]*?)(?:\]\]>\s*)?<")
_KINDS = {"PcGts": "page", "alto": "alto", "mets": "mets"}


@dataclass(frozen=True)
class XmlHead:
    kind: str  # "page", "alto", "mets", "other", or "damaged" for what does not even begin like XML
    image: str = ""  # with forward slashes
    size: tuple[str, str] = ("", "")

    @property
    def may_be_a_page(self) -> bool:
        """A damaged file counts, so that it is reported and never written over."""
        return self.kind not in ("mets", "other")


def head_of(path: str) -> XmlHead:
    head = XmlHead("damaged")
    for size in _SIZES:
        text = _COMMENT.sub("", read_head(path, size))
        if (root := _ROOT.search(text)) is None:
            continue
        head = XmlHead(_KINDS.get(root[1], "other"))
        if head.kind not in ("page", "alto"):
            break
        if page := _PAGE.search(text):
            values = {name: double or single for name, double, single in _ATTRIBUTE.findall(page[1])}
            if head.kind == "page":
                declared = values.get("imageWidth", ""), values.get("imageHeight", "")
                return XmlHead("page", _as_path(values.get("imageFilename", "")), declared)
            name = _FILE_NAME.search(text)
            return XmlHead(
                "alto", _as_path(name[1] if name else ""), (values.get("WIDTH", ""), values.get("HEIGHT", ""))
            )
    return head


def _as_path(name: str) -> str:
    name = html.unescape(name).strip().replace("\\", "/")
    return unquote(name) if "://" in name else name
