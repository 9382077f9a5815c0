"""What the page can be drilled into. Each day's detail is JSON of its own, which is parsed only when it is opened."""

from typing import Any

from ercot_das.reporting.queries import Reports, named, whole_sum

# These keep the page to a few megabytes: five years of one retailer, or a month of the whole market.
MOST_DETAILED_DAYS = 2_000
MOST_SEGMENTS = 100

_DAYS = """(
    select lse, operating_day, dense_rank() over (order by lse) - 1 as lse_number,
        row_number() over (order by operating_day desc, lse) as recency
    from rpt_load_costs group by lse, operating_day)"""
_DETAILED = f"(from {_DAYS} where recency <= {MOST_DETAILED_DAYS})"


def overview(reports: Reports) -> dict[str, Any]:
    """Each LSE's days, the clock times of a day of each length, and the columns of the segments that are shown."""
    lses = reports.columns(
        f"select distinct lse as code, {named('lse')} as name from rpt_load_costs order by code"
    )
    days = reports.columns(f"""
        select lse_number as lse, operating_day as day, run_id as run, basis = 'nlal' as accrued,
            round(sum(energy_mwh), 6) as mwh, {whole_sum("energy_usd")} as usd, {whole_sum("admin_fee_usd")} as fee
        from rpt_load_costs inner join {_DAYS} using (lse, operating_day) group by all order by 1, 2""")
    clocks = reports.rows("""
        select distinct count(*), list(strftime(interval_start_central, '%H:%M') || if(is_repeated_hour, ' again', '')
            order by interval_number)
        from dim_intervals group by operating_day""")
    segments = reports.rows(f"""
        select segment_key, [settlement_point, profile_id, loss_code, {named("tdsp")}, method, qse, ufe_zone, load_type]
        from dim_segments semi join ({_ranked_segments(reports)} where place <= {MOST_SEGMENTS}) using (segment_key)""")
    return {"lses": lses, "days": days, "clocks": dict(clocks), "segments": dict(segments)}


def details(reports: Reports) -> list[tuple[str, str]]:
    """Each detailed day's name and JSON, which holds only numbers and hashes."""
    return reports.rows(f"""
        with intervals as (
            select lse, operating_day, list([mwh, usd] order by interval_number) as intervals
            from (
                select lse, operating_day, interval_number, round(sum(energy_mwh), 6)::double as mwh,
                    round({whole_sum("energy_usd")}, 2)::double as usd
                from fct_load_cost_intervals semi join {_DETAILED} using (lse, operating_day)
                where {_is_recent(reports)} group by all)
            group by all
        ),
        segments as (
            select lse, operating_day, list(json_array(segment_key, mwh, usd, count) order by place) as segments
            from (
                select lse, operating_day, if(place <= {MOST_SEGMENTS}, segment_key, null) as segment_key,
                    min(place) as place, round(sum(energy_mwh), 6)::double as mwh,
                    {whole_sum("energy_usd")}::double as usd, count(*) as count
                from ({_ranked_segments(reports)}) group by 1, 2, 3)
            group by all
        )
        select concat(lse_number, '/', operating_day), json_object('intervals', intervals, 'segments', segments)
        from {_DETAILED} inner join intervals using (lse, operating_day) inner join segments using (lse, operating_day)
        order by recency""")


def _ranked_segments(reports: Reports) -> str:
    return f"""from (
        select *,
            row_number() over (partition by lse, operating_day order by abs(energy_mwh) desc, segment_key) as place
        from rpt_segment_costs semi join {_DETAILED} using (lse, operating_day) where {_is_recent(reports)})"""


def _is_recent(reports: Reports) -> str:
    """As a literal, so that the files of earlier months are not read."""
    [(first,)] = reports.rows(f"select min(operating_day) from {_DETAILED}")
    return f"operating_day >= '{first}'" if first else "false"
