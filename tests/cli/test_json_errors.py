"""With --json, a command that cannot do its work still prints one object."""

import errno
import os
import subprocess
import sys
import warnings

import pytest

from fiberdpd.cli.entry import _COMMAND_FUNCTIONS
from fiberdpd.model import CheckError, InputError, InputWarning
from fiberdpd.studies import Study, TargetMissed

# Arguments that the parser takes, and that the command itself refuses. `cache` and `completion` have none.
BAD_ARGUMENTS = {
    "demo": "--preset missing",
    "init": "missing",
    "import-gnpy": "missing.json A B",
    "build": "missing -o out",
    "table": "missing -o out.csv",
    "apply": "missing in.npy -o out.npy",
    "cosim": "missing",
    "retarget": "missing missing -o out",
    "synth": "missing",
    "evaluate": "missing",
    "wordlength": "missing",
    "compare": "missing missing",
    "paper": "--set link.missing=1",
    "symbols": "missing -o out.npy",
    "waveform": "missing in.npy -o out.npy",
    "capture": "missing in.npy -o out.npy",
    "measure": "missing in.npy trace.npy",
    "calibrate": "missing in.npy received.npy --launch-dbm 0 -o out",
    "cache": "missing",
    "completion": "missing",
}


@pytest.mark.parametrize("command", _COMMAND_FUNCTIONS)
def test_every_command_refuses_with_an_object_and_with_the_same_line(command, cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    words = [command, *BAD_ARGUMENTS[command].split()]
    by_the_command = cli(*words, "--json")
    by_the_command.refused()
    assert ("--help" in by_the_command.err) == (command in ("cache", "completion"))
    assert cli(*words).err == by_the_command.err
    cli(*words, "--no-such-flag", "--json").refused("--help")


@pytest.mark.parametrize(
    ("words", "cause"),
    [("--json", "--json"), ("bild --json", "bild"), ("build --json", "required"), ("--json cache", "unrecognized")],
)
def test_the_parser_refuses_with_an_object_wherever_the_flag_stands(words, cause, cli):
    cli(*words.split()).refused(cause)


@pytest.mark.parametrize(
    ("error", "status", "cause"),
    [
        (InputError("µ is bad"), 2, "µ is bad"),
        (CheckError("bits differ"), 1, "bits differ"),
        (PermissionError(errno.EACCES, "Permission denied", "out"), 2, "Permission denied: out"),
        (MemoryError(), 2, "out of memory"),
        (KeyboardInterrupt(), 130, "interrupted"),
    ],
)
def test_every_kind_of_error_gives_its_message_its_status_and_the_warnings(error, status, cause, cli, monkeypatch):
    def warn_and_fail(options):
        warnings.warn("take care", InputWarning, stacklevel=1)
        raise error

    monkeypatch.setattr("fiberdpd.cli.cache_command.run_cache", warn_and_fail)
    ran = cli("cache", "--json")
    message = ran.json["error"]
    assert ran.json == {"error": message, "exit_status": status, "warnings": ["take care"]} and cause in message
    assert (ran.status, ran.err) == (status, f"fiberdpd: warning: take care\nfiberdpd: {message}\n")


def test_a_missed_target_gives_its_error_beside_its_tables(cli, tmp_path, monkeypatch):
    def miss(design, **arguments):
        raise TargetMissed("too lossy", Study("Words", "", {"nearest": [{"loss_db": 1}]}))

    monkeypatch.setattr("fiberdpd.studies.wordlength", miss)
    ran = cli("wordlength", "pyramid-small", "-o", tmp_path / "out", "--json")
    assert (ran.status, ran.json["exit_status"], ran.json["error"]) == (1, 1, "too lossy")
    assert ran.json["nearest"] == [{"loss_db": 1}] and ran.err.endswith("fiberdpd: too lossy\n")


def test_a_refusal_keeps_its_status_if_nobody_reads_the_object():
    reader, writer = os.pipe()
    os.close(reader)
    command = [sys.executable, "-m", "fiberdpd.cli", "build", "--json"]
    ran = subprocess.run(command, stdout=writer, stderr=subprocess.PIPE, text=True)
    os.close(writer)
    assert ran.returncode == 2 and len(ran.stderr.splitlines()) == 1, ran.stderr
