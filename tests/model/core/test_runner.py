"""Where the runner cuts a frame must change no bit and no count."""

from dataclasses import dataclass, replace

import numpy as np
import pytest
from support import random_pyramid, small_transmitter

from fiberdpd.common.arrays import from_components
from fiberdpd.luts import fit_design
from fiberdpd.model import FixedModel, FloatModel, InputError
from fiberdpd.model.core.predistorter import PredistorterStage
from fiberdpd.model.core.row_format import RowFormat
from fiberdpd.model.core.stage import Stage
from fiberdpd.model.transmitter import reference

SYMBOLS = 5003


@pytest.fixture(scope="module")
def fit():
    return fit_design(small_transmitter("transmitter.samples_per_symbol=1.5", "hardware.lanes=4"))


@pytest.fixture(params=["pyramid", "transmitter"])
def model(request, fit):
    return random_pyramid(0) if request.param == "pyramid" else fit.model


def shorten_windows(monkeypatch):
    monkeypatch.setattr(PredistorterStage, "window_symbols", 1)


def test_short_windows_give_the_words_and_the_counts_of_one_long_window(model, monkeypatch):
    rng = np.random.default_rng(0)
    levels = model.alphabet.draw(SYMBOLS, 0)
    levels[1000:1100] = 0
    levels[2000:2300] = levels[0]
    settings = {"GAIN": rng.integers(4096, size=SYMBOLS)}
    if model.later_stages:
        settings["LEVEL"] = rng.integers(4096, size=len(model.words(levels)))
    halved = model.with_values(word.value // 2 for word in model.values)

    def results():
        return {
            "words": model.words(levels, settings=settings),
            "periodic": model(levels, periodic=True, check=False, settings=settings),
            "swap": model.words_across_swap(levels, halved, 2496, settings=settings),
            "saturations": model.saturations(levels, settings=settings),
            "shares": model.saturated_shares(levels),
            "warnings": model.concerns(levels, settings=settings),
        }

    in_one_window = results()
    assert sum(in_one_window["saturations"].values()) > 100 and 10 * model.reach < SYMBOLS
    shorten_windows(monkeypatch)
    np.testing.assert_equal(results(), in_one_window)


@pytest.mark.parametrize("symbols", [2, 6, 1002])
def test_a_periodic_frame_of_any_length_loops_without_a_seam(symbols, fit, monkeypatch):
    shorten_windows(monkeypatch)
    design = fit.transmit_filter
    levels = fit.fixed.alphabet.draw(symbols, 0)
    words = fit.fixed(levels, periodic=True, check=False) * 2**fit.fixed.output_word.fraction_bits
    # The plain filter needs whole periods, so it gets the same words again and again.
    expected, _ = reference.samples(design, np.tile(words, (8 * design.period, 1)))
    found = fit.model.sent_by_stage(levels)["filter"].values * 2**design.sample_fraction_bits
    assert np.array_equal(found, from_components(expected[: design.sample_count(symbols)]))


@pytest.mark.parametrize("periodic", [False, True])
def test_a_bad_symbol_in_a_later_window_is_named_by_its_position_in_the_frame(periodic, model, monkeypatch):
    shorten_windows(monkeypatch)
    levels = model.alphabet.draw(SYMBOLS, 0)
    levels[SYMBOLS - 2, 1] = 2
    with pytest.raises(InputError, match=f"symbol {SYMBOLS - 2},"):
        model(levels, periodic=periodic)
    with pytest.raises(InputError, match=f"symbol {SYMBOLS - 2},"):
        list(model.stream(np.array_split(levels, 7)))


@dataclass(frozen=True)
class Difference(Stage):
    """The next sample less the one before, at 1.5 samples per symbol."""

    name = "difference"
    reach = period = 2

    input_format: RowFormat

    def run(self, words, window):
        return words[4:-2] - words[2:-4]


@pytest.mark.parametrize("periodic", [False, True])
def test_a_stage_with_memory_behind_the_filter_sees_its_neighbours(periodic, fit, monkeypatch):
    shorten_windows(monkeypatch)
    model = replace(fit.model, later_stages=(*fit.model.later_stages, Difference(fit.model.stages[-1].output_format)))
    levels = model.alphabet.draw(1002, 0)
    codes = np.pad(fit.model(levels, periodic=periodic), ((1, 1), (0, 0)), "wrap" if periodic else "constant")
    assert np.array_equal(model(levels, periodic=periodic), codes[2:] - codes[:-2])
    with pytest.raises(InputError, match="not a whole number of samples"):
        model(levels[1:], periodic=True)


def test_a_transmitter_and_its_predistorter_are_models_of_the_same_classes(fit):
    assert type(fit.model) is type(fit.fixed) is FixedModel
    assert type(fit.float_model) is type(fit.floating) is FloatModel
    assert (fit.model.predistorter, fit.float_model.predistorter) == (fit.fixed, fit.floating)
    assert repr(fit.model).startswith("<FixedModel: predistorter → filter → dac; ")
    assert len(repr(fit.transmit_filter)) < 100
    assert fit.model(np.zeros((0, 2))).shape == (0, 2)


def test_stages_that_do_not_belong_together_are_refused(fit):
    levels = fit.fixed.alphabet.draw(100, 0)
    with pytest.raises(InputError, match="not of the same core"):
        fit.model.words_across_swap(levels, fit.fixed, 50)
    with pytest.raises(InputError, match="not of the same core"):
        random_pyramid(0).words_across_swap(levels, random_pyramid(3), 50)
    formats = fit.fixed.formats
    with pytest.raises(InputError, match="another format"):
        replace(fit.model, formats=replace(formats, output=replace(formats.output, bits=formats.output.bits + 1)))
