"""Trying predistortion with a waveform generator and a scope."""
