import sys

import pytest

from fiberdpd.common.progress import progress, show_progress


@pytest.mark.parametrize("terminal", [False, True])
def test_a_bar_is_drawn_only_on_a_terminal_and_only_when_asked_for(terminal, monkeypatch):
    monkeypatch.setattr(sys.stderr, "isatty", lambda: terminal)
    assert progress("work", 3).disable
    with show_progress():
        assert progress("work", 3).disable != terminal
