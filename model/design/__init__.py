"""The design: all that a user says about the link, the signal and the core that is to be built for them.

A `Design` is a frozen record with one field for each section of a TOML design file. It checks itself when it is made,
so later code can rely on its values. "The paper" is the published scheme that README.md cites. The keys speak of runs,
lags and pyramids, which `model/predistorter/` defines. Read the files in this order.

The sections:
    settings.py           how a key declares its type, range and meaning
    link_keys.py          the keys of [link]; link.py and span.py compute with them, and physics.py has the formulas
    signal.py, predistorter.py, word_lengths.py, transmitter.py, front_end.py, hardware.py
                          the other sections
    coefficient_table.py  a list of coefficients. table_arrays.py and table_columns.py make one from a user's arrays
    lanes.py              the number of lanes, if a design does not give one
    design.py             `Design`, and the checks that involve several sections

From a file or a preset to a `Design`:
    design_file.py        between a `Design` and its keys, as dictionaries or as the text of a design file
    toml_text.py          the TOML parser
    presets.py            the named designs
    overrides.py          changes such as "link.spans=20"
    loading.py            the whole path, which `load_design` calls
    earlier_defaults.py   the migration of a design file from before format 9
    design_warnings.py    warnings about valid designs that are probably mistakes, with fibre_kinds.py
    gnpy_import.py        a design from a GNPy network, with gnpy_path.py and gnpy_spans.py

Facts and formulas to look up:
    propagation.py        the spread and the noise of a signal on a link
    schemes.py            the keys that each predistortion scheme uses
    devices.py, part_numbers.py, boards.py, converters.py
                          FPGAs, boards, and the limits of RF converters
"""
