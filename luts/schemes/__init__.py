"""The schemes, each of which turns a link's kernel into the predistorter's floating-point tables.

`docs/scheme.md` has the theory. Read the files in this order:

- `scheme.py` is the interface, and `registry.py` lists the schemes. `none.py` is the simplest one.
- `kernel_rows.py` says what a filter should be, and what an error in it costs.
- `runs.py` cuts such rows into runs, with the compiled loop of `run_kernels.py`. `sharing.py` cuts them jointly.
- `unitary.py` and `paper.py` are the two schemes that are made of runs.
- `pyramid.py` is the scheme that is made of taps. It explains how the other `pyramid_*.py` files work together.
"""
