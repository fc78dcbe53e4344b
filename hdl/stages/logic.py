"""What the datapath gives each stage's logic, and what it needs of it."""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass

from fiberdpd.hdl.blocks.bank import Bank
from fiberdpd.hdl.blocks.field import Field
from fiberdpd.hdl.blocks.inputs import Inputs
from fiberdpd.hdl.graph.description import Description
from fiberdpd.hdl.graph.floor_plan import FloorPlan, Load, Route
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Stream
from fiberdpd.model.core.stage import Stage
from fiberdpd.model.design.hardware import Hardware


@dataclass(frozen=True)
class StageContext:
    """Where a stage's logic is made."""

    network: Network
    hardware: Hardware
    inputs: Inputs
    settings: Mapping[str, Stream]  # by register, of any stage: its word, beat by beat
    writes: Mapping[str, Stream]  # by register that is a strobe: a flag for one clock, and above it the word
    floor_plan: FloorPlan
    bank: Bank | None  # of this stage's values, if they are loadable


class StageLogic(ABC):
    """The nodes of one stage. `saturations` gets a stream for each word that the stage has a counter of."""

    def __init__(self, stage: Stage, site: StageContext) -> None:
        self.stage = stage
        self.site = site
        self.saturations: dict[str, Stream] = {}

    @abstractmethod
    def describe(self) -> Description:
        """Return what the comment of the stage's module says."""

    def feed(self) -> Inputs:
        """What the later stages get in place of `site.inputs`. Only a `Feeder` changes them."""
        return self.site.inputs

    def routes(self) -> list[Route]:
        """Groups of nodes that it is going to make, and that may lie on any die. Nodes in no group are on the first."""
        return []

    def load_beside_samples(self) -> Load:
        """What it adds to the end of each earlier route, since samples are too wide to cross between dies."""
        return Load()

    @abstractmethod
    def connect(self, given: Field) -> Field:
        """Make its nodes behind the streams of the stage before, and return its own."""


class Feeder(StageLogic):
    """The logic of a stage before the predistorter. It makes its nodes in `feed`."""

    def connect(self, given: Field) -> Field:
        return given
