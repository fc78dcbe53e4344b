"""Outcomes as a JUnit report."""

import re
import xml.etree.ElementTree as ElementTree
from collections.abc import Callable, Mapping, Sequence

from fiberdpd.cosim.simulators.runner import Outcome

_NOT_IN_XML = re.compile("[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]")


def junit(
    suite_name: str,
    outcomes: Sequence[Outcome],
    repeat: Callable[[Outcome], str] | None = None,
    skipped: Mapping[str, str] | None = None,
) -> bytes:
    """Return the report of a finished run.

    `repeat` gives the command that runs a failed test again. `skipped` has the reason for each test that was not run.
    """
    cases = []
    for outcome in outcomes:
        names = {"classname": f"seed{outcome.seed}", "name": _clean(outcome.name)}
        case = ElementTree.Element("testcase", names, time=str(round(outcome.seconds, 2)))
        if outcome.failure:
            text = (f"Repeat with: {repeat(outcome)}\n" if repeat else "") + outcome.traceback
            ElementTree.SubElement(case, "failure", message=_clean(outcome.failure)).text = _clean(text)
        if outcome.log:
            ElementTree.SubElement(case, "system-out").text = _clean(outcome.log)
        cases.append(case)
    for name, reason in (skipped or {}).items():
        case = ElementTree.Element("testcase", classname="skipped", name=name, time="0")
        ElementTree.SubElement(case, "skipped", message=reason)
        cases.append(case)
    return _report(suite_name, cases)


def junit_of_error(message: str) -> bytes:
    """Return the report of a run that gave no results, with the cause as its one test case."""
    case = ElementTree.Element("testcase", classname="setup", name="run", time="0")
    ElementTree.SubElement(case, "error", message=_clean(message)).text = _clean(message)
    return _report("regression", [case])


def _report(suite_name: str, cases: Sequence[ElementTree.Element]) -> bytes:
    totals = {
        "tests": str(len(cases)),
        "failures": str(sum(case.find("failure") is not None for case in cases)),
        "errors": str(sum(case.find("error") is not None for case in cases)),
        "skipped": str(sum(case.find("skipped") is not None for case in cases)),
        "time": str(round(sum(float(case.attrib["time"]) for case in cases), 2)),
    }
    root = ElementTree.Element("testsuites", totals)
    ElementTree.SubElement(root, "testsuite", {"name": _clean(suite_name), **totals}).extend(cases)
    ElementTree.indent(root)
    return bytes(ElementTree.tostring(root, "utf-8", xml_declaration=True))


def _clean(text: str) -> str:
    return _NOT_IN_XML.sub(" ", text)
