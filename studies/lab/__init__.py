"""Trying predistortion on a bench, with a waveform generator or a board, and a scope.

The files follow the steps of `docs/guides/lab.md`:

1. Playing. `playing.py` makes the samples, for the DAC that `dac_setting.py` chooses. `played.py` opens what the user
   says was playing.
2. Simulating the bench. `scope.py` gives a scope's trace, and `capture.py` recovered symbols. They share `bench.py`.
3. Measuring. `measuring.py` makes the page of a trace, and `measured_gain.py` compares traces with and without
   predistortion. `measured_front_end.py` identifies a board's analogue paths, and `path_figures.py` summarises them.
4. Calibrating. `calibrating.py` fits a table to captures, with the numerical work in `calibration/` and the page in
   `calibration_page.py`.

`powers.py` checks the launch powers that a user gives for the last two steps.
"""
