"""Write outcomes as a JUnit XML report, which CI systems read.

A report has one test suite, with a test case for each test and seed. The case's class name gives the seed.
"""

import re
import xml.etree.ElementTree as ElementTree
from collections.abc import Callable, Mapping, Sequence

from fiberdpd.cosim.simulators.outcomes import Outcome

_ILLEGAL_XML_CHARACTERS = re.compile("[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]")


def junit_of_outcomes(
    suite_name: str,
    outcomes: Sequence[Outcome],
    skipped: Mapping[str, str],
    command_to_repeat: Callable[[Outcome], str] | None = None,
) -> bytes:
    """Return the report of a finished run.

    `skipped` maps the name of each test that did not run to the reason. `command_to_repeat` gives the command line that
    runs a failed test again.
    """
    cases = [_case_of_outcome(outcome, command_to_repeat) for outcome in outcomes]
    for name, reason in skipped.items():
        case = ElementTree.Element("testcase", classname="skipped", name=name, time="0")
        ElementTree.SubElement(case, "skipped", message=reason)
        cases.append(case)
    return _serialise(suite_name, cases)


def junit_of_error(message: str) -> bytes:
    """Return the report of a run that gave no results, with the cause as its one test case."""
    case = ElementTree.Element("testcase", classname="setup", name="run", time="0")
    error = ElementTree.SubElement(case, "error", message=_xml_safe(message))
    error.text = _xml_safe(message)
    return _serialise("regression", [case])


def _case_of_outcome(outcome: Outcome, command_to_repeat: Callable[[Outcome], str] | None) -> ElementTree.Element:
    case = ElementTree.Element(
        "testcase", classname=f"seed{outcome.seed}", name=_xml_safe(outcome.name), time=str(round(outcome.seconds, 2))
    )
    if outcome.failure:
        repeat_line = f"Repeat with: {command_to_repeat(outcome)}\n" if command_to_repeat else ""
        failure = ElementTree.SubElement(case, "failure", message=_xml_safe(outcome.failure))
        failure.text = _xml_safe(repeat_line + outcome.traceback)
    if outcome.log:
        ElementTree.SubElement(case, "system-out").text = _xml_safe(outcome.log)
    return case


def _serialise(suite_name: str, cases: Sequence[ElementTree.Element]) -> bytes:
    """Return the XML file of a suite that has these cases, with their totals."""

    def count_cases_with(tag: str) -> int:
        return sum(case.find(tag) is not None for case in cases)

    total_seconds = sum(float(case.attrib["time"]) for case in cases)
    totals = {
        "tests": str(len(cases)),
        "failures": str(count_cases_with("failure")),
        "errors": str(count_cases_with("error")),
        "skipped": str(count_cases_with("skipped")),
        "time": str(round(total_seconds, 2)),
    }
    root = ElementTree.Element("testsuites", totals)
    suite = ElementTree.SubElement(root, "testsuite", {"name": _xml_safe(suite_name), **totals})
    suite.extend(cases)
    ElementTree.indent(root)
    return bytes(ElementTree.tostring(root, "utf-8", xml_declaration=True))


def _xml_safe(text: str) -> str:
    """Replace each character that XML does not allow, such as a control character in a log, with a space."""
    return _ILLEGAL_XML_CHARACTERS.sub(" ", text)
