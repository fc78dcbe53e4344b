"""A record reads the same by attribute, by key and as JSON."""

import copy
import json
import pickle

import attrs
import pandas
import pytest

from fiberdpd.common.records import Record, flattened, rounded


@attrs.frozen(slots=False)
class Drive(Record):
    rms: float
    peak: float | None = None


@attrs.frozen(slots=False)
class Result(Record):
    gain_db: float
    fmax_mhz: float | None
    drives: list[Drive]
    losses_db: dict[str, float] = attrs.field(metadata=flattened("{}_loss_db"))
    note: str | None = None


RESULT = Result(2.5, None, [Drive(0.2)], {"dac": 0.1})
AS_JSON = {"gain_db": 2.5, "fmax_mhz": None, "drives": [{"rms": 0.2}], "dac_loss_db": 0.1}


def test_the_json_flattens_marked_fields_and_leaves_out_only_optional_ones():
    data = RESULT.to_dict()
    assert list(data.items()) == list(AS_JSON.items())
    assert type(data) is type(data["drives"][0]) is dict


def test_a_record_serves_wherever_its_dictionary_would():
    assert RESULT == AS_JSON and RESULT != AS_JSON | {"gain_db": 0}
    assert RESULT["dac_loss_db"] == 0.1 and "note" not in RESULT and RESULT.get("note") is None
    assert json.loads(json.dumps(RESULT)) == AS_JSON
    assert attrs.evolve(RESULT, note="new") == RESULT | {"note": "new"}


def test_a_table_of_records_has_the_columns_of_their_json_and_any_that_were_added():
    row = attrs.evolve(RESULT)
    row["spans"] = 10
    assert list(pandas.DataFrame([row]).columns) == list(row.to_dict()) == [*AS_JSON, "spans"]


def test_rounding_reaches_every_float_and_keeps_the_types():
    result = rounded(Result(2.54, None, [Drive(0.26, 3)], {"dac": 0.14}, "text"), 1)
    assert result == Result(2.5, None, [Drive(0.3, 3)], {"dac": 0.1}, "text") and result["dac_loss_db"] == 0.1


def test_a_record_is_frozen_and_can_be_sent_to_another_process():
    with pytest.raises(AttributeError):
        RESULT.gain_db = 3
    for other in (pickle.loads(pickle.dumps(RESULT)), copy.deepcopy(RESULT)):
        assert other.drives[0].rms == 0.2 and dict(other) == AS_JSON
