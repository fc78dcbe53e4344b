"""The symbols that are sent, and the measures of how well they are received.

A *symbol pair* is one symbol on each polarisation, with the four real *components* XI, XQ, YI and YQ. Symbols are in
*levels*, the unit in which QAM lies on the odd integers, and a pair of zeros is *silence*. A core with L *lanes* takes
L pairs per clock, which make one *beat*.

Read the files in this order:

1. `alphabet` describes the symbols. It is built from `constellations`, `shaping` and `grid`.
2. `mapper` turns bits into symbols, and `prbs` makes test bits.
3. `snr` measures the SNR. `metrics` adds the BER, Q and GMI, with the help of `ber` and `confidence`.
"""
