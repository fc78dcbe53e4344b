"""Choose the front end of a command's design.

The front end is the four analogue paths from the DACs to the light. Its description may come from --front-end, from the
design itself, or from the core that the command works on. `build`, `retarget` and `calibrate` load their design through
this file.
"""

from collections.abc import Sequence
from dataclasses import asdict

from fiberdpd.model.design.design import Design
from fiberdpd.model.design.front_end import FrontEnd
from fiberdpd.model.files.designs import has_front_end, load_design, load_front_end


def load_design_with_front_end(
    source: str, overrides: Sequence[str], front_end_path: str | None = None, *, core_front_end: FrontEnd | None = None
) -> Design:
    """Load a design with the front end of `front_end_path`, or else its own, or else the core's.

    `source` is a design file or a preset. An override such as `front_end.hold=true` changes one key of the chosen front
    end, and keeps the others.
    """
    if front_end_path:
        front_end = load_front_end(front_end_path)
    elif core_front_end and not has_front_end(source):
        front_end = core_front_end
    else:
        return load_design(source, overrides)
    # The first override removes the design's own section, so that none of its keys is left over.
    return load_design(source, [{"front_end": None}, {"front_end": asdict(front_end)}, *overrides])
