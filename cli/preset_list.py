"""One line about each preset, for `init --help` and for completion in a shell.

The presets themselves are in `model/design/presets.py`, which is too slow to import for `--help`. A test checks that
both files have the same names.
"""

PRESET_SUMMARIES = {
    "auto": "The transmitter with the most SNR gain that fits.",
    "transmitter-small": "A transmitter in under half of a VU13P.",
    "transmitter": "The best transmitter that a VU13P holds.",
    "transmitter-loadable": "One bitstream for any link and any front end.",
    "zcu208": "A loadable 4 GBd transmitter for the ZCU208 board.",
    "rfsoc": "A bare 4 GBd transmitter with constant values.",
    "subcarriers": "A predistorter for four subcarriers of 8 GBd.",
    "pyramid": "A predistorter alone, in about half of a VU13P.",
    "pyramid-small": "A predistorter alone, in a quarter of a VU13P.",
    "pyramid-direct": "A predistorter for a link with no precompensation.",
    "compact": "The unitary scheme with a few runs.",
    "balanced": "The unitary scheme with more runs.",
    "max": "The unitary scheme at its best, whatever the logic.",
    "paper": "The published quintuplet scheme.",
}
