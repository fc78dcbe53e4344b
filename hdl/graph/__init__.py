"""Ranges, wires, blocks and their schedule across lanes. It knows nothing of fibres."""
