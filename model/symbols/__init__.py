"""The symbols that are sent, and the measures of how well they are received.

Read the files in this order:

1. `alphabet` describes the symbols. It is built from `constellations`, `shaping` and `grid`.
2. `mapper` turns bits into symbols, and `prbs` makes test bits.
3. `snr` measures the SNR. `metrics` adds the BER, Q and GMI, with the help of `ber` and `confidence`.
"""
