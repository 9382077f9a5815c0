-- The table behind each input. dbt builds by depth, and a team's table is read one step after this model. So where
-- a plain name hides that the project builds that table too, it will usually be ready.
-- One row per input that `input_tables` names.

{{ config(enabled=has_own_tables(), materialized='quick_view') }}

select named.* from (
    values
    (cast(null as string), cast(null as string))
    {%- for name in own_table_names() -%}
        , ('{{ name }}', {{ text_literal(var('input_tables')[name]) }})
    {%- endfor %}
) as named (input_name, table_name)
where named.input_name is not null
