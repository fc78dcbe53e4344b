import csv
import re
from html.parser import HTMLParser

from fiberdpd.model.symbols.alphabet import Alphabet
from fiberdpd.model.symbols.metrics import quality
from fiberdpd.studies.pages.contents import Plot
from fiberdpd.studies.pages.study import Study
from fiberdpd.studies.pages.writing import write_study


def test_text_stays_text_on_the_page_and_in_csv(tmp_path):
    study = Study("<script>", "", {"rows": [{"name": "=1+1<b>", "value": -1.5}]}, {"rows": "Rows"})
    page = write_study(study, tmp_path / "out").read_text()
    assert "<script>" not in page and "<b>" not in page
    assert (tmp_path / "out/rows.csv").read_text() == "name,value\n'=1+1<b>,-1.5\n"


def test_a_ber_with_no_error_is_shown_and_plotted_as_its_bound(tmp_path):
    alphabet = Alphabet(1)
    sent = alphabet.draw(1000, 0)
    rows = [{"launch_dbm": 0.0, **vars(quality(sent + 0.01, sent, alphabet))}]
    plots = [Plot(column, "rows", "launch_dbm", column, log_y=column == "ber") for column in ("ber", "q_db")]
    page = write_study(Study("", "", {"rows": rows}, {"rows": "Rows"}, plots), tmp_path / "out").read_text()
    assert "&lt; 7.5e-04" in page and "&gt; 10.04" in page and "over 1e+15" in page
    assert page.count("95 % bound: too few errors") == 2
    (stored,) = csv.DictReader((tmp_path / "out/rows.csv").read_text().splitlines())
    assert (stored["bit_errors"], stored["q_db"], stored["ber_upper_bound"][:8]) == ("0", "", "0.000748")


def test_a_series_has_one_colour_in_all_plots_of_a_page(tmp_path):
    def rows(*schemes):
        return [{"scheme": scheme, "x": 1.0, "y": 2.0} for scheme in schemes]

    tables = {"both": rows("a", "b"), "first": rows("a"), "second": rows("b")}
    plots = [Plot(table, table, "x", "y", series="scheme") for table in tables]
    page = write_study(Study("", "", tables, {}, plots), tmp_path / "out").read_text()
    both, first, second = (set(re.findall(r"stroke: (#\w+)", svg)) for svg in page.split("<svg")[1:])
    assert first != second and first | second == both


def elements(html):
    """Return the tag and the attributes of each element, as a browser would find them."""
    found = []
    parser = HTMLParser()
    parser.handle_starttag = lambda tag, attributes: found.append((tag, dict(attributes)))
    parser.feed(html)
    return found


def test_a_notebook_gets_the_page_inside_a_frame_and_text_stays_text_there():
    text = """"'></iframe><script>{page}</script><b>"""
    rows = [{"name": text, "x": 1, "y": 2.0}, {"name": "plain", "x": 2, "y": 3.0}]
    study = Study(text, text, {"rows": rows}, {"rows": text}, [Plot(text, "rows", "x", "y", "name")], [text])
    ((tag, frame),) = elements(study._repr_html_())
    assert (tag, frame["title"]) == ("iframe", text) and "allow-scripts" not in frame["sandbox"]
    inside = {tag for tag, _ in elements(frame["srcdoc"])}
    assert {"style", "h1", "td", "svg"} <= inside and not {"script", "b", "iframe"} & inside
    assert "beside this page" not in frame["srcdoc"]


def test_a_study_prints_in_five_lines_however_much_it_holds():
    study = Study("Title", "subject " * 500, {f"table{index}": [{"value": 1}] * 1000 for index in range(100)})
    assert len(repr(study).splitlines()) == 5 and len(repr(study)) < 600 and "table0 (1,000)" in repr(study)
