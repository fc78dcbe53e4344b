import re
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
import scipy.io
import scipy.signal
from support import DATA, built, small_transmitter

from fiberdpd.hdl import open_core
from fiberdpd.luts import fit_design
from fiberdpd.model import InputError, InputWarning
from fiberdpd.model.design.physics import watts
from fiberdpd.model.fibre.channel import Fibre
from fiberdpd.model.fibre.pulse import periodic_waveform
from fiberdpd.model.fibre.steps import kerr_points
from fiberdpd.model.files.designs import load_design, override
from fiberdpd.model.symbols.alphabet import Alphabet
from fiberdpd.model.symbols.snr import snr_db
from fiberdpd.studies.lab.playing import waveform


@pytest.fixture(scope="module")
def core():
    return built(load_design("compact", "hardware.lanes=min"))


def pulse(t, roll_off=0.1):
    t = t + 1e-7
    return (np.sin(np.pi * t * (1 - roll_off)) + 4 * roll_off * t * np.cos(np.pi * t * (1 + roll_off))) / (
        np.pi * t * (1 - (4 * roll_off * t) ** 2)
    )


def received_snr_db(samples, rate_gsa, levels, link, dbm):
    """Through the fibre at the samples' own rate, and a matched filter from the pulse's formula in time."""
    fibre, field = Fibre(link, rate_gsa, len(samples)), np.fft.fft(samples.T, norm="forward")
    field *= np.sqrt(watts(dbm) / np.sum(np.abs(field) ** 2))
    field = fibre.propagate(field, lambda span: kerr_points(span, 8), noise_seed=0)
    omega = 2e-3 * np.pi * rate_gsa * np.fft.fftfreq(len(samples))
    field *= np.exp(0.5j * 20.47 * (1 - link.precompensation) * link.length_km * omega**2)
    times = np.fft.fftfreq(len(samples), 1 / len(levels))
    matched = np.fft.ifft(field * np.fft.fft(pulse(times)))
    return snr_db(scipy.signal.resample(matched, 3 * len(levels), axis=1)[:, ::3].T, levels)


@pytest.mark.slow
def test_compacts_waveform_at_92_gsa_gains_through_an_independent_receiver(core):
    fit, levels = core.fit, Alphabet(2).draw(2**15, 3)
    plain = replace(fit, design=override(fit.design, "link.precompensation=0"))
    ours = received_snr_db(waveform(fit, levels, 92).samples, 92, levels, fit.design.link, fit.launch_dbm)
    theirs = received_snr_db(
        waveform(plain, levels, 92, predistort=False).samples, 92, levels, plain.design.link, fit.baseline_dbm
    )
    assert ours - theirs >= 2.05


@pytest.mark.slow
def test_the_folders_filter_precompensates_with_exactly_its_coefficients(core):
    fit, levels, described = core.fit, Alphabet(2).draw(2**13, 3), core.manifest["transmit_filter"]
    real, imaginary = (
        np.array(
            re.findall(
                r"-?\d+", (core.folder / f"tables/transmit_filter_{name}.coe").read_text().split("coefdata=")[1]
            ),
            int,
        )
        for name in ("real", "imaginary")
    )
    assert np.array_equal(
        np.loadtxt(core.folder / "tables/transmit_filter.csv", delimiter=",", skiprows=1).T, [real, imaginary]
    )
    assert len(real) == described["taps"] and max(np.abs(real).max(), np.abs(imaginary).max()) == 2**15 - 1
    sent = fit.fixed(levels, periodic=True)
    filtered = scipy.signal.upfirdn(real + 1j * imaginary, np.tile(sent, (3, 1)), 2, axis=0)[
        2 * len(sent) + len(real) // 2 :
    ][: 2 * len(sent)]
    exact = periodic_waveform(sent, fit.design.link, fit.design.signal, 2 * len(sent))
    assert -snr_db(filtered, exact) == pytest.approx(described["error_db"], abs=1.5) and described["loss_db"] < 0.02
    assert received_snr_db(filtered, 64, levels, fit.design.link, fit.launch_dbm) > 16.9


def test_a_loop_has_no_seam(small_core):
    levels = Alphabet(2).draw(1024, 0)
    first, turned = (waveform(small_core.fit, np.roll(levels, shift, 0), 92, dac_bits=16) for shift in (0, 64))
    assert len(first.codes) == 2944 and np.abs(np.roll(first.codes, 184, 0) - turned.codes).max() <= 1


def test_every_form_holds_the_same_samples_and_the_figures_are_theirs(cli, folder, tmp_path):
    np.save(tmp_path / "in.npy", Alphabet(2).draw(2048, 0))
    options = "waveform", folder, tmp_path / "in.npy", "--sample-rate-gsa=92", "--instrument=m8196a", "--json", "-o"
    replies = [cli(*options, tmp_path / f"w.{ending}").json for ending in ("npy", "mat", "csv", "bin", "bin8")]
    values = np.load(tmp_path / "w.npy").view(float)
    assert values.shape == (5888, 4) and np.array_equal(
        scipy.io.loadmat(tmp_path / "w.mat")["waveform"], values.view(complex)
    )
    assert (tmp_path / "w.csv").read_text().splitlines()[:2] == ["SampleRate = 92 GHz", "Y1,Y2,Y3,Y4"]
    np.testing.assert_allclose(np.loadtxt(tmp_path / "w.csv", delimiter=",", skiprows=2), values, atol=1e-6)
    for name, column in zip(("XI", "XQ", "YI", "YQ"), np.rint(127 * values).T, strict=True):
        assert np.array_equal(np.fromfile(tmp_path / f"w_{name}.bin8", "i1"), column)
        assert np.array_equal(np.fromfile(tmp_path / f"w_{name}.bin", "<i2"), 256 * column)
    # Quantisation noise is white, and the matched filter takes 32 of its 92 GHz.
    assert replies[0]["quantisation_snr_db"] == pytest.approx(
        10 * np.log10(12 * np.mean((127 * values) ** 2) * 92 / 32), abs=0.3
    )
    clipped = cli(*options, tmp_path / "w.npy", "--clip-db=4", "--no-predistortion").json
    assert clipped["clipped_percent"] == pytest.approx(
        100 * np.mean(np.abs(np.load(tmp_path / "w.npy").view(float)) == 1), rel=0.05
    )


@pytest.mark.parametrize(
    ("symbols", "options", "words"),
    [
        (1001, "--sample-rate-gsa=92", "send 1000 or 1008 symbols"),
        (
            1000,
            "--sample-rate-gsa=92 --instrument=M8196A",
            "multiple of 128.*send 1024 symbols, or use --sample-rate-gsa 90.112",
        ),
        (1024, "--sample-rate-gsa=96 --instrument=M8196A", "nearest rate that it can play is 93.4"),
        (2**18, "--sample-rate-gsa=92 --instrument=M8196A", "up to 524,288: send 182272 symbols"),
        (1024, "--sample-rate-gsa=34", "35.2 GHz wide"),
        (1024, "--sample-rate-gsa=256 --instrument=M8199B -o w.csv", "not checked"),
        (1024, "--sample-rate-gsa=92 --dac-bits=10 -o w.bin8", "holds 8 bits"),
        (1024, "--sample-rate-gsa=92 --instrument=M8196A --dac-bits=9 -o w.bin", "M8196A has 8 bits"),
        (1024, "--sample-rate-gsa=66 --instrument=M8195A", "nearest rate that it can play is 65"),
        (1000, "--sample-rate-gsa=64 --instrument=M8195A", "multiple of 128, up to 262,144"),
        (1024, "--sample-rate-gsa=92 --instrument=M8196", "did you mean m8196a"),
    ],
)
def test_what_cannot_be_played_is_refused_with_the_nearest_that_can(symbols, options, words, cli, folder, monkeypatch):
    monkeypatch.chdir(folder.parent)
    np.save("in.npy", Alphabet(2).draw(symbols, 0))
    ran = cli("waveform", folder, "in.npy", "-o", "w.npy", *options.split())
    ran.refused()
    assert re.search(words, ran.err) and not list(Path().glob("w*"))


@pytest.mark.parametrize(
    ("instrument", "rate_gsa", "bits"), [("M8195A", 64, 8), ("M8196A", 92, 8), ("AWG70000", 48, 10)]
)
def test_an_instrument_gets_its_own_bits_whatever_the_cores_dac_has(instrument, rate_gsa, bits):
    fit = fit_design(small_transmitter("transmitter.dac_bits=14"))
    result = waveform(fit, Alphabet(2).draw(4096, 0), rate_gsa, instrument=instrument)
    steps = result.samples.view(float) * (2 ** (bits - 1) - 1)
    np.testing.assert_allclose(steps, np.rint(steps), atol=1e-9)
    rounding_db = 10 * np.log10(12 * np.mean(steps**2) * rate_gsa / 32)
    assert result.bits == bits
    assert result.figures["quantisation_snr_db"] == pytest.approx(rounding_db, abs=1)


def test_an_instrument_with_more_bits_plays_a_transmitters_own_codes():
    fit = open_core(DATA / "format-4").fit
    levels = fit.fixed.alphabet.draw(4096, 0)
    result = waveform(fit, levels, instrument="AWG70000")
    assert result.bits == 6 and np.array_equal(result.codes, fit.model(levels, periodic=True).view(float))


def test_fewer_bits_than_the_instruments_fall_on_its_steps_in_every_form(small_core, tmp_path):
    result = waveform(small_core.fit, Alphabet(2).draw(1024, 0), 64, instrument="M8195A", dac_bits=6)
    result.write(tmp_path / "w.csv")
    result.write(tmp_path / "w.bin")
    upper_bytes = np.fromfile(tmp_path / "w_XI.bin", "i1")[1::2]
    from_text = 127 * np.loadtxt(tmp_path / "w.csv", delimiter=",", skiprows=2)[:, 0]
    assert np.array_equal(upper_bytes, 4 * result.codes[:, 0])
    np.testing.assert_allclose(from_text, upper_bytes, atol=1e-4)


@pytest.mark.slow
def test_a_binary_file_gets_as_many_of_the_cores_bits_as_it_and_the_instrument_hold(cli, tmp_path):
    core = built(small_transmitter("transmitter.dac_bits=14"))
    np.save(tmp_path / "in.npy", Alphabet(2).draw(1024, 0))
    command = "waveform", core.folder, tmp_path / "in.npy", "--json", "-o"
    assert cli(*command, tmp_path / "file.bin").json["dac_bits"] == 14
    assert cli(*command, tmp_path / "file.bin8").json["dac_bits"] == 8
    assert cli(*command, tmp_path / "awg.bin", "--instrument=M8195A").json["dac_bits"] == 8
    words = np.fromfile(tmp_path / "awg_XI.bin", "<i2")
    assert np.array_equal(words, 256 * np.fromfile(tmp_path / "file_XI.bin8", "i1").astype(int))


def test_a_loop_of_subcarriers_closes_or_is_refused_with_a_length_that_does():
    fit = open_core(DATA / "format-3").fit
    levels = fit.fixed.alphabet.draw(1202, 0)
    with pytest.raises(InputError, match="loop would not close") as refusal:
        waveform(fit, levels)
    with pytest.raises(InputError, match="cannot repeat"):
        fit.model(levels, periodic=True)
    for count in map(int, re.search(r"send (\d+) or (\d+)", str(refusal.value)).groups()):
        assert waveform(fit, fit.fixed.alphabet.draw(count, 0)).figures["quantisation_snr_db"] > 20


@pytest.mark.parametrize("rate_gsa", [None, 92])
def test_silence_does_not_change_the_level(rate_gsa):
    fit, levels = fit_design(small_transmitter()), Alphabet(2).draw(4096, 0)
    full = waveform(fit, levels, rate_gsa)
    with pytest.warns(InputWarning, match=r"75% of the symbols are silence.*6.02 dB lower"):
        padded = waveform(fit, levels * (np.arange(4096) < 1024)[:, None], rate_gsa)
    sending = slice(len(full.codes) // 16, 3 * len(full.codes) // 16)
    assert padded.codes[sending].std() == pytest.approx(full.codes[sending].std(), rel=0.02)
    assert padded.figures["clipped_percent"] < 0.02
