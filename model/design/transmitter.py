"""The section [transmitter]: with it, a core ends at the DAC."""

import math
from dataclasses import dataclass
from fractions import Fraction

from fiberdpd.common.errors import InputError
from fiberdpd.model.design.link import Link
from fiberdpd.model.design.settings import Section, setting, validate
from fiberdpd.model.design.signal import Signal

RATES = (1.25, 1.5, 2.0, 4.0)
_OWN_HOPS = (4, 8, 16, 32, 64, 128, 256, 512, 1024)  # in symbols of one subcarrier
_FINEST_SPACING = 32  # steps of a subcarrier's baud, which take a hop of so many of its symbols


@dataclass(frozen=True, kw_only=True, repr=False)
class Transmitter(Section):
    """The section [transmitter]: the pulse shaper, the precompensation filter and the DAC's codes."""

    samples_per_symbol: float = setting(2.0, float, "the DAC's rate over the baud: 1.25, 1.5, 2 or 4", 1e-3, 1e3)
    dac_bits: int = setting(8, int, "bits of a code", 4, 16)
    clip_db: float | None = setting(
        None, float, "full scale over a channel's rms, in dB; left out, for the least error", 0, 30, example=11.9
    )
    filter_loss_db: float = setting(0.05, float, "the SNR that the transmit filter may lose", 0.001, 3)
    hop: int | None = setting(
        None,
        int,
        "symbols from one block of the filter to the next; left out, for the least logic",
        4,
        8192,
        example=32,
    )
    weights: str | None = setting(
        None, str, "of the filter: wired in, as when left out, or in the load image with the predistorter's values",
        choices=("constant", "loadable"), example="loadable",
    )  # fmt: skip
    max_precompensation_ps_per_nm: float | None = setting(
        None, float, "loadable weights: what they have room for, of either sign; left out, 1.5 times the design's",
        0, 1e7, example=45000,
    )  # fmt: skip
    max_roll_off: float | None = setting(
        None, float, "loadable weights: the roll-off that they have bins for; left out, the design's and 0.1", 0, 1,
        example=0.2,
    )  # fmt: skip
    weights_per_bin: int | None = setting(
        None, int, "loadable weights: 3 DSPs each; left out, the fewest within filter_loss_db", 1, 16,
        example=2,
    )  # fmt: skip
    mirror_weights_per_bin: int | None = setting(
        None, int, "the same for those that undo a mismatch of I and Q", 0, 16, example=1
    )

    def __post_init__(self) -> None:
        validate(self, "transmitter")
        if self.samples_per_symbol not in RATES:
            nearest = min(RATES, key=lambda rate: abs(rate - self.samples_per_symbol))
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


def hops(signal: Signal, transmitter: Transmitter) -> list[int]:
    """Those that give a block an even number of samples, and put every subcarrier's centre on a bin."""
    return [
        hop
        for hop in (each * signal.subcarrier_count for each in _OWN_HOPS)
        if transmitter.rate * hop % 2 == 0
        and all(abs(2 * hop * centre - round(2 * hop * centre)) < 1e-6 for centre in signal.subcarrier_centres)
    ]


def check_signal(signal: Signal, transmitter: Transmitter) -> None:
    """Refuse what this transmitter cannot send, with the nearest that it can."""
    rate = transmitter.samples_per_symbol
    width = signal.width_bauds
    if width > rate + 1e-9:
        cures = [f"transmitter.samples_per_symbol = {each:g}" for each in RATES if each >= width - 1e-9][:1]
        narrower = (
            f"signal.roll_off = {rate - 1:g} or less"
            if signal.subcarrier_count == 1
            else "a lower signal.roll_off or signal.subcarrier_spacing"
        )
        raise InputError(
            f"the signal is {width:g} times its baud wide, and {rate:g} samples a symbol cannot carry that: set "
            f"{', or '.join([narrower, *cures])}."
        )
    if min(hops(signal, transmitter), default=math.inf) > _FINEST_SPACING * signal.subcarrier_count:
        steps = max(
            round((signal.subcarrier_spacing or 0) * _FINEST_SPACING),
            math.ceil((1 + signal.roll_off) * _FINEST_SPACING - 1e-9),
        )
        raise InputError(
            f"signal.subcarrier_spacing = {signal.subcarrier_spacing:g} puts the subcarriers between the transmit "
            f"filter's bins: the nearest that does not is {steps / _FINEST_SPACING:g}. Eighths take the least logic."
        )
    if transmitter.hop and transmitter.hop not in (allowed := hops(signal, transmitter)):
        nearest = min(allowed, key=lambda hop: abs(hop - (transmitter.hop or 0)))
        raise InputError(
            f"transmitter.hop = {transmitter.hop} does not suit this signal: the nearest that does is {nearest}."
        )


def check_room(link: Link, signal: Signal, transmitter: Transmitter) -> None:
    """Refuse a loadable filter that has no room for its own design."""
    needs = {
        "max_precompensation_ps_per_nm": math.floor(abs(link.precompensated_ps_per_nm)),
        "max_roll_off": signal.roll_off,
    }
    for key, needed in needs.items():
        room = getattr(transmitter, key)
        if room is not None and room < needed:
            raise InputError(
                f"transmitter.{key} = {room:g} is less than the design's own {needed:g}: raise it, or leave it out."
            )
