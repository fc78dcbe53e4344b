"""The predistorter: its tables, number formats, plain reference and compiled engine."""
