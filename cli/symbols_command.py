"""The command `symbols`, which writes a file of symbols for a design's signal.

They are random, or those that the core's own PRBS source sends. `apply`, `waveform` and `capture` take such a file.
"""

from argparse import Namespace

from fiberdpd.cli.reply import Reply
from fiberdpd.cli.symbol_files import MAX_LAB_SYMBOLS, save_symbols
from fiberdpd.common.arrays import Symbols
from fiberdpd.common.errors import InputError, warn
from fiberdpd.model import Alphabet, load_design
from fiberdpd.model.symbols.mapper import Mapper, has_labels

_DEFAULT_SYMBOLS = 2**16


def run_symbols(options: Namespace) -> Reply:
    """Write the symbols, in the units of the design's own constellation."""
    design = load_design(options.design, options.set)
    alphabet = Alphabet.of(design.signal)
    if options.invert and not options.prbs:
        raise InputError("--invert is for the bits of a PRBS: give --prbs too.")
    prbs_period = _checked_prbs_period(alphabet, options.prbs) if options.prbs else None
    count = _symbol_count(options, prbs_period)

    if options.prbs:
        levels = Mapper(alphabet).prbs(options.prbs, count, options.invert)
    elif design.hardware.takes_bits:
        levels = _draw_with_mapper_pilots(alphabet, count, options.seed)
    else:
        levels = alphabet.draw(count, options.seed)
    save_symbols(options, levels / (alphabet.scale * alphabet.turn))  # from levels to the design's own points

    data = {"output": options.output, "symbols": count}
    text = f"Wrote {count:,} symbol pairs to {options.output}."
    if prbs_period:
        data["period_symbols"] = prbs_period
        text += f" PRBS-{options.prbs} repeats after {prbs_period:,} symbol pairs."
    return Reply(data, text)


def _checked_prbs_period(alphabet: Alphabet, order: int) -> int:
    """Return the period of a PRBS in symbols. Refuse an alphabet that bits cannot map to, and warn of a shaped one."""
    if not has_labels(alphabet):
        raise InputError(
            f"a PRBS cannot choose among {len(alphabet.points)} points, because that is not a power of two: leave "
            "--prbs out."
        )
    if alphabet.probabilities:
        warn(
            ["a PRBS sends every point equally often, and this design is shaped: leave --prbs out to get its SNR gain."]
        )
    return Mapper(alphabet).prbs_period(order)


def _symbol_count(options: Namespace, prbs_period: int | None) -> int:
    """Check --symbols and --seed, and return the number of symbol pairs to write."""
    from fiberdpd.studies.pages.limits import check_sampling

    count = _DEFAULT_SYMBOLS if options.symbols is None else options.symbols
    check_sampling(count, options.seed)
    if options.symbols is None and prbs_period and prbs_period <= MAX_LAB_SYMBOLS:
        return prbs_period
    return count


def _draw_with_mapper_pilots(alphabet: Alphabet, count: int, seed: int) -> Symbols:
    """Return `count` × 2 random levels, with the pilots that the mapper of a core that takes bits would put in."""
    data_levels = alphabet.draw(count, seed)[~alphabet.is_pilot(count)]
    return Mapper(alphabet).with_pilots(data_levels, count)
