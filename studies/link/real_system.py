"""How much of a core's gain survives the impairments that the design's ideal link leaves out.

The core stays as it was built, apart from its correction gain. Each impairment acts alone, on both the core and the
baseline. This file changes the link and chooses the launch powers, and impaired_link.py simulates the waveform.
"""

from dataclasses import replace

from fiberdpd.luts.assessment.figures import FIGURE_DECIMALS
from fiberdpd.luts.sizing.power import Trial, best_power_dbm
from fiberdpd.model.design.design import Design
from fiberdpd.model.design.link import Link
from fiberdpd.model.fibre.impairments import Impairment
from fiberdpd.model.symbols.snr import gain_interval_db, snr_db
from fiberdpd.studies.link.impaired_link import ImpairedLink
from fiberdpd.studies.link.methods import NO_PREDISTORTION, Method, OperatingPoint
from fiberdpd.studies.pages.contents import Row

# What `evaluate` tries by default.
IMPAIRMENTS = (
    Impairment(name="none"),
    Impairment(name="equaliser and carrier recovery, ideal lasers", linewidth_khz=0),
    Impairment(name="equaliser and carrier recovery, 100 kHz lasers", linewidth_khz=100),
    *(Impairment(name=f"transceiver SNR {snr} dB", transceiver_snr_db=snr) for snr in (25, 20)),
    *(Impairment(name=f"{bits}-bit DAC", dac_bits=bits) for bits in (8, 6, 5)),
    Impairment(name="2 WDM neighbours", neighbours=2),
    Impairment(name="full band: 76 channels, spaced by 1.56 times the baud", band_channels=76, spacing=50 / 32),
    *(Impairment(name=f"power {error:+} dB, correction gain not updated", power_error_db=error) for error in (-1, 1)),
    *(Impairment(name=f"length {change:+} %", length_ratio=1 + change / 100) for change in (-20, 20)),
    *(Impairment(name=f"dispersion {change:+} %", dispersion_ratio=1 + change / 100) for change in (-10, 10)),
)
_POWER_SEARCH_SYMBOLS = 2**13  # more take longer, and fewer give a noisier best power


def measure_impaired_gain(task: tuple[OperatingPoint, Impairment]) -> Row:
    """Measure the gain of a point's method over no predistortion, with the same impairment on both."""
    point, impairment = task
    core = point.method
    actual_design = design_under_impairment(core.design, impairment)
    baseline = Method(actual_design, NO_PREDISTORTION)
    baseline_trial = replace(point, method=baseline).draw_trial()
    core_trial = replace(baseline_trial, link=actual_design.link)  # the same symbols and noise, with precompensation

    # A core cannot adapt its power to an error that it does not know of, nor leave a power that the design sets.
    if _is_mismatch(impairment) or actual_design.signal.launch_dbm is not None:
        core_dbm = core.launch_dbm + impairment.power_error_db
    else:
        core_dbm = _best_impaired_dbm(core, core_trial, impairment)
    core_received = ImpairedLink(core, core_trial, core_dbm, impairment).run()

    baseline_dbm = _best_impaired_dbm(baseline, baseline_trial, impairment)
    baseline_received = ImpairedLink(baseline, baseline_trial, baseline_dbm, impairment).run()

    levels = baseline_trial.levels
    core_snr_db = snr_db(core_received, levels)
    return {
        "impairment": impairment.name,
        "gain_db": round(core_snr_db - snr_db(baseline_received, levels), FIGURE_DECIMALS),  # as a manifest has it
        "gain_db_ci": gain_interval_db(core_received, baseline_received, levels),
        "snr_db": core_snr_db,
        "launch_dbm": core_dbm,
        "baseline_dbm": baseline_dbm,
    }


def _is_mismatch(impairment: Impairment) -> bool:
    """Tell whether the length, the dispersion or the launch power differs from what the core was set up for."""
    return impairment.length_ratio != 1 or impairment.dispersion_ratio != 1 or bool(impairment.power_error_db)


def _best_impaired_dbm(method: Method, trial: Trial, impairment: Impairment) -> float:
    """Return a method's best launch power under an impairment, on the trial's link but on other symbols."""
    if not (impairment.neighbours or impairment.band_channels or impairment.linewidth_khz is not None):
        # A transceiver's or a DAC's noise is a fixed share of the signal, so it does not move the best power.
        return method.launch_dbm
    search_trial = Trial.draw(trial.link, trial.signal, _POWER_SEARCH_SYMBOLS)

    def snr_db_at(dbm: float) -> float:
        return snr_db(ImpairedLink(method, search_trial, dbm, impairment).run(), search_trial.levels)

    return best_power_dbm(snr_db_at, trial.link, trial.signal, method.launch_dbm)


def design_under_impairment(design: Design, impairment: Impairment) -> Design:
    """Return the design with the link and the signal that the core meets under an impairment.

    The impairment's neighbours or transceiver noise take the place of any that the design has.
    """
    if impairment.neighbours or impairment.band_channels:
        spacing_ghz = max(impairment.spacing, design.signal.width_bauds) * design.signal.baud_gbd
        link = replace(design.link, channels=impairment.band_channels or None, channel_spacing_ghz=spacing_ghz)
        design = replace(design, link=link)
    if impairment.transceiver_snr_db is not None:
        design = replace(design, signal=replace(design.signal, transceiver_snr_db=None))
    if impairment.length_ratio != 1 or impairment.dispersion_ratio != 1:
        design = replace(design, link=_scale_link(design.link, impairment.length_ratio, impairment.dispersion_ratio))
    return design


def _scale_link(designed_link: Link, length_ratio: float, dispersion_ratio: float) -> Link:
    """Scale a link's length and its fibre's dispersion. The transmitter still precompensates the designed amount."""
    link = designed_link.cut_at(designed_link.length_km * length_ratio)
    beta2_by_span = tuple(span.beta2 * dispersion_ratio for span in link.each_span)
    beta2 = beta2_by_span if len(set(beta2_by_span)) > 1 else beta2_by_span[0]
    link = replace(link, beta2_ps2_per_km=beta2, dispersion_ps_per_nm_km=None)
    return link.precompensating(designed_link.precompensated_ps_per_nm)
