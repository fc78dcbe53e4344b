"""The sentence that opens the report of `wordlength`, and how sure the run is of it.

A target is *confirmed* if the whole 95 % interval of the chosen words' loss lies within it. If the interval reaches
across the target, the run was too short to tell, and the sentence says how long a run would be.
"""

from fiberdpd.common.options import option
from fiberdpd.model.symbols.confidence import symbols_to_resolve
from fiberdpd.studies.pages.contents import Row
from fiberdpd.studies.pages.limits import MAX_STUDY_SYMBOLS
from fiberdpd.studies.words.cheapest import CONFIRMATION_SYMBOL_RATIO, ChosenWords


def loss_text(loss_db: float, ci_db: float) -> str:
    """Write a loss with its interval."""
    return f"{loss_db:z.3f} ± {ci_db:.3f} dB"


def design_conclusion(design_row: Row) -> str:
    """Say what the design's own words lose and cost."""
    return f"The design's words lose {_loss_of(design_row)} of SNR against floating point, with {_cost_of(design_row)}."


def search_conclusion(chosen: ChosenWords, design_row: Row, max_loss_db: float) -> str:
    """Say what the search has found, and whether its run was long enough to be sure."""
    row = chosen.row
    if chosen.meets_target:
        finding = (
            f"The cheapest words within {max_loss_db:g} dB lose {_loss_of(row)}, with {_cost_of(row)}, against "
            f"{design_row['luts']:,} LUTs and {design_row['dsps']:,} DSPs as designed"
        )
    else:
        finding = f"No words were found within {max_loss_db:g} dB, and the nearest lose {_loss_of(row)}"
    if _is_resolved(row, max_loss_db):
        return f"{finding}."

    verb = "confirm" if chosen.meets_target else "rule out"
    symbols = _symbols_to_confirm(chosen, max_loss_db)
    remedy = f"about {option('symbols', symbols)} would do" if symbols else "no study is long enough for that"
    return f"{finding}, but this run is too short to {verb} the target: {remedy}."


def confirmation_columns(chosen: ChosenWords, max_loss_db: float) -> Row:
    """Return whether the target is confirmed and, if the run was too short to tell, the `symbols` that would do."""
    is_resolved = _is_resolved(chosen.row, max_loss_db)
    return {
        "confirmed": chosen.meets_target and is_resolved,
        "symbols_to_confirm": None if is_resolved else _symbols_to_confirm(chosen, max_loss_db),
    }


def _is_resolved(row: Row, max_loss_db: float) -> bool:
    """Tell whether the loss's whole interval lies on one side of the target."""
    return bool(abs(row["loss_db"] - max_loss_db) >= row["loss_db_ci"])


def _symbols_to_confirm(chosen: ChosenWords, max_loss_db: float) -> int | None:
    """Return the study's `symbols` at which the interval would clear the target, or None if no study is that long."""
    distance_db = abs(chosen.row["loss_db"] - max_loss_db)
    confirmation_symbols = symbols_to_resolve(distance_db, chosen.row["loss_db_ci"], chosen.symbols)
    if confirmation_symbols > MAX_STUDY_SYMBOLS:
        return None
    return int(confirmation_symbols) // CONFIRMATION_SYMBOL_RATIO


def _loss_of(row: Row) -> str:
    return loss_text(row["loss_db"], row["loss_db_ci"])


def _cost_of(row: Row) -> str:
    return f"an estimated {row['luts']:,} LUTs and {row['dsps']:,} DSPs"
