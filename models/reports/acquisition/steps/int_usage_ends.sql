-- Protocols 11.2.2(3)(c). The days before today that end a premise's unbroken stretch of interval load. Its last day
-- with data is the latest of these, and there are far fewer of them than records. One from the wrong TDSP is no data.
-- One row per record of such a day. A revised day may have several, which costs less than finding the repeats.

{% set loads %}
    (
        select esi_id, operating_day, record_id from {{ ref('int_sent_loads') }}
        anti join {{ ref('int_withdrawing_loads') }} as withdrawing using (esi_id)
        where operating_day < {{ today() }}
        union all
        select esi_id, operating_day, record_id
        from {{ current_versions(ref('int_withdrawing_loads'), ['esi_id', 'operating_day']) }}
        where operating_day < {{ today() }}
    )
{% endset %}

-- The first day follows none, so it need not be held in memory.
with later as (
    select * from {{ loads }} as loads
    where loads.operating_day > (select min(sent.operating_day) from {{ ref('int_sent_loads') }} as sent)
)

select loads.* from {{ loads }} as loads
anti join later on loads.esi_id = later.esi_id and loads.operating_day + 1 = later.operating_day
