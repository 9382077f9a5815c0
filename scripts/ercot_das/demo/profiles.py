"""Invented load profiles: a daily shape for homes, businesses and lights, raised by heat and by cold."""

from datetime import timedelta
from typing import NamedTuple

from ercot_das.demo.market import Writer, widen


class ProfileType(NamedTuple):
    name: str
    mean_kwh: float
    # How many such premises Oncor had in the North Central zone, by ERCOT's counts. They set the mix.
    interval_count: int
    non_interval_count: int
    exports: bool = False


PROFILE_TYPES = [
    ProfileType("RESHIWR", 0.36, 1_741_919, 4_009),
    ProfileType("RESLOWR", 0.32, 946_571, 775),
    ProfileType("BUSNODEM", 0.2, 196_697, 3_382),
    ProfileType("BUSLOLF", 1.5, 111_973, 138),
    ProfileType("BUSMEDLF", 6, 35_289, 23),
    ProfileType("BUSHILF", 12, 11_917, 9),
    ProfileType("BUSLRG", 60, 5_204, 0),
    ProfileType("BUSOGFLT", 4, 927, 5),
    ProfileType("BUSIDRRQ", 40, 98, 0),
    ProfileType("NMLIGHT", 0.1, 0, 26_195),
    ProfileType("NMFLAT", 0.05, 0, 682),
    ProfileType("RESHIPV", 0.3, 60_104, 11, exports=True),
    ProfileType("RESLOPV", 0.27, 32_855, 13, exports=True),
    ProfileType("RESHIDG", 0.3, 3_777, 2, exports=True),
    ProfileType("RESLODG", 0.27, 1_102, 0, exports=True),
    ProfileType("BUSLOPV", 1.3, 621, 0, exports=True),
    ProfileType("BUSNODPV", 0.2, 241, 0, exports=True),
    ProfileType("BUSMEDPV", 5, 205, 0, exports=True),
    ProfileType("RESHIWD", 0.3, 107, 0, exports=True),
]


def write(writer: Writer) -> None:
    writer.table("profile_types", "profile_type, mean_kwh", [kind[:2] for kind in PROFILE_TYPES])
    first_day = writer.market.first_day - timedelta(days=max(100, writer.market.history_days))
    writer.db.execute(f"""
        create table intervals as
        select
            operating_day,
            interval_number,
            (interval_number + if(interval_number > 8, 96 - interval_count, 0) - 0.5) / 4 as hour,
            greatest(0, cos((hour - 13) * pi() / 11)) as sunshine
        from days
        inner join range(1, 101) as numbers (interval_number) on interval_number <= interval_count
        where operating_day >= date '{first_day}';

        create view profile_intervals as
        select
            profile_type, weather_zone, intervals.*,
            1 + 0.035 * greatest(0, temperature_f - 70) + 0.03 * greatest(0, 52 - temperature_f) as weather,
            round(mean_kwh * case
                when profile_type = 'NMLIGHT' then if(hour between 7 and 19, 0, 2)
                when profile_type = 'NMFLAT' then 1
                when profile_type like 'RES%' then weather * (0.85 + 0.25 * cos((hour - 19) * pi() / 12))
                else sqrt(weather) * (0.75 + if(isodow(intervals.operating_day) <= 5, 0.6, 0.2) * sunshine)
            end, 4) as kwh
        from intervals
        inner join temperatures
            on intervals.operating_day = temperatures.operating_day and hour_number = (interval_number + 3) // 4
        cross join profile_types;

        create table profiles as {widen("profile_type, weather_zone, operating_day", "kwh", "profile_intervals")};
    """)
    writer.save("load_profiles.parquet", "from profiles order by all")
