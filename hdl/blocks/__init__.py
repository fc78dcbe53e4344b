"""The pipelined blocks of the datapath, one in each file.

A block's functions add nodes to the block graph of `hdl/graph/`, and the stages of `hdl/stages/` call them in turn.
Most blocks are written for one lane, and the graph copies them. Read the files in the order of the data:

1. What the blocks share: `symbol`, `inputs`, `field`, `groups`, `choice`, `requantise`, `saturation` and `bank`.
   The parts of their signals' names are in `model/predistorter/naming.py`.
2. The predistorter's filters, which `filter_kinds` joins. They start with `pairs`. Run filters go on with
   `integrator`, `run_filter` and `matrix`, and a pyramid with `decimator`, `tap_filter`, `interpolator` and
   `coarse_matrix`.
3. The rest of the predistorter: `triplets`, `inner`, `correction` and `output`.
4. The transmitter: `gate`, `adders`, `products`, `sine` and `dac`.
5. The optional stages: `framing`, `gearbox` and `points` for the mapper, and `prbs`, `pattern`, `trigger` and `tone`
   for the test sources.

The predistorter multiplies the symbols a[t+n] by 2 × 2 matrices H_n[t], where n is the *lag*. The *near* lags are the
small ones that also take part in the second order. A *level* is one component of a symbol, on the *grid* of odd
integers. An *upset* is a register bit that flips by accident. In the transmitter's files, a "block" can also be a
block of symbols in the overlap-save filter. docs/glossary.md has the other terms.

The reference page on the blocks is made from the docstrings of the files that state a latency.
"""
