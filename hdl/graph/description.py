# amaranth: UnusedElaboratable=no
"""What a module of the Verilog says of itself in its opening comment."""

import inspect
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, NamedTuple

from amaranth.hdl import Module


@dataclass(frozen=True)
class Description:
    """All text is ASCII, which every Verilog tool reads."""

    summary: str  # what the module computes, in full sentences
    formula: tuple[str, ...]  # one line each
    source: str  # the Python function or class that made it
    latency: str = ""  # a block leaves it out, because its outputs tell it

    @property
    def first_sentence(self) -> str:
        return self.summary.partition(". ")[0].removesuffix(".") + "."


class Heading(NamedTuple):
    title: str
    description: Description | None


def describe(summary: str, *formula: str, latency: str = "", made_by: Callable[..., Any] | None = None) -> Description:
    """Describe a module. Its source is the function or the class that calls this, unless `made_by` names another."""
    if made_by:
        module, qualified_name = made_by.__module__, made_by.__qualname__
    else:
        frame = inspect.currentframe()
        assert frame and frame.f_back
        module, qualified_name = frame.f_back.f_globals["__name__"], frame.f_back.f_code.co_qualname
    path = module.removeprefix("fiberdpd.").replace(".", "/")
    maker, _, method = qualified_name.partition(".<locals>")[0].partition(".")
    return Description(summary, formula, f"{path}.py, {f'class {maker}' if method else f'{maker}()'}", latency)


def clocks_text(count: int) -> str:
    """Return "1 clock" or "4 clocks"."""
    return "1 clock" if count == 1 else f"{count} clocks"


def described_module(title: str, description: Description) -> Any:
    """Return an Amaranth module that is written as `<top>_<title>`, under a comment."""
    module = Module()
    module.heading = Heading(title, description)  # Amaranth allows no subclass of Module
    return module


def heading_of(fragment: Any) -> Heading | None:
    """Return the heading that `described_module` gave to the module of a fragment, if it gave one."""
    return next((origin.heading for origin in fragment.origins or () if hasattr(origin, "heading")), None)
