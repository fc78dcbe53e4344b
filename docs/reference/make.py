"""Write the generated pages beside this file, from the commands, the design keys, the registers and the code's tables.

Run it with `make reference`. A test fails while the pages are out of date. They are kept in git, so that they can be
read without building the site.
"""

import ast
import importlib.resources
import json
import re
import textwrap
from argparse import SUPPRESS, Action
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any

from fiberdpd.cli.parser import command_parsers, make_parser
from fiberdpd.hdl.bus.common_registers import BANK, BUS_RULES
from fiberdpd.hdl.bus.port_declarations import PORT_RULES, PORTS
from fiberdpd.hdl.bus.register_map import REGISTERS
from fiberdpd.model.core.registers import BitField
from fiberdpd.model.design.design_file import SECTION_NOTES, SECTIONS
from fiberdpd.model.design.devices import DEVICES
from fiberdpd.model.design.settings import as_written, rules
from fiberdpd.model.files.instruments import INSTRUMENTS

NOTE = "This page is made from the code by `make reference`."
ACCESS_WORDS = {"r": "read-only", "w": "write-only", "rw": "read and write"}


def pages() -> dict[str, str]:
    """Return the Markdown of each page, by its file's name."""
    return {
        "commands.md": page("Commands", command_paragraphs()),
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


def command_paragraphs() -> Iterator[str]:
    """Yield what `--help` says of the program and of each command."""
    program = make_parser()
    yield from help_paragraphs(program.epilog)
    for name, command in command_parsers(program).items():
        yield f"## `{name}`"
        yield from help_paragraphs(command.description)
        for group in command._action_groups:
            actions = [action for action in group._group_actions if action.help != SUPPRESS and action.dest != "help"]
            if actions:
                yield from help_paragraphs(group.description)
                rows = [(f"`{spelling(action)}`", str(action.help) % vars(action)) for action in actions]
                yield table((str(group.title)[0].upper() + str(group.title)[1:], "Meaning"), rows)
        yield from help_paragraphs(command.epilog)


def help_paragraphs(text: str | None) -> Iterator[str]:
    """Yield the paragraphs of a text of the help. One that is indented keeps its layout."""
    for paragraph in text.split("\n\n") if text else ():
        is_indented = paragraph.startswith(" ")
        yield f"```text\n{textwrap.dedent(paragraph)}\n```" if is_indented else " ".join(paragraph.split())


def spelling(action: Action) -> str:
    """Write an argument as it is typed, such as `-o, --output DIR`."""
    value = " or ".join(map(str, action.choices)) if action.choices else action.metavar or action.dest.upper()
    flags = ", ".join(action.option_strings)
    return flags if action.nargs == 0 else f"{flags} {value}".strip()


def design_key_paragraphs() -> Iterator[str]:
    """Yield a table of the keys for each section of a design file."""
    yield "Where the default is a dash, the meaning gives it. [Designs](designs.md) explains the file."
    for name, section in SECTIONS.items():
        defaults = vars(section())
        rows = []
        for key, rule in rules(section).items():
            default = "–" if as_written(defaults[key]) is None else f"`{json.dumps(defaults[key])}`"
            rows.append((f"`{key}`", default, rule.allowed, rule.meaning))
        yield f"## `[{name}]`"
        if name in SECTION_NOTES:
            yield SECTION_NOTES[name]
        yield table(("Key", "Default", "Allowed", "Meaning"), rows)


def register_paragraphs() -> Iterator[str]:
    """Yield every port and register that a core can have, each with the condition under which it has it."""
    yield "These are the ports and the registers of all cores. A core's datasheet has only its own, with their numbers."
    yield "## Ports"
    yield " ".join(map(with_condition, PORT_RULES))
    rows = [(f"`{port.name}`", port.direction, str(port.bits), explanation(port)) for port in PORTS.values()]
    yield table(("Port", "Direction", "Bits", "Meaning"), rows)

    yield "## Registers"
    yield " ".join(map(with_condition, BUS_RULES))
    for register in (*REGISTERS.values(), BANK):
        yield f"### `{register.name}`"
        yield f"Offset 0x{register.offset:02X}, {ACCESS_WORDS[register.access]}. {explanation(register)}"
        rows = [(f"`{field.name}`", bit_range(field), with_condition(field)) for field in register.fields]
        if rows:
            yield table(("Field", "Bits", "Meaning"), rows)
        rows = [(str(choice.value), f"`{choice.name}`", with_condition(choice)) for choice in register.choices]
        if rows:
            yield table(("Value", "Name", "Meaning"), rows)


def explanation(item: Any) -> str:
    """Return the meaning of a port or a register, followed by its rules."""
    return " ".join(map(with_condition, (item, *item.rules)))


def with_condition(item: Any) -> str:
    """Return the text of a rule or the meaning of anything else, after any condition on the core."""
    text = item.text if hasattr(item, "text") else item.meaning
    return f"*In {item.only_in.in_words}:* {text}" if item.only_in else text


def bit_range(field: BitField) -> str:
    return f"{field.low + field.bits - 1}:{field.low}" if field.bits > 1 else str(field.low)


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
