"""`estimate` gives the figures of `build` for less work, and every result reads well in a notebook."""

import gc
import json
import warnings

import numpy as np
import pandas
import pytest
from support import DATA, built, small_design, small_transmitter

import fiberdpd
from fiberdpd.hdl import build, estimate, open_core, open_image, write_image
from fiberdpd.hdl.folder import building, files
from fiberdpd.luts import gaussian_tables, rrc_kernel
from fiberdpd.luts.assessment import new_core
from fiberdpd.model import InputError, override
from fiberdpd.studies import calibrate

BEHIND_A_BOARD = small_transmitter("front_end.bandwidth_ghz=18", "hardware.lanes=2", "hardware.dies=5")


def test_an_estimate_equals_the_written_manifest_and_writes_nothing(small_core, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.delattr(files, "write_modules")
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        figures = fiberdpd.estimate(small_core.fit.design)
        gc.collect()  # Amaranth warns of logic that was never elaborated when that is collected
    manifest = json.loads((small_core.folder / "manifest.json").read_text())
    absent = dict.fromkeys(("filter_loss_db", "dac_loss_db", "front_end_loss_db"))
    written = manifest | manifest["estimated_cost"] | absent
    assert figures.to_dict() == {name: written[name] for name in figures}
    assert figures == small_core.figures and figures.gain_db > 0.3 and figures.luts > 1000
    assert not list(tmp_path.iterdir()) and not [str(warning.message) for warning in caught]


@pytest.mark.slow
def test_an_estimate_has_a_transmitters_losses_and_the_warnings_about_its_device():
    figures = estimate(BEHIND_A_BOARD)
    manifest = built(BEHIND_A_BOARD).manifest
    assert (figures.filter_loss_db, figures.dac_loss_db) == (manifest["filter_loss_db"], manifest["dac_loss_db"])
    assert figures.front_end_loss_db == manifest["front_end"]["loss_db"]
    assert figures.warnings == manifest["warnings"] and "hardware.dies is 5" in figures.warnings[-1]


def test_estimates_make_a_table_and_other_hardware_is_not_measured_again(small_core, monkeypatch):
    design = small_core.fit.design
    estimate(design)
    monkeypatch.delattr(new_core, "measure_figures")
    table = pandas.DataFrame([estimate(override(design, f"hardware.lanes={lanes}")) for lanes in (1, 4)])
    assert list(table["lanes"]) == [1, 4] and table["luts"][1] > 2 * table["luts"][0]
    assert list(table["gain_db"]) == [small_core.manifest["gain_db"]] * 2
    monkeypatch.delattr(building, "schedule_core")
    assert estimate(override(design, "hardware.lanes=4")).luts == table["luts"][1]
    with pytest.raises(NameError, match="measure_figures"):
        estimate(override(design, "formats.output_bits=15", "formats.inner_bits=9"))


def test_an_images_manifest_reads_by_attribute_and_as_its_file(tmp_path):
    core = open_core(DATA / "format-1-loadable")
    manifest = write_image(core, open_image(core, DATA / "format-1-image").design, str(tmp_path / "image"))
    written = json.loads((tmp_path / "image/manifest.json").read_text())
    assert manifest == written and json.dumps(manifest) == json.dumps(written)
    assert manifest.gain_db == written["gain_db"] and manifest.hardware is None
    assert manifest.noise_shares.amplifiers == written["noise_share_amplifiers"] > 0
    assert f"{manifest.gain_db:.2f}" in repr(manifest) and len(repr(manifest)) < 150


def test_every_public_object_prints_as_a_short_summary(small_core):
    design = small_core.fit.design
    gain = f"{small_core.manifest['gain_db']:.2f}"
    shown = [
        (small_core, gain),
        (small_core.figures, gain),
        (small_core.fit, f"{small_core.fit.launch_dbm:.2f} dBm"),
        (small_core.interface, f"latency {small_core.manifest['latency_clocks']} clocks"),
        (gaussian_tables(design.link, design.signal, window=4), "from -2 to 2"),
    ]
    for result, words in shown:
        assert words in repr(result) and len(repr(result)) < 400 and str(result) == repr(result)


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda core: estimate("pyramid"), "load_design"),
        (lambda core: build(small_design(), None), "name of a folder"),
        (lambda core: open_core(core), "name of a folder"),
        (lambda core: open_image(core, core.fit), "name of a folder"),
        (lambda core: write_image(core, small_design(), 3), "name of a folder"),
        (lambda core: rrc_kernel(small_design(), small_design().signal, 1, 0), "a design's `link`"),
        (
            lambda core: calibrate(small_design(), np.ones((8, 2)), "capture.npy", 0, "new"),
            "`received` is .*not an array",
        ),
        (lambda core: calibrate(small_design(), np.ones((8, 2)), None, 0, "new"), "`received` is None"),
        (lambda core: calibrate(small_design(), np.ones((8, 2)), np.ones((8, 2)), 99, "new"), "`launch_dbm`"),
        (lambda core: open_image(core, core.folder), "`write_image` in Python"),
        (lambda core: core.fit.register_gain(40), "launch_dbm=40"),
    ],
)
def test_a_wrong_argument_is_refused_in_the_words_of_python(call, words, small_core):
    with pytest.raises(InputError, match=words) as refusal:
        call(small_core)
    assert " --" not in f" {refusal.value}"
