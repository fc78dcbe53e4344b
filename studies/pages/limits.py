"""The limits on the arguments that several studies take: the number of symbols, the seed and the launch power.

A study calls these checks before it starts any work. Each raises `InputError`.
"""

from numbers import Integral

from fiberdpd.common.arguments import check_range
from fiberdpd.common.errors import InputError
from fiberdpd.common.options import option
from fiberdpd.common.spelling import one_line
from fiberdpd.luts.schemes.scheme import FIT_SEED

MAX_LAUNCH_DBM = 30  # either side of 0 dBm
MIN_STUDY_SYMBOLS = 256
MAX_STUDY_SYMBOLS = 2**22
# A study may also use the next few seeds, and none of them may draw the symbols that tables are fitted on.
_MAX_SEED = FIT_SEED - 101


def check_sampling(symbols: int, seed: int) -> None:
    """Refuse a number of symbol pairs, or a seed, that a study cannot use."""
    _expect_integer("symbols", symbols)
    if not MIN_STUDY_SYMBOLS <= symbols <= MAX_STUDY_SYMBOLS:
        raise InputError(
            f"{option('symbols', symbols)} is out of range: a study's limits are {MIN_STUDY_SYMBOLS} and "
            f"{MAX_STUDY_SYMBOLS:,}."
        )
    check_seed(seed)


def check_launch_power(parameter: str, dbm: object) -> None:
    """Refuse a launch power that the channel cannot simulate."""
    check_range(parameter, dbm, -MAX_LAUNCH_DBM, MAX_LAUNCH_DBM, "dBm")


def check_seed(seed: int) -> None:
    """Refuse a negative seed, or one near the seed of the symbols that tables are fitted on."""
    _expect_integer("seed", seed)
    if not 0 <= seed <= _MAX_SEED:
        raise InputError(f"{option('seed', seed)} is out of range: use 0 to {_MAX_SEED}.")


def _expect_integer(parameter: str, value: object) -> None:
    if not isinstance(value, Integral):
        raise InputError(f"{option(parameter)} cannot be {one_line(value)}: pass an int.")
