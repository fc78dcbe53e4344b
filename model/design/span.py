"""One span of a link, with every value worked out.

`Link.each_span` makes these records from the keys of [link]. The channel's models read them instead of the keys, which
may be lists, defaults or other units.
"""

import math
from dataclasses import dataclass

from fiberdpd.common.summaries import summary, value_text


@dataclass(frozen=True)
class Span:
    """One fibre and the amplifier after it."""

    length_km: float
    loss_db_per_km: float
    beta2: float  # the group-velocity dispersion, in ps²/km
    gamma_per_w_km: float  # the Kerr coefficient
    power_offset_db: float  # its launch power over the design's
    noise_w_per_hz: float  # its amplifier's noise in both polarisations, referred to the design's launch power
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
        if length_km is None:
            length_km = self.length_km
        if not self.alpha_per_km:
            return length_km
        return -math.expm1(-self.alpha_per_km * length_km) / self.alpha_per_km
