{# The name behind the code of an LSE, a QSE or a TDSP, or null. #}
{% macro participant_name(role, code) -%}
    (
        select max(known.participant_name) from {{ ercot_das.reported('stg_participant_names') }} as known
        where known.participant_role = {{ role }} and known.participant = {{ code }} and known.name_rank = 1
    )
{%- endmacro %}


{# `lse_name` and the like, for the codes in a relation's columns of these roles. #}
{% macro names_of(relation, roles) -%}
    {%- for role in roles -%}
        {{ ercot_das.participant_name("'" ~ role ~ "'", relation ~ '.' ~ role) }} as {{ role }}_name{{ ', ' if not loop.last }}
    {%- endfor -%}
{%- endmacro %}


{# ERCOT's files do not all spell a company alike. #}
{% macro plain_name(name) -%}
    translate(replace(upper({{ name }}), '(TDSP)', ''), ' .,-_' || chr(160), '')
{%- endmacro %}
