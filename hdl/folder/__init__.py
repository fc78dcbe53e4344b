"""Write, open and upgrade built folders and load images.

A built folder is what `build` writes: a core's Verilog, with its tables, headers, testbench and datasheet. A load image
is a folder of new coefficients for a loadable core, with no Verilog. Each has a manifest.json, which gives its figures
and the hash of every other file.

To follow a build, read the files in this order:

    building.py         `build`, `estimate` and `write_image`, which fit and assess a design
    writing.py          From the assessed fit to the block graph, and then to the folder on the disk
    manifest.py         What manifest.json says. `estimates.py` picks its main figures
    files.py            The contents of every other file, from `templates/` and `table_files.py`
    template_values.py  What the templates show. `vendor_files.py` adds the values for the FPGA tools

To follow the opening of a folder:

    opening.py          `open_core` and `open_image`
    outline.py          What a manifest says of a core, with or without its folder
    upgrade.py          From an older format to today's
    range_checks.py     Refusing stored numbers that are out of range
    edits.py            Finding the files that the user has changed

To follow the datasheet:

    datasheet_values.py What only the datasheet shows
    block_diagram.py    Each stage's latency and logic
    timing_diagram.py   The streams' waveforms
    datasheet_plots.py  The charts of the SNR, the link and the DAC. `response_plots.py` has those of the front end
    charts.py           The axes and the coordinates of any chart
    heat_maps.py        The pictures of the table. `table_sentences.py` states the table's figures

The other files can be read in any order:

    paths.py            The paths of a folder's main files
    register_entries.py The manifest's list of registers
    descriptions.py     What this core's files say of its registers and ports
    module_list.py      rtl/modules.json
    external_fir.py     The FIR filter that must follow a core with precompensation but no transmit filter
    device_capacity.py  The warnings about a core that is too large for its FPGA
    beat_files.py       The `$readmemh` files that `fiberdpd apply` writes
"""
