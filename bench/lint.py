"""Lint the Verilog of presets at their full size, with Verilator's -Wall and slang's -Weverything.

    python bench/lint.py [PRESET ...]

It exits with 1 if either linter finds anything. The tests do the same on a short link.
"""

import sys
import tempfile
from pathlib import Path

from fiberdpd.hdl import build
from fiberdpd.model import PRESETS, load_design

sys.path.insert(0, str(Path(__file__).resolve().parent.parent / "tests"))
from linting import slang_findings, verilator_findings


def lint_preset(preset: str) -> bool:
    """Build and lint a preset, print the findings, and tell whether there are none."""
    with tempfile.TemporaryDirectory() as scratch:
        core = build(load_design(preset), Path(scratch, "core"))
        path = core.folder / "rtl/fiberdpd.v"
        findings = verilator_findings(path) + slang_findings(path)
        print(f"{preset}: {len(core.verilog().splitlines()):,} lines, {findings or 'no warning'}", flush=True)
    return not findings


if __name__ == "__main__":
    passes = [lint_preset(preset) for preset in sys.argv[1:] or PRESETS]
    sys.exit(0 if all(passes) else 1)
