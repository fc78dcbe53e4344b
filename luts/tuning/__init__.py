"""From tables to a fit: the launch power, word lengths, whole-number values and load images."""
