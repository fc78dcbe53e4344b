import json
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
from support import ROOT, built, small_board

from fiberdpd.cosim import run_tests
from fiberdpd.hdl import open_image, write_image

HERE = Path(__file__).parent


@pytest.mark.slow
def test_a_whole_bring_up_gives_the_models_codes_by_the_driver_alone_under_pynq_and_in_c(tmp_path):
    core, image = built(small_board()), tmp_path / "image"
    write_image(core, small_board("link.spans=4", "front_end.skew_ps=[0,30,0,-20]"), image)
    model = open_image(core, image).model
    lengths = {"plain": 21, "pynq": 128, "c": 50}
    patterns = {name: model.alphabet.draw(count, count) for name, count in lengths.items()}
    for name, levels in patterns.items():
        np.save(tmp_path / f"{name}.npy", levels)
    np.savetxt(tmp_path / "pattern.csv", patterns["c"].view(float), "{%d, %d, %d, %d},")
    name = f"fiberdpd_image_{json.loads((image / 'manifest.json').read_text())['table_hash']}"
    options = [f"-I{each}" for each in (core.folder / "include", image / "include", tmp_path)]
    options += [f"-DIMAGE={name}", f"-DIMAGE_LAYOUT_HASH={name.upper()}_LAYOUT_HASH", "-std=c99", "-Wall", "-Wextra"]
    subprocess.run(["gcc", *options, "-Werror", HERE / "bring_up.c", "-o", tmp_path / "c"], check=True)

    pythons = {"plain": [sys.executable, "-I", "-S"], "pynq": [ROOT / ".venv-pynq/bin/python", "-I"]}
    programs = {
        how: [*python, HERE / "bring_up.py", how, core.folder, image, tmp_path / f"{how}.npy"]
        for how, python in pythons.items()
    }
    programs = {f"{tmp_path}/{how}.npz": each for how, each in (programs | {"c": [tmp_path / "c"]}).items()}
    environment = {"CORE": str(core.folder), "PROGRAMS": json.dumps(programs, default=str)}
    run_tests([core.folder / "rtl/fiberdpd.v"], "fiberdpd", HERE / "serving.py", environment=environment, waves=False)

    for how, levels in patterns.items():
        found, sent = np.load(tmp_path / f"{how}.npz"), np.tile(levels, (40, 1))
        expected = model.words(sent, 2.0, settings={"LEVEL": 768, "CHANNELS": 0b100010})[:800]
        assert np.array_equal(found["codes"], expected)
        assert not np.array_equal(
            core.fit.model.words(sent, 2.0, settings={"LEVEL": 768, "CHANNELS": 0b100010})[:800], expected
        )
        assert found["triggers"][8] == np.lcm(len(levels), 2) // 2
