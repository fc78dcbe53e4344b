"""The binary points that a design gives its words."""

import numpy as np
import pytest
from support import small_design, small_runs, small_runs_transmitter

from fiberdpd.luts import fit_design
from fiberdpd.luts.assessment.new_core import assess_new_core
from fiberdpd.luts.retarget import load_image_warnings, retarget
from fiberdpd.model import InputError, InputWarning, override
from fiberdpd.model.design.word_lengths import FIXED_POINT_REASONS


def loadable_transmitter(*changes):
    weights = "transmitter.weights=loadable", "transmitter.weights_per_bin=3", "transmitter.mirror_weights_per_bin=0"
    return small_runs_transmitter(*weights, "hardware.coefficients=loadable", *changes)


def formats_of(fit):
    """Return the formats that the model has, whatever its design says."""
    return {word.word: (word.bits, word.fraction_bits) for stage in fit.model.stages for word in stage.word_lengths}


def with_formats(design, formats):
    keys = {}
    for word, (bits, fraction_bits) in formats.items():
        keys |= {f"formats.{word}_bits": bits, f"formats.{word}_fraction_bits": fraction_bits}
    return override(design, keys)


def free_formats(design):
    return {word: pair for word, pair in formats_of(fit_design(design)).items() if word not in FIXED_POINT_REASONS}


@pytest.mark.slow
def test_giving_the_automatic_formats_changes_no_bit():
    design = loadable_transmitter()
    assert (
        fit_design(with_formats(design, free_formats(design))).model.table_hash == fit_design(design).model.table_hash
    )


@pytest.mark.slow
def test_a_core_and_its_load_images_have_the_given_points():
    design = loadable_transmitter()
    moved = {word: (bits + 1, fraction_bits + 1) for word, (bits, fraction_bits) in free_formats(design).items()}
    moved["spectrum"] = moved["spectrum"][0] - 1, moved["spectrum"][1]  # half the range
    core = fit_design(with_formats(design, moved))
    assert moved.items() <= formats_of(core).items()

    levels = core.model.alphabet.draw(1024, 0)
    codes, automatic_codes = core.model(levels, check=False), fit_design(design).model(levels)
    assert 0 < np.std(codes - automatic_codes) < 0.1 * np.std(codes)

    requested = override(core.design, "formats.output_fraction_bits=2")
    image = retarget(core, requested)
    assert image.model.layout_hash == core.model.layout_hash
    assert image.transmit_filter.clip_db == core.transmit_filter.clip_db
    (warning,) = load_image_warnings(core.design, requested, image.design)
    assert f"keeps formats.output_fraction_bits = {moved['output'][1]} (not 2)" in warning


@pytest.mark.slow
def test_a_width_that_is_left_out_follows_the_given_point():
    automatic = free_formats(loadable_transmitter())
    words = "output", "spectrum", "weight"
    finer = loadable_transmitter(*(f"formats.{word}_fraction_bits={automatic[word][1] + 2}" for word in words))
    for word in words:
        assert formats_of(fit_design(finer))[word] == (automatic[word][0] + 2, automatic[word][1] + 2)


@pytest.mark.slow
def test_the_decimated_point_counts_from_each_strides_own():
    automatic = fit_design(small_design())
    bits = automatic.fixed.formats.decimated.bits
    coarser = fit_design(with_formats(small_design(), {"decimated": (bits, -1)}))
    assert np.all(np.subtract(coarser.fixed.formats.decimated_shifts, automatic.fixed.formats.decimated_shifts) == 1)
    assert [word.fraction_bits for word in coarser.word_lengths if word.word == "decimated"] == [-1]


@pytest.mark.parametrize(
    ("key", "words"),
    [
        ("formats.dac_fraction_bits=2", "whole codes. Set transmitter.clip_db"),
        ("transmitter.dac_fraction_bits=2", "whole codes"),
        ("formats.twiddle_fraction_bits=8", "formats.twiddle_bits already counts"),
        ("formats.cube_fraction_bits=4", "full scale"),
        ("formats.operator_fraction_bits=-1", "use 0 to 20"),
    ],
)
def test_a_point_that_is_not_free_is_refused_with_the_reason(key, words):
    with pytest.raises(InputError, match=words):
        small_runs(key)


@pytest.mark.parametrize("word", ["decimated", "spectrum", "weight"])
def test_the_point_of_a_word_that_the_core_lacks_gets_a_warning(word):
    with pytest.warns(InputWarning, match=f"formats.{word}_fraction_bits"):
        small_runs(f"formats.{word}_fraction_bits={2 if word == 'weight' else 0}")


@pytest.mark.slow
@pytest.mark.parametrize(
    ("formats", "words"),
    [
        ({"output": (8, 6)}, "range of ±2, and the symbols reach ±3: keep it at least 3 below"),
        ({"coefficient": (8, 4)}, "rounds every coefficient to zero"),
        ({"spectrum": (12, 11)}, "range of ±1 in steps of .* cannot hold a typical value"),
        ({"spectrum": (12, -6)}, "in steps of 64, which cannot hold"),
        ({"weight": (8, 14)}, "formats.weight_fraction_bits = 14 .* cannot hold"),
    ],
)
def test_a_point_that_cannot_work_is_refused(formats, words):
    with pytest.raises(InputError, match=words):
        fit_design(with_formats(loadable_transmitter(), formats))


@pytest.mark.slow
def test_only_a_point_that_loses_notably_gets_a_warning():
    automatic = free_formats(small_runs())
    bits, fraction_bits = automatic["operator"]
    design = with_formats(small_runs(), {"operator": (bits, fraction_bits + 3), "inner": automatic["inner"]})
    fit = fit_design(override(design, "formats.output_fraction_bits=2"))
    operator, output = (warning for warning in assess_new_core(fit).warnings if "_fraction_bits" in warning)
    assert "saturate" in operator and f"set it to {fraction_bits}," in operator
    assert output.startswith("formats.output_fraction_bits = 2 makes that word round coarsely")
