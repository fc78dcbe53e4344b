"""Fitting a table's values to captures from the lab."""
