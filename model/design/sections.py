"""A whole design: the link, the signal, the predistorter, its word lengths and its hardware."""

import dataclasses
import math
from dataclasses import dataclass
from typing import Any

from fiberdpd.common.errors import InputError, expect
from fiberdpd.common.summaries import summary
from fiberdpd.model.design.converters import check_converters
from fiberdpd.model.design.front_end import FrontEnd, check_band
from fiberdpd.model.design.hardware import MAX_LANES, Hardware
from fiberdpd.model.design.link import Link
from fiberdpd.model.design.propagation import channel_spacing_ghz, spread_symbols
from fiberdpd.model.design.schemes import SCHEME_KEYS
from fiberdpd.model.design.settings import Section, changed_keys, setting, validate
from fiberdpd.model.design.signal import Signal
from fiberdpd.model.design.transmitter import Transmitter, check_room, check_signal

ROUNDINGS = ("half_up", "half_even", "floor")
MAX_SPREAD_SYMBOLS = 2**18
_MAX_LANE_RUNS = 2**17


@dataclass(frozen=True, kw_only=True, repr=False)
class Predistorter(Section):
    """The section [predistorter]: the scheme and its budget."""

    scheme: str = setting(
        "unitary",
        str,
        "pyramid gains most for its logic; paper is the published one; none leaves the symbols as they are",
        choices=tuple(SCHEME_KEYS),
    )
    order: int = setting(2, int, "1: triplets; 2: quintuplets too", 1, 2)
    luts_per_lane: int | None = setting(
        None, int, "pyramid: the budget, in LUTs a lane at 64 lanes; left out, 13500", 1, 60_000, example=13500
    )
    runs: int | None = setting(None, int, "unitary and paper: the budget; left out, 96 and 500", 1, 5000, example=96)
    adder_price: float = setting(
        0.07, float, "how hard to trade gain for adders; 0 takes the most gain for the runs", 0, 100
    )
    near_lags: int | None = setting(
        None, int, "lags in the second order, 24 multipliers each; left out, by the budget", 0, 16, example=2
    )
    window: int = setting(100, int, "paper: symbols in the window", 2, 200)
    threshold_db: float = setting(-40.0, float, "paper: coefficients below this share of the central one go", -200, 0)
    rank: int = setting(1, int, "paper: terms of the factored quintuplet table", 1, 8)
    tau_symbols: float = setting(0.5, float, "paper: width τ of the Gaussian pulse, in symbols", 0.25, 1)

    def __post_init__(self) -> None:
        validate(self, "predistorter")

    @property
    def budget_key(self) -> str:
        """The name of the key that sizes this scheme's table."""
        return SCHEME_KEYS[self.scheme].budget_key

    @property
    def budget(self) -> int:
        """The value of that key, or its default: LUTs per lane for the pyramid, and runs for the other schemes."""
        return getattr(self, self.budget_key) or SCHEME_KEYS[self.scheme].default_budget


def _bits(what: str, low: int, high: int, example: int, within: str = "max_loss_db") -> Any:
    return setting(None, int, f"bits of {what}; left out, the fewest within {within}", low, high, example=example)


def _rounding(place: str) -> Any:
    return setting("half_up", str, f"rounding of the {place} words", choices=ROUNDINGS)


@dataclass(frozen=True, kw_only=True, repr=False)
class WordLengths(Section):
    """The section [formats]: the word lengths and roundings that are asked for."""

    max_loss_db: float = setting(0.035, float, "the SNR that the automatic word lengths may lose", 0.001, 3)
    sparse_steps: bool = setting(True, bool, "move run values so that their steps take fewer adders")
    coefficient_bits: int | None = _bits("a table's value", 2, 20, 9)
    decimated_bits: int | None = _bits("the pyramid's decimated pair products", 2, 14, 6)
    operator_bits: int | None = _bits("an entry of κH", 2, 18, 9)
    inner_bits: int | None = _bits("the triplet field inside the second order", 2, 18, 7)
    correction_bits: int | None = _bits("the correction before the gain", 2, 20, 9)
    output_bits: int | None = _bits("each output component", 4, 18, 8)
    spectrum_bits: int | None = _bits("a bin of the transmit filter", 6, 18, 12, "transmitter.filter_loss_db")
    twiddle_bits: int | None = _bits("the transmit filter's twiddle factors", 3, 16, 8, "transmitter.filter_loss_db")
    weight_bits: int | None = _bits("a loadable weight of the transmit filter", 4, 13, 10, "transmitter.filter_loss_db")
    cube_bits: int | None = setting(
        None, int, "bits of a sample that address the cubes of the sine's correction; left out, 6", 3, 9, example=6
    )
    decimated_rounding: str = _rounding("decimated")
    operator_rounding: str = _rounding("operator")
    inner_rounding: str = _rounding("inner")
    correction_rounding: str = _rounding("correction")
    output_rounding: str = _rounding("output")

    def __post_init__(self) -> None:
        validate(self, "formats")


@dataclass(frozen=True, kw_only=True)
class Design:
    """A whole design, with one field for each section of a design file.

    It prints as the keys that differ from their defaults. `load_design` makes one, and `override` a changed copy.
    """

    link: Link = dataclasses.field(default_factory=Link)
    signal: Signal = dataclasses.field(default_factory=Signal)
    predistorter: Predistorter = dataclasses.field(default_factory=Predistorter)
    formats: WordLengths = dataclasses.field(default_factory=WordLengths)
    hardware: Hardware = dataclasses.field(default_factory=Hardware)
    transmitter: Transmitter | None = None  # without it, the core ends at the predistorted symbols
    front_end: FrontEnd | None = None  # without it, the analogue paths are ideal

    def __repr__(self) -> str:
        parts = []
        for field in dataclasses.fields(self):
            section = getattr(self, field.name)
            if section is None:
                continue
            parts += [f"{field.name}.{text}" for text in changed_keys(section)]
            if field.default is None and not changed_keys(section):
                parts.append(f"{field.name}={section!r}")  # an optional section matters even with no key
        return summary("Design", parts)

    @property
    def least_lanes(self) -> int:
        """The number that the lanes must be a multiple of.

        A beat then holds a whole number of samples, and of each subcarrier's symbols.
        """
        return least_lanes(self.signal, self.transmitter)

    @property
    def clock_mhz(self) -> float:
        """The clock of the core's streams at the line rate, in MHz."""
        return 1e3 * self.signal.baud_gbd / self.hardware.lanes

    def __post_init__(self) -> None:
        self._check_types()
        if self.signal.subcarrier_count > 1 and not SCHEME_KEYS[self.predistorter.scheme].takes_subcarriers:
            raise InputError(
                f'the {self.predistorter.scheme} scheme cannot take subcarriers: set predistorter.scheme = "pyramid", '
                "or start from `fiberdpd init subcarriers`."
            )
        if self.transmitter:
            check_signal(self.signal, self.transmitter)
        if self.transmitter and self.transmitter.loadable:
            check_room(self.link, self.signal, self.transmitter)
            # Another precompensation needs other values in the predistorter too.
            object.__setattr__(self, "hardware", dataclasses.replace(self.hardware, coefficients="loadable"))
        if self.front_end:
            check_band(self.signal, self.front_end)
        width_ghz = self.signal.baud_gbd * self.signal.width_bauds
        if (self.link.channels or 1) > 1 and channel_spacing_ghz(self.link, self.signal) < width_ghz - 1e-9:
            raise InputError(
                f"link.channel_spacing_ghz is {self.link.channel_spacing_ghz:g}, and the signal is {width_ghz:g} GHz "
                "wide, so the channels would overlap: widen the spacing, or lower signal.baud_gbd or signal.roll_off."
            )
        points = len(self.signal.constellation or ())
        if self.hardware.takes_bits and points.bit_count() > 1:
            raise InputError(
                f'hardware.input = "bits" needs a label for each point, and {points} points are no power of two: set '
                'hardware.input = "levels".'
            )
        if self.hardware.board:
            check_converters(self.signal, self.transmitter, self.hardware, self.least_lanes)
        lanes = self.hardware.lanes
        if lanes % self.least_lanes:
            what = "each subcarrier's symbols" if lanes % self.signal.subcarrier_count else "samples"
            below = lanes - lanes % self.least_lanes
            nearest = " or ".join(str(each) for each in (below, below + self.least_lanes) if 1 <= each <= MAX_LANES)
            raise InputError(
                f"hardware.lanes = {lanes} gives no whole number of {what} a clock: use a multiple of "
                f"{self.least_lanes}, such as {nearest}."
            )
        spread = spread_symbols(self.link, self.signal)
        if spread > MAX_SPREAD_SYMBOLS:
            raise InputError(
                f"a pulse spreads over {spread:,.0f} symbols on this link, and the limit is {MAX_SPREAD_SYMBOLS:,}: "
                "lower signal.baud_gbd, the dispersion or the length."
            )
        if self.predistorter.budget_key == "runs" and self.predistorter.budget * self.hardware.lanes > _MAX_LANE_RUNS:
            raise InputError(
                f"{self.predistorter.budget} runs in each of {self.hardware.lanes} lanes pass the limit of "
                f"{_MAX_LANE_RUNS:,} in all, which is many FPGAs: lower predistorter.runs or hardware.lanes."
            )

    def _check_types(self) -> None:
        cure = "pass each section as its class, or give `load_design` a mapping of keys."
        expect(self.link, Link, cure)
        expect(self.signal, Signal, cure)
        expect(self.predistorter, Predistorter, cure)
        expect(self.formats, WordLengths, cure)
        expect(self.hardware, Hardware, cure)
        if self.transmitter is not None:
            expect(self.transmitter, Transmitter, cure)
        if self.front_end is not None:
            expect(self.front_end, FrontEnd, cure)


def least_lanes(signal: Signal, transmitter: Transmitter | None) -> int:
    return math.lcm(signal.subcarrier_count, transmitter.rate.denominator if transmitter else 1)


def link_summary(design: Design) -> str:
    link = design.link
    signal = design.signal
    mean = "mean " * (link.beta2 != link.largest_beta2)
    carriers = f" on {signal.subcarriers} subcarriers" * (signal.subcarrier_count > 1)
    amount = link.precompensation_ps_per_nm
    precompensation = f"{amount:.0f} ps/nm of" if amount else f"{link.precompensation:.0%}"
    return (
        f"{len(link.lengths_km)} spans, {link.length_km:g} km, {mean}beta2 {link.beta2:.4g} ps^2/km, "
        f"{precompensation} precompensation, DP-{signal.alphabet_name} at {signal.baud_gbd:g} GBd{carriers}"
    ) + f", {surroundings(design)}" * bool((link.channels or 1) > 1 or signal.transceiver_snr_db is not None)


def surroundings(design: Design) -> str:
    """What a gain assumes beyond the fibre."""
    link = design.link
    signal = design.signal
    channels = (
        f"{link.channels} channels {channel_spacing_ghz(link, signal):.4g} GHz apart"
        if (link.channels or 1) > 1
        else "one channel alone"
    )
    noise = (
        "no transceiver noise"
        if signal.transceiver_snr_db is None
        else f"a transceiver SNR of {signal.transceiver_snr_db:g} dB"
    )
    return f"{channels}, and {noise}"
