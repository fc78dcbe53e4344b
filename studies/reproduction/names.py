"""The names by which this study's tables label their rows, and the paper's two thresholds.

The paper's second-order field is the sum of two terms, Term 1 and Term 2. Its predistorter leaves Term 2 out, and
multiplies the field of each order by a fitted scale ε. docs/scheme.md gives the formulas.
"""

# The paper's two schemes.
PAPER_FIRST_ORDER = "paper, first order"
PAPER_SECOND_ORDER = "paper, second order"  # with Term 1 in factored form

# Variations on its second order, which are measured only at the link's own length.
TERM1_UNFACTORED = "Term 1, term by term"
BOTH_TERMS = "Terms 1 and 2"  # also summed term by term
GENERAL_SUM = "general sum"  # Term 1 over every index: see general_sum.py
AS_PRINTED = "both ε at 1"  # as the paper prints it: no scale is fitted, and the second-order field is subtracted

# The two ways to count multiplications.
COUNT_BY_FORMULA = "the paper's formula"
TRUE_COUNT = "true count"

FEC_LIMIT = 2e-2  # the highest BER that forward error correction is taken to repair
PAPER_THRESHOLD_DB = -40.0  # the paper drops coefficients below this level, relative to the central one
