"""The predistorter as numbers: tables, formats, the plain reference, the compiled engine and both models."""
