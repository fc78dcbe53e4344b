"""The paper's own predistorter from its dense tables: one length, threshold or variant at a time."""

import math
from dataclasses import dataclass

import numpy as np

from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.luts.kernels.gaussian import gaussian_tables
from fiberdpd.luts.schemes.paper import combine, factor, round_table, truncate
from fiberdpd.luts.sizing.power import Trial, fit_scales, perturbed
from fiberdpd.model.design.sections import Design
from fiberdpd.model.predistorter.paper_reference import factored_term1, quintuplet_fields, triplet_field
from fiberdpd.model.symbols.alphabet import Alphabet
from fiberdpd.model.symbols.metrics import quality
from fiberdpd.studies.link.methods import OperatingPoint
from fiberdpd.studies.pages.contents import Row
from fiberdpd.studies.reproduction.general_sum import comparable_term1

FIRST = "paper, first order"
SECOND = "paper, second order"
TERM1 = "Term 1, term by term"
BOTH_TERMS = "Terms 1 and 2"
GENERAL = "general sum"
AS_PRINTED = "both ε at 1"
_RANK = 4  # beyond the first, ranks change the SNR by less than its noise


@dataclass(frozen=True)
class Variant:
    """`point` gives the link and the sampling; its scheme is the baseline, whose power starts the search."""

    point: OperatingPoint
    name: str
    powers_dbm: tuple[float, ...] = ()
    threshold_db: float = -40.0


def kept_tables(design: Design, threshold_db: float) -> list[Array]:
    """First order, Term 1 and Term 2, truncated."""
    settings = design.predistorter
    dense = gaussian_tables(design.link, design.signal, settings.window, settings.tau_symbols)
    return [truncate(table, threshold_db) for table in vars(dense).values()]


def count_coefficients(task: tuple[Design, float]) -> Row:
    design, threshold_db = task
    first, term1, term2 = kept_tables(design, threshold_db)
    terms = [int(np.count_nonzero(table)) for table in (first, term1, term2)]
    rounded = [np.round(table) for table in (first, term1, term2)]  # whole km and km² at every length
    return {
        "spans": len(design.link.lengths_km), "length_km": design.link.length_km, "threshold_db": threshold_db,
        "first_terms": terms[0], "term1_terms": terms[1], "term2_terms": terms[2],
        "first_values": len(combine(rounded[0])[0]), "term1_values": len(combine(rounded[1])[0]),
        "distinct_values": len(combine(np.stack(rounded[1:]))[0]),
        "first_summed": int(np.count_nonzero(rounded[0])), "term1_summed": int(np.count_nonzero(rounded[1])),
    }  # fmt: skip


def measure_variant(variant: Variant) -> list[Row]:
    """The row at its own best power, then one for each power asked for, with the ε that are best there."""
    design = variant.point.method.design
    trial = variant.point.trial
    fit = Trial.draw(design.link, design.signal, min(len(trial.levels), 2**14))
    alphabet = Alphabet.of(design.signal)
    tables = [round_table(table) for table in kept_tables(design, variant.threshold_db)]

    def fields(levels: Symbols) -> list[Symbols]:
        """What each ε multiplies, on the scale of levels."""
        a = levels / math.sqrt(alphabet.energy)
        if variant.name == GENERAL:
            first = triplet_field(a, tables[0])
            second = comparable_term1(a, design, float(np.vdot(a, first).real / np.vdot(a, a).real))
        elif variant.name in (TERM1, BOTH_TERMS):
            first, (second, term2) = triplet_field(a, tables[0]), quintuplet_fields(a, *tables[1:])
            second = second + term2 * (variant.name == BOTH_TERMS)
        else:
            first = triplet_field(a, tables[0])
            second = factored_term1(a, [] if variant.name == FIRST else factor(tables[1], _RANK))
        return [field * math.sqrt(alphabet.energy) for field in (-1j * first, -second)][
            : 1 if variant.name == FIRST else 2
        ]

    fitted = fields(fit.levels)
    start_dbm = variant.point.method.launch_dbm
    if variant.name == AS_PRINTED:
        scales: tuple[float, ...] = (1.0, 1.0)
        dbm = fit.best_power_dbm(
            lambda p: perturbed(fit.levels, fitted, scales, design.link.kappa_per_km(p)), start_dbm
        )
    else:
        scales, dbm = fit_scales(fit, fitted, start_dbm + 0.5)
    unseen = fields(trial.levels)
    found = {dbm: scales}
    for power_dbm in sorted(variant.powers_dbm, key=lambda each: abs(each - dbm)):
        near = found[min(found, key=lambda known: abs(known - power_dbm))]
        if variant.name != AS_PRINTED:
            near = fit_scales(fit, fitted, power_dbm, free_power=False, near=near)[0]
        found.setdefault(power_dbm, near)

    def row(power_dbm: float) -> Row:
        sent = perturbed(trial.levels, unseen, found[power_dbm], design.link.kappa_per_km(power_dbm))
        figures = vars(quality(trial.received(sent, power_dbm), trial.levels, alphabet))
        return {"scheme": variant.name, "launch_dbm": power_dbm, **figures}

    return [row(dbm) | {"scales": list(scales)}, *map(row, variant.powers_dbm)]
