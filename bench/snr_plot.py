"""Draws docs/snr.svg: each preset's bit-accurate model against launch power, on the paper's link."""

from pathlib import Path

from fiberdpd.common.threads import thread_map
from fiberdpd.model import load_design
from fiberdpd.studies.link.methods import FIXED, NONE, Method, Point, measure
from fiberdpd.studies.pages.plots import draw_svg
from fiberdpd.studies.pages.study import Plot

if __name__ == "__main__":
    schemes = {name: Method(load_design("balanced"), name) for name in (NONE, "back-propagation, 1 step")}
    schemes |= {preset: Method(load_design(preset), FIXED) for preset in ("paper", "balanced", "compact", "max")}
    rows = [
        row | {"scheme": label}
        for label, scheme in schemes.items()
        for row in thread_map(measure, [Point(scheme, float(dbm), 2**15, 0) for dbm in range(-4, 6)])
    ]
    svg = draw_svg(Plot("SNR against launch power", "power", "launch_dbm", "snr_db", "scheme"), rows)
    (Path(__file__).parent.parent / "docs/snr.svg").write_text(svg, "utf-8")
