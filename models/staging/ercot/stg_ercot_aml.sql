-- Left wide: the public posting has every LSE, and only ours turn into intervals.

{% set key = ['operating_day', 'run_type', 'lse', 'qse', 'settlement_point'] %}

select
    {{ key | join(', ') }},
    {{ interval_columns() | join(', ') }}
from {{ as_of(input_table('ercot_aml'), key=key, where=in_run()) }}
