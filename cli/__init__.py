"""The `fiberdpd` command. It parses the options, calls the library and prints the result."""

# Read the files in this order:
#
#   entry.py               `main`, and the table from each command's name to its function.
#   parser.py              The command line. Each command's options and help are in one of the *_parsers.py, and the
#                          options that several commands take are in shared_options.py.
#   help_layout.py, preset_list.py, completion.py
#                          The layout of --help, the presets that it lists, and completion in a shell.
#   reply.py               `Reply`, which every command's function returns.
#   *_command(s).py        The commands' functions.
#   manifest_lines.py      The printed summary of a core or a load image.
#   measurement_lines.py   The printed summary of a scope's trace.
#   symbol_files.py, front_end_choice.py, trace_options.py
#                          What several commands do with their options.
#
# `hdl/folder/__init__.py` says what a built folder and a load image are. docs/glossary.md has the other terms.

from fiberdpd.cli.entry import main

__all__ = ["main"]
