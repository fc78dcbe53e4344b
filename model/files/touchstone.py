"""Read the response of one signal path from a Touchstone file.

scikit-rf parses the file, once its option line is in the standard form. `touchstone_ports.py` finds whether the ports
are mixed-mode, and `touchstone_paths.py` picks the path. The parameter `where` is always the start of a message.
"""

import io
import re
import warnings
from pathlib import Path
from typing import Any

import numpy as np

from fiberdpd.common.errors import InputError
from fiberdpd.common.text import read_text
from fiberdpd.model.files.response_tables import GHZ_PER_UNIT, MAX_RESPONSE_BYTES, MeasuredResponse
from fiberdpd.model.files.touchstone_paths import mixed_mode_path, unlabelled_path
from fiberdpd.model.files.touchstone_ports import find_mixed_mode

# The words that an option line may hold, each set with its default: the unit, the parameter and the number format.
_OPTIONS = ((tuple(GHZ_PER_UNIT), "ghz"), (("s", "y", "z", "h", "g"), "s"), (("db", "ma", "ri"), "ma"))
_DEFAULT_RESISTANCE_OHMS = 50
_MAX_FLAT_RANGE_DB = 0.1  # a magnitude within this range is flat, so its phase may truly be zero


def is_touchstone(path: Path) -> bool:
    """Return whether a file's name has a Touchstone ending, such as .s2p or .ts."""
    return bool(re.fullmatch(r"\.([syz]\d+p|ts)", path.suffix, re.IGNORECASE))


def read_touchstone(path: Path, route_name: str | None, where: str) -> MeasuredResponse:
    """Read the path that `route_name` names, such as S31, or else the one path that the file clearly holds."""
    text = _standardise_text(read_text(path, MAX_RESPONSE_BYTES, "keep fewer frequencies."), where)
    file = _parse(path, text, where)
    frequency_ghz = file.f / 1e9
    mixed_mode = find_mixed_mode(file, text)
    if mixed_mode:
        values = mixed_mode_path(mixed_mode, route_name, where)
    else:
        values = unlabelled_path(frequency_ghz, file.s, route_name, where)
    response = MeasuredResponse.from_complex(frequency_ghz, values)
    # An analyser that has no phase writes zeros.
    has_no_phase = not np.any(response.phase_deg) and np.ptp(np.nan_to_num(response.magnitude_db)) > _MAX_FLAT_RANGE_DB
    return response._replace(phase_deg=None) if has_no_phase else response


def _parse(path: Path, text: str, where: str) -> Any:
    """Return scikit-rf's `Touchstone` object, which has the frequencies in Hz as `f` and the parameters as `s`."""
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


def _standardise_text(text: str, where: str) -> str:
    """Put the option line's words in their usual order, and remove the NULs that some analysers pad with."""
    lines = [line.strip() for line in text.replace("\0", "").split("\n")]
    option_index = next((index for index, line in enumerate(lines) if line.startswith("#")), None)
    if option_index is None:
        raise InputError(
            f"{where} has no option line, so its units are not clear: start it with one, as # GHz S DB R 50."
        )
    lines[option_index] = _standardise_option_line(lines[option_index], where)
    return "\n".join(lines) + "\n"


def _standardise_option_line(line: str, where: str) -> str:
    """Return an option line with all of its words, in the order of "# ghz s ma r 50"."""
    text = line.removeprefix("#").partition("!")[0].lower()  # "!" starts a comment
    resistance = re.search(r"\br\s*(\d\S*)", text)
    if resistance:
        text = text.replace(resistance[0], "")
    words = text.split()
    options = []
    for choices, default in _OPTIONS:
        options.append(next((word for word in words if word in choices), default))
    unknown_words = [word for word in words if word not in options]
    if unknown_words:
        raise InputError(f"{where} has {unknown_words[0]!r:.30} in its option line: write that as in # GHz S DB R 50.")
    return f"# {' '.join(options)} r {resistance[1] if resistance else _DEFAULT_RESISTANCE_OHMS}"
