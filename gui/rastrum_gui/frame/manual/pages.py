"""The manual's pages: where they are, in what order, and as HTML."""

import re
from dataclasses import dataclass
from pathlib import Path
from typing import Self

from markdown_it import MarkdownIt

from rastrum.errors import RastrumError
from rastrum_resources import resource_path

FIRST_PAGE = "first-steps.md"

_IN_A_CHECKOUT = "resources/rastrum_resources/"


@dataclass(frozen=True)
class ManualPage:
    path: Path
    text: str

    @classmethod
    def read(cls, path: Path) -> Self:
        return cls(path, path.read_text(encoding="utf-8"))

    @property
    def title(self) -> str:
        return self.text.partition("\n")[0].lstrip("# ")

    def html(self) -> str:
        """Headings get the anchors that the links between the pages use."""
        markdown = MarkdownIt("commonmark", {"html": False}).enable("table")
        html = markdown.render(self.text).replace("<table>", '<table width="100%" cellspacing="0" cellpadding="5">')
        return re.sub(
            r"<(h\d)>(.*?)</\1>",
            lambda found: f'<{found[1]}><a name="{_anchor(found[2])}"></a>{found[2]}</{found[1]}>',
            html,
        )

    def linked(self, link: str) -> Path:
        """Return the file that a link on this page means. Cards and samples lie elsewhere once installed."""
        if _IN_A_CHECKOUT in link:
            return resource_path(link.partition(_IN_A_CHECKOUT)[2])
        if "sample_docs/" in link and resource_path("samples").is_dir():
            return resource_path("samples", link.partition("sample_docs/")[2])
        if "../docs/" in link:
            return manual_folder() / link.partition("../docs/")[2]
        return (self.path.parent / link).resolve()


def manual_folder() -> Path:
    for folder in (resource_path("manual", "docs"), Path(__file__).parents[4] / "docs"):  # installed, or a checkout
        if (folder / FIRST_PAGE).is_file():
            return folder.resolve()
    raise RastrumError("the manual is missing from this installation")


def manual_pages() -> list[ManualPage]:
    """Return the first steps, and then the others in the order of the README's table."""
    folder = manual_folder()
    contents = (folder.parent / "README.md").read_text(encoding="utf-8").rpartition("## Manual")[2]
    names = [
        FIRST_PAGE,
        *re.findall(r"\(docs/([\w-]+\.md)", contents),
        *sorted(each.name for each in folder.glob("*.md")),
    ]
    return [ManualPage.read(folder / name) for name in dict.fromkeys(names) if (folder / name).is_file()]


def _anchor(heading: str) -> str:
    return re.sub(r"[^\w\- ]", "", re.sub(r"<[^>]*>|&\w+;", "", heading).lower()).replace(" ", "-")
