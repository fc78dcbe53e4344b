"""SigMF recordings, written here as the specification describes them."""

import json

import numpy as np
import pytest

from fiberdpd.model import InputError, read_symbols, read_trace, write_symbols
from fiberdpd.model.symbols.alphabet import Alphabet

LEVELS = Alphabet(2).draw(600, 0)
START = "core:sample_start"
INDEX = "core:global_index"
TIME = "core:datetime"


def save(folder, captures=(), samples=None, **described):
    described = {"datatype": "cf32_le", "num_channels": 2, "sample_rate": 32e9, "version": "1.0.0"} | described
    meta = {"global": {f"core:{key}": value for key, value in described.items()}, "captures": captures}
    (folder / "a.sigmf-meta").write_text(json.dumps(meta))
    (LEVELS.astype("<c8") if samples is None else samples).tofile(folder / "a.sigmf-data")
    return folder / "a.sigmf-meta"


@pytest.mark.parametrize(
    ("captures", "offset", "words"),
    [
        ([{START: 0, INDEX: 70}, {START: 400, INDEX: 1470}], 0, "a gap of 1,000 samples after sample 400"),
        ([{START: 0}, {START: 100}, {START: 400, INDEX: 401}], 0, "a gap of 1 sample after sample 400"),
        ([{START: 9000, INDEX: 0}, {START: 9400, INDEX: 390}], 9000, "a step back by 10 samples after sample 400"),
        ([{START: 0}, {START: 400, "core:header_bytes": 16}], 0, "a header of 16 bytes after sample 400"),
        (
            [{START: 0, TIME: "2026-01-01T10:00:00.000000000Z"}, {START: 320, TIME: "2026-01-01T10:00:00.000000050Z"}],
            0,
            "a gap of 4e-08 s after sample 320",
        ),
    ],
)
def test_missing_samples_are_refused_with_their_place(captures, offset, words, tmp_path):
    path = save(tmp_path, captures, offset=offset)
    with pytest.raises(InputError, match=words):
        read_symbols(path, "16qam")
    with pytest.raises(InputError, match=words):
        read_trace(path)


@pytest.mark.parametrize(
    "captures",
    [
        [{START: 0, INDEX: 5000}, {START: 100}, {START: 400, INDEX: 5400}],
        [{START: 0, TIME: "2026-01-01T10:00:00.000000000Z"}, {START: 320, TIME: "2026-01-01T10:00:00.000000010Z"}],
        [{START: 0, TIME: "2026-01-01T10:00:00.999Z"}, {START: 320, TIME: "2026-01-01T10:00:01.000Z"}],
        [{START: 0, TIME: "2026-01-01T10:00:00Z"}, {START: 320, INDEX: 320, TIME: "2026-01-01T10:00:09Z"}],
    ],
)
def test_captures_that_follow_one_another_are_one_recording(captures, tmp_path):
    assert np.array_equal(read_symbols(save(tmp_path, captures), "16qam").levels(), LEVELS)


@pytest.mark.parametrize(
    ("datatype", "dtype", "zero"), [("cu8", "u1", 128), ("cu16_be", ">u2", 32768), ("cu32_le", "<u4", 2**31)]
)
def test_unsigned_samples_have_their_zero_in_the_middle_of_the_range(datatype, dtype, zero, tmp_path):
    signed = 40 * LEVELS.view(float)
    path = save(tmp_path, samples=(signed + zero).astype(dtype), datatype=datatype)
    assert np.array_equal(read_symbols(path, "16qam").levels(), LEVELS)
    assert np.array_equal(read_trace(path).piece(0, 600).T, signed)
    assert np.array_equal(read_symbols(tmp_path / "a.sigmf-data", "16qam", raw=datatype).levels(), LEVELS)


def test_a_result_keeps_the_sample_rate(tmp_path):
    write_symbols(tmp_path / "b.sigmf-meta", LEVELS, read_symbols(save(tmp_path), "16qam"))
    assert json.loads((tmp_path / "b.sigmf-meta").read_text())["global"]["core:sample_rate"] == 32e9


@pytest.mark.parametrize(
    ("key", "value"), [("datatype", "complex float"), ("num_channels", "2"), ("sample_rate", "32 GHz")]
)
def test_a_bad_value_is_refused_with_its_key(key, value, tmp_path):
    with pytest.raises(InputError, match=f"core:{key} '{value}'"):
        read_symbols(save(tmp_path, **{key: value}), "16qam")
