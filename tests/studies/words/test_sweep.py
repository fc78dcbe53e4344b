from support import SET_SMALL, small_pyramid

from fiberdpd.studies.words.sweep import wordlength


def test_wordlength_finds_widths_that_build_within_the_loss(cli, tmp_path):
    ran = cli(
        "wordlength",
        "balanced",
        *SET_SMALL,
        "--max-loss-db",
        0.15,
        "--budgets",
        "4,8",
        "-o",
        tmp_path / "out",
        "--json",
    )
    for word in ("operator", "output"):
        rows = [row for row in ran.json["sweep"] if (row["word"], row["rounding"]) == (word, "half_up")]
        assert rows[0]["loss_db"] > rows[-1]["loss_db"] + 0.1 and rows[0]["luts"] < rows[-1]["luts"]
    (cheapest,), (automatic,) = ran.json["cheapest"], ran.json["design"]
    assert (
        cheapest["loss_db"] <= 0.15
        and cheapest["luts"] + 140 * cheapest["dsps"] <= automatic["luts"] + 140 * automatic["dsps"]
    )
    manifest = cli("build", tmp_path / "out/design.toml", "-o", tmp_path / "core", "--json").json
    assert manifest["output_bits"] == cheapest["output_bits"] and manifest["fixed_point_loss_db"] < 0.17


def test_a_pyramid_is_swept_over_its_own_word_and_its_own_budget():
    tables = wordlength(small_pyramid("predistorter.order=1"), symbols=2048, budgets=[2200, 3500]).tables
    rows = [row for row in tables["sweep"] if (row["word"], row["rounding"]) == ("decimated", "half_up")]
    assert rows[0]["loss_db"] > rows[-1]["loss_db"] + 0.05 and rows[0]["luts"] < rows[-1]["luts"]
    small, large = tables["pareto"]
    assert (small["luts_per_lane"], large["luts_per_lane"]) == (2200, 3500) and small["gain_db"] < large["gain_db"]
