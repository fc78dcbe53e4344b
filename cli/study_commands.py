"""The commands that end in a page."""

import sys
from argparse import Namespace
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

from fiberdpd.cli import core_commands, cosim_commands
from fiberdpd.cli.parser import make_parser
from fiberdpd.cli.reply import Reply
from fiberdpd.common.options import naming_flags
from fiberdpd.common.outputs import check_folder
from fiberdpd.model import load_design

_DEMO_PRESET = "pyramid-small"


def demo(options: Namespace) -> Reply:
    preset = options.preset or _DEMO_PRESET
    design = load_design(preset, options.set)
    from fiberdpd import studies
    from fiberdpd.common.threads import in_background
    from fiberdpd.cosim.regression import results_folder
    from fiberdpd.cosim.simulators.compiling import prepare_simulator
    from fiberdpd.cosim.simulators.finding import find_simulator

    found = find_simulator(options.sim)
    parse = make_parser().parse_args  # so that every other option has its default
    keys_set = [f"--set={each}" for each in options.set]
    force = ["--force"] if options.force else []
    report = Path(options.output) / "report"
    check_folder(Path(options.output) / "cosim", results_folder.KIND, options.force)
    check_folder(report, "study", options.force)
    with in_background(lambda: prepare_simulator(found)):
        built = core_commands.build(parse(["build", preset, *keys_set, *force, f"--output={options.output}"]))
    simulator = ["--sim", options.sim] if options.sim else []
    cosim_options = parse(["cosim", *simulator, *force, "--", options.output])
    with in_background(lambda: cosim_commands.cosim(cosim_options)) as regression:  # it mostly keeps one core busy
        study = studies.evaluate(design, symbols=2**14, reach=False, impairments=())
    checked = regression.result()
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
    page = studies.write_study(study, report, force=options.force)
    data = checked.data | {"manifest": built.data, "warnings": built.data["warnings"], "report": str(page)}
    return Reply(data, f"{built.text}\n{checked.text}\nReport: {page}", checked.failed)


def evaluate(options: Namespace) -> Reply:
    design = load_design(options.design, options.set)
    common = _common(options)
    from fiberdpd import studies

    if "real-system" in options.skip:
        common["impairments"] = ()
    reach = "reach" not in options.skip
    with naming_flags(powers_dbm="--powers", reach="--skip reach"):
        study = studies.evaluate(
            design, powers_dbm=options.powers, reach=reach, ber_threshold=options.ber_threshold, **common
        )
    return _finish(study, options)


def wordlength(options: Namespace) -> Reply:
    design = load_design(options.design, options.set)
    common = _common(options)
    from fiberdpd import studies

    chosen = {"max_loss_db": options.max_loss_db, "budgets": options.budgets, "dac_bits": options.dac_bits or ()}
    try:
        with naming_flags(check_synthesis="--synth"):
            study = studies.wordlength(design, check_synthesis=options.synth, **chosen, **common)
    except studies.TargetMissed as missed:
        reply = _finish(missed.study, options)
        print(f"fiberdpd: {missed}", file=sys.stderr)
        return replace(reply, failed=True)
    return _finish(study, options)


def compare(options: Namespace) -> Reply:
    from fiberdpd import hdl, studies

    if options.output:
        check_folder(Path(options.output), "study", options.force)
    study = studies.compare(hdl.open_core(options.a), hdl.open_core(options.b))
    if options.output:
        return _finish(study, options)
    return Reply(study.to_dict(), "\n".join([study.subject, "", *_table_lines(study), *study.notes]))


def paper(options: Namespace) -> Reply:
    common = _common(options)
    from fiberdpd import studies

    return _finish(studies.paper(full=options.full, overrides=options.set, **common), options)


def _common(options: Namespace) -> dict[str, Any]:
    check_folder(Path(options.output), "study", options.force)
    return {"seed": options.seed, "scheduler": options.scheduler} | (
        {} if options.symbols is None else {"symbols": options.symbols}
    )


def _finish(study: Any, options: Namespace) -> Reply:
    from fiberdpd.studies import write_study

    page = write_study(study, options.output, force=options.force)
    files = {name: str(Path(options.output) / name) for name in study.files}
    lines = [*_table_lines(study), *(f"Wrote {path}" for path in (*files.values(), page))]
    return Reply(study.to_dict() | {"page": str(page), "files": files}, "\n".join(lines))


def _table_lines(study: Any) -> Iterator[str]:
    """Each table that is shown. A column of causes is too wide for it, and follows it."""
    from fiberdpd.studies.pages.contents import cell_text, heading

    for name, title in study.shown.items():
        rows = study.shown_rows(name)
        if not rows:
            continue
        columns = [column for column in rows[0] if column != "cause"]
        cells = [[*map(heading, columns)], *([cell_text(row[column]) for column in columns] for row in rows)]
        formats = [
            f"{'<' if isinstance(rows[0][column], str) else '>'}{max(len(row[at]) for row in cells)}"
            for at, column in enumerate(columns)
        ]
        yield from [title, *("  " + "  ".join(map(format, row, formats)).rstrip() for row in cells), ""]
        causes = [f"  {row[columns[0]]}: {row['cause']}" for row in rows if row.get("cause")]
        if causes:
            yield from ["Why they saturate" if name == "words" else "Why ours differ", *causes, ""]
