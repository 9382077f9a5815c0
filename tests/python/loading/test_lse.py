"""AMS .lse files, with invented meters."""

from datetime import date, datetime

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from load_kit import ESI, LENGTHS, OTHER_ESI, SPRING, SUMMER, Desk, ramp

from ercot_das.workspace.tables import INTERVAL_COLUMNS
from writers.lse import lse_text


def cut(esi_id=ESI, day=SUMMER, values=None, **more):
    row = {"esi_id": esi_id, "operating_day": day, "channel": "load", "received_at": datetime(2024, 12, 1)}
    return lse_text(row | dict(zip(INTERVAL_COLUMNS, values or ramp(LENGTHS[day]), strict=False)) | more)


def test_a_cut_of_several_days_is_split_by_position(desk):
    values = ramp(96 + 92)
    text = (
        f"00000001,{ESI},1,20240309000000,20240310235959,Y,N\r\n"
        "00000002,0,0,0,,0,,900,01,1,-1,0.0,0.0,CST\r\n00000004,20240311050000,M\r\n00000099,unknown\r\n"
    )
    for row in range(47):
        text += (
            f"{10_000_000 + row},"
            + "".join(f"{value},E,," for value in values[4 * row : 4 * row + 4])
            + "\r\n"
        )
    desk.load_clean({"drop.lse.123": text})
    assert desk.days("interval_usage", "operating_day, channel, received_at") == [
        (date(2024, 3, 9), "generation", datetime(2024, 3, 11, 10), values[:96]),
        (SPRING, "generation", datetime(2024, 3, 11, 10), values[96:]),
    ]


def test_the_later_read_wins_whatever_the_order(desk):
    desk.load_clean({"a.lse": cut(values=[2] * 96, received_at=datetime(2024, 12, 2)) + cut(values=[1] * 96)})
    assert desk.current("interval_usage", "day_kwh") == [(192,)]


def test_each_bad_cut_is_refused_alone(desk):
    damage = {
        (",900,", ",300,"): (0, "300 seconds"),
        ("235900", "120000"): (0, "not whole days"),
        (",4,2024", ",7,2024"): (0, "channel '7'"),
        ("0.011,", "NaN,"): (6, "'NaN' is not a number"),
        ("0.011,", ","): (6, "is empty"),
        ("0.011,A,,", "0,011,A,,"): (6, "triples"),
        ("10000003", "10000002"): (7, "row 10000003 belongs"),
        (",0.096,A,", ""): (0, "has 95 values, and 2024-07-01 has 96 intervals"),
        ("00000004,20241201", "00000004,20241301"): (0, "not a timestamp"),
        ("00000001", "0000000l"): (0, "no 00000001 row"),
    }
    desk.load({"a.lse": "".join(cut(OTHER_ESI) + cut().replace(*change) for change in damage)})
    assert desk.rows("interval_usage", "esi_id") == [(OTHER_ESI,)] * len(damage)
    refused = desk.refused("source_line, cause")
    for number, ((offset, words), (line, cause)) in enumerate(zip(damage.values(), refused, strict=True)):
        assert (line, words in cause) == (56 * number + 29 + offset, True)


@pytest.mark.parametrize(
    ("tdsp", "mapping", "sender"),
    [("WIRES", "123456789,WIRES\n", "WIRES"), ("987654321", "", "123456789"), ("WIRES", "", None)],
)
def test_the_sender_is_given_only_where_it_can_be_compared(desk, tdsp, mapping, sender):
    history = "esi_id,start_date,status,lse,tdsp,settlement_point,ufe_zone,profile_id,loss_code\n"
    history += f"{ESI},2024-01-01,active,L,{tdsp},LZ,U1,RESLOWR_WEST_IDR_WS_NOTOU,A\n"
    files = {
        "a.lse": cut(sender="123456789"),
        "service_history.csv": history,
        "tdsp_duns.csv": f"duns,tdsp\n{mapping}",
    }
    summary = desk.load_clean(files)
    assert desk.rows("interval_usage", "sender") == [(sender,)]
    assert bool(summary.entries[0].notes) == (sender is None)


WHOLE = cut() + cut(OTHER_ESI)


@pytest.mark.slow
@settings(max_examples=12, deadline=None, derandomize=True, database=None)
@given(at=st.integers(1, len(WHOLE) - 3), junk=st.sampled_from([None, "\n", ",", "#", "\0", '"#']))
def test_a_truncated_or_mangled_file_never_gives_a_wrong_value(tmp_path_factory, at, junk):
    desk = Desk(tmp_path_factory.mktemp("lse"))
    summary = desk.load({"a.lse": WHOLE[:at] + (junk + WHOLE[at:] if junk else "")})
    days = desk.days("interval_usage")
    assert all(day == (SUMMER, ramp(96)) for day in days)
    ends_between_cuts = not junk and WHOLE[:at].rstrip(",\n") == cut().rstrip(",\n")
    assert len(days) == 2 or ends_between_cuts or not summary.ok
