"""The one list of stages. The models, the hardware, the registers and the word-length study follow it."""

from fiberdpd.model.core.dac import DacStage
from fiberdpd.model.core.filter import FilterStage
from fiberdpd.model.core.mapper import MapperStage
from fiberdpd.model.core.pattern import PatternStage
from fiberdpd.model.core.predistorter import PredistorterStage
from fiberdpd.model.core.sine import SineStage
from fiberdpd.model.core.source import SourceStage
from fiberdpd.model.core.stage import Stage
from fiberdpd.model.core.tone import ToneStage

# In the order of the data. A model has the predistorter and each later stage that has been fitted. The hardware adds
# the optional stages.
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
