"""What manifest.json says of a built folder or a load image, as typed records.

The order of the fields is the order of the keys in the file. `common/records.py` turns them into JSON.
"""

import importlib.metadata
from collections.abc import Mapping
from typing import Any, Literal

import attrs

from fiberdpd.common.records import Record, flattened
from fiberdpd.hdl.bus.interface import Interface
from fiberdpd.hdl.folder.external_fir import FirFigures, fir_figures
from fiberdpd.hdl.folder.register_entries import RegisterEntry
from fiberdpd.luts.assessment.figures import Assessment, Figures
from fiberdpd.luts.fit import Fit
from fiberdpd.model.core.filter import FilterStage
from fiberdpd.model.core.filter_figures import FilterFigures
from fiberdpd.model.core.sine import SineStage
from fiberdpd.model.core.stage import find_stage
from fiberdpd.model.design.design import assumptions_summary
from fiberdpd.model.predistorter.formats import Format

FORMAT_VERSION = 10  # `upgrade.py` supplies what each older format lacks

Kind = Literal["core", "image"]


@attrs.frozen(slots=False, kw_only=True)
class HardwareFigures(Record):
    """The ports, the timing, the registers and the estimated logic of a core. A load image has none."""

    interface: Interface = attrs.field(metadata=flattened())
    registers: Mapping[str, RegisterEntry]  # by name
    estimated_cost: Mapping[str, int]  # the "luts", "ffs" and "dsps" of an UltraScale+ device
    estimated_die_luts: list[int]
    estimated_die_crossings: list[int]  # the wires across each boundary between neighbouring dies
    clock_mhz: float  # the clock that the line rate needs, but at most `hardware.clock_mhz`
    reached_baud_gbd: float  # the symbol rate at that clock, which is too low if the core has too few lanes


@attrs.frozen(slots=False, kw_only=True)
class CalibrationFigures(Record):
    """What the captures showed, in a folder that `calibrate` wrote."""

    length_ratio: float  # the fitted link's length divided by the design's
    gamma_ratio: float  # the fitted link's nonlinearity divided by the design's
    held_back_symbols: int  # the number that were kept out of the fit, to test it
    fitted_symbols: int
    # The error of the held-back symbols, relative to the signal's power. "Without" is as they were received. "Before"
    # subtracts the distortion that the old table predicts, and "after" subtracts what the fitted table predicts.
    held_back_error_without_db: float
    held_back_error_before_db: float
    held_back_error_after_db: float
    kept_the_old_table: bool
    explanation: str  # the precompensation, the sign and the predistortion of the captures, in words
    captured_precompensation_ps_per_nm: float
    launch_dbm: float  # the highest of the captures' powers
    captures: list[dict[str, Any]]  # the delay, the rotation and the SNR of each
    traces: list[dict[str, Any]] | None = None  # what `measure` found in each of a scope's traces


@attrs.frozen(slots=False, kw_only=True)
class _Identity(Record):
    """The start of a manifest: what the folder holds, and what it was made for."""

    made_by: str = "fiberdpd"
    kind: Kind
    format_version: int = FORMAT_VERSION
    fiberdpd_version: str
    scheme: str
    order: int
    modulation: str
    runs: int  # the number in the predistorter's table; 0 for a pyramid
    taps: int  # the number in a pyramid's table; 0 for any other scheme
    launch_dbm: float
    baseline_dbm: float  # the best power with no predistortion and no precompensation
    assumes: str  # the neighbours and the transceiver's noise that the gain is for, in words
    precompensation_ps_per_nm: float
    scales: tuple[float, ...]  # the paper's ε_FO and ε_SO
    table_hash: str  # the register TABLE_HASH, in hexadecimal
    layout_hash: str  # the register LAYOUT_HASH, which a load image must share with its core
    formats: Mapping[str, Format]  # the format of each of the predistorter's words


@attrs.frozen(slots=False, kw_only=True)
class Manifest(Figures, _Identity):
    """What a built folder or a load image holds, with its simulated gain and losses, and its warnings.

    It is also the dictionary of manifest.json, in which the items of `stage_losses_db`, `noise_shares` and `hardware`
    stand beside the other fields: `manifest["dac_loss_db"]` is `manifest.stage_losses_db["dac"]`.
    """

    # attrs collects inherited fields from the last base first, so the keys of `_Identity` open the file.

    calibration: CalibrationFigures | None = None
    transmitter: FilterFigures | None = None  # the core's own transmit filter
    sine_cubics: tuple[float, ...] | None = None  # the modulator correction's cubic terms, for XI, XQ, YI and YQ
    transmit_filter: FirFigures | None = None  # the FIR filter that must follow a core that ends at the symbols
    warnings: list[str]
    hardware: HardwareFigures | None = attrs.field(default=None, metadata=flattened())
    files: Mapping[str, str] | None = None  # the SHA-256 of each file, once the folder is written

    def __repr__(self) -> str:
        kind = "a core" if self.kind == "core" else "a load image"
        return (
            f"<Manifest of {kind}: gain {self.gain_db:.2f} ± {self.gain_db_ci:.2f} dB at {self.launch_dbm:.2f} dBm, "
            f"table hash {self.table_hash}, warnings: {len(self.warnings)}>"
        )


def make_manifest(
    fit: Fit,
    assessment: Assessment,
    *,
    hardware: HardwareFigures | None = None,
    calibration: CalibrationFigures | None = None,
) -> Manifest:
    """Return the manifest of a core, or without `hardware` that of a load image. It lists no files yet."""
    design = fit.design
    filter_stage = find_stage(fit.model.stages, FilterStage)
    sine_stage = find_stage(fit.model.stages, SineStage)
    return Manifest(
        kind="core" if hardware else "image",
        fiberdpd_version=importlib.metadata.version("fiberdpd"),
        scheme=design.predistorter.scheme,
        order=design.predistorter.order,
        modulation="constellation" if design.signal.constellation else design.signal.modulation,
        runs=fit.fixed.tables.run_count,
        taps=fit.fixed.tables.tap_count,
        launch_dbm=fit.launch_dbm,
        baseline_dbm=fit.baseline_dbm,
        assumes=assumptions_summary(design),
        precompensation_ps_per_nm=round(design.link.precompensated_ps_per_nm, 1),
        scales=fit.scales,
        table_hash=f"{fit.model.table_hash:08x}",
        layout_hash=f"{fit.model.layout_hash:08x}",
        formats=fit.fixed.formats.words,
        **vars(assessment.figures),
        calibration=calibration,
        transmitter=filter_stage.figures(design) if filter_stage else None,
        sine_cubics=sine_stage.exact_cubics if sine_stage else None,
        transmit_filter=fir_figures(fit, assessment.figures.snr_db),
        warnings=assessment.warnings,
        hardware=hardware,
    )
