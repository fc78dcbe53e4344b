"""Sizing a predistorter: its launch power, its word lengths and the whole-number values of its tables.

Read the files in the order in which a fit uses them:

- `table_scale.py` brings any tables of the user's own to our units, and checks that they gain.
- `float_tables.py` runs a scheme, and finds the launch power with the searches of `power.py` and `newton.py`.
- `front_end.py` moves that power where the design has a front end.
- `widths.py` chooses the number formats. It uses `quantise.py` for the tables, and `pyramid_ranges.py` for a pyramid.

`duration.py` stands apart: it tells the user when a fit or a study will take long.

Symbols "in levels" are on the scale of the alphabet's odd integers, such as ±1 and ±3 for 16QAM. A *word* is a value
that the datapath rounds and saturates, and its least significant bit is its LSB.
"""
