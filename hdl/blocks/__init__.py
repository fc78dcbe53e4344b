"""One file for each block of the datapath. `datapath.py` joins them."""
