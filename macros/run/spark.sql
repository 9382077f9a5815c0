{# How a run reads, writes and sets itself up on Spark. #}

{% macro spark__configure_engine() %}
    {# Every timestamp is UTC without a zone, as on DuckDB. #}
    {% do adapter.execute('set spark.sql.timestampType = TIMESTAMP_NTZ') %}
    {% do adapter.execute('set spark.sql.session.timeZone = UTC') %}
    {# An older run may lack a column. #}
    {% do adapter.execute('set spark.sql.parquet.mergeSchema = true') %}
{% endmacro %}


{# Spark cannot list files in SQL. Its own error names the missing folder. #}
{% macro spark__require_inputs(inputs) %}{% endmacro %}


{# Without a scheme, a cluster would look for a path on its own file system, such as HDFS. #}
{% macro spark_path(path) -%}
    {{ 'file:///' ~ path.lstrip('/') if modules.re.match('/|[A-Za-z]:/', path) else path }}
{%- endmacro %}


{% macro spark__read_parquet(folder, partitions, parts, columns, indexed_files) -%}
    {%- set files = 'parquet.`' ~ ercot_das.spark_path(folder) | replace('`', '``') ~ '`' -%}
    {{ ercot_das.with_columns(files, columns) if columns else files }}
{%- endmacro %}


{% macro spark__write_parquet(query, folder, one_file) -%}
    insert overwrite directory {{ ercot_das.text_literal(ercot_das.spark_path(folder)) }} using parquet
    select {{ '/*+ repartition(1) */' if one_file }} * from ({{ query }}) as exported
{%- endmacro %}


{# A pattern that matches nothing is an error, so this one also matches the workspace's marker. #}
{% macro spark__published_marts(workspace, names) %}
    {% set files = 'binaryFile.`' ~ ercot_das.spark_path(workspace) | replace('`', '``') ~ '/{workspace.json,published/*/*/*.parquet}`' %}
    {% set marts = {} %}
    {% for (mart,) in run_query("select distinct element_at(split(path, '/'), -2) from " ~ files) if mart in names %}
        {% do marts.update({mart: ercot_das.read_parquet(workspace ~ '/published/*/' ~ mart, [])}) %}
    {% endfor %}
    {{ return(marts) }}
{% endmacro %}
