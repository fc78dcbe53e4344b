import pytest

from fiberdpd.cli.board_options import design_on_board
from fiberdpd.model import FrontEnd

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
    design = design_on_board(str(path), overrides, core_front_end=CORES)
    assert design.front_end == expected


@pytest.mark.parametrize("core_front_end", [None, CORES])
def test_an_override_can_mend_the_designs_own_front_end(core_front_end, tmp_path):
    (tmp_path / "a.toml").write_text("[front_end]\nbandwidth_ghz = -1\n")
    design = design_on_board(str(tmp_path / "a.toml"), ["front_end.bandwidth_ghz=20"], core_front_end=core_front_end)
    assert design.front_end == FrontEnd(bandwidth_ghz=20)
