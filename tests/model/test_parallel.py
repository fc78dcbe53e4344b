import pytest

from fiberdpd.model.parallel import ahead


def test_ahead_keeps_every_item_in_order():
    assert list(ahead(ahead([0, None, 2]))) == [0, None, 2]
    assert list(ahead([])) == []


def test_ahead_raises_where_its_source_does():
    quotients = ahead(6 // divisor for divisor in (3, 0))
    assert next(quotients) == 2
    with pytest.raises(ZeroDivisionError):
        next(quotients)


def test_ahead_takes_one_item_more_than_was_used_at_most():
    source = iter(range(9))
    items = ahead(source)
    assert next(items) == 0
    items.close()
    assert next(source) == 2
