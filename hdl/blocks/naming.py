"""The parts of names that several blocks share, so that a signal is called the same all along its way."""

AXES = ("re", "im")
ENTRIES = ("xx", "xy", "yx", "yy")
ENTRY_AXES = tuple(f"{entry}_{axis}" for entry in ENTRIES for axis in AXES)
# A 2 × 2 matrix is filtered as eight real planes. The scalar part is xx + yy, and the diagonal one is xx − yy.
PLANES = tuple(f"{channel}_{axis}" for channel in ("scalar", "diag", "xy", "yx") for axis in AXES)


def of_subcarrier(name: str, subcarrier: int) -> str:
    """Name a node or a stream that each subcarrier has its own of."""
    return f"{name}_sub{subcarrier}" if subcarrier else name


def lag_name(lag: int, operator: int = 0) -> str:
    """Name one matrix of an operator. Only the paper's scheme has more operators than the first."""
    name = f"lag{lag}" if lag >= 0 else f"lag_minus{-lag}"
    return f"op{operator}_{name}" if operator else name
