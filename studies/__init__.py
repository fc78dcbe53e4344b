"""Sweeps that return data: link performance, word lengths and the paper's results."""

from fiberdpd.model.fibre.impairments import Impairment
from fiberdpd.studies.link.evaluation import evaluate
from fiberdpd.studies.pages.page import write_study
from fiberdpd.studies.pages.study import Plot, Study
from fiberdpd.studies.reproduction.results import paper
from fiberdpd.studies.words.sweep import wordlength

__all__ = ["Impairment", "Plot", "Study", "evaluate", "paper", "wordlength", "write_study"]
