"""A user's own cocotb tests, on their own Verilog, with all that a failure needs."""

import contextlib
import functools
import os
import re
import sys
import tempfile
import textwrap
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from fiberdpd.common.errors import CheckError, InputError
from fiberdpd.common.outputs import write_folder
from fiberdpd.common.spelling import several
from fiberdpd.common.threads import thread_map
from fiberdpd.cosim.regression.diagnosis import diagnose, simulate_with_evidence
from fiberdpd.cosim.regression.junit import junit
from fiberdpd.cosim.regression.results_folder import JUNIT, KIND, running_into
from fiberdpd.cosim.simulators.compiling import Compiled, Options, Source, compile_sources
from fiberdpd.cosim.simulators.finding import find_simulator
from fiberdpd.cosim.simulators.processes import scratch_folder
from fiberdpd.cosim.simulators.runner import Outcome, Run
from fiberdpd.hdl.folder.folder import Where

_IDENTIFIER = re.compile(r"[A-Za-z_]\w*", re.ASCII)
_SHOWN_LINES = 40  # of a failed test's log, from its end


class FailedTests(CheckError):
    """What `run_tests` raises when a test fails. `outcomes` has every test's, and `folder` the logs and the waves."""

    def __init__(self, message: str, outcomes: Sequence[Outcome] = (), folder: Path | None = None) -> None:
        super().__init__(message)
        self.outcomes = list(outcomes)
        self.folder = folder


def run_tests(
    sources: Sequence[Where],
    top: str,
    test_file: Where,
    *,
    simulator: str | None = None,
    environment: Mapping[str, str] | None = None,
    seeds: Sequence[int] = (0,),
    tests: Sequence[str] | None = None,
    include_folders: Sequence[Where] = (),
    defines: Mapping[str, object] | None = None,
    output: Where | None = None,
    waves: bool = True,
    force: bool = False,
) -> list[Outcome]:
    """Compile `sources` and run the cocotb tests of `test_file` on `top`. Raises CheckError unless all pass.

    Each seed is a run of its own, as `cocotb.RANDOM_SEED`. `output` gets junit.xml and the logs. Left out, a failure
    writes them to a new temporary folder. With `waves`, each seed's first failure also leaves the clocks around it.
    Files that the user edited in `output` are replaced only with `force`.
    """
    with contextlib.nullcontext() if output is None else running_into(Path(output), force):
        found = find_simulator(simulator)
        paths = [Path(source) for source in _listed(sources)]
        _check_arguments(top, [*paths, Path(test_file)], seeds, defines or {})
        verilog = [Source(path.read_bytes(), str(path)) for path in paths]
        folders = [*map(_include_folder, _listed(include_folders)), *(str(path.parent) for path in paths)]
        includes = any(b"`include" in source.text for source in verilog)
        options = Options(
            include_folders=tuple(dict.fromkeys(folders)) if includes else (),
            defines=tuple((name, "" if value is None else str(value)) for name, value in (defines or {}).items()),
        )
        run = _run_of(Path(test_file).resolve(), tests, environment or {})

        def compile_into(folder: Path, with_waves: bool) -> Compiled:
            return compile_sources(found, verilog, top, replace(options, waves=with_waves), folder)

        outcomes, files = _run_seeds(compile_into, run, seeds, waves)
    _report(outcomes, files | {JUNIT: junit(run.module, outcomes)}, output, force)
    return outcomes


def _run_seeds(
    compile_into: Callable[[Path, bool], Compiled], run: Run, seeds: Sequence[int], waves: bool
) -> tuple[list[Outcome], dict[str, bytes]]:
    """Run the tests once for each seed. Return their outcomes, and the logs and waves by file name."""
    files: dict[str, bytes] = {}
    outcomes: list[Outcome] = []
    with scratch_folder() as scratch:
        compiled = compile_into(scratch, False)

        @functools.cache
        def traced() -> Compiled:
            (scratch / "traced").mkdir()
            return compile_into(scratch / "traced", True)

        runs = {f"seed{seed}": replace(run, seed=seed) for seed in seeds}
        of_runs = thread_map(lambda name: simulate_with_evidence(compiled, runs[name], scratch / name), runs, "seeds")
        for name, of_run in zip(runs, of_runs, strict=True):
            files[f"{name}.log"] = (scratch / name / "log.txt").read_bytes()
            failed = next((outcome for outcome in of_run if outcome.failure), None)
            diagnosis = diagnose(traced, runs[name], failed, scratch / name) if failed and waves else None
            outcomes += [diagnosis.outcome if diagnosis and outcome is failed else outcome for outcome in of_run]
            if diagnosis:
                files[f"{name}-failure.vcd"] = diagnosis.waves
    return outcomes, files


def _listed(paths: Sequence[Where] | Where) -> Sequence[Where]:
    return [paths] if isinstance(paths, str | os.PathLike) else paths


def _include_folder(folder: Where) -> str:
    if not Path(folder).is_dir():
        raise InputError(f"{folder} is not a folder: give `include_folders` the folders that hold included files.")
    return str(Path(folder))


def _check_arguments(top: str, paths: list[Path], seeds: Sequence[int], defines: Mapping[str, object]) -> None:
    for name in (top, *defines):
        if not _IDENTIFIER.fullmatch(name):
            raise InputError(f"{name!r} is not a name in Verilog: use letters, digits and _.")
    for name, value in defines.items():
        if re.search(r"[\r\n]|\\$", str(value)):
            raise InputError(f"the define {name} has more than one line: put it in an included file.")
    for path in paths:
        if not path.is_file():
            raise InputError(f"{path} is not a file: name the Verilog sources, and the Python file of the tests.")
    if isinstance(seeds, str | int) or not seeds or not all(isinstance(seed, int) and seed >= 0 for seed in seeds):
        raise InputError(f"seeds = {seeds!r:.60} is not a list of seeds: pass [7], or range(10).")


def _run_of(test_path: Path, tests: Sequence[str] | None, environment: Mapping[str, str]) -> Run:
    if tests is not None and not several(tests):
        raise InputError("`tests` is empty: name some, or leave it out for all.")
    variables = {
        "COCOTB_REWRITE_ASSERTION_FILES": test_path.name,  # with pytest, a failed assert then shows its values
        **environment,
        "PYTHONPATH": os.pathsep.join([str(test_path.parent), *sys.path]),
    }
    return Run(test_path.stem, None if tests is None else several(tests), variables)


def _report(outcomes: list[Outcome], files: dict[str, bytes], output: Where | None, force: bool) -> None:
    failed = [outcome for outcome in outcomes if outcome.failure]
    if output is None and not failed:
        return
    folder = Path(output or tempfile.mkdtemp(prefix="fiberdpd-results-"))
    write_folder(folder, files, {"kind": KIND, "passed": not failed}, force)
    if failed:
        ending = f"{len(failed)} of {len(outcomes)} tests failed. {folder} has {', '.join(sorted(files))}."
        raise FailedTests("\n\n".join([*map(_in_full, failed), ending]), outcomes, folder)


def _in_full(outcome: Outcome) -> str:
    """With its log up to the failure, and its traceback."""
    log = "\n".join(line.strip() for line in outcome.log.split("Traceback (most")[0].splitlines()[-_SHOWN_LINES:])
    return f"{outcome.name}: {outcome.failure} (seed {outcome.seed})\n" + textwrap.indent(
        f"{log}\n{outcome.traceback}".strip(), "    "
    )
