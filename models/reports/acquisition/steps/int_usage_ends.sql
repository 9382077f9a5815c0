-- Protocols 11.2.2(3)(c). The days before today that end a premise's unbroken stretch of interval load. Its last day
-- with data is the latest of these, and there are far fewer of them than records. One from the wrong TDSP is no data.
-- One row per ESI ID and such day.

{% set versions %}
    (
        select * from {{ ref('int_meter_records') }}
        where table_name = 'interval_usage' and channel = 'load' and not has_wrong_sender and start_date < {{ today() }}
    )
{% endset %}

{% set has_withdrawal = 'esi_id in (select esi_id from ' ~ versions ~ ' as versions where is_deleted)' %}

-- Which version stands matters only where one is a withdrawal.
{% set loads %}
    (
        select esi_id, start_date as operating_day from {{ versions }} as versions where not {{ has_withdrawal }}
        union all
        select esi_id, start_date as operating_day from {{ current_versions('contested', ['esi_id', 'start_date']) }}
    )
{% endset %}

with contested as (
    select * from {{ versions }}
    where {{ has_withdrawal }}
)

select distinct loads.* from {{ loads }} as loads
anti join {{ loads }} as later on loads.esi_id = later.esi_id and loads.operating_day + 1 = later.operating_day
