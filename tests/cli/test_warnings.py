"""Nothing that is likely wrong passes in silence."""

import re
import warnings

import numpy as np
import pytest
from support import DATA, small_transmitter

from fiberdpd.common.errors import InputError, InputWarning
from fiberdpd.cosim.regression.cosimulation import cosimulate
from fiberdpd.hdl.folder.building import build
from fiberdpd.hdl.folder.opening import open_core
from fiberdpd.hdl.synthesis.report import synthesise
from fiberdpd.luts.assessment.gain import assess
from fiberdpd.luts.pipeline import fit_design
from fiberdpd.model.design.presets import PRESETS
from fiberdpd.model.design.signal import Signal
from fiberdpd.model.files.designs import load_design
from fiberdpd.model.files.reader import read_symbols
from fiberdpd.model.files.writer import write_symbols
from fiberdpd.model.symbols.alphabet import Alphabet
from fiberdpd.studies.link.evaluation import evaluate


@pytest.mark.slow
def test_symbols_of_another_energy_warn_in_every_interface(cli, folder, small_core, tmp_path):
    shaped = Alphabet.of(Signal(entropy_bits=3.2)).draw(600, 0)
    np.save(tmp_path / "a.npy", shaped)
    energy = f"{2 * np.mean(np.abs(shaped) ** 2):.1f}"
    for command in (
        ("apply", tmp_path / "a.npy", "-o", tmp_path / "b.npy"),
        ("cosim", "--test=channel", "--input", tmp_path / "a.npy"),
    ):
        ran = cli(command[0], folder, *command[1:], "--json")
        assert ran.status == 0 and ran.err.count("signal.entropy_bits") == 1
        assert re.search(f"energy is {energy}.*built for 20.0", ran.json["warnings"][0])
    for model in (small_core.fit.fixed, small_core.fit.floating):
        with pytest.warns(InputWarning) as caught:
            model(shaped)
        assert re.search(energy, str(caught[0].message))
        with warnings.catch_warnings(action="error"):
            for seed in range(200):
                model(model.alphabet.draw(1 + seed, seed))


def test_more_saturation_than_the_fit_expected_warns(cli, folder, small_core, tmp_path):
    np.save(tmp_path / "a.npy", Alphabet(2).draw(4000, 0))
    arguments = "apply", folder, tmp_path / "a.npy", "-o", tmp_path / "b.npy", "--launch-dbm"
    assert cli(*arguments, small_core.fit.launch_dbm).err == ""
    assert re.search(r"word saturates at \d.*expected", cli(*arguments, small_core.fit.launch_dbm + 5.9).err)


def test_an_edited_design_in_a_built_folder_is_noticed(folder):
    text = (folder / "design.toml").read_text(encoding="utf-8")
    (folder / "design.toml").write_text(text + "# a remark\n", encoding="utf-8")
    with warnings.catch_warnings(action="error"):
        open_core(folder), open_core(DATA / "format-1")
    (folder / "design.toml").write_text(text.replace("spans = 3", "spans = 9"), encoding="utf-8")
    with pytest.warns(InputWarning, match=r"link\.spans.*no longer matches.*fiberdpd build .*design\.toml -o"):
        assert open_core(folder).fit.design.link.spans == 3


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ("link.wavelength_nm=1310", "default, for 1550 nm"),
        ("link.wavelength_nm=1310 link.dispersion_ps_per_nm_km=0.5", "loss_db_per_km"),
        ("predistorter.runs=9 predistorter.luts_per_lane=9000", "sized by predistorter.runs"),
        ("predistorter.scheme=pyramid predistorter.runs=9", "does not use predistorter.runs"),
        ("link.beta2_ps2_per_km=0 link.precompensation=0.5", "does nothing"),
        ("predistorter.order=1 predistorter.near_lags=2", "second order"),
        ("link.channels=301", "span 15.0 THz"),
        ("link.channels=76 link.channel_spacing_ghz=500", "link.channels or link.channel_spacing_ghz"),
    ],
)
def test_keys_that_do_not_belong_together_warn(changes, words, cli):
    ran = cli("init", *(f"--set={change}" for change in changes.split()))
    assert ran.status == 0 and words in ran.err and all(cli("init", preset).err == "" for preset in PRESETS)


def test_a_name_works_where_it_can_only_mean_one_thing(tmp_path):
    np.save(tmp_path / "a.npy", levels := Alphabet(2).draw(40, 0))
    assert np.array_equal(read_symbols(tmp_path / "a.npy", "16QAM").levels(), levels)
    assert Alphabet.of("DP-16QAM") == Alphabet(2) and load_design("compact", "link.spans=3").link.spans == 3


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda path, core: read_symbols(path, "16qam", polarisation="interleave"), "did you mean interleaved"),
        (lambda path, core: read_symbols(path, "16qam", layout="column"), "did you mean columns"),
        (lambda path, core: read_symbols(path, "16qam", scale="1"), "not a size"),
        (lambda path, core: read_symbols(path, "16qam", raw="complex64"), "leave `raw` out"),
        (lambda path, core: read_symbols(path, "17qam"), "use one of"),
        (
            lambda path, core: write_symbols(
                path.with_suffix(".mat"), [], read_symbols(path, "16qam"), mat_version="7"
            ),
            "7.3",
        ),
        (lambda path, core: write_symbols(path.with_suffix(".mat"), [], path), "read_symbols"),
        (lambda path, core: fit_design("compact"), "load_design"),
        (lambda path, core: build("compact", path.with_name("core")), "load_design"),
        (lambda path, core: cosimulate(str(core.folder)), "open_core"),
        (lambda path, core: cosimulate(core, tests="rest"), "did you mean reset"),
        (lambda path, core: cosimulate(core, seeds="0-3"), "not a list"),
        (lambda path, core: cosimulate(core, simulator="vcs"), "verilator or icarus"),
        (lambda path, core: synthesise(core, "xc9"), "xcup"),
        (lambda path, core: evaluate(core.fit.design, impairments=["dac"]), "Impairment"),
    ],
)
def test_every_string_argument_is_checked(call, words, small_core, tmp_path):
    np.save(tmp_path / "a.npy", Alphabet(2).draw(40, 0))
    with pytest.raises(InputError, match=words):
        call(tmp_path / "a.npy", small_core)


def test_a_gain_that_the_dac_loses_is_not_blamed_on_the_predistorter():
    warnings = assess(fit_design(small_transmitter("transmitter.dac_bits=4")), 8192)[1]
    assert "The filter and the DAC lose the SNR gain" in warnings[0]


@pytest.mark.parametrize(("clip_db", "harm"), [(30, "leaves most codes unused"), (1, "clips the signal")])
def test_a_wrong_clipping_level_is_blamed_and_no_key_that_the_user_never_set(clip_db, harm):
    changes = "link.spans=3", "predistorter.scheme=none", "transmitter.hop=8", "signal.roll_off=0.5"
    with warnings.catch_warnings(action="error"):
        design = load_design("transmitter", [*changes, f"transmitter.clip_db={clip_db}", "transmitter.dac_bits=4"])
    (warning,) = assess(fit_design(design), 4096)[1]
    assert f"transmitter.clip_db = {clip_db} {harm}" in warning
