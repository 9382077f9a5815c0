-- Protocols 11.1.10(1), R2. The ESI IDs that a site's configuration names, and so that ERCOT reads.
-- One row per site, ESI ID, and span of days in which one row of the configuration names it.

{% for relation, subject, columns in [
    (ref('stg_eps_sites'), ['site_id'], ['esi_id']),
    (ref('stg_eps_owners'), ['site_id', 'resource_id'], ['esi_id']),
    (ref('stg_eps_points'), ['point_id'], ['esi_id', 'auxiliary_esi_id']),
] %}
    {% for column in columns %}
        select
            periods.site_id,
            periods.{{ column }} as esi_id, -- noqa: AL09
            spans.start_date,
            spans.stop_date
        from ({{ spans_of(relation, subject) }}) as spans
        inner join {{ relation }} as periods on spans.record_id = periods.record_id
        where periods.{{ column }} is not null
        {{ 'union all' if not loop.last }}
    {% endfor %}
    {{ 'union all' if not loop.last }}
{% endfor %}
