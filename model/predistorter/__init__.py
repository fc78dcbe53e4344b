"""The predistorter's arithmetic: its tables, its number formats, a plain reference and a compiled engine.

docs/scheme.md has the theory. `luts/` fits the tables, and `model/core/` runs the engine as a core's first stage.
Read the files in this order:

1. `table_entries.py`, `tables.py` and `formats.py` describe a predistorter.
2. `reference.py` computes it in plain NumPy, as its formulas are written.
3. `planes.py` and `pyramid.py` turn those formulas into real arithmetic, for the engine and for the hardware.
4. `engine.py` computes the same result quickly. `filter_kinds.py` chooses its filters, `run_engine.py` or
   `pyramid_engine.py`. They share `requantiser.py` and the inner loops in `engine_kernels.py`.

`table_checks.py`, `table_data.py` and `values.py` check the tables, store them and list their loadable words.
`digits.py` splits constants into signed digits, and `paper_reference.py` has the published formulas for comparison.
"""
