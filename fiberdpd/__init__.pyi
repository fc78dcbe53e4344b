from . import cosim as cosim
from . import hdl as hdl
from . import luts as luts
from . import model as model
from . import studies as studies
from .cosim import cosimulate as cosimulate
from .hdl import build as build
from .hdl import estimate as estimate
from .hdl import open_core as open_core
from .luts import fit_design as fit_design
from .model import CheckError as CheckError
from .model import Design as Design
from .model import InputError as InputError
from .model import InputWarning as InputWarning
from .model import load_design as load_design
from .model import override as override
from .model import show_progress as show_progress
from .studies import evaluate as evaluate
from .studies import wordlength as wordlength
from .studies import write_study as write_study

__version__: str
