# amaranth: UnusedElaboratable=no
"""Open a built folder or a load image: read its files, upgrade them to today's format, and check them."""

import dataclasses
import hashlib
import json
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

from fiberdpd.common.arguments import PathName, as_folder
from fiberdpd.common.errors import InputError, expect, warn
from fiberdpd.common.ownership import MANIFEST, has_digest
from fiberdpd.common.spelling import with_article
from fiberdpd.hdl.bus.interface import Interface
from fiberdpd.hdl.folder.checks import check_fit_data, interface_faults
from fiberdpd.hdl.folder.edits import edit_warnings
from fiberdpd.hdl.folder.estimates import Estimate, estimate_in
from fiberdpd.hdl.folder.manifest import FORMAT_VERSION, Kind
from fiberdpd.hdl.folder.paths import FIT, INTERFACE, VERILOG
from fiberdpd.hdl.folder.upgrade import StoredJson, upgrade
from fiberdpd.luts.fit import Fit
from fiberdpd.model.core.filter import FilterStage
from fiberdpd.model.core.stage import find_stage

if TYPE_CHECKING:
    from fiberdpd.hdl.bus.component import CoreComponent

OPEN_IT = "pass what `open_core` or `build` returned."

_WRITERS = {"core": "`fiberdpd build` (`build` in Python)", "image": "`fiberdpd retarget` (`write_image` in Python)"}
# What reading JSON of the wrong shape can raise.
_MALFORMED = (ValueError, LookupError, TypeError, AttributeError, RecursionError)


@dataclass(frozen=True)
class BuiltCore:
    """A built folder, as `build` and `open_core` return it."""

    folder: Path
    manifest: dict[str, Any]  # manifest.json, as the release that built the folder wrote it. See also `figures`
    fit: Fit  # the design and the models
    interface: Interface  # the ports and the timing
    figures: Estimate  # the gain, the losses and the logic, as `estimate` gives them

    def verilog(self) -> bytes:
        """Return the Verilog as it stands in the folder now."""
        try:
            return (self.folder / VERILOG).read_bytes()
        except OSError as error:
            raise _damaged(self.folder, f"{VERILOG} cannot be read ({error.strerror})") from None

    def component(self) -> "CoreComponent":
        """Return the core as an Amaranth component in the `sync` domain. It is made from the tables."""
        from fiberdpd.hdl.bus.component import CoreComponent

        return CoreComponent(self.fit.model, self.fit.design.hardware, self.interface.address_bits)

    @property
    def verilog_is_as_built(self) -> bool:
        """Whether the Verilog is unchanged since it was built."""
        return bool(hashlib.sha256(self.verilog()).hexdigest() == self.manifest["files"].get(VERILOG))

    def __repr__(self) -> str:
        figures = self.figures
        return (
            f"<BuiltCore in {self.folder}: gain {figures.gain_db:.2f} dB at {figures.launch_dbm:.2f} dBm, "
            f"lanes: {figures.lanes}, about {figures.luts:,} LUTs and {figures.dsps:,} DSPs>"
        )


def open_core(folder: PathName) -> BuiltCore:
    """Open a folder that `build` or `calibrate` wrote, in this release or an earlier one.

    Args:
        folder: The path of the folder.

    Returns:
        The core, with its models, its interface and its figures.

    Raises:
        InputError: The folder holds no core, is damaged, or is from a later release.
    """
    folder = as_folder(folder)
    manifest, stored, fit = _open(folder, "core")
    assert stored.interface is not None
    try:
        changed = [key for key, value in stored.interface.items() if stored.manifest[key] != value]
        core = BuiltCore(folder, manifest, fit, Interface(**stored.interface), estimate_in(stored.manifest))
        faults = interface_faults(core.interface, fit)
    except _MALFORMED as error:
        raise _damaged(folder, f"{MANIFEST} lacks {error}") from None
    if changed:
        raise _damaged(folder, f"{changed[0]} in {MANIFEST} has changed")
    if faults:
        raise _damaged(folder, f"{faults[0]} in {INTERFACE} is not that of its design")
    return core


def open_image(core: BuiltCore, folder: PathName) -> Fit:
    """Open a load image that `write_image` or `calibrate` wrote for a loadable core.

    Args:
        core: The core that the image is for.
        folder: The path of the image's folder.

    Returns:
        The fit whose models give the core's output once the image is loaded.

    Raises:
        InputError: The folder holds no image, is damaged, or is for another core.
    """
    expect(core, BuiltCore, OPEN_IT)
    folder = as_folder(folder)
    *_, fit = _open(folder, "image")
    return loaded_into(core, fit, str(folder))


def loaded_into(core: BuiltCore, image: Fit, name: str) -> Fit:
    """Return an image's fit as it acts in this core, or refuse it. `name` stands for the image in a message."""
    if not core.fit.design.hardware.loadable:
        raise InputError(
            f"{name} is an image for another core than {core.folder}, whose values are wired in: build that with "
            'hardware.coefficients = "loadable".'
        )
    if image.model.layout_hash != core.fit.model.layout_hash:
        raise InputError(f"{name} is an image for another core than {core.folder}: make one with {_WRITERS['image']}.")
    filter_stage = find_stage(core.fit.model.stages, FilterStage)
    if not filter_stage:
        return image
    # An image changes only values, so the adders are those of the core, whichever release made either.
    assert image.transmit_filter
    return dataclasses.replace(image, transmit_filter=image.transmit_filter.with_adders_of(filter_stage.filter))


def open_fit(folder: PathName) -> Fit:
    """Return the fit of a built folder or of a load image, whichever the folder holds."""
    folder = as_folder(folder)
    *_, fit = _open(folder, "core" if (folder / INTERFACE).exists() else "image")
    return fit


def _open(folder: Path, kind: Kind) -> tuple[dict[str, Any], StoredJson, Fit]:
    """Return the manifest as it is on the disk, the folder's files in today's format, and its fit."""
    try:
        manifest = _read_manifest(folder, kind)
        fit_data = _checked_json(folder, manifest, FIT)
        interface = _checked_json(folder, manifest, INTERFACE) if kind == "core" else None
        stored = upgrade(StoredJson(manifest, fit_data, interface))
        check_fit_data(stored.fit)
        fit = Fit.from_dict(stored.fit)
        if (manifest["launch_dbm"], manifest["runs"]) != (fit.launch_dbm, fit.fixed.tables.run_count):
            raise _damaged(folder, f"{MANIFEST} and {FIT} disagree")
        warn(edit_warnings(folder, fit.design))
        return manifest, stored, fit
    except InputError:
        raise
    except _MALFORMED as error:
        cause = f"{MANIFEST} or {FIT} is not as it was written ({type(error).__name__}: {error})"
        raise _damaged(folder, cause) from None


def _read_manifest(folder: Path, kind: Kind) -> dict[str, Any]:
    """Return the folder's manifest, if it is of that kind and of a format that this release knows."""
    cure = f"name a folder that {_WRITERS[kind]} wrote."
    if not (folder / MANIFEST).is_file():
        cause = f"has no {MANIFEST}" if folder.is_dir() else "is not a folder"
        raise InputError(f"{folder} {cause}: {cure}")
    manifest: dict[str, Any] = json.loads((folder / MANIFEST).read_bytes())
    version = manifest["format_version"]
    if version > FORMAT_VERSION:
        raise InputError(
            f"{folder} has format version {version}, newer than this release's {FORMAT_VERSION}: upgrade fiberdpd."
        )
    if version not in range(1, FORMAT_VERSION + 1):
        raise _damaged(folder, f"there is no format version {version}")
    if manifest["kind"] != kind:
        raise InputError(f"{folder} holds {with_article(manifest['kind'])}, not {with_article(kind)}: {cure}")
    return manifest


def _checked_json(folder: Path, manifest: dict[str, Any], name: str) -> dict[str, Any]:
    if not (folder / name).is_file():
        raise _damaged(folder, f"{name} is missing")
    if not has_digest(folder / name, manifest["files"][name]):
        raise _damaged(folder, f"{name} has changed since it was written")
    return {**json.loads((folder / name).read_bytes())}


def _damaged(folder: Path, cause: str) -> InputError:
    return InputError(f"{folder} is damaged: {cause}. Restore it, or build it again into a new folder.")
