"""What a user of `fiberdpd.model` meets in a notebook: how objects print, and what wrong arguments are told."""

import inspect
from pathlib import Path

import numpy as np
import pytest

from fiberdpd import model
from fiberdpd.common import cache
from fiberdpd.model import Alphabet, Design, Format, InputError, Link, Signal, Trace, load_design, override
from fiberdpd.model.design.settings import rules

CORE_MODELS = (model.FixedModel, model.FloatModel)
QAM = Alphabet.of("16qam")
LEVELS = QAM.draw(4096, 0)
TRACE = Trace(np.zeros((100_000, 4)), 80, "captures/" * 50 + "trace.h5")


def large_design(last_span_km=90.0):
    rows = np.column_stack([np.linspace(0, 40, 2001), np.linspace(0, -6, 2001), np.zeros(2001)])
    keys = {
        "link.span_km": [*np.linspace(50, 90, 99), last_span_km],
        "link.loss_db_per_km": np.linspace(0.18, 0.22, 100),
        "signal.constellation": Alphabet.of("256qam").points,
        "signal.probabilities": np.arange(1, 257),
        "front_end.response": [rows] * 4,
    }
    return load_design("transmitter", keys)


@pytest.fixture(scope="module")
def large_objects(tmp_path_factory):
    design = large_design()
    taps = tuple(model.Tap(index % 9, 0, "scalar", 2 << index % 4, index, False, 1.0) for index in range(3000))
    operator = model.Operator((), hermitian=True, taps=taps)
    word = Format(12, 8, "half_even")
    quality = model.quality(LEVELS + 0.6 * QAM.draw(4096, 1) / 2, LEVELS, QAM)
    path = tmp_path_factory.mktemp("symbols") / "tx.npy"
    np.save(path, LEVELS)
    return [
        design,
        *vars(design).values(),
        design.link.each_span[1],
        Alphabet.of(design.signal),
        taps[0],
        model.Run(0, 0, "scalar", -3, 4, 0.5j),
        operator,
        model.Tables((operator,), near_lags=1),
        word,
        model.Word("inner0_xi", "inner", "formats.inner_bits", word, *np.zeros((4, 100_000))),
        model.Formats(word, word, word, word, word, word, ((1, 2, 3, 4),) * 10, ((8, 7),) * 200),
        TRACE,
        quality,
        model.Measurement(TRACE.name, quality, {"symbols": 4096}, LEVELS, LEVELS, {"ghz": np.arange(999)}),
        model.Waveform(np.zeros((200, 4), int), 8, 92.0, "M8196A", {"papr_db": 11.2}),
        model.read_symbols(path, QAM),
        model.Simulation(),
        model.CoefficientTable.from_dense(np.ones((101, 101))),
    ]


def test_every_public_record_prints_in_a_few_lines_however_much_it_holds(large_objects):
    for value in large_objects:
        text = repr(value)
        assert text.startswith(f"{type(value).__name__}(") and len(text) < 450 and text.count("\n") < 5, text
    classes = {value for value in vars(model).values() if inspect.isclass(value) and not issubclass(value, Exception)}
    assert classes - {type(value) for value in large_objects} == set(CORE_MODELS)


def test_a_design_prints_the_keys_that_differ_from_the_defaults():
    assert repr(Design()) == "Design()"
    assert repr(Link(spans=3, span_km=(50, 60.5, 70))) == "Link(spans=3, span_km=[50, 60.5, 70])"
    design = override(Design(), {"link.spans": 10, "signal.modulation": "qpsk", "transmitter": {}})
    assert repr(design) == "Design(link.spans=10, signal.modulation='qpsk', transmitter=Transmitter())"
    text = repr(large_design())
    assert "link.span_km=<100 values from 50 to 90>" in text and "signal.constellation=<256 points>" in text


def test_keys_that_do_not_fit_in_the_summary_are_counted():
    widths = {key: rule.example for key, rule in rules(model.WordLengths).items() if key.endswith("_bits")}
    roundings = {key: "half_even" for key in rules(model.WordLengths) if key.endswith("_rounding")}
    text = repr(override(Design(), {"link.spans": 3, "formats": widths | roundings, "transmitter": {}}))
    left_out = 2 + len(widths) + len(roundings) - text.count("=")
    assert text.count("\n") == 4 and text.endswith(f", and {left_out} more)")


def test_designs_that_print_alike_have_different_cache_entries():
    one, other = large_design(70), large_design(71)
    assert repr(one) == repr(other) and cache.entry("fit", one) != cache.entry("fit", other)


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: model.read_symbols(LEVELS, QAM), "is not the name of a file"),
        (lambda: model.read_symbols("a.npy", 16), "16 is not an Alphabet"),
        (lambda: model.read_symbols("a.npy", QAM, columns=[1, 2]), r"columns=\[1, 2\] is not a string.*columns='5-8'"),
        (lambda: model.read_symbols("a.npy", QAM, scale=1j), "scale=1j is not a size"),
        (lambda: model.read_capture("a.npy", layout="row"), "layout='row' is not known: did you mean rows"),
        (lambda: model.read_capture(None), "None is not the name of a file"),
        (lambda: model.read_trace([Path("a.h5"), 2]), "2 is not the name of a file"),
        (lambda: model.read_trace("a.h5", channels=(1, 3, 2, 4)), "write it as channels='1,3,2,4'"),
        (lambda: model.write_trace(TRACE, "a.h5"), "is not a Trace"),
        (lambda: model.write_symbols(LEVELS, "a.npy", None), "is not the name of a file"),
        (lambda: model.import_gnpy("a.json", "a", "b", frequency_thz="193"), "frequency_thz='193' is out of range"),
        (lambda: Trace(np.zeros((9, 4)), None), "`sample_rate_gsa` is out of range"),
        (lambda: model.transmit(LEVELS, Design(), Signal(), 0), "is not a Link"),
        (lambda: model.transmit(LEVELS.T, Link(), Signal(), 0), r"`symbols` has shape \(2, 4096\)"),
        (lambda: model.transmit(LEVELS, Link(), Signal(), None), "`launch_dbm` is None"),
        (lambda: Trace([[1, 2], [3]], 80), "`samples` is .* not an array of numbers"),
        (lambda: model.measure(Design(), [["1", "3"]], TRACE), "`sent` is .* not an array of numbers"),
        (lambda: Design(link={"spans": 3}), "is not a Link: pass each section as its class"),
        (lambda: model.Simulation(seed=-1), "`seed` is -1: pass an integer"),
        (lambda: model.snr_db(LEVELS[1:], LEVELS), r"`received` has shape \(4095, 2\)"),
        (lambda: model.quality("rx.npy", LEVELS, QAM), "not an array of numbers"),
        (lambda: QAM.draw(1e4, 0), r"`count` is 10000\.0: pass an integer"),
    ],
)
def test_an_argument_of_the_wrong_type_gets_one_line_that_says_what_to_pass(call, words):
    with pytest.raises(InputError, match=words) as caught:
        call()
    assert "\n" not in str(caught.value)
