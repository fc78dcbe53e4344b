"""The design of a transmit filter with loadable weights.

When a core is built, the designer gives the filter enough slots and wide enough words for other links and boards too.
For each load image, `luts/retarget.py` then has it fit new weights into the built filter, and asks whether that filter
has room enough.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from fiberdpd.common.errors import InputError
from fiberdpd.luts.filter_design.binary_points import width_for_range
from fiberdpd.luts.filter_design.filter_designer import FilterDesigner
from fiberdpd.luts.filter_design.filter_spec import FilterSpec, PolarisationSpec
from fiberdpd.luts.filter_design.scaling import BOOSTED_BIN_HEADROOM
from fiberdpd.luts.filter_design.slots import FilterHeadroom, SlotFitter, lay_out_slots
from fiberdpd.luts.sizing.widths import width_range
from fiberdpd.model.design.front_end import FrontEnd
from fiberdpd.model.fibre.pulse import precompensated_spread_symbols, spread_per_ps_per_nm
from fiberdpd.model.front_end.correction import FrontEndInverse
from fiberdpd.model.front_end.paths import Paths
from fiberdpd.model.transmitter.dac import clip_db_of
from fiberdpd.model.transmitter.loadable_filter import MAX_BLOCK_CHOICES, LoadableFilter, WeightSlot, WeightsPerBin
from fiberdpd.model.transmitter.parameters import Weight

# The room for other links and boards. More room takes more logic, and with less a core serves fewer load images.
_DEFAULT_SPREAD_FACTOR = 1.5  # times the design's precompensation
_DEFAULT_EXTRA_ROLL_OFF = 0.1
_MIN_DELAY_HOPS = 0.25  # the least room for a skew between the paths, in hops
_MIN_BOOST = 1.4  # the least room for the gain of a front end's inverse: a driver that is 3 dB down at 0.4 baud

_EXTRA_WEIGHT_BITS = 3  # a weight has this many bits more than `_precision_bits`

# The numbers of weights per bin that are tried, direct and mirror ones together.
_TOTAL_WEIGHTS_PER_BIN = (2, 3, 4, 5, 6, 7, 8, 10, 12, 16)
# Behind an ordinary board at the largest precompensation, the weights may leave this many times the allowed error.
# A larger factor loses more there, and a smaller one takes more multipliers.
_ERROR_FACTOR_AT_THE_LIMITS = 2.5
# If no number of weights reaches the allowed error, the first is taken that comes within this factor of the least
# error plus the allowed one. The factor trades loss against multipliers in the same way.
_NEAR_BEST_FACTOR = 1.5
_NOTABLE_LOSS_DB = 0.25  # a smaller difference between two filters is no reason to ask for another core


class _Scenario(NamedTuple):
    """A link and a board that the slots must serve."""

    fitters: list[SlotFitter]  # one per polarisation that differs
    error_factor: float  # the weights may leave this many times the allowed error


class _SlotPlan(NamedTuple):
    """A number of weights per bin, with the lead that suits it."""

    spec: FilterSpec  # with that lead
    counts: WeightsPerBin
    error: float  # in the worst scenario, over that scenario's factor


class LoadableDesigner(FilterDesigner):
    """The designer of a loadable filter. Its design may be that of a new core, or that of a load image."""

    def load_weights(self, built_filter: LoadableFilter) -> LoadableFilter:
        """Return a core's filter with the weights for this design loaded."""
        return self._with_fitted_weights(built_filter).with_adders_of(built_filter)

    def loss_db(self, built_filter: LoadableFilter) -> float:
        """Estimate the SNR that a core's filter loses on this design, with the best weights in its slots."""
        fitters = self._make_fitters(self._spec_for(built_filter), built_filter.slots)
        return self._to_loss_db(_mean_error(fitters, built_filter.slots))

    def falls_short(self, built_filter: LoadableFilter, built_loss_db: float) -> bool:
        """Tell whether a core's filter loses notably more on this design than is allowed, and than on its own design.

        `built_loss_db` is its `loss_db` on the design that the core was built for.
        """
        accepted_loss_db = max(built_loss_db, self._transmitter.filter_loss_db)
        return self.loss_db(built_filter) > accepted_loss_db + _NOTABLE_LOSS_DB

    def describe_larger_core(self, built_filter: LoadableFilter) -> str | None:
        """Describe a core that would serve this design notably better than this filter does, if there is one."""
        spec = self._spec_for(built_filter)
        headroom = FilterHeadroom(
            built_filter.max_spread_symbols, built_filter.max_roll_off, self._max_delay_symbols(spec)
        )
        built_counts = built_filter.weights_per_bin
        options = [
            counts
            for counts in _counts_in_order_of_cost()
            if counts.direct >= built_counts.direct and counts.mirror >= built_counts.mirror
        ]
        scenario = _Scenario(self._make_fitters(spec, lay_out_slots(spec, headroom, built_counts)), error_factor=1)
        plan = self._plan_fewest_weights(spec, headroom, options or [built_counts], [scenario])
        if self._to_loss_db(plan.error) > self.loss_db(built_filter) - _NOTABLE_LOSS_DB:
            return None

        keys = zip(("weights_per_bin", "mirror_weights_per_bin"), plan.counts, built_counts, strict=True)
        settings = [f"transmitter.{key} = {needed}" for key, needed, built in keys if needed > built]
        # With no more weights, the improvement comes from longer delays, which a build for this board would have.
        return f"a core with {' and '.join(settings)}" if settings else "a core for this [front_end]"

    def _choose_hop(self) -> int:
        """Return the shortest hop that needs only a few weights per bin at the largest precompensation."""
        candidates = self._candidate_hops(self._max_spread_symbols)
        estimate = self._estimate_hop(self._max_spread_symbols)
        return next((hop for hop in candidates if hop >= estimate), candidates[-1])

    def _make_draft(self, hop: int) -> LoadableFilter:
        """Return a filter with slots and fitted weights for this hop, and with a first guess of its word lengths."""
        # The words have room for another board, which may need more boost and less back-off than this one.
        boost = max(self._inverse_peak_gain, _MIN_BOOST)
        lowest_clip_db = min(self._clip_db, clip_db_of(self._transmitter))
        peak_gain = self._scaling.total_gain(lowest_clip_db) * boost
        gain_exponent = self._scaling.gain_exponent(hop, peak_gain * BOOSTED_BIN_HEADROOM)

        spec = self._make_spec(hop, gain_exponent)
        headroom = FilterHeadroom(self._max_spread_symbols, self._max_roll_off, self._max_delay_symbols(spec))
        plan = self._plan_slots(spec, headroom)
        slots = lay_out_slots(plan.spec, headroom, plan.counts)
        if max(slot.choice_count for slot in slots) > MAX_BLOCK_CHOICES:
            raise InputError(
                f"a block advance of {hop} is too short for so much precompensation: set a longer transmitter.hop, or "
                "a lower transmitter.max_precompensation_ps_per_nm."
            )

        formats = self._design.formats
        weight_limit = math.ceil(math.log2(peak_gain / 2**gain_exponent))
        default_weight_bits = min(self._precision_bits + _EXTRA_WEIGHT_BITS, width_range("weight")[-1])
        empty_filter = LoadableFilter(
            **self._draft_fields(plan.spec, gain_exponent),
            weights=(),
            slots=slots,
            weight_bits=formats.weight_bits or width_for_range("weight", formats, weight_limit) or default_weight_bits,
            weight_limit=weight_limit,
            max_spread_symbols=headroom.spread_symbols,
            max_roll_off=headroom.roll_off,
        )
        return self._with_fitted_weights(empty_filter)

    @property
    def _inverse_peak_gain(self) -> float:
        return self._inverse.peak_gain if self._inverse else 1.0

    @property
    def _max_spread_symbols(self) -> float:
        """The largest precompensation that a new core gets room for, as the group delay across one baud."""
        link = self._design.link
        signal = self._design.signal
        spread_symbols = abs(precompensated_spread_symbols(link, signal))
        max_ps_per_nm = self._transmitter.max_precompensation_ps_per_nm
        if max_ps_per_nm is None:
            return _DEFAULT_SPREAD_FACTOR * spread_symbols
        return max(spread_symbols, max_ps_per_nm * spread_per_ps_per_nm(link, signal))

    @property
    def _max_roll_off(self) -> float:
        """The largest roll-off that a new core gets room for."""
        if self._transmitter.max_roll_off is not None:
            return self._transmitter.max_roll_off
        return min(round(self._design.signal.roll_off + _DEFAULT_EXTRA_ROLL_OFF, 6), 1.0)

    def _max_delay_symbols(self, spec: FilterSpec) -> float:
        """Return the delay of a path that the slots get room for, which is at least what this design's board needs."""
        delays = [PolarisationSpec(spec, self._inverse, polarisation).path_delays.mean() for polarisation in range(2)]
        return max(_MIN_DELAY_HOPS * spec.subcarrier_hop, *(abs(delay) for delay in delays))

    def _plan_slots(self, spec: FilterSpec, headroom: FilterHeadroom) -> _SlotPlan:
        """Find the fewest weights per bin that serve every scenario, and the lead that goes with them."""
        options = self._permitted_counts()
        plans = []
        # An odd number of direct weights works best with a block that is centred on a delay of zero. An even number
        # works best with a boundary between two blocks there.
        for parity, lead in ((0, 0), (1, spec.subcarrier_hop // 2)):
            parity_options = [counts for counts in options if counts.direct % 2 == parity]
            if parity_options:
                spec_with_lead = replace(spec, fixed_lead=lead)
                scenarios = self._make_scenarios(spec_with_lead, headroom)
                plans.append(self._plan_fewest_weights(spec_with_lead, headroom, parity_options, scenarios))
        # Prefer a plan within the allowed error, then one with fewer weights, and then one with less error.
        return min(plans, key=lambda plan: (plan.error > self._allowed_error, sum(plan.counts), plan.error))

    def _permitted_counts(self) -> list[WeightsPerBin]:
        """Return the numbers of weights to try, in order. A number that the design sets replaces that in each."""
        set_direct = self._transmitter.weights_per_bin
        set_mirror = self._transmitter.mirror_weights_per_bin
        options = [
            WeightsPerBin(set_direct or counts.direct, counts.mirror if set_mirror is None else set_mirror)
            for counts in _counts_in_order_of_cost()
        ]
        return list(dict.fromkeys(options))

    def _make_scenarios(self, spec: FilterSpec, headroom: FilterHeadroom) -> list[_Scenario]:
        """Return this design and, unless it rules mirror weights out, an ordinary board at the widest spread."""
        one_slot_per_bin = lay_out_slots(spec, headroom, WeightsPerBin(direct=1, mirror=0))
        scenarios = [_Scenario(self._make_fitters(spec, one_slot_per_bin), error_factor=1)]
        if self._transmitter.mirror_weights_per_bin != 0:
            widest_spec = replace(spec, spread_symbols=headroom.spread_symbols)
            board_spec = PolarisationSpec(widest_spec, self._ordinary_board_inverse(), polarisation=0)
            scenarios.append(_Scenario([SlotFitter(board_spec, one_slot_per_bin)], _ERROR_FACTOR_AT_THE_LIMITS))
        return scenarios

    def _plan_fewest_weights(
        self, spec: FilterSpec, headroom: FilterHeadroom, options: list[WeightsPerBin], scenarios: list[_Scenario]
    ) -> _SlotPlan:
        """Return the first option that serves all scenarios. If none does, return the first that is near the best."""
        plans = []
        for counts in options:
            slots = lay_out_slots(spec, headroom, counts)
            error = max(_mean_error(scenario.fitters, slots) / scenario.error_factor for scenario in scenarios)
            plan = _SlotPlan(spec, counts, error)
            if error <= self._allowed_error:
                return plan
            plans.append(plan)
        near_best_error = _NEAR_BEST_FACTOR * (min(plan.error for plan in plans) + self._allowed_error)
        return next(plan for plan in plans if plan.error <= near_best_error)

    def _ordinary_board_inverse(self) -> FrontEndInverse:
        """Return the inverse of a typical front end for this baud, in which Q is slower, later and weaker than I."""
        baud_gbd = self._design.signal.baud_gbd
        i_bandwidth_ghz = 0.55 * baud_gbd
        q_bandwidth_ghz = 0.5 * baud_gbd
        q_skew_ps = min(65 / baud_gbd, 2000)  # 6.5 % of a symbol, within the limit of the key
        q_gain_db = -0.5
        front_end = FrontEnd(
            bandwidth_ghz=(i_bandwidth_ghz, q_bandwidth_ghz, i_bandwidth_ghz, q_bandwidth_ghz),
            skew_ps=(0, q_skew_ps, 0, q_skew_ps),
            gain_db=(0, q_gain_db, 0, q_gain_db),
            hold=True,
        )
        paths = Paths(front_end, self._design.signal, self._transmitter.samples_per_symbol)
        return FrontEndInverse(paths, self._transmitter.dac_bits)

    def _spec_for(self, built_filter: LoadableFilter) -> FilterSpec:
        """Return what this design asks of the weights of a filter whose hop, lead and scale are fixed."""
        log2_points = (built_filter.points // 2).bit_length()
        spec = self._make_spec(built_filter.hop, gain_exponent=built_filter.output_exponent + log2_points)
        return replace(spec, fixed_lead=built_filter.lead)

    def _make_fitters(self, spec: FilterSpec, slots: Sequence[WeightSlot]) -> list[SlotFitter]:
        """Return a fitter for X, and one for Y if there is a front end to undo. Without one, Y is the same as X."""
        polarisations = (0, 1) if self._inverse else (0,)
        return [
            SlotFitter(PolarisationSpec(spec, self._inverse, polarisation), slots) for polarisation in polarisations
        ]

    def _with_fitted_weights(self, built_filter: LoadableFilter) -> LoadableFilter:
        """Return the filter with the weights and the clipping level for this design.

        If the weights or the weighted bins would not fit their words, all weights are scaled down, and the DAC is
        driven less hard.
        """
        spec = self._spec_for(built_filter)
        slots = built_filter.slots
        by_polarisation = [fitter.fit(slots).weights for fitter in self._make_fitters(spec, slots)]

        peak_weight = max(abs(weight.number) for weights in by_polarisation for weight in weights)
        max_weight = 2**built_filter.weight_limit - 2**-built_filter.weight_fraction_bits
        peak_gain = spec.gain * self._inverse_peak_gain
        peak_bin = peak_gain * BOOSTED_BIN_HEADROOM * self._scaling.peak_bin(built_filter.hop)
        max_bin = 2**built_filter.spectrum_limit
        if self._design.formats.spectrum_fraction_bits is not None:
            # A smaller range was the user's choice, and a build does not drive the DAC less hard for it either.
            max_bin = max(max_bin, 2 ** self._scaling.spectrum_limit(built_filter.hop))
        scale = min(1.0, max_weight / peak_weight, max_bin / peak_bin)

        return replace(
            built_filter,
            weights=_scale_weights(by_polarisation[0], scale),
            y_weights=_scale_weights(by_polarisation[-1], scale),
            clip_db=round(self._clip_db - 20 * math.log10(scale), 3),
        )

    def _to_loss_db(self, error: float) -> float:
        """Convert the weights' error to a loss of SNR. A receiver sees about half of that error."""
        return 10 * math.log10(1 + error / 2 / self._noise)


def _scale_weights(weights: Sequence[Weight], scale: float) -> tuple[Weight, ...]:
    return tuple(weight._replace(value=round(weight.value * scale)) for weight in weights)


def _mean_error(fitters: Sequence[SlotFitter], slots: Sequence[WeightSlot]) -> float:
    """Return the error of the best weights in these slots, as the mean over the polarisations."""
    return sum(fitter.fit(slots).error for fitter in fitters) / len(fitters)


def _counts_in_order_of_cost() -> Iterator[WeightsPerBin]:
    """Yield the numbers of weights that are worth trying. About a quarter to a half of them are mirror weights."""
    for total in _TOTAL_WEIGHTS_PER_BIN:
        for mirror in range(max(total // 4, 1), total // 2 + 1):
            yield WeightsPerBin(total - mirror, mirror)
