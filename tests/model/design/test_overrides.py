import numpy as np
import pandas
import pytest

from fiberdpd.model import Design, FrontEnd, InputError, Link, Transmitter, load_design, override

POINTS = np.array([1, 1j, -1, -1j])
ROWS = [[0, 0, 0], [10, -1, -5], [20, -2, -10], [40, -6, -20]]


@pytest.mark.parametrize(
    ("mapping", "text"),
    [
        ({"link.spans": 10}, "link.spans=10"),
        ({"Link": {"Spans": 10}, "link.span_km": 50}, "link.spans=10 link.span_km=50"),
        ({"link.spans": np.arange(9)[4], "signal.roll_off": np.float64(0.2)}, "link.spans=4 signal.roll_off=.2"),
        ({"link.span_km": np.array([50.0, 60.0])}, "link.span_km=[50,60]"),
        ({"link.span_km": (np.int16(50), 60)}, "link.span_km=[50,60]"),
        ({"link.booster_before_spans": range(1, 3)}, "link.booster_before_spans=[1,2]"),
        ({"formats.sparse_steps": np.False_}, "formats.sparse_steps=false"),
        ({"signal.modulation": np.str_("64-QAM")}, "signal.modulation=64qam"),
        ({"signal.constellation": POINTS}, "signal.constellation=[[1,0],[0,1],[-1,0],[0,-1]]"),
        ({"front_end.response": np.array(ROWS)}, f"front_end.response={ROWS}".replace(" ", "")),
        ({"link.dispersion_ps_per_nm_km": 17}, "link.dispersion_ps_per_nm_km=17"),
    ],
)
def test_a_mapping_gives_the_design_that_the_same_strings_give(mapping, text):
    start = load_design("pyramid-small", ["link.spans=3", "link.beta2_ps2_per_km=-20"])
    assert override(start, mapping) == override(start, *text.split()) != start
    assert load_design("pyramid-small", mapping) == load_design("pyramid-small", text.split())


def test_strings_and_mappings_apply_in_order_alone_or_in_a_list():
    design = override(Design(), "link.spans=2", {"link.spans": 3, "link.span_km": 9}, ["link.span_km=50"])
    assert design.link == Link(spans=3, span_km=50)
    assert load_design("balanced", "link.spans=3").link == Link(spans=3)
    assert load_design("balanced", (f"link.spans={count}" for count in (2, 3))).link == Link(spans=3)


def test_a_row_of_a_table_is_a_mapping_and_a_section_takes_arrays_itself():
    row = pandas.Series({"link.spans": 2, "link.span_km": 50.5})
    assert load_design("balanced", row).link == Link(spans=2, span_km=50.5)
    assert load_design("balanced", [row]) == load_design(
        "balanced", pandas.Series(["link.spans=2", "link.span_km=50.5"])
    )
    assert Link(span_km=np.array([50, 60])) == Link(span_km=(50, 60))


def test_a_path_names_a_file(tmp_path):
    np.save(tmp_path / "points.npy", POINTS)
    np.savetxt(tmp_path / "s21.csv", ROWS, delimiter=",", header="frequency_ghz,magnitude_db,phase_deg", comments="")
    files = {"signal.constellation": tmp_path / "points.npy", "front_end.response": (tmp_path / "s21.csv",) * 4}
    design = override(load_design("transmitter"), files)
    assert len(design.signal.constellation) == len(design.front_end.response) == 4


def test_none_leaves_a_key_out_and_replaces_no_other():
    design = load_design(
        "pyramid", {"link.dispersion_ps_per_nm_km": 17, "hardware.device": "xczu48dr", "hardware.lanes": 64}
    )
    assert override(design, {"link.beta2_ps2_per_km": None, "hardware.board": None, "transmitter.hop": None}) == design
    assert override(design, {"link.precompensation": None}).link == Link(dispersion_ps_per_nm_km=17)
    assert load_design("pyramid-small").predistorter.near_lags == 0
    assert load_design("pyramid-small", {"predistorter.near_lags": None}).predistorter.near_lags is None


def test_a_whole_section_can_be_added_left_out_or_started_again():
    assert load_design("pyramid", {"transmitter": {}}).transmitter == Transmitter()
    assert load_design("transmitter", {"transmitter": None}).transmitter is None
    design = load_design("transmitter", {"front_end.hold": True})
    assert override(design, {"front_end": None}, "front_end.gain_db=1").front_end == FrontEnd(gain_db=1)


@pytest.mark.parametrize(
    ("overrides", "words"),
    [
        ({"link.spams": 3}, "did you mean spans"),
        ({"link": {"symbol_rate": None}}, "did you mean signal.baud_gbd"),
        ({"transmiter": None}, "did you mean transmitter"),
        ({"spans": 3}, 'write "link.spans"'),
        ({"link": Link()}, "link is a section"),
        ({"length": 3}, "is not section.key"),
        ({3: 4}, "not the name of a key"),
        ({"link.span_km": np.float32(80000)}, "metres.*write 80"),
        ({"link.spans": np.True_}, "not a number"),
        ({"link.spans": np.arange(3)}, "not a number"),
        ({"link.span_km": np.ones((2, 2))}, "not a number"),
        ({"link.span_km": np.ones((1,) * 20)}, "nests lists"),
        ([("link.spans", 3)], "is not an override"),
        (10, "is not an override"),
        (b"link.spans=3", "is not an override"),
        ("spans=3", "in `overrides` is not section.key=value.*link.spans=20"),
    ],
)
def test_a_bad_override_names_its_cause_and_cure(overrides, words):
    with pytest.raises(InputError, match=words):
        load_design("balanced", overrides)


@pytest.mark.parametrize("source", [None, 3, Design(), "a\0b"])
def test_a_source_that_is_no_name_is_refused(source):
    with pytest.raises(InputError, match="not the name of a preset or of a design file"):
        load_design(source)
