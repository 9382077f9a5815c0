{# No two rows share these columns, and none of them is empty. #}
{% test unique_key(model, columns) %}

{{ ercot_das.not_in_a_kept_build() }}

{%- set rows = 'read_once' if ercot_das.tests_a_kept_view() else model %}
{%- if ercot_das.tests_a_kept_view() %}
    with read_once as (select {{ columns | join(', ') }} from {{ model }})
{%- endif %}

select concat('The key ', {{ ercot_das.key_in_words(columns) }}, ' occurs ', count(*), ' times') as problem
from {{ ercot_das.with_repeated_key(rows, columns) }} as repeated
group by {{ columns | join(', ') }}
having count(*) > 1

union all

select concat('The key ', {{ ercot_das.key_in_words(columns) }}, ' is incomplete') as problem
from {{ rows }}
where {{ columns | join(' is null or ') }} is null

{% endtest %}
