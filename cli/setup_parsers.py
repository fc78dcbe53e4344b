"""The options and the help of the commands that look after an installation: `cache` and `completion`.

Each function adds one command to the parser. `entry.py` names the function that then runs it.
"""

from fiberdpd.cli import shared_options as shared
from fiberdpd.cli.shared_options import Subparsers, add_command

_CACHE = """\
Show or clear the cache, which holds fitted tables, compiled kernels, compiled simulations and the finished points of
studies.

Examples:

  fiberdpd cache
  fiberdpd cache clear

Entries are found by their content, so a cache that is missing, damaged or read-only costs only time. The environment
variable FIBERDPD_CACHE_DIR moves the cache, and FIBERDPD_CACHE_MB limits its size, which is 2000 MB by default.

The cache holds compiled programs, so keep it in a folder that only you can write to. If other users can write to it,
fiberdpd warns and compiles again."""


def add_cache(commands: Subparsers) -> None:
    parser = add_command(commands, "cache", "Show or clear the cache.", _CACHE)
    parser.add_argument(
        "action",
        nargs="?",
        choices=("show", "clear"),
        default="show",
        help="Print the cache's folder and size (show), or empty it (clear). Default: show.",
    )
    shared.add_json(parser)


_COMPLETION = """\
Print the script that makes the Tab key complete commands, flags, presets, design keys and file names.

Examples:

  eval "$(fiberdpd completion bash)"
  eval "$(fiberdpd completion zsh)"

To keep completion on, put the line for your shell in ~/.bashrc, or in ~/.zshrc after `compinit`. The command fiberdpd
must be on PATH by then."""


def add_completion(commands: Subparsers) -> None:
    parser = add_command(commands, "completion", "Print the script for Tab completion in bash or zsh.", _COMPLETION)
    parser.add_argument("shell", choices=("bash", "zsh"), help="The shell that will run the script.")
    shared.add_json(parser)
