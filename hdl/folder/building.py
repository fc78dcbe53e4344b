"""Turn a design into its figures, a built folder or a load image.

A design passes through each of these steps once:

    Design → fit → assessment → block graph → Verilog → folder

The fit is the core's coefficient tables, launch power and word lengths, with the bit-accurate model that they give. The
assessment is the gain and the losses from a simulation of that model on the link. The package `luts` makes both. The
block graph is the pipelined hardware that computes the same bits as the model. `writing.py` directs the last three
steps. `estimate` stops at the block graph, and a load image needs neither the block graph nor the Verilog.
"""

import json

from fiberdpd.common import cache
from fiberdpd.common.arguments import PathName
from fiberdpd.common.code_digest import code_digest
from fiberdpd.common.errors import check_argument_type
from fiberdpd.common.progress import waiting
from fiberdpd.hdl.folder.estimates import Estimate, estimate_from_manifest
from fiberdpd.hdl.folder.manifest import Manifest
from fiberdpd.hdl.folder.opening import BUILT_CORE_HINT, BuiltCore
from fiberdpd.hdl.folder.writing import Destination, WrittenCore, schedule_core, write_core, write_image_folder
from fiberdpd.luts.assessment.budget_warnings import budget_warnings
from fiberdpd.luts.assessment.figures import Assessment
from fiberdpd.luts.assessment.gain import assess
from fiberdpd.luts.assessment.new_core import assess_new_core
from fiberdpd.luts.assessment.table_figures import with_table_figures
from fiberdpd.luts.fit import Fit
from fiberdpd.luts.pipeline import fit_design
from fiberdpd.luts.precompile import precompiling_kernels
from fiberdpd.luts.retarget import load_image_warnings, retarget
from fiberdpd.model.design.design import Design

_DESIGN_HINT = "pass what `load_design` returned."  # for an argument that is no `Design`


def estimate(design: Design) -> Estimate:
    """Return the gain, the losses and the logic that `build` would report, and write no Verilog and no folder.

    The result is cached. So are the fit and the simulated gain, which a later `build` does not repeat. Nor does an
    estimate that differs only in [hardware], unless the budget is "auto".

    Args:
        design: What `load_design` returned.

    Returns:
        The figures, which equal the `figures` of the built core.

    Raises:
        InputError: No core that its device holds can be made for the design.
    """
    check_argument_type(design, Design, _DESIGN_HINT)

    def estimate_as_json() -> bytes:
        _, manifest = dry_run(design)
        return json.dumps(estimate_from_manifest(manifest)).encode()

    cache_entry = cache.entry("estimate", code_digest(__name__), design)
    return Estimate(**json.loads(cache.cached(cache_entry, estimate_as_json)))


def dry_run(design: Design) -> tuple[Fit, Manifest]:
    """Return the fit and the manifest that `build` would give, and write nothing."""
    fit, assessment = _fit_and_assess(design)
    _, manifest = schedule_core(fit, assessment)
    return fit, manifest


def build(design: Design, folder: PathName, *, force: bool = False) -> BuiltCore:
    """Fit a design, simulate its gain, and write its folder, whole or not at all.

    Args:
        design: What `load_design` returned.
        folder: The path of the folder. It may hold an earlier core, and files that the user added are kept.
        force: Whether to replace files that the user edited or that fiberdpd did not make.

    Returns:
        The built core. Any warnings about it are in its `figures`.

    Raises:
        InputError: No core that its device holds can be made for the design, or the folder holds files that would be
            lost.
    """
    return build_with_manifest(design, folder, force=force).core


def build_with_manifest(design: Design, folder: PathName, *, force: bool) -> WrittenCore:
    """Do what `build` does, and also return the whole manifest as a typed record."""
    check_argument_type(design, Design, _DESIGN_HINT)
    destination = Destination.checked(folder, "core", force, design)
    fit, assessment = _fit_and_assess(design)
    return write_core(fit, assessment, destination)


def write_image(core: BuiltCore, design: Design, folder: PathName, *, force: bool = False) -> Manifest:
    """Fit a loadable core's values to another link and signal, and write them as a load image.

    Args:
        core: A core that was built with `hardware.coefficients = "loadable"`.
        design: The new link and signal. The core's front end stays, unless this design has one. Loadable filter
            weights also follow its precompensation, its roll-off and its front end.
        folder: The path of the image's folder.
        force: Whether to replace files that the user edited or that fiberdpd did not make.

    Returns:
        The image's manifest, with its simulated gain and its warnings.

    Raises:
        InputError: The core cannot serve the design, or the folder holds files that would be lost.
    """
    check_argument_type(core, BuiltCore, BUILT_CORE_HINT)
    check_argument_type(design, Design, _DESIGN_HINT)
    destination = Destination.checked(folder, "image", force, design)
    fit = retarget(core.fit, design)
    with waiting("measuring"):
        figures, gain_warnings = with_table_figures(fit, assess(fit))
    warnings = [
        *load_image_warnings(core.fit.design, design, fit.design),
        *gain_warnings,
        *budget_warnings(fit, figures),
    ]
    return write_image_folder(fit, Assessment(figures, warnings), destination)


def _fit_and_assess(design: Design) -> tuple[Fit, Assessment]:
    """Fit the design's tables and word lengths, and then simulate the gain and the losses that they give."""
    with precompiling_kernels(design):  # on a first run, a second process compiles the Numba kernels meanwhile
        fit = fit_design(design)
        with waiting("measuring"):
            return fit, assess_new_core(fit)
