"""Every scheme against launch power at every length, and the study's tables that follow from those curves.

variants.py measures the paper's schemes. The baseline, back-propagation and the unitary presets are measured as
`evaluate` measures them.
"""

import itertools
from dataclasses import dataclass, replace

from fiberdpd.common.workers import Workers
from fiberdpd.model.design.design import Design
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
from fiberdpd.studies.reproduction.variants import Variant, measure_variant

_LINK_POWERS_DBM = tuple(map(float, range(-4, 9)))  # at the link's own length
_REACH_POWERS_DBM = (-4.0, -2.0, -1.0, 0.0, 1.0, 2.0, 3.0, 4.0)  # at the other lengths; all are among the link's too
_PAPER_SCHEMES = (PAPER_FIRST_ORDER, PAPER_SECOND_ORDER)
_VARIATIONS = (TERM1_UNFACTORED, BOTH_TERMS, GENERAL_SUM, AS_PRINTED)  # measured only at the link's own length
_PLOTTED_VARIATION_POWERS = 8  # the plots of the variations show this many of the lowest powers
_MIN_BER = 1e-300  # a BER that underflows to zero would have no Q


@dataclass(frozen=True)
class Curves:
    """The measured rows of every scheme, at every length and power."""

    baselines: dict[int, OperatingPoint]  # the point with no predistortion, by the number of spans
    link_spans: int  # the number of spans that the design itself has
    schemes: list[str]  # those that are measured at every length
    rows: dict[tuple[int, str], list[Row]]  # by spans and scheme: the row at its best power, then one for each power

    def best_row(self, spans: int, scheme: str) -> Row:
        """Return a scheme's row at its best power."""
        return self._labelled_rows(spans, scheme)[0]

    def power_rows(self, spans: int, scheme: str) -> list[Row]:
        """Return a scheme's rows against launch power, from the lowest."""
        return self._labelled_rows(spans, scheme)[1:]

    def study_tables(self) -> dict[str, list[Row]]:
        """Return the study's tables that compare the schemes, by name."""
        return {
            "best": [self._best_summary(scheme) for scheme in (*self.schemes, *_VARIATIONS)],
            "power": [row for scheme in self.schemes for row in self.power_rows(self.link_spans, scheme)],
            "general": self._variation_rows(TERM1_UNFACTORED, GENERAL_SUM),
            "terms": self._variation_rows(TERM1_UNFACTORED, BOTH_TERMS, AS_PRINTED),
            "reach": [{"scheme": scheme, "reach_km": self._best_reach_km(scheme)} for scheme in self.schemes],
            "reach_power": [
                {"scheme": scheme, "launch_dbm": dbm, "reach_km": self._reach_km_at(scheme, dbm)}
                for scheme, dbm in itertools.product(self.schemes, _REACH_POWERS_DBM)
            ],
            "q_gain": [
                {
                    "scheme": scheme,
                    "spans": spans,
                    "q_gain_db": self._q_db(spans, scheme) - self._q_db(spans, NO_PREDISTORTION),
                }
                for scheme, spans in itertools.product(self.schemes, self.baselines)
            ],
        }

    def _labelled_rows(self, spans: int, scheme: str) -> list[Row]:
        """Return a scheme's rows with their length, and with its label in this study in place of its method's name."""
        length_km = self.baselines[spans].method.design.link.length_km
        return [row | {"scheme": scheme, "length_km": length_km} for row in self.rows[spans, scheme]]

    def _best_summary(self, scheme: str) -> Row:
        """Return a scheme's row of the table `best`, at the link's own length."""
        row = self.best_row(self.link_spans, scheme)
        scales = row.get("scales", ())  # only the paper's schemes have any: one for each order
        scale_texts = [f"ε{subscript} {scale:g}" for subscript, scale in zip("₁₂", scales, strict=False)]
        return {
            "scheme": scheme,
            "launch_dbm": row["launch_dbm"],
            "snr_db": row["snr_db"],
            "gain_db": row["snr_db"] - self.best_row(self.link_spans, NO_PREDISTORTION)["snr_db"],
            **{column: row[column] for column in BER_COLUMNS},
            "fitted_scales": ", ".join(scale_texts),
        }

    def _variation_rows(self, *variations: str) -> list[Row]:
        rows = []
        for variation in variations:
            rows += self.power_rows(self.link_spans, variation)[:_PLOTTED_VARIATION_POWERS]
        return rows

    def _best_reach_km(self, scheme: str) -> float | None:
        """Return a scheme's reach if it has its best power at each length."""
        return reach_km([self.best_row(spans, scheme) for spans in self.baselines], FEC_LIMIT)

    def _reach_km_at(self, scheme: str, launch_dbm: float) -> float | None:
        """Return a scheme's reach if it has the same power at each length."""
        rows = []
        for spans in self.baselines:
            rows += [row for row in self.power_rows(spans, scheme) if row["launch_dbm"] == launch_dbm]
        return reach_km(rows, FEC_LIMIT)

    def _q_db(self, spans: int, scheme: str) -> float:
        """Return the Q that a scheme's best SNR would give in Gaussian noise.

        The counted BER is not used, because a short link gives too few errors.
        """
        bits_per_component = Alphabet.of(self.baselines[spans].method.design.signal).entropy_bits / 2
        ber = gaussian_ber(self.best_row(spans, scheme)["snr_db"], bits_per_component)
        return q_db(max(ber, _MIN_BER)) or 0.0


def measure_curves(
    workers: Workers, baselines: dict[int, OperatingPoint], link_spans: int, unitary_designs: dict[str, Design]
) -> Curves:
    """Measure the paper's schemes and their variations, the baseline, back-propagation and the unitary presets.

    Args:
        workers: They run the points.
        baselines: The point with no predistortion on the paper's design, for each number of spans.
        link_spans: The number of spans that the design itself has. It must be among those of `baselines`.
        unitary_designs: The unitary presets, by their labels in the tables.
    """
    powers_dbm = {spans: _LINK_POWERS_DBM if spans == link_spans else _REACH_POWERS_DBM for spans in baselines}

    paper_cases = [*itertools.product(baselines, _PAPER_SCHEMES), *itertools.product([link_spans], _VARIATIONS)]
    variants = [Variant(baselines[spans], name, powers_dbm[spans]) for spans, name in paper_cases]
    rows = dict(zip(paper_cases, workers.map(measure_variant, variants, "the paper's scheme"), strict=True))

    paper_design = baselines[link_spans].method.design
    other_methods = {name: Method(paper_design, name) for name in (NO_PREDISTORTION, BACKPROPAGATION_1_STEP)}
    other_methods |= {label: Method(design, SECOND_ORDER_FLOAT) for label, design in unitary_designs.items()}
    tasks = {}
    for spans, baseline in baselines.items():
        for label, method in other_methods.items():
            method_at_length = replace(method, design=with_spans(method.design, spans))
            tasks[spans, label] = (replace(baseline, method=method_at_length), powers_dbm[spans])
    rows.update(zip(tasks, workers.map(_measure_curve, tasks.values(), "other schemes"), strict=True))

    schemes = [NO_PREDISTORTION, *_PAPER_SCHEMES, BACKPROPAGATION_1_STEP, *unitary_designs]
    return Curves(baselines, link_spans, schemes, rows)


def _measure_curve(task: tuple[OperatingPoint, tuple[float, ...]]) -> list[Row]:
    """Measure a point's method at its best power, and then at each of the task's powers in dBm."""
    point, powers_dbm = task
    return [measure_point(replace(point, launch_dbm=dbm)) for dbm in (None, *powers_dbm)]
