"""Texas SET 867_03, with invented meters."""

from datetime import date, timedelta
from itertools import permutations

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from load_kit import AUTUMN, ESI, LENGTHS, SPRING, SUMMER, Desk, ramp

ISA = "ISA*00*          *00*          *01*123456789      *01*987654321      "
ISA += "*240802*0600*U*00401*000000001*0*P*>"


def transaction(number, *loops, cancels=None):
    purpose = f"BPT*01*{number}*20240802*DD*****{cancels}" if cancels else f"BPT*00*{number}*20240802*DD"
    body = ["ST*867*0001", purpose, f"REF*Q5**{ESI}", "N1*8S*WIRES*1*123456789**41"]
    body += [segment for loop in loops for segment in loop]
    return [*body, f"SE*{len(body) + 1}*0001"]


def interchange(*transactions, separator="*", terminator="~\n"):
    segments = [
        ISA,
        "GS*PT*1*2*20240802*0600*1*X*004010",
        *(s for t in transactions for s in t),
        "GE*1*1",
        "IEA*1*1",
    ]
    return "".join(segment.replace("*", separator) + terminator for segment in segments)


def summary_loop(*quantities, kind="SU"):
    return [f"PTD*{kind}", "DTM*150*20240701", "DTM*151*20240801", *quantities]


def detail_loop(day, values, meter="M1", role="A"):
    quarters = [*range(1, 97)]
    quarters[8:12] = {SPRING: [], AUTUMN: [5, 6, 7, 8, 9, 10, 11, 12]}.get(day, [9, 10, 11, 12])
    loop = [f"PTD*PM***MG*{meter}", f"DTM*150*{day:%Y%m%d}", f"DTM*151*{day + timedelta(1):%Y%m%d}"]
    loop += ["REF*MT*KH015", f"REF*JH*{role}"]
    for quarter, value in zip(quarters, values, strict=False):
        end = f"{quarter // 4:02}{quarter % 4 * 15:02}".replace("2400", "2359")
        loop += [f"QTY*QD*{value}", f"DTM*194*{day:%Y%m%d}*{end}"]
    return loop


ORIGINAL = transaction("A1", summary_loop("QTY*QD*900*KH"))
CANCEL = transaction("C1", summary_loop("QTY*QD*900*KH"), cancels="A1")
REBILL = transaction("A2", summary_loop("QTY*QD*850*KH"))


@pytest.mark.parametrize(("separator", "terminator"), [("*", "~"), ("~", "\r\n"), ("|", "^\n")])
def test_delimiters_come_from_the_isa_and_only_the_summary_counts(desk, separator, terminator):
    by_time_of_use = ["QTY*QD*600", "MEA**PRQ*600*KH***41", "QTY*QD*900", "MEA**PRQ*900*KH***51"]
    loops = (
        summary_loop("QTY*QD*900*KH", kind="PL"),
        summary_loop(*by_time_of_use, "QTY*QD*12*K1", "QTY*87*40*KH"),
    )
    desk.load_clean(
        {"a.edi": interchange(transaction("A1", *loops), separator=separator, terminator=terminator)}
    )
    assert desk.rows("meter_reads", "esi_id, start_date, stop_date, kwh, generation_kwh, version_id") == [
        (ESI, date(2024, 7, 1), date(2024, 8, 1), 900, 40, "A1")
    ]


def test_an_original_its_cancel_a_rebill_and_the_cancel_again(desk):
    desk.load_clean({"1.edi": interchange(ORIGINAL), "2.edi": interchange(CANCEL)})
    assert desk.current("meter_reads", "kwh") == []
    desk.load_clean({"3.edi": interchange(REBILL) + interchange(CANCEL, separator="|")})
    assert desk.current("meter_reads", "kwh") == [(850,)]


@pytest.mark.parametrize("order", list(permutations([ORIGINAL, CANCEL])))
def test_a_cancel_counts_whether_it_is_loaded_first_or_last(desk, order):
    desk.load_clean({f"{number}.edi": interchange(one) for number, one in enumerate(order)})
    assert desk.current("meter_reads", "kwh") == []


def test_interval_detail_across_the_clock_changes_and_a_cancel_without_loops(desk):
    original = transaction("A1", *(detail_loop(day, ramp(count)) for day, count in LENGTHS.items()))
    desk.load_clean({"1.edi": interchange(original)})
    assert desk.days("interval_usage") == [(day, ramp(count)) for day, count in sorted(LENGTHS.items())]
    desk.load_clean({"2.edi": interchange(transaction("C1", cancels="A1"))})
    assert desk.days("interval_usage") == []


def test_a_premises_meters_are_netted_by_their_roles(desk):
    meters = [
        detail_loop(SUMMER, [kwh] * 96, f"M{kwh}", role)
        for kwh, role in ((5, "A"), (3, "A"), (1, "S"), (9, "I"))
    ]
    desk.load_clean(
        {"a.edi": interchange(transaction("A1", summary_loop("QTY*QD*672*KH", kind="BO"), *meters))}
    )
    assert desk.days("interval_usage") == [(SUMMER, [7] * 96)]


def test_a_bad_transaction_or_day_is_refused_alone(desk):
    bad = {
        "its SE says": [*ORIGINAL[:4], *ORIGINAL[5:]],
        "'1_0' is not a number": transaction("B", summary_loop("QTY*QD*1_0*KH")),
        "no single total": transaction("B", summary_loop("QTY*QD*1*KH", "QTY*QD*2*KH")),
        "no kWh": transaction("B", summary_loop("QTY*QD*1*K1")),
        "has 95 values": transaction("B", detail_loop(SUMMER, ramp(95)), detail_loop(SPRING, ramp(92))),
    }
    desk.load({"a.edi": interchange(*bad.values(), REBILL)})
    assert (desk.current("meter_reads", "kwh"), desk.days("interval_usage")) == (
        [(850,)],
        [(SPRING, ramp(92))],
    )
    assert all(words in cause for words, (cause,) in zip(bad, desk.refused("cause"), strict=True))


def meter_loop(kwh, role, *dates):
    return [
        "PTD*PL",
        *(dates or ("DTM*150*20240701", "DTM*151*20240801")),
        f"REF*JH*{role}",
        "REF*MT*KHMON",
        f"QTY*QD*{kwh}",
    ]


def part_of(loop, first, last):
    """A detail loop with only these of its intervals, counted from 1."""
    return loop[:5] + loop[3 + 2 * first : 5 + 2 * last]


def net_loop(day, values):
    return ["PTD*PP", *(segment for segment in detail_loop(day, values)[1:] if "JH" not in segment)]


@pytest.mark.parametrize("in_one_file", [False, True])
@pytest.mark.parametrize("order", list(permutations(range(3))))
def test_a_rebill_stands_in_any_order_of_its_original_and_the_cancel(desk, order, in_one_file):
    sent = [[ORIGINAL, CANCEL, [s.replace("BPT*00", "BPT*05") for s in REBILL]][place] for place in order]
    for number, transactions in enumerate([sent] if in_one_file else [[one] for one in sent]):
        desk.load_clean({f"{number}.edi": interchange(*transactions)})
    assert desk.current("meter_reads", "kwh, version_id") == [(850, "A2")]


def test_a_rebill_of_intervals_stands_though_it_came_first(desk):
    original, rebill = (
        transaction(name, net_loop(SUMMER, [kwh] * 96)) for name, kwh in (("A1", 9), ("A2", 8))
    )
    desk.load_clean({"a.edi": interchange(rebill, original, transaction("C1", cancels="A1"))})
    assert desk.days("interval_usage") == [(SUMMER, [8] * 96)]


def test_exports_are_the_sum_of_the_out_flow_meters_and_are_never_counted_twice(desk):
    old, new = ("DTM*150*20240701", "DTM*514*20240710"), ("DTM*514*20240710", "DTM*151*20240801")
    meters = meter_loop(900, "A"), meter_loop(100, "I", *old), meter_loop(200, "I", *new)
    desk.load_clean(
        {"a.edi": interchange(transaction("A1", *meters, summary_loop("QTY*QD*900*KH", "QTY*87*300*KH")))}
    )
    assert desk.rows("meter_reads", "kwh, generation_kwh") == [(900, 300)]


def test_unmetered_devices_make_one_read_unless_there_is_a_summary(desk):
    lights = summary_loop("QTY*QD*1000*EA>>20>KH>>50", kind="BD")
    added_later = ["PTD*BD", "DTM*150*20240716", "DTM*151*20240801", "QTY*QD*25*EA>>1>KH>>25"]
    total = summary_loop("QTY*QD*1025*KH", kind="BC")
    sent = (
        transaction("A1", total, lights, added_later),
        transaction("A2", lights, summary_loop("QTY*QD*7*KH")),
    )
    desk.load_clean({"a.edi": interchange(*sent)})
    period = date(2024, 7, 1), date(2024, 8, 1)
    assert desk.rows("meter_reads", "start_date, stop_date, kwh") == [(*period, 1025), (*period, 7)]


def test_the_net_loop_wins_whatever_the_meters_say(desk):
    meters = detail_loop(AUTUMN, [100] * 100), detail_loop(AUTUMN, [2] * 7, "M2", role="M")
    desk.load_clean({"a.edi": interchange(transaction("A1", *meters, net_loop(AUTUMN, ramp(100))))})
    assert desk.days("interval_usage") == [(AUTUMN, ramp(100))]


@pytest.mark.parametrize(("day", "last"), [(SUMMER, 40), (SPRING, 8), (AUTUMN, 6), (AUTUMN, 10)])
def test_an_exchanged_meter_and_its_successor_make_a_day_beside_two_channels(desk, day, last):
    count = LENGTHS[day]
    old = part_of(detail_loop(day, ramp(count), "OLD"), 1, last)
    new = part_of(detail_loop(day, ramp(count), "NEW"), last + 1, count)
    channels = [
        [*detail_loop(day, [n] * count)[:5], f"REF*6W*{n}", *detail_loop(day, [n] * count)[5:]]
        for n in (1, 2)
    ]
    desk.load_clean({"a.edi": interchange(transaction("A1", old, new, *channels))})
    assert desk.days("interval_usage") == [(day, [value + 3 for value in ramp(count)])]


def test_a_day_is_refused_rather_than_guessed(desk):
    whole = detail_loop(SUMMER, ramp(96))
    old, new = (detail_loop(SUMMER, ramp(96), name) for name in ("OLD", "NEW"))
    bad = {
        "takes its place in interval 41": (part_of(old, 1, 40), part_of(new, 42, 96)),
        "takes its place in interval 96": (whole, part_of(old, 1, 95)),
        "repeated or out of order": (whole, whole),
        "is not A, S or I": (detail_loop(SUMMER, ramp(96), role="M"),),
        "PTD*PP loop lacks 2024-07-01": (whole, net_loop(SPRING, ramp(92))),
        "not within the period": (summary_loop("QTY*QD*9*KH"), meter_loop(1, "I", "DTM*150*20240601")),
    }
    desk.load({"a.edi": interchange(*(transaction("B", *loops) for loops in bad.values()))})
    assert [words in cause for words, (cause,) in zip(bad, desk.refused("cause"), strict=True)] == [True] * 6
    assert desk.days("interval_usage") == [(SPRING, ramp(92))]


WHOLE = interchange(ORIGINAL)


@pytest.mark.slow
@settings(max_examples=25, deadline=None, derandomize=True, database=None)
@given(at=st.integers(1, len(WHOLE) - 8), junk=st.sampled_from([None, "~", "*", "#", "\0", "\n"]))
def test_a_truncated_or_mangled_file_never_gives_a_wrong_value(tmp_path_factory, at, junk):
    desk = Desk(tmp_path_factory.mktemp("x12"))
    summary = desk.load({"a.edi": WHOLE[:at] + (junk + WHOLE[at:] if junk else "")})
    stored = desk.rows("meter_reads", "start_date, stop_date, kwh")
    assert stored in ([], [(date(2024, 7, 1), date(2024, 8, 1), 900)])
    assert not summary.ok or (junk and stored)
