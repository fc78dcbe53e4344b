"""The study `evaluate`: link performance against launch power, against length, and in a real system.

This file checks the arguments, chooses the points, and has the workers measure them. methods.py defines the methods
that are compared, which the tables and the manual call schemes.
"""

import math
from collections.abc import Iterable, Sequence
from dataclasses import replace

import numpy as np

from fiberdpd.common.arguments import check_range, checked_list
from fiberdpd.common.errors import InputError, check_argument_type
from fiberdpd.common.options import option
from fiberdpd.common.workers import Workers
from fiberdpd.luts.pipeline import with_chosen_size
from fiberdpd.luts.sizing.duration import announce_study
from fiberdpd.model.design.design import Design
from fiberdpd.model.fibre.impairments import Impairment
from fiberdpd.model.symbols.alphabet import Alphabet
from fiberdpd.studies.link.constellations import measure_constellations
from fiberdpd.studies.link.methods import (
    BACKPROPAGATION_1_STEP,
    BACKPROPAGATION_2_STEPS,
    FIRST_ORDER_FIXED,
    FIRST_ORDER_FLOAT,
    NO_PREDISTORTION,
    PRECOMPENSATION_ALONE,
    SECOND_ORDER_FIXED,
    SECOND_ORDER_FLOAT,
    Method,
    OperatingPoint,
    measure_point,
)
from fiberdpd.studies.link.presentation import (
    add_best_tables,
    add_conclusion,
    add_reach_tables,
    add_real_system_table,
    empty_link_study,
)
from fiberdpd.studies.link.reach import ReachTask, check_ber_threshold, find_reach
from fiberdpd.studies.link.real_system import IMPAIRMENTS, measure_impaired_gain
from fiberdpd.studies.pages.limits import MAX_LAUNCH_DBM, check_launch_power, check_sampling
from fiberdpd.studies.pages.study import Study

_TYPICAL_POWER_COUNT = 10  # on a curve whose powers are not given; only the estimate of the duration uses it
# By default, the curves run from this far below the lowest best power to this far above the highest.
_MARGIN_BELOW_DB = 3
_MARGIN_ABOVE_DB = 1
_MAX_DEFAULT_POWERS = 16  # a wider range of powers is covered in steps of more than 1 dB


def evaluate(
    design: Design,
    *,
    symbols: int = 2**15,
    seed: int = 0,
    powers_dbm: Sequence[float] | None = None,
    reach: bool = True,
    ber_threshold: float = 2e-2,
    impairments: Sequence[Impairment] = IMPAIRMENTS,
    scheduler: str | None = None,
) -> Study:
    """Compare the design's predistorter with no predistortion and with back-propagation, on the simulated link.

    Args:
        design: What `load_design` returned.
        symbols: The symbol pairs on which each point is measured, from 256 to 4,194,304.
        seed: The seed of the symbols, the noise and the PMD.
        powers_dbm: The launch powers of the curves, in dBm. Default: about ten, around the schemes' best powers.
        reach: Whether to find each scheme's reach. This is the slow part, because each length needs new tables.
        ber_threshold: The BER that defines the reach, from 1e-4 to 0.1.
        impairments: The impairments under which the gain is measured again, one at a time. Default: a usual set.
        scheduler: The address of a Dask scheduler, such as "tcp://host:8786". Default: this machine's cores.

    Returns:
        A study with the tables `best` (each scheme at its best power), `power` (the curves), `papr` and
        `constellation`. It also has `subcarriers` if the signal has several, `reach` and `length` with `reach`, and
        `real_system` with `impairments`.

    Raises:
        InputError: An argument is out of range, or the symbols are too few to measure the threshold.
    """
    check_argument_type(design, Design, "pass what `load_design` returned.")
    check_sampling(symbols, seed)
    impairments = checked_list(
        "impairments", impairments, Impairment, "pass a list such as [Impairment(name=..., dac_bits=6)]."
    )
    check_range("ber_threshold", ber_threshold, 1e-4, 0.1)
    if reach:
        check_ber_threshold(ber_threshold, symbols, Alphabet.of(design.signal))
    if powers_dbm is not None:
        powers_dbm = _checked_powers(powers_dbm)

    design = with_chosen_size(design)
    points = {name: OperatingPoint(Method(design, name), None, symbols, seed) for name in _method_names(design)}
    built_method_name = SECOND_ORDER_FIXED if design.predistorter.order == 2 else FIRST_ORDER_FIXED
    core_point = points[built_method_name]
    runs_per_method = _TYPICAL_POWER_COUNT if powers_dbm is None else 1 + len(powers_dbm)
    runs = len(points) * runs_per_method + 2 * len(impairments)
    # Both orders are fitted once. The search for the reach fits them again at two more lengths at least.
    announce_study(design, fits=6 if reach else 2, runs=runs, symbols=symbols)

    study = empty_link_study(core_point)
    with Workers(scheduler) as workers:
        best_rows = workers.map(measure_point, points.values(), "best powers")
        if powers_dbm is None:
            powers_dbm = _powers_around([row["launch_dbm"] for row in best_rows])
        curve_points = [replace(point, launch_dbm=float(dbm)) for point in points.values() for dbm in powers_dbm]
        study.tables["power"] = workers.map(measure_point, curve_points, "launch powers")

        constellations = workers.map(measure_constellations, [points[NO_PREDISTORTION], core_point], "constellations")
        study.tables["constellation"] = [row for symbol_rows, _ in constellations for row in symbol_rows]
        study.tables["papr"] = [papr_row for _, papr_row in constellations]
        add_best_tables(study, best_rows, design.signal.subcarrier_count)

        if reach:
            searches = [ReachTask(point, ber_threshold) for name, point in points.items() if name != SECOND_ORDER_FLOAT]
            add_reach_tables(study, workers.map(find_reach, searches, "reach"), ber_threshold)
            if design.predistorter.own_tables:
                study.notes.append(
                    "Your table is for one length. At the others only its factor is found anew, so a table that is "
                    "made for each length would reach further."
                )
        if impairments:
            cases = [(core_point, impairment) for impairment in impairments]
            add_real_system_table(study, workers.map(measure_impaired_gain, cases, "real system"))
    add_conclusion(study, built_method_name)
    return study


def _checked_powers(powers_dbm: Iterable[float]) -> list[float]:
    """Return the launch powers as a list of Python's numbers, or refuse them."""
    powers = checked_list("powers_dbm", powers_dbm, object, "give the powers in dBm.")
    if not 1 <= len(powers) <= 200:
        raise InputError(f"{option('powers_dbm')} is not a list of 1 to 200 powers: give them in dBm.")
    for dbm in powers:
        check_launch_power("powers_dbm", dbm)
    return np.ravel(powers).tolist()


def _method_names(design: Design) -> list[str]:
    """Return the methods to compare, with the baseline first."""
    names = [NO_PREDISTORTION]
    if design.link.precompensated_km:
        names.append(PRECOMPENSATION_ALONE)
    names.append(FIRST_ORDER_FLOAT)
    if design.predistorter.order != 2:
        names.append(FIRST_ORDER_FIXED)
    return [*names, SECOND_ORDER_FLOAT, SECOND_ORDER_FIXED, BACKPROPAGATION_1_STEP, BACKPROPAGATION_2_STEPS]


def _powers_around(best_powers_dbm: Sequence[float]) -> range:
    """Return whole launch powers, in dBm, that enclose every method's best one."""
    low_dbm = math.floor(min(best_powers_dbm)) - _MARGIN_BELOW_DB
    high_dbm = math.ceil(max(best_powers_dbm)) + _MARGIN_ABOVE_DB
    step_db = 1 + (high_dbm - low_dbm) // _MAX_DEFAULT_POWERS
    return range(max(low_dbm, -MAX_LAUNCH_DBM), min(high_dbm, MAX_LAUNCH_DBM) + 1, step_db)
