"""Following a recipe of the manual, in a copy of the source."""

import os
import re
import shutil
import subprocess
import sys

from support import ROOT


def follow(heading, folder):
    """Append each step's code to the file that it names. Return those files, and a runner of the copy's commands."""
    source = folder / "fiberdpd"
    for part in ("common", "model", "luts", "hdl", "cosim", "studies", "cli"):
        shutil.copytree(ROOT / part, source / part)
    recipe = (ROOT / "docs/architecture.md").read_text(encoding="utf-8").partition(f"## {heading}")[2].split("\n## ")[0]
    steps = re.findall(r"(?s)`([\w/]+\.py)`[^\n]*\n\n   ```python\n(.*?)   ```", recipe)
    for name, code in steps:
        with (source / name).open("a", encoding="utf-8") as file:
            file.write(re.sub(r"(?m)^   ", "", code))

    def run(*arguments):
        command = [sys.executable, "-m", "fiberdpd.cli", *map(str, arguments)]
        environment = os.environ | {"PYTHONPATH": str(folder)}
        ran = subprocess.run(command, cwd=folder, env=environment, capture_output=True, text=True)
        assert ran.returncode == 0, ran.stdout + ran.stderr
        return ran.stdout

    return [name for name, _ in steps], run
