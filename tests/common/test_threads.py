import pytest

from fiberdpd.common.threads import prefetched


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
