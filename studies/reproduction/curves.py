"""The schemes against launch power and length, and the study's tables that follow from those curves.

A *curve* is one scheme at one length: its best power, and then some fixed ones. Only the curves that the chosen figures
show are measured.

variants.py measures the paper's schemes. The baseline, back-propagation and the unitary presets are measured as
`evaluate` measures them.
"""

import itertools
from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

from fiberdpd.common.workers import Workers
from fiberdpd.model.symbols.alphabet import Alphabet
from fiberdpd.model.symbols.ber import BER_COLUMNS, q_db
from fiberdpd.studies.link.methods import (
    BACKPROPAGATION_1_STEP,
    NO_PREDISTORTION,
    SECOND_ORDER_FLOAT,
    Method,
    OperatingPoint,
    measure_point,
    with_spans,
)
from fiberdpd.studies.link.reach import gaussian_ber, reach_km
from fiberdpd.studies.pages.contents import Row
from fiberdpd.studies.reproduction.names import (
    AS_PRINTED,
    BOTH_TERMS,
    FEC_LIMIT,
    GENERAL_SUM,
    PAPER_FIRST_ORDER,
    PAPER_SECOND_ORDER,
    TERM1_UNFACTORED,
)
from fiberdpd.studies.reproduction.plan import Plan
from fiberdpd.studies.reproduction.variants import Variant, measure_variant

_LINK_POWERS_DBM = tuple(map(float, range(-4, 9)))  # at the link's own length
_REACH_POWERS_DBM = (-4.0, -2.0, -1.0, 0.0, 1.0, 2.0, 3.0, 4.0)  # at the other lengths; all are among the link's too
_PAPER_SCHEMES = (PAPER_FIRST_ORDER, PAPER_SECOND_ORDER)
# The variations on the second order are measured only at the link's own length.
_VARIATIONS = (TERM1_UNFACTORED, BOTH_TERMS, GENERAL_SUM, AS_PRINTED)
_VARIATION_POWERS_DBM = _LINK_POWERS_DBM[:8]
_VARIATION_TABLES = {  # the name and the variations of each figure's table
    "11a": ("general", (TERM1_UNFACTORED, GENERAL_SUM)),
    "11b": ("terms", (TERM1_UNFACTORED, BOTH_TERMS, AS_PRINTED)),
}
_MIN_BER = 1e-300  # a BER that underflows to zero would have no Q


_Case = tuple[int, str]  # a number of spans, and a scheme


class _MethodCurve(NamedTuple):
    """A curve of a scheme that is not the paper's."""

    point: OperatingPoint
    powers_dbm: tuple[float, ...]  # to measure at, besides the best power


class Curves:
    """The measured rows of the schemes, at the lengths and powers that a plan needs."""

    def __init__(self, plan: Plan) -> None:
        self._plan = plan
        self._schemes = [NO_PREDISTORTION, *_PAPER_SCHEMES, BACKPROPAGATION_1_STEP, *plan.unitary_designs]
        self._rows: dict[_Case, list[Row]] = {}  # the row at the best power, and then one for each other power

    def __contains__(self, case: _Case) -> bool:
        return case in self._rows

    def measure(self, workers: Workers) -> None:
        """Measure what the plan's figures show. Whole curves come first, since each has its best power too."""
        plan = self._plan
        variations = [name for figure, (_, names) in _VARIATION_TABLES.items() if plan.has(figure) for name in names]
        link_schemes = [*variations, *self._schemes] if plan.has("12a") else variations
        self._measure_cases(workers, [(plan.link_spans, scheme) for scheme in link_schemes], "launch powers")
        if plan.has("12b"):
            while cases := [(spans, scheme) for scheme in self._schemes for spans in self._next_lengths(scheme)]:
                self._measure_cases(workers, cases, "reach")

        best_cases = [(plan.link_spans, NO_PREDISTORTION)] if variations else []  # for their gains
        if plan.has("14"):
            best_cases += [(spans, scheme) for scheme in self._schemes for spans in plan.baselines]
        self._measure_cases(workers, best_cases, "best powers", best_only=True)

    def _next_lengths(self, scheme: str) -> list[int]:
        """Return the lengths, in spans, at which a scheme's curve is needed next to find its reach at every power.

        The BER rises with the length, so a reach follows from the two lengths on either side of the FEC limit. The
        search starts nearest to the link's own length, and goes outwards while some power has not crossed the limit.
        """
        lengths = sorted(self._plan.baselines)
        measured = sorted(self._measured_lengths(scheme))
        if not measured:
            return [min(lengths, key=lambda spans: abs(spans - self._plan.link_spans))]
        shorter = [spans for spans in lengths if spans < measured[0]]
        longer = [spans for spans in lengths if spans > measured[-1]]
        next_lengths = []
        if any(row["ber"] <= FEC_LIMIT for row in self._reach_rows(measured[-1], scheme)):
            next_lengths += longer[:1]
        if any(row["ber"] > FEC_LIMIT for row in self._reach_rows(measured[0], scheme)):
            next_lengths += shorter[-1:]
        return next_lengths

    def _reach_rows(self, spans: int, scheme: str) -> list[Row]:
        """Return a curve's rows at the best power and at each of `_REACH_POWERS_DBM`."""
        power_rows = [row for row in self.power_rows(spans, scheme) if row["launch_dbm"] in _REACH_POWERS_DBM]
        return [self.best_row(spans, scheme), *power_rows]

    def _measure_cases(self, workers: Workers, cases: Iterable[_Case], label: str, *, best_only: bool = False) -> None:
        """Measure those of the cases that are still missing. `label` names the progress bar."""
        tasks = {case: self._task(*case, best_only) for case in cases if case not in self}
        if tasks:
            self._rows.update(zip(tasks, workers.map(_measure_curve, tasks.values(), label), strict=True))

    def _task(self, spans: int, scheme: str, best_only: bool) -> Variant | _MethodCurve:
        baseline = self._plan.baselines[spans]
        if best_only:
            powers_dbm: tuple[float, ...] = ()
        elif scheme in _VARIATIONS:
            powers_dbm = _VARIATION_POWERS_DBM
        else:
            powers_dbm = _LINK_POWERS_DBM if spans == self._plan.link_spans else _REACH_POWERS_DBM

        if scheme in (*_PAPER_SCHEMES, *_VARIATIONS):
            return Variant(baseline, scheme, powers_dbm)
        if scheme in self._plan.unitary_designs:
            method = Method(with_spans(self._plan.unitary_designs[scheme], spans), SECOND_ORDER_FLOAT)
        else:
            method = Method(baseline.method.design, scheme)
        return _MethodCurve(replace(baseline, method=method), powers_dbm)

    @property
    def second_order_scale(self) -> float | None:
        """The ε that was fitted to the second order at the link's own length, if any such form was measured."""
        for scheme in PAPER_SECOND_ORDER, TERM1_UNFACTORED:
            if (self._plan.link_spans, scheme) in self:
                return self.best_row(self._plan.link_spans, scheme)["scales"][-1]
        return None

    def best_row(self, spans: int, scheme: str) -> Row:
        """Return a scheme's row at its best power."""
        return self._labelled_rows(spans, scheme)[0]

    def power_rows(self, spans: int, scheme: str) -> list[Row]:
        """Return a scheme's rows against launch power, from the lowest."""
        return self._labelled_rows(spans, scheme)[1:]

    def study_tables(self) -> dict[str, list[Row]]:
        """Return the tables of the plan's figures that compare the schemes, by name."""
        plan = self._plan
        tables = {}
        if plan.has("11a", "11b", "12a"):
            measured = [scheme for scheme in (*self._schemes, *_VARIATIONS) if (plan.link_spans, scheme) in self]
            tables["best"] = [self._best_summary(scheme) for scheme in measured]
        if plan.has("12a"):
            tables["power"] = self._link_rows(self._schemes)
        tables |= {
            name: self._link_rows(schemes) for figure, (name, schemes) in _VARIATION_TABLES.items() if plan.has(figure)
        }
        if plan.has("12b"):
            tables["reach"] = [{"scheme": scheme, "reach_km": self._best_reach_km(scheme)} for scheme in self._schemes]
            tables["reach_power"] = [
                {"scheme": scheme, "launch_dbm": dbm, "reach_km": self._reach_km_at(scheme, dbm)}
                for scheme, dbm in itertools.product(self._schemes, _REACH_POWERS_DBM)
            ]
        if plan.has("14"):
            tables["q_gain"] = [
                {
                    "scheme": scheme,
                    "spans": spans,
                    "q_gain_db": self._q_db(spans, scheme) - self._q_db(spans, NO_PREDISTORTION),
                }
                for scheme, spans in itertools.product(self._schemes, plan.baselines)
            ]
        return tables

    def _labelled_rows(self, spans: int, scheme: str) -> list[Row]:
        """Return a scheme's rows with their length, and with its label in this study in place of its method's name."""
        length_km = self._plan.baselines[spans].method.design.link.length_km
        return [row | {"scheme": scheme, "length_km": length_km} for row in self._rows[spans, scheme]]

    def _best_summary(self, scheme: str) -> Row:
        """Return a scheme's row of the table `best`, at the link's own length."""
        row = self.best_row(self._plan.link_spans, scheme)
        scales = row.get("scales", ())  # only the paper's schemes have any: one for each order
        scale_texts = [f"ε{subscript} {scale:g}" for subscript, scale in zip("₁₂", scales, strict=False)]
        return {
            "scheme": scheme,
            "launch_dbm": row["launch_dbm"],
            "snr_db": row["snr_db"],
            "gain_db": row["snr_db"] - self.best_row(self._plan.link_spans, NO_PREDISTORTION)["snr_db"],
            **{column: row[column] for column in BER_COLUMNS},
            "fitted_scales": ", ".join(scale_texts),
        }

    def _link_rows(self, schemes: Iterable[str]) -> list[Row]:
        """Return these schemes' rows against launch power, at the link's own length."""
        return [row for scheme in schemes for row in self.power_rows(self._plan.link_spans, scheme)]

    def _measured_lengths(self, scheme: str) -> list[int]:
        return [spans for spans in self._plan.baselines if (spans, scheme) in self]

    def _best_reach_km(self, scheme: str) -> float | None:
        """Return a scheme's reach if it has its best power at each length."""
        return reach_km([self.best_row(spans, scheme) for spans in self._measured_lengths(scheme)], FEC_LIMIT)

    def _reach_km_at(self, scheme: str, launch_dbm: float) -> float | None:
        """Return a scheme's reach if it has the same power at each length."""
        rows = []
        for spans in self._measured_lengths(scheme):
            rows += [row for row in self.power_rows(spans, scheme) if row["launch_dbm"] == launch_dbm]
        return reach_km(rows, FEC_LIMIT)

    def _q_db(self, spans: int, scheme: str) -> float:
        """Return the Q that a scheme's best SNR would give in Gaussian noise.

        The counted BER is not used, because a short link gives too few errors.
        """
        bits_per_component = Alphabet.of(self._plan.baselines[spans].method.design.signal).entropy_bits / 2
        ber = gaussian_ber(self.best_row(spans, scheme)["snr_db"], bits_per_component)
        return q_db(max(ber, _MIN_BER)) or 0.0


def _measure_curve(task: Variant | _MethodCurve) -> list[Row]:
    """Measure a scheme at its best power, and then at each of the task's powers."""
    if isinstance(task, Variant):
        return measure_variant(task)
    return [measure_point(replace(task.point, launch_dbm=dbm)) for dbm in (None, *task.powers_dbm)]
