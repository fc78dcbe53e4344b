# amaranth: UnusedElaboratable=no
"""Write a fit that has been assessed, as a built folder or as a load image.

`write_core` makes the block graph, has `files.py` make the contents of the files, and writes them all at once. Amaranth
is slow to import and opening a folder does not need it, so the modules that use it are imported inside the functions.
"""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple, Self

import attrs

from fiberdpd.common.arguments import PathName, as_folder
from fiberdpd.common.garbage import rare_collections
from fiberdpd.common.outputs import check_folder, write_folder
from fiberdpd.common.ownership import read_manifest
from fiberdpd.common.progress import waiting
from fiberdpd.hdl.folder.edits import design_file_to_keep
from fiberdpd.hdl.folder.estimates import estimate_from_manifest
from fiberdpd.hdl.folder.manifest import CalibrationFigures, HardwareFigures, Kind, Manifest, make_manifest
from fiberdpd.hdl.folder.opening import BuiltCore
from fiberdpd.hdl.folder.register_entries import register_entries
from fiberdpd.luts.assessment.figures import Assessment
from fiberdpd.luts.device.refusal import check_device_holds
from fiberdpd.luts.fit import Fit
from fiberdpd.luts.pipeline import fit_whatever_its_size
from fiberdpd.model.design.design import Design

if TYPE_CHECKING:
    from fiberdpd.hdl.bus.core import VerilogTop


@dataclass(frozen=True)
class Destination:
    """The folder to write, and what becomes of the user's edits in it."""

    folder: Path
    force: bool = False  # whether files that the user edited are replaced
    keep: Collection[str] = ()  # the files that stay as they are, edited or not

    @classmethod
    def checked(cls, folder: PathName, kind: Kind, force: bool, design: Design | None = None) -> Self:
        """Return the destination, or refuse a folder that cannot be written. Call this before any long work.

        If the user has edited the folder's design.toml and it describes `design`, that file will be kept.
        """
        path = as_folder(folder)
        keep = design_file_to_keep(path, design) if design and not force else []
        check_folder(path, kind, force, keep)
        return cls(path, force, keep)

    def write(self, files: Mapping[str, bytes], manifest: Manifest, outdated: Collection[str] = ()) -> Manifest:
        """Write the folder, whole or not at all, and return the manifest with its list of files.

        `outdated` names subfolders that describe the folder's earlier contents, and are removed with them.
        """
        manifest_data = write_folder(
            self.folder, files, manifest.to_dict(), self.force, keep=self.keep, outdated=outdated
        )
        return attrs.evolve(manifest, files=manifest_data["files"])


class CalibrationResults(NamedTuple):
    """What `calibrate` adds to a folder."""

    figures: CalibrationFigures  # for the manifest
    report_files: Mapping[str, bytes]  # the report's files, by their paths in the folder


class WrittenCore(NamedTuple):
    """A folder that has just been built, with its manifest as a typed record."""

    core: BuiltCore
    manifest: Manifest


def schedule_core(
    fit: Fit, assessment: Assessment, calibration: CalibrationFigures | None = None
) -> tuple["VerilogTop", Manifest]:
    """Return the core's top level with its block graph, and a manifest with its timing and its cost.

    The constructor of `VerilogTop` builds and schedules the block graph, as the `Datapath` of `hdl/stages/datapath.py`.
    No Verilog is exported.
    """
    from fiberdpd.hdl.bus.core import VerilogTop
    from fiberdpd.hdl.folder.device_capacity import capacity_warnings
    from fiberdpd.hdl.graph.dies import crossing_wires

    with waiting("scheduling the logic"), rare_collections():
        top = VerilogTop(fit.model, fit.design.hardware)
    datapath = top.datapath
    check_device_holds(fit.design, vars(datapath.cost), fit_whatever_its_size)
    dies = datapath.planned_dies
    hardware = HardwareFigures(
        interface=top.interface,
        registers=register_entries(fit.model, fit.design.hardware),
        estimated_cost=vars(datapath.cost),
        estimated_die_luts=[datapath.cost_on(die).luts for die in range(dies)],
        estimated_die_crossings=crossing_wires(datapath.network, dies),
        clock_mhz=fit.design.clock_mhz,
        reached_baud_gbd=fit.design.reached_baud_gbd,
    )
    assessment = assessment._replace(warnings=assessment.warnings + capacity_warnings(datapath))
    return top, make_manifest(fit, assessment, hardware=hardware, calibration=calibration)


def write_core(
    fit: Fit, assessment: Assessment, destination: Destination, calibrated: CalibrationResults | None = None
) -> WrittenCore:
    """Make the fit's block graph, export it as Verilog, and write the built folder.

    Only `calibrate` gives `calibrated`. A rebuild also removes the results that describe the earlier Verilog.
    """
    from fiberdpd.hdl.folder.files import core_files

    calibration, report_files = calibrated or (None, {})
    top, manifest = schedule_core(fit, assessment, calibration)
    fit = replace(fit, design=_with_recorded_dies(fit.design, top.datapath.planned_dies))
    with waiting("writing the Verilog"), rare_collections():
        files = core_files(fit, top, manifest)
    outdated_subfolders = _results_of_the_old_core(destination.folder)
    manifest = destination.write({**files, **report_files}, manifest, outdated_subfolders)
    core = BuiltCore(destination.folder, manifest.to_dict(), fit, top.interface, estimate_from_manifest(manifest))
    return WrittenCore(core, manifest)


def write_image_folder(
    fit: Fit, assessment: Assessment, destination: Destination, calibrated: CalibrationResults | None = None
) -> Manifest:
    """Write a fit as a load image. Its tables must have the layout and the formats of the loadable core."""
    from fiberdpd.hdl.folder.files import image_files

    calibration, report_files = calibrated or (None, {})
    manifest = make_manifest(fit, assessment, calibration=calibration)
    return destination.write({**image_files(fit), **report_files}, manifest)


def _with_recorded_dies(design: Design, dies: int) -> Design:
    """Return the design with the number of dies that its core is split over, if it is split."""
    return replace(design, hardware=replace(design.hardware, dies=dies)) if dies > 1 else design


def _results_of_the_old_core(folder: Path) -> list[str]:
    """Return the subfolders in which `cosim` and `demo` report on the Verilog that a rebuild replaces."""
    subfolders = []
    if read_manifest(folder / "cosim").get("kind") == "regression":
        subfolders.append("cosim")
    if "verilog.csv" in read_manifest(folder / "report").get("files", {}):
        subfolders.append("report")
    return subfolders
