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

from fiberdpd.common.arguments import PathName, as_folder, as_path, as_paths
from fiberdpd.common.errors import CheckError, InputError
from fiberdpd.common.outputs import write_folder
from fiberdpd.common.spelling import first_few, several
from fiberdpd.common.threads import thread_map
from fiberdpd.cosim.regression.diagnosis import diagnose, simulate_with_evidence
from fiberdpd.cosim.regression.junit import junit
from fiberdpd.cosim.regression.results_folder import JUNIT, KIND, running_into
from fiberdpd.cosim.simulators.compiling import Compiled, Options, Source, compile_sources
from fiberdpd.cosim.simulators.finding import find_simulator
from fiberdpd.cosim.simulators.processes import scratch_folder
from fiberdpd.cosim.simulators.runner import Outcome, SimulationRun, skipped_tests
from fiberdpd.hdl.folder.module_list import IDENTIFIER, modules_of

_MODULE_PATTERN = re.compile(r"[\w*]+", re.ASCII)
_SHOWN_LINES = 40  # of a failed test's log, from its end


class FailedTests(CheckError):
    """A test that `run_tests` ran has failed. The message has the log and the traceback of each failure.

    Attributes:
        outcomes: The outcome of every test and seed, those that passed too.
        folder: The folder that holds junit.xml, the logs and the waves.
    """

    def __init__(self, message: str, outcomes: Sequence[Outcome] = (), folder: Path | None = None) -> None:
        """Keep the message, the outcomes of the run, and the folder of its results."""
        super().__init__(message)
        self.outcomes = list(outcomes)
        self.folder = folder

    def __repr__(self) -> str:
        failed = [f"{outcome.name} (seed {outcome.seed})" for outcome in self.outcomes if outcome.failure]
        return f"<FailedTests: {len(failed)} of {len(self.outcomes)} in {self.folder}: {first_few(failed, 3)}>"


def run_tests(
    sources: Sequence[PathName],
    top: str,
    test_file: PathName,
    *,
    simulator: str | None = None,
    environment: Mapping[str, str] | None = None,
    seeds: Sequence[int] = (0,),
    tests: Sequence[str] | None = None,
    include_folders: Sequence[PathName] = (),
    defines: Mapping[str, object] | None = None,
    inner_signals: bool | Sequence[str] = False,
    output: PathName | None = None,
    waves: bool = True,
    force: bool = False,
) -> list[Outcome]:
    """Compile Verilog, such as a core inside your own wrapper, and run your own cocotb tests on it.

    Args:
        sources: The Verilog files.
        top: The name of the top module.
        test_file: The Python file that holds the cocotb tests.
        simulator: "verilator" or "icarus". Default: the first of them that is installed.
        environment: Environment variables for the tests to read.
        seeds: The values of `cocotb.RANDOM_SEED`. Each is a run of its own.
        tests: The names of the tests to run. Default: all in the file.
        include_folders: The folders to search for included files, besides those of the sources.
        defines: The value of each Verilog macro, by name. None defines one with no value.
        inner_signals: Which signals below the top module the tests can reach under Verilator: True for all, or the
            names of the modules that hold them, in which `*` stands for any text. Each one slows the compile and the
            run. Icarus always shows all.
        output: The folder for junit.xml and the logs. Default: a new temporary one, and only if a test fails.
        waves: Whether each seed's first failure leaves the waves of the clocks around it.
        force: Whether to replace files that the user has edited in `output`.

    Returns:
        The outcome of each test for each seed. All of them have passed.

    Raises:
        InputError: A file is missing, a name is not one in Verilog, or no simulator is installed.
        CheckError: The Verilog does not compile.
        FailedTests: A test failed. This is a kind of `CheckError`.
    """
    if output is not None:
        output = as_folder(output)
    with contextlib.nullcontext() if output is None else running_into(output, force):
        found = find_simulator(simulator)
        paths = as_paths(sources)
        test_path = as_path(test_file)
        _check_arguments(top, [*paths, test_path], seeds, defines or {})
        verilog = [Source(path.read_bytes(), str(path), modules_of(path)) for path in paths]
        folders = [*map(_include_folder, as_paths(include_folders)), *(str(path.parent) for path in paths)]
        includes = any(b"`include" in source.text for source in verilog)
        options = Options(
            public_modules=_module_patterns(inner_signals),
            include_folders=tuple(dict.fromkeys(folders)) if includes else (),
            defines=tuple((name, "" if value is None else str(value)) for name, value in (defines or {}).items()),
        )
        run = _run_of(test_path.resolve(), tests, environment or {})

        def compile_into(folder: Path, with_waves: bool) -> Compiled:
            return compile_sources(found, verilog, top, replace(options, waves=with_waves), folder)

        outcomes, skipped, files = _run_seeds(compile_into, run, seeds, waves)
    _report(outcomes, files | {JUNIT: junit(run.module, outcomes, skipped=skipped)}, output, force)
    return outcomes


def _run_seeds(
    compile_into: Callable[[Path, bool], Compiled], run: SimulationRun, seeds: Sequence[int], waves: bool
) -> tuple[list[Outcome], dict[str, str], dict[str, bytes]]:
    """Run the tests once for each seed. Return the outcomes, the skipped tests, and the logs and waves by name."""
    files: dict[str, bytes] = {}
    outcomes: list[Outcome] = []
    skipped: dict[str, str] = {}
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
            skipped |= dict.fromkeys(skipped_tests(scratch / name), "cocotb skipped it")
            failed = next((outcome for outcome in of_run if outcome.failure), None)
            diagnosis = diagnose(traced, runs[name], failed, scratch / name) if failed and waves else None
            outcomes += [diagnosis.outcome if diagnosis and outcome is failed else outcome for outcome in of_run]
            if diagnosis:
                files[f"{name}-failure.vcd"] = diagnosis.waves
    return outcomes, skipped, files


def _module_patterns(inner_signals: bool | Sequence[str]) -> tuple[str, ...]:
    if isinstance(inner_signals, bool):
        return ("*",) if inner_signals else ()
    patterns = tuple(several(inner_signals))
    for pattern in patterns:
        if not (isinstance(pattern, str) and _MODULE_PATTERN.fullmatch(pattern)):
            raise InputError(
                f'{pattern!r:.60} is not the name of a module: give `inner_signals` True, or names such as "*_inner0".'
            )
    return patterns


def _include_folder(folder: Path) -> str:
    if not folder.is_dir():
        raise InputError(f"{folder} is not a folder: give `include_folders` the folders that hold included files.")
    return str(folder)


def _check_arguments(top: str, paths: list[Path], seeds: Sequence[int], defines: Mapping[str, object]) -> None:
    for name in (top, *defines):
        if not (isinstance(name, str) and IDENTIFIER.fullmatch(name)):
            raise InputError(f"{name!r:.60} is not a name in Verilog: use letters, digits and _.")
    for name, value in defines.items():
        if re.search(r"[\r\n]|\\$", str(value)):
            raise InputError(f"the define {name} has more than one line: put it in an included file.")
    for path in paths:
        if not path.is_file():
            raise InputError(f"{path} is not a file: name the Verilog sources, and the Python file of the tests.")
    if isinstance(seeds, str | int) or not seeds or not all(isinstance(seed, int) and seed >= 0 for seed in seeds):
        raise InputError(f"seeds={seeds!r:.60} is not a list of seeds: pass [7], or range(10).")


def _run_of(test_path: Path, tests: Sequence[str] | None, environment: Mapping[str, str]) -> SimulationRun:
    if tests is not None and not several(tests):
        raise InputError("`tests` is empty: name some, or leave it out for all.")
    variables = {
        "COCOTB_REWRITE_ASSERTION_FILES": test_path.name,  # with pytest, a failed assert then shows its values
        **environment,
        "PYTHONPATH": os.pathsep.join([str(test_path.parent), *sys.path]),
    }
    return SimulationRun(test_path.stem, None if tests is None else several(tests), variables)


def _report(outcomes: list[Outcome], files: dict[str, bytes], output: Path | None, force: bool) -> None:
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
