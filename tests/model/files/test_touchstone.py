"""Which path of a Touchstone file is read. scikit-rf converts the test's networks to mixed mode."""

import numpy as np
import pytest
import skrf

from fiberdpd.model import InputError, InputWarning, load_design
from fiberdpd.model.files.designs import load_front_end
from fiberdpd.model.files.responses import read_response

pytestmark = pytest.mark.filterwarnings("error::fiberdpd.common.errors.InputWarning")

GHZ = np.linspace(0.1, 40, 200)
DIFFERENTIAL = np.exp(-2j * np.pi * GHZ * 0.2) / (1 + 1j * GHZ / 25)
COMMON = 0.9 * np.exp(-2j * np.pi * GHZ * 0.24) / (1 + 1j * GHZ / 15)


def coupled_pair():
    """Return a single-ended pair from ports 1 and 2 to ports 3 and 4, whose two modes travel at different speeds."""
    s = np.zeros((len(GHZ), 4, 4), complex)
    s[:, 2, 0] = s[:, 3, 1] = (COMMON + DIFFERENTIAL) / 2
    s[:, 3, 0] = s[:, 2, 1] = (COMMON - DIFFERENTIAL) / 2
    return s + s.transpose(0, 2, 1) + 0.05 * np.eye(4)


def mixed_mode(order):
    """Return that pair in mixed mode, with its ports in an order such as "d1 c1 d2 c2"."""
    network = skrf.Network(f=GHZ, f_unit="GHz", s=coupled_pair(), z0=50)
    network.se2gmm(p=2)
    places = [["d1", "d2", "c1", "c2"].index(port) for port in order.split()]
    return network.s[:, places][:, :, places]


def names(order, form):
    """List the parameters row by row. `form` places the output's mode and number, and then the input's."""
    return [form.format(*output, *source) for output in order.split() for source in order.split()]


def save(path, s, before="", after="", ghz=GHZ):
    columns = (s.transpose(0, 2, 1) if s.shape[1] == 2 else s).reshape(len(s), -1).copy().view(float)
    rows = "".join(" ".join(f"{value:.9g}" for value in row) + "\n" for row in np.column_stack([ghz, columns]))
    path.write_text(f"{before}\n# GHz S RI R 50\n{after}\n{rows}")
    return path


def assert_is(rows, expected):
    _, magnitude_db, phase_deg = np.array(rows).T
    np.testing.assert_allclose(10 ** (magnitude_db / 20) * np.exp(1j * np.radians(phase_deg)), expected, rtol=1e-4)


def assignments(order):
    test_ports = {"1": "1,3", "2": "2,4"}
    return "\n".join(f"! {row} -> {port[0].upper()}{test_ports[port[1]]}" for row, port in enumerate(order.split(), 1))


LABELS = {
    "a list": lambda order: (
        "!Correction: Sdd21(Full 4 Port)\n!Measurements: <" + ",".join(names(order, "S{0}{2}{1}{3}"))
    ),
    "a table's header": lambda order: "! freq[GHz] " + " ".join(names(order, "re:S{0}{2}{1}{3} im:S{0}{2}{1}{3}")),
    "modes apart": lambda order: "! FREQ.GHZ " + " ".join(names(order, "S{0}{1}{2}{3}RE S{0}{1}{2}{3}IM")).upper(),
    "port assignments": assignments,
    "port names": lambda order: "\n".join(
        f"! Port[{row}] = {'Diff' if port[0] == 'd' else 'Comm'}{port[1]}" for row, port in enumerate(order.split(), 1)
    ),
}


@pytest.mark.parametrize("order", ["d1 c1 d2 c2", "d1 d2 c1 c2", "c1 c2 d1 d2"])
@pytest.mark.parametrize("label", LABELS)
def test_comments_give_the_order_of_the_modes(label, order, tmp_path):
    for place in ("before", "after"):
        path = save(tmp_path / "a.s4p", mixed_mode(order), **{place: LABELS[label](order)})
        assert_is(read_response(path), DIFFERENTIAL)
    assert_is(read_response(tmp_path / "a.s4p:scc21"), COMMON)


def test_touchstone_2_gives_the_order_in_a_keyword(tmp_path):
    keywords = "[Number of Ports] 4\n[Mixed-Mode Order] D1,2 D3,4 C1,2 C3,4\n[Network Data]"
    path = save(tmp_path / "a.ts", mixed_mode("d1 d2 c1 c2"), "[Version] 2.0", keywords)
    assert_is(read_response(path), DIFFERENTIAL)
    assert_is(read_response(tmp_path / "a.ts:Scc21"), COMMON)


def test_a_balun_and_a_differential_two_port_are_read_by_their_labels(tmp_path):
    s = np.zeros((len(GHZ), 3, 3), complex)
    s[:, 1, 0], s[:, 2, 0] = DIFFERENTIAL, 0.3 * COMMON
    assert_is(read_response(save(tmp_path / "a.s3p", s, LABELS["a list"]("s1 d2 c2"))), DIFFERENTIAL)
    assert_is(read_response(save(tmp_path / "a.s2p", s[:, :2, :2], "! Sdd11, Sdd21, Sdd12, Sdd22")), DIFFERENTIAL)
    with pytest.raises(InputError, match="only the reflections"):
        read_response(save(tmp_path / "a.s2p", s[:, :2, :2], "! Sdd11, Scd11, Sdc11, Scc11"))
    with pytest.raises(InputError, match=r"ambiguous.*:1-23 if.*:S21 if"):
        read_response(save(tmp_path / "a.s3p", s))


@pytest.mark.parametrize(("order", "name"), [("d1 c1 d2 c2", "S31"), ("d1 d2 c1 c2", "S21")])
def test_mixed_mode_with_no_label_is_refused_until_the_path_is_named(order, name, tmp_path):
    path = save(tmp_path / "a.s4p", mixed_mode(order))
    for unclear in (path, tmp_path / "a.s4p:Sdd21"):
        with pytest.raises(InputError, match=rf"a\.s4p.* is ambiguous.*or :{name} if"):
            read_response(unclear)
    assert_is(read_response(tmp_path / f"a.s4p:{name}"), DIFFERENTIAL)


def skewed_pair(skew_ps):
    s = np.zeros((len(GHZ), 4, 4), complex)
    s[:, 2, 0] = DIFFERENTIAL * np.exp(1e-3j * np.pi * GHZ * skew_ps)
    s[:, 3, 1] = DIFFERENTIAL * np.exp(-1e-3j * np.pi * GHZ * skew_ps)
    return s


@pytest.mark.parametrize(
    ("s", "expected"), [(coupled_pair(), DIFFERENTIAL), (skewed_pair(5), DIFFERENTIAL * np.cos(5e-3 * np.pi * GHZ))]
)
def test_a_single_ended_pair_with_coupling_or_skew_needs_no_name(s, expected, tmp_path):
    path = save(tmp_path / "a.s4p", s, "! The Sdd21 of this cable is in its data sheet.")
    with pytest.warns(InputWarning, match=":12-34"):
        assert_is(read_response(path), expected)
    assert_is(read_response(tmp_path / "a.s4p:12-34"), expected)
    assert_is(read_response(tmp_path / "a.s4p:12-43"), -expected)


def test_one_file_of_many_ports_serves_four_paths(tmp_path, monkeypatch):
    s = np.zeros((len(GHZ), 12, 12), complex)
    for line in range(4):
        s[:, 8 + line, line] = (line + 1) * DIFFERENTIAL
    save(tmp_path / "a.s12p", s)
    listed = ["a.s12p:S91", "a.s12p:S10_2", "a.s12p:S11_3", "a.s12p:S12_4"]
    (tmp_path / "board.toml").write_text(f"[front_end]\nresponse = {listed}\n")
    from_a_file = load_front_end(tmp_path / "board.toml")
    monkeypatch.chdir(tmp_path)
    from_a_flag = load_design("transmitter", [f"front_end.response=[{','.join(listed)}]"]).front_end
    for line in range(4):
        assert_is(from_a_file.response[line], (line + 1) * DIFFERENTIAL)
        assert_is(from_a_flag.response[line], (line + 1) * DIFFERENTIAL)


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("a.s4p:S11", "reflection"),
        ("a.s4p:S51", "ports 1 to 4"),
        ("a.s4p:through", "no path 'through'"),
        ("a.s4p:123-4", "no path '123-4'"),
        ("labelled.s4p:S31", "is mixed-mode.*:Sdd21"),
        ("b.s4p:S21", r"b\.s4p is not a file"),
        ("a.csv:S21", "only a Touchstone file"),
    ],
)
def test_a_wrong_name_of_a_path_is_refused(name, words, tmp_path):
    save(tmp_path / "a.s4p", coupled_pair())
    save(tmp_path / "labelled.s4p", mixed_mode("d1 c1 d2 c2"), LABELS["a list"]("d1 c1 d2 c2"))
    (tmp_path / "a.csv").write_text("frequency_ghz,magnitude_db\n")
    with pytest.raises(InputError, match=words):
        read_response(tmp_path / name)


def analyser_noise(count, seed=0):
    return 3e-5 * np.random.default_rng(seed).standard_normal(2 * count).view(complex)


def save_two_port(path, ghz, s21):
    s = np.zeros((len(ghz), 2, 2), complex)
    s[:, 1, 0] = s21
    return save(path, s + 0.3 * np.eye(2), ghz=ghz)


@pytest.mark.parametrize("count", [21, 101, 4001])
def test_an_analysers_noise_is_refused_in_every_kind_of_file(count, tmp_path):
    ghz = np.linspace(0.04, 40, count)
    noise = analyser_noise(count) * (1 + ghz / 4)
    table = np.column_stack([ghz, 20 * np.log10(abs(noise)), np.angle(noise, deg=True)])
    np.savetxt(tmp_path / "a.csv", table, delimiter=",", header="frequency_ghz,magnitude_db,phase_deg", comments="")
    np.savetxt(tmp_path / "b.csv", table[:, :2], delimiter=",", header="frequency_ghz,magnitude_db", comments="")
    for path in (save_two_port(tmp_path / "a.s2p", ghz, noise), tmp_path / "a.csv", tmp_path / "b.csv"):
        with pytest.raises(InputError, match=rf"{path.name} holds only an analyser's noise"):
            read_response(path)


EVEN_GHZ = np.linspace(0.04, 40, 1000)
LOGARITHMIC_GHZ = np.geomspace(0.04, 40, 1000)
REAL_PATHS = {
    "70 dB down": (EVEN_GHZ, 3e-4 * np.exp(-2j * np.pi * EVEN_GHZ * 3)),
    "a long cable on a logarithmic sweep": (LOGARITHMIC_GHZ, np.exp(-2j * np.pi * LOGARITHMIC_GHZ * 500)),
    "in the noise above 5 GHz": (EVEN_GHZ, np.exp(-((EVEN_GHZ / 1.5) ** 2) - 2j * np.pi * EVEN_GHZ)),
    "a strong echo": (EVEN_GHZ, np.exp(-2j * np.pi * EVEN_GHZ) * (1 + 0.3 * np.exp(-2j * np.pi * EVEN_GHZ * 9))),
}


@pytest.mark.parametrize("name", REAL_PATHS)
@pytest.mark.filterwarnings("ignore:.*phase that rises")
def test_a_real_path_is_not_taken_for_noise(name, tmp_path):
    ghz, path = REAL_PATHS[name]
    s21 = path + analyser_noise(len(ghz))
    assert_is(read_response(save_two_port(tmp_path / "a.s2p", ghz, s21))[:100], s21[:100])
