"""The names of the groups in which blocks are shared out over dies."""

from typing import NamedTuple


class Lag(NamedTuple):
    """The predistorter's nodes for one lag or source. These groups lie along the dies in their order."""

    distance: int
    beyond: bool = False  # a group between that lag and the next


class Polarised(NamedTuple):
    """A part of what follows the predistorter, for one polarisation."""

    part: str
    polarisation: int

    @property
    def name(self) -> str:
        return f"{self.part}_{'xy'[self.polarisation]}"
