-- R37. Each summer month peaks when generation, net of exports over DC ties and BLTs, is greatest.
-- Of equal peaks the first counts. Only a day that was settled in `market` scope has generation.
-- One row per month.

with

summer as (
    select
        cast(year(operating_day) as int) as year,
        cast(month(operating_day) as int) as month,
        operating_day,
        interval_number,
        interval_start_utc,
        run_id,
        generation_mwh - export_mwh as peak_mwh
    from {{ ref('fct_latest_market_intervals') }}
    where month(operating_day) between 6 and 9 and generation_mwh is not null
),

ranked as (
    select
        *,
        row_number() over (partition by year, month order by peak_mwh desc, interval_start_utc asc) as place,
        count(case when interval_number = 1 then 1 end) over (partition by year, month) as day_count
    from summer
)

select * from ranked
where place = 1
