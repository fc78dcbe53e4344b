"""The records of an assessment: a core's gain, its losses and the causes of its noise.

`gain.py`, `front_end_losses.py` and `table_figures.py` fill them in. A manifest has the same names.
"""

from collections.abc import Mapping
from typing import Any, NamedTuple

import attrs

from fiberdpd.common.records import Record, flattened

FIGURE_DECIMALS = 3  # a manifest rounds its figures to this many decimal places


@attrs.frozen(slots=False, kw_only=True)
class Gain(Record):
    """The SNR gain over a baseline with no predistortion and no precompensation, at the baseline's own best power."""

    gain_db: float
    gain_db_ci: float  # half the 95 % interval, for this draw of the PMD
    snr_db: float
    baseline_snr_db: float
    symbols: int  # how many were sent
    subcarrier_snr_db: list[float]  # one per subcarrier, in order of rising frequency
    subcarrier_gain_db: list[float]


@attrs.frozen(slots=False, kw_only=True)
class NoiseShares(Record):
    """The share of the noise at the receiver that each cause has. The shares add up to 1."""

    amplifiers: float
    neighbours: float  # the other WDM channels
    transceiver: float
    filter_and_dac: float
    front_end: float | None = None  # only if the design has one
    own_distortion: float  # what is left of the channel's own nonlinear distortion


@attrs.frozen(slots=False, kw_only=True)
class DriveLevel(Record):
    """The voltage at the modulator, over the DAC's full scale and, if the design gives that, over Vπ."""

    drive_rms_full_scale: float
    drive_peak_full_scale: float
    drive_rms_v_pi: float | None = None
    drive_peak_v_pi: float | None = None


@attrs.frozen(slots=False, kw_only=True)
class FrontEndFigures(Record):
    """The cost of the analogue front end. "Untouched" means that only the receiver's equaliser undoes it."""

    board: str  # the keys of [front_end], on one line
    compensated: bool  # whether the core undoes it
    untouched_gain_db: float  # the gain over the baseline, with the front end untouched
    untouched_loss_db: float  # the SNR that the untouched front end loses against an ideal one
    loss_db: float  # the SNR that the front end loses behind this core
    # The three parts of `loss_db`, if the core undoes the front end.
    null_loss_db: float | None = None  # from frequencies that the paths pass too weakly to be undone
    sine_loss_db: float | None = None  # from what the correction leaves of the modulator's sine
    high_pass_loss_db: float | None = None
    drive: DriveLevel = attrs.field(metadata=flattened())
    # If the core ends at the symbols: the gain and the best power once a waveform undoes the front end.
    undone_gain_db: float | None = None
    undone_launch_dbm: float | None = None
    nulls: list[str]  # each path's deepest point in words, where that is too deep to undo


@attrs.frozen(slots=False, kw_only=True)
class OwnTableFigures(Record):
    """How a table of the user's own was taken."""

    entries: int
    scale: str  # the factor that it was multiplied by, as `predistorter.table_scale` takes one
    conjugated: bool  # before that
    left_out_share: float  # of Σ|C|²: the part that the scheme cannot represent with any budget


@attrs.frozen(slots=False, kw_only=True)
class PaperFigures(Record):
    """The tables of the paper's scheme, in the paper's own terms. A core of the first order has no quintuplets."""

    threshold_db: float
    triplets: int  # the number that truncation keeps
    distinct_triplet_values: int
    epsilon_fo: float
    quintuplets: int | None = None  # the number of Term 1 that truncation and rounding keep
    distinct_quintuplet_values: int | None = None
    epsilon_so: float | None = None
    runs_for_every_coefficient: int
    run_limit_binds: bool  # whether `predistorter.runs` is less than that


@attrs.frozen(slots=False, kw_only=True)
class TableFigures(Record):
    """The table behind a core of the paper's scheme, or behind one that is made from the user's own coefficients."""

    exact_gain_db: float  # of the table summed in floating point, on the core's symbols and over the core's baseline
    exact_launch_dbm: float
    own_triplets: OwnTableFigures | None = None
    own_quintuplets: OwnTableFigures | None = None
    paper: PaperFigures | None = None


@attrs.frozen(slots=False, kw_only=True)
class Figures(Gain):
    """The gain and the losses of a core's bit-accurate model on its link."""

    float_snr_db: float  # the SNR with the predistorter alone, in floating point
    fixed_point_loss_db: float  # the SNR that the predistorter's rounding loses
    error_vs_float_db: float  # the bit-accurate predistorter's error, over the signal's power
    gain_from_core_alone_db: float  # the gain over a baseline that has the same precompensation
    gain_at_same_power_db: float  # the gain over no predistortion at the core's own launch power
    linear_snr_db: float  # the SNR with the amplifiers' noise alone
    stage_losses_db: Mapping[str, float] = attrs.field(metadata=flattened("{}_loss_db"))  # by the name of a later stage
    # Half the 95 % interval of each of those losses, by "fixed_point" or by the name of a later stage.
    loss_intervals_db: Mapping[str, float] | None = attrs.field(default=None, metadata=flattened("{}_loss_db_ci"))
    noise_shares: NoiseShares = attrs.field(metadata=flattened("noise_share_{}"))
    front_end: FrontEndFigures | None = None
    smaller_budget: int | None = None  # a predistorter's budget that would gain as much
    table: TableFigures | None = None


class Assessment(NamedTuple):
    """A core's figures, and the warnings that go with them."""

    figures: Figures
    warnings: list[str]


def figures_from_fields(fields: Mapping[str, Any]) -> Figures:
    """Rebuild the figures from the nested dictionaries that `attrs.asdict` made of them."""
    front_end = fields["front_end"]
    if front_end:
        front_end = FrontEndFigures(**{**front_end, "drive": DriveLevel(**front_end["drive"])})
    return Figures(**{**fields, "noise_shares": NoiseShares(**fields["noise_shares"]), "front_end": front_end})
