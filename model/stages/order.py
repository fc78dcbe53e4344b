"""The one list of stages. The models, the fit, the hardware, the registers and the word-length study follow it."""

from fiberdpd.model.stages.dac import DacStage
from fiberdpd.model.stages.filter import FilterStage
from fiberdpd.model.stages.mapper import MapperStage
from fiberdpd.model.stages.pattern import PatternStage
from fiberdpd.model.stages.predistorter import PredistorterStage
from fiberdpd.model.stages.sine import SineStage
from fiberdpd.model.stages.source import SourceStage
from fiberdpd.model.stages.stage import Stage
from fiberdpd.model.stages.tone import ToneStage

# In the order of the data. A design has those whose `of` gives one, and its core the accessories too.
STAGES: list[type[Stage]] = [
    SourceStage,
    MapperStage,
    PatternStage,
    PredistorterStage,
    FilterStage,
    SineStage,
    DacStage,
    ToneStage,
]
