"""Designs, with the files of points and responses that they name."""

import os
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from fiberdpd.common.errors import expect, warn
from fiberdpd.model.design.design_file import overridden, read_design, read_front_end
from fiberdpd.model.design.doubts import doubts
from fiberdpd.model.design.front_end import FrontEnd
from fiberdpd.model.design.sections import Design
from fiberdpd.model.files.points import read_points
from fiberdpd.model.files.responses import read_response

MEASURED_FRONT_END = "front_end.toml"


def load_design(source: str | os.PathLike[str], overrides: Iterable[str] = ()) -> Design:
    """A preset by its name, or a TOML file. Each override is `section.key=value`. Keys that clash get a warning."""
    design = read_design(source, overrides, _read_file)
    warn(doubts(design))
    return design


def read_design_file(path: Path) -> Design:
    """Read a design file and the files that it names, without warning about its keys."""
    return read_design(path, (), _read_file)


def load_front_end(path: str | os.PathLike[str]) -> FrontEnd:
    """That section of a design file, which may hold nothing else; or the one in a measured front end's folder."""
    measured = Path(path, MEASURED_FRONT_END)
    return read_front_end(measured if measured.is_file() else Path(path), _read_file)


def override(design: Design, *overrides: str) -> Design:
    """`design` with each `section.key=value` applied."""
    expect(design, Design, "pass what `load_design` returned.")
    return overridden(design, overrides, _read_file)


def _read_file(key: str, path: Path) -> dict[str, Any]:
    return {key: read_response(path)} if key == "response" else read_points(key, path)
