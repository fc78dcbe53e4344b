"""The stream shell and the registers, and the core that they make with the datapath."""
