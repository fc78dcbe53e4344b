"""Traces in the forms that scopes and their users save, written here without our own writer."""

import json

import h5py
import numpy as np
import pytest
import scipy.io

from fiberdpd.model import InputError, Trace, read_trace, write_trace
from fiberdpd.model.files import text_tables
from fiberdpd.model.receiver import long_matlab

CODES = np.random.default_rng(0).integers(-120, 120, (700, 4)).astype(np.int16)
SECONDS = np.arange(len(CODES)) / 80e9 - 2e-9
NUMBERED = {f"CH{at + 1}": CODES[:, [at]] for at in (2, 0, 3, 1)}


def check(trace, rate_gsa=80, scale=1):
    assert trace.sample_rate_gsa == pytest.approx(rate_gsa, rel=1e-6) and len(trace) == len(CODES)
    np.testing.assert_allclose(trace.piece(0, 10**6).T, CODES * scale, rtol=1e-6)
    np.testing.assert_allclose(trace.piece(100, 200).T, CODES[100:200] * scale, rtol=1e-6)


@pytest.mark.parametrize("compressed", [False, True])
@pytest.mark.parametrize("streams", [False, True])
@pytest.mark.parametrize(
    "variables",
    [
        NUMBERED | {"Fs": 80e9, "settings": {"Rs": 20e9, "spectrum": np.ones(300), "note": "text"}},
        NUMBERED | {"time": SECONDS},
        {"data": CODES.T.astype(float), "sampleInterval": 12.5e-12},
        {"x": CODES[:, 0] + 1j * CODES[:, 1], "y": CODES[:, 2] + 1j * CODES[:, 3], "sample_rate_gsa": 80},
        {f"Channel_{at + 1}": {"Data": CODES[:, at], "XInc": 12.5e-12, "YInc": 1.0} for at in range(4)},
        dict(zip(("YQ", "YI", "XQ", "XI"), CODES.T[::-1], strict=True)) | {"dt": 12.5e-12},
    ],
)
def test_mat_files(variables, streams, compressed, tmp_path, monkeypatch):
    monkeypatch.setattr(long_matlab, "_LONG_VALUES", 500 if streams else 10**6)
    scipy.io.savemat(tmp_path / "t.mat", variables, do_compression=compressed)
    check(read_trace(tmp_path / "t.mat"))


def test_a_long_variable_is_not_given_to_scipy(tmp_path, monkeypatch):
    monkeypatch.setattr(long_matlab, "_LONG_VALUES", 500)
    scipy.io.savemat(tmp_path / "t.mat", NUMBERED | {"fs": 8e10}, do_compression=True)
    assert {each.name: each.streams for each in long_matlab.read_long_mat(tmp_path / "t.mat")} == dict.fromkeys(
        NUMBERED, True
    ) | {"fs": False}


def test_hdf5_as_keysight_saves_it_and_as_a_script_does(tmp_path):
    with h5py.File(tmp_path / "scope.h5", "w") as file:
        file["FileType/KeysightH5FileType"] = b"Keysight Waveform"
        for at in range(4):
            group = file.create_group(f"Waveforms/Channel {at + 1}")
            group.create_dataset(f"Channel {at + 1}Data", data=CODES[:, at], compression="gzip")
            group.attrs.update({"XInc": 12.5e-12, "XOrg": -2e-9, "XUnits": b"Second"})
    check(trace := read_trace(tmp_path / "scope.h5"))
    assert trace.channel_names[0] == "Channel 1" and not trace.notes
    with h5py.File(tmp_path / "script.h5", "w") as file:
        file["field"] = CODES.astype(float).view(complex).T
        file.attrs["sample_rate"] = 80e9
    check(read_trace(tmp_path / "script.h5"))


def table(header, row, codes=CODES):
    return header + "".join(row.format(time, *values) for time, values in zip(SECONDS, codes, strict=True))


TABLES = {
    "plain": table("Time,CH1,CH2,CH3,CH4\n", "{:.9e},{},{},{},{}\n"),
    "with a scope's lines": table(
        "Model,DPO77002SX\r\nSample Interval,1.25e-11\r\nRecord Length,700\r\n"
        "Gain,1,1,1,1\r\n\r\nTIME,CH1,CH2,CH3,CH4\r\n",
        "{:.3e},{},{},{},{}\r\n",
    ),
    "with units below": table(
        "x-axis,1,2,3,4\nsecond,Volt,Volt,Volt,Volt\n", "{:+.9E},{:+.4E},{:+.4E},{:+.4E},{:+.4E}\n"
    ),
    "in another order": table("t [s]\tC4\tC3\tC2\tC1\n", "{0:.9e}\t{4}\t{3}\t{2}\t{1}\n") + "\n\n",
    "by components": table('"time","Y I","Y Q","X I","X Q"\n', '"{0:.9e}","{3}","{4}","{1}","{2}"\n'),
    "decimal commas": table("Zeit;CH1;CH2;CH3;CH4\n", "{:.9e};{:.1f};{:.1f};{:.1f};{:.1f}\n").replace(".", ","),
    "every second sample": table("Sample Rate,160e9\nTime,CH1,CH2,CH3,CH4\n-2.0125e-9,,,,\n", "{:.9e},{},{},{},{}\n"),
    "one in millivolts": table("Time,CH1,CH2,CH3,CH4\n(s),(V),(mV),(V),(V)\n", "{:.9e},{},{}000,{},{}\n"),
    "no time": table("# fs = 8e10\n# CH1 CH2 CH3 CH4\n", "{1} {2} {3} {4}\n"),
    "no header": table("", "{:.9e}, {}, {}, {}, {},\n"),
}


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
@pytest.mark.parametrize("form", TABLES)
def test_tables(form, encoding, tmp_path, monkeypatch):
    monkeypatch.setattr(text_tables, "_PIECE_CHARACTERS", 8192)
    (tmp_path / "t.csv").write_bytes(TABLES[form].encode(encoding))
    check(read_trace(tmp_path / "t.csv"))


def test_a_time_in_nanoseconds_beside_a_count(tmp_path):
    rows = np.column_stack([np.arange(700), 1e9 * SECONDS, CODES])
    np.savetxt(tmp_path / "t.csv", rows, delimiter=",", header=",Time (ns),CH1,CH2,CH3,CH4", comments="")
    check(read_trace(tmp_path / "t.csv"))


def test_a_file_for_each_channel(tmp_path):
    header = "LECROYWR,1,Waveform\nSegments,1,SegmentSize,700\nSegment,TrigTime,Since\n#1,01-Jan 12:00,0\nTime,Ampl\n"
    paths = [tmp_path / f"C{at}.csv" for at in range(4)]
    for at, path in enumerate(paths):
        path.write_text(table(header, "{:.9e},{}\n", CODES[:, [at]] / 1000))
    check(read_trace(paths), scale=1e-3)
    with pytest.raises(InputError, match=r"hold 3 real channels.*name a file for each"):
        read_trace(paths[:3])
    paths[3].write_text(paths[3].read_text().rsplit("\n", 3)[0])
    with pytest.raises(InputError, match="not four channels of one length"):
        read_trace(paths)


def test_sigmf_numpy_and_raw(tmp_path):
    described = {"core:datatype": "ci16_le", "core:num_channels": 2, "core:sample_rate": 8e10}
    (tmp_path / "t.sigmf-meta").write_text(json.dumps({"global": described, "captures": [{}]}))
    CODES.tofile(tmp_path / "t.sigmf-data")
    check(read_trace(tmp_path / "t.sigmf-meta"))
    np.savez(tmp_path / "t.npz", fs=8e10, **NUMBERED)
    check(read_trace(tmp_path / "t.npz"))
    CODES.tofile(tmp_path / "t.bin")
    check(read_trace(tmp_path / "t.bin", 50, raw="int16"), 50)


def test_the_rate_and_the_channels_can_be_given(tmp_path):
    np.save(tmp_path / "t.npy", CODES[:, [0, 2, 1, 3]])
    with pytest.raises(InputError, match="does not say its sample rate: give `sample_rate_gsa`"):
        read_trace(tmp_path / "t.npy")
    check(read_trace(tmp_path / "t.npy", 50, channels="1,3,2,4"), 50)
    np.savez(tmp_path / "t.npz", fs=8e10, CH5=CODES[:, 0], **NUMBERED)
    with pytest.raises(InputError, match=r"holds 5 real channels.*`channels`"):
        read_trace(tmp_path / "t.npz")
    check(trace := read_trace(tmp_path / "t.npz", 100, channels="CH5,CH2,CH3,CH4"), 100)
    assert "says 80 GSa/s" in trace.notes[0]
    for choice, cause in (("CH1,CH2,CH3,CH9", "no channel 'CH9'"), ("1,1,2,3", "four different")):
        with pytest.raises(InputError, match=cause):
            read_trace(tmp_path / "t.npz", channels=choice)


@pytest.mark.parametrize(
    ("spoil", "cause"),
    [
        (lambda lines: lines[:500] + lines[501:], "jumps by 2 samples near line 501"),
        (lambda lines: [*lines[:500], "1e-9,3,oops,4,5", *lines[501:]], "line 501"),
        (lambda lines: [*lines, "6.75e-09,3"], "line 702"),
        (lambda lines: [lines[0], "n/a,1,2,3,4", *lines[2:]], "line 2"),
        (lambda lines: [f"{999 - at};1.{at:03};12;-7" for at in range(700)], "may have a thousands separator"),
        (lambda lines: lines[:9], "under 32 rows"),
    ],
)
def test_a_spoilt_table_is_refused_with_its_line(spoil, cause, tmp_path):
    (tmp_path / "t.csv").write_text("\n".join(spoil(TABLES["plain"].splitlines())))
    with pytest.raises(InputError, match=cause):
        read_trace(tmp_path / "t.csv")


@pytest.mark.parametrize("ending", [".mat", ".h5", ".csv", ".npy", ".sigmf-meta"])
def test_what_we_write_reads_back_and_is_refused_when_cut_off(ending, tmp_path):
    files = write_trace(path := tmp_path / f"t{ending}", Trace(CODES, 80))
    check(read_trace(path, 80 if ending == ".npy" else None))
    files[-1].write_bytes(files[-1].read_bytes()[:-11])
    with pytest.raises(InputError, match=r"cut off|line 701"):
        read_trace(path, 80)
    with pytest.raises(InputError, match="not written by fiberdpd"):
        write_trace(path, Trace(CODES, 80))
