-- R8, R13. The sites whose past year may hold a proxy day: they named an ESI ID that has neither a site nor a
-- record on a day of the run. The sites behind them count in their load.
-- One row per site.

{{ config(materialized='quick_table') }}

with

named as (
    select * from {{ ref('stg_eps_esi_ids') }}
),

days as (
    select {{ from_day() }} + cast(numbers.days_on as int) as operating_day
    from range(0, {{ days_between(from_day(), to_day()) }} + 1) as numbers (days_on)
),

unpolled as (
    select
        days.operating_day,
        former.site_id,
        former.esi_id
    from named as former
    inner join days on days.operating_day between former.stop_date and former.stop_date + 366
    anti join named on former.esi_id = named.esi_id and {{ covers('named', 'days.operating_day') }}
),

lacking as (
    select unpolled.site_id from unpolled
    semi join {{ ref('stg_service_history') }} as periods
        on
            unpolled.esi_id = periods.esi_id
            and periods.status = 'active'
            and {{ covers('periods', 'unpolled.operating_day') }}
    anti join {{ ref('stg_interval_usage') }} as records
        on
            unpolled.esi_id = records.esi_id
            and unpolled.operating_day = records.operating_day
            and records.channel = 'load'
)

select site_id from lacking

union distinct

select sites.site_id
from {{ ref('stg_eps_sites') }} as sites
semi join lacking on sites.behind_site_id = lacking.site_id
