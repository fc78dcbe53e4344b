"""The command `table`, which writes a design's perturbation coefficients as a list.

This file loads the design and prints the summary. `luts/listing.py` makes the list.
"""

from argparse import Namespace
from typing import Any

from fiberdpd.cli.reply import Reply, format_summary
from fiberdpd.common.arguments import as_path
from fiberdpd.common.outputs import check_file
from fiberdpd.model.files.coefficient_files import check_table_ending, write_table
from fiberdpd.model.files.designs import load_design


def run_table(options: Namespace) -> Reply:
    """Write the list to the file that -o names, and return what it holds."""
    design = load_design(options.design, options.set)
    path = as_path(options.output)
    check_table_ending(path)
    check_file(path, options.force)
    from fiberdpd.luts.listing import coefficient_table  # this import is slow, so it waits for valid input

    table = coefficient_table(design, options.order, options.term)
    write_table(path, table, force=options.force)

    unit = "km" if table.order == 1 else "km²"
    column_names = list(table.columns())
    data: dict[str, Any] = {"file": str(path), "order": table.order, "entries": len(table), "columns": column_names}
    entries = f"{len(table):,} {table.entry_noun}"
    if table.order == 2:
        data["term"] = table.term
        entries += f" of Term {table.term}"
    lines = [("entries", f"{entries}, in {unit}"), ("columns", ", ".join(column_names))]
    if table.is_grouped:
        threshold_db = design.predistorter.threshold_db
        data |= {"threshold_db": threshold_db, "distinct_values": table.group_count}
        lines.append(("truncated", f"at {threshold_db:g} dB, which leaves {table.group_count:,} distinct values"))
    return Reply(data, format_summary(f"Wrote {path}", lines))
