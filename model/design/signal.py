"""The section [signal]: what is sent on the link.

It gives the alphabet with its shaping and pilots, the symbol rate, the pulse, any subcarriers and the launch power.
`model/symbols/` makes the alphabet from it, and `model/fibre/` the waveform.
"""

import copy
import math
from dataclasses import dataclass

from fiberdpd.common.errors import InputError
from fiberdpd.model.design.settings import Section, setting, validate

MIN_BAUD_GBD = 1
MIN_ROLL_OFF = 0.001

# The number of points of each named alphabet.
MODULATIONS = {"qpsk": 4, "16qam": 16, "64qam": 64, "256qam": 256, "8qam": 8, "32qam": 32}

# A constellation, as pairs (I, Q).
Points = tuple[tuple[float, float], ...]


@dataclass(frozen=True, kw_only=True, repr=False)
class Signal(Section):
    """The section [signal]: one dual-polarisation channel with root-raised-cosine pulses, on one carrier or several."""

    modulation: str = setting("16qam", str, "The modulation format on each polarisation.", choices=tuple(MODULATIONS))
    constellation: Points | None = setting(
        None,
        complex,
        "The points of your own constellation, in the order of their bit labels. Name a file, or give a list of [I, "
        "Q] pairs. Default: the points of signal.modulation.",
        example="points.npy",
    )
    probabilities: tuple[float, ...] | None = setting(
        None,
        float,
        "The relative frequency with which each point of signal.constellation is sent. Default: all are equal.",
        low=0,
        high=1e12,
        allow_list=True,
        example=[0.4, 0.1, 0.4, 0.1],
    )
    entropy_bits: float | None = setting(
        None,
        float,
        "The entropy after Maxwell-Boltzmann shaping, in bits per symbol of one polarisation. A core built for "
        "uniform symbols loses SNR on shaped ones. Default: no shaping.",
        low=1,
        high=10,
        example=3.6,
    )
    pilot_period: int | None = setting(
        None,
        int,
        "The distance between pilots, in symbols. The first symbol of a frame is a pilot. Default: no pilots.",
        low=2,
        high=4096,
        example=32,
    )
    pilot_amplitude: float | None = setting(
        None,
        float,
        "The amplitude A of the pilots ±A ± jA, on the scale where QAM has the odd integers. Default: the pilots have "
        "the data's power.",
        low=1e-9,
        high=1e9,
        example=3,
    )
    pilot_constellation: Points | None = setting(
        None,
        complex,
        "The points of the pilots, on the data's scale. Give either this key or pilot_amplitude. Default: four points "
        "±A ± jA.",
        example="pilots.npy",
    )
    pilots_predistorted: bool | None = setting(
        None,
        bool,
        "Set this to false to send the pilots unchanged. They still count in their neighbours' corrections. Default: "
        "true.",
        example=True,
    )
    grid_digits: int | None = setting(
        None,
        int,
        "The bits per component of the grid from which the correction is computed. Points off that grid are rounded "
        "for the correction only, and each bit costs logic. Default: the fewest that lose under 0.05 dB.",
        low=1,
        high=5,
        example=3,
    )
    baud_gbd: float = setting(
        32.0,
        float,
        "The symbol rate, in GBd.",
        low=MIN_BAUD_GBD,
        high=400,
        mistaken_units=(("Hz (baud)", 1e-9), ("MBd (MHz)", 1e-3)),
    )
    roll_off: float = setting(
        0.1,
        float,
        "The roll-off of the root-raised-cosine pulse, as a fraction.",
        low=MIN_ROLL_OFF,
        high=1,
        mistaken_units=(("percent", 1e-2),),
    )
    subcarriers: int | None = setting(
        None,
        int,
        "The number of digital subcarriers. The symbol rate and the launch power are those of all together. The "
        "unitary and paper schemes take only one. Default: 1.",
        low=1,
        high=8,
        example=4,
    )
    subcarrier_spacing: float | None = setting(
        None,
        float,
        "The spacing of the subcarriers, divided by the symbol rate of one. Default: 1 + roll_off, rounded up to a "
        "multiple of 1/8.",
        low=1,
        high=4,
        example=1.125,
    )
    transceiver_snr_db: float | None = setting(
        None,
        float,
        "The SNR of the transmitter and the receiver with no fibre between them, in dB. No predistorter can cancel "
        "this noise. Default: no such noise.",
        low=0,
        high=80,
        example=22,
    )
    launch_dbm: float | None = setting(
        None,
        float,
        "The launch power of one channel after predistortion, in dBm. It counts both polarisations together. Default: "
        "the power with the best simulated SNR, up to 25 dBm.",
        low=-30,
        high=30,
        example=1.8,
    )

    def __post_init__(self) -> None:
        validate(self, "signal")
        self._check_constellation()
        self._check_probabilities()
        self._check_subcarriers()
        self._check_pilots()

    def _check_constellation(self) -> None:
        if not self.constellation:
            return
        if self.modulation != Signal.modulation:  # the class's attribute is the default
            raise InputError("signal.modulation and signal.constellation both give the points: keep one of them.")
        if len(self.constellation) < 2:
            raise InputError("signal.constellation has one point: give two or more.")

    def _check_probabilities(self) -> None:
        if self.probabilities is None:
            return
        value_count = len(self.probabilities) if isinstance(self.probabilities, tuple) else 1
        point_count = len(self.constellation or ())
        if value_count != point_count:
            raise InputError(
                f"signal.probabilities lists {value_count} values, but signal.constellation has {point_count} points: "
                "give one for each point."
            )
        sent_point_count = sum(1 for probability in self.probabilities if probability)
        if self.entropy_bits is not None or sent_point_count < 2:
            raise InputError(
                "signal.probabilities must be above 0 for two points or more, and cannot be combined with "
                "signal.entropy_bits."
            )

    def _check_subcarriers(self) -> None:
        if self.subcarrier_count > 1 and self._spacing < 1 + self.roll_off - 1e-9:
            raise InputError(
                f"signal.subcarrier_spacing is {self._spacing:g}, so subcarriers with a roll-off of {self.roll_off:g} "
                f"would overlap: use {1 + self.roll_off:g} or more."
            )

    def _check_pilots(self) -> None:
        if self.pilot_amplitude is not None and self.pilot_constellation:
            raise InputError(
                "signal.pilot_amplitude and signal.pilot_constellation both give the pilots: keep one of them."
            )
        if self.pilot_period:
            return
        for key in ("pilot_amplitude", "pilot_constellation", "pilots_predistorted"):
            if getattr(self, key) is not None:
                raise InputError(f"signal.{key} needs pilots: set signal.pilot_period.")

    @property
    def subcarrier_count(self) -> int:
        """The number of subcarriers, or 1 for a single carrier. Symbol k is on subcarrier k modulo this number."""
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
        # The copy bypasses the checks, because a subcarrier's rate may be below the lowest that a design can have.
        single = copy.copy(self)
        vars(single).update(baud_gbd=self.baud_gbd / self.subcarrier_count, subcarriers=None, subcarrier_spacing=None)
        return single

    @property
    def _spacing(self) -> float:
        """The subcarriers' spacing over the symbol rate of one. The default is the next eighth that holds the pulse."""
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
