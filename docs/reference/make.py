"""Write the generated pages beside this file, from the commands, the design keys, the registers and the code's tables.

Run it with `make reference`. A test fails while the pages are out of date. They are kept in git, so that they can be
read without building the site.
"""

import ast
import importlib.resources
import json
import re
from argparse import SUPPRESS, Action, ArgumentParser
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from fiberdpd.cli.parser import make_parser
from fiberdpd.hdl.bus.register_map import REGISTERS
from fiberdpd.model.core.registers import VALUES_OFFSET
from fiberdpd.model.design.design_file import SECTIONS
from fiberdpd.model.design.devices import DEVICES
from fiberdpd.model.design.settings import as_written, rules
from fiberdpd.model.files.instruments import INSTRUMENTS

NOTE = "This page is made from the code by `make reference`."


def pages() -> dict[str, str]:
    """Return the Markdown of each page, by its file's name."""
    return {
        "commands.md": page("Commands", command_paragraphs(make_parser())),
        "design-keys.md": page("Design keys", design_key_paragraphs()),
        "registers.md": page("Ports and registers", register_paragraphs()),
        "catalogue.md": page("Known devices and instruments", catalogue_paragraphs()),
        "blocks.md": page("Blocks of the datapath", block_paragraphs()),
    }


def page(title: str, paragraphs: Iterable[str]) -> str:
    return "\n\n".join([f"# {title}", NOTE, *paragraphs]) + "\n"


def table(headings: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    rule = ["---"] * len(headings)
    cells = [[cell.replace("|", "\\|") for cell in row] for row in (headings, rule, *rows)]
    return "\n".join(f"| {' | '.join(row)} |" for row in cells)


def command_paragraphs(parser: ArgumentParser) -> Iterator[str]:
    """Yield what `--help` says of a command, and then of each command below it."""
    yield parser.description or ""
    actions = [action for action in parser._actions if action.help != SUPPRESS and action.dest != "help"]
    options = [action for action in actions if not isinstance(action.choices, dict)]
    yield table(
        ("Argument", "Meaning"), [(f"`{spelling(action)}`", str(action.help) % vars(action)) for action in options]
    )
    yield parser.epilog or ""
    for action in actions:
        if isinstance(action.choices, dict):
            for name, command in action.choices.items():
                yield f"## `{name}`"
                yield from command_paragraphs(command)


def spelling(action: Action) -> str:
    """Write an argument as it is typed, such as `-o, --output DIR`."""
    value = " or ".join(map(str, action.choices)) if action.choices else action.metavar or action.dest.upper()
    flags = ", ".join(action.option_strings)
    return flags if action.nargs == 0 else f"{flags} {value}".strip()


def design_key_paragraphs() -> Iterator[str]:
    """Yield a table of the keys for each section of a design file."""
    yield "A dash is a value that is worked out, or is absent. [Designs](designs.md) explains the file."
    for name, section in SECTIONS.items():
        defaults = vars(section())
        rows = []
        for key, rule in rules(section).items():
            default = "–" if as_written(defaults[key]) is None else f"`{json.dumps(defaults[key])}`"
            rows.append((f"`{key}`", default, rule.allowed, rule.meaning))
        yield f"## `[{name}]`"
        yield table(("Key", "Default", "Allowed", "Meaning"), rows)


def register_paragraphs() -> Iterator[str]:
    yield "Each has 32 bits, at a byte offset on the AXI4-Lite port. [The core](core.md) explains them."
    rows = []
    for register in REGISTERS.values():
        meaning = f"{register.meaning} ({register.only_in})" if register.only_in else register.meaning
        fields = ", ".join(f"`{name}` [{low + bits - 1}:{low}]" for name, low, bits in register.fields)
        rows.append((f"0x{register.offset:02X}", f"`{register.name}`", register.access, meaning, fields))
    bank = (f"0x{VALUES_OFFSET:X}", "`VALUES`", "w", "the second bank, in the order of values.hex (loadable)", "")
    yield table(("Offset", "Name", "Access", "Meaning", "Fields"), [*rows, bank])


def catalogue_paragraphs() -> Iterator[str]:
    """Yield the tables of the known FPGAs and waveform generators."""
    yield "## Devices"
    rows = [
        (part.name, f"{part.luts:,}", f"{part.ffs:,}", f"{part.dsps:,}", str(part.dies)) for part in DEVICES.values()
    ]
    yield table(("Device", "LUTs", "Flip-flops", "DSPs", "Dies"), rows)

    yield "## Waveform generators"
    rows = []
    for name, instrument in INSTRUMENTS.items():
        keysight_files = "Yes" if instrument.keysight_files else "No"
        for mode in instrument.modes:
            rates = f"{mode.min_rate_gsa:g} to {mode.max_rate_gsa:g}"
            lengths = (
                f"{max(mode.min_samples, mode.granularity):,} to {mode.max_samples:,}, in steps of {mode.granularity}"
            )
            rows.append((name, str(instrument.bits), rates, lengths, keysight_files))
    yield table(("Instrument", "Bits", "GSa/s", "Samples", "Keysight's file formats"), rows)


def block_paragraphs() -> Iterator[str]:
    """Yield the docstring of each file of `hdl/blocks/` that states a latency."""
    yield (
        "Each is a file of `hdl/blocks/` with a function `latency`, in clocks, that a test checks. Its plain model "
        "and its test have the file's name. [The block graph](../architecture.md#the-block-graph) joins them."
    )
    for path in sorted(importlib.resources.files("fiberdpd.hdl.blocks").iterdir(), key=lambda path: path.name):
        text = ast.get_docstring(ast.parse(path.read_text("utf-8"))) if path.name.endswith(".py") else None
        if text and "Latency:" in text:
            yield f"## `{path.name}`"
            yield re.sub(r"(?m)^(Takes|Gives|Model|Latency):", r"- **\1:**", text)


if __name__ == "__main__":
    for name, text in pages().items():
        Path(__file__).with_name(name).write_text(text, encoding="utf-8")
