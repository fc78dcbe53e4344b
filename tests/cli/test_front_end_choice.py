import pytest

from fiberdpd.cli.front_end_choice import load_design_with_front_end
from fiberdpd.model import FrontEnd, InputWarning

CORES = FrontEnd(bandwidth_ghz=18, drive_v_pi=0.8)


@pytest.mark.parametrize(
    ("section", "overrides", "expected"),
    [
        ("", [], CORES),
        ("", ["Front_End.drive_v_pi=0.5", "link.spans=2"], FrontEnd(bandwidth_ghz=18, drive_v_pi=0.5)),
        ("[front_end]", [], FrontEnd()),
        ("[front_end]\nhold = true", ["front_end.drive_v_pi=0.5"], FrontEnd(hold=True, drive_v_pi=0.5)),
    ],
)
def test_an_override_changes_one_key_of_the_designs_front_end_or_else_of_the_cores(
    section, overrides, expected, tmp_path
):
    path = tmp_path / "link.toml"
    path.write_text(f"[link]\nspans = 2\n{section}\n")
    design = load_design_with_front_end(str(path), overrides, core_front_end=CORES)
    assert design.front_end == expected


@pytest.mark.parametrize("core_front_end", [None, CORES])
def test_an_override_can_mend_the_designs_own_front_end(core_front_end, tmp_path):
    (tmp_path / "a.toml").write_text("[front_end]\nbandwidth_ghz = -1\n")
    design = load_design_with_front_end(
        str(tmp_path / "a.toml"), ["front_end.bandwidth_ghz=20"], core_front_end=core_front_end
    )
    assert design.front_end == FrontEnd(bandwidth_ghz=20)


def test_a_design_that_takes_the_cores_front_end_is_loaded_and_warned_about_once():
    with pytest.warns(InputWarning, match="highly nonlinear") as caught:
        load_design_with_front_end("balanced", ["link.gamma_per_w_km=13"], core_front_end=CORES)
    assert len(caught) == 1


def test_a_front_ends_file_replaces_the_designs_own_section_before_the_overrides(tmp_path):
    (tmp_path / "link.toml").write_text("[front_end]\nskew_ps = 3\nhold = true\n")
    (tmp_path / "board.toml").write_text("[front_end]\nbandwidth_ghz = 20\n")
    design = load_design_with_front_end(
        str(tmp_path / "link.toml"), ["front_end.gain_db=1"], str(tmp_path / "board.toml")
    )
    assert design.front_end == FrontEnd(bandwidth_ghz=20, gain_db=1)
