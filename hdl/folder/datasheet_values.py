"""Gather the values that only the datasheet shows, under the names that its templates use.

Several of them run the bit-accurate model or the channel, so only a build that writes its folder comes here.
"""

from typing import Any

from fiberdpd.hdl.blocks.filter_kinds import FILTERS
from fiberdpd.hdl.bus.core import Core
from fiberdpd.hdl.folder import heat_maps, timing_diagram
from fiberdpd.hdl.folder.block_diagram import block_diagram
from fiberdpd.hdl.folder.datasheet_plots import dac_spectrum_chart, link_charts, power_chart
from fiberdpd.hdl.folder.manifest import Manifest
from fiberdpd.hdl.folder.response_plots import response_charts
from fiberdpd.hdl.folder.table_sentences import table_sentences
from fiberdpd.luts.assessment.power_curves import power_curves
from fiberdpd.luts.fit import Fit
from fiberdpd.model.core.predistorter import WORD_CONTENTS

# The random symbols per subcarrier on which saturations are counted. More would show rarer ones, and slow the build.
_SATURATION_SYMBOLS = 2**13
_TRANSMITTER_WORD_CONTENTS = {
    "spectrum": "a frequency bin of the transmit filter",
    "twiddle": "a constant factor of the filter's transforms",
    "weight": "a loadable weight of the filter",
    "cube": "a sample, as the modulator's correction reads it",
    "dac": "a code for a converter",
}


def datasheet_values(fit: Fit, core: Core, manifest: Manifest) -> dict[str, Any]:
    """Return the datasheet's figures and charts."""
    design = fit.design
    random_levels = fit.model.alphabet.draw(_SATURATION_SYMBOLS * design.signal.subcarrier_count, seed=0)
    curves = power_curves(fit, manifest)
    return {
        "cost": core.datapath.cost,
        "dies": core.datapath.dies,
        "block_diagram": block_diagram(core),
        "timing_diagram": timing_diagram.timing_diagram(core.interface),
        "upsets_leave_with_data": FILTERS[fit.fixed.tables.filters].recovers_from_upsets(design.hardware),
        "power_curves": curves,
        "power_chart": power_chart(curves),
        "word_lengths": fit.word_lengths,
        "word_contents": WORD_CONTENTS | _TRANSMITTER_WORD_CONTENTS,
        "saturated_shares": fit.model.saturated_shares(random_levels),
        "table_sentences": table_sentences(manifest, manifest.runs),
        "heat_maps": heat_maps.heat_maps(fit),
        "heat_scale": {"reach": heat_maps.REACH, "step_db": heat_maps.STEP_DB, "colours": heat_maps.COLOURS},
        "link_charts": link_charts(design.link, fit.launch_dbm),
        "spectrum_chart": dac_spectrum_chart(fit),
        "response_charts": response_charts(fit),
    }
