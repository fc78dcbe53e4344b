"""No command loses a file of the user's, or leaves a report that says more than it knows."""

import shutil
import xml.etree.ElementTree as ElementTree

import pytest
from support import DATA, SET_SMALL

from fiberdpd.common.outputs import write_folder
from fiberdpd.cosim import run_tests
from fiberdpd.hdl import open_core, open_image
from fiberdpd.model import CheckError, InputError

REBUILD = ("build", "pyramid-small", *SET_SMALL, "--set=hardware.lanes=2", "-o")
PASSING = b'<testsuites><testsuite tests="1" failures="0" errors="0"/></testsuites>'


def earlier_pass(results):
    write_folder(results, {"junit.xml": PASSING, "seed0.log": b"a log"}, {"kind": "regression", "passed": True})


def reported_error(results):
    report = ElementTree.parse(results / "junit.xml")
    assert report.find("testsuite").get("errors") == "1"
    return report.find("testsuite/testcase/error").get("message")


def test_a_rebuild_keeps_what_was_saved_inside_and_drops_the_old_regression(cli, folder):
    shutil.copytree(DATA / "format-5-image", folder / "image")
    write_folder(folder / "report", {"index.html": b"a study of the user's"}, {"kind": "study"})
    write_folder(folder / "board", {"front_end.toml": b"[front_end]\n"}, {"kind": "front end"})
    earlier_pass(folder / "cosim")
    design = (folder / "design.toml").read_text(encoding="utf-8")
    (folder / "design.toml").write_text(edited := design.replace("lanes = 2", "lanes = 1 # mine"), encoding="utf-8")

    assert cli("build", folder / "design.toml", "-o", folder).status == 0
    assert open_core(folder).interface.lanes == 1 and (folder / "design.toml").read_text(encoding="utf-8") == edited
    assert open_image(open_core(DATA / "format-5"), folder / "image").design.front_end.response
    assert (folder / "board/front_end.toml").exists() and (folder / "report/index.html").exists()
    assert not (folder / "cosim").exists()
    cli(*REBUILD, folder).refused("design.toml", "--force")


def test_a_rebuild_names_the_edited_files_and_replaces_them_only_by_force(cli, folder):
    names = ("constraints/fiberdpd.xdc", "scripts/vivado.tcl")
    for name in names:
        (folder / name).write_text("# mine\n")
    cli(*REBUILD, folder).refused(*names, "--force")
    assert (folder / names[0]).read_text() == "# mine\n"
    assert cli(*REBUILD, folder, "--force").status == 0
    assert "create_clock" in (folder / names[0]).read_text()


def test_clearing_the_cache_does_not_disown_our_output(cli, tmp_path, monkeypatch):
    monkeypatch.setenv("FIBERDPD_CACHE_DIR", str(tmp_path / "cache"))
    symbols = ("symbols", "pyramid-small", "--symbols=256", "-o", tmp_path / "a.npy")
    assert [cli(*words).status for words in (symbols, ("cache", "clear"), symbols)] == [0, 0, 0]


def test_tables_of_another_core_fail_cosim_and_warn_elsewhere(cli, folder, tmp_path):
    names = ("tables/values.hex", "tables/taps.csv", "include/fiberdpd_regs.h", "driver/fiberdpd_driver.py")
    for name in names:
        shutil.copy(DATA / ("format-2" if "taps" in name else "format-6") / name, folder / name)
    cli("cosim", folder, "--test=registers").refused(*names)
    cli("symbols", "pyramid-small", "--symbols=256", "-o", tmp_path / "a.npy")
    applied = cli("apply", folder, tmp_path / "a.npy", "-o", tmp_path / "b.npy")
    assert applied.status == 0 and all(name in applied.err for name in names)


def test_the_tables_of_a_load_image_are_checked_too(cli, tmp_path):
    image = shutil.copytree(DATA / "format-5-image", tmp_path / "image")
    (image / "tables/values.hex").write_text("00000000\n")
    cli("cosim", DATA / "format-5", "--image", image, "-o", tmp_path / "results").refused("tables/values.hex")


@pytest.mark.parametrize(
    ("option", "cause"),
    [("--test=rest", "did you mean reset"), ("--input=none.npy", "none.npy"), ("--seed=x", "cosim --help")],
)
def test_a_refused_cosim_replaces_the_earlier_report_and_keeps_the_logs(option, cause, cli, folder):
    earlier_pass(folder / "cosim")
    cli("cosim", folder, option).refused(cause)
    assert cause in reported_error(folder / "cosim") and (folder / "cosim/seed0.log").read_bytes() == b"a log"


def test_a_failed_compile_replaces_the_earlier_report(tmp_path):
    earlier_pass(tmp_path / "results")
    (tmp_path / "test_wire.py").write_text("")
    (tmp_path / "wire.v").write_text("module top(input a, output b); assign b = a endmodule\n")
    with pytest.raises((CheckError, InputError), match=r"wire\.v"):
        run_tests([tmp_path / "wire.v"], "top", tmp_path / "test_wire.py", output=tmp_path / "results")
    assert "wire.v" in reported_error(tmp_path / "results")


def test_the_warnings_of_a_failed_command_are_printed_before_its_refusal(cli, folder):
    ran = cli("build", "pyramid-small", "--set=link.wavelength_nm=1310", "-o", folder / "tables")
    warning, refusal = ran.err.splitlines()
    assert ran.status == 2 and "warning: link.wavelength_nm" in warning and "did not make" in refusal
