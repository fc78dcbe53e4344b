"""Read and write the files that users bring: symbols, constellation points, coefficients, responses and waveforms.

A reader works out what a file can show for itself, such as its format, layout and scale. Where a file is ambiguous, it
refuses with a message that names the remedy. docs/reference/files.md lists what is accepted.

Read the files in this order:

1. Formats. `stored.py` describes an array in a file, and `containers.py` picks the reader of a file's format:
   `numpy_files.py`, `matlab.py` (with `matlab_scan.py`), `hdf5.py`, `octave.py`, `raw.py` (with `spool.py`) or
   `sigmf.py` (with `sigmf_captures.py`).
2. Tables in text. `text_tables.py` is their one reader, and builds on `text_cells.py` and `table_layout.py`.
   `headers.py` interprets the names of columns, and `columns.py` picks those that the user asks for.
3. Symbols. `reader.py` is the entry point, and returns the class in `symbol_file.py`. It uses `array_choice.py`,
   `symbol_tables.py`, `symbol_layout.py` and `scale.py`. `diagnosis.py` and `rotation.py` explain a refusal.
   `writer.py` saves a result in the layout of its input.
4. Designs. `designs.py` loads a design with the files that it names: points (`points.py`, `point_columns.py`),
   responses (`responses.py`, `response_tables.py` and the three `touchstone` files) and coefficients
   (`coefficient_files.py`, with `coefficient_text.py` and `coefficient_variables.py`).
5. Waveforms. `waveforms.py` saves samples for the generators that `instruments.py` lists.

These terms are used throughout:

- A *symbol pair* is the two symbols that X and Y carry at one instant. Its *components* are XI, XQ, YI and YQ.
- *Levels* are symbols that are scaled so that square QAM lies on the odd integers, such as ±1 and ±3 for 16QAM.
- *Silence* is a symbol pair of zeros, which is valid in any alphabet.
- A format *streams* if it is read or written a piece at a time, in bounded memory.
"""
