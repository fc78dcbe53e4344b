"""Long frames: through the harness, and in pieces."""

import numpy as np
import pytest
from support import built, tiny_runs

from fiberdpd.cosim.regression import jobs
from fiberdpd.cosim.regression.frame_segments import cut_frame
from fiberdpd.cosim.regression.planning import make_jobs


@pytest.mark.parametrize(("symbols", "count"), [(1, 1), (1001, 3), (100_003, 4)])
def test_pieces_give_the_output_of_the_whole(symbols, count, small_core):
    model = small_core.fit.model
    levels, pieces = model.alphabet.draw(symbols, 0), cut_frame(symbols, 4, model.reach, 8)
    assert len(pieces) >= count and all(piece.sent.start % 8 == 0 for piece in pieces)
    joined = np.concatenate([model.words(levels[piece.sent])[piece.kept] for piece in pieces])
    assert np.array_equal(joined, model.words(levels))


@pytest.fixture(scope="module")
def tiny_core():
    return built(tiny_runs())


@pytest.mark.slow
def test_the_harness_passes_a_good_core_with_gaps_and_stalls(tiny_core):
    (job,) = make_jobs(tiny_core, ["channel", "gaps_and_stalls", "registers"], [0], symbols=20_001, use_harness=True)
    result = jobs.run_job(job)
    assert [outcome.failure for outcome in result.outcomes] == [None] * 3 and result.compared_symbols > 28_000
    assert result.figures["snr_db"] == pytest.approx(tiny_core.manifest["snr_db"], abs=0.2)


@pytest.mark.icarus
@pytest.mark.parametrize(
    ("port", "fault", "words"),
    [
        ("tdata", "good ^ (age == 700)", "1 of"),
        ("tdata", "age == 700 ? 1'bx : good", "X or Z"),
        ("tlast", "good[0] || age == 700", "tlast is high"),
        ("tuser", "block_on && age[0]", "changed while it was stalled"),
        ("tvalid", "good[0] && age < 700", "hangs"),
    ],
)
def test_the_harness_catches_what_the_monitor_catches(port, fault, words, tiny_core, monkeypatch):
    """The fault lies between the core's port and the harness."""
    test = "gaps_and_stalls" if port == "tuser" else "channel"
    options = {"simulator": "icarus", "use_harness": True, "diagnose_failures": False}
    (job,) = make_jobs(tiny_core, [test], [0], symbols=2000, **options)
    added = f"""
        reg [31:0] age = 0; always @(posedge aclk) age <= age + 1;
        wire [{job.interface.output_width - 1}:0] good; assign m_axis_{port} = {fault};
    """
    harness = jobs.harness_verilog(job.interface).decode()
    harness = harness.replace(f"(m_axis_{port})", "(good)" if port == "tdata" else "(good[0])")
    monkeypatch.setattr(jobs, "available_cpus", lambda: 1)
    monkeypatch.setattr(
        jobs, "harness_verilog", lambda *_: harness.replace("  fiberdpd core(", f"{added} fiberdpd core(").encode()
    )
    (outcome,) = jobs.run_job(job).outcomes
    assert words in outcome.failure
