"""Gain against logic for several links, as a table. No Verilog is written. It needs pandas."""

import pandas

import fiberdpd

points = [{"link.spans": spans, "predistorter.luts_per_lane": luts} for spans in (3, 6) for luts in (2200, 4000)]
table = pandas.DataFrame(point | fiberdpd.estimate(fiberdpd.load_design("pyramid-small", point)) for point in points)
print(table[["link.spans", "predistorter.luts_per_lane", "gain_db", "launch_dbm", "luts", "dsps"]].to_string())
