"""The hardware of each stage of a core, and the datapath that joins the stages in one block graph.

Each stage here has a model in the file of the same name in `model/core/`, and is built from `hdl/blocks/`.
Read `logic.py` first, for the interface that every stage implements, and then `datapath.py`, which finds the stages
through `registry.py`. The data passes the stages in this order:

1. `source.py`, `mapper.py` and `pattern.py`, which are optional and supply the symbols.
2. `predistorter.py`.
3. In a transmitter: `filter.py` (with `filter_labels.py` and `loadable_weights.py`), `sine.py`, `dac.py` and `tone.py`.

`word_signals.py` tells where a simulation of the datapath shows each of the model's rounded words.
"""
