{# A mart over all of the published runs. The rows come from the workspace. The `ref` only tells dbt, as it parses,
   which model wrote them, so that lineage runs on to the inputs. #}
{% macro published(mart) -%}
    {%- if not execute %}{% do ref(mart) %}{% endif -%}
    {%- if not execute and ercot_das.reports_on_kept_runs() %}{% do ref('int_report_span') %}{% endif -%}
    {{ source('published', mart) }}
{%- endmacro %}


{# A staging or calendar model, for the reports' days and as-of time. In a package those are not the build's. #}
{% macro reported(name) -%}
    {%- if not ercot_das.reports_on_kept_runs() -%}
        {{ ref(name) }}
    {%- elif execute -%}
        {{ ercot_das.beside_published('reported', name) }}
    {%- else -%}
        {{ ref(name) }}{{ ref('int_report_span') }}
    {%- endif -%}
{%- endmacro %}


{# Whether the model at hand reports on the runs that a package keeps in its database. #}
{% macro reports_on_kept_runs() %}
    {{ return(
        ercot_das.has_own_tables() and model.resource_type == 'model'
        and (model.fqn[1] == 'reports' or model.name == 'int_report_span')
    ) }}
{% endmacro %}


{# R35. Whether a run may be a day's latest, given its row of the ledger's `retirements`, if it has one. #}
{% macro is_in_force(run, retirement) -%}
    not coalesce({{ run }}.is_draft, false) and {{ retirement }}.retired_at is null
{%- endmacro %}


{# A published mart at each day's latest run (R35). #}
{% macro latest(mart) -%}
    (
        select * from {{ ercot_das.published(mart) }} as all_runs
        semi join {{ ref('rpt_latest_runs') }} as latest_runs using (run_id, operating_day)
        where {{ ercot_das.in_run() }}
    )
{%- endmacro %}


{# The day on which a report is made. No SQL reads the clock. #}
{% macro today() -%}
    {%- set usual = run_started_at.astimezone(modules.pytz.timezone('America/Chicago')).date()
        if ercot_das.has_own_tables() else '2024-12-31' -%}
    date {{ ercot_das.text_literal(var('today') or usual) }}
{%- endmacro %}


{# The days of the reports that have a row for each premise, or each segment and interval. #}
{% macro in_detail(column='operating_day') -%}
    {{ column }} between date {{ ercot_das.text_literal(var('detail_from_day') or ercot_das.bound('from_day')) }} and {{ ercot_das.to_day() }}
{%- endmacro %}


{# The most by which an interval of ours may differ from ERCOT's and still agree. #}
{% macro variance_tolerance() -%}
    {{ ercot_das.mwh(ercot_das.text_literal(var('variance_tolerance_mwh'))) }}
{%- endmacro %}


{# A day's variances: 0 where its `status` is that it agrees, and null where nothing was compared. #}
{% macro variance_totals() -%}
    case when status = 'agrees' then 0 else variance_count end as variance_count,
    {{ ercot_das.mwh("case when status = 'agrees' then 0 else variance_mwh end") }} as variance_mwh,
    cast(case when status = 'agrees' then 0 else variance_usd end as decimal(18, 2)) as variance_usd
{%- endmacro %}


{# NPRR271(2)(a). The months whose load the weather test looks at. #}
{% macro in_summer(day) -%}
    month({{ day }}) between 6 and 9
{%- endmacro %}


{# Of `int_meter_records`, the versions of interval load that the right TDSP sent. #}
{% macro sent_loads() -%}
    (
        select * from {{ ref('int_meter_records') }} as records
        anti join {{ ref('int_wrong_senders') }} as wrong using (record_id)
        where table_name = 'interval_usage' and channel = 'load'
    )
{%- endmacro %}
