"""The class of each scheme, by the name that `predistorter.scheme` gives it.

A fit looks its scheme up here. `model/design/schemes.py` lists the design keys that belong to each name.
"""

from fiberdpd.luts.schemes.none import NoScheme
from fiberdpd.luts.schemes.paper import PaperScheme
from fiberdpd.luts.schemes.pyramid import PyramidScheme
from fiberdpd.luts.schemes.scheme import Scheme
from fiberdpd.luts.schemes.unitary import UnitaryScheme

SCHEMES: dict[str, type[Scheme]] = {
    "pyramid": PyramidScheme,
    "unitary": UnitaryScheme,
    "paper": PaperScheme,
    "none": NoScheme,
}
