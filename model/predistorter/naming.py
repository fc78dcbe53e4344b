"""The parts of signal names that several blocks of the Verilog share, and that the model gives its words.

With these, a signal has the same name all along its way through the Verilog. The tuples also fix the order in which
the blocks list the real numbers of a 2 × 2 matrix.
"""

COMPONENTS = ("xi", "xq", "yi", "yq")
AXES = ("re", "im")
ENTRIES = ("xx", "xy", "yx", "yy")
ENTRY_AXES = tuple(f"{entry}_{axis}" for entry in ENTRIES for axis in AXES)

# A matrix is filtered as eight real streams, its planes: the real and the imaginary part of four channels.
# The scalar channel stands for xx + yy, and the diagonal one for xx − yy.
PLANE_CHANNELS = ("scalar", "diag", "xy", "yx")
PLANES = tuple(f"{channel}_{axis}" for channel in PLANE_CHANNELS for axis in AXES)
SCALAR_PLANES = (0, 1)  # indices into `PLANES`, by axis
DIAGONAL_PLANES = (2, 3)


def subcarrier_name(name: str, subcarrier: int) -> str:
    """Name one subcarrier's copy of a node or a stream. The first subcarrier keeps the plain name."""
    return f"{name}_sub{subcarrier}" if subcarrier else name


def lag_name(lag: int, operator: int = 0) -> str:
    """Name one matrix of an operator, which is a set of matrices. Only the scheme "paper" has several operators."""
    name = f"lag{lag}" if lag >= 0 else f"lag_minus{-lag}"
    return f"op{operator}_{name}" if operator else name
