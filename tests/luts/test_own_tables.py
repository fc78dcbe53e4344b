"""Tables out, and cores from tables of the user's own."""

import functools
import re
import shutil

import numpy as np
import pandas
import pytest
from support import FEWEST_LANES, SET_SMALL, built, small_design, small_runs

from fiberdpd.hdl import build, estimate, open_core, open_image, write_image
from fiberdpd.hdl.folder.building import dry_run
from fiberdpd.luts import coefficient_table, fit_design, gaussian_tables
from fiberdpd.luts.assessment.applied_table import applied_triplets
from fiberdpd.luts.kernels.listed import symmetric_part
from fiberdpd.luts.sizing.table_scale import compare_factors
from fiberdpd.model import Alphabet, CoefficientTable, FloatModel, InputError, load_design, override, write_table
from fiberdpd.model.predistorter.tables import Tables
from fiberdpd.studies.link.methods import Method, OperatingPoint
from fiberdpd.studies.link.reach import ReachTask, find_reach

pytestmark = pytest.mark.filterwarnings("ignore::fiberdpd.model.InputWarning")

SMALL_PAPER = ("link.spans=2", "predistorter.runs=12", "predistorter.window=16")
NOISE = {"m": range(40, 60), "n": range(30, 10, -1), "real": np.ones(20), "imag": np.zeros(20)}


def small_paper(*changes):
    return load_design("paper", [*SMALL_PAPER, *changes])


@functools.cache
def links_table():
    return coefficient_table(small_design())


def with_table(table, *changes):
    return override(small_design(*changes), {"predistorter.triplets": table})


@pytest.mark.parametrize("indices", [(0, 0, 0), (3, -2, 0), (-2, 3, 1), (-1, -4, -1), (7, 1, 2), (0, -9, 0)])
def test_a_listed_triplet_is_the_overlap_of_four_pulses(indices):
    design = small_design()
    link, signal = design.link, design.signal
    frequency = np.fft.fftfreq(2048, 1 / 4)
    edge = np.clip((np.abs(frequency) - (1 - signal.roll_off) / 2) / signal.roll_off, 0, 1)
    nodes, weights = np.polynomial.legendre.leggauss(48)
    m, n, d = indices
    expected = 0
    for span in range(link.spans):
        for z_km, weight_km in zip(40 * (nodes + 1), 40 * weights, strict=True):
            dispersion = -20.47 * (80 * span + z_km - 120) * (signal.baud_gbd / 1e3) ** 2
            pulse = 4 * np.fft.ifft(np.cos(np.pi / 2 * edge) * np.exp(0.5j * dispersion * (2 * np.pi * frequency) ** 2))
            g_m, g_n, g_mnd = (np.roll(pulse, 4 * offset) for offset in (m, n, m + n + d))
            expected += weight_km * 10 ** (-0.02 * z_km) * np.sum(pulse.conj() * g_m * g_n * g_mnd.conj()) / 4
    table = links_table()
    (found,) = table.values[(table.indices == indices).all(axis=1)]
    assert found == pytest.approx(expected, abs=2e-3)


@pytest.mark.parametrize("term", [1, 2])
def test_the_papers_quintuplets_are_truncated_rounded_and_grouped(term):
    design = small_paper("predistorter.threshold_db=-20")
    tables = gaussian_tables(design.link, design.signal, 16, 0.5)
    exact = tables.term1_km2 if term == 1 else tables.term2_km2
    listed = pandas.DataFrame(coefficient_table(design, order=2, term=term).columns())
    exact_values = exact[listed.m + 8, listed.n + 8, listed.k + 8]
    assert len(listed) == np.sum(np.abs(exact) >= 0.1 * abs(exact[8, 8, 8])) < exact.size
    assert 0 < np.abs(listed["real"] + 1j * listed["imag"] - exact_values).max() < np.abs(exact).max() / 128
    assert listed.groupby("group")[["real", "imag"]].nunique().max(axis=None) == 1
    assert listed.group.nunique() == len(listed.drop_duplicates(["real", "imag"])) < len(listed) / 2
    assert ("term" in listed) == (term == 2)


def test_the_papers_tables_list_as_they_were_read_back():
    design = small_paper()
    tables = {
        "predistorter.triplets": coefficient_table(design),
        "predistorter.quintuplets": coefficient_table(design, 2),
    }
    assert [coefficient_table(override(design, tables), order) for order in (1, 2)] == list(tables.values())


@pytest.mark.slow
@pytest.mark.parametrize("design", [small_design, small_runs, small_paper])
def test_a_table_that_we_wrote_gains_as_the_direct_build_does(design, tmp_path):
    design = design()
    files = {"predistorter.triplets": tmp_path / "triplets.csv"}
    if design.predistorter.scheme == "paper":
        files["predistorter.quintuplets"] = tmp_path / "quintuplets.mat"
    for order, path in enumerate(files.values(), 1):
        write_table(path, coefficient_table(design, order))
    direct, read_back = estimate(design), estimate(override(design, files))
    assert direct.gain_db > 0.2 and read_back.gain_db == pytest.approx(direct.gain_db, abs=0.05)


@pytest.mark.slow
def test_opticommpys_matrix_is_refused_with_the_conjugation_and_the_factor_that_make_it_gain():
    from optic.models.perturbation import calcPertCoeffMatrix
    from optic.utils import parameters

    link = parameters()
    vars(link).update(D=16, lspan=80, length=240, matrixOrder=12)
    matrix = calcPertCoeffMatrix(link)[0]
    with pytest.raises(InputError, match=r"loses SNR.*made for a link with no precompensation"):
        fit_design(with_table(matrix))

    design = with_table(matrix, "link.precompensation=0")
    with pytest.raises(InputError, match=r"loses SNR as it is given.*conjugated and") as refusal:
        fit_design(design)
    scale = re.search(r'table_scale = "(\S+)" with table_conjugate = true', str(refusal.value))[1]
    assert abs(complex(scale) - 1j) < 0.25  # its matrix holds the factor j, and its rows run backwards
    told = override(design, {"predistorter.table_scale": scale, "predistorter.table_conjugate": True})
    fitted = override(design, "predistorter.table_scale=fit")
    assert fit_design(told).fixed == fit_design(fitted).fixed and estimate(told).gain_db > 0.5


@pytest.mark.parametrize("conjugates", [False, True])
def test_the_fitted_factor_undoes_other_units_and_signs(conjugates):
    table = links_table().within(reach=12, max_detuning=1)
    values = 1e-3j * (table.values.conj() if conjugates else table.values)
    used = compare_factors(with_table(table.with_values(values), "predistorter.table_scale=fit"))["triplets"].used
    assert used.is_conjugated == conjugates and used.scale == pytest.approx(1e3j if conjugates else -1e3j, rel=0.1)


@pytest.mark.parametrize(
    ("factor", "words"), [(-1, "loses SNR as it is given"), (3, "loses SNR as it is given"), (1e-3, "gains no SNR as")]
)
def test_a_table_in_other_units_is_refused_with_its_factor(factor, words):
    table = links_table().within(reach=12, max_detuning=1)
    with pytest.raises(InputError, match=words) as refusal:
        fit_design(with_table(table.with_values(factor * table.values)))
    scale = complex(re.search(r'table_scale = "(\S+)"', str(refusal.value))[1])
    assert scale * factor == pytest.approx(1, abs=0.1)


def test_a_table_of_noise_is_refused_whatever_its_factor():
    with pytest.raises(InputError, match="gains no SNR on this link with any factor"):
        fit_design(with_table(NOISE, "predistorter.table_scale=fit"))


def test_the_part_that_a_scheme_keeps_has_a_hermitian_operator_and_the_rest_has_none_of_it():
    rng = np.random.default_rng(0)
    indices = np.unique(rng.integers(-2, 3, (60, 3)), axis=0)
    table = CoefficientTable(indices, rng.normal(size=(len(indices), 2)) @ [1, 1j])
    kept = symmetric_part(table)
    a = Alphabet(2).draw(64, 0)

    def power_change(table):
        """Return Re aᴴ·jHa, the first-order change of the symbols' energy, which is 0 for a Hermitian H."""
        total = 0
        for (m, n, d), value in zip(table.indices, table.values, strict=True):
            weights = np.sum(np.roll(a, -m - n - d, axis=0).conj() * np.roll(a, -m, axis=0), axis=1, keepdims=True)
            total += 1j * value * np.vdot(a, weights * np.roll(a, -n, axis=0))
        return total.real

    assert abs(power_change(table)) > 1e3 and power_change(kept) == pytest.approx(0, abs=1e-6)
    kept_values = dict(zip(map(tuple, kept.indices), kept.values, strict=True))
    overlap = sum(
        kept_values.get(tuple(at), 0).conjugate() * value for at, value in zip(indices, table.values, strict=True)
    )
    assert overlap.real == pytest.approx(kept.power)


@pytest.mark.parametrize("design", [small_design, small_runs])
def test_the_heat_map_of_a_core_has_the_weights_that_its_model_applies(design):
    operator = fit_design(design()).floating.tables.triplet_operator
    plane = applied_triplets(operator, reach=6)
    model = FloatModel(Tables((operator,), None), Alphabet(2), 1e-6)
    a = Alphabet(2).draw(2**17, 1)
    change = (model(a, periodic=True) - a) / (-1e-6j / 20)  # the levels of both polarisations have a power of 20
    # Distinct triplets are uncorrelated, but for T(m, n) and T(n, m), which are fitted together.
    for m, n in (3, 1), (-4, 1), (5, -1):
        fields = [
            np.sum(np.roll(a, -m - n, 0).conj() * np.roll(a, -p, 0), axis=1, keepdims=True) * np.roll(a, -q, 0)
            for p, q in ((m, n), (n, m))
        ]
        found = np.linalg.lstsq(np.column_stack([field.ravel() for field in fields]), change.ravel())[0]
        assert found == pytest.approx([plane[m + 6, n + 6], plane[n + 6, m + 6]], abs=0.25)


@pytest.mark.slow
def test_a_folder_keeps_its_table_and_reports_the_part_that_it_cannot_represent(cli, tmp_path):
    table = links_table().within(reach=12, max_detuning=1)
    path = tmp_path / "lossy.npz"
    write_table(path, table.with_values(table.values * (1 + 0.2j)))  # the imaginary share is not Hermitian
    settings = *SET_SMALL, "--set", "hardware.coefficients=loadable"
    ran = cli("build", "pyramid-small", *settings, "--set", f"predistorter.triplets={path}", "-o", tmp_path / "first")
    share_percent = float(re.search(r"cannot represent (\S+)% of the power", ran.err)[1])
    assert share_percent == pytest.approx(100 * 0.2**2 / (1 + 0.2**2), abs=0.2)
    exact_db, core_db = map(float, re.search(r"exact sum gains (\S+) dB.*core gains (\S+) dB", ran.out).groups())
    assert 0.5 < core_db < exact_db

    path.unlink()
    folder = shutil.move(tmp_path / "first", tmp_path / "moved")
    core = open_core(folder)
    assert "the exact sum gains" in (folder / "datasheet.html").read_text(encoding="utf-8")
    assert build(load_design(folder / "design.toml"), folder).manifest == core.manifest

    image = write_image(core, override(core.fit.design, {"predistorter.triplets": table}), tmp_path / "image")
    assert image.table.own_triplets.left_out_share < 2e-3 and image.gain_db == pytest.approx(core_db, abs=0.05)
    assert open_image(core, tmp_path / "image").design.predistorter.triplets == table


@pytest.mark.slow
def test_the_papers_core_reports_the_papers_terms_and_whether_its_runs_bind():
    design = small_paper(FEWEST_LANES)
    core = built(design)
    figures = core.manifest["table"]["paper"]
    assert (figures["epsilon_fo"], figures["epsilon_so"]) == core.fit.scales
    assert (figures["triplets"], figures["quintuplets"]) == tuple(len(coefficient_table(design, o)) for o in (1, 2))
    assert figures["run_limit_binds"] and core.manifest["table"]["exact_gain_db"] > core.figures.gain_db
    datasheet = (core.folder / "datasheet.html").read_text(encoding="utf-8")
    assert all(words in datasheet for words in ("ε_FO", "ε_SO", "-40 dB", "runs limits", "The quintuplets C(m, n, k"))

    # With every run that it asks for, the first order is the exact sum.
    few = "predistorter.order=1", "predistorter.window=4", "predistorter.adder_price=0", "predistorter.runs=500"
    _, manifest = dry_run(small_paper(*few))
    assert not manifest.table.paper.run_limit_binds
    assert manifest.gain_db + manifest.fixed_point_loss_db == pytest.approx(manifest.table.exact_gain_db, abs=0.01)


def test_the_command_writes_the_list_and_never_overwrites_a_users_file(cli, tmp_path):
    path = tmp_path / "triplets.csv"
    ran = cli("table", "pyramid-small", *SET_SMALL, "-o", path, "--json")
    written = pandas.read_csv(path, comment="#", float_precision="round_trip")
    assert list(written) == ran.json["columns"] == ["m", "n", "d", "real", "imag"]
    assert np.array_equal(written["real"] + 1j * written["imag"], links_table().values)
    (tmp_path / "mine.csv").write_text("1,2")
    cli("table", "pyramid-small", "-o", tmp_path / "mine.csv").refused("--force")


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ("pyramid-small --term 2", "--order 2"),
        ("subcarriers", "one carrier"),
        ("zcu208 --set predistorter.scheme=none", "has no triplets"),
    ],
)
def test_a_table_that_does_not_exist_is_refused(arguments, words, cli, tmp_path):
    cli("table", *arguments.split(), "-o", tmp_path / "table.csv").refused(words)
    assert not list(tmp_path.iterdir())


@pytest.mark.slow
def test_the_search_for_the_reach_goes_on_where_a_table_gains_nothing():
    useless = with_table(NOISE, "predistorter.table_scale=fit")
    tasks = [
        ReachTask(OperatingPoint(Method(useless, name), None, 512, 0), 1e-20)
        for name in ("first order", "precompensation alone")
    ]
    with_useless_table, without = ([(row["spans"], row["snr_db"]) for row in find_reach(task)] for task in tasks)
    assert len(without) > 1 and with_useless_table == without
