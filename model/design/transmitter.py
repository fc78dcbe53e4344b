"""The section [transmitter], which extends a core from the predistorted symbols to the DAC's codes.

The transmit filter works on blocks, by overlap-save, and its *hop* is the block advance in symbols. This file also
lists the hops that suit a signal, and checks for `Design` that the transmitter can send that signal.
"""

import math
from dataclasses import dataclass
from fractions import Fraction

from fiberdpd.common.errors import InputError
from fiberdpd.model.design.link import Link
from fiberdpd.model.design.settings import Section, setting, validate
from fiberdpd.model.design.signal import Signal

_SAMPLES_PER_SYMBOL = (1.25, 1.5, 2.0, 4.0)  # rising
_HOPS_PER_SUBCARRIER = (4, 8, 16, 32, 64, 128, 256, 512, 1024)  # in symbols of one subcarrier

# The finest grid for the subcarriers' spacing, in steps per symbol rate of one subcarrier. A grid of n steps needs a
# hop of n symbols per subcarrier, so a finer one would allow more spacings, and force larger blocks on the filter.
_MAX_SPACING_STEPS = 32


@dataclass(frozen=True, kw_only=True, repr=False)
class Transmitter(Section):
    """The section [transmitter]: the pulse shaper, the precompensation filter and the DAC's codes."""

    samples_per_symbol: float = setting(
        2.0,
        float,
        "The DAC's sample rate divided by the symbol rate. It must be 1.25, 1.5, 2 or 4.",
        low=1e-3,
        high=1e3,
    )
    dac_bits: int = setting(8, int, "The DAC's resolution, in bits.", low=4, high=16)
    clip_db: float | None = setting(
        None,
        float,
        "The DAC's full scale above the rms of one channel, in dB. Default: the value with the least error from "
        "clipping and quantisation.",
        low=0,
        high=30,
        example=11.9,
    )
    filter_loss_db: float = setting(
        0.05,
        float,
        "The SNR that the transmit filter may lose, in dB. A larger loss takes less logic.",
        low=0.001,
        high=3,
    )
    hop: int | None = setting(
        None,
        int,
        "The block advance of the overlap-save transmit filter, in symbols. Default: the value that needs the least "
        "logic.",
        low=4,
        high=8192,
        example=32,
    )
    weights: str | None = setting(
        None,
        str,
        'The transmit filter\'s weights are wired in ("constant"), or are part of the load image ("loadable"). '
        'Loadable weights make the predistorter\'s values loadable too. Default: "constant".',
        choices=("constant", "loadable"),
        example="loadable",
    )
    max_precompensation_ps_per_nm: float | None = setting(
        None,
        float,
        "The largest precompensation of either sign that loadable weights can give, in ps/nm. It sets the latency, "
        "whatever is loaded. Default: 1.5 times the design's.",
        low=0,
        high=1e7,
        example=45000,
    )
    max_roll_off: float | None = setting(
        None,
        float,
        "The largest roll-off that loadable weights can give. Default: the design's plus 0.1.",
        low=0,
        high=1,
        example=0.2,
    )
    weights_per_bin: int | None = setting(
        None,
        int,
        "The number of loadable weights per frequency bin. Each takes 3 DSP slices per polarisation. Default: the "
        "fewest that keep within filter_loss_db, also for an ordinary front end at the largest precompensation.",
        low=1,
        high=16,
        example=2,
    )
    mirror_weights_per_bin: int | None = setting(
        None,
        int,
        "The number of loadable mirror weights per frequency bin. They correct a mismatch between I and Q. Default: "
        "the fewest that keep within filter_loss_db, also for an ordinary front end at the largest precompensation.",
        low=0,
        high=16,
        example=1,
    )

    def __post_init__(self) -> None:
        validate(self, "transmitter")
        if self.samples_per_symbol not in _SAMPLES_PER_SYMBOL:
            nearest = min(_SAMPLES_PER_SYMBOL, key=lambda rate: abs(rate - self.samples_per_symbol))
            raise InputError(
                f"transmitter.samples_per_symbol = {self.samples_per_symbol:g} is not 1.25, 1.5, 2 or 4: the nearest "
                f"is {nearest:g}."
            )

    @property
    def rate(self) -> Fraction:
        """The samples per symbol, as an exact fraction."""
        return Fraction(self.samples_per_symbol)

    @property
    def loadable(self) -> bool:
        """Whether software can load the transmit filter's weights."""
        return self.weights == "loadable"


def suitable_hops(signal: Signal, transmitter: Transmitter) -> list[int]:
    """Return the hops that the transmit filter can have, in symbols and in rising order.

    A hop must be an even number of samples, and put the centre of every subcarrier on a bin of the block's transform.
    """
    candidates = [hop * signal.subcarrier_count for hop in _HOPS_PER_SUBCARRIER]
    return [hop for hop in candidates if transmitter.rate * hop % 2 == 0 and _centres_lie_on_bins(signal, hop)]


def _centres_lie_on_bins(signal: Signal, hop: int) -> bool:
    # A block is two hops long, so there are 2·hop bins per symbol rate.
    centres_in_bins = (2 * hop * centre for centre in signal.subcarrier_centres)
    return all(abs(centre - round(centre)) < 1e-6 for centre in centres_in_bins)


def check_transmitter_suits_signal(signal: Signal, transmitter: Transmitter) -> None:
    """Refuse a signal that this transmitter cannot send, and name the nearest value that would work."""
    _check_sample_rate(signal, transmitter)
    allowed_hops = suitable_hops(signal, transmitter)
    if min(allowed_hops, default=math.inf) > _MAX_SPACING_STEPS * signal.subcarrier_count:
        nearest_steps = round((signal.subcarrier_spacing or 0) * _MAX_SPACING_STEPS)
        steps_without_overlap = math.ceil((1 + signal.roll_off) * _MAX_SPACING_STEPS - 1e-9)
        spacing = max(nearest_steps, steps_without_overlap) / _MAX_SPACING_STEPS
        raise InputError(
            f"signal.subcarrier_spacing = {signal.subcarrier_spacing:g} puts the subcarriers between the transmit "
            f"filter's bins: the nearest that does not is {spacing:g}. Multiples of 1/8 take the least logic."
        )
    requested_hop = transmitter.hop
    if requested_hop and requested_hop not in allowed_hops:
        nearest = min(allowed_hops, key=lambda hop: abs(hop - requested_hop))
        raise InputError(
            f"transmitter.hop = {requested_hop} does not suit this signal: the nearest that does is {nearest}."
        )


def _check_sample_rate(signal: Signal, transmitter: Transmitter) -> None:
    """Refuse a signal whose spectrum is wider than the DAC's sample rate."""
    rate = transmitter.samples_per_symbol
    width = signal.width_bauds
    if width <= rate + 1e-9:
        return
    if signal.subcarrier_count == 1:
        remedies = [f"signal.roll_off = {rate - 1:g} or less"]
    else:
        remedies = ["a lower signal.roll_off or signal.subcarrier_spacing"]
    sufficient_rates = [other_rate for other_rate in _SAMPLES_PER_SYMBOL if other_rate >= width - 1e-9]
    if sufficient_rates:
        remedies.append(f"transmitter.samples_per_symbol = {sufficient_rates[0]:g}")
    raise InputError(
        f"the signal is {width:g} times as wide as its symbol rate, and {rate:g} samples per symbol cannot carry that: "
        f"set {', or '.join(remedies)}."
    )


def check_loadable_limits(link: Link, signal: Signal, transmitter: Transmitter) -> None:
    """Refuse a loadable filter whose limits exclude the design's own precompensation or roll-off."""
    design_values = {
        "max_precompensation_ps_per_nm": math.floor(abs(link.precompensated_ps_per_nm)),
        "max_roll_off": signal.roll_off,
    }
    for key, design_value in design_values.items():
        limit = getattr(transmitter, key)
        if limit is not None and limit < design_value:
            raise InputError(
                f"transmitter.{key} = {limit:g} is less than the design's own {design_value:g}: raise it, or leave it "
                "out."
            )
