# amaranth: UnusedElaboratable=no
"""Built folders and load images: making them, and opening them again."""

import dataclasses
import hashlib
import importlib.metadata
import json
import os
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

from fiberdpd.common.errors import InputError, expect, warn
from fiberdpd.common.garbage import rare_collections
from fiberdpd.common.outputs import check_folder, json_bytes, write_folder
from fiberdpd.common.ownership import MANIFEST, has_digest, read_manifest
from fiberdpd.common.progress import waiting
from fiberdpd.common.spelling import with_article
from fiberdpd.hdl.bus.interface import Interface
from fiberdpd.hdl.folder.checks import check_fit_data, interface_faults
from fiberdpd.hdl.folder.edits import design_file_to_keep, edit_warnings
from fiberdpd.hdl.folder.following_fir import fir_figures
from fiberdpd.hdl.folder.paths import FIT, VERILOG
from fiberdpd.hdl.folder.upgrade import upgrade
from fiberdpd.luts.assessment.budget_advice import budget_advice
from fiberdpd.luts.assessment.gain import assess
from fiberdpd.luts.fit import Fit
from fiberdpd.luts.pipeline import fit_design
from fiberdpd.luts.precompile import rehearsing
from fiberdpd.luts.retarget import retarget, unmet_wishes
from fiberdpd.model.design.doubts import doubts
from fiberdpd.model.design.sections import Design, surroundings

if TYPE_CHECKING:
    from fiberdpd.hdl.bus.component import CoreComponent

FORMAT_VERSION = 7  # `upgrade` supplies what each older format lacks
OPEN_IT = "pass what `open_core` or `build` returned."
Where = str | os.PathLike[str]


@dataclass(frozen=True)
class BuiltCore:
    """A built folder, opened: its manifest, its models in `fit`, and its ports and timing in `interface`."""

    folder: Path
    manifest: dict[str, Any]
    fit: Fit
    interface: Interface

    def verilog(self) -> bytes:
        """The Verilog as it stands in the folder now."""
        try:
            return (self.folder / VERILOG).read_bytes()
        except OSError as error:
            raise _damaged(self.folder, f"{VERILOG} cannot be read ({error.strerror})") from None

    def component(self) -> "CoreComponent":
        """The core as an Amaranth component in the `sync` domain, made from the tables and not from the Verilog."""
        from fiberdpd.hdl.bus.component import CoreComponent

        return CoreComponent(self.fit.model, self.fit.design.hardware, self.interface.address_bits)

    @property
    def verilog_is_as_built(self) -> bool:
        """False once the Verilog has been edited."""
        return bool(hashlib.sha256(self.verilog()).hexdigest() == self.manifest["files"].get(VERILOG))


def build(design: Design, folder: Where, *, force: bool = False) -> BuiltCore:
    """Fit `design`, measure it and write its folder, whole or not at all.

    Files that the user added to the folder are kept. Files that the user edited are replaced only with `force`.
    """
    expect(design, Design, "pass what `load_design` returned.")
    keep = [] if force else design_file_to_keep(Path(folder), design)
    check_folder(Path(folder), "core", force, keep)
    with rehearsing(design):
        fit = fit_design(design)
        with waiting("measuring"):
            figures, warnings = assess(fit)
            smaller, advice = budget_advice(fit, figures)
    return write_core(fit, Path(folder), figures | smaller, doubts(design) + warnings + advice, force=force, keep=keep)


def write_core(
    fit: Fit,
    folder: Path,
    figures: dict[str, Any],
    warnings: list[str],
    more: Mapping[str, bytes] = {},
    *,
    force: bool = False,
    keep: Collection[str] = (),
) -> BuiltCore:
    # Amaranth is slow to import, and opening a folder does not need it.
    from fiberdpd.hdl.bus.core import VerilogTop
    from fiberdpd.hdl.folder.files import core_files
    from fiberdpd.hdl.folder.fitting import die_figures, fitting_warnings

    with waiting("Verilog"), rare_collections():
        core = VerilogTop(fit.model, fit.design.hardware)
        warnings = warnings + fitting_warnings(core.datapath)
        figures = _with_stages(fit, figures)
        files = core_files(fit, core, figures, warnings) | dict(more)
    interface = dataclasses.asdict(core.interface)
    files["interface.json"] = json_bytes(interface)
    manifest = _manifest("core", fit, figures, warnings) | interface | {"estimated_cost": vars(core.datapath.cost)}
    manifest |= die_figures(core.datapath) | {"clock_mhz": fit.design.clock_mhz}
    manifest = write_folder(folder, files, manifest, force, keep=keep, outdated=_results_of_the_old_core(folder))
    return BuiltCore(folder, manifest, fit, core.interface)


def _results_of_the_old_core(folder: Path) -> list[str]:
    """Return the subfolders in which `cosim` and `demo` vouch for the Verilog that a rebuild replaces."""
    subfolders = []
    if read_manifest(folder / "cosim").get("kind") == "regression":
        subfolders.append("cosim")
    if "verilog.csv" in read_manifest(folder / "report").get("files", {}):
        subfolders.append("report")
    return subfolders


def open_core(folder: Where) -> BuiltCore:
    """A folder that `build` wrote, in this release or an earlier one."""
    folder = Path(folder)
    manifest, fit = _open(folder, "core")
    try:
        interface = _checked_json(folder, manifest, "interface.json")
        wrong = [key for key, value in interface.items() if manifest[key] != value]
        if wrong:
            raise _damaged(folder, f"{wrong[0]} in {MANIFEST} has changed")
        interface |= upgrade(fit.design, manifest["format_version"]).interface_fields
        core = BuiltCore(folder, manifest, fit, Interface(**interface))
        wrong = interface_faults(core.interface, fit)
        if wrong:
            raise _damaged(folder, f"{wrong[0]} in interface.json is not that of its design")
        return core
    except InputError:
        raise
    except (ValueError, KeyError, TypeError, AttributeError, RecursionError) as error:
        raise _damaged(folder, f"{MANIFEST} lacks {error}") from None


def write_image(core: BuiltCore, design: Design, folder: Where, *, force: bool = False) -> dict[str, Any]:
    """Values for the link and signal of `design` on a loadable core's positions. Returns the image's manifest.

    The core's front end stays, unless `design` has one. Loadable weights also follow its precompensation, its roll-off
    and its front end. Files that the user edited in the folder are replaced only with `force`.
    """
    expect(core, BuiltCore, OPEN_IT)
    expect(design, Design, "pass what `load_design` returned.")
    keep = [] if force else design_file_to_keep(Path(folder), design)
    check_folder(Path(folder), "image", force, keep)
    fit = retarget(core.fit, design)
    with waiting("measuring"):
        figures, warnings = assess(fit)
    _, advice = budget_advice(fit, figures, searches=False)
    unmet = unmet_wishes(core.fit.design, design, fit.design)
    return write_values(fit, Path(folder), figures, [*unmet, *warnings, *advice], force=force, keep=keep)


def write_values(
    fit: Fit,
    folder: Path,
    figures: dict[str, Any],
    warnings: list[str],
    more: Mapping[str, bytes] = {},
    *,
    force: bool = False,
    keep: Collection[str] = (),
) -> dict[str, Any]:
    """A load image of a fit that has a loadable core's positions and formats."""
    from fiberdpd.hdl.folder.files import image_files

    figures = _with_stages(fit, figures)
    manifest = _manifest("image", fit, figures, warnings)
    return write_folder(folder, image_files(fit) | dict(more), manifest, force, keep=keep)


def open_image(core: BuiltCore, folder: Where) -> Fit:
    """The models of a load image, which must be for this core."""
    expect(core, BuiltCore, OPEN_IT)
    fit = _open(Path(folder), "image")[1]
    if not core.fit.design.hardware.loadable or fit.model.layout_hash != core.fit.model.layout_hash:
        raise InputError(
            f"{folder} is an image for another core than {core.folder}: make one with `fiberdpd retarget`."
        )
    # An image changes only values, so the adders are those of the core, whichever release made either.
    if not (fit.transmit_filter and core.fit.transmit_filter):
        return fit
    return dataclasses.replace(fit, transmit_filter=fit.transmit_filter.with_adders_of(core.fit.transmit_filter))


def open_fit(folder: Where) -> Fit:
    """The models of a built folder or of a load image, whichever it is."""
    return _open(Path(folder), "core" if (Path(folder) / "interface.json").exists() else "image")[1]


def _with_stages(fit: Fit, figures: dict[str, Any]) -> dict[str, Any]:
    """With what each stage says of itself, and with any filter that must follow them."""
    for stage in fit.model.stages:
        figures = figures | stage.figures(fit.design)
    return figures | fir_figures(fit.design, figures["snr_db"])


def _manifest(kind: str, fit: Fit, figures: dict[str, float], warnings: list[str]) -> dict[str, Any]:
    return {
        "kind": kind,
        "format_version": FORMAT_VERSION,
        "fiberdpd_version": importlib.metadata.version("fiberdpd"),
        "scheme": fit.design.predistorter.scheme,
        "order": fit.design.predistorter.order,
        "modulation": "constellation" if fit.design.signal.constellation else fit.design.signal.modulation,
        "runs": fit.fixed.tables.run_count,
        "taps": fit.fixed.tables.tap_count,
        "launch_dbm": fit.launch_dbm,
        "baseline_dbm": fit.baseline_dbm,
        "assumes": surroundings(fit.design),
        "precompensation_ps_per_nm": round(fit.design.link.precompensated_ps_per_nm, 1),
        "scales": list(fit.scales),
        "table_hash": f"{fit.model.table_hash:08x}",
        "layout_hash": f"{fit.model.layout_hash:08x}",
        "formats": {name: vars(word) for name, word in fit.fixed.formats.words.items()},
        **figures,
        "warnings": warnings,
    }


def _open(folder: Path, kind: str) -> tuple[dict[str, Any], Fit]:
    command = "fiberdpd build DESIGN -o DIR" if kind == "core" else "fiberdpd retarget DIR DESIGN -o IMAGE"
    if not (folder / MANIFEST).is_file():
        cause = f"has no {MANIFEST}" if folder.is_dir() else "is not a folder"
        raise InputError(f"{folder} {cause}: name a folder that `{command}` wrote.")
    try:
        manifest = json.loads((folder / MANIFEST).read_bytes())
        version = manifest["format_version"]
        if version > FORMAT_VERSION:
            raise InputError(
                f"{folder} has format version {version}, newer than this release's {FORMAT_VERSION}: upgrade fiberdpd."
            )
        if version not in range(1, FORMAT_VERSION + 1):
            raise _damaged(folder, f"there is no format version {version}")
        if manifest["kind"] != kind:
            raise InputError(
                f"{folder} holds {with_article(manifest['kind'])}, not {with_article(kind)}: name a folder that "
                f"`{command}` wrote."
            )
        check_fit_data(data := _checked_json(folder, manifest, FIT))
        fit = Fit.from_dict(data)
        fit = dataclasses.replace(fit, design=upgrade(fit.design, version).design)
        if (manifest["launch_dbm"], manifest["runs"]) != (fit.launch_dbm, fit.fixed.tables.run_count):
            raise _damaged(folder, f"{MANIFEST} and {FIT} disagree")
        warn(edit_warnings(folder, fit.design))
        return manifest, fit
    except InputError:
        raise
    except (ValueError, LookupError, TypeError, AttributeError, RecursionError) as error:
        raise _damaged(
            folder, f"{MANIFEST} or {FIT} is not as it was written ({type(error).__name__}: {error})"
        ) from None


def _checked_json(folder: Path, manifest: dict[str, Any], name: str) -> Any:
    if not (folder / name).is_file():
        raise _damaged(folder, f"{name} is missing")
    if not has_digest(folder / name, manifest["files"][name]):
        raise _damaged(folder, f"{name} has changed since it was written")
    return json.loads((folder / name).read_bytes())


def _damaged(folder: Path, cause: str) -> InputError:
    return InputError(f"{folder} is damaged: {cause}. Restore it, or build it again into a new folder.")
