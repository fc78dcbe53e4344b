"""Sweeps that return data: link performance, word lengths, the lab and the paper's results."""

from fiberdpd.model.fibre.impairments import Impairment
from fiberdpd.studies.lab.calibrating import calibrate
from fiberdpd.studies.lab.capture import simulated_capture
from fiberdpd.studies.lab.playing import waveform
from fiberdpd.studies.link.evaluation import evaluate
from fiberdpd.studies.pages.page import write_study
from fiberdpd.studies.pages.study import Plot, Study
from fiberdpd.studies.reproduction.results import paper
from fiberdpd.studies.words.comparison import compare
from fiberdpd.studies.words.sweep import TargetMissed, wordlength

__all__ = [
    "Impairment",
    "Plot",
    "Study",
    "TargetMissed",
    "calibrate",
    "compare",
    "evaluate",
    "paper",
    "simulated_capture",
    "waveform",
    "wordlength",
    "write_study",
]
