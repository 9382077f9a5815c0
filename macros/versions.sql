{# Inputs are append-only, so a key may have many versions. These macros give those that a run sees. #}

{# The versions that had arrived by the run's as-of time. `where` may filter on key columns only:
   any other filter could hide the version that replaces an older one. #}
{% macro received(relation, where='true') -%}
    (select * from {{ relation }} where received_at <= {{ ercot_das.as_of_time() }} and {{ where }})
{%- endmacro %}


{# The rows whose key may occur more than once. Comparing hashes is far cheaper than comparing text,
   and a collision only lets a harmless extra row through. #}
{% macro with_repeated_key(relation, key) -%}
    {%- set key_hash = 'hash(' ~ key | join(', ') ~ ')' -%}
    (
        select * from {{ relation }} as keyed
        where {{ key_hash }} in ({{ ercot_das.repeated_values(key_hash, relation) }})
    )
{%- endmacro %}


{# A version is displaced by any later one of its key, except by a withdrawal that names another version.
   This reads the key columns alone, so the hundred interval columns are never sorted or copied. #}
{% macro displaced_versions(versions, key) -%}
    with contested as (
        select {{ key | join(', ') }}, received_at, record_id, is_deleted, version_id
        from {{ ercot_das.with_repeated_key(versions, key) }} as repeated
    )

    select distinct earlier.record_id
    from contested as earlier
    inner join contested as later using ({{ key | join(', ') }})
    where {{ ercot_das.displaces('later', 'earlier') }}
{%- endmacro %}


{# Whether one version of a key takes the place of another. #}
{% macro displaces(later, earlier) -%}
    (
        {{ later }}.received_at > {{ earlier }}.received_at
        or ({{ later }}.received_at = {{ earlier }}.received_at and {{ later }}.record_id > {{ earlier }}.record_id)
    )
    and (not {{ later }}.is_deleted or {{ later }}.version_id is null or {{ later }}.version_id = {{ earlier }}.version_id)
{%- endmacro %}


{# The versions that stand, less the withdrawals. #}
{% macro without_displaced(versions, displaced) -%}
    (
        select * from {{ versions }} as versions
        anti join {{ displaced }} as displaced using (record_id)
        where not versions.is_deleted
    )
{%- endmacro %}


{# One row for each key that has a standing version. #}
{% macro current_versions(versions, key) -%}
    {{ ercot_das.without_displaced(versions, '(' ~ ercot_das.displaced_versions(versions, key) ~ ')') }}
{%- endmacro %}


{# An input table as it stood at the run's as-of time: one row for each key. #}
{% macro as_of(relation, key, where='true') -%}
    {{ ercot_das.current_versions(ercot_das.received(relation, where), key) }}
{%- endmacro %}
