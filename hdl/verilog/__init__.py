"""The Verilog writer, which turns Amaranth's statements into text that a person can review.

Start with `export.py`, the entry point. It works in three steps, and the other files read best in this order:

1. Find each module's ports and the logic that the outputs need: `scope.py`, `hierarchy.py`, `drivers.py` and
   `statements.py`.
2. Translate Amaranth's values into Verilog expressions, as the first step reaches them: `syntax.py`, `operators.py`,
   `translation.py` and `folding.py`.
3. Write the text: `modules.py`, `sections.py`, `processes.py`, `declarations.py`, `unused.py`, `names.py` and
   `layout.py`.

A net is "needed" if an output or a probe depends on it, and only needed logic is written. A block is a pipelined piece
of the datapath (see `hdl/graph/block.py`), whose instances all share one module.

`amaranth_tree.py` holds all that depends on Amaranth's private names. The writer knows only the parts of Amaranth that
the design uses, and raises `UnknownNodeError` for any other. It has no division, no shift by a signal, and no `If` in
the `comb` domain, where `Mux` must serve.
"""
