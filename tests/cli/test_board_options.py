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
