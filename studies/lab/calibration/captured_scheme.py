"""The scheme whose values were fitted to a capture.

It lets those values pass through the same search for the launch power as any other table. A new pyramid's values are
then rounded to few signed digits, which take no more LUTs than those of the table that it replaces.
"""

import functools
from dataclasses import replace

import numpy as np

from fiberdpd.luts.schemes.pyramid_choice import round_taps_within_budget
from fiberdpd.luts.schemes.pyramid_cost import digit_luts
from fiberdpd.luts.schemes.pyramid_error import LeastSquaresProblem, cross_kernel_problems, self_kernel_problems
from fiberdpd.luts.schemes.scheme import Scheme
from fiberdpd.model.design.design import Design
from fiberdpd.model.predistorter.table_entries import PART_CHANNELS
from fiberdpd.model.predistorter.tables import Operator, Tables
from fiberdpd.studies.lab.calibration.capture_fields import real_values, with_real_values

# The price of a LUT, in error power, is bisected within this range. More steps use the budget better, and take longer.
_LUT_PRICE_RANGE = (1e-8, 1e2)
_BISECTION_STEPS = 13


class CapturedScheme(Scheme):
    """A scheme whose draft is tables that are already fitted."""

    def __init__(self, design: Design, tables: Tables, digit_budget_luts: float = 0.0) -> None:
        """Take the tables in km, and the LUTs that a pyramid's signed digits may use. With 0, nothing is rounded."""
        super().__init__(design, tables)
        self._tables = tables
        self._digit_budget_luts = digit_budget_luts

    def draft(self, baseline_dbm: float) -> Tables:
        return self._tables

    def finish(self, draft: Tables, launch_dbm: float, scales: tuple[float, ...]) -> Tables:
        """Round a pyramid's values to the signed digits that the budget holds. A tap with no digit left becomes 0."""
        if not self._digit_budget_luts:
            return draft
        operator = draft.triplet_operator
        cost = functools.partial(digit_luts, subcarriers=draft.subcarriers)
        unit_km = self.alphabet.energy / self.design.link.kappa_per_km(launch_dbm)
        rounded = round_taps_within_budget(
            self._rounding_problems(draft),
            cost,
            self._digit_budget_luts,
            unit_km,
            _LUT_PRICE_RANGE,
            bisections=_BISECTION_STEPS,
        )
        # A tap with its value set to 0 stands for its position.
        value_by_position = {replace(tap, value=0): value for tap, value in rounded.items()}
        values = np.array([value_by_position.get(replace(tap, value=0), 0.0) for tap in operator.taps])
        return replace(draft, operators=(with_real_values(operator, values),))

    def _rounding_problems(self, tables: Tables) -> list[LeastSquaresProblem]:
        """Return least-squares problems in groups of taps, each of which has the fitted values as its optimum."""
        taps = tables.triplet_operator.taps
        max_lag = max(tables.triplet_operator.lags)
        max_detuning = max(abs(tap.source - tap.lag) for tap in taps)
        # Only the Gram matrices are needed, and they do not depend on the kernel.
        zero_kernel = np.zeros((1 + max_lag, 1 + 2 * max_detuning, 1))

        groups = self_kernel_problems(zero_kernel, [tap for tap in taps if not tap.apart], self.alphabet)
        for apart in {tap.apart for tap in taps} - {0}:
            cross_taps = [tap for tap in taps if tap.apart == apart]
            subcarrier_share = 1 - abs(apart) / tables.subcarriers
            groups += cross_kernel_problems(
                dict.fromkeys(PART_CHANNELS, zero_kernel), cross_taps, self.alphabet, subcarrier_share
            )
        return [
            replace(group, target=group.gram @ real_values(Operator((), taps=tuple(group.taps)))) for group in groups
        ]
