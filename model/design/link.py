"""What the fibre link is."""

import math
from dataclasses import dataclass

from fiberdpd.common.errors import InputError
from fiberdpd.model.design.settings import setting, validate

MAX_SPANS = 500
LIGHT_NM_PER_PS = 299_792.458
PLANCK_J_S = 6.62607015e-34
_BOTH_DISPERSIONS = "link.beta2_ps2_per_km and link.dispersion_ps_per_nm_km both give the dispersion: keep one of them."


@dataclass(frozen=True, kw_only=True)
class Link:
    """Spans of one fibre, each followed by an amplifier that makes up its loss. Defaults: the paper's link."""

    spans: int | None = setting(None, int, "number of spans; a list of span_km needs none", 1, MAX_SPANS, example=35)
    span_km: float | tuple[float, ...] = setting(
        80.0, float, "span length in km, or a list with one length a span", 0.5, 500,
        many=True, lookalikes=(("metres", 1e-3),),
    )  # fmt: skip
    loss_db_per_km: float = setting(
        0.2, float, "fibre loss in dB/km", 0.08, 2, zero=True,
        lookalikes=(("dB per metre", 1e3), ("1/km (nepers)", 4.343), ("1/m (nepers per metre)", 4343)),
    )  # fmt: skip
    beta2_ps2_per_km: float | None = setting(
        None, float, "group-velocity dispersion in ps²/km", 1e-3, 200, zero=True, signed=True,
        lookalikes=(("s²/m (per metre)", 1e27), ("s²/km", 1e24), ("fs²/m (per metre)", 1e-3)), example=-20.47,
    )  # fmt: skip
    dispersion_ps_per_nm_km: float | None = setting(
        None, float, "dispersion in ps/(nm·km), in place of beta2_ps2_per_km", 1e-3, 150, zero=True, signed=True,
        lookalikes=(("s/m² (per metre)", 1e6),), example=16.05,
    )  # fmt: skip
    gamma_per_w_km: float = setting(
        1.22, float, "Kerr coefficient in 1/(W·km)", 0.05, 50, zero=True, lookalikes=(("1/(W·m), per metre", 1e3),)
    )
    pmd_ps_per_sqrt_km: float = setting(
        0.1, float, "polarisation-mode dispersion in ps/√km", 1e-4, 5, zero=True,
        lookalikes=(("s/√m (per root metre)", 1e12 * math.sqrt(1e3)),),
    )  # fmt: skip
    noise_figure_db: float = setting(5.5, float, "noise figure of each amplifier in dB", 0, 20)
    precompensation: float = setting(
        0.0, float, "share of the dispersion undone in the transmitter, after this core", 0, 1,
        lookalikes=(("percent", 1e-2),),
    )  # fmt: skip
    wavelength_nm: float = setting(
        1550.0, float, "carrier wavelength in nm", 1200, 2100, lookalikes=(("metres", 1e9), ("micrometres", 1e3))
    )

    def __post_init__(self) -> None:
        validate(self, "link")
        if self.beta2_ps2_per_km is not None and self.dispersion_ps_per_nm_km is not None:
            raise InputError(_BOTH_DISPERSIONS)
        if isinstance(self.span_km, tuple):
            count = len(self.span_km)
            if not 1 <= count <= MAX_SPANS:
                raise InputError(f"link.span_km lists {count} spans: list 1 to {MAX_SPANS}.")
            if self.spans not in (None, count):
                raise InputError(
                    f"link.spans = {self.spans}, but link.span_km lists {count} lengths: "
                    "make them agree, or leave link.spans out."
                )
        if (loss_db := max(self.lengths_km) * self.loss_db_per_km) > 100:
            raise InputError(
                f"a span loses {loss_db:.0f} dB, and the limit is 100 dB: lower link.span_km or link.loss_db_per_km."
            )

    @property
    def lengths_km(self) -> tuple[float, ...]:
        return self.span_km if isinstance(self.span_km, tuple) else (self.span_km,) * (self.spans or 35)

    @property
    def length_km(self) -> float:
        return sum(self.lengths_km)

    @property
    def alpha_per_km(self) -> float:
        return self.loss_db_per_km * math.log(10) / 10

    @property
    def beta2(self) -> float:
        """β₂ in ps²/km, from whichever key gave it."""
        if self.dispersion_ps_per_nm_km is not None:
            return -self.dispersion_ps_per_nm_km * self.wavelength_nm**2 / (2 * math.pi * LIGHT_NM_PER_PS)
        return -20.47 if self.beta2_ps2_per_km is None else self.beta2_ps2_per_km

    def effective_km(self, length_km: float) -> float:
        """∫ exp(−αz) dz over the first `length_km` of a span."""
        return -math.expm1(-self.alpha_per_km * length_km) / self.alpha_per_km if self.alpha_per_km else length_km

    def kappa_per_km(self, launch_dbm: float) -> float:
        """κ = (8/9)·γ·P."""
        return 8 / 9 * self.gamma_per_w_km * watts(launch_dbm)

    def kerr_phase_rad(self, launch_dbm: float) -> float:
        """The mean Kerr phase of the whole link."""
        return self.kappa_per_km(launch_dbm) * sum(map(self.effective_km, self.lengths_km))

    def noise_w_per_hz(self, span_km: float) -> float:
        """Noise density, both polarisations together, of the amplifier after a span: (F·G − 1)·hν."""
        gain_times_figure = 10 ** ((self.noise_figure_db + self.loss_db_per_km * span_km) / 10)
        return (gain_times_figure - 1) * PLANCK_J_S * LIGHT_NM_PER_PS * 1e12 / self.wavelength_nm


def power_ratio(dbm: float, reference_dbm: float) -> float:
    return 10 ** ((dbm - reference_dbm) / 10)


def watts(power_dbm: float) -> float:
    return 1e-3 * 10 ** (power_dbm / 10)
