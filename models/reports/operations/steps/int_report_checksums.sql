-- Checksums of what a day's reports take from other days. `ercot-das report` holds them against those of its last
-- time, to tell which days it may keep. A span of registration adds its checksum on its first day and takes it off
-- after its last, so the sum up to a day stands for who is registered on that day.
-- One row per subject. Those of spans have one per day on which they change, and `deadlines` one per day.

{% set modulus = 1000000007 %}

with

spans as (
    {% for subject, columns, relation in [
        ('registration', ['esi_id', 'status', 'tdsp'], ref('int_service_spans')),
        ('readiness', ['esi_id', 'status', 'tdsp', 'profile_id', "coalesce(mre, '')"], ref('int_tested_spans')),
        ('readiness', ['esi_id'], reported('stg_eps_esi_ids')),
        ('customers', ['esi_id', 'customer'], reported('stg_customers')),
    ] %}
        select
            '{{ subject }}' as subject,
            start_date,
            stop_date,
            sum({{ long_hash(columns) }} % {{ modulus }}) as hash_sum
        from {{ relation }}
        group by start_date, stop_date
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

parts as (
    select
        subject,
        start_date,
        hash_sum
    from spans

    union all

    select
        subject,
        stop_date as start_date,
        -hash_sum as hash_sum
    from spans
    where stop_date is not null

    union all

    select
        'deadlines' as subject,
        operating_day as start_date,
        {{ long_hash(['run_type', 'next_run_day', 'last_dispute_day', 'next_deadline_day']) }} % {{ modulus }}
            as hash_sum
    from {{ ref('int_statement_deadlines') }}

    {% for subject, columns, relation, condition in [
        ('names', ['participant_role', 'participant', 'participant_name'], reported('stg_participant_names'),
            'name_rank = 1'),
        ('fees', ['start_date', 'stop_date', 'fee_usd_per_mwh', 'received_at'], reported('stg_admin_fee_rates'),
            'true'),
        ('ercot_lses', ['lse'], ref('int_ercot_lses'), 'true'),
        ('settled_lses', ['lse'], ref('int_settled_lses'), 'true'),
        ('tdsps', ['tdsp'], ref('int_tdsps'), 'true'),
        ('tested_premises', ['esi_id'], ref('int_tested_spans'), 'true'),
    ] %}
        union all

        select distinct
            '{{ subject }}' as subject,
            cast(null as date) as start_date,
            {{ long_hash(columns) }} % {{ modulus }} as hash_sum
        from {{ relation }}
        where {{ condition }}
    {% endfor %}
)

select
    subject,
    start_date,
    cast(sum(hash_sum) as bigint) as hash_sum
from parts
group by subject, start_date
