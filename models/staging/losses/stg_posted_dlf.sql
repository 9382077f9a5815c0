-- A factor that is posted under a TDSP's name goes to its code. If one came under each, the later stands.

with

posted as (
    select * from {{ as_of(
        input_table('posted_dlf'), key=['tdsp', 'loss_code', 'operating_day', 'basis'], where=in_run()
    ) }}
),

coded as (
    select
        posted.*,
        coalesce(aliases.tdsp, posted.tdsp) as tdsp_code,
        row_number() over (
            partition by coalesce(aliases.tdsp, posted.tdsp), posted.loss_code, posted.operating_day, posted.basis
            order by posted.received_at desc, posted.record_id desc
        ) as choice
    from posted
    left join {{ ref('stg_tdsp_aliases') }} as aliases on {{ plain_name('posted.tdsp') }} = aliases.plain_name
),

days as (
    select * from coded
    where choice = 1
)

select
    operating_day,
    interval_number,
    tdsp_code as tdsp,
    loss_code,
    basis,
    dlf
from {{ by_interval('days', 'dlf') }}
