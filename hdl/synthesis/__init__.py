"""Resources and timing from Yosys and nextpnr."""
