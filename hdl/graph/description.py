# amaranth: UnusedElaboratable=no
"""The opening comment of a Verilog module: its summary, formula, latency and source.

The code that makes a block or a module calls `describe`, and the Verilog writer lays the result out.
"""

import inspect
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, NamedTuple

from amaranth.hdl import Module


@dataclass(frozen=True)
class Description:
    """The text of a module's opening comment. It must be ASCII, which every Verilog tool reads."""

    summary: str  # what the module computes, in full sentences
    formula: tuple[str, ...]  # one string per line
    source: str  # the Python file, and the function or class in it, that made the module
    latency: str = ""  # a block may leave this empty, because it follows from the block's outputs

    @property
    def first_sentence(self) -> str:
        """The first sentence of the summary, with its full stop."""
        sentence, _, _ = self.summary.partition(". ")
        return sentence.removesuffix(".") + "."


class Heading(NamedTuple):
    """The name and the opening comment of a Verilog module."""

    title: str  # the module is called `<top>_<title>`
    description: Description | None


def describe(summary: str, *formula: str, latency: str = "", made_by: Callable[..., Any] | None = None) -> Description:
    """Return a module's description. Its source is the calling function or class, unless `made_by` names another."""
    if made_by:
        source = _source_text(made_by.__module__, made_by.__qualname__)
    else:
        frame = inspect.currentframe()
        assert frame and frame.f_back
        caller = frame.f_back
        source = _source_text(caller.f_globals["__name__"], caller.f_code.co_qualname)
    return Description(summary, formula, source, latency)


def clocks_text(count: int) -> str:
    """Return a number of clocks as text, such as "1 clock" or "4 clocks"."""
    return "1 clock" if count == 1 else f"{count} clocks"


def described_module(title: str, description: Description) -> Any:
    """Return a new Amaranth module, which the Verilog writer calls `<top>_<title>` and opens with the description."""
    module = Module()
    module.heading = Heading(title, description)  # an attribute, because Amaranth allows no subclass of Module
    return module


def heading_of(fragment: Any) -> Heading | None:
    """Return the heading of an elaborated module, or None if `described_module` did not make the module."""
    for origin in fragment.origins or ():
        if hasattr(origin, "heading"):
            return origin.heading
    return None


def _source_text(module_name: str, qualified_name: str) -> str:
    """Return a function's file and its top-level function or class, such as "hdl/blocks/dac.py, dac_codes()"."""
    path = module_name.removeprefix("fiberdpd.").replace(".", "/")
    outer_function, _, _ = qualified_name.partition(".<locals>")
    top_level_name, _, method = outer_function.partition(".")
    if method:
        return f"{path}.py, class {top_level_name}"
    return f"{path}.py, {top_level_name}()"
