import pytest

from fiberdpd.common import code_digest as digests

TREE = {
    "low/__init__.py": "",
    "low/part/used.py": 'def double(x):\n    """Double it."""\n    return 2 * x  # a comment\n',
    "low/part/lazy.py": "LIMIT = 1\n",
    "low/part/unused.py": "LIMIT = 1\n",
    "low/middle.py": "def later():\n    from fiberdpd.low.part import lazy\n",
    "high/top.py": "import numpy\nimport fiberdpd.low.middle\nfrom fiberdpd.low.part.used import double\n",
}


@pytest.mark.parametrize(
    ("file", "old", "new", "changes_the_digest"),
    [
        ("low/part/used.py", "2 * x", "3 * x", True),
        ("low/part/lazy.py", "1", "2", True),
        ("high/top.py", "numpy", "scipy", True),
        ("low/part/used.py", "a comment", "another comment\n\n", False),
        ("low/part/used.py", "Double it.", "Return twice x.", False),
        ("low/part/unused.py", "1", "2", False),
    ],
)
def test_the_digest_follows_imported_code_and_nothing_else(tmp_path, monkeypatch, file, old, new, changes_the_digest):
    monkeypatch.setattr("importlib.resources.files", lambda package: tmp_path / package.split(".")[1])
    monkeypatch.setattr(digests, "_modules_of", digests._modules_of.__wrapped__)
    for name, text in TREE.items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(text)
    before = digests.code_digest("fiberdpd.high.top")
    (tmp_path / file).write_text(TREE[file].replace(old, new))
    assert (digests.code_digest("fiberdpd.high.top") != before) == changes_the_digest
