"""Invented premises, each with a seeded history of switches, corrections and withdrawals that arrive over days."""

from collections import defaultdict
from datetime import datetime, timedelta
from random import Random

from scenario import INTERVAL_HOME, MONTHLY_HOME, Scenario, days, esi, shift

LSES, TDSPS, MRES = ["LSE_A", "LSE_B", "LSE_C"], ["WIRES_X", "WIRES_Y", "WIRES_Z"], ["READER_M", "READER_N"]
LARGE = "BUSIDRRQ_COAST_IDR_NWS_NOTOU"


class Calendar:
    """The days to settle, the nine before them, and the four on which the data arrives."""

    def __init__(self, first, count):
        self.first, self.last, self.start = first, shift(first, count - 1), shift(first, -9)
        self.settled, self.stored = days(first, self.last), days(self.start, self.last)
        self.arrivals = days(shift(self.last, 3), shift(self.last, 6))

    def end_of_arrival(self, number):
        """In UTC. Nothing arrives after 20:00 Central or before 06:00."""
        return f"{shift(self.arrivals[number], 1)} 04:00:00"


# The clocks go back on its third day.
AUTUMN = Calendar("2024-11-01", 4)
# They go forward on its seventh. Its last two days find their proxies, a week before, among its first.
SPRING = Calendar("2024-03-04", 9)


def public_inputs(calendar):
    market = Scenario()
    market.represented(*LSES)
    market.losses(calendar.first, calendar.last, tlf=0.02)
    for profile_type in ("RESLOWR", "BUSIDRRQ", "BUSLRG"):
        for number, day in enumerate(days(calendar.start, shift(calendar.last, 9))):
            market.profile(day, day, 1 + number % 5, profile_type)
    for day in calendar.settled:
        market.generation(day, 500)
        for number, point in enumerate(("LZ_HOUSTON", "LZ_WEST"), 1):
            market.add_wide("prices", day, 20 * number, settlement_point=point)
    return market


class Retail(Scenario):
    def __init__(self, calendar, count, seed):
        super().__init__()
        self.calendar, self.random = calendar, Random(seed)
        self.periods = defaultdict(list)
        for number in range(10_000, 10_000 + count):
            self._history(number)

    def registered(self, esi_id, day, by_arrival=-1):
        """The period in effect by R2, as it was known at the end of a day of arrival. None if there is none."""
        known = [
            row
            for row in self.periods[esi_id]
            if row["received_at"][:10] <= self.calendar.arrivals[by_arrival]
        ]
        standing = {row["start_date"]: row for row in known}.values()
        covering = [
            row
            for row in standing
            if not row.get("is_deleted") and row["start_date"] <= day < row["stop_date"]
        ]
        return max(covering, key=lambda row: (row["received_at"], row["start_date"]), default=None)

    def holder(self, role, esi_id, day, by_arrival=-1):
        period = self.registered(esi_id, day, by_arrival)
        return period and (period[role] or period["tdsp"])

    def arriving_on(self, day):
        part = Scenario()
        for table, rows in self.tables.items():
            part.tables[table] = [row for row in rows if row["received_at"][:10] == day]
        return part

    def _history(self, number):
        random, calendar = self.random, self.calendar
        self.number, self.usage_days, self.read_starts = number, [], []
        self.now = {"received_at": f"{calendar.arrivals[0]} 06:00:00"}
        self.period = {
            "lse": random.choice(LSES),
            "tdsp": random.choice(TDSPS),
            "mre": random.choice([None, *MRES]),
            "profile_id": random.choice([INTERVAL_HOME, MONTHLY_HOME, MONTHLY_HOME, LARGE]),
            "settlement_point": random.choice(["LZ_HOUSTON", "LZ_WEST"]),
            "loss_code": "T",
        }
        self._register(calendar.start)
        for day in calendar.stored:
            if self.period["profile_id"] != MONTHLY_HOME and random.random() < 0.7:
                self._usage(day)
        events = [
            *[self._meter_data] * 4,
            self._withdrawal,
            *[self._switch, self._correction, self._taking_back] * 2,
        ]
        for minute in sorted(random.sample(range(1, 4 * 840), random.randint(2, 14))):
            moment = datetime.fromisoformat(calendar.arrivals[minute // 840]) + timedelta(
                minutes=360 + minute % 840
            )
            self.now = {"received_at": str(moment)}
            random.choice(events)()

    def _register(self, start, stop="2030-01-01", **changes):
        self.premise(self.number, start, stop, **self.period | changes | self.now)
        self.periods[esi(self.number)].append(self.tables["service_history"][-1])

    def _change(self):
        name, values = self.random.choice(
            [("lse", LSES), ("lse", LSES), ("tdsp", TDSPS), ("mre", MRES), ("status", ["de_energized"])]
        )
        return {name: self.random.choice(values)}

    def _switch(self):
        start = self.random.choice(self.calendar.stored[1:])
        self._register(start, self.random.choice(["2030-01-01", shift(start, 2)]), **self._change())

    def _correction(self):
        self._register(self.calendar.start, **self.random.choice([{}, self._change()]))

    def _taking_back(self):
        start = self.random.choice(self.periods[esi(self.number)])["start_date"]
        if start != self.calendar.start or self.random.random() < 0.2:
            self.add(
                "service_history", esi_id=esi(self.number), start_date=start, is_deleted=True, **self.now
            )
            self.periods[esi(self.number)].append(self.tables["service_history"][-1])

    def _sent(self):
        return {"sender": self.random.choice([None, *[self.period["tdsp"]] * 3, *TDSPS]), **self.now}

    def _usage(self, day):
        self.usage_days.append(day)
        self.usage(self.number, day, self.random.randint(1, 900), **self._sent())

    def _meter_data(self):
        if self.period["profile_id"] != MONTHLY_HOME:
            return self._usage(self.random.choice(self.calendar.settled))
        for start in self.random.sample(self.calendar.stored[4:-1:2], self.random.randint(1, 2)):
            self.read_starts.append(start)
            stop = shift(start, self.random.randint(3, 10))
            self.read(self.number, start, stop, self.random.randint(100, 9000), **self._sent())

    def _withdrawal(self):
        if self.read_starts:
            start = self.random.choice(self.read_starts)
            self.add(
                "meter_reads", esi_id=esi(self.number), start_date=start, is_deleted=True, **self._sent()
            )
        elif self.usage_days:
            self.usage(
                self.number, self.random.choice(self.usage_days[-4:]), [], is_deleted=True, **self._sent()
            )
