"""Transmitters behind front ends, and one loadable core on other links: tables of docs/results.md.

python bench/boards.py [boards] [links] [baluns]
"""

import sys
from dataclasses import replace

import numpy as np

from fiberdpd.luts.assessment.gain import assess
from fiberdpd.luts.fit import Fit
from fiberdpd.luts.pipeline import fit_design
from fiberdpd.luts.retarget import retarget
from fiberdpd.model import FrontEnd, load_design

SYMBOLS = 2**16  # as `cosim` has, which gives the same figure from the Verilog's codes


def echo(share: float, delay_ps: float) -> list[list[float]]:
    ghz = np.linspace(0, 70, 1401)
    response = 1 + share * np.exp(-2e-3j * np.pi * ghz * delay_ps)
    return np.c_[ghz, 20 * np.log10(np.abs(response)), np.angle(response, deg=True)].tolist()


def example_board() -> FrontEnd:
    return FrontEnd(
        response=echo(0.05, 200),
        bandwidth_ghz=(17.6, 16, 16.64, 18.24),
        skew_ps=(0, 2, 6.25, 4.7),
        gain_db=(0, -0.5, -0.265, 0.172),
        hold=True,
        drive_v_pi=0.8,
    )


def random_board(seed: int) -> FrontEnd:
    """Worse than the example, as a rule."""
    rng = np.random.default_rng(seed)
    return FrontEnd(
        response=[echo(rng.uniform(-0.1, 0.1), rng.uniform(50, 400)) for _ in range(4)],
        bandwidth_ghz=rng.uniform(12, 22, 4).tolist(),
        skew_ps=rng.uniform(-8, 8, 4).tolist(),
        gain_db=rng.uniform(-1, 1, 4).tolist(),
        hold=True,
        drive_v_pi=rng.uniform(0.6, 1.1),
    )


def gain(fit: Fit) -> str:
    return f"{assess(fit, SYMBOLS)[0]['gain_db']:.2f}"


def boards() -> None:
    core = fit_design(load_design("transmitter-loadable"))
    for name, board in {"Example": example_board(), **{f"Random {n}": random_board(n) for n in (1, 2, 3)}}.items():
        figures = assess(fit_design(replace(load_design("transmitter"), front_end=board)), SYMBOLS)[0]
        loaded = gain(retarget(core, replace(core.design, front_end=board)))
        print(
            f"| {name} | {figures['front_end']['untouched_gain_db']:.2f} | {figures['gain_db']:.2f} | {loaded} |",
            flush=True,
        )


def links() -> None:
    core = fit_design(load_design("transmitter-loadable"))
    for spans in (20, 35, 45):
        design = load_design("transmitter-loadable", [f"link.spans={spans}"])
        print(f"| {spans} spans | {gain(retarget(core, design))} | {gain(fit_design(design))} |", flush=True)


def baluns() -> None:
    """What an RFSoC's coupling costs, with all of it undone that can be."""
    core = fit_design(load_design("zcu208"))
    for high_pass_mhz in (0, 0.1, 10):
        coupled = replace(core.design, front_end=FrontEnd(hold=True, high_pass_mhz=high_pass_mhz))
        print(f"| {high_pass_mhz:g} MHz | {gain(retarget(core, coupled))} |", flush=True)


if __name__ == "__main__":
    parts = {part.__name__: part for part in (boards, links, baluns)}
    for part in sys.argv[1:] or parts:
        parts[part]()
