"""The class that builds each stage's logic, by the stage's name.

The datapath looks its stages up here. Their order comes from `model/core/order.py`.
"""

from fiberdpd.hdl.stages.dac import DacLogic
from fiberdpd.hdl.stages.filter import FilterLogic
from fiberdpd.hdl.stages.logic import StageLogic
from fiberdpd.hdl.stages.mapper import MapperLogic
from fiberdpd.hdl.stages.pattern import PatternLogic
from fiberdpd.hdl.stages.predistorter import PredistorterLogic
from fiberdpd.hdl.stages.sine import SineLogic
from fiberdpd.hdl.stages.source import SourceLogic
from fiberdpd.hdl.stages.tone import ToneLogic

LOGIC: dict[str, type[StageLogic]] = {
    "source": SourceLogic,
    "mapper": MapperLogic,
    "pattern": PatternLogic,
    "predistorter": PredistorterLogic,
    "filter": FilterLogic,
    "sine": SineLogic,
    "dac": DacLogic,
    "tone": ToneLogic,
}
