"""An embedded font in which every character of any script is the same blank glyph, with its meaning attached."""

import io
from functools import cache

from fontTools.fontBuilder import FontBuilder
from fontTools.pens.ttGlyphPen import TTGlyphPen

from rastrum.exports.pdf.objects import ObjectWriter

ADVANCE, ASCENT, DESCENT = 500, 750, -250  # thousandths of the font's size
MAX_CODES = 0xFFFF

_NAME = "RastrumBlank"
_CODES_A_BLOCK = 100  # the most that a character map allows


class BlankFont:
    """Characters get their codes as they come, so those beyond the basic plane need no more room than others."""

    def __init__(self, objects: ObjectWriter) -> None:
        self._objects = objects
        self._codes = {"\ufffd": "0001"}
        self.number = objects.reserve()

    def has_room_for(self, text: str) -> bool:
        return len(self._codes) + len(set(text).difference(self._codes)) <= MAX_CODES

    def encode(self, text: str) -> str:
        codes = self._codes
        for each in text:
            if each not in codes and len(codes) < MAX_CODES:
                codes[each] = f"{len(codes) + 1:04x}"
        return f"<{''.join(codes.get(each, '0001') for each in text)}>"

    def write(self) -> None:
        objects = self._objects
        program = objects.add_deflated(_program(), f"/Length1 {len(_program())}")
        descriptor = objects.add(
            f"/Type /FontDescriptor /FontName /{_NAME} /Flags 5 /FontBBox [0 {DESCENT} {ADVANCE} {ASCENT}]"
            f" /ItalicAngle 0 /Ascent {ASCENT} /Descent {DESCENT} /CapHeight {ASCENT} /StemV 80"
            f" /FontFile2 {program} 0 R"
        )
        glyph_of_code = objects.add_deflated(b"\0\0" + b"\0\1" * len(self._codes))
        glyphs = objects.add(
            f"/Type /Font /Subtype /CIDFontType2 /BaseFont /{_NAME} /FontDescriptor {descriptor} 0 R /DW {ADVANCE}"
            f" /CIDSystemInfo << /Registry (Adobe) /Ordering (Identity) /Supplement 0 >>"
            f" /CIDToGIDMap {glyph_of_code} 0 R"
        )
        meanings = objects.add_deflated(self._character_map().encode())
        objects.add(
            f"/Type /Font /Subtype /Type0 /BaseFont /{_NAME} /Encoding /Identity-H /DescendantFonts [{glyphs} 0 R]"
            f" /ToUnicode {meanings} 0 R",
            number=self.number,
        )

    def _character_map(self) -> str:
        pairs = [f"<{code}> <{each.encode('utf-16-be').hex()}>" for each, code in self._codes.items()]
        lines = [
            "/CIDInit /ProcSet findresource begin 12 dict begin begincmap",
            "/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def",
            "/CMapName /Adobe-Identity-UCS def /CMapType 2 def",
            "1 begincodespacerange <0000> <FFFF> endcodespacerange",
        ]
        for start in range(0, len(pairs), _CODES_A_BLOCK):
            block = pairs[start : start + _CODES_A_BLOCK]
            lines += [f"{len(block)} beginbfchar", *block, "endbfchar"]
        return "\n".join([*lines, "endcmap CMapName currentdict /CMap defineresource pop end end\n"])


@cache
def _program() -> bytes:
    """The glyph is a diagonal without area: viewers take a character's box from it, and some paint selected text."""
    pen = TTGlyphPen(None)
    pen.moveTo((0, DESCENT))
    pen.lineTo((ADVANCE, ASCENT))
    pen.lineTo((ADVANCE // 2, (ASCENT + DESCENT) // 2))
    pen.closePath()
    glyphs = {".notdef": TTGlyphPen(None).glyph(), "blank": pen.glyph()}
    builder = FontBuilder(1000, isTTF=True)
    builder.setupGlyphOrder(list(glyphs))
    builder.setupCharacterMap({32: "blank"})
    builder.setupGlyf(glyphs)
    builder.setupHorizontalMetrics(dict.fromkeys(glyphs, (ADVANCE, 0)))
    builder.setupHorizontalHeader(ascent=ASCENT, descent=DESCENT)
    builder.setupNameTable({"familyName": _NAME, "styleName": "Regular", "psName": _NAME})
    builder.setupOS2(fsType=0, usWinAscent=ASCENT, usWinDescent=-DESCENT)
    builder.setupPost()
    file = io.BytesIO()
    builder.save(file)
    return file.getvalue()
