"""Physical constants, conversions between units, and the noise of an optical amplifier.

Nothing here knows of a design. `Link` and the fibre's models compute with these formulas.
"""

import math

LIGHT_NM_PER_PS = 299_792.458  # the speed of light, which is also a wavelength in nm times its frequency in THz
PLANCK_J_S = 6.62607015e-34


def power_ratio(dbm: float, reference_dbm: float) -> float:
    """Return one power over another, as a linear ratio. With a reference of 0, this converts dB to a ratio."""
    return 10 ** ((dbm - reference_dbm) / 10)


def watts(power_dbm: float) -> float:
    """Convert a power from dBm to W."""
    return 1e-3 * 10 ** (power_dbm / 10)


def beta2_from_dispersion(dispersion_ps_per_nm_km: float, wavelength_nm: float) -> float:
    """Convert the dispersion parameter D to β₂ = −D·λ² / (2πc), in ps²/km."""
    return -dispersion_ps_per_nm_km * wavelength_nm**2 / (2 * math.pi * LIGHT_NM_PER_PS)


def dispersion_from_beta2(beta2_ps2_per_km: float, wavelength_nm: float) -> float:
    """Convert β₂ to the dispersion parameter D = −β₂·2πc / λ², in ps/(nm·km)."""
    return -beta2_ps2_per_km * 2 * math.pi * LIGHT_NM_PER_PS / wavelength_nm**2


def amplifier_noise_w_per_hz(noise_figure_db: float, gain_db: float, wavelength_nm: float) -> float:
    """Return the noise density (F·G − 1)·hν at an amplifier's output, in both polarisations, or 0 if F·G < 1."""
    noise_photons = max(10 ** ((noise_figure_db + gain_db) / 10) - 1, 0)
    return noise_photons * PLANCK_J_S * LIGHT_NM_PER_PS * 1e12 / wavelength_nm
