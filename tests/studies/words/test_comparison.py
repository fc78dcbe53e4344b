import json

from support import DATA, by

from fiberdpd.hdl import open_core
from fiberdpd.studies import compare


def test_two_cores_differ_in_their_keys_ports_registers_and_stages(cli):
    tables = cli("compare", DATA / "format-4", DATA / "format-5", "--json").json
    assert by(tables["keys"], "key", "b")["transmitter.weights"] == "loadable"
    assert by(tables["keys"], "key", "b")["front_end.drive_v_pi"] == 0.8
    assert "link.spans" not in by(tables["keys"], "key", "a")
    assert {"word": "coefficient", "property": "bits", "a": 5, "b": 4} in tables["words"]
    assert [(row["register"], row["property"]) for row in tables["registers"]] == [("VALUES", "words")]
    assert {"figure": "latency_clocks", "a": 63, "b": 76, "change": 13} in tables["figures"]
    logic = {row["stage"]: row for row in tables["logic"]}
    assert logic["sine"]["a_luts"] == 0 < logic["sine"]["b_luts"] and logic["filter"]["a_dsps"] == 0
    weights = open_core(DATA / "format-5").manifest["transmitter"]["weights"]
    assert logic["filter"]["b_dsps"] == 2 * 3 * weights and 0 < logic["shell and crossings"]["b_luts"] < 1500
    assert not tables["images"][0]["fit_each_other"] and not tables["not_compared"] and "passed" not in tables


def test_a_program_gets_numbers_and_a_reader_gets_words(cli, tmp_path):
    ran = cli("compare", DATA / "format-1/manifest.json", DATA / "format-5", "-o", tmp_path / "out")
    tables = json.loads((tmp_path / "out/results.json").read_text())
    assert {"port": "m_axis_tdata", "property": "bits", "a": 40, "b": 72} in tables["ports"]
    assert {"register": "LEVEL", "property": "offset", "a": None, "b": 80} in tables["registers"]
    assert "aclk" not in by(tables["ports"], "port", "a") and ran.status == 0
    for text in (ran.out, (tmp_path / "out/index.html").read_text()):
        assert "latency, clocks" in text and "0x50" in text


def test_each_loss_has_its_interval_unless_an_earlier_release_built_the_core(small_core):
    study = compare(DATA / "format-8", small_core)
    (interval,) = (row for row in study.tables["figures"] if row["figure"] == "fixed_point_loss_db_ci")
    assert interval["a"] is None and 0 < interval["b"] < 0.02
    assert [note for note in study.notes if "no intervals" in note] == [
        f"{DATA / 'format-8'} is from a release that recorded no intervals for its losses."
    ]


def test_a_core_is_the_same_as_itself_and_takes_its_own_images():
    core = open_core(DATA / "format-1-loadable")
    tables = compare(core, core).tables
    assert [row["table"] for row in tables["same"]] == ["keys", "words", "ports", "registers"]
    assert tables["images"][0]["fit_each_other"]


def test_the_opening_sentence_has_both_gains_and_claims_no_more_than_was_compared():
    a, b = (open_core(DATA / name) for name in ("format-1", "format-5"))
    opening = compare(a, b).conclusion
    assert f"{b.figures.gain_db:.2f} dB against A's {a.figures.gain_db:.2f} dB" in opening
    assert opening.endswith("different ports and registers.") and "check" not in opening
    assert compare(a, a, check=True).conclusion.startswith("Core B passes the check")
    assert compare(a, a).conclusion.endswith("the same ports and registers.")


def test_what_a_manifest_does_not_tell_is_not_called_the_same():
    study = compare(DATA / "format-8/manifest.json", DATA / "format-8")
    assert [row["table"] for row in study.tables["same"]] == ["ports", "registers"]
    assert [row["table"] for row in study.tables["not_compared"]] == ["keys", "words", "logic"]
    assert study.tables["images"][0]["why"] == "B cannot be loaded" and "design keys" in study.notes[0]
