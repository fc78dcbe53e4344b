import json

import numpy as np
import pytest
from support import by

from fiberdpd.cli.entry import main
from fiberdpd.common.errors import InputError, InputWarning
from fiberdpd.luts.kernels.gaussian import gaussian_tables
from fiberdpd.model.files.designs import load_design
from fiberdpd.model.predistorter.paper_reference import triplet_field
from fiberdpd.model.symbols.snr import error_db
from fiberdpd.studies.link.methods import NO_PREDISTORTION, Method, OperatingPoint, with_spans
from fiberdpd.studies.pages.writing import write_study
from fiberdpd.studies.reproduction.claims import check_claims
from fiberdpd.studies.reproduction.curves import Curves
from fiberdpd.studies.reproduction.general_sum import general_fields
from fiberdpd.studies.reproduction.plan import Plan, study_designs
from fiberdpd.studies.reproduction.presentation import conclusion
from fiberdpd.studies.reproduction.results import paper

SMALL_LINK = {"link.spans": 3, "link.span_km": 130, "predistorter.window": 16}
SMALL_STUDY = {
    "symbols": 2048,
    "spans": [2, 9],
    "presets": ["balanced"],
    "overrides": SMALL_LINK | {"predistorter.runs": 12},
}


@pytest.mark.slow
def test_paper_puts_every_claim_beside_a_figure(tmp_path):
    study = paper(**SMALL_STUDY)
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
    assert len(claims) == 21 and {row["reproduces"] for row in claims.values()} == {None}
    at_8_dbm = by([row for row in study.tables["power"] if row["launch_dbm"] == 8], "scheme", "snr_db")
    assert at_8_dbm["paper, second order"] > at_8_dbm["paper, first order"] > at_8_dbm["no predistortion"]
    assert f"{gain['paper, second order']:.2f} dB" in study.conclusion and "judges none" in study.conclusion
    first = study.tables["claims"][0]
    assert first["paper"] == "160,606" and 0 < first["ours"] < 2 * 17**3
    assert write_study(study, tmp_path / "out").read_text().count("<svg") == len(study.plots)
    assert len(repr(study).splitlines()) <= 5 and "claims (21)" in repr(study)
    assert all(f"`{name}`" in paper.__doc__ for name in study.tables)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("figure", "tables"),
    [
        (7, {"threshold"}),
        (9, {"quantised"}),
        ("11a", {"best", "general"}),
        ("Fig. 12(a)", {"best", "power"}),
        ("12b", {"reach", "reach_power"}),
        (13, {"coefficients", "complexity"}),
    ],
)
def test_one_figure_alone_has_the_rows_that_it_has_in_the_whole_study(figure, tables):
    arguments = SMALL_STUDY | {"spans": [2, 3, 9]}
    whole, part = paper(**arguments), paper(figures=[figure], **arguments)
    assert part.tables.keys() == tables | {"claims"}
    assert all(row in whole.tables[name] for name, rows in part.tables.items() for row in rows)
    assert all(part.tables[plot.table] == whole.tables[plot.table] for plot in part.plots) and part.plots


class MadeUpWorkers:
    """Give each curve a BER that crosses the FEC limit at 60 spans, or at 30 spans below −2 dBm."""

    def __init__(self):
        self.curves = []

    def map(self, function, tasks, label):
        return [self.rows(task) for task in tasks]

    def rows(self, task):
        point = getattr(task, "baseline", None) or task.point
        spans = len(point.method.design.link.lengths_km)
        self.curves.append((spans, len(task.powers_dbm)))
        bers = {dbm: 0.02 * spans / (30 if dbm < -2 else 60) for dbm in (0.5, *task.powers_dbm)}
        return [{"launch_dbm": dbm, "ber": ber, "ber_upper_bound": None, "snr_db": 12} for dbm, ber in bers.items()]


def plan_of(figures, span_counts=()):
    design = load_design("paper")
    points = {
        count: OperatingPoint(Method(with_spans(design, count), NO_PREDISTORTION), None, 64, 0) for count in span_counts
    }
    return Plan(frozenset(figures), points, 35, {})


def test_whole_curves_are_measured_only_out_to_the_lengths_that_enclose_the_fec_limit():
    workers, curves = MadeUpWorkers(), Curves(plan_of({"12b", "14"}, [125, 95, 70, 50, 35, 20, 10]))
    curves.measure(workers)
    assert {spans for spans, powers in workers.curves if powers} == {20, 35, 50, 70}
    assert len(workers.curves) == 4 * 7  # each scheme once at each length
    for row in curves.study_tables()["reach_power"]:
        assert row["reach_km"] == pytest.approx(80 * (30 if row["launch_dbm"] < -2 else 60), rel=0.02)


def test_a_claim_is_judged_only_on_the_papers_link_and_where_the_spans_cover_it():
    reach_km = {
        "no predistortion": 4000,
        "paper, first order": 4600,
        "paper, second order": 6000,
        "back-propagation, 1 step": None,
    }
    tables = {
        "reach": [{"scheme": scheme, "reach_km": km} for scheme, km in reach_km.items()],
        "coefficients": [{"spans": 10}],
        "complexity": [{"spans": 10}],
    }
    plan = plan_of({"10", "12b", "13"})
    rows = check_claims(tables, plan, None, is_papers_link=True)
    verdicts, causes = by(rows, "claim", "reproduces"), by(rows, "claim", "cause")
    assert [verdicts[f"reach, {scheme}, km"] for scheme in reach_km] == [False, True, False, None]
    assert causes["reach, no predistortion, km"] == "Not known."
    assert "already reaches +25%" in causes["reach, paper, second order, km"]
    assert "do not enclose" in causes["reach, back-propagation, 1 step, km"]
    for claim in "distinct values after rounding", "multiplications fewer than back-propagation":
        assert verdicts[claim] is None and "35 spans" in causes[claim]

    elsewhere = check_claims(tables, plan, None, is_papers_link=False)
    assert [row["ours"] for row in elsewhere] == [row["ours"] for row in rows]
    assert {(row["reproduces"], row["cause"]) for row in elsewhere} == {(None, "")}


@pytest.mark.parametrize(
    ("overrides", "changed_keys"),
    [
        (
            {
                "link.spans": 35,
                "link.beta2_ps2_per_km": -20.47,
                "predistorter.tau_symbols": 0.4,
                "predistorter.runs": 12,
            },
            [],
        ),
        ({"link.spans": 34, "signal.baud_gbd": 64}, ["link.spans", "signal.baud_gbd"]),
        ({"predistorter.window": 50}, ["predistorter.window"]),
    ],
)
def test_only_a_change_of_what_the_paper_states_makes_another_link(overrides, changed_keys):
    assert study_designs(None, overrides, []).changed_keys == changed_keys
    assert study_designs(load_design("paper", overrides), (), []).changed_keys == changed_keys


def test_a_design_gives_its_link_but_not_its_tables_its_power_or_its_precompensation():
    own_keys = {"predistorter.triplets": np.ones((7, 7)), "signal.launch_dbm": 1, "link.precompensation": 0.3}
    design = load_design("paper", SMALL_LINK | own_keys)
    with pytest.warns(InputWarning, match="precompensation and signal.launch_dbm and predistorter.triplets"):
        study = paper(design, figures=[8])
    assert study.tables == paper(figures=[8], overrides=SMALL_LINK).tables

    compact = study_designs(design, {"predistorter.triplets": np.ones((7, 7))}, ["compact"]).unitary["unitary compact"]
    assert (compact.link.length_km, compact.link.precompensation, compact.predistorter.own_tables) == (390, 0.5, {})


def test_the_command_computes_only_the_chosen_lengths_and_says_why_it_gives_no_verdict(tmp_path, capsys):
    changes = [f"--set={key}={value}" for key, value in SMALL_LINK.items()]
    assert main(["paper", "--figures", "10", "--spans", "1,2", *changes, "-o", str(tmp_path / "out")]) == 0
    assert "no verdict: this run differs from the paper's in link.span_km, link.spans" in capsys.readouterr().out
    results = json.loads((tmp_path / "out" / "results.json").read_text())
    assert [row["spans"] for row in results["coefficients"]] == [2, 1]


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [({"figures": [3]}, "cannot hold 3.*7, 8"), ({"figures": []}, "is empty"), ({"spans": [0]}, "cannot hold 0")],
)
def test_a_figure_or_a_length_that_does_not_exist_is_refused(arguments, cause):
    with pytest.raises(InputError, match=cause):
        paper(**arguments)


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


def test_the_opening_sentence_counts_only_the_claims_that_were_judged():
    claims = [{"reproduces": verdict} for verdict in (True, False, None, True)]
    opening = conclusion({"claims": claims}, {"7"}, is_papers_link=True)
    assert "judges 3 of the paper's claims and reproduces 2" in opening and "no verdict on 1 more" in opening
    assert "judges none" in conclusion({"claims": []}, {"9"}, is_papers_link=True)
