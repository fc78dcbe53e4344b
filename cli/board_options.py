"""Which front end a command's design has, among the design's own, --front-end, --set and a core's."""

from collections.abc import Sequence
from dataclasses import replace

from fiberdpd.model.design.front_end import FrontEnd
from fiberdpd.model.design.sections import Design
from fiberdpd.model.files.designs import load_design, load_front_end, override


def design_on_board(
    source: str, overrides: Sequence[str], front_end_path: str | None = None, *, core_front_end: FrontEnd | None = None
) -> Design:
    """Load a design with the front end of `front_end_path`, or else its own, or else the core's.

    An override such as `front_end.hold=true` changes one key of that front end, and keeps the others.
    """
    board_overrides = [text for text in overrides if text.strip().lower().startswith("front_end.")]
    design = load_design(source, [text for text in overrides if text not in board_overrides])
    front_end = load_front_end(front_end_path) if front_end_path else design.front_end or core_front_end
    return override(replace(design, front_end=front_end), *board_overrides)
