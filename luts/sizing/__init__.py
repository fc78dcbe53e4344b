"""The launch power, the word lengths and the whole-number values of a predistorter's tables."""
