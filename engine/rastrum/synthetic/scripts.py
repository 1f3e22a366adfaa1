"""Words in many scripts, shaped by the font engine, which joins Arabic and stacks Devanagari."""

import functools
from dataclasses import dataclass

import numpy as np
from numpy.random import Generator
from PIL import Image, ImageDraw, ImageFont, features

from rastrum.arrays import Grey
from rastrum.synthetic.fonts import HANDWRITING, PRINT, Face, font_files
from rastrum.synthetic.prose import choose, random_figure, random_word

EM = 48  # pixels
ASCENT, DESCENT = 2 * EM, EM  # rows of a word's picture above and below its baseline
WORDS_PER_FACE = 120


@dataclass(frozen=True)
class Script:
    faces: tuple[Face, ...]
    letters: str = ""  # common ones stand more than once; without letters, words come from the vocabulary
    marks: str = ""  # vowel signs and accents
    right_to_left: bool = False
    needs_shaping: bool = False


def _faces(package: str, files: str) -> tuple[Face, ...]:
    return tuple(Face(file, package) for file in files.split())


SCRIPTS = {
    "arabic": Script(
        _faces("fonts-hosny-amiri", "Amiri-Regular.ttf Amiri-Bold.ttf Amiri-Slanted.ttf AmiriQuran.ttf")
        + _faces("fonts-sil-scheherazade", "Scheherazade-Regular.ttf Scheherazade-Bold.ttf")
        + _faces("fonts-sil-lateef", "Lateef-Light.ttf Lateef-SemiBold.ttf")
        + _faces("fonts-sil-alkalami", "Alkalami-Regular.ttf")
        + _faces("fonts-kacst", "KacstFarsi.ttf KacstPen.ttf KacstQurn.ttf")
        + 3 * _faces("fonts-noto-core", "NotoNastaliqUrdu-Regular.ttf"),
        "اااااللللممممووويييننننههررربببتتععددففققسسككححججشصضطخذزثغـ",
        "\u064e\u064e\u064e\u064f\u0650\u0650\u0651\u0652\u064b",
        right_to_left=True,
        needs_shaping=True,
    ),
    "hebrew": Script(
        _faces("culmus", "StamAshkenazCLM.ttf StamSefaradCLM.ttf KeterYG-Medium.ttf FrankRuehlCLM-Bold.ttf")
        + _faces("culmus", "ShofarRegularOblique.ttf DavidCLM-MediumItalic.otf")
        + _faces("fonts-sil-ezra", "SILEOT.ttf SILEOTSR.ttf")
        + 2 * _faces("fonts-noto-core", "NotoRashiHebrew-Regular.ttf"),
        "ייייווווההההלללאאאמממרררבבבתתששננעעדדככחקפסגזטצםםןךף",
        "\u05b0\u05b4\u05b5\u05b6\u05b7\u05b8\u05b9\u05bc",
        right_to_left=True,
    ),
    "syriac": Script(
        _faces("fonts-noto-core", "NotoSansSyriac-Regular.ttf"), "ܐܐܐܒܓܕܕܗܘܘܙܚܛܝܝܟܠܠܡܡܢܢܣܥܦܩܪܫܬ", "", True, True
    ),
    "greek": Script(
        _faces("fonts-gfs-gazis", "GFSGazis.otf GFSGazis.otf")
        + _faces("fonts-gfs-porson", "GFSPorson.otf")
        + _faces("fonts-gfs-solomos", "GFSSolomos.otf")
        + _faces("fonts-gfs-complutum", "GFSPolyglot.otf")
        + _faces("fonts-gfs-olga", "GFSOlga.otf"),
        "αααάὰἀεεέἐοοοόὸιιίὶῖηήῆυύῦωῶτττνννσσςςκκππρρμμλλδγθχφβξζψ",
    ),
    "cyrillic": Script(
        _faces("fonts-triod-postnaja", "TriodPostnaja.ttf")
        + _faces("fonts-oldstandard", "OldStandard-Italic.ttf")
        + _faces("fonts-urw-base35", "Z003-MediumItalic.otf"),
        "оооееаааиииннттссррввллккммддппуяыьгзбчйхжшюцщф",
    ),
    "devanagari": Script(
        _faces("fonts-lohit-deva", "Lohit-Devanagari.ttf")
        + _faces("fonts-nakula", "nakula.ttf")
        + _faces("fonts-sil-annapurna", "AnnapurnaSIL-Regular.ttf AnnapurnaSIL-Bold.ttf"),
        "ककररततननससममययववपपहलदगजचशषधभबथण",
        "ााािीुूेेो््ं",
        needs_shaping=True,
    ),
    "armenian": Script(_faces("fonts-noto-core", "NotoSerifArmenian-Regular.ttf"), "աաանննեերրիիոոււկմտսհլյվթգդց"),
    "ethiopic": Script(_faces("fonts-noto-core", "NotoSerifEthiopic-Regular.ttf"), "ንትውስብርልምእአወበየመለተነከዘሀገደቀሰያማላ"),
    "print": Script(tuple(PRINT.values())),
    "figures": Script(tuple(HANDWRITING.values())),
}


def installed_faces(script: str) -> list[Face]:
    """Return the faces in which this computer can write a script."""
    if SCRIPTS[script].needs_shaping and not features.check("raqm"):
        return []
    return [face for face in SCRIPTS[script].faces if face.file.lower() in font_files()]


@functools.cache
def word_pictures(script: str, face: Face, is_marked: bool = False) -> list[Grey]:
    """Return words of no meaning, white on black, each ASCENT + DESCENT high and as wide as its ink."""
    random = np.random.default_rng([is_marked, *face.file.encode()])
    font = ImageFont.truetype(font_files()[face.file.lower()], EM)
    pictures = (_picture(font, _word(script, is_marked, random)) for _ in range(WORDS_PER_FACE))
    return [picture for picture in pictures if picture.shape[1] > 2]


def _word(name: str, is_marked: bool, random: Generator) -> str:
    script = SCRIPTS[name]
    if name == "figures":
        return random_figure(random, int(random.choice([0, 0, 0, 1, 2, 4]))) + "." * (random.random() < 0.3)
    if not script.letters:
        word = random_word(random, choose(random, ["english", "french", "latin"]))
        return word.upper() if is_marked else word
    marked = 0.7 * bool(script.marks) * (is_marked or name == "devanagari")
    letters = (choose(random, script.letters) for _ in range(random.integers(2, 7)))
    word = "".join(letter + (choose(random, script.marks) if random.random() < marked else "") for letter in letters)
    return "ال" + word if name == "arabic" and random.random() < 0.25 else word.lstrip("ـ")


def _picture(font: ImageFont.FreeTypeFont, word: str) -> Grey:
    image = Image.new("L", (int(font.getlength(word)) + 2 * EM, ASCENT + DESCENT))
    ImageDraw.Draw(image).text((EM, ASCENT), word, 255, font, anchor="ls")
    left, _, right, _ = image.getbbox() or (0, 0, 0, 0)
    return np.array(image)[:, left:right]
