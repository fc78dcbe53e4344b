import threading
import time
from concurrent.futures import CancelledError

import pytest

from fiberdpd.common.threads import check_interrupt, in_background, prefetched, thread_map


def test_prefetching_keeps_every_item_in_order():
    assert list(prefetched(prefetched([0, None, 2]))) == [0, None, 2]
    assert list(prefetched([])) == []


def test_prefetching_raises_where_its_source_does():
    quotients = prefetched(6 // divisor for divisor in (3, 0))
    assert next(quotients) == 2
    with pytest.raises(ZeroDivisionError):
        next(quotients)


def test_prefetching_takes_one_item_more_than_was_used_at_most():
    source = iter(range(9))
    items = prefetched(source)
    assert next(items) == 0
    items.close()
    assert next(source) == 2


def test_background_work_runs_beside_the_block_and_its_error_comes_out_at_the_end():
    meeting = threading.Barrier(2, timeout=30)
    with in_background(lambda: meeting.wait() is not None) as met:
        meeting.wait()
    assert met.result()
    with pytest.raises(ZeroDivisionError), in_background(lambda: 1 // 0):
        pass


def test_an_error_in_the_block_cancels_the_background_work_and_its_workers():
    def until_cancelled(_):
        for _ in range(3000):
            check_interrupt()
            time.sleep(0.01)

    with pytest.raises(KeyError), in_background(lambda: thread_map(until_cancelled, range(2))) as work:
        raise KeyError
    assert isinstance(work.exception(), CancelledError)
