"""Draws the manual's pictures of a kernel's row and of the constellations. It takes a minute or two."""

from pathlib import Path

import numpy as np

from fiberdpd.luts import fit_design, rrc_kernel
from fiberdpd.model import Alphabet, load_design, transmit
from fiberdpd.model.symbols.snr import align
from fiberdpd.studies.pages.plots import draw_svg
from fiberdpd.studies.pages.study import Plot, Row

LAG, REACH = 1, 120


def constellation_rows() -> list[Row]:
    """Both at the core's own launch power, so that only the distortion differs."""
    fit = fit_design(design := load_design("pyramid-small"))
    levels = Alphabet.of(design.signal).draw(2**13, 0)
    return [
        {"sent": name, "in_phase": round(value.real, 2), "quadrature": round(value.imag, 2)}
        for name, sent in (("as they are", levels), ("predistorted", fit.fixed(levels, periodic=True)))
        for value in align(transmit(sent, design.link, design.signal, fit.launch_dbm), levels)[:1200, 0].tolist()
    ]


def kernel_rows() -> list[Row]:
    design = load_design("pyramid-small")
    row = rrc_kernel(design.link, design.signal, LAG, 0)[LAG, 0].real
    positions = np.arange(-REACH, REACH + 1).tolist()
    curves = {"the kernel": [row[position + len(row) // 2] for position in positions]}
    for name, preset in (("runs", "compact"), ("a pyramid's taps", "pyramid-small")):
        entries = fit_design(load_design(preset)).floating.tables.triplet_operator.entries
        own = [entry for entry in entries if (entry.lag, entry.source, entry.part) == (LAG, LAG, "scalar")]
        curves[name] = [sum(entry.weight_at(position) for entry in own).real for position in positions]
    return [
        {"row": name, "position_symbols": position, "real_part_km": float(value)}
        for name, values in curves.items()
        for position, value in zip(positions, values, strict=True)
    ]


if __name__ == "__main__":
    pictures = {
        "constellations": (Plot("", "", "in_phase", "quadrature", panels="sent", kind="points"), constellation_rows()),
        "kernel-row": (Plot("", "", "position_symbols", "real_part_km", panels="row", kind="bars"), kernel_rows()),
    }
    for name, (plot, rows) in pictures.items():
        Path(__file__).with_name(f"{name}.svg").write_text(draw_svg(plot, rows), "utf-8")
