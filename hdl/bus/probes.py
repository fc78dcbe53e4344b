"""The names of the wires that show each stage's output in a simulation. They drive nothing, so synthesis drops them."""

import re

STEP_PROBE = "probe_step"  # high in a clock at whose end the datapath moves
STAGE_PROBE = re.compile(r"probe_(?P<stage>\w+)_(?P<component>xi|xq|yi|yq)_(?P<steps_to_the_output>\d+)")


def stage_probe(stage: str, component: str) -> str:
    """Without its number of steps, which only the schedule knows."""
    return f"probe_{stage}_{component}"
