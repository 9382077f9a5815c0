-- Protocols 11.2.2(3)(c). The days before today that end a premise's unbroken stretch of interval load. Its last day
-- with data is the latest of these, and there are far fewer of them than records. One from the wrong TDSP is no data.
-- One row per ESI ID and such day.

{% set loads %}
    (
        select esi_id, start_date as operating_day from {{ sent_loads(ref('int_meter_records')) }} as versions
        anti join {{ ref('int_withdrawing_loads') }} as withdrawing using (esi_id)
        union all
        select esi_id, start_date as operating_day
        from {{ current_versions(ref('int_withdrawing_loads'), ['esi_id', 'start_date']) }}
    )
{% endset %}

select distinct loads.* from {{ loads }} as loads
anti join {{ loads }} as later on loads.esi_id = later.esi_id and loads.operating_day + 1 = later.operating_day
