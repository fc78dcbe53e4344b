"""Measure the gain of transmitters behind analogue front ends, and of one loadable core on other links.

Each part prints figures for "Front ends" in docs/results.md. With no argument, all parts run. The baseline has an ideal
front end. The gain with nothing undone has its own best launch power, and an equaliser in the receiver. Nothing was
tuned on the random boards.

    python bench/boards.py [boards] [links] [baluns]
"""

import sys
from dataclasses import replace
from typing import Any

import numpy as np

from fiberdpd.luts.assessment.gain import assess
from fiberdpd.luts.fit import Fit
from fiberdpd.luts.pipeline import fit_design
from fiberdpd.luts.retarget import retarget
from fiberdpd.model import FrontEnd, load_design

SYMBOLS = 2**16  # as many as `cosim` sends, so that it gives the same figure from the Verilog's codes


def echo_response(amplitude: float, delay_ps: float) -> Any:
    """Return the response of a path with one echo, as rows of frequency in GHz, magnitude in dB and phase in degrees.

    The echo's `amplitude` is relative to the direct signal's.
    """
    frequency_ghz = np.linspace(0, 70, 1401)
    response = 1 + amplitude * np.exp(-2e-3j * np.pi * frequency_ghz * delay_ps)
    return np.c_[frequency_ghz, 20 * np.log10(np.abs(response)), np.angle(response, deg=True)].tolist()


def example_board() -> FrontEnd:
    """Return the front end that docs/results.md calls the example board."""
    return FrontEnd(
        response=echo_response(0.05, 200),
        bandwidth_ghz=(17.6, 16, 16.64, 18.24),
        skew_ps=(0, 2, 6.25, 4.7),
        gain_db=(0, -0.5, -0.265, 0.172),
        hold=True,
        drive_v_pi=0.8,
    )


def random_board(seed: int) -> FrontEnd:
    """Draw a front end whose four paths all differ. It is usually worse than the example board."""
    rng = np.random.default_rng(seed)
    return FrontEnd(
        response=tuple(echo_response(rng.uniform(-0.1, 0.1), rng.uniform(50, 400)) for _ in range(4)),
        bandwidth_ghz=rng.uniform(12, 22, 4).tolist(),
        skew_ps=rng.uniform(-8, 8, 4).tolist(),
        gain_db=rng.uniform(-1, 1, 4).tolist(),
        hold=True,
        drive_v_pi=rng.uniform(0.6, 1.1),
    )


def gain_text(fit: Fit) -> str:
    """Measure a fit's SNR gain in dB, and format it for a table."""
    return f"{assess(fit, SYMBOLS).figures.gain_db:.2f}"


def compare_boards() -> None:
    """Print each board's gain with nothing undone, with a core built for it, and with a retargeted loadable core."""
    loadable_fit = fit_design(load_design("transmitter-loadable"))
    boards = {"Example": example_board()} | {f"Random {seed}": random_board(seed) for seed in (1, 2, 3)}
    for name, board in boards.items():
        built_fit = fit_design(replace(load_design("transmitter"), front_end=board))
        figures = assess(built_fit, SYMBOLS).figures
        assert figures.front_end is not None
        untouched_gain_db = figures.front_end.untouched_gain_db
        image = retarget(loadable_fit, replace(loadable_fit.design, front_end=board))
        print(f"| {name} | {untouched_gain_db:.2f} | {figures.gain_db:.2f} | {gain_text(image)} |", flush=True)


def compare_links() -> None:
    """Print the gain on each link of one retargeted core, and of a core built for that link."""
    loadable_fit = fit_design(load_design("transmitter-loadable"))
    for spans in (20, 35, 45):
        design = load_design("transmitter-loadable", [f"link.spans={spans}"])
        image = retarget(loadable_fit, design)
        print(f"| {spans} spans | {gain_text(image)} | {gain_text(fit_design(design))} |", flush=True)


def compare_couplings() -> None:
    """Print an RFSoC's gain with DC coupling, a capacitor and a balun, each undone as far as the core can."""
    loadable_fit = fit_design(load_design("zcu208"))
    for high_pass_mhz in (0, 0.1, 10):
        design = replace(loadable_fit.design, front_end=FrontEnd(hold=True, high_pass_mhz=high_pass_mhz))
        print(f"| {high_pass_mhz:g} MHz | {gain_text(retarget(loadable_fit, design))} |", flush=True)


if __name__ == "__main__":
    parts = {"boards": compare_boards, "links": compare_links, "baluns": compare_couplings}
    for part in sys.argv[1:] or parts:
        parts[part]()
