import os

import pytest

from fiberdpd.common.forks import fork_map


def test_other_items_are_done_elsewhere_and_come_back_in_order():
    results = fork_map(lambda item: (item * 2, os.getpid()), ["a" * 200_000, "b", "c"])
    assert [text[:2] for text, _ in results] == ["aa", "bb", "cc"] and len({pid for _, pid in results}) == 3


def test_a_copy_that_dies_has_its_work_done_here_and_an_error_is_raised_here():
    here = os.getpid()
    assert fork_map(lambda item: item if os.getpid() == here else os.kill(os.getpid(), 9), [1, 2]) == [1, 2]
    with pytest.raises(ZeroDivisionError):
        fork_map(lambda item: 1 / item, [1, 0])
