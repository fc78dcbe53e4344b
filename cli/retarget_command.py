"""The command `retarget`, which writes a load image so that a loadable core serves another link.

This file loads the core and the design, and prints the summary. `hdl/folder/building.py` fits and writes the image.
"""

from argparse import Namespace
from pathlib import Path

from fiberdpd.cli.front_end_choice import load_design_with_front_end
from fiberdpd.cli.manifest_lines import noise_lines, snr_gain_lines, transmitter_lines
from fiberdpd.cli.reply import Reply, format_summary
from fiberdpd.hdl import open_core, write_image
from fiberdpd.hdl.folder.paths import VALUES_HEX
from fiberdpd.hdl.folder.table_sentences import table_sentences


def run_retarget(options: Namespace) -> Reply:
    """Write the load image into the folder that -o names, and return its manifest with a summary."""
    core = open_core(options.folder)
    design = load_design_with_front_end(
        options.design, options.set, options.front_end, core_front_end=core.fit.design.front_end
    )
    manifest = write_image(core, design, options.output, force=options.force)
    lines = [
        *snr_gain_lines(manifest),
        *table_sentences(manifest, manifest.runs),
        *noise_lines(manifest),
        *transmitter_lines(manifest),
        ("table hash", manifest.table_hash),
    ]
    return Reply(manifest.to_dict(), format_summary(f"Wrote {Path(options.output) / VALUES_HEX}", lines))
