"""What takes a core into a Vivado block design, and what drives it from a processor.

`buses.py` groups the core's ports into the buses that Vivado knows. `converter_settings.py` configures an RFSoC's data
converters. `fiberdpd_driver.py` is the driver that runs on the board, and `driver_text.py` makes each built folder's
copy of it. The files in `hdl/folder/` write all of these into a built folder.
"""
