"""Sweeps that return data: link performance, word lengths and the paper's results."""

from fiberdpd.studies.evaluation import evaluate
from fiberdpd.studies.page import write_study
from fiberdpd.studies.paper_results import paper
from fiberdpd.studies.real_system import Impairment
from fiberdpd.studies.study import Study
from fiberdpd.studies.word_sweep import wordlength

__all__ = ["Impairment", "Study", "evaluate", "paper", "wordlength", "write_study"]
