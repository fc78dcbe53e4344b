"""The record that `cosimulate` returns. `summary.py` fills it in, and its `write` saves it as the results folder."""

from dataclasses import dataclass
from typing import Any

from fiberdpd.common.arguments import PathName, as_folder
from fiberdpd.common.outputs import write_folder
from fiberdpd.common.spelling import first_few
from fiberdpd.cosim.regression.results_folder import RESULTS_KIND
from fiberdpd.cosim.simulators.outcomes import Outcome


@dataclass(frozen=True, repr=False)
class Regression:
    """What `cosimulate` found.

    In `summary`, "tests" has a row for each test that ran and each seed, with its "name", "seed", "seconds" and
    "failure". A failed row also has the command that repeats it in "repeat", and in "word" the first word inside the
    core that differs, with the signal's path in the waves. A skipped test is only in "skipped", with its "reason", and
    junit.xml marks it `<skipped>`.
    """

    summary: dict[str, Any]  # what `fiberdpd cosim --json` prints
    files: dict[str, bytes]  # junit.xml, logs, and any waves, vectors and coverage, by name
    outcomes: tuple[Outcome, ...] = ()  # one for each test that ran, and each seed

    def __repr__(self) -> str:
        lines = [f"Regression {headline(self)}"]
        lines.append(f"{self.summary['symbols_compared']:,} symbol pairs compared, {self.mismatches:,} mismatches")
        if self.gain_db is not None:
            lines[-1] += f", gain {self.gain_db:.2f} ± {self.summary['gain_db_ci']:.2f} dB"
        if self.failures:
            lines.append("failed: " + first_few([f"{test.name} (seed {test.seed})" for test in self.failures], 3))
        if self.skipped:
            lines.append("skipped: " + ", ".join(self.skipped))
        return "<" + "\n ".join(lines) + ">"

    @property
    def passed(self) -> bool:
        """Whether at least one test ran, and none failed."""
        return bool(self.summary["passed"])

    @property
    def failures(self) -> list[Outcome]:
        """The outcomes of the tests that failed."""
        return [outcome for outcome in self.outcomes if outcome.failure]

    @property
    def skipped(self) -> dict[str, str]:
        """The reason for each test that was asked for and did not run on this core, by the test's name."""
        return {test["name"]: test["reason"] for test in self.summary["skipped"]}

    @property
    def mismatches(self) -> int:
        """The number of outputs, over all tests and seeds, in which the Verilog and the model differ."""
        return int(self.summary["mismatches"])

    @property
    def gain_db(self) -> float | None:
        """The SNR gain of the Verilog's own output on the simulated link, or None if the run did not measure it."""
        return self.summary["gain_db"]

    def write(self, folder: PathName, *, force: bool = False) -> None:
        """Write `files` to a folder, whole or not at all.

        Args:
            folder: The folder to write. It may hold the results of an earlier run.
            force: Whether to replace files that the user has edited there.
        """
        write_folder(as_folder(folder), self.files, {"kind": RESULTS_KIND, **self.summary}, force)


def headline(regression: Regression) -> str:
    """Return the result in one line, with the number of tests that passed and of those that were skipped."""
    summary = regression.summary
    test_count = len(regression.outcomes)
    pass_count = test_count - len(regression.failures)
    result = "Passed" if regression.passed else "FAILED"
    simulator = f"{summary['simulator']} {summary['simulator_version']}"
    text = f"{result}: {pass_count} of {test_count} tests pass on {simulator}"
    if regression.skipped:
        text += f", {len(regression.skipped)} skipped"
    return text
