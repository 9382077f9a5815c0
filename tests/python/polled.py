"""A scenario with ERCOT-polled sites, all invented. A point's primary meter is named `<point>_1`."""

from datetime import date, timedelta

from ercot_das.clock import interval_count, midnight_utc
from scenario import LONG_AGO, PLANT, Scenario, esi, shift


def day_of(*first, rest=0):
    """96 values: these, and then `rest`."""
    return [*first, *[rest] * (96 - len(first))]


class Polled(Scenario):
    def __init__(self, first, last):
        super().__init__()
        self.first, self.last = first, last
        self.represented("L1")
        self.losses(first, last)

    def register(self, name, **changes):
        """An ESI ID with a settlement point, and so a segment, of its own: both go by `name`."""
        number = 100 + len(self.tables["service_history"])
        row = {"profile_id": PLANT, "loss_code": "T", "settlement_point": name} | self.period | changes
        self.premise(number, LONG_AGO, **row)
        return esi(number)

    def site(self, site, first=None, last=None, **changes):
        """Without days of its own, the site and all that follows it last for the scenario's first day."""
        first = first or self.first
        self.period = {"start_date": first, "stop_date": shift(last or first, 1)}
        self.site_id = site
        self.configure("eps_sites", site_id=site, tdsp="WIRES", **{"ufe_zone": "U1"} | changes)

    def noie(self, site, day, **changes):
        self.site(site, day, site_type="noie", **changes)
        self.tables["eps_sites"][-1]["esi_id"] = self.register(site, load_type="noie")

    def configure(self, table, **row):
        self.add(table, **self.period | row)

    def owner(self, resource, **changes):
        row = {"resource_entity": "OWNER", "qse": "Q1", "settlement_point": f"RN_{resource}"}
        if "esi_id" not in changes:
            row["esi_id"] = self.register(resource)
        self.configure("eps_owners", site_id=self.site_id, resource_id=resource, **row | changes)

    def point(self, point, point_type="poi", meter=None, **changes):
        """A change named for a channel gives its readings on the site's first day."""
        readings = {
            name: changes.pop(name) for name in ("load", "generation", "auxiliary") if name in changes
        }
        self.configure("eps_points", site_id=self.site_id, point_id=point, point_type=point_type, **changes)
        self.meter(point, 1, **meter or {})
        for channel, values in readings.items():
            self.poll(f"{point}_1", channel, self.period["start_date"], values)

    def meter(self, point, number, **changes):
        role = ("primary", "backup", "check")[number - 1]
        row = {"meter_id": f"{point}_{number}", "point_id": point, "meter_role": role}
        self.configure("eps_meters", **row | {"start_date": LONG_AGO, "stop_date": None} | changes)

    def plant(self, site, first=None, last=None, **poi):
        """A site with one owner and one POI, which share its name."""
        self.site(site, first, last)
        self.owner(site)
        self.point(site, **poi)

    def poll(self, meter, channel, day, values, first=1, hour=1, outages=(), **header):
        """One retrieval from the interval `first`. A value of None was not collected."""
        if not isinstance(values, list):
            values = [values] * interval_count(date.fromisoformat(day))
        start = midnight_utc(date.fromisoformat(day)) + timedelta(minutes=15 * (first - 1))
        stop = start + timedelta(minutes=15 * len(values))
        key = {"meter_id": meter, "channel": channel, "retrieved_at": f"{shift(day, 1)} {hour + 6:02}:00:00Z"}
        self.add("eps_retrievals", **key, **{"start_time": f"{start}Z", "stop_time": f"{stop}Z"} | header)
        for number, mwh in enumerate(values, first):
            if mwh is not None:
                row = {"interval_number": number, "mwh": mwh, "is_outage": number in outages}
                self.add("eps_readings", **key, operating_day=day, **row)

    def supply(self, table, day, values, **key):
        """`values` is a dictionary by interval number."""
        for number, mwh in values.items():
            self.add(table, **key, operating_day=day, interval_number=number, mwh=mwh)

    def own_losses(self, area, off_peak_pct, on_peak_pct):
        """At 100 and at 200 MWh an interval."""
        self.add(
            "tlf_base_cases",
            area=area,
            start_date=LONG_AGO,
            off_peak_mw=400,
            on_peak_mw=800,
            off_peak_loss_pct=off_peak_pct,
            on_peak_loss_pct=on_peak_pct,
        )
