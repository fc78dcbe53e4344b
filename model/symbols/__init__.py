"""Alphabets, and the metrics of received symbols."""
