"""What a link and a predistorter are: descriptions, the channel, metrics, the models and symbol files."""

from fiberdpd.model.alphabet import Alphabet
from fiberdpd.model.design import Design, Hardware, Predistorter, WordLengths
from fiberdpd.model.design_file import PRESETS, load_design, override
from fiberdpd.model.errors import CheckError, InputError
from fiberdpd.model.formats import Format
from fiberdpd.model.link import Link, Signal
from fiberdpd.model.metrics import Quality, quality, snr_db
from fiberdpd.model.parallel import show_progress
from fiberdpd.model.predistorter import FixedModel, FloatModel
from fiberdpd.model.symbol_reader import read_symbols
from fiberdpd.model.symbol_writer import write_symbols
from fiberdpd.model.transceiver import Simulation, transmit

__all__ = [
    "PRESETS",
    "Alphabet",
    "CheckError",
    "Design",
    "FixedModel",
    "FloatModel",
    "Format",
    "Hardware",
    "InputError",
    "Link",
    "Predistorter",
    "Quality",
    "Signal",
    "Simulation",
    "WordLengths",
    "load_design",
    "override",
    "quality",
    "read_symbols",
    "show_progress",
    "snr_db",
    "transmit",
    "write_symbols",
]
