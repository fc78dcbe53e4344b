"""The models of what follows the predistorter in a transmitter: the transmit filter, the sine's correction and the DAC.

`luts/filter_design` chooses their values, `model/core` runs them as stages, and `hdl` turns them into logic.
Read the files in this order:

1. `filter.py` has the filter's formulas, and `parameters.py` the numbers in them.
2. `adders.py` defines an adder graph, and `pieces.py` the three graphs that make up a filter.
3. `graph_builder.py`, `transforms.py` and `piece_builder.py` build those graphs.
4. `loadable_filter.py` and `products.py` replace the graph of the weights with multipliers.
5. `sine.py` and `dac.py` have the formats and the scales of the two stages behind the filter.
6. `reference.py` is the plain model of all three stages. `engine.py` and `float_engine.py` are the filter's fast
   models, and `engine_kernels.py` has their inner loops.
7. `named_words.py` gives the filter's rounded words, from the reference.

`format_3.py` is a frozen copy of a graph builder, which serves only to open built folders of format version 3.

*Slot* has two meanings here. In an adder graph it is a numbered intermediate value, and in a loadable filter it is the
multiplier of one complex weight.
"""
