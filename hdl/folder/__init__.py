"""Write, open and upgrade built folders and load images.

To follow a build, read the files in this order:

    building.py         `build`, `estimate` and `write_image`, which fit and assess a design
    writing.py          From the assessed fit to the block graph, and then to the folder on the disk
    manifest.py         What manifest.json says. `estimates.py` picks its main figures
    files.py            The contents of every other file, from `templates/` and `table_files.py`
    template_values.py  What the templates show. `vendor_files.py` adds the values for the FPGA tools

To follow the opening of a folder:

    opening.py          `open_core` and `open_image`
    upgrade.py          From an older format to today's
    range_checks.py     Refusing stored numbers that are out of range
    edits.py            Finding the files that the user has changed

Each other file makes one part of a folder, or of its warnings.
"""
