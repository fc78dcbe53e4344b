"""Run a user's own cocotb tests on their own Verilog, such as a core inside a wrapper.

`run_tests` uses the same compile, runner and diagnosis as `cosimulate`, but none of the suite's tests. A failure raises
`FailedTests`, whose message has the logs and the tracebacks.
"""

import contextlib
import functools
import os
import re
import sys
import tempfile
import textwrap
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from fiberdpd.common.arguments import PathName, as_folder, as_path, as_paths
from fiberdpd.common.errors import CheckError, InputError
from fiberdpd.common.outputs import write_folder
from fiberdpd.common.spelling import as_word_list, first_few
from fiberdpd.common.threads import thread_map
from fiberdpd.cosim.regression.diagnosis import diagnose_first_failure, simulate_with_evidence
from fiberdpd.cosim.regression.junit import junit_of_outcomes
from fiberdpd.cosim.regression.results_folder import JUNIT_FILE, RESULTS_KIND, guard_results_folder
from fiberdpd.cosim.simulators.build_folder import CompileOptions, VerilogSource
from fiberdpd.cosim.simulators.compiling import CompiledDesign, compile_sources
from fiberdpd.cosim.simulators.finding import find_simulator
from fiberdpd.cosim.simulators.outcomes import Outcome, read_skipped_tests
from fiberdpd.cosim.simulators.processes import scratch_folder
from fiberdpd.cosim.simulators.runner import LOG_FILE, SimulationRun
from fiberdpd.hdl.folder.module_list import IDENTIFIER, read_module_list

_MODULE_PATTERN = re.compile(r"[\w*]+", re.ASCII)
_SHOWN_LOG_LINES = 40  # the last so many of a failed test's log go into the message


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


@dataclass
class _Results:
    """What the runs of all seeds gave."""

    outcomes: list[Outcome] = field(default_factory=list)
    skipped: dict[str, str] = field(default_factory=dict)  # the reason, by the test's name
    files: dict[str, bytes] = field(default_factory=dict)  # logs and waves, by name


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

    Your environment does not change the run. The compiler sees only the variables that say where tools and libraries
    are, such as `PATH` and `LD_LIBRARY_PATH`, so `CXXFLAGS` and `MAKEFLAGS` have no effect. The tests inherit every
    variable except those that would instruct cocotb, pytest, Python or Icarus, such as `COCOTB_*`, `COVERAGE`, `WAVES`
    and `PYTHONOPTIMIZE`. To set one of those, pass it in `environment`.

    A compile error names your own file and line, and replaces an earlier junit.xml in `output` with one that reports
    it. A scoreboard's mismatch names the first stage of the core whose output differs.

    Args:
        sources: The Verilog files. Name a core's Verilog where it lies in its built folder, because a large core
            compiles faster with the list of modules that lies beside it.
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
            run. Icarus always shows all. With `["fiberdpd_inner0"]`, for example, a test can read
            `dut.predistorter_stage.u_inner0_lane0.inner0_xi`.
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
    folder = None if output is None else as_folder(output)
    defines = defines or {}
    with contextlib.nullcontext() if folder is None else guard_results_folder(folder, force):
        installed_simulator = find_simulator(simulator)
        source_paths = as_paths(sources)
        test_path = as_path(test_file)
        _check_verilog_names(top, defines)
        _check_files([*source_paths, test_path])
        _check_seeds(seeds)

        verilog = [VerilogSource(path.read_bytes(), str(path), read_module_list(path)) for path in source_paths]
        search_folders = _include_search_folders(include_folders, source_paths)
        options = CompileOptions(
            visible_modules=_visible_module_patterns(inner_signals),
            include_folders=search_folders if any(source.has_includes for source in verilog) else (),
            defines=tuple((name, "" if value is None else str(value)) for name, value in defines.items()),
        )
        run = _make_run(test_path.resolve(), tests, environment or {})
        compile_design = functools.partial(compile_sources, installed_simulator, verilog, top)
        results = _run_seeds(compile_design, options, run, seeds, diagnose_failures=waves)
    _write_and_raise(results, run.module, folder, force)
    return results.outcomes


def _check_verilog_names(top: str, defines: Mapping[str, object]) -> None:
    """Check the names of the top module and of the macros, and that each macro's value fits on one line."""
    for name in (top, *defines):
        if not (isinstance(name, str) and IDENTIFIER.fullmatch(name)):
            raise InputError(f"{name!r:.60} is not a name in Verilog: use letters, digits and _.")
    for name, value in defines.items():
        if re.search(r"[\r\n]|\\$", str(value)):
            raise InputError(f"the define {name} has more than one line: put it in an included file.")


def _check_files(paths: Sequence[Path]) -> None:
    for path in paths:
        if not path.is_file():
            raise InputError(f"{path} is not a file: name the Verilog sources, and the Python file of the tests.")


def _check_seeds(seeds: Sequence[int]) -> None:
    if isinstance(seeds, str | int) or not seeds or not all(isinstance(seed, int) and seed >= 0 for seed in seeds):
        raise InputError(f"seeds={seeds!r:.60} is not a list of seeds: pass [7], or range(10).")


def _include_search_folders(include_folders: Sequence[PathName], source_paths: Sequence[Path]) -> tuple[str, ...]:
    """Check the named include folders. Return them and then the sources' own folders, each only once."""
    named_folders = as_paths(include_folders)
    for folder in named_folders:
        if not folder.is_dir():
            raise InputError(f"{folder} is not a folder: give `include_folders` the folders that hold included files.")
    folders = [*named_folders, *(path.parent for path in source_paths)]
    return tuple(dict.fromkeys(str(folder) for folder in folders))


def _visible_module_patterns(inner_signals: bool | Sequence[str]) -> tuple[str, ...]:
    """Check the argument `inner_signals`, and return it as patterns of module names."""
    if isinstance(inner_signals, bool):
        return ("*",) if inner_signals else ()
    patterns = tuple(as_word_list(inner_signals))
    for pattern in patterns:
        if not (isinstance(pattern, str) and _MODULE_PATTERN.fullmatch(pattern)):
            raise InputError(
                f'{pattern!r:.60} is not the name of a module: give `inner_signals` True, or names such as "*_inner0".'
            )
    return patterns


def _make_run(test_path: Path, tests: Sequence[str] | None, environment: Mapping[str, str]) -> SimulationRun:
    """Return a run of the tests in a Python file, which the simulator imports as a module from the file's folder."""
    test_names = None if tests is None else as_word_list(tests)
    if test_names == []:
        raise InputError("`tests` is empty: name some, or leave it out for all.")
    variables = {
        "COCOTB_REWRITE_ASSERTION_FILES": test_path.name,  # with pytest, a failed assert then shows its values
        **environment,
        "PYTHONPATH": os.pathsep.join([str(test_path.parent), *sys.path]),
    }
    return SimulationRun(module=test_path.stem, tests=test_names, variables=variables)


def _run_seeds(
    compile_design: Callable[[CompileOptions, Path], CompiledDesign],
    options: CompileOptions,
    run: SimulationRun,
    seeds: Sequence[int],
    *,
    diagnose_failures: bool,
) -> _Results:
    """Compile the design, and run the tests once for each seed. `compile_design` compiles into a scratch folder."""
    results = _Results()
    with scratch_folder() as scratch:
        compiled = compile_design(options, scratch)

        @functools.cache
        def compile_with_waves() -> CompiledDesign:
            # A compile that fails is not cached, so the next seed tries it again and needs a folder of its own.
            return compile_design(replace(options, waves=True), Path(tempfile.mkdtemp(dir=scratch)))

        runs = {f"seed{seed}": replace(run, seed=seed) for seed in seeds}
        outcome_lists = thread_map(
            lambda name: simulate_with_evidence(compiled, runs[name], scratch / name), runs, "seeds"
        )
        for name, outcomes in zip(runs, outcome_lists, strict=True):
            run_folder = scratch / name
            results.files[f"{name}.log"] = (run_folder / LOG_FILE).read_bytes()
            results.skipped |= dict.fromkeys(read_skipped_tests(run_folder), "cocotb skipped it")
            if diagnose_failures:
                outcomes, waves = diagnose_first_failure(compile_with_waves, runs[name], outcomes, run_folder)
                if waves:
                    results.files[f"{name}-failure.vcd"] = waves
            results.outcomes += outcomes
    return results


def _write_and_raise(results: _Results, suite_name: str, folder: Path | None, force: bool) -> None:
    """Write the results, and raise `FailedTests` if any test failed.

    With no `folder`, a failure goes to a new temporary one, and a pass writes nothing.
    """
    outcomes = results.outcomes
    failed = [outcome for outcome in outcomes if outcome.failure]
    if folder is None:
        if not failed:
            return
        folder = Path(tempfile.mkdtemp(prefix="fiberdpd-results-"))
    files = results.files | {JUNIT_FILE: junit_of_outcomes(suite_name, outcomes, results.skipped)}
    write_folder(folder, files, {"kind": RESULTS_KIND, "passed": not failed}, force)
    if failed:
        paragraphs = [_describe_failure(outcome) for outcome in failed]
        paragraphs.append(f"{len(failed)} of {len(outcomes)} tests failed. {folder} has {', '.join(sorted(files))}.")
        raise FailedTests("\n\n".join(paragraphs), outcomes, folder)


def _describe_failure(outcome: Outcome) -> str:
    """Return a failed test's message, followed by the end of its log and by its traceback, both indented."""
    log_before_traceback = outcome.log.split("Traceback (most")[0]
    log_tail = "\n".join(line.strip() for line in log_before_traceback.splitlines()[-_SHOWN_LOG_LINES:])
    details = f"{log_tail}\n{outcome.traceback}".strip()
    return f"{outcome.name}: {outcome.failure} (seed {outcome.seed})\n" + textwrap.indent(details, "    ")
