"""What the word network read on each strip, kept for the cuts stage as long as the strip lives."""

from weakref import WeakKeyDictionary

from rastrum.words._shared.coarse import coarsen
from rastrum.words._shared.network import StripReading, WordNetwork
from rastrum.words._shared.strips import UprightStrip

_readings: WeakKeyDictionary[UprightStrip, tuple[WordNetwork, StripReading]] = WeakKeyDictionary()


def reading_of(strip: UprightStrip, network: WordNetwork) -> StripReading:
    kept = _readings.get(strip)
    if kept is None or kept[0] is not network:
        kept = _readings[strip] = network, network.read(coarsen(strip.image))
    return kept[1]
