"""Draw the manual's pictures of the received constellations and of one row of the kernel.

It writes constellations.svg and kernel-row.svg beside this file, and takes a minute or two.
"""

from pathlib import Path

from fiberdpd.luts import fit_design, rrc_kernel
from fiberdpd.model import Alphabet, load_design, transmit
from fiberdpd.model.symbols.snr import align
from fiberdpd.studies.pages.contents import Plot, Row
from fiberdpd.studies.pages.plots import draw_svg

PLOTTED_SYMBOLS = 1200  # in each constellation
LAG = 1  # of the kernel's row
REACH_SYMBOLS = 120  # the row is drawn this far to each side


def constellation_rows() -> list[Row]:
    """Return the received points of polarisation X, without and with predistortion.

    Both are sent at the core's own launch power, so that only the distortion differs.
    """
    design = load_design("pyramid-small")
    fit = fit_design(design)
    levels = Alphabet.of(design.signal).draw(2**13, seed=0)
    rows = []
    for name, sent in (("not predistorted", levels), ("predistorted", fit.fixed(levels, periodic=True))):
        received = align(transmit(sent, design.link, design.signal, fit.launch_dbm), levels)
        for point in received[:PLOTTED_SYMBOLS, 0].tolist():
            rows.append({"sent": name, "in_phase": round(point.real, 2), "quadrature": round(point.imag, 2)})
    return rows


def kernel_rows() -> list[Row]:
    """Return the real part of one row of the kernel, in km, and how each scheme approximates it."""
    design = load_design("pyramid-small")
    kernel_row = rrc_kernel(design.link, design.signal, max_lag=LAG, max_detuning=0)[LAG, 0].real
    middle = len(kernel_row) // 2
    positions = range(-REACH_SYMBOLS, REACH_SYMBOLS + 1)
    curves = {"the kernel": [kernel_row[middle + position] for position in positions]}
    for name, preset in (("runs", "compact"), ("a pyramid's taps", "pyramid-small")):
        entries = fit_design(load_design(preset)).floating.tables.triplet_operator.entries
        row_entries = [entry for entry in entries if (entry.lag, entry.source, entry.part) == (LAG, LAG, "scalar")]
        curves[name] = [sum(entry.weight_at(position) for entry in row_entries).real for position in positions]

    rows = []
    for name, values_km in curves.items():
        for position, value_km in zip(positions, values_km, strict=True):
            rows.append({"row": name, "position_symbols": position, "real_part_km": float(value_km)})
    return rows


def write_picture(name: str, plot: Plot, rows: list[Row]) -> None:
    Path(__file__).with_name(f"{name}.svg").write_text(draw_svg(plot, rows), "utf-8")


if __name__ == "__main__":
    constellations = Plot(title="", table="", x="in_phase", y="quadrature", panels="sent", kind="points")
    write_picture("constellations", constellations, constellation_rows())
    kernel = Plot(title="", table="", x="position_symbols", y="real_part_km", panels="row", kind="bars")
    write_picture("kernel-row", kernel, kernel_rows())
