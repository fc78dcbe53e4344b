"""The predistorter's arithmetic: its tables, its number formats, a plain reference and a compiled engine.

docs/scheme.md has the theory. `luts/` fits the tables, and `model/core/` runs the engine as a core's first stage.

The predistorter is a short 2 × 2 equaliser whose matrices H_n[t] change with time. Each matrix is a long linear filter
on products of two symbols. These terms are used throughout:

    a[t]            a symbol: the column of both polarisations
    levels          the unit of symbols, in which QAM lies on the odd integers. Those integers are the *grid*
    pair product    Q_k[t] = a[t]·a[t+k]ᴴ, where k is the *pair offset*
    lag             the n of H_n, which multiplies the symbol a[t+n]
    near lags       the lags up to `Tables.near_lags`, which also take part in the second order
    field           a sum Σ H·v, with one column of both polarisations for each symbol
    run             a stretch of a filter's impulse response that has one value
    pyramid         a multirate filter in place of runs. Its *strides* are its decimation factors, and its
                    *coarse samples* are the matrices at the finest stride
    last place      the value of a word's least significant bit
    silence         a symbol of zeros, which stands for no symbol

Read the files in this order:

1. `table_entries.py`, `tables.py` and `formats.py` describe a predistorter.
2. `reference.py` computes it in plain NumPy, as its formulas are written.
3. `planes.py` and `pyramid.py` turn those formulas into real arithmetic, for the engine and for the hardware.
4. `engine.py` computes the same result quickly. `filter_kinds.py` chooses its filters, `run_engine.py` or
   `pyramid_engine.py`. They share `requantiser.py` and the inner loops in `engine_kernels.py`.

`named_words.py` gives the rounded words, as the records of `word.py` and with the names of `naming.py`. It reads them
from the reference, through `observer.py`.

`table_checks.py`, `table_data.py` and `values.py` check the tables, store them and list their loadable words.
`digits.py` splits constants into signed digits, and `paper_reference.py` has the published formulas for comparison.
"""
