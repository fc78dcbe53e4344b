import re

import numpy as np
import pytest
from support import built, failures, small_runs_transmitter, small_transmitter

from fiberdpd.cosim import cosimulate
from fiberdpd.hdl import build, open_image, write_image
from fiberdpd.luts.retarget import load_image_warnings
from fiberdpd.model import InputError, override


@pytest.fixture(scope="module")
def loadable():
    design = small_transmitter(
        "transmitter.samples_per_symbol=1.5", "hardware.lanes=2", "hardware.coefficients=loadable"
    )
    return built(design)


@pytest.mark.slow
@pytest.mark.parametrize(
    "changes",
    [
        "transmitter.samples_per_symbol=1.25 transmitter.dac_bits=5 hardware.lanes=16 hardware.dies=3",
        "link.spans=6 predistorter.order=2 predistorter.near_lags=1 predistorter.luts_per_lane=2800",
    ],
    ids=["more lanes than the hop, on 3 dies", "behind packed products"],
)
def test_other_transmitters_give_the_models_codes(changes, tmp_path):
    core = build(small_transmitter(*changes.split()), tmp_path / "core")
    assert not failures(cosimulate(core, tests=["channel", "worst_case", "dac"], symbols=1001))
    assert core.manifest["estimated_cost"]["dsps"] < 42 * core.interface.lanes


@pytest.mark.slow
def test_an_image_keeps_the_dispersion_that_the_filter_undoes(loadable, tmp_path):
    built = loadable.manifest["precompensation_ps_per_nm"]
    assert built == pytest.approx(16.05 * 3 * 80 / 2, rel=1e-3)
    manifest = write_image(loadable, override(loadable.fit.design, "link.spans=1"), tmp_path / "image")
    assert manifest["precompensation_ps_per_nm"] == built and manifest["snr_db"] > 24
    assert open_image(loadable, tmp_path / "image").transmit_filter == loadable.fit.transmit_filter
    with pytest.raises(InputError, match=r"wired for signal.baud_gbd = 32"):
        write_image(loadable, override(loadable.fit.design, "signal.baud_gbd=30"), tmp_path / "other")


@pytest.mark.slow
def test_apply_and_waveform_give_the_codes_and_the_symbols_on_request(loadable, small_core, cli, tmp_path):
    levels, given, out = loadable.fit.fixed.alphabet.draw(512, 0), tmp_path / "a.npy", tmp_path / "out.npy"
    np.save(given, levels / 7)
    for engine in ("fixed", "rtl"):
        assert cli("apply", loadable.folder, given, "-o", out, "--engine", engine, "--json").json["samples"] == 768
        assert np.array_equal(np.load(out).view(float), loadable.fit.model.words(levels))
    assert cli("apply", loadable.folder, given, "-o", out, "--stage", "symbols").status == 0
    assert np.allclose(np.load(out), loadable.fit.fixed(levels) / 7)
    assert "1,925.9 ps/nm" in cli("waveform", loadable.folder, given, "-o", out).out
    assert np.allclose(np.load(out) * 127, loadable.fit.model(levels, periodic=True))
    cli("apply", small_core.folder, given, "-o", out, "--stage", "samples").refused("[transmitter]")
    cli("apply", loadable.folder, given, "-o", out, "--stage", "symbols", "--engine", "rtl").refused("--engine fixed")


def test_a_core_that_needs_a_fir_says_what_that_would_cost(cli, tmp_path):
    changes = "link.spans=3", "predistorter.runs=1", "hardware.lanes=2"
    ran = cli("build", "compact", *(word for each in changes for word in ("--set", each)), "-o", tmp_path / "core")
    taps = len((tmp_path / "core/tables/transmit_filter.csv").read_text().split()) - 1
    assert f"{12 * taps:,} multipliers" in ran.out and "init transmitter" in ran.out


def test_what_an_image_cannot_change_is_named_by_the_users_own_keys(loadable, tmp_path):
    design = loadable.fit.design
    changed = override(design, "transmitter.samples_per_symbol=4", "link.precompensation=0", "formats.output_bits=7")
    kept, amount, *_ = write_image(loadable, changed, tmp_path / "image")["warnings"]
    assert "transmitter.samples_per_symbol = 1.5 (not 4.0)" in kept and "formats.output_bits" in kept
    assert "link.precompensation asks for 0.0 ps/nm" in amount and "wired for 1,925.9" in amount
    accepted = override(design, "link.spans=4", "link.precompensation_ps_per_nm=1925.9")
    assert not list(load_image_warnings(design, accepted, design))
    with pytest.raises(InputError, match=r"^link.dispersion_ps_per_nm_km is 0") as refusal:
        write_image(loadable, override(design, "link.dispersion_ps_per_nm_km=0"), tmp_path / "image")
    assert "precompensation_ps_per_nm" not in str(refusal.value)


@pytest.mark.slow
def test_a_warning_gives_the_gain_that_the_summary_gives(tmp_path):
    core = built(small_runs_transmitter("hardware.coefficients=loadable"))
    manifest = write_image(core, override(core.fit.design, "link.spans=1"), tmp_path / "image")
    gains = re.findall(r"gain (?:of )?(-?[\d.]+) dB", " ".join(manifest["warnings"]))
    assert gains == [f"{manifest['gain_db']:.2f}"] and "precompensation of 1,926" in " ".join(manifest["warnings"])
