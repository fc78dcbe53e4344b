"""The schemes, each of which turns a link's kernel into the predistorter's floating-point tables.

`docs/scheme.md` has the theory. With the symbols a and κ = (8/9)·γ·P, the first-order distortion is jκ·H a, where

    (H a)[t] = Σ_n H_n[t]·a[t+n]

Each 2 × 2 matrix H_n is a sum of long filters on the *pair products* Q_k[t] = a[t]·a[t+k]ᴴ. The terms used here are:

    operator     the set of all H_n. A Hermitian one is stored as G, for lags n ≥ 0, and H = G + Gᴴ
    lag          the n of H_n. The *near lags* are those that also take part in the second order
    source       the pair offset k. The *detuning* d is k − n
    part         the *scalar* part of Q is tr(Q)·I, and its *vector* part is 2Q − tr(Q)·I
    triplet      one product of three symbols, tr(Q_(n+d)[t+m])·a[t+n], which the kernel C(m, n, d) weighs
    run          a stretch of positions m over which a filter has one value
    tap          one value of a filter on pair products that are decimated by a *stride*

Read the files in this order:

- `scheme.py` is the interface, and `registry.py` lists the schemes. `none.py` is the simplest one.
- `kernel_rows.py` says what a filter should be, and what an error in it costs.
- `runs.py` cuts such rows into runs, with the compiled loop of `run_kernels.py`. `sharing.py` cuts them jointly.
- `unitary.py` and `paper.py` are the two schemes that are made of runs. `paper_coefficients.py` has the paper's tables.
- `pyramid.py` is the scheme that is made of taps. It explains how the other `pyramid_*.py` files work together.
"""
