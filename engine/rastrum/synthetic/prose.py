"""Words to write. They make no sense together, but have the lengths and letters of real writing."""

import numpy as np

_WORDS = {
    "english": """the the the of of and and to to in a a is that it for was with as his on be at by had not are but from
        or have an they which one you were her all she there would their we him been has when who will more no if out
        letter parish harbour winter journey received account morning garden village brother daughter market bridge
        quickly yesterday weather shilling witness property following kindly remember evening church river field
        bought paid written signed promise twenty hundred family neighbour public judge major exactly dozen frozen
        minimum common summer number running business question between through against before little people
        judgement voyage supply baggage apply highly thought already inquiry mill wool box oxen barley meadow""",
    "french": """le le la la de de de et et les des un une à que qui dans pour par sur avec nous vous est été être pas
        monsieur lettre année jour mois maison ville père mère église témoin présent notaire royaume somme livres
        quatre vingt premier reçu après toujours beaucoup général commune registre naissance mariage voyage pays""",
    "latin": """et et in in ad de cum non est ut qui quod sed per ab ex anno domini nostri ecclesia omnibus gratia
        terra filius eiusdem testamentum dominus sanctus littera igitur quoque tempore populus regnum dixit autem""",
    "russian": """и и в в не на с что как по из за от это был она письмо город время года день дело человек жизнь
        работа страна вопрос сторона дорога история книга между после только который большой первый говорить""",
    "greek": """και και το η ο να του της με από για την των στο είναι πόλη χρόνος ημέρα λόγος άνθρωπος βιβλίο
        γράμμα θάλασσα ιστορία πρώτος μεγάλη δρόμος πατέρας γλώσσα φύση ψυχή μεταξύ όμως επειδή""",
}
VOCABULARY = {language: words.split() for language, words in _WORDS.items()}


def choose(rng: np.random.Generator, options: list[str] | str) -> str:
    return options[rng.integers(len(options))]


def random_word(rng: np.random.Generator, language: str) -> str:
    """Return a word as it stands in running text: now and then a figure, a capital or a stop."""
    word, luck = choose(rng, VOCABULARY[language]), rng.random()
    if luck < 0.02:
        return str(rng.integers(1, 1900))
    if luck < 0.12:
        return word.capitalize()
    return word + choose(rng, ",,,..;") if luck > 0.9 else word


def random_name(rng: np.random.Generator, language: str) -> str:
    return choose(rng, [word for word in VOCABULARY[language] if len(word) > 3]).capitalize()


def random_figure(rng: np.random.Generator, style: int) -> str:
    """Return a number in one of five styles: a count, a year, a sum, a date or a long number."""
    small, large = rng.integers(1, 32), rng.integers(1, 1000)
    return (
        f"{small}",
        f"{1700 + large % 230}",
        f"{large}.{small:02}",
        f"{small}/{large % 12 + 1}",
        f"{large * small}",
    )[style]
