"""The words on the page of `paper`: its opening sentence, its columns' headings and its notes on the method.

results.py gathers the tables. Nothing is computed here.
"""

from collections.abc import Collection

from fiberdpd.studies.pages.contents import Row
from fiberdpd.studies.pages.study import BOUNDS_NOTE
from fiberdpd.studies.reproduction.complexity import FFT_POINTS
from fiberdpd.studies.reproduction.names import PAPER_SECOND_ORDER

HEADINGS = {
    "paper": "in the paper",
    "ours": "in this run",
    "cause": "why they differ",
    "figure": "Fig.",
    "fitted_scales": "fitted scale of each order",
    "terms": "number of coefficients",
    "kept_percent": "distinct values per 100 coefficients",
    "multiplications": "multiplications per symbol pair",
    "q_gain_db": "gain in Q factor, dB",
}


def conclusion(tables: dict[str, list[Row]], figures: Collection[str], *, is_papers_link: bool) -> str:
    """Say how many of the paper's claims reproduce. Where none is judged, say what the run has found instead."""
    verdicts = [row["reproduces"] for row in tables["claims"]]
    judged = [verdict for verdict in verdicts if verdict is not None]
    if judged:
        result = f"This run judges {len(judged)} of the paper's claims and reproduces {sum(judged)}"
        unjudged = len(verdicts) - len(judged)
        return f"{result}, with no verdict on {unjudged} more." if unjudged else f"{result}."

    reason = "it has no figure for any" if is_papers_link else "its link is not the paper's"
    no_verdict = f"judges none of the paper's claims, because {reason}"
    for row in tables.get("best", []):
        if row["scheme"] == PAPER_SECOND_ORDER:
            return f"This run finds an SNR gain of {row['gain_db']:z.2f} dB for the second order, and {no_verdict}."
    return f"This run draws {len(figures)} of the paper's figures again, and {no_verdict}."


def method_notes(symbols: int, seed: int, full: bool) -> list[str]:
    """Return the sentences that tell the page's reader how the figures were measured."""
    steps = "steps of 0.8 km" if full else "steps that are shorter where the power is high"
    return [
        f"Each point sends {symbols:,} symbol pairs through a split-step simulation, with the seed {seed} and {steps}. "
        "The paper does not say how many symbols it used. All predistorters here are in floating point.",
        "Each order's correction is multiplied by a scale ε. The scales and the launch powers are fitted on other "
        "symbols and other noise, with the simulator's usual steps, and the scales are fitted again at each power.",
        "The paper splits its second order into Term 1 and Term 2, and truncates and rounds its tables. Term 1 is "
        "computed from four products of smaller tables, except in the rows that say “term by term”.",
        "The “general sum” has the same first order, but sums Term 1 over all its indices, from the waveform of "
        "Gaussian pulses. Its mean phase rotation is set to that of the tables.",
        "EDC, electronic dispersion compensation, is the paper's name for no predistortion. A dash stands for a figure "
        "that this run's lengths or powers do not give.",
        "The cause of a difference from the paper is given only where this run shows one.",
        BOUNDS_NOTE,
        "The gain in Q factor is computed from the SNR, as if the noise were Gaussian, because short links give too "
        "few errors to count.",
        f"Multiplications are real ones, per symbol pair. An FFT has {FFT_POINTS} points, of which the dispersion "
        "takes some as overlap. The true count includes forming every triplet and quintuplet that is summed. The "
        "unitary scheme's count includes each run, matrix and correction gain, although its hardware does most of "
        "those with adders.",
    ]
