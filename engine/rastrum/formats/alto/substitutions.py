"""SUBS_CONTENT, the whole of a word that is hyphenated or abbreviated, which must not outlive its letters."""

from rastrum.formats.markup.parsing import Node
from rastrum.formats.markup.tree import child, children

_HYPHENS = "-¬⸗=\u00ad\u2010"


class Substitutions:
    """Notes the Strings that have one before a page is patched, and mends them afterwards."""

    def __init__(self, page: Node, blocks: list[Node]) -> None:
        self._page = page
        self._words: list[list[Node]] = []
        for string in (each for block in blocks for each in block.iter("{*}String") if each.get("SUBS_TYPE")):
            kinds = [each.get("SUBS_TYPE") for each in (*(self._words or [[]])[-1], string)]
            if kinds == ["HypPart1", "HypPart2"]:
                self._words[-1].append(string)
            else:
                self._words.append([string])
        self._before = [self._spelling(word) for word in self._words]

    def mend(self) -> None:
        for word, before in zip(self._words, self._before, strict=True):
            if (spelling := self._spelling(word)) == before:
                continue
            (start, is_broken), (end, _) = spelling[0], spelling[-1]
            for string in word:
                if len(word) == 2 and start and end and is_broken:
                    string.set("SUBS_CONTENT", start.rstrip(_HYPHENS) + end)
                else:
                    string.attrib.pop("SUBS_CONTENT", None)
                    string.attrib.pop("SUBS_TYPE", None)

    def _spelling(self, word: list[Node]) -> list[tuple[str, bool]]:
        """Return each part's letters, none if it is gone, and whether a first part ends its line with a hyphen."""
        parts = []
        for string in word:
            line, content = string.getparent(), string.get("CONTENT", "")
            if self._page not in string.iterancestors():
                parts.append(("", False))
                continue
            has_hyphen = child(line, "HYP") is not None or content.endswith(tuple(_HYPHENS))
            is_first = string.get("SUBS_TYPE") == "HypPart1"
            parts.append((content, is_first and has_hyphen and children(line, "String")[-1] is string))
        return parts
