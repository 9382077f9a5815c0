{# No two rows share these columns, and none of them is empty. #}
{% test unique_key(model, columns) %}

{{ ercot_das.not_in_a_kept_build() }}

select concat('The key ', {{ ercot_das.key_in_words(columns) }}, ' occurs ', count(*), ' times') as problem
from {{ ercot_das.with_repeated_key(model, columns) }} as repeated
group by {{ columns | join(', ') }}
having count(*) > 1

union all

select concat('The key ', {{ ercot_das.key_in_words(columns) }}, ' is incomplete') as problem
from {{ model }}
where {{ columns | join(' is null or ') }} is null

{% endtest %}
