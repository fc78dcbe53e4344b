"""Designs, with the files of points that they name."""

import os
from collections.abc import Iterable

from fiberdpd.common.errors import expect, warn
from fiberdpd.model.design.design_file import overridden, read_design
from fiberdpd.model.design.doubts import doubts
from fiberdpd.model.design.sections import Design
from fiberdpd.model.files.points import read_points


def load_design(source: str | os.PathLike[str], overrides: Iterable[str] = ()) -> Design:
    """A preset by its name, or a TOML file. Each override is `section.key=value`. Keys that clash get a warning."""
    design = read_design(source, overrides, read_points)
    warn(doubts(design))
    return design


def override(design: Design, *overrides: str) -> Design:
    """`design` with each `section.key=value` applied."""
    expect(design, Design, "pass what `load_design` returned.")
    return overridden(design, overrides, read_points)
