"""The keys of the section [link], and the checks that they agree with each other.

A key that describes a span may be one number, a list or left out, and this file spreads it over the spans. `Link`, in
link.py, adds the quantities that follow from the keys.
"""

import math
from dataclasses import dataclass

from fiberdpd.common.errors import InputError
from fiberdpd.model.design.settings import Section, setting, validate

MAX_SPANS = 500
MIN_SPAN_KM = 0.5
MAX_NOISE_FIGURE_DB = 20

# What a key that is left out stands for.
DEFAULT_BETA2_PS2_PER_KM = -20.47
_DEFAULT_SPAN_COUNT = 35
_DEFAULT_BOOSTER_INPUT_DBM = -20.0
_DEFAULT_BOOSTER_NOISE_FIGURE_DB = 6.0

_PER_SPAN_KEYS = (
    "span_km",
    "loss_db_per_km",
    "beta2_ps2_per_km",
    "dispersion_ps_per_nm_km",
    "gamma_per_w_km",
    "noise_figure_db",
    "power_offset_db",
    "extra_loss_db",
)
_PER_BOOSTER_KEYS = ("booster_input_dbm", "booster_noise_figure_db")

# One number for all spans or boosters, or one for each.
NumberOrList = float | tuple[float, ...]


@dataclass(frozen=True, kw_only=True, repr=False)
class LinkKeys(Section):
    """The keys of [link]. This is the base class of `Link`, and is not used alone."""

    spans: int | None = setting(
        None,
        int,
        "The number of spans, each a length of fibre and the amplifier after it. Default: as many as another key "
        "lists, or else 35.",
        low=1,
        high=MAX_SPANS,
        example=_DEFAULT_SPAN_COUNT,
    )
    span_km: NumberOrList = setting(
        80.0,
        float,
        "The length of a span, in km.",
        low=MIN_SPAN_KM,
        high=500,
        allow_list=True,
        mistaken_units=(("metres", 1e-3),),
    )
    loss_db_per_km: NumberOrList = setting(
        0.2,
        float,
        "The fibre's loss, in dB/km.",
        low=0.08,
        high=2,
        allow_zero=True,
        allow_list=True,
        mistaken_units=(("dB per metre", 1e3), ("1/km (nepers)", 4.343), ("1/m (nepers per metre)", 4343)),
    )
    beta2_ps2_per_km: NumberOrList | None = setting(
        None,
        float,
        "The group-velocity dispersion β₂, in ps²/km. It is negative for standard fibre. Give either this key or "
        "dispersion_ps_per_nm_km. Default: -20.47.",
        low=1e-3,
        high=200,
        allow_zero=True,
        either_sign=True,
        allow_list=True,
        mistaken_units=(("s²/m (per metre)", 1e27), ("s²/km", 1e24), ("fs²/m (per metre)", 1e-3)),
        example=DEFAULT_BETA2_PS2_PER_KM,
    )
    dispersion_ps_per_nm_km: NumberOrList | None = setting(
        None,
        float,
        "The fibre's chromatic dispersion D, in ps/(nm·km). Give either this key or beta2_ps2_per_km. Default: 16.05 "
        "at 1550 nm.",
        low=1e-3,
        high=150,
        allow_zero=True,
        either_sign=True,
        allow_list=True,
        mistaken_units=(("s/m² (per metre)", 1e6),),
        example=16.05,
    )
    gamma_per_w_km: NumberOrList = setting(
        1.22,
        float,
        "The fibre's Kerr coefficient γ, in 1/(W·km). It sets the strength of the nonlinearity.",
        low=0.05,
        high=50,
        allow_zero=True,
        allow_list=True,
        mistaken_units=(("1/(W·m), per metre", 1e3),),
    )
    pmd_ps_per_sqrt_km: float = setting(
        0.1,
        float,
        "The fibre's polarisation-mode dispersion (PMD), in ps/√km.",
        low=1e-4,
        high=5,
        allow_zero=True,
        mistaken_units=(("s/√m (per root metre)", 1e12 * math.sqrt(1e3)),),
    )
    noise_figure_db: NumberOrList = setting(
        5.5,
        float,
        "The noise figure of the amplifier after a span, in dB.",
        low=0,
        high=MAX_NOISE_FIGURE_DB,
        allow_list=True,
    )
    power_offset_db: NumberOrList | None = setting(
        None,
        float,
        "The launch power of a span relative to the design's, in dB. Each amplifier brings the power to that of the "
        "next span. Default: 0.",
        low=-60,
        high=20,
        allow_list=True,
        example=0,
    )
    extra_loss_db: NumberOrList | None = setting(
        None,
        float,
        "The loss between a span's fibre and its amplifier, in dB. Use it for connectors and splices. Default: 0.",
        low=0,
        high=60,
        allow_list=True,
        example=0,
    )
    booster_before_spans: int | tuple[int, ...] | None = setting(
        None,
        int,
        "The spans that start with an add-drop node (ROADM), counted from 1. The node's booster amplifier adds noise. "
        "Default: none.",
        low=1,
        high=MAX_SPANS,
        allow_list=True,
        example=[1],
    )
    booster_input_dbm: NumberOrList | None = setting(
        None,
        float,
        "The power at a booster's input, in dBm. Give one number, or one per booster. Default: -20.",
        low=-60,
        high=20,
        allow_list=True,
        example=-20,
    )
    booster_noise_figure_db: NumberOrList | None = setting(
        None,
        float,
        "The noise figure of a booster, in dB. Give one number, or one per booster. Default: 6.",
        low=0,
        high=MAX_NOISE_FIGURE_DB,
        allow_list=True,
        example=6,
    )
    precompensation: float = setting(
        0.0,
        float,
        "The fraction of the link's dispersion that the transmitter undoes in advance. At 0.5 the coefficients are "
        "nearly real, which saves logic. The receiver must undo only the rest.",
        low=0,
        high=1,
        mistaken_units=(("percent", 1e-2),),
    )
    precompensation_ps_per_nm: float | None = setting(
        None,
        float,
        "The precompensation as a fixed amount, in ps/nm. A positive value undoes standard fibre. Default: the "
        "fraction in link.precompensation.",
        low=0,
        high=1e7,
        either_sign=True,
        example=22470,
    )
    channels: int | None = setting(
        None,
        int,
        "The number of WDM channels in the fibre. All are like this one, which is in the middle. No predistorter can "
        "cancel their noise, so they lower the SNR gain. Default: 1.",
        low=1,
        high=400,
        example=76,
    )
    channel_spacing_ghz: float | None = setting(
        None,
        float,
        "The spacing of the WDM channels, in GHz. Default: 50, or the next multiple of 12.5 that holds the signal.",
        low=1,
        high=5000,
        mistaken_units=(("Hz", 1e-9), ("THz", 1e3)),
        example=50,
    )
    wavelength_nm: float = setting(
        1550.0,
        float,
        "The wavelength of the optical carrier, in nm.",
        low=1200,
        high=2100,
        mistaken_units=(("metres", 1e9), ("micrometres", 1e3)),
    )

    def __post_init__(self) -> None:
        validate(self, "link")
        if self.beta2_ps2_per_km is not None and self.dispersion_ps_per_nm_km is not None:
            raise InputError(
                "link.beta2_ps2_per_km and link.dispersion_ps_per_nm_km both give the dispersion: keep one of them."
            )
        if self.precompensation and self.precompensation_ps_per_nm is not None:
            raise InputError(
                "link.precompensation and link.precompensation_ps_per_nm both give the precompensation: keep "
                "one of them."
            )
        self._check_span_lists()
        self._check_boosters()

    def _check_span_lists(self) -> None:
        """Refuse a list that does not have one value for each span."""
        lists = self.lists
        for key, values in lists.items():
            if not 1 <= len(values) <= MAX_SPANS:
                raise InputError(f"link.{key} lists {len(values)} spans: list 1 to {MAX_SPANS}.")
            if len(values) != self._span_count:
                first_key = next(iter(lists))
                conflict = f"link.spans = {self.spans}" if self.spans else f"link.{first_key} lists {self._span_count}"
                raise InputError(
                    f"link.{key} lists {len(values)} values, but {conflict}: make them agree, or give one number for "
                    "all."
                )

    def _check_boosters(self) -> None:
        """Refuse a booster before a span that does not exist, and values that do not match the boosters."""
        span_numbers = self._boosted_span_numbers
        has_repeats = len(set(span_numbers)) < len(span_numbers)
        if max(span_numbers, default=0) > self._span_count or has_repeats:
            raise InputError(
                f"link.booster_before_spans is {list(span_numbers)}: name spans from 1 to {self._span_count}, each "
                "once."
            )
        for key in _PER_BOOSTER_KEYS:
            value = getattr(self, key)
            if value is not None and not span_numbers:
                raise InputError(
                    f"link.{key} needs a booster: set link.booster_before_spans, as [1] for the first span."
                )
            if isinstance(value, tuple) and len(value) != len(span_numbers):
                raise InputError(
                    f"link.{key} lists {len(value)} values, but link.booster_before_spans lists {len(span_numbers)}: "
                    "make them agree."
                )

    @property
    def lists(self) -> dict[str, tuple[float, ...]]:
        """The keys that list a value for each span, with those values."""
        return {key: getattr(self, key) for key in _PER_SPAN_KEYS if isinstance(getattr(self, key), tuple)}

    @property
    def _span_count(self) -> int:
        """The number of spans: the key `spans`, or else the length of the first list, or else the default."""
        if self.spans:
            return self.spans
        lists = list(self.lists.values())
        return len(lists[0]) if lists else _DEFAULT_SPAN_COUNT

    def _per_span(self, key: str, default: float = 0.0) -> tuple[float, ...]:
        """Return a key's value for each span. `default` stands for a key that is left out."""
        return _broadcast_key(getattr(self, key), self._span_count, default)

    @property
    def _boosted_span_numbers(self) -> tuple[int, ...]:
        """The numbers, from 1, of the spans that start with a booster."""
        numbers = self.booster_before_spans or ()
        return (numbers,) if isinstance(numbers, int) else numbers

    @property
    def _boosters(self) -> dict[int, tuple[float, float]]:
        """Each booster's input power in dBm and noise figure in dB, by the number of the span that it feeds."""
        span_numbers = self._boosted_span_numbers
        count = len(span_numbers)
        inputs_dbm = _broadcast_key(self.booster_input_dbm, count, _DEFAULT_BOOSTER_INPUT_DBM)
        figures_db = _broadcast_key(self.booster_noise_figure_db, count, _DEFAULT_BOOSTER_NOISE_FIGURE_DB)
        return {
            number: (input_dbm, figure_db)
            for number, input_dbm, figure_db in zip(span_numbers, inputs_dbm, figures_db, strict=True)
        }


def _broadcast_key(value: NumberOrList | None, count: int, default: float) -> tuple[float, ...]:
    """Return a key's list as it is, or else `count` copies of its one value or of the default."""
    if isinstance(value, tuple):
        return value
    return (default if value is None else value,) * count
