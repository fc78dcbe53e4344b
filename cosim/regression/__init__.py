"""The regression of a built folder, from `cosimulate` to the written report. All this runs outside the simulator.

Read the files in the order in which `fiberdpd cosim` uses them:

1. `cosimulation.py` has `cosimulate`, which leads through steps 2 to 6.
2. `planning.py` checks the arguments, and makes a `Job` for each seed. `duration.py` says how long those will take.
3. `jobs.py` runs one job: it compiles the core, starts the simulators, and collects the files that they leave.
   `frame_segments.py` cuts a long frame up for them.
4. `channel_frame.py` makes the symbols of the channel test for a job, and measures the gain of their output.
5. `diagnosis.py` runs a failure again with waves, in which `stage_probes.py` finds the first stage that differs, and
   `word_probes.py` the first word in it. Both read the waves through `core_waves.py`.
6. `summary.py` joins the seeds into one report. `junit.py` makes the text of its junit.xml, and `repeating.py` the
   command that repeats each failure.
7. `results.py` has the `Regression` that `cosimulate` returns. Only its `write` puts the report on the disk.

`results_folder.py` keeps an earlier report from outliving a run that breaks off. There are two further entry points:
`run_rtl` in `single_frame.py`, and `run_tests` in `user_tests.py`.
"""
