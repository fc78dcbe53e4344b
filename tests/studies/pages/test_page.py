from fiberdpd.studies.pages.page import write_study
from fiberdpd.studies.pages.study import Study


def test_text_stays_text_on_the_page_and_in_csv(tmp_path):
    study = Study("<script>", "", {"rows": [{"name": "=1+1<b>", "value": -1.5}]}, {"rows": "Rows"})
    page = write_study(study, tmp_path / "out").read_text()
    assert "<script>" not in page and "<b>" not in page
    assert (tmp_path / "out/rows.csv").read_text() == "name,value\n'=1+1<b>,-1.5\n"
