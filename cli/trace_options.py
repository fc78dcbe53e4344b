"""Interpret the options that `capture` and `measure` have in common.

For both commands DESIGN may be a folder, and several options are of use only together with another.
"""

from argparse import Namespace
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING

from fiberdpd.model import Design, InputError, load_design, override

if TYPE_CHECKING:
    from fiberdpd.luts.fit import Fit


def load_design_and_fit(options: Namespace) -> tuple[Design, "Fit | None"]:
    """Return the design with --set applied, and the stored fit if DESIGN is a built folder or a load image."""
    if not (Path(options.design) / "manifest.json").is_file():
        return load_design(options.design, options.set), None
    from fiberdpd.hdl.folder.opening import open_fit

    fit = open_fit(options.design)
    return override(fit.design, *options.set), fit


def refuse_options(options: Namespace, names: Iterable[str], *, missing: str) -> None:
    """Raise InputError if the user gave any of the named options, which are of no use without what is `missing`."""
    for name in names:
        value = getattr(options, name)
        if value is not None and value is not False:  # a value of 0 counts as given
            flag = "--" + name.replace("_", "-")
            raise InputError(f"{flag} needs {missing}: give that too, or leave {flag} out.")
