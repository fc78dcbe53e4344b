"""Complete a command line when the user presses Tab, in bash or zsh.

The command `completion` prints a script from argcomplete. That script runs `fiberdpd` on each Tab, so the completions
always suit the installed version. argcomplete itself completes commands, flags, choices and files, and this file adds
the presets and the design's keys. It imports argcomplete only when it is needed.
"""

import os
from argparse import Action, ArgumentParser, Namespace
from collections.abc import Callable
from typing import Any

from fiberdpd.cli.preset_list import PRESET_SUMMARIES
from fiberdpd.cli.reply import Reply

# Takes the start of a word as `prefix`, and returns the candidates, each with a description for zsh.
Completer = Callable[..., dict[str, str]]


def run_completion(options: Namespace) -> Reply:
    """Return the script that switches completion on in a shell."""
    import argcomplete

    script = argcomplete.shellcode(["fiberdpd"], shell=options.shell)
    return Reply({"shell": options.shell, "script": script}, script)


def answer_if_shell_asks(make_parser: Callable[[], ArgumentParser]) -> None:
    """Give the shell its completions and end the process, if the process was started for that."""
    if "_ARGCOMPLETE" in os.environ:
        import argcomplete

        argcomplete.autocomplete(make_parser(), always_complete_options=False)


def completed_by(completer: Completer, action: Action) -> None:
    """Make the shell complete an argument's value with `completer`, and not with the names of files."""
    action.completer = completer  # type: ignore[attr-defined]  # argcomplete looks for this attribute


def complete_design(prefix: str, **_: Any) -> dict[str, str]:
    """Offer the presets and the files."""
    from argcomplete.completers import FilesCompleter

    return dict.fromkeys(FilesCompleter()(prefix), "") | PRESET_SUMMARIES


def complete_key(prefix: str, **_: Any) -> dict[str, str]:
    """Offer the keys of a design, and after the equals sign the words that the key takes."""
    from fiberdpd.model.design.design_file import SECTIONS
    from fiberdpd.model.design.settings import rules

    rule_by_key = {f"{name}.{key}": rule for name in SECTIONS for key, rule in rules(SECTIONS[name]).items()}
    if "=" not in prefix:
        return {f"{key}=": rule.summary for key, rule in rule_by_key.items()}
    return {f"{key}={word}": "" for key, rule in rule_by_key.items() for word in rule.words}
