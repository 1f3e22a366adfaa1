"""Seeded pages and words that look handwritten, with exact ground truth. They are drawn from installed fonts."""

from rastrum.synthetic.fonts import HANDWRITING, PRINT, installed_fonts
from rastrum.synthetic.pages import DrawnPage, draw_page, random_page
from rastrum.synthetic.recipes import Recipe, random_recipe
from rastrum.synthetic.words import DrawnWord, draw_word

__all__ = [
    "HANDWRITING",
    "PRINT",
    "DrawnPage",
    "DrawnWord",
    "Recipe",
    "draw_page",
    "draw_word",
    "installed_fonts",
    "random_page",
    "random_recipe",
]
