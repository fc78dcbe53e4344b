"""The tutorial and the guides run, and print what they show. `python docs/follow.py` runs all of them at full size."""

import json
import os
import re
import runpy
import shlex
import sys
from pathlib import Path

import pytest
from support import ROOT

from fiberdpd import load_design, open_core
from fiberdpd.cli.parser import parse_words
from fiberdpd.hdl import open_image
from fiberdpd.luts.sizing.power import Trial

FOLLOW = runpy.run_path(str(ROOT / "docs/follow.py"))

# The guides whose designs are too large for a test, and the keys that make them small.
SMALLER_KEYS = {
    "board": "signal.baud_gbd=1 hardware.device=xcau10p",
    "paper": "link.spans=2 predistorter.runs=12 predistorter.window=16",
    "zcu208": "link.spans=15 signal.baud_gbd=1 hardware.lanes=2 predistorter.luts_per_lane=1800 transmitter.hop=4 "
    "transmitter.filter_loss_db=1 transmitter.weights_per_bin=1 transmitter.mirror_weights_per_bin=0",
}
# Other tests run these commands on cores that are compiled or mapped anyway, so here they are only parsed.
ONLY_PARSED = {"board": ("cosim", "synth")}


@pytest.fixture(autouse=True)
def in_a_new_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PATH", f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}")


def follow(page_name, cli):
    (page,) = (page for page in FOLLOW["PAGES"] if page.stem == page_name)
    steps = list(FOLLOW["page_steps"](page))
    assert any(step.shown_lines for step in steps)
    for step in steps:
        printed = run_step(step, page_name, cli)
        if printed is None:
            continue
        if page_name in SMALLER_KEYS:  # its figures differ, so only the first word of each line is compared
            assert first_words(step.shown_lines) <= first_words(printed.splitlines()), printed
        else:
            assert not FOLLOW["missing_lines"](step.shown_lines, printed), printed


def run_step(step, page_name, cli):
    """Return what a step printed, or None if a part of it was not run. Our own commands run in this process."""
    if step.language != "sh" or "<<" in step.code:
        return FOLLOW["run_step"](step, Path())
    outputs = []
    for line in step.code.replace("\\\n", "").splitlines():
        if line.startswith("fiberdpd "):
            outputs.append(run_command(line, page_name, cli))
        else:
            outputs.append(FOLLOW["run_step"](step._replace(code=line), Path()))
    return None if None in outputs else "".join(outputs)


def run_command(line, page_name, cli):
    command, _, file_name = line.partition(" > ")
    _, *words = shlex.split(command)
    if words[0] == "init":
        words += [word for key in SMALLER_KEYS.get(page_name, "").split() for word in ("--set", key)]
    if words[0] in ONLY_PARSED.get(page_name, ()):
        parse_words(words)
        return None
    ran = cli(*words)
    assert ran.status == 0, (line, ran.err)
    if file_name:
        Path(file_name).write_text(ran.out, encoding="utf-8")
    return ran.out


def first_words(lines):
    return {line.split()[0] for line in lines if re.match(r"\s*[A-Za-z]", line)}


@pytest.mark.slow
@pytest.mark.parametrize("page_name", [page.stem for page in FOLLOW["PAGES"] if page.stem != "lab"])
def test_a_page_runs_and_prints_what_it_shows(page_name, cli):
    follow(page_name, cli)


@pytest.mark.slow
def test_the_lab_guide_ends_with_an_image_that_suits_the_true_bench(cli):
    follow("lab", cli)
    core, bench = open_core("core"), load_design("bench.toml")
    image = open_image(core, "image")
    trial = Trial.draw(bench.link, bench.signal, 2**15, 9)
    before_db, after_db = (
        trial.snr_db(fit.fixed(trial.levels, periodic=True), fit.launch_dbm) for fit in (core.fit, image)
    )
    assert after_db > before_db + 0.3
    assert image.design.link.precompensated_ps_per_nm == 5136
    assert image.design.front_end.drive_v_pi == pytest.approx(bench.front_end.drive_v_pi, rel=0.03)
    assert Path("image/report/index.html").read_text(encoding="utf-8").count("<svg") == 2
    (gain,) = json.loads(Path("fiberdpd-measure/results.json").read_text())["gain"]
    assert 1.6 < gain["gain_db"] == pytest.approx(gain["predicted_gain_db"], abs=0.2)


@pytest.mark.parametrize(
    ("printed", "agrees"),
    [("gain  1.78 dB, 66,000 LUTs", True), ("gain 1.95 dB, 66,712 LUTs", False), ("loss 1.75 dB, 66,712 LUTs", False)],
)
def test_a_shown_line_must_have_the_printed_words_and_nearly_its_numbers(printed, agrees):
    assert bool(FOLLOW["missing_lines"](["  gain 1.75 dB, 66,712 LUTs"], f"Built\n{printed}\n")) != agrees


def test_the_readme_and_the_code_point_only_to_pages_that_exist():
    sources = [ROOT / "README.md", ROOT / "CHANGELOG.md"]
    for folder in ("common", "model", "luts", "hdl", "cosim", "studies", "cli", "bench"):
        sources += (ROOT / folder).rglob("*.py")
    pages = {page for source in sources for page in re.findall(r"\bdocs/[\w/-]+\.\w+", source.read_text("utf-8"))}
    assert len(pages) > 15 and not [page for page in pages if not (ROOT / page).exists()]
