"""Two linters, with every warning turned on. Each function returns what its linter found, or an empty text."""

import subprocess
import sys

from fiberdpd.cosim.simulators.finding import find_simulator, tool_environment

# In a process of its own, because pyslang prints pages about its bindings when it exits.
_SLANG = """
import os, sys, pyslang
driver = pyslang.driver.Driver()
driver.addStandardArgs()
assert driver.parseCommandLine("slang -Weverything --std 1364-2005 " + sys.argv[1], pyslang.driver.CommandLineOptions())
assert driver.processOptions() and driver.parseAllSources()
os._exit(not driver.runFullCompilation(quiet=True))
"""


def verilator_findings(path):
    command = [find_simulator("verilator").program, "--lint-only", "-Wall", path.name]
    ran = subprocess.run(command, cwd=path.parent, env=tool_environment(), capture_output=True, text=True)
    return ran.stderr or (f"exit status {ran.returncode}" if ran.returncode else "")


def slang_findings(path):
    ran = subprocess.run([sys.executable, "-c", _SLANG, path.name], cwd=path.parent, capture_output=True, text=True)
    return ran.stderr or (f"exit status {ran.returncode}" if ran.returncode else "")
