import warnings

import numpy as np
import pytest
from scipy.io import savemat

from fiberdpd.model import InputError, InputWarning, load_design

POINTS = np.array([1 + 1j, -1 + 1j, -1 - 1j, 1 - 1j])
IN_LABEL_ORDER = ((1, 1), (-1, 1), (1, -1), (-1, -1))


def signal_of(path, key="constellation"):
    return load_design("pyramid-small", [f"signal.{key}={path}", "signal.pilot_period=8"]).signal


@pytest.mark.parametrize(
    ("name", "labels"),
    [("labels", np.uint8([0, 1, 3, 2])), ("m", [0.0, 1, 3, 2]), ("bits", [0, 1, 11, 10]), ("index", [1, 2, 4, 3])],
)
@pytest.mark.parametrize("key", ["constellation", "pilot_constellation"])
def test_bit_labels_order_the_points_and_are_no_probabilities(name, labels, key, tmp_path):
    savemat(tmp_path / "c.mat", {name: labels, "points": POINTS})
    with warnings.catch_warnings(action="error"):
        signal = signal_of(tmp_path / "c.mat", key)
    assert getattr(signal, key) == IN_LABEL_ORDER and signal.probabilities is None


def test_labels_may_be_a_third_column_or_stand_beside_real_points(tmp_path):
    np.savetxt(tmp_path / "c.csv", np.c_[POINTS.real, POINTS.imag, [0, 1, 3, 2]], delimiter=",")
    assert signal_of(tmp_path / "c.csv").constellation == IN_LABEL_ORDER
    np.savez(tmp_path / "pam.npz", labels=[0, 1, 3, 2], points=[-3, -1, 1, 3])
    assert signal_of(tmp_path / "pam.npz").constellation == ((-3, 0), (-1, 0), (3, 0), (1, 0))


@pytest.mark.parametrize(
    ("name", "values"), [("x", [0.4, 0.1, 0.4, 0.1]), ("x", [40, 10, 30, 20]), ("weights", [1, 2, 4, 3])]
)
def test_probabilities_are_known_by_their_sum_or_their_name(name, values, tmp_path):
    np.savez(tmp_path / "c.npz", points=POINTS, **{name: values})
    with warnings.catch_warnings(action="error"):
        assert signal_of(tmp_path / "c.npz").probabilities == tuple(values)


@pytest.mark.parametrize(("name", "values"), [("x", [1, 2, 4, 3]), ("labels", [0, 1, 1, 2])])
def test_what_may_be_either_is_refused(name, values, tmp_path):
    np.savez(tmp_path / "c.npz", points=POINTS, **{name: values})
    with pytest.raises(InputError, match=r"look like labels.*0 to 3.*add up to 1"):
        signal_of(tmp_path / "c.npz")


def test_other_numbers_are_never_taken_as_probabilities(tmp_path):
    np.savez(tmp_path / "c.npz", points=POINTS, radius=np.abs(POINTS))
    assert signal_of(tmp_path / "c.npz").probabilities is None
    np.savez(tmp_path / "c.npz", points=POINTS, energy=np.abs(POINTS) ** 2)
    with pytest.raises(InputError, match=r"energy.*names that we know.*probability"):
        signal_of(tmp_path / "c.npz")


AXES = ((0, 1), (1, 0), (0, -1), (-1, 0))
CORNERS = "1,1\n-1,1\n1,-1\n-1,-1\n"


@pytest.mark.parametrize(
    ("text", "points"),
    [
        ("I,Q\n0,1\n1,0\n0,-1\n-1,0\n", AXES),
        ("0,1\n1,0\n0,-1\n-1,0\n", AXES),
        ("0,1,0\n1,0,1\n0,-1,2\n-1,0,3\n", AXES),
        ("y,x\n1,2\n-1,2\n1,-2\n-1,-2\n", ((2, 1), (2, -1), (-2, 1), (-2, -1))),
        ("amplitude,phase_deg\n1,90\n1,0\n1,270\n1,180\n", AXES),
        ("Angle;Radius\nrad;-\n1,5707963268;1\n0;1\n-1,5707963268;1\n3,1415926536;1\n", AXES),
        ("# r theta\n1 90\n1 0\n1 -90\n1 180\n", AXES),
        ("Q,1,0,-1,0\nI,0,1,0,-1\n", AXES),
        ("0,1\n" + CORNERS, IN_LABEL_ORDER),  # the header that pandas makes up
        ("I,Q\n1,-1,2\n1,1,0\n-1,-1,3\n-1,1,1\n", IN_LABEL_ORDER),  # the labels have no name
        ("In Phase,Quadrature\n" + CORNERS, IN_LABEL_ORDER),
        ("My constellation\n" + CORNERS.replace(",", " "), IN_LABEL_ORDER),
        ("r,phase (pi rad)\n1,0.5\n1,0\n1,-0.5\n1,1\n", AXES),
        (",I,Q\n3,0,1\n0,1,0\n2,0,-1\n1,-1,0\n", AXES),  # the index of a table that pandas has sorted
        ("V1,V2\n" + CORNERS, IN_LABEL_ORDER),
        ("QPSK constellation\n" + CORNERS.replace(",", " "), IN_LABEL_ORDER),
        ("Made on 2024-03-15, 12:00\nRun 12\n" + CORNERS, IN_LABEL_ORDER),
        ("level,probability\n-3,0.1\n-1,0.4\n1,0.4\n3,0.1\n", ((-3, 0), (-1, 0), (1, 0), (3, 0))),
    ],
)
@pytest.mark.filterwarnings("error")
def test_every_point_is_read_as_its_header_says(text, points, tmp_path):
    (tmp_path / "c.csv").write_text(text)
    np.testing.assert_allclose(signal_of(tmp_path / "c.csv").constellation, points, atol=1e-9)


def test_arrays_are_known_by_the_same_names(tmp_path):
    savemat(tmp_path / "c.mat", {"phase_deg": [90, 0, 270, 180], "magnitude": [1, 1, 1, 1]})
    np.savez(tmp_path / "c.npz", im=[1, 0, -1, 0], re=[0, 1, 0, -1])
    for name in ("c.mat", "c.npz"):
        np.testing.assert_allclose(signal_of(tmp_path / name).constellation, AXES, atol=1e-9)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("length,turn\n" + CORNERS, r"length, turn.*names that we know.*I and Q.*phase_deg"),
        ("1,45\n1,135\n1,225\n1,315\n", "may be an amplitude"),
        ("r,theta\n1,0.25\n1,0.75\n1,1.25\n1,1.75\n", "no clear unit of phase"),
        ("0,1\n3,0\n0,-3\n2,2\n", "may be a point or may number the columns"),
        ("I,Q,share\n1,1,0.1\n-1,1,0.2\n1,-1,0.3\n-1,-1,0.4\n", "share.*look like labels or probabilities"),
        ("I,Q\nabc,1\n" + CORNERS, "line 2: 'abc' is not a number"),
        ("Symbol,I,Q\n2,1,-1\n0,1,1\n3,-1,-1\n1,-1,1\n", "Symbol.*look like labels"),
        ("I,Q,P\n3,3,18\n-1,1,2\n1,-1,2\n-3,-3,18\n", "names that we know"),
        ("-3,0.2\n-1,0.3\n1,0.3\n3,0.2\n", "may not be Q"),
        (CORNERS.replace("\n", ",25%\n"), "'25%' is not a number"),
        ("l,1\n" + CORNERS, "line 1: 'l' is not a number"),
    ],
)
def test_a_table_whose_meaning_is_not_clear_is_refused(text, words, tmp_path):
    (tmp_path / "c.csv").write_text(text)
    with pytest.raises(InputError, match=words):
        signal_of(tmp_path / "c.csv")


@pytest.mark.parametrize("names", ["i q label probability", "probability bits Q I", "index re im gray prior"])
def test_a_header_names_labels_and_probabilities_in_any_order(names, tmp_path):
    labels = ["00", "01", "11", "10"]
    chances = [0.1, 0.2, 0.3, 0.4]
    columns = {"i": POINTS.real, "re": POINTS.real, "q": POINTS.imag, "im": POINTS.imag, "index": range(4)}
    columns |= {"label": [0, 1, 3, 2], "bits": labels, "gray": labels, "probability": chances, "prior": chances}
    rows = [names.split(), *zip(*(columns[name.lower()] for name in names.split()), strict=True)]
    (tmp_path / "c.csv").write_text("".join(",".join(map(str, row)) + "\n" for row in rows))
    with warnings.catch_warnings(action="error"):
        signal = signal_of(tmp_path / "c.csv")
    assert signal.constellation == IN_LABEL_ORDER
    assert signal.probabilities == (0.1, 0.2, 0.4, 0.3)


def test_a_column_that_is_not_used_is_named(tmp_path):
    np.savetxt(tmp_path / "c.csv", np.c_[POINTS.real, POINTS.imag, [4, 3, 2, 1]], delimiter=",", header="i,q,share")
    with pytest.warns(InputWarning, match="'share', which is not used"):
        assert signal_of(tmp_path / "c.csv").probabilities is None


def test_two_columns_of_probabilities_are_refused(tmp_path):
    table = np.c_[POINTS.real, POINTS.imag, [4, 3, 2, 1], [1, 1, 1, 1]]
    np.savetxt(tmp_path / "c.csv", table, delimiter=",", header="i,q,weight,prior")
    with pytest.raises(InputError, match=r"weight, prior.*keep one"):
        signal_of(tmp_path / "c.csv")
