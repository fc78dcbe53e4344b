"""What runs inside the simulator's process: the cocotb tests of a core, and the parts that they are made of.

Read the files in this order:

1. `selection.py` lists the tests, and says which of them apply to a core.
2. `suite_job.py` is what the regression hands to the tests, and `suite.py` registers them with cocotb.
3. `bench.py` sets a core up for a test. Its parts are in `stream_driver.py`, `stream_monitor.py`, `scoreboard.py` and
   `register_bus.py`, which users' own tests can use too.
4. The files `*_checks.py` have the bodies of the tests. Their stimuli are in `stimuli.py` and `weight_stimuli.py`.

The rest support those. `streams.py` and `stalls.py` serve the driver and the monitor, `images.py` resolves a load
image, `harness.py` speeds up long frames, `evidence.py` records a mismatch, and `vectors.py` records a whole test.
"""
