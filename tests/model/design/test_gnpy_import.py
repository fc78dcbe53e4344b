import importlib.resources
import math
from pathlib import Path

import pytest

from fiberdpd.model.design.gnpy_import import import_gnpy
from fiberdpd.model.design.propagation import linear_snr_db
from fiberdpd.model.fibre.transceiver import transmit
from fiberdpd.model.files.designs import load_design
from fiberdpd.model.symbols.alphabet import Alphabet
from fiberdpd.model.symbols.snr import snr_db

EXAMPLES = Path(str(importlib.resources.files("gnpy"))) / "example-data"
CONUS = EXAMPLES / "CORONET_CONUS_Topology.json"
pytestmark = pytest.mark.filterwarnings("ignore::fiberdpd.model.InputWarning")


@pytest.mark.slow
def test_abilene_to_dallas_has_gnpys_spans_and_on_the_channel_its_noise(cli, tmp_path):
    ran = cli("import-gnpy", CONUS, "trx Abilene", "Dallas", "--set", "link.gamma_per_w_km=0")
    (tmp_path / "link.toml").write_text(ran.out, encoding="utf-8")
    link, signal = (design := load_design(tmp_path / "link.toml")).link, design.signal
    assert (link.spans, link.span_km, signal.launch_dbm) == (
        4,
        pytest.approx(84.238, abs=1e-3),
        pytest.approx(-0.99, abs=0.01),
    )
    assert link.beta2 == pytest.approx(-21.30, abs=0.01) and "'roadm Abilene'" in ran.err
    levels = Alphabet(2).draw(2**15, 0)
    assert snr_db(transmit(levels, link, signal, signal.launch_dbm), levels) == pytest.approx(21.92, abs=0.15)


@pytest.mark.parametrize(
    ("topology", "source", "destination"),
    [
        ("edfa_example_network.json", "Site_A", "Site_B"),
        ("meshTopologyExampleV2.json", "trx Brest_KLA", "trx Rennes_STA"),
        ("meshTopologyExampleV2.xls", "trx Lannion_CAS", "trx Lorient_KMA"),
        ("Sweden_OpenROADMv5_example_network.json", "trx_Gothenburg", "trx_Stockholm"),
        ("multiband_example_network.json", "trx Site_A", "trx Site_D"),
        pytest.param("CORONET_Global_Topology.json", "trx Seattle", "trx Denver", marks=pytest.mark.slow),
    ],
)
def test_an_example_path_has_the_noise_of_gnpys_amplifiers(topology, source, destination, monkeypatch):
    from gnpy.core.elements import Edfa

    shares, profile = {}, Edfa.noise_profile

    def recorded(amplifier, spectrum):
        shares[amplifier.uid] = float((noise := profile(amplifier, spectrum))[0] / spectrum.signal[0])
        return noise

    monkeypatch.setattr(Edfa, "noise_profile", recorded)
    design = import_gnpy(topology, source, destination)
    expected_db = -10 * math.log10(sum(shares.values()))
    assert linear_snr_db(design.link, design.signal, design.signal.launch_dbm) == pytest.approx(expected_db, abs=0.15)


def test_what_cannot_be_imported_is_named(cli, tmp_path):
    cli("import-gnpy", EXAMPLES / "raman_edfa_example_network.json", "Site_A", "Site_B").refused("'Span1'", "Raman")
    cli("import-gnpy", EXAMPLES / "meshTopologyExampleV2.json", "Brest", "trx Rennes_STA").refused("'trx Brest_KLA'")
    cli("import-gnpy", EXAMPLES / "eqpt_config.json", "a", "b").refused("cannot load")
    cli("build", CONUS, "-o", tmp_path / "core").refused("fiberdpd import-gnpy")


def test_json_that_nests_deeply_is_refused(cli, tmp_path):
    (deep := tmp_path / "deep.json").write_text('{"elements": ' + "[" * 100_000 + "]" * 100_000 + "}")
    for arguments in ([deep, "a", "b"], [CONUS, "Abilene", "Dallas", "--equipment", deep]):
        ran = cli("import-gnpy", *arguments)
        assert ran.status == 2 and "nests too deeply" in ran.err
