import pytest
from scopes import Bench

from fiberdpd.model import Alphabet, Trace, load_design
from fiberdpd.model.receiver.pattern import Pattern
from fiberdpd.model.receiver.search import DelaySearch


@pytest.mark.parametrize("period", [1500, 4096])
def test_a_trace_may_start_anywhere_around_the_end_of_the_pattern(period):
    """The correlation is circular, and no whole number of periods long. A peak that wraps round it has a wrong time."""
    sent = Alphabet(2).draw(period, 0)
    pattern = Pattern(sent, load_design("pyramid-small").signal)
    codes = Bench(symbols=8192, start=period - 200, snr_db=6, clock_ppm=0).record(sent)[0]
    for late in range(0, 240, 20):
        search = DelaySearch(Trace(codes[round(2.5 * late) :], 80), pattern, 2.5, max_spread=1000)
        found = search.match(0, 1 / 32, 2 / 32)
        assert abs(pattern.wrap(found.time - (late - 200))) < 15
