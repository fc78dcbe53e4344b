"""The one list of stages. The models, the fit, the hardware, the registers and the word-length study follow it."""

from fiberdpd.model.stages.dac import DacStage
from fiberdpd.model.stages.filter import FilterStage
from fiberdpd.model.stages.predistorter import PredistorterStage
from fiberdpd.model.stages.sine import SineStage
from fiberdpd.model.stages.stage import Stage

# In the order of the data. A design has those whose `of` gives one.
STAGES: list[type[Stage]] = [PredistorterStage, FilterStage, SineStage, DacStage]
