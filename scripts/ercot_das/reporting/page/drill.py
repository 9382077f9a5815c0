"""What the page can be drilled into. Each day's detail is JSON of its own, which is parsed only when it is opened."""

from typing import Any

from ercot_das.reporting.queries import Reports, in_words, named, whole_sum
from ercot_das.reporting.words import LOAD_TYPES, METHODS

# These bound the page's size. They hold five years of one retailer, or a month of the whole market.
MOST_DETAILED_DAYS = 2_000
MOST_SEGMENTS = 100


class Drill:
    def __init__(self, reports: Reports) -> None:
        self._reports = reports
        [(first_day,)] = reports.rows(f"""
            create temp table lse_days as
            select lse, operating_day, dense_rank() over (order by lse) - 1 as lse_number,
                row_number() over (order by operating_day desc, lse) <= {MOST_DETAILED_DAYS} as is_detailed
            from rpt_load_costs group by lse, operating_day;
            select coalesce(min(operating_day), date '9999-01-01') from lse_days where is_detailed""")
        # With the day as a literal, the files of earlier months are not read.
        self._detailed = f"""semi join (from lse_days where is_detailed) using (lse, operating_day)
            where operating_day >= '{first_day}'"""
        reports.rows(f"""
            create temp table shown_segments as
            select lse, operating_day, if(place <= {MOST_SEGMENTS}, segment_key, null) as segment_key,
                min(place) as place, sum(energy_mwh)::double as mwh,
                {whole_sum("energy_usd")}::double as usd, count(*) as count
            from (
                select *,
                    row_number() over (partition by lse, operating_day order by abs(energy_mwh) desc, segment_key)
                        as place
                from rpt_segment_costs {self._detailed})
            group by 1, 2, 3""")

    def overview(self) -> dict[str, Any]:
        """Each LSE's days, the clock times of a day of each length, and two lines on each segment shown."""
        lses = self._reports.columns(
            f"select distinct lse as code, {named('lse')} as name from rpt_load_costs order by code"
        )
        days = self._reports.columns(f"""
            select lse_number as lse, operating_day as day, run_id as run, basis = 'nlal' as accrued,
                sum(energy_mwh) as mwh, {whole_sum("energy_usd")} as usd, {whole_sum("admin_fee_usd")} as fee
            from rpt_load_costs inner join lse_days using (lse, operating_day) group by all order by 1, 2""")
        clocks = self._reports.rows("""
            select distinct count(*),
                list(strftime(interval_start_central, '%H:%M') || if(is_repeated_hour, ' again', '')
                    order by interval_number)
            from dim_intervals group by operating_day""")
        segments = self._reports.rows(f"""
            select segment_key,
                [concat_ws(', ', settlement_point, profile_id, 'loss code ' || loss_code),
                    concat_ws(', ', {in_words("method", METHODS)}, {named("tdsp")}, 'UFE zone ' || ufe_zone,
                        'QSE ' || qse, {in_words("load_type", LOAD_TYPES)})]
            from dim_segments semi join shown_segments using (segment_key)""")
        return {"lses": lses, "days": days, "clocks": dict(clocks), "segments": dict(segments)}

    def details(self) -> list[tuple[str, str]]:
        """Each detailed day's name and JSON, which holds only numbers and hashes."""
        return self._reports.rows(f"""
            with intervals as (
                select lse, operating_day, list([mwh, usd] order by interval_number) as intervals
                from (
                    select lse, operating_day, interval_number, sum(energy_mwh)::double as mwh,
                        {whole_sum("energy_usd")}::double as usd
                    from fct_load_cost_intervals {self._detailed} group by all)
                group by all
            ),
            segments as (
                select lse, operating_day, list(json_array(segment_key, mwh, usd, count) order by place) as segments
                from shown_segments group by all
            )
            select concat(lse_number, '/', operating_day), json_object('intervals', intervals, 'segments', segments)
            from lse_days join intervals using (lse, operating_day) join segments using (lse, operating_day)
            order by 1""")
