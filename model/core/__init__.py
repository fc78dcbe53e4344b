"""The stages of a core, the runner that takes symbols through them, and the models of a whole core.

A core is a sequence of stages. This package has each stage's arithmetic and what it declares, such as its registers.
`hdl/stages/` has the matching logic.

Symbols are in *levels*, the unit in which QAM lies on the odd integers, and a symbol of zeros is *silence*. A *frame*
is the symbols of one call of a model. A *beat* is one transfer on the core's stream, with one symbol for each lane.
A *load image* holds new values for a loadable core, and a *swap* puts them into use.

Read the files in this order:

1. `stage.py` says what a stage is, with the records of `row_format.py`, `registers.py`, `window.py` and
   `statistics.py`. `order.py` lists all stages, and `features.py` the ways in which cores differ.
2. `predistorter.py`, `filter.py`, `sine.py` and `dac.py` are the stages that a model computes. `source.py`,
   `mapper.py`, `pattern.py` and `tone.py` are the optional stages of `optional_stage.py`, which only the hardware has.
3. `runner.py` takes a frame through the stages, and `swap.py` changes their loadable values in the middle of it.
4. `core_model.py`, `fixed_model.py` and `float_model.py` are the models that users call. `settings.py` and
   `input_checks.py` check their arguments, and `assembly.py` builds them from a fit.
5. `datapath_words.py` gathers every stage's rounded words, and `word_ranges.py` gives the sizing their magnitudes.
"""
