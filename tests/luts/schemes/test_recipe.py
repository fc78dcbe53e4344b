import json

import pytest
from recipes import follow
from support import SET_SMALL_RUNS


@pytest.mark.slow
def test_the_manuals_recipe_for_a_new_scheme_builds_a_core_that_gains(tmp_path):
    files, run = follow("Add a scheme", tmp_path)
    manifest = json.loads(
        run("build", "balanced", *SET_SMALL_RUNS, "--set=predistorter.scheme=scalar", "--json", "-o", "core")
    )
    assert len(files) == 3 and manifest["gain_db"] > 0.3
    assert "vector" not in (tmp_path / "core/tables/runs.csv").read_text()
