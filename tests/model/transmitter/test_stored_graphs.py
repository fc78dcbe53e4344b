"""A folder's bits must not depend on today's builder."""

import hashlib
import json

import numpy as np
import pytest
from support import DATA, small_transmitter, stored_vectors

from fiberdpd.hdl import open_core
from fiberdpd.luts import Fit, fit_design
from fiberdpd.model.transmitter import filter as todays
from fiberdpd.model.transmitter.filter import TransmitFilter
from fiberdpd.model.transmitter.format_3 import format_3_pieces
from fiberdpd.model.transmitter.pieces import pieces_to_dict

# What the last release of format 3 built, for each kind of transform.
RELEASED = json.loads((DATA / "format-3-graphs.json").read_text())


@pytest.mark.parametrize("version", [3, 4])
def test_a_stored_core_gives_its_bits_with_no_builder_at_all(version, monkeypatch):
    monkeypatch.delattr(todays, "build_pieces")
    core = open_core(DATA / f"format-{version}")
    levels, words = stored_vectors(core)
    assert np.array_equal(core.fit.model.words(levels), words)
    assert np.array_equal(Fit.from_dict(json.loads(json.dumps(core.fit.to_dict()))).model.words(levels), words)


@pytest.mark.parametrize("case", RELEASED, ids=lambda case: case["name"])
def test_the_builder_of_format_3_makes_the_graphs_that_it_made(case):
    graphs = pieces_to_dict(format_3_pieces(case["filter"]))
    pieces = TransmitFilter.from_dict(case["filter"] | {"graphs": graphs}).pieces
    plain = [[*vars(piece.graph).values(), piece.sources] for piece in pieces]
    assert hashlib.sha256(json.dumps(plain).encode()).hexdigest() == case["sha256"]


@pytest.mark.parametrize(
    ("piece", "part", "line"),
    [
        ("forward", "steps", "add 999999 1 0 0 0 -8 8"),
        ("forward", "steps", "add 1 -1 0 0 0 -8 8"),
        ("weights", "steps", "multiply 1 2 0 0 0 -8 8"),
        ("weights", "steps", f"add 1 2 0 0 0 0 {2**40}"),
        ("weights", "inputs", "999999 0 -8 7"),
        ("weights", "inputs", "0 -5000 -8 7"),
        ("inverse", "outputs", "999999 0 1"),
        ("inverse", "outputs", "1 60 1"),
    ],
)
def test_a_stored_graph_that_would_index_beyond_an_array_is_refused(piece, part, line):
    stored = fit_design(small_transmitter()).transmit_filter.to_dict()
    stored["graphs"][piece][part][-1] = line
    with pytest.raises(ValueError, match="out of range"):
        TransmitFilter.from_dict(stored)
