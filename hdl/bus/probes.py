"""The names of the probes: wires that show each stage's output in a simulation's waves.

`core.py` adds them, and `cosim` reads them to find the first stage that differs from the model. They drive nothing, so
synthesis drops them.
"""

import re

STEP_PROBE = "probe_step"  # high in a clock at whose end the datapath moves, except during the flush after a reset
STAGE_PROBE = re.compile(r"probe_(?P<stage>\w+)_(?P<component>xi|xq|yi|yq)_(?P<steps_to_the_output>\d+)")


def stage_probe_prefix(stage_name: str, component: str) -> str:
    """Return a stage probe's name without its number of steps, which the netlist appends from the schedule."""
    return f"probe_{stage_name}_{component}"
