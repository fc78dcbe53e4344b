"""What the fibre link is."""

import functools
import itertools
import math
from dataclasses import dataclass, replace
from typing import Any

from fiberdpd.common.errors import InputError
from fiberdpd.common.summaries import summary, value_text
from fiberdpd.model.design.settings import Section, setting, validate

MAX_SPANS = 500
LIGHT_NM_PER_PS = 299_792.458
PLANCK_J_S = 6.62607015e-34
_BOTH_DISPERSIONS = "link.beta2_ps2_per_km and link.dispersion_ps_per_nm_km both give the dispersion: keep one of them."


_PER_SPAN = (
    "span_km", "loss_db_per_km", "beta2_ps2_per_km", "dispersion_ps_per_nm_km", "gamma_per_w_km", "noise_figure_db",
    "power_offset_db", "extra_loss_db",
)  # fmt: skip
_PER_BOOSTER = ("booster_input_dbm", "booster_noise_figure_db")
Each = float | tuple[float, ...]


@dataclass(frozen=True)
class Span:
    """One fibre and the amplifier after it."""

    length_km: float
    loss_db_per_km: float
    beta2: float  # the group-velocity dispersion, in ps²/km
    gamma_per_w_km: float  # the Kerr coefficient
    power_offset_db: float  # its launch power over the design's
    noise_w_per_hz: float  # its amplifier's noise in both polarisations, as it would be at an offset of 0
    booster: tuple[float, float] | None = None  # input power (dBm) and noise figure (dB) of a booster before it

    def __repr__(self) -> str:
        parts = [f"{name}={value_text(value)}" for name, value in vars(self).items() if value is not None]
        return summary("Span", parts)

    @property
    def alpha_per_km(self) -> float:
        """The fibre's power attenuation α, in 1/km."""
        return self.loss_db_per_km * math.log(10) / 10

    def effective_km(self, length_km: float | None = None) -> float:
        """Compute the effective length, ∫ exp(−αz) dz.

        Args:
            length_km: The distance from the span's start to integrate over, in km. Default: the whole span.

        Returns:
            The effective length, in km.
        """
        length_km = self.length_km if length_km is None else length_km
        return -math.expm1(-self.alpha_per_km * length_km) / self.alpha_per_km if self.alpha_per_km else length_km


@dataclass(frozen=True, kw_only=True, repr=False)
class Link(Section):
    """The section [link]: spans of fibre, each followed by an amplifier that makes up its loss.

    The defaults are the paper's link. A key that describes a span takes one number for all spans, or a list of them.
    """

    spans: int | None = setting(
        None, int, "number of spans; where any key is a list, it needs none", 1, MAX_SPANS, example=35
    )
    span_km: Each = setting(
        80.0, float, "span length in km", 0.5, 500,
        many=True, lookalikes=(("metres", 1e-3),),
    )  # fmt: skip
    loss_db_per_km: Each = setting(
        0.2, float, "fibre loss in dB/km", 0.08, 2, zero=True, many=True,
        lookalikes=(("dB per metre", 1e3), ("1/km (nepers)", 4.343), ("1/m (nepers per metre)", 4343)),
    )  # fmt: skip
    beta2_ps2_per_km: Each | None = setting(
        None, float, "group-velocity dispersion in ps²/km", 1e-3, 200, zero=True, signed=True, many=True,
        lookalikes=(("s²/m (per metre)", 1e27), ("s²/km", 1e24), ("fs²/m (per metre)", 1e-3)), example=-20.47,
    )  # fmt: skip
    dispersion_ps_per_nm_km: Each | None = setting(
        None, float, "dispersion in ps/(nm·km), in place of beta2_ps2_per_km", 1e-3, 150, zero=True, signed=True,
        many=True, lookalikes=(("s/m² (per metre)", 1e6),), example=16.05,
    )  # fmt: skip
    gamma_per_w_km: Each = setting(
        1.22,
        float,
        "Kerr coefficient in 1/(W·km)",
        0.05,
        50,
        zero=True,
        many=True,
        lookalikes=(("1/(W·m), per metre", 1e3),),
    )
    pmd_ps_per_sqrt_km: float = setting(
        0.1, float, "polarisation-mode dispersion in ps/√km", 1e-4, 5, zero=True,
        lookalikes=(("s/√m (per root metre)", 1e12 * math.sqrt(1e3)),),
    )  # fmt: skip
    noise_figure_db: Each = setting(5.5, float, "noise figure of the amplifier after a span in dB", 0, 20, many=True)
    power_offset_db: Each | None = setting(
        None, float, "a span's launch power over the design's, in dB", -60, 20, many=True, example=0
    )
    extra_loss_db: Each | None = setting(
        None, float, "loss between a span's fibre and its amplifier, in dB", 0, 60, many=True, example=0
    )
    booster_before_spans: int | tuple[int, ...] | None = setting(
        None, int, "the spans, from 1, that start with a ROADM and its booster", 1, MAX_SPANS, many=True, example=[1]
    )
    booster_input_dbm: Each | None = setting(
        None, float, "the power that a ROADM leaves for its booster, or one for each", -60, 20, many=True, example=-20
    )
    booster_noise_figure_db: Each | None = setting(
        None, float, "a booster's noise figure in dB, or one for each", 0, 20, many=True, example=6
    )
    precompensation: float = setting(
        0.0, float, "share of the dispersion that the transmitter undoes in advance", 0, 1,
        lookalikes=(("percent", 1e-2),),
    )  # fmt: skip
    precompensation_ps_per_nm: float | None = setting(
        None, float, "that dispersion as an amount, in place of a share; positive undoes standard fibre", 0, 1e7,
        signed=True, example=22470,
    )  # fmt: skip
    channels: int | None = setting(
        None, int, "WDM channels like this one, at its power; it is the middle one", 1, 400, example=76
    )
    channel_spacing_ghz: float | None = setting(
        None, float, "their spacing in GHz; left out, 50 or the next multiple of 12.5 that holds the signal", 1, 5000,
        lookalikes=(("Hz", 1e-9), ("THz", 1e3)), example=50,
    )  # fmt: skip
    wavelength_nm: float = setting(
        1550.0, float, "carrier wavelength in nm", 1200, 2100, lookalikes=(("metres", 1e9), ("micrometres", 1e3))
    )

    def __post_init__(self) -> None:
        validate(self, "link")
        if self.beta2_ps2_per_km is not None and self.dispersion_ps_per_nm_km is not None:
            raise InputError(_BOTH_DISPERSIONS)
        if self.precompensation and self.precompensation_ps_per_nm is not None:
            raise InputError(
                "link.precompensation and link.precompensation_ps_per_nm both give the precompensation: keep "
                "one of them."
            )
        self._check_lists()
        if self.precompensation_ps_per_nm and not self.largest_beta2:
            raise InputError("link.precompensation_ps_per_nm needs a fibre with dispersion: leave it out, or set that.")
        for number, (span, extra_db) in enumerate(zip(self.each_span, self._each("extra_loss_db"), strict=True), 1):
            loss_db = span.length_km * span.loss_db_per_km + extra_db
            if loss_db > 100:
                raise InputError(
                    f"span {number} loses {loss_db:.0f} dB, and the limit is 100 dB: lower link.span_km or "
                    "link.loss_db_per_km."
                )

    def _check_lists(self) -> None:
        lists = self.lists
        for key, values in lists.items():
            if not 1 <= len(values) <= MAX_SPANS:
                raise InputError(f"link.{key} lists {len(values)} spans: list 1 to {MAX_SPANS}.")
            if len(values) != self._count:
                other = f"link.spans = {self.spans}" if self.spans else f"link.{next(iter(lists))} lists {self._count}"
                raise InputError(
                    f"link.{key} lists {len(values)} values, but {other}: make them agree, or give one number for all."
                )
        boosted = self._boosted
        if max(boosted, default=0) > self._count or len(set(boosted)) < len(boosted):
            raise InputError(
                f"link.booster_before_spans is {list(boosted)}: name spans from 1 to {self._count}, each once."
            )
        for key in _PER_BOOSTER:
            value = getattr(self, key)
            if value is not None and not boosted:
                raise InputError(
                    f"link.{key} needs a booster: set link.booster_before_spans, as [1] for the first span."
                )
            if isinstance(value, tuple) and len(value) != len(boosted):
                raise InputError(
                    f"link.{key} lists {len(value)} values, but link.booster_before_spans lists {len(boosted)}: "
                    "make them agree."
                )

    @property
    def lists(self) -> dict[str, tuple[float, ...]]:
        """The keys that list a value for each span, with those values."""
        return {key: value for key in _PER_SPAN if isinstance(value := getattr(self, key), tuple)}

    @property
    def _count(self) -> int:
        return self.spans or next(map(len, self.lists.values()), 35)

    @property
    def _boosted(self) -> tuple[int, ...]:
        spans = self.booster_before_spans or ()
        return (spans,) if isinstance(spans, int) else spans

    def _each(self, key: str, default: float = 0.0, count: int | None = None) -> tuple[float, ...]:
        value = getattr(self, key)
        return (
            value
            if isinstance(value, tuple)
            else (default if value is None else value,) * (self._count if count is None else count)
        )

    @property
    def _boosters(self) -> dict[int, tuple[float, float]]:
        values = (
            self._each(key, usual, len(self._boosted)) for key, usual in zip(_PER_BOOSTER, (-20.0, 6.0), strict=True)
        )
        return dict(zip(self._boosted, zip(*values, strict=True), strict=True))

    @functools.cached_property
    def each_span(self) -> tuple[Span, ...]:
        """The spans in their order, with every value worked out.

        An amplifier makes up both losses and the step to the next span's offset, which is 0 after the last.
        """
        beta2s = self._each("beta2_ps2_per_km", -20.47)
        if self.dispersion_ps_per_nm_km is not None:
            dispersions = self._each("dispersion_ps_per_nm_km")
            beta2s = tuple(-each * self.wavelength_nm**2 / (2 * math.pi * LIGHT_NM_PER_PS) for each in dispersions)
        keys = ("span_km", "loss_db_per_km", "gamma_per_w_km", "noise_figure_db", "extra_loss_db", "power_offset_db")
        next_offsets_db = (*self._each("power_offset_db")[1:], 0.0)
        boosters = self._boosters
        spans = list[Span]()
        for beta2, next_db, *values in zip(beta2s, next_offsets_db, *map(self._each, keys), strict=True):
            km, loss, gamma, figure_db, extra_db, offset_db = values
            noise = self._amplifier_noise(figure_db, loss * km + extra_db + next_db - offset_db) / power_ratio(
                next_db, 0
            )
            spans.append(Span(km, loss, beta2, gamma, offset_db, noise, boosters.get(len(spans) + 1)))
        return tuple(spans)

    def with_spans(self, count: int) -> "Link":
        """Make a longer or a shorter link of the same fibre.

        Args:
            count: The number of spans.

        Returns:
            A link whose lists and boosters repeat, or are cut off, to give that many spans.
        """
        present = self._count
        boosters = self._boosters
        changes: dict[str, Any] = {key: tuple(v[i % present] for i in range(count)) for key, v in self.lists.items()}
        kept = {
            number: boosters[source]
            for number in range(1, count + 1)
            if (source := (number - 1) % present + 1) in boosters
        }
        if boosters:
            changes["booster_before_spans"] = tuple(kept) or None
            changes |= {key: tuple(each[i] for each in kept.values()) or None for i, key in enumerate(_PER_BOOSTER)}
        return replace(self, spans=count, **changes)

    def cut_at(self, length_km: float) -> "Link":
        """Make a link of the same fibre with a given length.

        Args:
            length_km: The total length, in km.

        Returns:
            A link with these spans, repeated if need be. The last span is as long as is left.
        """
        ends_km = itertools.accumulate(itertools.islice(itertools.cycle(self.lengths_km), MAX_SPANS))
        link = self.with_spans(min(sum(end_km < length_km - 0.5 for end_km in ends_km) + 1, MAX_SPANS))
        *whole, last_km = link.lengths_km
        if math.isclose(link.length_km, length_km):
            return link
        if link.length_km < length_km - 0.5:  # at the limit on spans
            return replace(link, span_km=tuple(km * length_km / link.length_km for km in link.lengths_km))
        return replace(link, span_km=(*whole, max(round(last_km + length_km - link.length_km, 6), 0.5)))

    @property
    def lengths_km(self) -> tuple[float, ...]:
        """The length of each span, in km."""
        return self._each("span_km")

    @property
    def length_km(self) -> float:
        """The length of the whole link, in km."""
        return sum(self.lengths_km)

    @property
    def alpha_per_km(self) -> float:
        """The power attenuation α of the first span, in 1/km."""
        return self.each_span[0].alpha_per_km

    @property
    def beta2(self) -> float:
        """The mean of β₂ along the link, in ps²/km, whichever key gave the dispersion."""
        if len({span.beta2 for span in self.each_span}) == 1:
            return self.each_span[0].beta2
        return sum(span.beta2 * span.length_km for span in self.each_span) / self.length_km

    @functools.cached_property
    def largest_beta2(self) -> float:
        """The β₂ with the largest magnitude, in ps²/km. Accumulated dispersion is counted in km of that fibre."""
        return max((span.beta2 for span in self.each_span), key=abs)

    def dispersion_share(self, span: Span) -> float:
        """Compare a span's dispersion with the link's largest.

        Args:
            span: One of `each_span`.

        Returns:
            The span's β₂ over `largest_beta2`, or 1 on a link with no dispersion.
        """
        return span.beta2 / self.largest_beta2 if self.largest_beta2 else 1.0

    @property
    def dispersed_km(self) -> list[float]:
        """The accumulated dispersion at the link's start and after each span, in km of `largest_beta2`."""
        return list(itertools.accumulate((self.dispersion_share(s) * s.length_km for s in self.each_span), initial=0.0))

    @property
    def ps_per_nm_km(self) -> float:
        """The dispersion D that corresponds to `largest_beta2`, in ps/(nm·km)."""
        return -self.largest_beta2 * 2 * math.pi * LIGHT_NM_PER_PS / self.wavelength_nm**2

    @property
    def precompensated_km(self) -> float:
        """The dispersion that the transmitter undoes, in km of `largest_beta2`, whichever key gave it."""
        if self.precompensation_ps_per_nm:
            return self.precompensation_ps_per_nm / self.ps_per_nm_km
        return self.precompensation * self.dispersed_km[-1]

    @property
    def precompensated_ps_per_nm(self) -> float:
        """The dispersion that the transmitter undoes, in ps/nm."""
        return self.precompensation_ps_per_nm or self.precompensated_km * self.ps_per_nm_km + 0.0

    def precompensating(self, ps_per_nm: float) -> "Link":
        """Change the precompensation to a given amount.

        Args:
            ps_per_nm: The dispersion that the transmitter undoes, in ps/nm. A positive value undoes standard fibre.

        Returns:
            A link with the same fibre.
        """
        return replace(self, precompensation=0.0, precompensation_ps_per_nm=ps_per_nm or None)

    def precompensating_as(self, other: "Link") -> "Link":
        """Change the precompensation to the amount that another link has, in ps/nm.

        Args:
            other: The link whose transmitter is to be used.

        Returns:
            A link with this fibre. It gives the amount under the same key as `other`, if that key can express it.
        """
        link = self.precompensating(other.precompensated_ps_per_nm)
        if other.precompensation and link.dispersed_km[-1]:
            share = float(link.precompensated_km / link.dispersed_km[-1])
            if 0 <= share <= 1:
                return replace(link, precompensation=share, precompensation_ps_per_nm=None)
        return link

    def effective_km(self, length_km: float) -> float:
        """Compute the effective length, ∫ exp(−αz) dz, of the first span's fibre.

        Args:
            length_km: The distance to integrate over, in km.

        Returns:
            The effective length, in km.
        """
        return self.each_span[0].effective_km(length_km)

    def kappa_per_km(self, launch_dbm: float) -> float:
        """Compute the strength of the Kerr effect, κ = (8/9)·γ·P, with the link's largest γ.

        Args:
            launch_dbm: The launch power P, in dBm.

        Returns:
            κ, in rad/km.
        """
        return 8 / 9 * max(self._each("gamma_per_w_km")) * watts(launch_dbm)

    def kerr_share(self, span: Span) -> float:
        """Compare a span's Kerr effect with that of `kappa_per_km`.

        Args:
            span: One of `each_span`.

        Returns:
            The span's own γ·P over the γ·P in κ.
        """
        largest = max(self._each("gamma_per_w_km"))
        return (span.gamma_per_w_km / largest if largest else 1.0) * power_ratio(span.power_offset_db, 0)

    def kerr_phase_rad(self, launch_dbm: float) -> float:
        """Compute the mean Kerr phase of the whole link.

        Args:
            launch_dbm: The design's launch power, in dBm.

        Returns:
            The phase, in radians.
        """
        return self.kappa_per_km(launch_dbm) * sum(
            self.kerr_share(span) * span.effective_km() for span in self.each_span
        )

    def noise_w_per_hz(self, span_km: float) -> float:
        """Compute the noise density, (F·G − 1)·hν, of an amplifier after some of the first span's fibre.

        Args:
            span_km: The length of fibre whose loss the amplifier makes up, in km.

        Returns:
            The density in both polarisations together, in W/Hz.
        """
        return self._amplifier_noise(self._each("noise_figure_db")[0], self.each_span[0].loss_db_per_km * span_km)

    def booster_noise_w_per_hz(self, span: Span, launch_dbm: float) -> float:
        """Compute the noise density of the booster before a span. Its gain and its noise rise with the launch power.

        Args:
            span: One of `each_span`.
            launch_dbm: The design's launch power, in dBm.

        Returns:
            The density in W/Hz, as it would be at a power offset of 0. It is 0 for a span with no booster.
        """
        if span.booster is None:
            return 0.0
        gain_db = launch_dbm + span.power_offset_db - span.booster[0]
        return self._amplifier_noise(span.booster[1], gain_db) / power_ratio(span.power_offset_db, 0)

    def _amplifier_noise(self, figure_db: float, gain_db: float) -> float:
        return max(10 ** ((figure_db + gain_db) / 10) - 1, 0) * PLANCK_J_S * LIGHT_NM_PER_PS * 1e12 / self.wavelength_nm


def power_ratio(dbm: float, reference_dbm: float) -> float:
    return 10 ** ((dbm - reference_dbm) / 10)


def watts(power_dbm: float) -> float:
    return 1e-3 * 10 ** (power_dbm / 10)
