import numpy as np
import pytest
from support import by

from fiberdpd.common.errors import InputError
from fiberdpd.luts.kernels.gaussian import gaussian_tables
from fiberdpd.model.files.designs import load_design
from fiberdpd.model.predistorter.paper_reference import triplet_field
from fiberdpd.model.symbols.snr import error_db
from fiberdpd.studies.pages.writing import write_study
from fiberdpd.studies.reproduction.general_sum import general_fields
from fiberdpd.studies.reproduction.results import paper


@pytest.mark.slow
def test_paper_puts_every_claim_beside_a_figure(tmp_path):
    changes = {"link.spans": 3, "link.span_km": 130, "predistorter.window": 16, "predistorter.runs": 12}
    study = paper(symbols=2048, spans=[2, 9], presets=["balanced"], overrides=changes)
    gain = by(study.tables["best"], "scheme", "gain_db")
    assert (
        0
        < gain["paper, first order"]
        < gain["paper, second order"]
        == pytest.approx(gain["Term 1, term by term"], abs=0.05)
    )
    assert gain["general sum"] > gain["paper, first order"] - 0.05
    claims = {row["claim"]: row for row in study.tables["claims"]}
    step = claims["second order over first, dB"]
    assert step["ours"] == pytest.approx(gain["paper, second order"] - gain["paper, first order"])
    assert (len(claims), step["reproduces"], step["cause"]) == (21, True, "")
    assert {row["cause"] for row in study.tables["claims"][:2]} == {"Not known."}  # no τ gives its counts on this link
    at_8_dbm = by([row for row in study.tables["power"] if row["launch_dbm"] == 8], "scheme", "snr_db")
    assert at_8_dbm["paper, second order"] > at_8_dbm["paper, first order"] > at_8_dbm["no predistortion"]
    first = study.tables["claims"][0]
    assert (first["paper"], first["reproduces"]) == ("160,606", False) and 0 < first["ours"] < 2 * 17**3
    assert write_study(study, tmp_path / "out").read_text().count("<svg") == len(study.plots)
    assert len(repr(study).splitlines()) <= 5 and "claims (21)" in repr(study)
    assert all(f"`{name}`" in paper.__doc__ for name in study.tables)


@pytest.mark.parametrize("overrides", [{"signal.launch_dbm": 1}, ["signal.launch_dbm=1"], "signal.launch_dbm=1"])
def test_overrides_reach_the_design_in_any_form(overrides):
    with pytest.raises(InputError, match="find their own power"):
        paper(overrides=overrides)


def test_the_general_sum_is_the_table_where_only_its_terms_exist():
    design, a = load_design("paper", ["link.spans=1"]), np.zeros((64, 2), complex)
    a[30, 0] = 1
    tables, (first, second) = gaussian_tables(design.link, design.signal, 4), general_fields(a, design)
    assert error_db(first[30], triplet_field(a, tables.first_km)[30]) < -45
    assert second[30, 0] == pytest.approx(2 * tables.term1_km2[2, 2, 2], rel=0.01)
