"""The studies `wordlength` and `compare`: what word lengths and budgets cost in logic, and what they lose in SNR.

Read sweep.py first, which runs `wordlength`. changes.py and options.py say what it tries, and points.py measures one
set of words, on a core from variants.py. observing.py looks inside the words, with statistics.py and constants.py.
cheapest.py finds the cheapest set within a loss, by the general search in search.py, and budgets.py sets gain against
cost. review.py makes the tables, conclusion.py the opening sentence, and layout.py the rest of the page.

`compare` stands apart from those. It is in comparison.py, which takes its rows from differences.py and its verdict from
check.py.

A *word* is one of the core's fixed-point signals, such as a coefficient. "The words" of a design are all their widths,
binary points and roundings.
"""
