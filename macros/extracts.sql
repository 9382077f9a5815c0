{# Each version that is not a withdrawal, with `replaced_at`: when it was displaced, or else the end of time. #}
{% macro with_lifetimes(versions, key) -%}
    with ends as (
        select earlier.record_id, {{ key | join(', ') }}, min(later.received_at) as replaced_at
        from {{ ercot_das.with_repeated_key(versions, key) }} as earlier
        inner join {{ ercot_das.with_repeated_key(versions, key) }} as later using ({{ key | join(', ') }})
        where {{ ercot_das.displaces('later', 'earlier') }}
        group by earlier.record_id, {{ key | join(', ') }}
    )

    select versions.*, coalesce(ends.replaced_at, {{ ercot_das.end_of_time() }}) as replaced_at
    from {{ versions }} as versions
    left join ends using (record_id, {{ key | join(', ') }})
    where not versions.is_deleted
{%- endmacro %}


{# A time after every receipt. #}
{% macro end_of_time() -%}
    timestamp '9999-12-31 00:00:00'
{%- endmacro %}


{# Who has a role, lse, tdsp or mre, in a row of service history. The TDSP reads the meter, unless another is named. #}
{% macro holder(role) -%}
    {{ 'coalesce(mre, tdsp)' if role == 'mre' else role }}
{%- endmacro %}


{# The day whose extract has a change of this time. A full extract folds all earlier days into from_day. #}
{% macro extract_day(time_utc) -%}
    {%- set day = ercot_das.central_day(time_utc) -%}
    {{ 'greatest(' ~ day ~ ', ' ~ ercot_das.from_day() ~ ')' if var('is_full_extract') else day }}
{%- endmacro %}


{# Whether the holder of a role is a participant of the var `participants`. Without it, all are. #}
{% macro is_extracted(role) -%}
    {%- set names = var('participants').get(role) -%}
    {%- if names -%}
        {{ ercot_das.holder(role) }} in ({% for name in names %}{{ ercot_das.text_literal(name) }}{{ ', ' if not loop.last }}{% endfor %})
    {%- else -%}
        {{ 'false' if var('participants') else 'true' }}
    {%- endif -%}
{%- endmacro %}
