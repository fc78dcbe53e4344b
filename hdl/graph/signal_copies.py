"""Duplicate a control signal, so that no copy of it drives too many loads.

A load is one input pin of a cell. Blocks limit the fan-out of their enables in this way, and `fanout.py` limits that
of the trees that feed the blocks.
"""

from collections import Counter
from collections.abc import Callable
from typing import Any


class SignalCopies:
    """The copies of the control signals in one module. They are named `<stem>0`, `<stem>1` and so on."""

    def __init__(self) -> None:
        self._newest: dict[str, tuple[Any, int]] = {}  # by stem: the copy that is being filled, and its loads so far
        self._counts = Counter[str]()

    def reserve(self, stem: str, loads: int, max_loads: int, make_copy: Callable[[str], Any]) -> Any:
        """Return a copy that is to drive `loads` more loads.

        This is the newest copy, unless that would exceed `max_loads`. Then `make_copy(name)` makes a new one.
        """
        signal, loads_so_far = self._newest.get(stem, (None, 0))
        if signal is None or loads_so_far + loads > max_loads:
            signal = make_copy(f"{stem}{self._counts[stem]}")
            self._counts[stem] += 1
            loads_so_far = 0
        self._newest[stem] = signal, loads_so_far + loads
        return signal
