"""Which front end a command's design has, among the design's own, --front-end, --set and a core's."""

from collections.abc import Sequence
from dataclasses import replace

from fiberdpd.common.errors import InputError
from fiberdpd.model.design.front_end import FrontEnd
from fiberdpd.model.design.sections import Design
from fiberdpd.model.files.designs import load_design, load_front_end, override


def design_on_board(
    source: str, overrides: Sequence[str], front_end_path: str | None = None, *, core_front_end: FrontEnd | None = None
) -> Design:
    """Load a design with the front end of `front_end_path`, or else its own, or else the core's.

    An override such as `front_end.hold=true` changes one key of that front end, and keeps the others.
    """
    design = load_design(source, overrides)
    board_overrides = [text for text in overrides if text.strip().lower().startswith("front_end.")]
    other_overrides = [text for text in overrides if text not in board_overrides]
    if front_end_path:
        front_end = load_front_end(front_end_path)
    elif core_front_end and not _has_a_front_end(source, other_overrides):
        front_end = core_front_end
    else:
        return design
    return override(replace(design, front_end=front_end), *board_overrides)


def _has_a_front_end(source: str, overrides: Sequence[str]) -> bool:
    try:
        return load_design(source, overrides).front_end is not None
    except InputError:  # it loads only once --set has mended its own [front_end]
        return True
