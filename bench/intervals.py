"""Check the 95 % intervals of `wordlength` against the scatter of its losses over independent seeds.

    python bench/intervals.py [SEEDS]

Each seed has its own symbols, noise and PMD. An interval covers the true loss if it holds the mean over all seeds.
"""

import sys
from typing import Any

import numpy as np

from fiberdpd.model import load_design
from fiberdpd.studies.words.points import WordTask, measure_losses, variants_for

SMALL_TRANSMITTER = "link.spans=4", "predistorter.luts_per_lane=1500", "hardware.lanes=2"
LENGTHS = 2**11, 2**14  # in symbols. The second is the study's default
CHANGES: dict[str, dict[str, Any]] = {
    "as designed": {},
    "a coarse output": {"formats.output_bits": 7},
    "an operator that saturates": {"formats.operator_fraction_bits": 11},
    "a spectrum with half its range": {"formats.spectrum_fraction_bits": 7},
}


def losses_of(task: WordTask) -> dict[str, float]:
    model = variants_for(task).possible_model(task.changes)
    assert model
    return measure_losses(task, model)


def main(seed_count: int) -> None:
    design = load_design("transmitter-small", SMALL_TRANSMITTER)
    print("| Words | Symbols | Loss, dB | Mean ± | 1.96 σ over seeds | Covered |\n|---|---|---|---|---|---|")
    for symbols in LENGTHS:
        rows_by_seed = [
            {name: losses_of(WordTask(design, keys, symbols, seed)) for name, keys in CHANGES.items()}
            for seed in range(seed_count)
        ]
        for name in CHANGES:
            losses_db = np.array([rows[name]["loss_db"] for rows in rows_by_seed])
            half_widths_db = np.array([rows[name]["loss_db_ci"] for rows in rows_by_seed])
            covered = np.mean(np.abs(losses_db - losses_db.mean()) <= half_widths_db)
            figures = f"{losses_db.mean():.3f} | {half_widths_db.mean():.3f} | {1.96 * losses_db.std(ddof=1):.3f}"
            print(f"| {name} | {symbols:,} | {figures} | {covered:.0%} |", flush=True)


if __name__ == "__main__":
    main(int(sys.argv[1]) if len(sys.argv) > 1 else 100)
