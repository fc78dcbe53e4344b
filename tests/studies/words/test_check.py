"""`compare --check`, on stored folders and on manifests in which one thing has been changed."""

import copy
import functools
import itertools
import json

import pytest
from support import DATA

from fiberdpd.hdl import open_core
from fiberdpd.model import InputWarning
from fiberdpd.studies import CoresDiffer, compare

ROUND_FIGURES = {"gain_db": 1.236, "estimated_cost": {"luts": 1000, "ffs": 2000, "dsps": 20}}


def failures(a, b, **tolerances):
    try:
        study = compare(a, b, check=True, **tolerances)
    except CoresDiffer as error:
        assert error.study.tables["failures"]
        study = error.study
    return [(row["check"], row["name"]) for row in study.tables["failures"]]


@pytest.fixture
def changed(small_core, tmp_path):
    """Return a function that writes a manifest with new values, by their dotted paths. None removes a key."""
    names = itertools.count()

    def write(changes, manifest=small_core.manifest | ROUND_FIGURES):
        manifest = copy.deepcopy(manifest)
        for path, value in changes.items():
            *parents, key = path.split(".")
            parent = functools.reduce(dict.get, parents, manifest)
            parent[key] = value
            if value is None:
                del parent[key]
        file = tmp_path / f"{next(names)}.json"
        file.write_text(json.dumps(manifest))
        return file

    return write


@pytest.mark.parametrize(
    ("changes", "check", "names"),
    [
        ({"output_word_bits": 16}, "ports", "m_axis_tdata"),
        ({"output_fraction_bits": 3}, "ports", "m_axis_tdata"),
        ({"input_fraction_bits": 1}, "ports", "s_axis_tdata"),
        ({"modulation": "qpsk"}, "ports", "s_axis_tdata"),
        ({"subcarrier_snr_db": [20, 20]}, "ports", "s_axis_tdata"),
        ({"backpressure": False}, "ports", "m_axis_tready"),
        ({"address_bits": 13}, "ports", "s_axil_awaddr s_axil_araddr"),
        ({"top": "other"}, "ports", "module"),
        ({"registers.GAIN": None}, "registers", "GAIN"),
        ({"registers.GAIN.offset": 0xF0}, "registers", "GAIN"),
        ({"registers.GAIN.access": "r"}, "registers", "GAIN"),
        ({"registers.GAIN.reset_value": 0}, "registers", "GAIN"),
        ({"registers.CONFIG.fields.LANES": 0x7F}, "registers", "CONFIG"),
        ({"registers.STATUS.fields.NEW": 0x80}, "registers", "STATUS"),
        ({"latency_clocks": 1}, "latency", "latency_clocks"),
        ({"latency_clocks": 9999}, "latency", "latency_clocks"),
        ({"gain_db": 1.135}, "gain", "gain_db"),
        ({"estimated_cost.luts": 1051}, "logic", "luts"),
        ({"estimated_cost.ffs": 2101}, "logic", "ffs"),
        ({"estimated_cost.dsps": 22, "estimated_cost.luts": 1}, "logic", "dsps"),
    ],
)
def test_each_change_fails_its_own_check_alone(changes, check, names, changed):
    assert set(failures(changed({}), changed(changes))) == {(check, name) for name in names.split()}


@pytest.mark.parametrize(
    "changes",
    [
        {"gain_db": 1.136, "estimated_cost": {"luts": 1050, "ffs": 2100, "dsps": 21}},
        {"gain_db": 9.0, "estimated_cost": {"luts": 1, "ffs": 1, "dsps": 0}},
        {"table_hash": "00000000", "layout_hash": "00000000", "launch_dbm": 0.0, "formats.coefficient.bits": 2},
    ],
)
def test_the_tolerance_itself_a_better_core_and_other_tables_pass(changes, changed):
    assert not failures(changed({}), changed(changes))


def test_a_tolerance_moves_only_its_own_limit(changed):
    a, b = changed({}), changed({"gain_db": 1.0, "estimated_cost.dsps": 23})
    assert failures(a, b, gain_tolerance_db=0.3) == [("logic", "dsps")]
    assert failures(a, b, logic_tolerance=0.15) == [("gain", "gain_db")]
    assert failures(a, changed({"gain_db": 1.235}), gain_tolerance_db=0) == [("gain", "gain_db")]
    assert failures(changed({"estimated_cost.dsps": 0}), a, logic_tolerance=0.99) == [("logic", "dsps")]


def test_a_mappers_pilots_belong_to_its_port_and_its_label_does_not(changed):
    stored = DATA / "format-6/manifest.json"
    manifest = json.loads(stored.read_text())
    assert failures(stored, changed({"mapped_alphabet.pilot_period": 8}, manifest)) == [("ports", "s_axis_tdata")]
    assert not failures(stored, changed({"mapped_alphabet.label": "mine"}, manifest))


def test_the_command_names_each_failure_and_exits_with_1_only_if_asked(cli, changed):
    words = "compare", changed({"output_bits": 6}), changed({"output_bits": 8, "estimated_cost.luts": 1100})
    ran = cli(*words, "--check")
    assert ran.status == 1 and ran.out.endswith("The check failed: ports, logic.\n")
    for text in (ran.out, ran.err):
        assert "m_axis_tdata changed from 48 to 64" in text and "LUTs grew from 1,000 to 1,100" in text
    reply = cli(*words, "--check", "--logic-tolerance=10%", "--json").json
    assert (reply["passed"], reply["exit_status"]) == (False, 1) and "48 to 64" in reply["error"]
    assert {"figure": "luts", "a": 1000, "b": 1100, "least": None, "most": 1100, "passed": True} in reply["limits"]
    assert cli(*words).status == 0


def test_a_new_build_passes_against_its_own_manifest(cli, small_core):
    ran = cli("compare", small_core.folder / "manifest.json", small_core.folder, "--check", "--json")
    assert (ran.status, ran.err, ran.json["passed"]) == (0, "", True) and "error" not in ran.json


@pytest.mark.filterwarnings("ignore:.*not compared")
@pytest.mark.parametrize("name", ["1-loadable", *range(1, 11)])
def test_a_stored_manifest_gets_the_verdict_of_its_folder(name, small_core):
    core = open_core(DATA / f"format-{name}")
    manifest, new = core.folder / "manifest.json", small_core.folder / "manifest.json"
    assert not failures(manifest, core)
    assert failures(manifest, new) == failures(core, new) != []


def test_what_an_older_manifest_leaves_open_is_said(cli, changed):
    stored = DATA / "format-8/manifest.json"
    rebuilt = changed({"files": None}, json.loads(stored.read_text()))
    ran = cli("compare", stored, rebuilt, "--check")
    assert ran.status == 0 and "not compared: whether it has LOAD_HASH" in ran.err
    assert ran.out.endswith("The check passed, but some registers could not be compared.\n")
    with pytest.warns(InputWarning, match="the size in VALUES"):
        tables = compare(DATA / "format-4/manifest.json", DATA / "format-5").tables
    assert {"table": "registers", "name": "VALUES", "property": "words"} in tables["not_compared"]
    assert {"table": "registers"} not in tables["same"]


@pytest.mark.parametrize(
    ("flags", "words"),
    [
        ("--gain-tolerance-db=0.2", "add --check"),
        ("--logic-tolerance=0", "add --check"),
        ("--check --gain-tolerance-db=-0.1", "0 or more"),
        ("--check --gain-tolerance-db=nan", "finite"),
        ("--check --gain-tolerance-db=inf", "finite"),
        ("--check --logic-tolerance=nan", "finite"),
        ("--check --logic-tolerance=5", "0.05 for 5 %"),
        ("--check --logic-tolerance=1", "0.05 for 5 %"),
        ("--check --logic-tolerance=0,05", "write it as 0.05"),
    ],
)
def test_a_tolerance_that_cannot_be_meant_is_refused(flags, words, cli):
    cli("compare", DATA / "format-8", DATA / "format-8", *flags.split()).refused(words)
