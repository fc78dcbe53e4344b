"""The numerical work behind `calibrate`: fitting a table's values to captures from the lab.

`../calibrating.py` aligns the captures and writes the folder. Start with `fitting.py`, which calls the other files:

1. `capture_data.py` averages the captures into one error signal, and splits off rows to validate and to hold back.
2. `explanations.py` finds the link's length, its precompensation and the transmitter's sign. It fits the fibre's own
   distortion (`span_fields.py`) and the transceiver's (`memoryless.py`). `findings.py` puts the result into words.
3. `capture_fields.py`, with `filter_kinds.py`, sets up a least-squares problem in the table's values
   (`least_squares.py`), and `value_fit.py` solves it.
4. `noise_floor.py` finds the noise that the link does not account for.
5. `captured_scheme.py` hands the fitted values to the usual search for the launch power and the word lengths.

A *field* here is the change that one cause, such as one span or one value of the table, makes to the received symbols.
A *row* is the index of a symbol pair in the sent period. A transmitter of *the other sign* sends the complex conjugate
of the waveform, as a modulator with both Q channels negated does.
"""
