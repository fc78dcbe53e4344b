"""The models of the link and of the core: designs, symbols, the fibre channel, the bit-true arithmetic and a receiver.

Everything else in fiberdpd builds on this package. Each part imports only those before it, so read them in this order:

    design/        what the user asks for: the link, the signal and the other sections of a design file
    symbols/       alphabets, the mapper, PRBS and metrics
    fibre/         the pulse and the split-step channel
    predistorter/  the predistorter's tables, number formats and arithmetic
    transmitter/   the arithmetic of the transmit filter, the sine's correction and the DAC
    front_end/     the analogue paths from the DAC to the light, and their inverse
    core/          the stages of a core, joined into a fixed-point and a floating-point model
    files/         files of symbols, points, responses and waveforms
    receiver/      from a scope's trace to symbols
"""

from fiberdpd.common.errors import CheckError, InputError, InputWarning
from fiberdpd.common.progress import show_progress
from fiberdpd.model.core.fixed_model import FixedModel
from fiberdpd.model.core.float_model import FloatModel
from fiberdpd.model.design.coefficient_table import CoefficientTable
from fiberdpd.model.design.design import Design
from fiberdpd.model.design.front_end import FrontEnd
from fiberdpd.model.design.gnpy_import import import_gnpy
from fiberdpd.model.design.hardware import Hardware
from fiberdpd.model.design.link import Link
from fiberdpd.model.design.overrides import Overrides
from fiberdpd.model.design.predistorter import Predistorter
from fiberdpd.model.design.presets import PRESETS
from fiberdpd.model.design.signal import Signal
from fiberdpd.model.design.span import Span
from fiberdpd.model.design.transmitter import Transmitter
from fiberdpd.model.design.word_lengths import WordLengths
from fiberdpd.model.fibre.transceiver import Simulation, transmit
from fiberdpd.model.files.coefficient_files import read_table, write_table
from fiberdpd.model.files.designs import load_design, override
from fiberdpd.model.files.reader import read_capture, read_symbols
from fiberdpd.model.files.symbol_file import SymbolFile
from fiberdpd.model.files.waveforms import Waveform
from fiberdpd.model.files.writer import write_symbols
from fiberdpd.model.predistorter.formats import Format, Formats
from fiberdpd.model.predistorter.table_entries import Run, Tap
from fiberdpd.model.predistorter.tables import Operator, Tables
from fiberdpd.model.predistorter.word import Word
from fiberdpd.model.receiver.measurement import Measurement, measure
from fiberdpd.model.receiver.trace import Trace
from fiberdpd.model.receiver.trace_reader import read_trace
from fiberdpd.model.receiver.trace_writer import write_trace
from fiberdpd.model.symbols.alphabet import Alphabet
from fiberdpd.model.symbols.metrics import Quality, quality
from fiberdpd.model.symbols.snr import snr_db

__all__ = [
    "PRESETS",
    "Alphabet",
    "CheckError",
    "CoefficientTable",
    "Design",
    "FixedModel",
    "FloatModel",
    "Format",
    "Formats",
    "FrontEnd",
    "Hardware",
    "InputError",
    "InputWarning",
    "Link",
    "Measurement",
    "Operator",
    "Overrides",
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
    "Word",
    "WordLengths",
    "import_gnpy",
    "load_design",
    "measure",
    "override",
    "quality",
    "read_capture",
    "read_symbols",
    "read_table",
    "read_trace",
    "show_progress",
    "snr_db",
    "transmit",
    "write_symbols",
    "write_table",
    "write_trace",
]
