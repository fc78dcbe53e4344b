"""The measurement of a fitted core on its simulated link, and the warnings that follow from it.

It runs after `luts/pipeline.py` has made a fit, and its figures go into the manifest. Read the files in this order:

1. `figures.py` has the records of the results.
2. `gain.py` measures the gain and the losses, and `front_end_losses.py` what a front end costs.
3. `result_warnings.py` decides what to warn of, and `remedies.py` what to suggest. `point_warnings.py` judges the
   binary points that a design gives.
4. `budget_warnings.py` looks for a smaller core where the link leaves little to gain.
5. `table_figures.py` measures the exact sum of the paper's tables, or of the user's own.
6. `new_core.py` joins all of these for `build` and `estimate`.

Two files serve only the datasheet. `applied_table.py` finds the weights that a core really applies, and
`power_curves.py` its SNR against the launch power.
"""
