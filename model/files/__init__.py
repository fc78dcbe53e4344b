"""The reader of text tables, and files of symbols, points, responses and waveforms."""
