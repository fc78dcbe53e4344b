"""What is sent on the link."""

import copy
import math
from dataclasses import dataclass

from fiberdpd.common.errors import InputError
from fiberdpd.model.design.settings import Section, setting, validate

MODULATIONS = {"qpsk": 4, "16qam": 16, "64qam": 64, "256qam": 256, "8qam": 8, "32qam": 32}
Points = tuple[tuple[float, float], ...]


@dataclass(frozen=True, kw_only=True, repr=False)
class Signal(Section):
    """The section [signal]: one dual-polarisation channel with root-raised-cosine pulses, on one carrier or several."""

    modulation: str = setting("16qam", str, "the alphabet", choices=tuple(MODULATIONS))
    constellation: Points | None = setting(
        None, complex, "any points in place of a modulation, in the order of their bit labels", example="points.npy"
    )
    probabilities: tuple[float, ...] | None = setting(
        None, float, "how often each of those points is sent", 0, 1e12, many=True, example=[0.4, 0.1, 0.4, 0.1]
    )
    entropy_bits: float | None = setting(
        None, float, "Maxwell-Boltzmann shaping, to so many bits a symbol in one polarisation", 1, 10, example=3.6
    )
    pilot_period: int | None = setting(
        None, int, "a frame's first symbol is a pilot, and one in so many after it", 2, 4096, example=32
    )
    pilot_amplitude: float | None = setting(
        None,
        float,
        "pilots are ±A ± jA, where QAM is the odd integers; left out, at the data's power",
        1e-9,
        1e9,
        example=3,
    )
    pilot_constellation: Points | None = setting(
        None, complex, "the pilots' own points at the data's scale, in place of an amplitude", example="pilots.npy"
    )
    pilots_predistorted: bool | None = setting(None, bool, "false sends pilots unchanged", example=True)
    grid_digits: int | None = setting(
        None, int, "bits a component of the correction's grid; left out, the fewest within 0.05 dB",
        1, 5, example=3,
    )  # fmt: skip
    baud_gbd: float = setting(
        32.0, float, "symbol rate in GBd", 1, 400, lookalikes=(("Hz (baud)", 1e-9), ("MBd (MHz)", 1e-3))
    )
    roll_off: float = setting(
        0.1, float, "roll-off of the pulse, a fraction", 0.001, 1, lookalikes=(("percent", 1e-2),)
    )
    subcarriers: int | None = setting(
        None, int, "digital subcarriers; the baud and the launch power are of all together", 1, 8, example=4
    )
    subcarrier_spacing: float | None = setting(
        None, float, "in one subcarrier's baud; left out, the next eighth that holds the pulse", 1, 4, example=1.125
    )
    transceiver_snr_db: float | None = setting(
        None, float, "the SNR of transmitter and receiver back to back, in dB", 0, 80, example=22
    )
    launch_dbm: float | None = setting(
        None, float, "launch power in dBm after predistortion; left out, the best one is found", -30, 30, example=1.8
    )

    def __post_init__(self) -> None:
        validate(self, "signal")
        if self.constellation and self.modulation != Signal.modulation:
            raise InputError("signal.modulation and signal.constellation both give the points: keep one of them.")
        if self.constellation and len(self.constellation) < 2:
            raise InputError("signal.constellation has one point: give two or more.")
        if self.probabilities is not None:
            count = len(self.probabilities) if isinstance(self.probabilities, tuple) else 1
            if count != len(self.constellation or ()):
                raise InputError(
                    f"signal.probabilities lists {count} values, but signal.constellation has "
                    f"{len(self.constellation or ())} points: give one for each point."
                )
            if self.entropy_bits is not None or sum(map(bool, self.probabilities)) < 2:
                raise InputError(
                    "signal.probabilities must send two points or more, and signal.entropy_bits be left out."
                )
        if self.subcarrier_count > 1 and self._spacing < 1 + self.roll_off - 1e-9:
            raise InputError(
                f"signal.subcarrier_spacing is {self._spacing:g}, so subcarriers with a roll-off of {self.roll_off:g} "
                f"would overlap: use {1 + self.roll_off:g} or more."
            )
        if self.pilot_amplitude is not None and self.pilot_constellation:
            raise InputError(
                "signal.pilot_amplitude and signal.pilot_constellation both give the pilots: keep one of them."
            )
        for key in ("pilot_amplitude", "pilot_constellation", "pilots_predistorted") if not self.pilot_period else ():
            if getattr(self, key) is not None:
                raise InputError(f"signal.{key} needs pilots: set signal.pilot_period.")

    @property
    def subcarrier_count(self) -> int:
        """The number of subcarriers, which is 1 for a single carrier. Row k is on subcarrier k modulo this number."""
        return self.subcarriers or 1

    @property
    def subcarrier_centres(self) -> tuple[float, ...]:
        """The subcarriers' centre frequencies over the whole signal's symbol rate, from the most negative."""
        count = self.subcarrier_count
        return tuple((index - (count - 1) / 2) * self._spacing / count for index in range(count))

    @property
    def width_bauds(self) -> float:
        """The width of the spectrum from edge to edge, over the symbol rate."""
        return ((self.subcarrier_count - 1) * self._spacing + (1 + self.roll_off)) / self.subcarrier_count

    @property
    def one_subcarrier(self) -> "Signal":
        """The signal of one subcarrier alone, at its own symbol rate."""
        single = copy.copy(self)  # not checked again, since that rate may be below the least that a design has
        vars(single).update(baud_gbd=self.baud_gbd / self.subcarrier_count, subcarriers=None, subcarrier_spacing=None)
        return single

    @property
    def _spacing(self) -> float:
        return self.subcarrier_spacing or math.ceil(8 * (1 + self.roll_off) - 1e-9) / 8

    @property
    def alphabet_name(self) -> str:
        """The name of the alphabet, with its shaping and its pilots, as reports show it."""
        name = f"{len(self.constellation)}-point" if self.constellation else self.modulation.upper()
        if self.entropy_bits:
            name += f" shaped to {self.entropy_bits:g} bits"
        if self.pilot_period:
            name += f" with a pilot in {self.pilot_period}"
        return name
