"""The fibre link: its spans, dispersion, Kerr effect and amplifier noise, as they follow from the keys of [link].

The keys themselves are in link_keys.py. Spans may differ, so the models work with one reference fibre, which has the
link's largest β₂ and largest γ. They scale each span by the ratio of its own values to those.
"""

import functools
import itertools
import math
from dataclasses import dataclass, replace
from typing import Any

from fiberdpd.common.errors import InputError
from fiberdpd.model.design.link_keys import DEFAULT_BETA2_PS2_PER_KM, MAX_SPANS, MIN_SPAN_KM, LinkKeys
from fiberdpd.model.design.physics import (
    amplifier_noise_w_per_hz,
    beta2_from_dispersion,
    dispersion_from_beta2,
    power_ratio,
    watts,
)
from fiberdpd.model.design.span import Span

_MAX_SPAN_LOSS_DB = 100
_MANAKOV_FACTOR = 8 / 9  # the Kerr effect's mean over the fibre's random polarisation states


@dataclass(frozen=True, kw_only=True, repr=False)
class Link(LinkKeys):
    """The section [link]: spans of fibre, each followed by an amplifier that makes up its loss.

    The defaults are the paper's link. A key that describes a span takes one number for all spans, or a list of them.
    """

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.precompensation_ps_per_nm and not self.largest_beta2:
            raise InputError(
                "link.precompensation_ps_per_nm needs a fibre with dispersion: leave it out, or set the dispersion."
            )
        extra_losses_db = self._per_span("extra_loss_db")
        for index, span in enumerate(self.each_span):
            loss_db = span.length_km * span.loss_db_per_km + extra_losses_db[index]
            if loss_db > _MAX_SPAN_LOSS_DB:
                raise InputError(
                    f"span {index + 1} loses {loss_db:.0f} dB, and the limit is {_MAX_SPAN_LOSS_DB} dB: lower "
                    "link.span_km or link.loss_db_per_km."
                )

    # The spans and their lengths

    @functools.cached_property
    def each_span(self) -> tuple[Span, ...]:
        """The spans in their order, with every value worked out.

        An amplifier's gain makes up the fibre's loss, the extra loss, and the step to the next span's power offset.
        After the last span, that offset is 0.
        """
        losses_db_per_km = self._per_span("loss_db_per_km")
        extra_losses_db = self._per_span("extra_loss_db")
        noise_figures_db = self._per_span("noise_figure_db")
        gammas = self._per_span("gamma_per_w_km")
        beta2s = self._beta2_per_span()
        offsets_db = (*self._per_span("power_offset_db"), 0.0)
        boosters = self._boosters

        spans = []
        for index, length_km in enumerate(self.lengths_km):
            offset_db, next_offset_db = offsets_db[index : index + 2]
            gain_db = losses_db_per_km[index] * length_km + extra_losses_db[index] + next_offset_db - offset_db
            noise_w_per_hz = amplifier_noise_w_per_hz(noise_figures_db[index], gain_db, self.wavelength_nm)
            span = Span(
                length_km=length_km,
                loss_db_per_km=losses_db_per_km[index],
                beta2=beta2s[index],
                gamma_per_w_km=gammas[index],
                power_offset_db=offset_db,
                noise_w_per_hz=noise_w_per_hz / power_ratio(next_offset_db, 0),
                booster=boosters.get(index + 1),
            )
            spans.append(span)
        return tuple(spans)

    def _beta2_per_span(self) -> tuple[float, ...]:
        """Return each span's β₂ in ps²/km, whichever key gave the dispersion."""
        if self.dispersion_ps_per_nm_km is None:
            return self._per_span("beta2_ps2_per_km", DEFAULT_BETA2_PS2_PER_KM)
        dispersions = self._per_span("dispersion_ps_per_nm_km")
        return tuple(beta2_from_dispersion(dispersion, self.wavelength_nm) for dispersion in dispersions)

    def with_spans(self, count: int) -> "Link":
        """Make a longer or a shorter link of the same fibre.

        Args:
            count: The number of spans.

        Returns:
            A link whose lists and boosters repeat, or are cut off, to give that many spans.
        """
        # For each new span, the index of the present span that it copies.
        originals = [index % self._span_count for index in range(count)]
        changes: dict[str, Any] = {}
        for key, values in self.lists.items():
            changes[key] = tuple(values[original] for original in originals)

        boosters = self._boosters
        if boosters:
            new_boosters = {
                index + 1: boosters[original + 1]
                for index, original in enumerate(originals)
                if original + 1 in boosters
            }
            changes["booster_before_spans"] = tuple(new_boosters) or None
            changes["booster_input_dbm"] = tuple(input_dbm for input_dbm, _ in new_boosters.values()) or None
            changes["booster_noise_figure_db"] = tuple(figure_db for _, figure_db in new_boosters.values()) or None
        return replace(self, spans=count, **changes)

    def cut_at(self, length_km: float) -> "Link":
        """Make a link of the same fibre with a given length.

        Args:
            length_km: The total length, in km.

        Returns:
            A link with these spans, repeated if need be. The last span takes the length that remains.
        """
        repeated_lengths_km = itertools.islice(itertools.cycle(self.lengths_km), MAX_SPANS)
        ends_km = itertools.accumulate(repeated_lengths_km)
        whole_span_count = sum(1 for end_km in ends_km if end_km < length_km - MIN_SPAN_KM)
        link = self.with_spans(min(whole_span_count + 1, MAX_SPANS))
        if math.isclose(link.length_km, length_km):
            return link
        if link.length_km < length_km - MIN_SPAN_KM:
            # Even MAX_SPANS spans are too short, so stretch them all.
            return replace(link, span_km=tuple(km * length_km / link.length_km for km in link.lengths_km))
        *whole_spans_km, last_km = link.lengths_km
        remainder_km = round(last_km + length_km - link.length_km, 6)
        return replace(link, span_km=(*whole_spans_km, max(remainder_km, MIN_SPAN_KM)))

    @property
    def lengths_km(self) -> tuple[float, ...]:
        """The length of each span, in km."""
        return self._per_span("span_km")

    @property
    def length_km(self) -> float:
        """The length of the whole link, in km."""
        return sum(self.lengths_km)

    @property
    def alpha_per_km(self) -> float:
        """The power attenuation α of the first span, in 1/km."""
        return self.each_span[0].alpha_per_km

    # Dispersion and its precompensation

    @property
    def beta2(self) -> float:
        """The mean of β₂ along the link, in ps²/km, whichever key gave the dispersion."""
        if len({span.beta2 for span in self.each_span}) == 1:
            return self.each_span[0].beta2  # free of the mean's rounding error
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
        steps_km = (self.dispersion_share(span) * span.length_km for span in self.each_span)
        return list(itertools.accumulate(steps_km, initial=0.0))

    @property
    def ps_per_nm_km(self) -> float:
        """The dispersion D that corresponds to `largest_beta2`, in ps/(nm·km)."""
        return dispersion_from_beta2(self.largest_beta2, self.wavelength_nm)

    @property
    def precompensated_km(self) -> float:
        """The dispersion that the transmitter undoes, in km of `largest_beta2`, whichever key gave it."""
        if self.precompensation_ps_per_nm:
            return self.precompensation_ps_per_nm / self.ps_per_nm_km
        return self.precompensation * self.dispersed_km[-1]

    @property
    def precompensated_ps_per_nm(self) -> float:
        """The dispersion that the transmitter undoes, in ps/nm."""
        if self.precompensation_ps_per_nm:
            return self.precompensation_ps_per_nm
        return self.precompensated_km * self.ps_per_nm_km + 0.0  # the sum turns -0.0 into 0.0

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

    # The Kerr effect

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
        return _MANAKOV_FACTOR * max(self._per_span("gamma_per_w_km")) * watts(launch_dbm)

    def kerr_share(self, span: Span) -> float:
        """Compare a span's Kerr effect with that of `kappa_per_km`.

        Args:
            span: One of `each_span`.

        Returns:
            The span's own γ·P over the γ·P in κ.
        """
        largest_gamma = max(self._per_span("gamma_per_w_km"))
        gamma_share = span.gamma_per_w_km / largest_gamma if largest_gamma else 1.0
        return gamma_share * power_ratio(span.power_offset_db, 0)

    def kerr_phase_rad(self, launch_dbm: float) -> float:
        """Compute the mean Kerr phase of the whole link.

        Args:
            launch_dbm: The design's launch power, in dBm.

        Returns:
            The phase, in radians.
        """
        effective_km = sum(self.kerr_share(span) * span.effective_km() for span in self.each_span)
        return self.kappa_per_km(launch_dbm) * effective_km

    # Amplifier noise

    def noise_w_per_hz(self, span_km: float) -> float:
        """Compute the noise density, (F·G − 1)·hν, of an amplifier after some of the first span's fibre.

        Args:
            span_km: The length of fibre whose loss the amplifier makes up, in km.

        Returns:
            The density in both polarisations together, in W/Hz.
        """
        noise_figure_db = self._per_span("noise_figure_db")[0]
        gain_db = self.each_span[0].loss_db_per_km * span_km
        return amplifier_noise_w_per_hz(noise_figure_db, gain_db, self.wavelength_nm)

    def booster_noise_w_per_hz(self, span: Span, launch_dbm: float) -> float:
        """Compute the noise density of the booster before a span. Its gain and its noise rise with the launch power.

        Args:
            span: One of `each_span`.
            launch_dbm: The design's launch power, in dBm.

        Returns:
            The density in W/Hz, referred to the design's launch power. It is 0 for a span with no booster.
        """
        if span.booster is None:
            return 0.0
        input_dbm, noise_figure_db = span.booster
        gain_db = launch_dbm + span.power_offset_db - input_dbm
        noise_w_per_hz = amplifier_noise_w_per_hz(noise_figure_db, gain_db, self.wavelength_nm)
        return noise_w_per_hz / power_ratio(span.power_offset_db, 0)
