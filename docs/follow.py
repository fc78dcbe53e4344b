"""Follow the tutorial and the guides to the letter, and compare what they print with what the pages show.

    python docs/follow.py [PAGE ...]

It runs each `sh` and `python` block with the programs on PATH, in a new folder for each page. A `text` block after one
shows some of the lines that it prints. Blocks marked `shell` or `py` need a vendor's tool or a board, and are not run.
"""

import math
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

DOCS = Path(__file__).parent
PAGES = [DOCS / "tutorial.md", *sorted((DOCS / "guides").glob("*.md"))]

_STEP = re.compile(r"(?ms)^```(?P<language>sh|python)\n(?P<code>.*?)^```\n(\n```text\n(?P<shown>.*?)^```\n)?")
_NUMBER = re.compile(r"-?\d(?:[\d,]*\d)?(?:\.\d+)?")
_OMISSION = "…"  # a line that stands for lines that are not shown
# Another machine rounds differently, and may then choose another tap.
_RELATIVE_TOLERANCE = 0.05
_ABSOLUTE_TOLERANCE = 0.1


class Step(NamedTuple):
    """One block of a page, and the lines that the page shows of its output."""

    language: str
    code: str
    shown_lines: list[str]


def page_steps(page: Path) -> Iterator[Step]:
    """Yield the steps of a page, in their order."""
    for match in _STEP.finditer(page.read_text(encoding="utf-8")):
        lines = [line for line in (match["shown"] or "").splitlines() if line.strip() not in ("", _OMISSION)]
        yield Step(match["language"], match["code"], lines)


def run_step(step: Step, folder: Path) -> str:
    """Run a step in a folder, and return its standard output. Raise `CalledProcessError` if it fails."""
    command = ["bash", "-e", "-c"] if step.language == "sh" else ["python", "-c"]
    return subprocess.run([*command, step.code], cwd=folder, check=True, stdout=subprocess.PIPE, text=True).stdout


def missing_lines(shown_lines: list[str], printed: str) -> list[str]:
    """Return the shown lines that were not printed, with the same words and nearly the same numbers."""
    return [shown for shown in shown_lines if not any(_agree(shown, line) for line in printed.splitlines())]


def _agree(shown: str, printed: str) -> bool:
    if _NUMBER.sub("0", shown).split() != _NUMBER.sub("0", printed).split():
        return False
    pairs = zip(_numbers(shown), _numbers(printed), strict=True)
    return all(math.isclose(*pair, rel_tol=_RELATIVE_TOLERANCE, abs_tol=_ABSOLUTE_TOLERANCE) for pair in pairs)


def _numbers(line: str) -> list[float]:
    return [float(number.replace(",", "")) for number in _NUMBER.findall(line)]


def main() -> None:
    differs = False
    for page in map(Path, sys.argv[1:] or PAGES):
        with tempfile.TemporaryDirectory() as folder:
            for step in page_steps(page):
                printed = run_step(step, Path(folder))
                if missing := missing_lines(step.shown_lines, printed):
                    differs = True
                    print(f"{page.name} shows", *missing, "but its step printed", printed, sep="\n")
        print(f"Followed {page.name}")
    sys.exit(differs)


if __name__ == "__main__":
    main()
