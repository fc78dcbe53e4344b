"""The Tab key completes a command line in a real, interactive bash."""

import os
import re
import select
import shlex
import subprocess
import sys

import pytest

# What is typed before Tab, and the line that results.
COMPLETIONS = {
    "wordl": "wordlength ",
    "cosim core --sim i": "cosim core --sim icarus ",
    "build --set link.spans=3 pyramid-s": "build --set link.spans=3 pyramid-small ",
    "build my": r"build my\ link.toml ",
    "build auto --dr": "build auto --dry-run ",
    "init --set hardware.fl": "init --set hardware.flow=",
    "init --set hardware.flow=f": "init --set hardware.flow=free_running ",
    "cosim co": "cosim core/",
}


def read_until(screen, marker):
    text = b""
    while marker not in text:
        assert select.select([screen], [], [], 60)[0], text
        text += os.read(screen, 4096)
    return text.decode()


@pytest.mark.slow
def test_bash_completes_commands_flags_choices_presets_keys_and_files(tmp_path):
    (tmp_path / "my link.toml").touch()
    (tmp_path / "core").mkdir()
    program = tmp_path / "fiberdpd"
    program.write_text(f'#!/bin/sh\nexec {shlex.quote(sys.executable)} -m fiberdpd.cli "$@"\n')
    program.chmod(0o755)
    environment = os.environ | {"PATH": f"{tmp_path}:{os.environ['PATH']}", "HOME": str(tmp_path), "TERM": "dumb"}

    screen, terminal = os.openpty()
    streams = dict.fromkeys(("stdin", "stdout", "stderr"), terminal)
    bash = subprocess.Popen(["bash", "--norc", "-i"], cwd=tmp_path, env=environment, start_new_session=True, **streams)
    try:
        # Ctrl-T prints the line as it stands, and clears it.
        show_line = r"""bind -x '"\C-t": printf "<%s>%s\n" "$READLINE_LINE" END; READLINE_LINE='"""
        os.write(screen, f'eval "$(fiberdpd completion bash)"; {show_line}; PS1=rea""dy:\n'.encode())
        read_until(screen, b"ready:")
        completed = {}
        for typed in COMPLETIONS:
            os.write(screen, f"fiberdpd {typed}\t\x14".encode())
            shown = read_until(screen, b">END\r\nready:")
            completed[typed] = re.findall(r"<fiberdpd (.*)>END", shown)[0]
    finally:
        bash.kill()
        bash.wait()
        os.close(screen)
        os.close(terminal)
    assert completed == COMPLETIONS


def test_the_script_for_a_new_shell_needs_nothing_heavy():
    command = [sys.executable, "-X", "importtime", "-m", "fiberdpd.cli", "completion", "zsh"]
    ran = subprocess.run(command, capture_output=True, text=True)
    assert ran.stdout.startswith("#compdef fiberdpd") and "numpy" not in ran.stderr
