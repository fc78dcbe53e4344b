import re
import tomllib
import warnings

import pytest

from fiberdpd.model import PRESETS, Design, InputError, InputWarning, load_design, override
from fiberdpd.model.design.design_file import SECTION_OF_KEY, SECTIONS, design_toml, short_design_toml, to_dict
from fiberdpd.model.design.earlier_defaults import EARLIER_FIRST_LINE
from fiberdpd.model.design.settings import as_written, rules
from fiberdpd.model.files.designs import load_front_end

TEXT = '# β₂\n[link]\nspans = 7\n[signal]\nmodulation = "{}"\n'


def shown_keys(text):
    """Return the keys that a design file sets, or shows as an example."""
    return re.findall(r"(?m)^(?:# )?(\w+) = ", text)


@pytest.mark.parametrize("preset", PRESETS)
@pytest.mark.parametrize("to_text", [design_toml, short_design_toml])
def test_a_printed_design_loads_as_itself(to_text, preset, tmp_path):
    design = load_design(preset, ["link.span_km=[80, 61.5]", "hardware.prefix=east_", {"front_end": {}}])
    text = to_text(design)
    (tmp_path / "d.toml").write_text(text, encoding="utf-8")
    loaded = load_design(tmp_path / "d.toml")
    assert loaded == design and to_dict(loaded) == to_dict(design)  # the keys tell a worked-out value from a given one
    assert not text.startswith(EARLIER_FIRST_LINE) and max(map(len, text.splitlines())) <= 120


def test_init_shows_the_main_keys_and_those_that_are_set_and_all_shows_every_key(cli):
    assert 10 <= len(shown_keys(cli("init").out)) <= 15 and "roll_off" not in shown_keys(cli("init").out)
    changes = ["--set=signal.roll_off=0.1", "--set=link.beta2_ps2_per_km=-21", "--set=front_end.hold=true"]
    short = cli("init", *changes).out
    assert tomllib.loads(short)["signal"]["roll_off"] == 0.1
    assert "beta2_ps2_per_km" in shown_keys(short) and "dispersion_ps_per_nm_km" not in shown_keys(short)
    assert shown_keys(cli("init", "--all", *changes).out) == list(SECTION_OF_KEY)


@pytest.mark.parametrize("name", SECTIONS)
def test_every_key_is_explained_in_sentences_with_what_leaving_it_out_means(name):
    for key, rule in rules(SECTIONS[name]).items():
        assert rule.meaning[0].isupper() and rule.meaning.endswith("."), key
        assert ("Default: " in rule.meaning) == (as_written(getattr(SECTIONS[name], key)) is None), key
        if rule.kind in (int, float):
            assert rule.summary.startswith("the "), f"{key} cannot follow 'The key gives' in a message"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("spelling", ["64QAM", "64-qam", "DP-64QAM", "QAM 64"])
def test_files_load_as_people_save_them(encoding, spelling, tmp_path):
    (tmp_path / "d.toml").write_bytes(TEXT.format(spelling).replace("\n", "\r\n").encode(encoding, "replace"))
    assert load_design(tmp_path / "d.toml") == override(Design(), "link.spans=7", "signal.modulation=64qam")


def test_a_pasted_design_with_quoted_numbers_and_capitals_loads(tmp_path):
    text = '```toml\n[Link]\nSpans = "7"\n[signal]\nmodulation = “64qam”\n[formats]\nsparse_steps = "TRUE"\n```\n'
    (tmp_path / "d.toml").write_text(text, encoding="utf-8")
    assert load_design(tmp_path / "d.toml") == override(Design(), "link.spans=7", "signal.modulation=64qam")


def test_an_override_replaces_what_described_the_same_thing():
    design = load_design("balanced", ["link.spans=3", "link.beta2_ps2_per_km=5"])
    changed = override(design, "link.dispersion_ps_per_nm_km=17", "link.span_km=[50,60]")
    assert changed.link.beta2 == pytest.approx(-21.68, abs=0.01)
    assert changed.link.lengths_km == (50, 60)
    assert override(changed, "link.span_km=70").link.lengths_km == (70, 70)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ("link.spams=3", "did you mean spans"),
        ("link.length_km=80", "did you mean span_km"),
        ("link.span_loss_db=17", "did you mean loss_db_per_km"),
        ("link.symbol_rate=32", "did you mean signal.baud_gbd"),
        ("link.spans=3 link.gamma_per_w_km=[1,2]", "gamma_per_w_km lists 2 values, but link.spans = 3"),
        ("link.span_km=[50,60,70] link.extra_loss_db=[1,2]", "extra_loss_db lists 2 values, but link.span_km lists 3"),
        ("link.booster_input_dbm=-20", "needs a booster"),
        ("signal.pilot_amplitude=3", "needs pilots"),
        ("signal.constellation=[[1,0],[0,1]] signal.probabilities=[1,2,3]", "3 values.*2 points"),
        ("link.gamma=1", "gamma_per_w_km"),
        ("signal.spans=3", "link.spans"),
        ("hardwear.lanes=3", "did you mean hardware"),
        ("lanes=3", "hardware.lanes"),
        ("link.beta2_ps2_per_km=-20 link.dispersion_ps_per_nm_km=17", "keep one"),
        ("link.gamma_per_w_km=0.00122", "per metre.*1.22"),
        ("signal.baud_gbd=32e9", r"Hz.*write 32\. The key gives the symbol rate, in GBd\.$"),
        ("link.span_km=80000", "metres.*write 80"),
        ("link.span_km=[80,80000]", "metres"),
        ("signal.roll_off=10", "percent.*0.1"),
        ("link.beta2_ps2_per_km=-2e-26", "s²/m"),
        ("link.spans=2.5", "whole"),
        ("link.spans=true", "not a number"),
        ("link.span_km=nan", "not a number"),
        ("link.spans=2 link.span_km=[1,2,3]", "agree"),
        ("link.spans=100000", "1 to 500"),
        ("predistorter.runs=1e9", "1 to 5000"),
        ("predistorter.window=5000", "2 to 200"),
        ("hardware.lanes=129", "1 to 128"),
        ("link.spans=500 signal.baud_gbd=400", "limit"),
        ("signal.modulation=8psk", "qpsk, 16qam, 64qam"),
        ("hardware.prefix=a;exec", "letters, digits"),
        ("hardware.coefficients=loadable hardware.integrate=last", "leave it out"),
    ],
)
def test_bad_values_name_their_cause_and_cure(changes, words):
    with pytest.raises(InputError, match=words):
        load_design("balanced", changes.split())


@pytest.mark.parametrize(
    ("text", "words"), [("", "empty"), ("spans = 3", r"under \[link\]"), ("[link]\nspan_km = 80,5", "line 2")]
)
def test_bad_files_name_their_cause(text, words, tmp_path):
    (tmp_path / "d.toml").write_text(text)
    with pytest.raises(InputError, match=words):
        load_design(tmp_path / "d.toml")


DEEP_VALUES = {
    "arrays past the parser's limit": "[" * 3000 + "]" * 3000,
    "arrays": "[" * 200 + "]" * 200,
    "inline tables": "{a = " * 3000 + "1" + "}" * 3000,
    "dotted inline tables": "{a.a.a.a.a.a.a.a = " * 200 + "1" + "}" * 200,
}
DEEP_FILES = {
    "section": "[" + ".".join("a" * 3000) + "]\nx = 1\n",
    "array of tables": "[[" + ".".join("a" * 3000) + "]]\n",
    "dotted key": " . ".join(['"#"', "'b c'"] * 50_000) + " = 1\n",
} | {name: f"[front_end]\nresponse = {value}\n" for name, value in DEEP_VALUES.items()}


@pytest.mark.parametrize("name", DEEP_FILES)
@pytest.mark.parametrize("load", [load_design, load_front_end])
def test_a_file_that_nests_deeply_is_refused(name, load, tmp_path):
    (tmp_path / "d.toml").write_text(DEEP_FILES[name])
    with pytest.raises(InputError, match=r"d\.toml nests .* more than 16 deep"):
        load(tmp_path / "d.toml")


@pytest.mark.parametrize("name", DEEP_VALUES)
def test_an_override_that_nests_deeply_is_refused(name):
    with pytest.raises(InputError, match=r"link\.span_km in `overrides` nests"):
        load_design("balanced", [f"link.span_km={DEEP_VALUES[name]}"])


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ("beta2_ps2_per_km=21.7", r"D = -17 .*compensating fibre.*D = \+16\.6 .*beta2 = -21\.2 .*sign"),
        ("dispersion_ps_per_nm_km=-17", "compensating fibre"),
        ("dispersion_ps_per_nm_km=0.017", "dispersion-shifted fibre.*per metre"),
        ("beta2_ps2_per_km=-0.0217", "D = 0.017 .*dispersion-shifted fibre"),
        ("dispersion_ps_per_nm_km=[17,0.017,17]", "in span 2, .*dispersion-shifted"),
        ("span_km=[80,14] dispersion_ps_per_nm_km=[-17,97]", "most of the link.*compensating fibre"),
        ("dispersion_ps_per_nm_km=136", "more anomalous dispersion"),
        ("dispersion_ps_per_nm_km=17 wavelength_nm=1310 loss_db_per_km=0.33", r"At 1310 nm.*D = -0\.2 "),
        ("loss_db_per_km=0.092", "hollow-core"),
        ("gamma_per_w_km=13", "highly nonlinear"),
        ("gamma_per_w_km=0.13", "very large core"),
    ],
)
def test_a_wrong_sign_or_unit_is_told_what_fibre_it_describes(changes, words):
    with pytest.warns(InputWarning, match=words) as caught:
        load_design("balanced", [f"link.{change}" for change in changes.split()])
    assert len(caught) == 1


@pytest.mark.parametrize(
    "changes",
    [
        "beta2_ps2_per_km=-21.7",
        "dispersion_ps_per_nm_km=22 loss_db_per_km=0.15 gamma_per_w_km=0.55",
        "dispersion_ps_per_nm_km=4",
        "dispersion_ps_per_nm_km=-3",
        "dispersion_ps_per_nm_km=0 gamma_per_w_km=0 loss_db_per_km=0",
        "span_km=[80,14] dispersion_ps_per_nm_km=[17,-97] gamma_per_w_km=[1.3,5.5] loss_db_per_km=[0.2,0.65]",
        "span_km=[25,25] dispersion_ps_per_nm_km=[19,-19]",
        "dispersion_ps_per_nm_km=0.1 wavelength_nm=1310 loss_db_per_km=0.33",
    ],
)
def test_ordinary_fibres_and_managed_links_draw_no_warning(changes):
    with warnings.catch_warnings(action="error"):
        load_design("balanced", [f"link.{change}" for change in changes.split()])
