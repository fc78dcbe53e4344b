"""Where a beat's pilots stand, and which bits its other lanes take.

A *place* is one symbol of each subcarrier. A word of bits has as many places as a beat, so the pilots push some of it
into the next beat. Now and then enough is left over for a whole beat, which then takes no new word.
"""

from typing import NamedTuple

from fiberdpd.hdl.graph.node import Stream
from fiberdpd.hdl.graph.wire import FLAG, Range
from fiberdpd.model.symbols.alphabet import Alphabet
from fiberdpd.model.symbols.mapper import PILOT_CYCLE


class BeatPlan(NamedTuple):
    takes: bool  # a new word
    empties: bool  # nothing is left over after it
    left: int  # places, of the word before
    first_pilot: int  # its place, or one beyond the last
    pilots: int  # how many it has


def beat_plans(places: int, pilot_period: int) -> list[BeatPlan]:
    """For a frame's first beats. They then repeat."""
    plans = []
    left = 0
    for beat in range(pilot_period):
        first_pilot = -beat * places % pilot_period
        pilots = len(range(first_pilot, places, pilot_period))
        left_after = (left + pilots) % places
        plans.append(BeatPlan(left + pilots < places, left_after == 0, left, min(first_pilot, places), pilots))
        left = left_after
    return plans


class Framing(NamedTuple):
    """What comes with each beat for the mapper. With no pilots, all but the first two are constant."""

    takes: Stream
    present: Stream  # the word that it takes holds data
    has_pilots: Stream  # the beat is made of bits, and is no other symbols and no silence
    left: Stream
    first_pilot: Stream
    pilot_number: Stream  # of its first pilot, in their cycle
    starts: Stream  # the pilots are as in a frame's first beat

    @classmethod
    def of(cls, alphabet: Alphabet, lanes: int) -> "Framing":
        places = lanes // alphabet.pilot_rows
        last_place = min(alphabet.pilot_period - 1, places)
        of_pilots = FLAG, Range(0, places - 1), Range(0, last_place), Range(0, PILOT_CYCLE - 1), FLAG
        ranges = FLAG, FLAG, *(of_pilots if alphabet.pilots else [Range(0, 0)] * len(of_pilots))
        return cls(
            *(Stream(f"framing_{name}", bounds, rate="beat") for name, bounds in zip(cls._fields, ranges, strict=True))
        )
