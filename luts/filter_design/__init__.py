"""The design of a transmitter's filter, and of its correction for the modulator's sine.

`later_stages.py` adds the filter and then calls `sine.py`, once the predistorter's words are sized. The results are the
records of `model/transmitter`, whose `filter.py` has the formulas. Read the files in this order:

1. `filter_designer.py` chooses the hop and the word lengths, with the scales of `scaling.py`. `binary_points.py`
   deals with the points that a design gives.
2. `filter_spec.py` says what the weights are to do, and `filter_weights.py` fits constant ones.
3. That fit lists where weights may go (`candidates.py`), states the error as a quadratic in them
   (`waveform_error.py`, or `light_error.py` behind a front end), and selects and rounds them (`weight_selection.py`).
4. `loadable_designer.py` and `slots.py` do the same jobs for a filter with loadable weights.
5. `sine.py` fits the cubics, on the samples of the finished filter.

An *error* in this package is an error power over the signal's power, unless the text says otherwise. The *hop* is
the block advance of the overlap-save filter, in symbols, and a *bin* is one frequency of its transforms. The *spread*
is the precompensation, as the difference in group delay across one baud. A *board* is a front end.
"""
