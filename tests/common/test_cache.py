import os
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field

import numpy as np
import pytest

from fiberdpd.common import cache
from fiberdpd.common.errors import InputWarning


def test_the_cache_makes_once_heals_and_keeps_to_its_limit(tmp_path, monkeypatch):
    monkeypatch.setenv("FIBERDPD_CACHE_DIR", str(tmp_path))
    monkeypatch.setenv("FIBERDPD_CACHE_MB", "1")
    (tmp_path / "users-own.txt").write_text("mine")
    entry, made = cache.entry("test", 0), []

    def get(_):
        return cache.cached(entry, lambda: made.append(1) or bytes(400_000))

    assert set(ThreadPoolExecutor(4).map(get, range(8))) == {bytes(400_000)} and len(made) == 1
    entry.write_bytes(entry.read_bytes()[:-1])
    assert get(0) == bytes(400_000) and len(made) == 2
    os.utime(entry, (0, 0))
    for key in (1, 2):
        cache.write(cache.entry("test", key), bytes(400_000))
    assert cache.read(entry) is None and cache.read(cache.entry("test", 2))
    cache.trim(0)
    assert [path.name for path in tmp_path.iterdir()] == ["users-own.txt"]


def test_many_small_entries_keep_to_the_limit_with_few_trims(tmp_path, monkeypatch):
    monkeypatch.setenv("FIBERDPD_CACHE_DIR", str(tmp_path))
    monkeypatch.setenv("FIBERDPD_CACHE_MB", "1")
    trim, trims = cache.trim, []
    monkeypatch.setattr(cache, "trim", lambda keep_bytes: trims.append(trim(keep_bytes)))
    cache.write(cache.entry("test", "large"), bytes(990_000))
    for key in range(50):
        cache.write(cache.entry("test", key), bytes(1000))
        assert sum(path.stat().st_size for path in tmp_path.iterdir()) <= 1_010_000
    assert len(trims) < 10


def test_a_key_is_its_whole_content():
    @dataclass
    class Hidden:
        value: int = field(repr=False)

    long, changed = np.zeros(5000), np.zeros(5000)
    changed[2500] = 1
    keys = [Hidden(1), Hidden(2), long, changed, long.astype("f4"), "1", 1, b"1", 1j, 1 + 1e-15]
    assert len({cache.entry("test", key) for key in keys}) == len(keys)
    assert cache.entry("test", {"a": 1, "b": long}) == cache.entry("test", {"b": long.copy(), "a": 1})
    with pytest.raises(TypeError, match="cache key"):
        cache.entry("test", object())


def test_no_program_is_taken_from_a_cache_that_others_can_write_to(tmp_path, monkeypatch):
    monkeypatch.setenv("FIBERDPD_CACHE_DIR", str(tmp_path))
    cache.write(program := cache.entry("simulator", 0), b"stored")
    assert cache.cached(program, lambda: b"fresh") == b"stored"
    program.parent.chmod(0o777)
    with pytest.warns(InputWarning, match="other users can write"):
        assert cache.cached(program, lambda: b"fresh") == b"fresh"
