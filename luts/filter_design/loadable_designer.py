"""A loadable filter: its room when a core is built, and its weights for each load image."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from fiberdpd.common.errors import InputError
from fiberdpd.luts.filter_design.filter_designer import EDGE_HEADROOM, FilterDesigner
from fiberdpd.luts.filter_design.filter_weights import Wanted
from fiberdpd.luts.filter_design.light_error import Aim
from fiberdpd.luts.filter_design.slots import FilterHeadroom, SlotFitter, slots_for
from fiberdpd.luts.sizing.widths import width_range
from fiberdpd.model.design.front_end import FrontEnd
from fiberdpd.model.fibre.pulse import precompensated_symbols, spread_per_ps_per_nm
from fiberdpd.model.front_end.correction import Inverse
from fiberdpd.model.front_end.paths import Paths
from fiberdpd.model.transmitter.dac import clip_db_of
from fiberdpd.model.transmitter.loadable_filter import MOST_CHOICES, Counts, LoadableFilter, Slot
from fiberdpd.model.transmitter.parameters import WEIGHT_FRACTION_BITS

_MORE_SPREAD = 1.5
_MORE_ROLL_OFF = 0.1
_PEAK_GAIN = 1.4  # that the words have room for: the inverse of a driver that is 3 dB down at 0.4 baud
_ERROR_AT_THE_LIMITS = 2.5  # times the allowed one, at the widest precompensation behind an ordinary board
_NOTABLE_LOSS_DB = 0.25


class LoadableDesigner(FilterDesigner):
    def loaded(self, wired: LoadableFilter) -> LoadableFilter:
        """That filter with the weights of this design."""
        return replace(wired, **self._contents(wired)).with_adders_of(wired)

    def loss_db(self, wired: LoadableFilter) -> float:
        """Of the SNR, estimated, with the best weights for this design in its slots."""
        return self._in_db(_fitted_error(self._fitters(self._wanted_of(wired), wired.slots), wired.slots))

    def falls_short(self, wired: LoadableFilter, built_loss_db: float) -> bool:
        """Tell whether that filter loses notably more on this design than it may on the core's own."""
        return self.loss_db(wired) > max(built_loss_db, self._settings.filter_loss_db) + _NOTABLE_LOSS_DB

    def larger_core_needed(self, wired: LoadableFilter) -> str | None:
        """Return, in words, the build that would serve this design far better, if there is one."""
        wanted = self._wanted_of(wired)
        room = FilterHeadroom(wired.max_spread_symbols, wired.max_roll_off, self._delay_symbols(wanted))
        has = wired.counts
        more = [counts for counts in _in_order_of_cost() if counts.direct >= has.direct and counts.mirror >= has.mirror]
        counts, error = self._fewest_weights(
            wanted, room, more or [has], [(self._fitters(wanted, slots_for(wanted, room, has)), 1)]
        )
        if self._in_db(error) > self.loss_db(wired) - _NOTABLE_LOSS_DB:
            return None
        keys = zip(("weights_per_bin", "mirror_weights_per_bin"), counts, has, strict=True)
        larger = [f"transmitter.{key} = {needed}" for key, needed, count in keys if needed > count]
        return f"a core with {' and '.join(larger)}" if larger else "a core for this [front_end]"

    def _cheapest_hop(self) -> int:
        """The first that is long enough for few weights a bin."""
        allowed, guess = self._hops(self._max_spread_symbols)
        return next((hop for hop in allowed if hop >= guess), allowed[-1])

    def _fitted(self, hop: int) -> LoadableFilter:
        peak_gain = max(self._inverse.peak_gain if self._inverse else 1.0, _PEAK_GAIN)
        highest_gain = self._codes_a_word(min(self._clip_db, clip_db_of(self._settings))) * peak_gain
        exponent = self._exponent(hop, highest_gain * EDGE_HEADROOM * self._highest_bin(hop))
        room = FilterHeadroom(
            self._max_spread_symbols, self._max_roll_off, self._delay_symbols(self._wanted(hop, exponent))
        )
        wanted, slots = self._slots(self._wanted(hop, exponent), room)
        empty = LoadableFilter(
            **self._shape(wanted, exponent),
            weights=(),
            slots=slots,
            weight_bits=self._design.formats.weight_bits or min(self._precision_bits + 3, width_range("weight")[-1]),
            weight_limit=math.ceil(math.log2(highest_gain / 2**exponent)),
            max_spread_symbols=room.spread_symbols,
            max_roll_off=room.roll_off,
        )
        return replace(empty, **self._contents(empty))

    @property
    def _max_spread_symbols(self) -> float:
        link = self._design.link
        signal = self._design.signal
        own = abs(precompensated_symbols(link, signal))
        ps_per_nm = self._settings.max_precompensation_ps_per_nm
        return _MORE_SPREAD * own if ps_per_nm is None else max(own, ps_per_nm * spread_per_ps_per_nm(link, signal))

    @property
    def _max_roll_off(self) -> float:
        given = self._settings.max_roll_off
        return min(round(self._design.signal.roll_off + _MORE_ROLL_OFF, 6), 1.0) if given is None else given

    def _delay_symbols(self, wanted: Wanted) -> float:
        own = (abs(Aim(wanted, self._inverse, polarisation).delays.mean()) for polarisation in range(2))
        return max(wanted.own_hop / 4, *own)

    def _slots(self, wanted: Wanted, room: FilterHeadroom) -> tuple[Wanted, tuple[Slot, ...]]:
        """The fewest that serve this design, and nearly as well an ordinary board at the widest precompensation."""
        direct = self._settings.weights_per_bin
        mirror = self._settings.mirror_weights_per_bin
        options = [
            Counts(direct or each.direct, each.mirror if mirror is None else mirror) for each in _in_order_of_cost()
        ]
        # Counts of one parity want the blocks centred on a delay of zero, and the others a boundary there.
        found = []
        for parity in {each.direct % 2 for each in options}:
            led = replace(wanted, wired_lead=wanted.own_hop // 2 * parity)
            bins = slots_for(led, room, Counts(1, 0))
            at_the_limits = SlotFitter(
                Aim(replace(led, spread_symbols=room.spread_symbols), self._ordinary_board(), 0), bins
            )
            cases = [(self._fitters(led, bins), 1.0), *[([at_the_limits], _ERROR_AT_THE_LIMITS)] * (mirror != 0)]
            own = [each for each in dict.fromkeys(options) if each.direct % 2 == parity]
            counts, error = self._fewest_weights(led, room, own, cases)
            found.append((error > self._allowed, sum(counts), error, led, counts))
        *_, led, counts = min(found, key=lambda each: each[:3])
        slots = slots_for(led, room, counts)
        if max(slot.blocks for slot in slots) > MOST_CHOICES:
            raise InputError(
                f"a hop of {wanted.hop} is too short for so much precompensation: set a longer transmitter.hop, or a "
                "lower transmitter.max_precompensation_ps_per_nm."
            )
        return led, slots

    def _fewest_weights(
        self, wanted: Wanted, room: FilterHeadroom, options: list[Counts], cases: list[tuple[list[SlotFitter], float]]
    ) -> tuple[Counts, float]:
        """The first option within the allowed error, or else the first near the least, and its error.

        Each case has its fitters, and by what factor it may pass the allowed error.
        """
        errors = {}
        for counts in options:
            slots = slots_for(wanted, room, counts)
            errors[counts] = max(_fitted_error(fitters, slots) / factor for fitters, factor in cases)
            if errors[counts] <= self._allowed:
                return counts, errors[counts]
        enough = min(errors.values()) + self._allowed
        return next((counts, error) for counts, error in errors.items() if error <= 1.5 * enough)

    def _ordinary_board(self) -> Inverse:
        baud_gbd = self._design.signal.baud_gbd
        front_end = FrontEnd(
            bandwidth_ghz=(0.55 * baud_gbd, 0.5 * baud_gbd) * 2,
            skew_ps=(0, min(65 / baud_gbd, 2000)) * 2,
            gain_db=(0, -0.5) * 2,
            hold=True,
        )
        return Inverse(
            Paths(front_end, self._design.signal, self._settings.samples_per_symbol), self._settings.dac_bits
        )

    def _wanted_of(self, wired: LoadableFilter) -> Wanted:
        exponent = wired.output_exponent + (wired.points // 2).bit_length()
        return replace(self._wanted(wired.hop, exponent), wired_lead=wired.lead)

    def _fitters(self, wanted: Wanted, slots: Sequence[Slot]) -> list[SlotFitter]:
        """For X, and for Y unless it is the same."""
        return [SlotFitter(Aim(wanted, self._inverse, each), slots) for each in range(1 + bool(self._inverse))]

    def _contents(self, wired: LoadableFilter) -> dict[str, Any]:
        """The fields that an image changes. Where the words would not hold the weights, the level is lower."""
        wanted = self._wanted_of(wired)
        fitted = [fitter.fitted(wired.slots)[0] for fitter in self._fitters(wanted, wired.slots)]
        largest = max(abs(weight.value) for weights in fitted for weight in weights) / 2**WEIGHT_FRACTION_BITS
        peak_gain = wanted.gain * (self._inverse.peak_gain if self._inverse else 1.0)
        scale = min(
            1.0,
            (2**wired.weight_limit - 2**-wired.weight_fraction_bits) / largest,
            2**wired.spectrum_limit / (peak_gain * EDGE_HEADROOM * self._highest_bin(wired.hop)),
        )
        scaled = [tuple(each._replace(value=round(each.value * scale)) for each in weights) for weights in fitted]
        return {
            "weights": scaled[0],
            "y_weights": scaled[-1],
            "clip_db": round(self._clip_db - 20 * math.log10(scale), 3),
        }

    def _in_db(self, error: float) -> float:
        """A receiver sees about half of the weights' error."""
        return 10 * math.log10(1 + error / 2 / self._noise)


def _fitted_error(fitters: Sequence[SlotFitter], slots: Sequence[Slot]) -> float:
    return sum(fitter.fitted(slots)[1] for fitter in fitters) / len(fitters)


def _in_order_of_cost() -> Iterator[Counts]:
    for total in (2, 3, 4, 5, 6, 7, 8, 10, 12, 16):
        yield from (Counts(total - mirror, mirror) for mirror in range(1, total // 2 + 1) if mirror >= total // 4)
