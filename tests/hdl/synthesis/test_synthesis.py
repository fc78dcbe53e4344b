import importlib.util

import pytest
from support import small_design

from fiberdpd.hdl.bundle.folder import build
from fiberdpd.hdl.synthesis.depth import lut_levels
from fiberdpd.hdl.synthesis.report import synthesise


def test_synthesis_counts_every_lane_and_the_estimate_is_near(tmp_path):
    core = build(small_design("predistorter.runs=3", "hardware.lanes=4"), tmp_path / "core")
    report = synthesise(core, "xcup")
    assert report["lut_levels"] in range(1, 5)
    for resource, estimate in core.manifest["estimated_cost"].items():
        assert report[resource] == pytest.approx(estimate, rel=0.15)


def test_an_ecp5_core_is_placed_and_timed(tmp_path):
    design = small_design("predistorter.runs=1", "predistorter.order=1", "signal.modulation=qpsk")
    report = synthesise(build(design, tmp_path / "core"), "ecp5")
    assert report["fmax_mhz"] > 100 and report["luts"] > 500


def test_synthesis_without_its_extra_says_how_to_install_it(small_core, cli, monkeypatch):
    find = importlib.util.find_spec
    monkeypatch.setattr(
        importlib.util, "find_spec", lambda name, *more: None if "yowasp" in name else find(name, *more)
    )
    cli("synth", small_core.folder).refused("pip install", "[synth]")


def test_lut_levels_are_counted_through_the_hierarchy():
    def module(ports, cells=(), **attributes):
        described = {
            name: {"direction": "output" if name in "OQ" else "input", "bits": [bit]} for name, bit in ports.items()
        }
        wired = {
            str(i): {"type": kind, "connections": {pin: [bit] for pin, bit in pins.items()}}
            for i, (kind, pins) in enumerate(cells)
        }
        return {"attributes": attributes, "ports": described, "cells": wired}

    modules = {
        kind: module(dict.fromkeys(pins, 0), blackbox=1)
        for kind, pins in (("LUT1", "IO"), ("CARRY4", "IO"), ("FDRE", "DQ"))
    }
    modules["two"] = module(
        {"I": 2, "O": 5}, [("LUT1", {"I": 2, "O": 3}), ("CARRY4", {"I": 3, "O": 4}), ("LUT1", {"I": 4, "O": 5})]
    )
    chain = [
        ("two", {"I": 2, "O": 3}),
        ("FDRE", {"D": 3, "Q": 4}),
        ("LUT1", {"I": 4, "O": 5}),
        ("two", {"I": 5, "O": 6}),
        ("FDRE", {"D": 6, "Q": 2}),
    ]
    assert lut_levels(modules | {"top": module({}, chain)}, "top") == 3
