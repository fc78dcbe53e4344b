"""Where the pilots stand in each beat, and which data fills the beat's other lanes.

The framer of `hdl/bus/` steps through these plans, and the gearbox moves the data as they say.

Everything is counted in *positions*, each of which is one symbol of every subcarrier. A word of data bits fills as many
positions as a beat has, so the pilots push some of it into the next beat. Now and then enough is left over to fill a
whole beat, which then takes no new word.
"""

from typing import NamedTuple

from fiberdpd.hdl.graph.node import Stream
from fiberdpd.hdl.graph.wire import FLAG, Range
from fiberdpd.model.symbols.alphabet import Alphabet
from fiberdpd.model.symbols.mapper import PILOT_CYCLE


class BeatPlan(NamedTuple):
    """The layout of one beat. The names of the fields appear in the Verilog."""

    takes: bool  # whether the beat takes a new word of data
    empties: bool  # whether no data is left over after the beat
    left: int  # the positions of data that are left over from the previous word
    first_pilot: int  # the position of the beat's first pilot, or the number of positions if it has none
    pilots: int  # the number of positions that hold pilots


def beat_plans(positions: int, pilot_period: int) -> list[BeatPlan]:
    """Plan the first `pilot_period` beats of a frame, with `positions` in each. Later beats repeat these plans."""
    plans = []
    left_before = 0
    for beat in range(pilot_period):
        first_pilot = (-beat * positions) % pilot_period
        pilots = len(range(first_pilot, positions, pilot_period))
        left_after = (left_before + pilots) % positions
        plan = BeatPlan(
            takes=left_before + pilots < positions,
            empties=left_after == 0,
            left=left_before,
            first_pilot=min(first_pilot, positions),
            pilots=pilots,
        )
        plans.append(plan)
        left_before = left_after
    return plans


class Framing(NamedTuple):
    """The streams that tell the mapper the layout of each beat. The names of the fields appear in the Verilog.

    Without pilots, all but `takes` and `present` are the constant 0.
    """

    takes: Stream  # high if the beat takes a new word
    present: Stream  # high if that word holds data
    has_pilots: Stream  # high if the beat is made from bits, and not from other symbols or from silence
    left: Stream  # as in `BeatPlan`
    first_pilot: Stream  # as in `BeatPlan`
    pilot_number: Stream  # the index of the beat's first pilot in the cycle of pilots
    starts: Stream  # high if the pilots are as in a frame's first beat

    @classmethod
    def of(cls, alphabet: Alphabet, lanes: int) -> "Framing":
        """Make the streams, each with the range that it needs for this alphabet and number of lanes."""
        ranges = dict.fromkeys(cls._fields, Range(0, 0))
        ranges.update(takes=FLAG, present=FLAG)
        if alphabet.pilots:
            positions = lanes // alphabet.pilot_rows
            ranges.update(
                has_pilots=FLAG,
                left=Range(0, positions - 1),
                first_pilot=Range(0, min(alphabet.pilot_period - 1, positions)),
                pilot_number=Range(0, PILOT_CYCLE - 1),
                starts=FLAG,
            )
        return cls(**{name: Stream(f"framing_{name}", bounds, rate="beat") for name, bounds in ranges.items()})
