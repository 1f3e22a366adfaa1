"""How a transcription divides into words and letters."""

import unicodedata

CLOSING = frozenset(".,;:!?…)]}»”’·")
OPENING = frozenset("([{«„¿¡")


def split_words(text: str) -> list[str]:
    """Return the words of a line. Punctuation stays with its word, even where a space is typed between them."""
    words: list[str] = []
    for token in text.split():
        if words and (set(token) <= CLOSING or set(words[-1]) <= OPENING):
            words[-1] += f" {token}"
        else:
            words.append(token)
    return [word for word in words if split_letters(word)]


def split_letters(text: str) -> list[str]:
    """Return the characters that are written side by side: each with its accents, and no spaces."""
    letters: list[str] = []
    for character in text:
        category = unicodedata.category(character)
        if letters and (category.startswith("M") or category == "Cf"):
            letters[-1] += character
        elif not character.isspace() and category != "Cf":
            letters.append(character)
    return letters
