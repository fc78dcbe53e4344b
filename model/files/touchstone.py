"""The path through a Touchstone file. scikit-rf reads it, once its text is regular."""

import io
import re
import warnings
from pathlib import Path
from typing import Any

import numpy as np

from fiberdpd.common.errors import InputError
from fiberdpd.common.text import read_text
from fiberdpd.model.files.response_tables import GHZ_PER_UNIT, MOST_BYTES, Measured
from fiberdpd.model.files.touchstone_paths import mixed_mode_path, unlabelled_path
from fiberdpd.model.files.touchstone_ports import mixed_mode_of

_OPTIONS = ((*GHZ_PER_UNIT,), ("s", "y", "z", "h", "g"), ("db", "ma", "ri"))
_DEFAULT_OPTIONS = ("ghz", "s", "ma")


def is_touchstone(path: Path) -> bool:
    """Tell a Touchstone file by its name's ending."""
    return bool(re.fullmatch(r"\.([syz]\d+p|ts)", path.suffix, re.IGNORECASE))


def read_touchstone(path: Path, path_name: str | None, where: str) -> Measured:
    """Read the path that `path_name` names, such as S31, or else the one path that the file clearly holds."""
    text = _regular_text(read_text(path, MOST_BYTES, "keep fewer frequencies."), where)
    file = _parsed(path, text, where)
    ghz = file.f / 1e9
    mixed_mode = mixed_mode_of(file, text)
    if mixed_mode:
        values = mixed_mode_path(mixed_mode, path_name, where)
    else:
        values = unlabelled_path(ghz, file.s, path_name, where)
    measured = Measured.of_complex(ghz, values)
    # An analyser that has no phase writes zeros.
    has_no_phase = not np.any(measured.phase_deg) and np.ptp(np.nan_to_num(measured.magnitude_db)) > 0.1
    return measured._replace(phase_deg=None) if has_no_phase else measured


def _parsed(path: Path, text: str, where: str) -> Any:
    from skrf.io.touchstone import Touchstone  # not its Network, which would try to unpickle the file

    stream = io.StringIO(text)
    stream.name = path.name
    try:
        with warnings.catch_warnings(action="ignore"):
            file = Touchstone(stream)
    except (ValueError, LookupError, TypeError, AttributeError, MemoryError) as error:
        raise InputError(
            f"{where} is not a whole Touchstone file ({' '.join(str(error).split())[:80]}): check that it is not cut "
            "off, and that its ending has the right number of ports."
        ) from None
    if not len(file.f):
        raise InputError(f"{where} has no frequencies: export it again.")
    if not np.isfinite(file.f).all():
        raise InputError(f"{where} has a frequency that is not a finite number: mend or remove that row.")
    return file


def _regular_text(text: str, where: str) -> str:
    """Put the option line's words in their usual order, and remove the NULs that some analysers pad with."""
    lines = [line.strip() for line in text.replace("\0", "").split("\n")]
    at = next((index for index, line in enumerate(lines) if line.startswith("#")), None)
    if at is None:
        raise InputError(
            f"{where} has no option line, so its units are not clear: start it with one, as # GHz S DB R 50."
        )
    options = lines[at][1:].partition("!")[0].lower()
    resistance = re.search(r"\br\s*(\d\S*)", options)
    words = options.replace(resistance[0], "").split() if resistance else options.split()
    chosen = [
        next((word for word in words if word in known), default)
        for known, default in zip(_OPTIONS, _DEFAULT_OPTIONS, strict=True)
    ]
    unknown = [word for word in words if word not in chosen]
    if unknown:
        raise InputError(f"{where} has {unknown[0]!r:.30} in its option line: write that as in # GHz S DB R 50.")
    lines[at] = f"# {' '.join(chosen)} r {resistance[1] if resistance else 50}"
    return "\n".join(lines) + "\n"
