"""The commands that end in a page."""

from argparse import Namespace
from pathlib import Path
from typing import Any

from fiberdpd.cli import core_commands
from fiberdpd.cli.parser import make_parser
from fiberdpd.cli.reply import Reply
from fiberdpd.common.outputs import check_folder
from fiberdpd.model import load_design


def demo(options: Namespace) -> Reply:
    # Scripts that pass --set alone name the keys of `balanced`.
    preset = options.preset or ("balanced" if options.set else "pyramid-small")
    design = load_design(preset, options.set)
    from fiberdpd import studies
    from fiberdpd.cosim.simulators.finding import find_simulator

    find_simulator(options.sim)
    built = core_commands.build(Namespace(design=preset, set=options.set, output=options.output))
    checked = core_commands.cosim(
        make_parser().parse_args(["cosim", *["--sim", options.sim] * bool(options.sim), "--", options.output])
    )
    study = studies.evaluate(design, symbols=2**14, reach=False, impairments=())
    keys = (
        "simulator",
        "simulator_version",
        "passed",
        "symbols_compared",
        "mismatches",
        "error_vs_float_db",
        "gain_db",
        "gain_db_ci",
    )
    study.tables["verilog"] = [{key: checked.data[key] for key in keys}]
    study.shown = {"verilog": "The Verilog, co-simulated"} | study.shown
    page = studies.write_study(study, Path(options.output) / "report")
    data = checked.data | {"manifest": built.data, "warnings": built.data["warnings"], "report": str(page)}
    return Reply(data, f"{built.text}\n{checked.text}\nReport: {page}", checked.failed)


def evaluate(options: Namespace) -> Reply:
    design = load_design(options.design, options.set)
    common = _common(options)
    from fiberdpd import studies

    common |= {"impairments": ()} if "real-system" in options.skip else {}
    reach = "reach" not in options.skip
    return _finish(
        studies.evaluate(design, powers_dbm=options.powers, reach=reach, ber_threshold=options.ber_threshold, **common),
        options,
    )


def wordlength(options: Namespace) -> Reply:
    design = load_design(options.design, options.set)
    common = _common(options)
    from fiberdpd import studies

    study = studies.wordlength(
        design, max_loss_db=options.max_loss_db, budgets=options.budgets, check_synthesis=options.synth, **common
    )
    return _finish(study, options)


def paper(options: Namespace) -> Reply:
    common = _common(options)
    from fiberdpd import studies

    return _finish(studies.paper(full=options.full, overrides=options.set, **common), options)


def _common(options: Namespace) -> dict[str, Any]:
    check_folder(Path(options.output), "study")
    return {"seed": options.seed, "scheduler": options.scheduler} | (
        {} if options.symbols is None else {"symbols": options.symbols}
    )


def _finish(study: Any, options: Namespace) -> Reply:
    from fiberdpd.studies import write_study
    from fiberdpd.studies.pages.study import cell_text, heading

    page = write_study(study, options.output)
    lines = []
    for name, title in study.shown.items():
        rows = study.tables[name]
        if rows:
            columns = [column for column in rows[0] if column != "cause"]
            cells = [
                [heading(column) for column in columns],
                *([cell_text(row[column]) for column in columns] for row in rows),
            ]
            formats = [
                f"{'<' if isinstance(rows[0][column], str) else '>'}{max(len(row[i]) for row in cells)}"
                for i, column in enumerate(columns)
            ]
            lines += [title, *("  " + "  ".join(map(format, row, formats)).rstrip() for row in cells), ""]
            causes = [f"  {row[columns[0]]}: {row['cause']}" for row in rows if row.get("cause")]
            if causes:
                lines += ["Why ours differ", *causes, ""]
    files = {name: str(Path(options.output) / name) for name in study.files}
    lines += [f"Wrote {path}" for path in (*files.values(), page)]
    return Reply(study.to_dict() | {"page": str(page), "files": files}, "\n".join(lines))
