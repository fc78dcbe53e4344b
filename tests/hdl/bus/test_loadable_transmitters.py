import hashlib
import json
import shutil
import subprocess

import numpy as np
import pytest
from boards import Board
from support import built, failures
from whole_cores import CORES

from fiberdpd.cosim import cosimulate
from fiberdpd.hdl import open_core, open_image
from fiberdpd.model import InputError
from fiberdpd.model.design.design_file import design_toml


@pytest.fixture(scope="module")
def core():
    return built(CORES["loadable weights in 3 lanes"])


@pytest.fixture
def image(core, cli, tmp_path):
    (tmp_path / "link.toml").write_text(design_toml(core.fit.design), encoding="utf-8")
    changes = (word for key in ("link.spans=2", *Board().keys(tmp_path)) for word in ("--set", key))
    ran = cli("retarget", core.folder, tmp_path / "link.toml", *changes, "-o", tmp_path / "image")
    assert "uncorrected it would lose" in ran.out and "Vπ rms" in ran.out, ran.err
    (tmp_path / "echo.csv").unlink()
    return tmp_path / "image"


@pytest.mark.slow
def test_in_the_verilog_an_image_has_its_gain_behind_its_board(core, image):
    regression = cosimulate(core, image=image, tests=["channel", "weights"], symbols=4096)
    assert not failures(regression)
    snr_db = json.loads((image / "manifest.json").read_text())["snr_db"]
    assert regression.summary["snr_db"] == pytest.approx(snr_db, abs=0.4) and snr_db > 24


@pytest.mark.slow
def test_apply_and_the_c_header_have_the_images_weights(core, image, cli, tmp_path):
    fit, levels = open_image(core, image), core.fit.fixed.alphabet.draw(256, 0)
    np.save(tmp_path / "a.npy", levels)
    assert cli("apply", core.folder, tmp_path / "a.npy", "--image", image, "-o", tmp_path / "b.npy").status == 0
    codes = np.load(tmp_path / "b.npy").view(float)
    name = f"fiberdpd_image_{fit.model.table_hash:08x}"
    (tmp_path / "main.c").write_text(f"""
        #include <stdio.h>
        #include "fiberdpd_regs.h"
        #include "fiberdpd_image.h"
        static uint32_t base[FIBERDPD_VALUES / 4 + FIBERDPD_VALUE_COUNT];
        int main(void) {{
            base[FIBERDPD_LAYOUT_HASH / 4] = FIBERDPD_LAYOUT_HASH_AS_BUILT;
            if (fiberdpd_load(base, {name}, {name.upper()}_LAYOUT_HASH, 0)) return 1;
            for (unsigned at = 0; at < FIBERDPD_VALUE_COUNT; at++) printf("%d ", (int)base[FIBERDPD_VALUES / 4 + at]);
        }}""")
    folders = (f"-I{each / 'include'}" for each in (core.folder, image))
    subprocess.run(["g++", "-Wall", "-Werror", *folders, "main.c", "-o", "main"], cwd=tmp_path, check=True)
    written = map(int, subprocess.check_output(tmp_path / "main").split())
    assert np.array_equal(core.fit.model.with_values(written).words(levels), codes)
    assert not np.array_equal(core.fit.model.words(levels), codes)


@pytest.mark.parametrize("key", ["slots", "weights", "y_weights"])
@pytest.mark.slow
def test_a_folder_whose_weights_have_lost_their_places_is_damaged(core, key, tmp_path):
    folder = shutil.copytree(core.folder, tmp_path / "core")
    data = json.loads((folder / "tables/fit.json").read_text())
    data["transmit_filter"][key][0][3 if key == "slots" else 2] = 900
    rewrite(folder, "tables/fit.json", json.dumps(data))
    with pytest.raises(InputError, match="damaged"):
        open_core(folder)


def rewrite(folder, name, text):
    (folder / name).write_text(text)
    manifest = json.loads((folder / "manifest.json").read_text())
    manifest["files"][name] = hashlib.sha256(text.encode()).hexdigest()
    (folder / "manifest.json").write_text(json.dumps(manifest))
