"""The path through a Touchstone file of 2, 3 or 4 ports. scikit-rf reads it, once its text is regular."""

import io
import re
import warnings
from pathlib import Path
from typing import Any

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.common.errors import InputError, warn
from fiberdpd.model.files.response_tables import GHZ_PER_UNIT, MOST_BYTES, Measured

_Ports = tuple[int, ...]  # one port, or a differential pair, counted from 1
# By the number of ports, the inputs and outputs that makers use. The most usual comes first.
_PATHS: dict[int, list[tuple[_Ports, _Ports]]] = {
    2: [((1,), (2,)), ((2,), (1,))],
    3: [((1,), (2, 3)), ((1, 2), (3,)), ((1, 3), (2,)), ((2, 3), (1,)), ((3,), (1, 2)), ((2,), (1, 3))],
    4: [((1, 3), (2, 4)), ((1, 2), (3, 4)), ((1, 4), (2, 3)), ((2, 4), (1, 3)), ((3, 4), (1, 2)), ((2, 3), (1, 4))],
}
_CLEARLY_STRONGER = 1.25  # a passive part is as strong backwards
_OPTIONS = ((*GHZ_PER_UNIT,), ("s", "y", "z", "h", "g"), ("db", "ma", "ri"))
_DEFAULT_OPTIONS = ("ghz", "s", "ma")


def read_touchstone(path: Path, where: str) -> Measured:
    file = _parsed(path, where)
    differential = np.flatnonzero(file.port_modes == "D")
    if len(differential) == 2:  # it has the mixed modes already
        return Measured.of_complex(file.f / 1e9, file.s[:, differential[1], differential[0]])
    if file.rank not in _PATHS or len(differential):
        raise InputError(
            f"{where} has {file.rank} port{'s' * (file.rank != 1)}, so it is not one path: give a file of 2 ports, or "
            "of 3 or 4 single-ended ones for a differential path."
        )
    inputs, outputs = _strongest_path(file.s)
    if (inputs, outputs) != _PATHS[2][0]:
        warn([f"{where} is read from {_in_words(inputs)} to {_in_words(outputs)}, which is its strongest path."])
    measured = Measured.of_complex(file.f / 1e9, _transmission(file.s, inputs, outputs))
    # An analyser that has no phase writes zeros.
    has_no_phase = not np.any(measured.phase_deg) and np.ptp(np.nan_to_num(measured.magnitude_db)) > 0.1
    return measured._replace(phase_deg=None) if has_no_phase else measured


def _parsed(path: Path, where: str) -> Any:
    from skrf.io.touchstone import Touchstone  # not its Network, which would try to unpickle the file

    if path.stat().st_size > MOST_BYTES:
        raise InputError(f"{where} is larger than {MOST_BYTES >> 20} MB: keep fewer frequencies.")
    text = io.StringIO(_regular_text(path.read_bytes(), where))
    text.name = path.name
    try:
        with warnings.catch_warnings(action="ignore"):
            file = Touchstone(text)
    except (ValueError, LookupError, TypeError, AttributeError, MemoryError) as error:
        raise InputError(
            f"{where} is not a whole Touchstone file ({' '.join(str(error).split())[:80]}): check that it is not cut "
            "off, and that its ending has the right number of ports."
        ) from None
    if not len(file.f):
        raise InputError(f"{where} has no frequencies: export it again.")
    return file


def _regular_text(data: bytes, where: str) -> str:
    """Without NUL bytes, which also makes UTF-16 plain, and with the option line's words in their usual order."""
    text = data.replace(b"\0", b"").decode("ascii", "ignore").replace("\x1a", "")
    lines = [line.strip() for line in text.splitlines()]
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


def _strongest_path(s: Array) -> tuple[_Ports, _Ports]:
    """By the lower half of its frequencies, where a path still passes what it is given."""
    paths = _PATHS[s.shape[1]]
    low = np.nan_to_num(s[: len(s) // 2 + 1])
    strengths = [float(np.median(np.abs(_transmission(low, *path)))) for path in paths]
    return next(path for path, each in zip(paths, strengths, strict=True) if _CLEARLY_STRONGER * each >= max(strengths))


def _transmission(s: Array, inputs: _Ports, outputs: _Ports) -> Array:
    def mode(ports: _Ports) -> Array:
        weights = np.zeros(s.shape[1])
        weights[np.subtract(ports, 1)] = [1, -1][: len(ports)]
        return weights / np.linalg.norm(weights)

    return mode(outputs) @ s @ mode(inputs)


def _in_words(ports: _Ports) -> str:
    return f"port {ports[0]}" if len(ports) == 1 else f"the pair of ports {ports[0]} and {ports[1]}"
