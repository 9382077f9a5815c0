"""R39: which price counts in each interval, whatever the order of loading. Every figure is invented."""

import random
from dataclasses import replace
from datetime import UTC, datetime, timedelta
from decimal import Decimal

import pytest
from load_kit import AUTUMN, LENGTHS, RECEIVED, SPRING, SUMMER, zip_bytes
from test_daily_reports import PRICE_HEADER
from test_public_reports import HOURS

from ercot_das.clock import CENTRAL, midnight_utc
from ercot_das.workspace.ledger import Ledger
from ercot_das.workspace.tables import INTERVAL_COLUMNS

CORRECTION_HEADER = PRICE_HEADER.replace(
    "SettlementPointPrice", "SPPOriginal,SPPCorrected,PriceCorrectionTime"
)
GRIDSTATUS_HEADER = ["Time", "Interval Start", "Interval End", "Location", "Location Type", "Market", "SPP"]
ALL = range(1, 97)


def report(kind, price, numbers=ALL, day=SUMMER, corrected_at=None):
    times = [(hour, quarter, "NY"[repeated]) for hour, repeated in HOURS[day] for quarter in (1, 2, 3, 4)]
    cells = f"0,{price},{corrected_at}" if corrected_at else price
    lines = [
        f"{day:%m/%d/%Y},{times[n - 1][0]},{times[n - 1][1]},LZ_WEST,{kind},{cells},{times[n - 1][2]}\n"
        for n in numbers
    ]
    return (CORRECTION_HEADER if corrected_at else PRICE_HEADER) + "".join(lines)


def own_day(price, point="LZ_WEST"):
    return [["settlement_point", "operating_day", *INTERVAL_COLUMNS[:96]], [point, SUMMER, *[price] * 96]]


def gridstatus(day, location, kind, prices, market="REAL_TIME_15_MIN", minutes=15):
    first, step = midnight_utc(day).replace(tzinfo=UTC), timedelta(minutes=minutes)
    times = [(first + step * n).astimezone(CENTRAL) for n in range(len(prices) + 1)]
    return [[times[n], times[n], times[n + 1], location, kind, market, usd] for n, usd in enumerate(prices)]


def seen(desk, as_of=datetime.max):
    """The last version of the day by then, as a price and whether it is plain for each interval."""
    key = f"settlement_point = 'LZ_WEST' and operating_day = '{SUMMER}'"
    rest = f"{desk._standing()} and {key} and received_at <= '{as_of}'"
    select = f"is_deleted, point_type, plain_intervals, [{', '.join(INTERVAL_COLUMNS[:96])}]"
    last = desk.query("prices", select, f"{rest} order by received_at desc, record_id desc limit 1")
    for is_deleted, kind, plain, prices in last:
        marks = [kind == "LZ" or str(n) in (plain or "").split() for n in ALL]
        return None if is_deleted else list(zip(prices, marks, strict=True))
    return None


def total(desk, as_of=datetime.max):
    return sum(price for price, _ in seen(desk, as_of))


def test_a_plain_day_that_comes_later_does_not_replace_the_weighted_one(desk):
    desk.load_clean({"a.csv": report("LZEW", 21)})
    later = desk.load_clean({"b.csv": report("LZ", 20)}, received_at=RECEIVED + timedelta(1))
    assert (seen(desk), later.warnings) == ([(21, False)] * 96, [])
    assert "96 of the plain prices (LZ) do not count" in later.entries[0].notes[0]


def test_a_page_break_mixes_nothing_and_is_not_warned_of(desk):
    page = report("LZ", 20) + report("LZEW", 21, ALL[:-1])
    assert desk.load_clean({"1.csv": report("LZEW", 21, [96]), "2.csv": page}).warnings == []
    assert seen(desk) == [(21, False)] * 96


def test_a_plain_piece_corrects_a_plain_day_and_a_weighted_one_outranks_it(desk):
    desk.load_clean({"day.csv": report("LZ", 20)})
    desk.load_clean({"fix.csv": report("LZ", 500, [69])})
    assert total(desk) == 95 * 20 + 500
    desk.load_clean({"one.csv": report("LZEW", 7, [2])}, received_at=RECEIVED - timedelta(1))
    assert seen(desk)[:3] == [(20, True), (7, False), (20, True)]


def test_a_correction_counts_from_its_own_time_above_any_price_that_is_none(desk):
    made = "07/12/2024 16:00:00"
    both = report("LZ", 500, [69, 70], corrected_at=made) + report("LZEW", 521, [69], corrected_at=made)
    name = "cdr.00013045.0000000000000000.20240712.152000000.pricecorrection_RTM_SPP"
    [entry] = desk.load_clean({f"{name}_csv.zip": zip_bytes({f"{name}.csv": both})}).entries
    assert "not used, until the day is whole" in entry.notes[-1]
    desk.load_clean({"a.csv": report("LZEW", 21)}, received_at=datetime(2024, 7, 2))
    desk.load_clean({"prices.csv": own_day(30)})
    # 16:00 Central is 21:00 UTC.
    assert [total(desk, datetime(2024, 7, 12, *time)) for time in ((20, 59), (21, 0))] == [
        96 * 21,
        95 * 21 + 521,
    ]
    assert total(desk) == 95 * 30 + 521


def test_a_plain_price_that_loses_to_one_of_no_type_is_warned_of(desk):
    desk.load_clean({"prices.csv": own_day(30)})
    [warning] = desk.load_clean({"fix.csv": report("LZ", 500, [69])}).warnings
    assert ("a price of no stated type" in warning, total(desk)) == (True, 96 * 30)


def test_a_load_zones_price_of_an_unknown_type_is_refused(desk):
    [problem] = desk.load({"a.csv": report("LZ.", 20, [1])}).problems
    assert "its type is LZ., and a load zone's is LZ or LZEW" in problem


def test_the_type_may_go_by_other_names_and_a_weighted_day_be_cancelled_by_either(desk):
    header, row = own_day(19)
    desk.load_clean({"a.csv": report("LZEW", 21)})
    desk.load_clean({"b.csv": report("LZ", 20).replace("SettlementPointType", "Type")})
    desk.load_clean({"prices.csv": [["Location Type", *header], ["Load Zone", *row]]})
    assert seen(desk) == [(21, False)] * 96
    desk.load_clean(
        {"prices_2.csv": f"settlement_point,operating_day,is_deleted\nLZ_WEST_EW,{SUMMER},true\n"}
    )
    assert seen(desk) == [(19, True)] * 96


def test_a_cancel_that_names_a_version_ends_that_and_what_it_replaced(desk):
    def version(name, price, is_deleted=False):
        header, row = own_day(price)
        return {
            f"prices_{name}_{is_deleted}.csv": [
                [*header, "version_id", "is_deleted"],
                [*row, name, is_deleted],
            ]
        }

    desk.load_clean(version("a", 1) | version("b", 2) | version("c", 3))
    desk.load_clean({"piece.csv": report("LZEW", 100, [1])} | version("a", 0, True))
    assert total(desk) == 100 + 95 * 3
    desk.load_clean(version("c", 0, True))
    assert seen(desk) is None


def test_a_withdrawal_finds_a_file_by_any_of_its_tables_in_any_order_of_the_ledger(desk, monkeypatch):
    desk.load_clean({"a.csv": report("LZEW", 21), "spring.csv": report("LZEW", 1, [1], SPRING)})
    plain = report("LZ", 20) + report("LZ", 2, [1], AUTUMN)
    desk.load_clean({"b.csv": plain, "c.csv": report("LZ", 3, [2], SPRING)})

    def reordered(workspace, usual=Ledger.of):
        ledger = usual(workspace)
        order = sorted(ledger.entries, key=lambda e: (e.file_id, bool(e.drew_on) == e.path.endswith("b.csv")))
        return replace(ledger, entries=order)

    monkeypatch.setattr(Ledger, "of", reordered)
    assert desk.command("withdraw", desk.folder / "spring.csv").exit_code == 0
    assert seen(desk) == [(21, False)] * 96


def test_in_our_own_layout_a_weighted_name_outranks_the_zones_own(desk):
    desk.load_clean({"prices_1.csv": own_day(21, "LZ_WEST_EW")})
    desk.load_clean({"prices_2.csv": own_day(20)})
    assert seen(desk) == [(21, False)] * 96


@pytest.mark.parametrize("day", list(LENGTHS))
def test_gridstatus_gives_a_zone_its_weighted_price(desk, day):
    prices = list(range(LENGTHS[day]))
    rows = gridstatus(day, "LZ_WEST", "Load Zone", [9] * len(prices))
    rows += gridstatus(day, "LZ_WEST_EW", "Load Zone Energy Weighted", prices)
    rows += gridstatus(day, "LZ_WEST", "Load Zone", [5] * 24, "DAY_AHEAD_HOURLY", 60)
    rows += gridstatus(day, "WIND_EW", "Resource Node", prices)
    assert desk.load_clean({"spp.csv": [GRIDSTATUS_HEADER, *rows]}).warnings == []
    assert desk.days("prices", "settlement_point, point_type") == [
        ("LZ_WEST", "LZEW", prices),
        ("WIND_EW", "RESOURCE NODE", prices),
    ]


def test_gridstatus_may_have_our_names_or_a_part_of_a_day_but_no_hourly_prices(desk):
    renamed = [
        "Time",
        "Interval Start",
        "Interval End",
        "settlement_point",
        "Location Type",
        "Market",
        "price",
    ]
    desk.load_clean({"prices.csv": [renamed, *gridstatus(SUMMER, "LZ_WEST", "Load Zone", [20] * 96)]})
    desk.load_clean(
        {"part.csv": [["Interval Start", "Location", "SPP"], ["2024-07-01T05:15Z", "LZ_WEST_EW", 7]]}
    )
    hourly = gridstatus(SUMMER, "LZ_WEST_EW", None, [5] * 24, None, 60)
    assert (
        "its interval is not of 15 minutes" in desk.load({"a.csv": [GRIDSTATUS_HEADER, *hourly]}).problems[0]
    )
    assert seen(desk) == [(20, True), (7, False), *[(20, True)] * 94]


def test_the_accounting_format_is_read_and_a_dash_alone_is_no_zero(desk):
    cells = [
        " $(3.25)",
        " $-   ",
        '" $1,020.50 "',
        "$    7.00",
        "$ (1.00)",
        "$-2",
        "($4)",
        " - ",
        "$",
        "$(-1)",
    ]
    desk.load({"a.csv": "".join(report("LZEW", cell, [n]) for n, cell in enumerate(cells, 1))})
    read = [Decimal(text) for text in ("-3.25", "0", "1020.5", "7", "-1", "-2", "-4")]
    assert (desk.rows("price_pieces", "price"), len(desk.refused())) == ([(price,) for price in read], 3)


@pytest.mark.parametrize(
    ("name", "header", "words"),
    [
        (
            "prices.csv",
            "Interval Start,Node,LMP",
            "is not a table of prices: its header has no settlement_point, price",
        ),
        ("prices.csv", "a,b,c", "its header has no settlement_point, operating_day, int001"),
        (
            "a.csv",
            PRICE_HEADER.replace("DeliveryInterval", "Quarter"),
            "ERCOT prices: its header has no Delivery Interval",
        ),
        ("a.csv", "SETTLEMENTTYPE,DAY,POSTDATE", "SETTLEMENT_CALENDAR: its header has no OPERATINGDATE"),
        ("a.csv", "ESIID,USAGE_DATE,USAGE_START_TIME,KW", "Smart Meter Texas: its header has no USAGE_KWH"),
    ],
)
def test_a_header_that_is_not_recognised_is_told_what_it_lacks(desk, name, header, words):
    [problem] = desk.load({name: f"{header}\n" + "1,2,3\n" * 60}).problems
    assert words in problem


def by_the_ruling(offers, as_of):
    """`offers` are in the order of loading. One of the kind `cancel` ends all earlier ones but corrections."""
    known = sorted((offer for offer in offers if offer["at"] <= as_of), key=lambda offer: offer["at"])
    best = {}
    for place, offer in enumerate(known):
        if offer["is_correction"] or all(later["kind"] != "cancel" for later in known[place:]):
            for number in offer["numbers"]:
                rank = offer["kind"] != "LZ", offer["is_correction"], place
                best[number] = max(best.get(number, ()), (rank, offer["price"], offer["kind"] == "LZ"))
    return [best[number][1:] for number in ALL] if len(best) == 96 else None


def drawn(chance, price):
    at = RECEIVED + timedelta(chance.randrange(4))
    kind, form = (
        chance.choice(["LZ", "LZEW"]),
        chance.choice(["day", "day", "piece", "piece", "fix", "own", "cancel"]),
    )
    numbers = chance.choice([ALL[:50], ALL[48:], [49]]) if form in ("piece", "fix") else ALL
    name, content = (
        f"cdr.1.1.{at - timedelta(hours=6):%Y%m%d.%H%M%S}.{price}.csv",
        report(kind, price, numbers),
    )
    if form == "fix":
        content = report(kind, price, numbers, corrected_at=f"{at}Z")
    elif form in ("own", "cancel"):
        (header, row), name, kind = own_day(price), f"prices_{price}.csv", form
        content = [[*header, "received_at", "is_deleted"], [*row, f"{at}Z", form == "cancel"]]
    # A file that is about another day too must still be found when this one's prices change.
    if form == "piece":
        content += report("LZEW", price, range(1, 93), SPRING)
    offer = {"at": at, "kind": kind, "is_correction": form == "fix", "price": price}
    return offer | {"numbers": [] if form == "cancel" else numbers, "name": name, "content": content}


@pytest.mark.parametrize("seed", [0, *(pytest.param(seed, marks=pytest.mark.slow) for seed in (1, 2))])
def test_any_order_of_loading_and_withdrawing_follows_the_ruling_at_every_time(desk, seed):
    chance, offers = random.Random(seed), []

    def check():
        times = [RECEIVED + timedelta(days) for days in range(4)]
        assert [seen(desk, time) for time in times] == [by_the_ruling(offers, time) for time in times]

    for load in range(4):
        new = [drawn(chance, 10 * load + n + 1) for n in range(chance.randint(1, 3))]
        desk.load_clean({offer["name"]: offer["content"] for offer in new})
        offers += new
        check()
    everything = list(offers)
    for gone in chance.sample(offers, 2):
        assert desk.command("withdraw", desk.folder / gone["name"]).exit_code == 0
        offers.remove(gone)
        check()
    desk.load_clean({gone["name"]: gone["content"]})
    offers = [offer for offer in everything if offer in offers or offer is gone]
    check()
