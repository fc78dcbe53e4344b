from support import DATA, by

from fiberdpd.hdl import open_core
from fiberdpd.studies import compare


def test_two_cores_differ_in_their_keys_ports_registers_and_stages(cli):
    ran = cli("compare", DATA / "format-4", DATA / "format-5", "--json")
    assert by(ran.json["keys"], "key", "b")["transmitter.weights"] == "loadable"
    assert "link.spans" not in by(ran.json["keys"], "key", "a")
    ports = cli("compare", DATA / "format-1", DATA / "format-5", "--json").json["ports"]
    assert by(ports, "port", "b")["m_axis_tdata"] == "output [71:0]" and "aclk" not in by(ports, "port", "a")
    assert [row["register"] for row in ran.json["registers"]] == ["VALUES"]
    logic = {row["stage"]: row for row in ran.json["logic"]}
    assert logic["sine"]["a_luts"] == 0 < logic["sine"]["b_luts"] and logic["filter"]["a_dsps"] == 0
    weights = open_core(DATA / "format-5").manifest["transmitter"]["weights"]
    assert logic["filter"]["b_dsps"] == 2 * 3 * weights and 0 < logic["shell and crossings"]["b_luts"] < 1500
    assert not ran.json["images"][0]["fit_each_other"]
    assert "latency clocks" in cli("compare", DATA / "format-1", DATA / "format-5").out


def test_a_core_is_the_same_as_itself_and_takes_its_own_images():
    core = open_core(DATA / "format-5")
    tables = compare(core, core).tables
    assert tables["same"] == [{"in_both": "keys, words, ports, registers"}] and tables["images"][0]["fit_each_other"]
