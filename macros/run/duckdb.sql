{# How a run reads, writes and limits itself on DuckDB. #}

{% macro duckdb__configure_engine() %}
    {% do adapter.execute('set global preserve_insertion_order = false') %}
    {# A year is hundreds of small files, which model after model would open again. #}
    {% do adapter.execute('set global parquet_metadata_cache = true') %}
    {# The system holds a workspace's files already, and a second copy would push tables out of memory. #}
    {% if not ercot_das.is_package() %}{% do adapter.execute('set global enable_external_file_cache = false') %}{% endif %}
    {# Summing segments before their join to a few LSEs makes those models ten times slower. #}
    {% if run_query("select * from duckdb_optimizers() where name = 'partial_aggregate_pushdown'") %}
        {% do adapter.execute("set global disabled_optimizers = 'partial_aggregate_pushdown'") %}
    {% endif %}
    {% for name in ('memory_limit', 'threads') if var(name) %}
        {% do adapter.execute('set global ' ~ name ~ ' = ' ~ ercot_das.text_literal(var(name))) %}
    {% endfor %}
    {# Once it has spilled, DuckDB refuses to set this again, even to the same folder. #}
    {% if var('spill_dir') and run_query("select current_setting('temp_directory')")[0][0] != var('spill_dir') %}
        {% do adapter.execute('set global temp_directory = ' ~ ercot_das.text_literal(var('spill_dir'))) %}
    {% endif %}
{% endmacro %}


{% macro duckdb__require_inputs(inputs) %}
    {% if not run_query('select * from glob(' ~ ercot_das.parquet_pattern(inputs ~ 'files', 1) ~ ') limit 1') %}
        {{ exceptions.raise_compiler_error(
            'The workspace ' ~ var('workspace') ~ ' holds no inputs. Run `make demo`, or `ercot-das load` and then'
            ~ " `ercot-das proxy-days`, and name your workspace with --vars '{workspace: DIR}'."
            ~ ' To read tables of your own instead, set the var input_tables.'
        ) }}
    {% endif %}
{% endmacro %}


{# Hive partitioning would also take columns from the folders above the workspace, such as lse=X.
   DuckDB lists a pattern's files again for each query, so the few that are wanted are named.
   With `split_part`, it would read a folder's name again for each row. #}
{% macro duckdb__read_parquet(folder, partitions, parts, columns, indexed_files) -%}
    {%- set pattern, named = indexed_files or ercot_das.parquet_pattern(folder, partitions | length), [] -%}
    {%- set selected -%}
        *
        {%- for name in partitions -%}
            , cast(split(parse_path(filename)[{{ -1 - loop.revindex }}], '=')[2]
            as {{ 'int' if name == 'load_id' else 'date' }}) as {{ name }}
        {%- endfor %}
    {%- endset -%}
    {%- set wanted = 'select ' ~ selected ~ ' from glob([' ~ pattern ~ ']) as files (filename) where ' ~ parts | join(' and ') -%}
    {%- for found in (run_query(wanted) if parts else []) -%}
        {%- do named.append(ercot_das.text_literal(ercot_das.escaped_path(found[0]))) -%}
    {%- endfor -%}
    (
        select {{ selected }}
        from read_parquet(
            [{{ named | join(', ') or pattern }}], hive_partitioning = false, filename = {{ partitions | length > 0 }}
            {%- if columns -%}
                , schema = map {
                {%- for name, type in columns.items() -%}
                    '{{ name }}': {name: '{{ name }}', type: '{{ type }}', default_value: null}{{ ', ' if not loop.last }}
                {%- endfor -%}
                }
            {%- endif %}
        )
    )
{%- endmacro %}


{# Codes have few values, and a larger dictionary would only be tried in vain on each column of figures. #}
{% macro duckdb__write_parquet(query, folder, one_file) -%}
    copy ({{ query }}) to {{ ercot_das.text_literal(folder) }}
    (format parquet, compression {{ 'zstd' if var('export_compactly') else 'snappy' }}, write_bloom_filter false,
    dictionary_size_limit 2000, {{ "file_size_bytes '1000TB'" if one_file else 'per_thread_output' }})
{%- endmacro %}


{# A run's ID is a folder's name, so a slash can part those of a list. #}
{% macro duckdb__published_marts(workspace, names) %}
    {% set run_ids, marts = ['*'] if var('only_runs') is none else var('only_runs'), {} %}
    {% for name in names if run_ids %}
        {% set found = run_query(
            "select string_agg(distinct parse_path(file)[-3], '/') from glob("
            ~ ercot_das.mart_patterns(workspace, run_ids | join('/'), name) ~ ')'
        )[0][0] %}
        {% if found %}
            {% set files = ercot_das.mart_patterns(workspace, '*' if var('only_runs') is none else found, name) %}
            {% do marts.update({name: 'read_parquet(' ~ files ~ ', hive_partitioning = false, union_by_name = true)'}) %}
        {% endif %}
    {% endfor %}
    {{ return(marts) }}
{% endmacro %}


{# A list of the patterns of a mart's files. SQL makes it, as Jinja would take seconds for some hundred runs. #}
{% macro mart_patterns(workspace, run_ids, name) -%}
    [{{ ercot_das.text_literal(ercot_das.escaped_path(workspace)) }} || '/published/' || run_id || '/{{ name }}/*.parquet'
    for run_id in split({{ ercot_das.text_literal(run_ids) }}, '/')]
{%- endmacro %}


{# The Parquet files so many levels below a folder. #}
{% macro parquet_pattern(folder, depth) -%}
    {{ ercot_das.text_literal(ercot_das.escaped_path(folder) ~ '/*' * depth ~ '/*.parquet') }}
{%- endmacro %}


{# A path stays plain text, even if it holds `[`, `*` or `?`. #}
{% macro escaped_path(path) -%}
    {{ modules.re.sub('([\\[*?])', '[\\1]', path) }}
{%- endmacro %}
