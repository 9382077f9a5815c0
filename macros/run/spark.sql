{# How a run reads, writes and sets itself up on Spark. #}

{% macro spark__configure_engine() %}
    {# Every timestamp is UTC without a zone, as on DuckDB. #}
    {% do adapter.execute('set spark.sql.timestampType = TIMESTAMP_NTZ') %}
    {% do adapter.execute('set spark.sql.session.timeZone = UTC') %}
{% endmacro %}


{# Spark cannot list files in SQL. Its own error names the missing folder. #}
{% macro spark__require_inputs(inputs) %}{% endmacro %}


{% macro spark__read_parquet(folder, partitions) -%}
    parquet.`{{ folder | replace('`', '``') }}`
{%- endmacro %}


{% macro spark__write_parquet(relation, folder) -%}
    insert overwrite directory {{ ercot_das.text_literal(folder) }} using parquet select * from {{ relation }}
{%- endmacro %}
