"""From a table of one's own to checked Verilog.

The table is learned by least squares from symbols that crossed the simulated link. A lab's capture would do as well.
"""

import itertools

import numpy as np

from fiberdpd.cosim import cosimulate
from fiberdpd.hdl import build
from fiberdpd.model import Alphabet, load_design, override, transmit

REACH = 8  # the largest |m| and |n| of the table, in symbols

design = load_design("pyramid-small", {"link.spans": 3, "predistorter.luts_per_lane": 1800, "hardware.lanes": "min"})
alphabet = Alphabet.of(design.signal)
sent = alphabet.draw(8192, seed=1) / np.sqrt(alphabet.energy)
received = transmit(sent, design.link, design.signal, launch_dbm=4)
received *= np.vdot(sent, sent) / np.vdot(sent, received)  # as a receiver removes the mean gain and phase


def triplet(m: int, n: int) -> np.ndarray:
    """Return T(m, n) = (a[t+m+n]ᴴ·a[t+m])·a[t+n] for every t, less its part along the sent symbols."""
    a_m, a_n, a_mn = (np.roll(sent, -offset, axis=0) for offset in (m, n, m + n))
    field = np.sum(a_mn.conj() * a_m, axis=1, keepdims=True) * a_n
    return (field - sent * np.vdot(sent, field) / np.vdot(sent, sent)).ravel()


offsets = range(-REACH, REACH + 1)
triplets = np.column_stack([triplet(m, n) for m, n in itertools.product(offsets, offsets)])
weights = np.linalg.lstsq(triplets, (received - sent).ravel())[0]
matrix = weights.reshape(len(offsets), len(offsets))  # indexed [m, n], and centred on zero

# The weights are not in km, so the build finds their factor. A file's name could stand in place of the matrix.
design = override(design, {"predistorter.triplets": matrix, "predistorter.table_scale": "fit"})
core = build(design, "learned-core")
table = core.manifest["table"]
print(f"The table's factor is {table['own_triplets']['scale']}.")
print(f"Its exact sum gains {table['exact_gain_db']:.2f} dB, and the core gains {core.figures.gain_db:.2f} dB.")

regression = cosimulate(core, tests=["channel"], symbols=4096)
print(f"The Verilog {'matches' if regression.passed else 'DIFFERS FROM'} the model.")
