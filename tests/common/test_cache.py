import os
from concurrent.futures import ThreadPoolExecutor

from fiberdpd.common import cache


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
