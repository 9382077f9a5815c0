{# No two rows share these columns, and none of them is empty. #}
{% test unique_key(model, columns) %}

{{ ercot_das.not_in_a_kept_build() }}

{%- set key_text = "concat_ws(' ', cast(" ~ columns | join(' as string), cast(') ~ ' as string))' %}

select concat('The key ', {{ key_text }}, ' occurs ', count(*), ' times') as problem
from {{ ercot_das.with_repeated_key(model, columns) }} as repeated
group by {{ columns | join(', ') }}
having count(*) > 1

union all

select concat('The key ', {{ key_text }}, ' is incomplete') as problem
from {{ model }}
where {{ columns | join(' is null or ') }} is null

{% endtest %}
