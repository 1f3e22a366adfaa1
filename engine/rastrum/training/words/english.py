"""English words, about as often as running text has them. No English hand is among the training pages."""

import numpy as np

# Roughly from the commonest down.
_PLAIN = """the of and to I a in that it is you was for be as with he have not on at by his my this had which but from
    or are we all they will so her if your been were me an him no one their there would she has them our any who when
    what shall can may some more very do up out than should into could upon other such these us about now only then its
    must am did well much those after before how over made two most great good here own same being too many where every
    again few through without under while last yet never might also just off down each both because between against
    though ever three first little old new long said next within until since whom whose nothing always soon still away
    four five six seven eight nine ten twelve twenty thirty forty fifty hundred thousand second third whole however
    enough rather perhaps already together therefore whether either neither another several something himself myself
    yourself themselves yesterday tomorrow towards among during above below beyond across behind unless indeed often
    almost men women children people went came took gave got sent knew thought told found left kept brought bought paid
    wrote written taken given known seen done gone heard held met lost saw felt spoke begun sold built sir dear yours
    truly best better worse less least early money health truth water weather country county family company property
    body duty city party necessary possible able sorry happy ready glad sure late half north south east west"""
_VERBS = """make know take give like think look want come work write hope wish send call ask seem help show keep leave
    tell find need try turn live believe receive return remain follow answer mention inform expect appear happen allow
    speak walk wait stay move bring carry hold meet pay pass serve offer order open close begin continue consider
    remember suppose desire require provide prepare propose purchase deliver direct appoint attend arrive agree accept
    acknowledge advise approve assure belong borrow build change charge collect complain complete contain cover declare
    depend describe determine discover draw employ enclose engage enjoy enter establish examine explain fail fear fill
    finish forward gather grant hear improve include increase intend join judge learn love marry measure obtain oblige
    observe owe permit place plant please prevent proceed produce promise prove raise reach read record refuse regard
    remove repair reply report request respect settle sign state succeed suffer supply support thank travel trouble
    trust understand use visit watch witness wonder"""
_NOUNS = """time day year letter way thing part house week month morning night friend father mother brother sister son
    daughter wife husband name hand word life world home town land road river church school book paper account matter
    reason person number case point side end head eye heart mind room door window table field farm horse ship journey
    evening hour minute moment winter summer spring market shop office court parish village street garden bridge wood
    king lord lady master doctor servant neighbour officer member subject question opinion service business interest
    occasion condition direction attention situation information government agreement payment judgement settlement
    knowledge kindness pleasure purpose manner nature power right law price pound shilling dollar sum debt bill share
    quarter mile acre piece kind sort want favour honour character difference distance experience circumstance
    advantage effect fact figure chapter page line note copy list rule age birth death marriage child fire light"""
_QUALITIES = """kind short high large small full near certain present general particular usual proper common public
    true real sincere faithful humble free safe quick slow quiet strong weak hard fair clear bright dark warm cold deep
    wide white black young poor rich equal different sufficient immediate exact entire final former chief perfect"""
_NAMES = """John William Thomas James Mary Elizabeth Sarah Henry Edward Richard Robert Anne Jane Charles Smith Brown
    Walker Wright London York England English Mr Mrs Miss God Monday Tuesday Wednesday Thursday Friday Saturday Sunday
    January February March April May June July August September October November December"""

# Each kind's share of running text, and the endings that it takes.
_KINDS = (
    (_PLAIN, 0.58, ("",)),
    ("I", 0.04, ("",)),  # letters and diaries have it far more often than print does
    (_VERBS, 0.17, ("", "", "ed", "ed", "ing", "s")),
    (_NOUNS, 0.14, ("", "", "s")),
    (_QUALITIES, 0.04, ("", "", "ly", "ness")),
    (_NAMES, 0.03, ("",)),
)


def english_words(count: int, random: np.random.Generator) -> list[str]:
    """Return words in no order. Within a kind their frequencies fall with their rank, after Zipf."""
    words: list[str] = []
    for kind, share, endings in _KINDS:
        listed = kind.split()
        weights = 1 / (np.arange(len(listed)) + (4 if kind is _PLAIN else 40))
        stems = random.choice(listed, round(share * count), p=weights / weights.sum()).tolist()
        words += map(_inflected, stems, random.choice(endings, len(stems)).tolist())
    return random.permutation(words).tolist()


def _inflected(stem: str, ending: str) -> str:
    """Irregular verbs come out wrong, but with the letters of English all the same."""
    return stem.removesuffix("e") + ending if ending in ("ed", "ing") else stem + ending
