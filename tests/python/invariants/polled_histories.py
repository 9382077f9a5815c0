"""Invented ERCOT-polled sites of every kind, with seeded gaps, overlapping retrievals and changes of configuration."""

from collections import defaultdict
from datetime import date, timedelta
from random import Random

from retail_histories import LARGE, LSES, TDSPS

from ercot_das.clock import interval_count, midnight_utc
from polled import Polled
from scenario import PLANT, days, esi, shift


class Sites(Polled):
    """A site's ESI IDs all have the site's name as their settlement point."""

    def __init__(self, calendar, count, seed):
        super().__init__(calendar.first, calendar.last)
        self.tables.clear()
        self.calendar, self.random = calendar, Random(seed)
        stored = days(calendar.start, shift(calendar.last, 1))
        self.line = [
            (day, n) for day in stored for n in range(1, interval_count(date.fromisoformat(day)) + 1)
        ]
        # At least the first week is whole, so that any later gap can be filled, and a day can serve as a proxy.
        self.whole_until = self.line.index((shift(calendar.last, -5), 1))
        # The points whose flows cross each site's boundary, and the site that each lies behind.
        self.boundaries, self.behind = defaultdict(list), {}
        # For each meter and channel, in order: whether it is a correction, its span, and its values by place.
        self.retrievals = defaultdict(list)
        self.add("protocol_revisions", revision="NPRR995", start_date=calendar.start)
        self.add("protocol_revisions", revision="NPRR1188", start_date=calendar.settled[2])
        self.own_losses("LINES", 1, 3)
        for number in range(count):
            last = self.random.choice([*[calendar.last] * 8, *calendar.settled[:3]])
            (self._noie if number % 4 == 0 else self._plant)(f"SITE_{number}", last)

    def _esi_id(self, suffix=""):
        """It outlives the site. A few are never registered, and some switch retailer after the first run."""
        random, calendar = self.random, self.calendar
        if random.random() < 0.05:
            return esi(random.randrange(10**6, 10**7))
        row = {
            "lse": random.choice(LSES),
            "tdsp": random.choice(TDSPS),
            "profile_id": random.choice([PLANT, LARGE]),
        }
        esi_id = self.register(self.site_id + suffix, **row, stop_date=None)
        if random.random() < 0.3:
            switch = {
                "start_date": random.choice(calendar.settled),
                "lse": random.choice(LSES),
                **self._late(),
            }
            self.add("service_history", **self.tables["service_history"][-1] | switch)
        return esi_id

    def _late(self):
        return {"received_at": f"{self.calendar.arrivals[-1]} 12:00:00"}

    def _site(self, site, last, **changes):
        self.site(site, self.calendar.start, last, **changes)
        self.tables["eps_sites"][-1]["tdsp"] = self.random.choice(TDSPS)

    def _noie(self, site, last):
        self._site(site, last, site_type="noie", area=self.random.choice([None, "LINES"]))
        self.tables["eps_sites"][-1]["esi_id"] = self._esi_id()
        self._point(f"{site}_TIE", "poi", {"load": 150, "generation": 30})
        if self.random.random() < 0.5:
            self._point(f"{site}_FARM", "radial", {"load": 5}, esi_id=self._esi_id())
        if self.random.random() < 0.6:
            self.behind[f"{site}_PLANT"] = site
            self._plant(f"{site}_PLANT", last, behind_site_id=site)

    def _plant(self, site, last, **changes):
        random = self.random
        self._site(site, last, **changes)
        self._owners(site)
        self._point(f"{site}_POI", "poi", {"load": 20, "generation": 30})
        name, kind = (
            f"{site}_INNER",
            random.choice(["none", "esr", "clr", "excluded", "accumulator", "accumulator"]),
        )
        if kind == "accumulator":
            storage = {
                "has_wsl_treatment": random.random() < 0.8,
                "channels": "both",
                "esi_id": self._esi_id(),
            }
            self._point(name, "settlement_only_storage", {"load": 30, "generation": 30}, **storage)
            self._accumulators(site)
        elif kind == "esr":
            storage = {"has_wsl_treatment": random.random() < 0.5, "is_behind_poi": random.random() < 0.7}
            auxiliary = {"auxiliary_load": "telemetered_excluded", "auxiliary_esi_id": self._esi_id()}
            self._point(
                name, "esr", {"load": 9, "auxiliary": 4}, esi_id=self._esi_id(), **storage, **auxiliary
            )
        elif kind != "none":
            self._point(name, "clr" if kind == "clr" else "excluded_load", {"load": 9}, esi_id=self._esi_id())

    def _owners(self, site):
        """One who owns nothing can come or go without a change to the others' rows."""
        random, shares = self.random, self.random.choice([[100], [60, 40], [50, 50, 0]])
        for number, share in enumerate(shares):
            change = random.choice(self.calendar.settled)
            period = {random.choice(["start_date", "stop_date"]): change} if not share else {}
            period = period if change < self.period["stop_date"] else {}
            # While it is away its ESI ID is estimated, which is none of the site's energy.
            esi_id = self._esi_id("" if share else "_VISITOR")
            parties = {"qse": f"QSE_{number}", "resource_entity": random.choice(["OWNER_P", "OWNER_Q"])}
            self.owner(f"{site}_{number}", ownership_pct=share, esi_id=esi_id, **parties, **period)
        for day, interval in random.sample(self.line[self.whole_until :], 12) if shares[1:] else ():
            for number in range(len(shares)):
                signal = {interval: random.choice([0, 1, 5, 20])}
                self.supply("eps_split_signals", day, signal, site_id=site, resource_id=f"{site}_{number}")

    def _accumulators(self, site):
        random, start = self.random, shift(self.calendar.first, -2)
        row = {"site_id": site, "injections": random.choice(["storage_only", "mixed", "mixed"])}
        self.configure(
            "eps_accumulators", **row, start_date=start, opening_balance_mwh=random.choice([0, 40])
        )
        if (restart := random.choice(self.calendar.settled)) < self.period[
            "stop_date"
        ] and random.random() < 0.5:
            self.tables["eps_accumulators"][-1]["stop_date"] = restart
            lead = random.choice([None, None, -25])
            self.configure("eps_accumulators", **row, start_date=restart, opening_poi_lead_mwh=lead)

    def _point(self, point, point_type, highest_mwh, **changes):
        random = self.random
        self.point(point, point_type, meter={"compensates_internally": random.random() < 0.3}, **changes)
        if point_type in ("poi", "radial") or changes.get("is_behind_poi") is False:
            self.boundaries[self.site_id].append(point)
        if random.random() < 0.3:
            self.configure("eps_compensation", point_id=point, compensation_pct=2)
        for channel, highest in highest_mwh.items():
            self._retrieve(f"{point}_1", channel, highest, 0, self.whole_until)
            place = self.whole_until
            while place < len(self.line):
                stop = min(place + random.randint(30, 150), len(self.line))
                self._retrieve(
                    f"{point}_1", channel, highest, place, stop, missing=random.choice([0, 0, 0.1, 1])
                )
                place = max(place + 1, stop + random.choice([0, 0, 3, 9, -1, -20]))
                place = len(self.line) if stop == len(self.line) else place
            if random.random() < 0.3:
                place = random.randrange(self.whole_until, len(self.line) - 40)
                self._retrieve(f"{point}_1", channel, highest, place, place + 40, 0.3, True, **self._late())

    def _retrieve(self, meter, channel, highest, start, stop, missing=0, is_correction=False, **received):
        random, earlier = self.random, self.retrievals[meter, channel]
        origin = midnight_utc(date.fromisoformat(self.calendar.start))
        start_time, stop_time = (f"{origin + timedelta(minutes=15 * place)}Z" for place in (start, stop))
        retrieved_at = f"{origin + timedelta(days=len(self.calendar.stored) + 1, minutes=len(earlier))}Z"
        key = {"meter_id": meter, "channel": channel, "retrieved_at": retrieved_at, **received}
        self.add(
            "eps_retrievals", **key, start_time=start_time, stop_time=stop_time, is_correction=is_correction
        )
        values = {
            place: random.randint(0, highest) for place in range(start, stop) if random.random() >= missing
        }
        earlier.append((is_correction, range(start, stop), values))
        for place in range(start, stop):
            if place in values or place % 2:
                day, number = self.line[place]
                self.add(
                    "eps_readings", **key, operating_day=day, interval_number=number, mwh=values.get(place)
                )
