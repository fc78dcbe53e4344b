import re
import sys
import time

import pytest

from fiberdpd.common import progress as module
from fiberdpd.common.progress import progress, show_progress, waiting


def work():
    with waiting("fitting"), progress("points", 3) as bar:
        if sys.stderr.isatty():
            bar.delay = 0
        time.sleep(0.25)
        bar.update(2)
        time.sleep(0.25)


@pytest.mark.parametrize("terminal", [False, True])
def test_a_terminal_gets_bars_and_a_log_plain_lines_and_only_when_asked_for(terminal, monkeypatch, capsys):
    monkeypatch.setattr(sys.stderr, "isatty", lambda: terminal)
    monkeypatch.setattr(module, "LOG_EVERY_S", 0.05)
    work()
    assert not capsys.readouterr().err
    with show_progress():
        work()
    text = capsys.readouterr().err
    assert ("\r" in text) == terminal
    assert bool(re.search(r"(?m)^fiberdpd: 00:\d\d: fitting, points 2 of 3$", text)) != terminal
