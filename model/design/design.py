"""`Design`, which holds one of each section and is the input of every command.

Each section checks its own keys, and `Design` checks that the sections suit each other. The one-line descriptions of a
design that reports print are here too.
"""

import dataclasses
from dataclasses import dataclass

from fiberdpd.common.errors import InputError, check_argument_type
from fiberdpd.common.summaries import summary
from fiberdpd.model.design.converters import check_converters
from fiberdpd.model.design.front_end import FrontEnd, check_response_band
from fiberdpd.model.design.hardware import MAX_LANES, FewestLanes, Hardware
from fiberdpd.model.design.lanes import cheapest_lanes, least_lanes
from fiberdpd.model.design.link import Link
from fiberdpd.model.design.predistorter import AUTO, Predistorter
from fiberdpd.model.design.propagation import channel_spacing_ghz, spread_symbols
from fiberdpd.model.design.schemes import SCHEME_KEYS
from fiberdpd.model.design.settings import WorkedOut, WorkedOutNumber, WorkedOutText, as_written, changed_keys
from fiberdpd.model.design.signal import Signal
from fiberdpd.model.design.transmitter import Transmitter, check_loadable_limits, check_transmitter_suits_signal
from fiberdpd.model.design.word_lengths import WordLengths

MAX_SPREAD_SYMBOLS = 2**18  # the width of the most dispersed pulse that a design may have
_MAX_RUNS_IN_ALL_LANES = 2**17  # this many would already fill many FPGAs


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
            changes = changed_keys(section)
            parts += [f"{field.name}.{change}" for change in changes]
            is_optional = field.default is None
            if is_optional and not changes:
                parts.append(f"{field.name}={section!r}")  # even an empty optional section changes the design
        return summary("Design", parts)

    @property
    def least_lanes(self) -> int:
        """The number that the lanes must be a multiple of.

        A beat then holds a whole number of samples, and of each subcarrier's symbols.
        """
        return least_lanes(self.signal, self.transmitter)

    @property
    def clock_mhz(self) -> float:
        """The clock of the core's streams, in MHz: the one for the line rate, but at most `hardware.clock_mhz`."""
        return min(1e3 * self.signal.baud_gbd / self.hardware.lanes, self.hardware.clock_mhz)

    @property
    def reached_baud_gbd(self) -> float:
        """The symbol rate that the core reaches, in GBd. It is below the signal's if the core has too few lanes."""
        return min(round(self.hardware.lanes * self.hardware.clock_mhz / 1e3, 9), self.signal.baud_gbd)

    def __post_init__(self) -> None:
        self._check_types()
        self._check_scheme_takes_subcarriers()
        if self.transmitter:
            check_transmitter_suits_signal(self.signal, self.transmitter)
        if self.transmitter and self.transmitter.loadable:
            check_loadable_limits(self.link, self.signal, self.transmitter)
            # New weights can change the precompensation, and the predistorter then needs new values too.
            object.__setattr__(self, "hardware", dataclasses.replace(self.hardware, coefficients="loadable"))
        if self.front_end:
            check_response_band(self.signal, self.front_end)
        self._check_channel_spacing()
        self._check_bit_labels()
        self._work_out_budget()
        self._work_out_lanes()
        if self.hardware.board:
            check_converters(self.signal, self.transmitter, self.hardware, self.least_lanes)
            self._check_board_clock()
        self._check_lanes()
        self._check_size()

    def _work_out_budget(self) -> None:
        """Make a budget that is left out automatic if, and only if, the design names a device."""
        if as_written(self.predistorter.luts_per_lane) is None:
            is_auto = self.hardware.names_device and self.predistorter.budget_key == "luts_per_lane"
            budget = WorkedOutText(AUTO) if is_auto else None
            object.__setattr__(self, "predistorter", dataclasses.replace(self.predistorter, luts_per_lane=budget))

    def _work_out_lanes(self) -> None:
        """Put the number of lanes in place of "min", or of a key that is left out."""
        lanes = self.hardware.lanes
        if isinstance(lanes, FewestLanes):
            lanes = FewestLanes(self.least_lanes)
        elif isinstance(lanes, WorkedOut):
            sections = self.link, self.signal, self.transmitter, self.hardware
            has_strides = self.predistorter.scheme == "pyramid"
            lanes = WorkedOutNumber(cheapest_lanes(*sections, max_lanes=self._max_lanes, has_strides=has_strides))
        object.__setattr__(self, "hardware", dataclasses.replace(self.hardware, lanes=lanes))

    @property
    def _max_lanes(self) -> int:
        """The most lanes that a core of this scheme and budget may have."""
        runs = self.predistorter.budget if self.predistorter.budget_key == "runs" else 0
        return min(_MAX_RUNS_IN_ALL_LANES // max(runs, 1), MAX_LANES)

    def _check_board_clock(self) -> None:
        """Refuse a core that is too slow for its board, whose converters take the whole line rate."""
        if self.reached_baud_gbd < self.signal.baud_gbd:
            raise InputError(
                f"the board's converters need all {self.signal.baud_gbd:g} GBd, and {self.hardware.lanes} lanes within "
                f"hardware.clock_mhz = {self.hardware.clock_mhz:g} reach {self.reached_baud_gbd:g}: raise that clock, "
                "or lower signal.baud_gbd."
            )

    def _check_types(self) -> None:
        remedy = "pass each section as its class, or give `load_design` a mapping of keys."
        check_argument_type(self.link, Link, remedy)
        check_argument_type(self.signal, Signal, remedy)
        check_argument_type(self.predistorter, Predistorter, remedy)
        check_argument_type(self.formats, WordLengths, remedy)
        check_argument_type(self.hardware, Hardware, remedy)
        if self.transmitter is not None:
            check_argument_type(self.transmitter, Transmitter, remedy)
        if self.front_end is not None:
            check_argument_type(self.front_end, FrontEnd, remedy)

    def _check_scheme_takes_subcarriers(self) -> None:
        scheme = self.predistorter.scheme
        if self.signal.subcarrier_count > 1 and not SCHEME_KEYS[scheme].takes_subcarriers:
            raise InputError(
                f'the {scheme} scheme cannot take subcarriers: set predistorter.scheme = "pyramid", '
                "or start from `fiberdpd init subcarriers`."
            )
        if self.signal.subcarrier_count > 1 and self.predistorter.own_tables:
            raise InputError(
                "a table of your own describes one carrier, and not how subcarriers disturb each other: remove either "
                "signal.subcarriers or the table."
            )

    def _check_channel_spacing(self) -> None:
        width_ghz = self.signal.baud_gbd * self.signal.width_bauds
        if _has_neighbours(self.link) and channel_spacing_ghz(self.link, self.signal) < width_ghz - 1e-9:
            raise InputError(
                f"link.channel_spacing_ghz is {self.link.channel_spacing_ghz:g}, and the signal is {width_ghz:g} GHz "
                "wide, so the channels would overlap: widen the spacing, or lower signal.baud_gbd or signal.roll_off."
            )

    def _check_bit_labels(self) -> None:
        """Refuse a mapper for a constellation whose size is not a power of two."""
        point_count = len(self.signal.constellation or ())
        if self.hardware.takes_bits and point_count.bit_count() > 1:
            raise InputError(
                f'hardware.input = "bits" needs a label for each point, and {point_count} points cannot all have one, '
                'since that is not a power of two: set hardware.input = "levels".'
            )

    def _check_lanes(self) -> None:
        """Refuse a number of lanes that is not a multiple of `least_lanes`."""
        lanes = self.hardware.lanes
        excess = lanes % self.least_lanes
        if not excess:
            return
        split_items = "each subcarrier's symbols" if lanes % self.signal.subcarrier_count else "samples"
        nearest_multiples = (lanes - excess, lanes - excess + self.least_lanes)
        suggestions = " or ".join(str(multiple) for multiple in nearest_multiples if 1 <= multiple <= MAX_LANES)
        raise InputError(
            f"hardware.lanes = {lanes} gives no whole number of {split_items} per clock: use a multiple of "
            f"{self.least_lanes}, such as {suggestions}."
        )

    def _check_size(self) -> None:
        """Refuse a design with too much dispersion or too many runs to build."""
        spread = spread_symbols(self.link, self.signal)
        if spread > MAX_SPREAD_SYMBOLS:
            raise InputError(
                f"a pulse spreads over {spread:,.0f} symbols on this link, and the limit is {MAX_SPREAD_SYMBOLS:,}: "
                "lower signal.baud_gbd, the dispersion or the length."
            )
        if self.hardware.lanes > self._max_lanes:
            raise InputError(
                f"{self.predistorter.budget} runs in each of {self.hardware.lanes} lanes exceed the limit of "
                f"{_MAX_RUNS_IN_ALL_LANES:,} runs in all, which would fill many FPGAs: lower predistorter.runs or "
                "hardware.lanes."
            )


def with_lanes_and_scheme_written(design: Design) -> Design:
    """Return the design with its lanes and its scheme as if the user had given them, so that a folder records both."""
    return dataclasses.replace(
        design,
        predistorter=dataclasses.replace(design.predistorter, scheme=str(design.predistorter.scheme)),
        hardware=dataclasses.replace(design.hardware, lanes=int(design.hardware.lanes)),
    )


def without_own_tables(design: Design) -> Design:
    """Return the design with the link's own coefficients in place of any that the user gave."""
    return dataclasses.replace(design, predistorter=design.predistorter.with_tables_of(Predistorter()))


def link_summary(design: Design) -> str:
    """Describe the design's link and signal in one line, for a report."""
    link = design.link
    signal = design.signal

    dispersion = f"beta2 {link.beta2:.4g} ps^2/km"
    if link.beta2 != link.largest_beta2:
        dispersion = f"mean {dispersion}"
    if link.precompensation_ps_per_nm:
        precompensation = f"{link.precompensation_ps_per_nm:.0f} ps/nm of precompensation"
    else:
        precompensation = f"{link.precompensation:.0%} precompensation"
    modulation = f"DP-{signal.alphabet_name} at {signal.baud_gbd:g} GBd"
    if signal.subcarrier_count > 1:
        modulation += f" on {signal.subcarriers} subcarriers"

    parts = [f"{len(link.lengths_km)} spans", f"{link.length_km:g} km", dispersion, precompensation, modulation]
    if _has_neighbours(link) or signal.transceiver_snr_db is not None:
        parts.append(assumptions_summary(design))
    return ", ".join(parts)


def assumptions_summary(design: Design) -> str:
    """Describe what a predicted gain assumes besides the fibre: neighbouring channels and the transceiver's noise."""
    link = design.link
    signal = design.signal
    if _has_neighbours(link):
        channels = f"{link.channels} channels {channel_spacing_ghz(link, signal):.4g} GHz apart"
    else:
        channels = "one channel alone"
    if signal.transceiver_snr_db is None:
        noise = "no transceiver noise"
    else:
        noise = f"a transceiver SNR of {signal.transceiver_snr_db:g} dB"
    return f"{channels}, and {noise}"


def _has_neighbours(link: Link) -> bool:
    """Return whether other WDM channels share the fibre."""
    return (link.channels or 1) > 1
