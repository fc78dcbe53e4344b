"""A bit-accurate model holds only values that its hardware can hold."""

from dataclasses import replace

import numpy as np
import pytest
from support import DATA, random_model, random_pyramid

from fiberdpd.hdl import open_core
from fiberdpd.model import InputError
from fiberdpd.model.core.assembly import hardware_stages
from fiberdpd.model.core.filter import FilterStage
from fiberdpd.model.core.sine import SineStage
from fiberdpd.model.core.stage import find_stage
from fiberdpd.model.design.hardware import Hardware


def with_first_value(model, value):
    operator = model.tables.triplet_operator
    changed = operator.with_values([value, *(entry.value for entry in operator.entries[1:])])
    return replace(model, tables=replace(model.tables, operators=(changed,)))


def with_means(model, *means):
    operator = replace(model.tables.triplet_operator, means=means)
    return replace(model, tables=replace(model.tables, operators=(operator,)))


@pytest.mark.parametrize("make", [random_model, random_pyramid])
def test_a_table_value_must_be_whole_and_fit_its_word(make):
    model = make(0)  # its coefficients have 5 bits, and 2 more of headroom
    for value in (-64, 63):
        assert with_first_value(model, value).tables.triplet_operator.entries[0].value == value
    for value in (0.5, 64, -65, np.nan, np.inf):
        with pytest.raises(InputError, match=r"real part of (run|tap) 0 of operator 0 .* from -64 to 63"):
            with_first_value(model, value)
    with pytest.raises(InputError, match="imaginary part"):
        with_first_value(model, 0.5j)


def test_a_part_that_the_core_has_no_word_for_must_be_zero():
    with pytest.raises(InputError, match=r"imaginary part of tap 0 .* make it 0"):
        with_first_value(random_pyramid(0), 1 + 1j)
    with pytest.raises(InputError, match=r"mean 0 .* make it 0"):
        with_means(random_model(0), 5, 5)


def test_a_mean_must_be_whole_and_in_a_loadable_core_fit_its_bank():
    for mean in (0.5, 2**31):
        with pytest.raises(InputError, match="mean 1"):
            with_means(random_model(0), 0, mean)
    model = with_means(random_model(0), 0, 2**13)  # 8 rad
    hardware_stages(model, Hardware())
    with pytest.raises(InputError, match="14-bit word"):
        hardware_stages(model, Hardware(coefficients="loadable"))


def test_the_filters_weights_and_the_cubics_must_be_words():
    model = open_core(DATA / "format-5").fit.model
    transmit_filter = find_stage(model.stages, FilterStage).filter
    first, *others = transmit_filter.weights
    with pytest.raises(InputError, match="weight of the transmit filter"):
        replace(transmit_filter, weights=(first._replace(value=0.5), *others))
    loaded = list(transmit_filter.slot_fields(0))
    with pytest.raises(InputError, match="filter weight"):
        transmit_filter.with_slot_fields([loaded[0]._replace(real=2**13), *loaded[1:]], loaded)
    for cubic in (0.5, 512):
        with pytest.raises(InputError, match="cubic of YQ"):
            replace(find_stage(model.stages, SineStage), cubics=(0, 0, 0, cubic))
    with pytest.raises(InputError, match="loadable value"):
        model.with_values(word.value + 2**word.bits * (word.bits > 16) for word in model.values)
