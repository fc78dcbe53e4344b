"""What a link and a predistorter are: descriptions, the channel, metrics, the models and symbol files."""

from fiberdpd.common.errors import CheckError, InputError, InputWarning
from fiberdpd.common.progress import show_progress
from fiberdpd.model.design.front_end import FrontEnd
from fiberdpd.model.design.gnpy_import import import_gnpy
from fiberdpd.model.design.hardware import Hardware
from fiberdpd.model.design.link import Link, Span
from fiberdpd.model.design.presets import PRESETS
from fiberdpd.model.design.sections import Design, Predistorter, WordLengths
from fiberdpd.model.design.signal import Signal
from fiberdpd.model.design.transmitter import Transmitter
from fiberdpd.model.dsp.formats import Format, Formats
from fiberdpd.model.dsp.models import FixedModel, FloatModel
from fiberdpd.model.dsp.tables import Operator, Run, Tables, Tap
from fiberdpd.model.fibre.transceiver import Simulation, transmit
from fiberdpd.model.files.designs import load_design, override
from fiberdpd.model.files.reader import read_capture, read_symbols
from fiberdpd.model.files.symbol_file import SymbolFile
from fiberdpd.model.files.trace_writer import write_trace
from fiberdpd.model.files.traces import read_trace
from fiberdpd.model.files.waveforms import Waveform
from fiberdpd.model.files.writer import write_symbols
from fiberdpd.model.receiver.measurement import Measurement, measure
from fiberdpd.model.receiver.trace import Trace
from fiberdpd.model.stages.transmitters import FixedTransmitter, FloatTransmitter
from fiberdpd.model.symbols.alphabet import Alphabet
from fiberdpd.model.symbols.metrics import Quality, quality, snr_db
from fiberdpd.model.transmitter.dac import Dac

__all__ = [
    "PRESETS",
    "Alphabet",
    "CheckError",
    "Dac",
    "Design",
    "FixedModel",
    "FixedTransmitter",
    "FloatModel",
    "FloatTransmitter",
    "Format",
    "Formats",
    "FrontEnd",
    "Hardware",
    "InputError",
    "InputWarning",
    "Link",
    "Measurement",
    "Operator",
    "Predistorter",
    "Quality",
    "Run",
    "Signal",
    "Simulation",
    "Span",
    "SymbolFile",
    "Tables",
    "Tap",
    "Trace",
    "Transmitter",
    "Waveform",
    "WordLengths",
    "import_gnpy",
    "load_design",
    "measure",
    "override",
    "quality",
    "read_capture",
    "read_symbols",
    "read_trace",
    "show_progress",
    "snr_db",
    "transmit",
    "write_symbols",
    "write_trace",
]
