"""The whole cores whose Verilog takes the whole regression.

A whole core is slow to compile, so they do not cover every combination of options. They cover every pair of values of
two options, which `tests/hdl/bus/test_whole_cores.py` checks. Each also has settings that are awkward on their own.
"""

from support import small_design, small_runs, small_runs_transmitter, small_transmitter, tiny_design

LOADABLE = "hardware.coefficients=loadable"
FREE_RUNNING = "hardware.flow=free_running"
BITS = "hardware.input=bits"
SOURCE = "hardware.pattern_symbols=100"
OWN_CLOCK = "hardware.register_clock=own"
TWO_SUBCARRIERS = "signal.subcarriers=2 predistorter.order=1 predistorter.luts_per_lane=2200"
LOADABLE_WEIGHTS = "transmitter.weights=loadable transmitter.weights_per_bin=2 transmitter.mirror_weights_per_bin=1"


def changed(base, *changes):
    """Return the design that `base` makes. Each of `changes` may hold several keys, with spaces between them."""
    return base(*" ".join(changes).split())


CORES = {
    # Cores that end at the symbols.
    "16 lanes on 4 dies": changed(small_design, "hardware.lanes=16 hardware.dies=4", OWN_CLOCK),
    "shaped 32QAM with pilots": changed(
        small_design,
        "link.spans=6 predistorter.luts_per_lane=2200",
        "signal.modulation=32qam signal.entropy_bits=4.5 signal.pilot_period=32 signal.grid_digits=3",
    ),
    "runs off the grid, with every optional stage": changed(
        small_runs,
        "signal.modulation=8qam signal.pilot_period=5 signal.pilots_predistorted=false hardware.lanes=2",
        *(LOADABLE, BITS, SOURCE, OWN_CLOCK),
    ),
    "runs for shaped 256QAM": changed(
        small_runs,
        "predistorter.runs=2 signal.modulation=256qam signal.entropy_bits=7",
        "signal.pilot_period=2 signal.pilot_amplitude=9 signal.pilots_predistorted=false hardware.dies=2",
        *(FREE_RUNNING, SOURCE, OWN_CLOCK),
    ),
    "free-running subcarriers with unchanged pilots": changed(
        small_design,
        "link.spans=6 signal.modulation=8qam signal.pilot_period=4 signal.pilots_predistorted=false",
        *(TWO_SUBCARRIERS, BITS, SOURCE, FREE_RUNNING),
    ),
    "subcarriers in more lanes": changed(
        tiny_design, "hardware.lanes=4 hardware.dies=2", TWO_SUBCARRIERS, LOADABLE, BITS, OWN_CLOCK
    ),
    # Transmitters with constant weights.
    "mirror weights and the sine": changed(
        small_transmitter,
        "front_end.skew_ps=[0,3,9,5] front_end.drive_v_pi=1 transmitter.samples_per_symbol=1.5 hardware.lanes=2",
        *(LOADABLE, BITS, SOURCE),
    ),
    "runs at 4 samples per symbol, off the grid": changed(
        small_runs_transmitter,
        "transmitter.samples_per_symbol=4 transmitter.hop=4",
        "signal.modulation=8qam signal.roll_off=1 hardware.dies=2",
        FREE_RUNNING,
    ),
    "three subcarriers with pilots": changed(
        small_design,
        "link.spans=4 signal.subcarriers=3 signal.pilot_period=32 predistorter.luts_per_lane=2600",
        "transmitter.filter_loss_db=0.5",
        OWN_CLOCK,
    ),
    # Transmitters with loadable weights.
    "loadable weights in 3 lanes": changed(
        small_transmitter,
        "hardware.lanes=3 transmitter.max_precompensation_ps_per_nm=9e3",
        LOADABLE_WEIGHTS,
    ),
    "loadable weights, with more lanes than the hop, on 3 dies": changed(
        small_runs_transmitter,
        "transmitter.hop=4 hardware.lanes=8 hardware.dies=3",
        "signal.modulation=8qam",
        *(LOADABLE_WEIGHTS, FREE_RUNNING, LOADABLE),
    ),
    "loadable weights for subcarriers": changed(
        small_transmitter,
        "signal.modulation=qpsk",
        TWO_SUBCARRIERS,
        LOADABLE_WEIGHTS,
        BITS,
        SOURCE,
        OWN_CLOCK,
    ),
    # A pulse shaper alone.
    "no predistorter, for an RF-DAC": changed(
        small_runs_transmitter,
        "predistorter.scheme=none predistorter.order=2 predistorter.runs=96 link.precompensation=0",
        "transmitter.samples_per_symbol=1.25 transmitter.dac_bits=14 hardware.lanes=4 hardware.channel_streams=true",
        FREE_RUNNING,
    ),
}
