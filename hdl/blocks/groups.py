"""The keys of the groups in which nodes are shared out over the dies of a large FPGA.

A node belongs to the group of the `network.grouped(key)` in which it is made. The floor plan then puts each group on
one die.
"""

from typing import NamedTuple


class Lag(NamedTuple):
    """The group of the predistorter's nodes for one lag or pair offset. These groups lie along the dies in order."""

    distance: int  # the magnitude of the lag or the pair offset
    beyond: bool = False  # marks an extra group that lies between this distance and the next


class PieceGroup(NamedTuple):
    """The group of one piece of the transmit filter, for one polarisation."""

    part: str  # "forward", "weights" or "inverse"
    polarisation: int  # 0 for X, 1 for Y

    @property
    def name(self) -> str:
        return f"{self.part}_{'xy'[self.polarisation]}"
