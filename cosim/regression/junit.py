"""Outcomes as a JUnit report."""

import re
import xml.etree.ElementTree as ElementTree
from collections.abc import Callable, Sequence

from fiberdpd.cosim.simulators.runner import Outcome

_NOT_IN_XML = re.compile("[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]")


def junit(suite_name: str, outcomes: Sequence[Outcome], repeat: Callable[[Outcome], str] | None = None) -> bytes:
    """`repeat` gives the command that runs a failed test again."""
    root = ElementTree.Element("testsuites")
    failures = sum(bool(outcome.failure) for outcome in outcomes)
    counts = {"tests": str(len(outcomes)), "failures": str(failures), "errors": "0"}
    suite = ElementTree.SubElement(root, "testsuite", {"name": _clean(suite_name), **counts})
    for outcome in outcomes:
        names = {"classname": f"seed{outcome.seed}", "name": _clean(outcome.name)}
        case = ElementTree.SubElement(suite, "testcase", names, time=str(round(outcome.seconds, 2)))
        if outcome.failure:
            text = (f"Repeat with: {repeat(outcome)}\n" if repeat else "") + outcome.traceback
            ElementTree.SubElement(case, "failure", message=_clean(outcome.failure)).text = _clean(text)
        if outcome.log:
            ElementTree.SubElement(case, "system-out").text = _clean(outcome.log)
    ElementTree.indent(root)
    return bytes(ElementTree.tostring(root, "utf-8", xml_declaration=True))


def _clean(text: str) -> str:
    return _NOT_IN_XML.sub(" ", text)
