-- Protocols 11.2.2(3)(c). The days before today that end a premise's unbroken stretch of interval load. Its last day
-- with data is the latest of these, and there are far fewer of them than records. One from the wrong TDSP is no data.
-- One row per ESI ID and such day.

{% set versions %}
    (
        select * from {{ ref('int_meter_records') }}
        where table_name = 'interval_usage' and channel = 'load' and not has_wrong_sender and start_date < {{ today() }}
    )
{% endset %}

with loads as (
    select
        esi_id,
        start_date as operating_day
    from {{ current_versions(versions, ['esi_id', 'start_date']) }}
)

select * from loads
anti join loads as later on loads.esi_id = later.esi_id and loads.operating_day + 1 = later.operating_day
