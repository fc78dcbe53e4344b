"""What scopes add to their samples: the volts per code, segments, and headers of their own."""

import h5py
import numpy as np
import pytest
import scipy.io

from fiberdpd.common.options import naming_flags
from fiberdpd.model import InputError, read_trace
from fiberdpd.model.receiver.inspection import check_clipping

CODES = np.rint(1000 * np.random.default_rng(0).standard_normal((4, 5000))).astype(np.int16)
STEPS = np.array([1e-3, 2e-3, 5e-4, 4e-3])
ORIGINS = np.array([0.1, -0.2, 0.0, 0.3])
VOLTS = CODES * STEPS[:, None] + ORIGINS[:, None]


def save_keysight(path, samples=CODES, channels=range(4), segments=0, **attributes):
    with h5py.File(path, "w") as file:
        for index in channels:
            group = file.create_group(f"Waveforms/Channel {index + 1}")
            group.attrs.update({"XInc": 12.5e-12, "YInc": STEPS[index], "YOrg": ORIGINS[index]})
            group.attrs.update({"NumSegments": segments} | attributes)
            for segment in range(segments):
                group[f"Channel {index + 1} Seg{segment + 1}Data"] = np.roll(samples[index], segment)
            if not segments:
                group[f"Channel {index + 1}Data"] = samples[index]
    return path


def assert_volts(trace, expected=VOLTS):
    np.testing.assert_allclose(trace.piece(0, len(trace)), expected, atol=1e-6)


def test_hdf5_codes_become_volts_and_volts_stay(tmp_path):
    assert_volts(read_trace(save_keysight(tmp_path / "codes.h5")))
    assert_volts(read_trace(save_keysight(tmp_path / "volts.h5", VOLTS.astype(np.float32))))
    assert_volts(read_trace([save_keysight(tmp_path / f"{index}.h5", channels=[index]) for index in range(4)]))


def test_a_datasets_own_attribute_outranks_the_files(tmp_path):
    with h5py.File(tmp_path / "a.h5", "w") as file:
        file.attrs.update(y_increment=STEPS[0], y_reference=2**15)
        for index in range(4):
            file[f"CH{index + 1}"] = (CODES[index].astype(int) + 2**15).astype(np.uint16)
            file[f"CH{index + 1}"].attrs.update({"y_increment": STEPS[index]} if index else {})
    assert_volts(read_trace(tmp_path / "a.h5", 80), CODES * STEPS[:, None])


def per_channel(variables_of):
    return {name: value for index in range(4) for name, value in variables_of(index + 1, index).items()}


MAT_FILES = {
    "Keysight's structs": per_channel(
        lambda number, at: {f"Channel_{number}": {"Data": CODES[at], "YInc": STEPS[at], "YOrg": ORIGINS[at]}}
    ),
    "Tektronix's names, on doubles": per_channel(
        lambda number, at: {
            f"CH{number}": {"Data": CODES[at] + 7.0, "YMULT": STEPS[at], "YOFF": 7, "YZERO": ORIGINS[at]}
        }
    ),
    "LeCroy's names": per_channel(
        lambda number, at: {
            f"C{number}": {"Data": CODES[at], "VERTICAL_GAIN": STEPS[at], "VERTICAL_OFFSET": -ORIGINS[at]}
        }
    ),
    "flat variables": per_channel(
        lambda number, at: {f"CH{number}": CODES[at], f"CH{number}_YInc": STEPS[at], f"YOrg{number}": ORIGINS[at]}
    ),
    "a table and vectors": {"data": CODES.T, "YInc": STEPS, "YOrg": ORIGINS},
    "channels and vectors": per_channel(lambda number, at: {f"CH{number}": CODES[at]})
    | {"YInc": STEPS, "YOrg": ORIGINS},
}


@pytest.mark.parametrize("form", MAT_FILES)
def test_mat_codes_become_volts(form, tmp_path):
    scipy.io.savemat(tmp_path / "a.mat", MAT_FILES[form])
    assert_volts(read_trace(tmp_path / "a.mat", 80))


def test_a_step_that_is_zero_or_missing_is_refused(tmp_path):
    with pytest.raises(InputError, match=r"Channel 1 of .* has 0 V per code"):
        read_trace(save_keysight(tmp_path / "a.h5", YInc=0.0))
    with h5py.File(save_keysight(tmp_path / "b.h5"), "r+") as file:
        del file["Waveforms/Channel 3"].attrs["YInc"]
    with pytest.raises(InputError, match="but not of Channel 3"):
        read_trace(tmp_path / "b.h5")


def test_clipping_shows_in_volts(tmp_path):
    clipped = CODES.copy()
    clipped[1] = clipped[1].clip(-2000, 2000)
    with pytest.raises(InputError, match=r"Channel 2 of .* is clipped"):
        check_clipping(read_trace(save_keysight(tmp_path / "a.h5", clipped)))


def test_a_segmented_capture_is_refused_and_the_cure_reads_one_segment(tmp_path):
    path = save_keysight(tmp_path / "a.h5", segments=3)
    with pytest.raises(InputError, match="segmented capture of 3 segments") as error:
        read_trace(path)
    choice = str(error.value).split("'")[-2]
    assert_volts(read_trace(path, channels=choice))
    assert_volts(read_trace(path, channels=choice.replace("Seg1", "Seg3")), np.roll(VOLTS, 2, axis=1))
    with pytest.raises(InputError, match="mixes segments"):
        read_trace(path, channels=choice.replace("Seg1", "Seg2", 1))
    assert_volts(read_trace(save_keysight(tmp_path / "one.h5", segments=1)))


def test_segments_never_pass_for_channels_or_for_one_acquisition(tmp_path, monkeypatch):
    with pytest.raises(InputError, match="segmented capture of 2 segments"):
        read_trace(save_keysight(tmp_path / "a.h5", channels=[0, 1], segments=2))
    with pytest.raises(InputError, match="segmented capture of 5 segments"):
        read_trace(save_keysight(tmp_path / "joined.h5", NumSegments=5, NumPoints=1000))
    monkeypatch.setattr("fiberdpd.model.receiver.trace_arrays.MAX_VARIABLES", 10)
    with pytest.raises(InputError, match="segmented capture of 20 segments"):
        read_trace(save_keysight(tmp_path / "many.h5", segments=20))


def test_a_binary_trace_is_told_the_parameter_or_the_flag_of_its_command(tmp_path):
    path = tmp_path / "scope--raw.bin"
    path.write_bytes(CODES.tobytes())
    for raw in (None, "text"):
        with pytest.raises(InputError, match="name its type with `raw`, as in raw='complex64'"):
            read_trace(path, 80, raw=raw)
    with pytest.raises(InputError, match=r"scope--raw\.bin .* with --trace-raw,"), naming_flags(raw="--trace-raw"):
        read_trace(path, 80)
