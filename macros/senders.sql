{# Protocols 11.2.2(3)(b). The versions of meter data whose sender is not the premise's TDSP on `day`.
   On a day with no service period, the premise's other periods decide. `premise` is what joins the two. #}
{% macro wrong_senders(versions, day, service_history, premise=['esi_id']) -%}
    {%- set key = premise | join(', ') -%}

    with sent as (
        select record_id, file_id, {{ key }}, {{ day }} as data_day, sender
        from {{ versions }} as versions
        where sender is not null
    ),

    -- Where no file names its sender, the service history is not read.
    needed_periods as (
        select * from {{ service_history }} as periods
        where exists (select 1 from {{ versions }} as versions where versions.sender is not null)
    ),

    doubted as (
        select * from sent
        semi join needed_periods as periods
            on {% for column in premise %}sent.{{ column }} = periods.{{ column }} and {% endfor %}sent.sender != periods.tdsp
    ),

    owners as (
        select
            doubted.*,
            periods.tdsp,
            row_number() over (
                partition by doubted.record_id, {{ key }}
                order by {{ ercot_das.covers('periods', 'doubted.data_day') }} desc, {{ ercot_das.by_precedence('periods') }}
            ) as precedence
        from doubted
        inner join needed_periods as periods using ({{ key }})
    )

    select record_id, file_id, {{ key }}, data_day, sender, tdsp
    from owners
    where precedence = 1 and sender != tdsp
{%- endmacro %}


{# The versions that a run leaves out: those from a wrong sender, and those that a later one displaces.
   A wrong sender's version displaces nothing. #}
{% macro unused_versions(versions, key, wrong_senders) -%}
    {%- set accepted = '(select * from ' ~ versions ~ ' as sent anti join ' ~ wrong_senders ~ ' as wrong using (record_id))' -%}
    select record_id from ({{ ercot_das.displaced_versions(accepted, key) }}) as displaced
    union all
    select record_id from {{ wrong_senders }} as wrong
{%- endmacro %}
