{# The models that this build leaves out, as they can have no rows. #}
{% macro idle_models() %}
    {% set idle, tags = [], var('idle') %}
    {% for node in graph.nodes.values() if tags and node.resource_type == 'model' and node.tags | select('in', tags) | list %}
        {% do idle.append(node) %}
    {% endfor %}
    {{ return(idle) }}
{% endmacro %}


{# An empty view stands in for each idle model that another reads, with the columns that its `meta` gives as
   `stand_in`. A view of its Parquet stands in for each model that `report` has kept. #}
{% macro attach_stand_ins() %}
    {% for name, folder in var('kept').items() %}
        {% do ercot_das.stand_in(graph.nodes['model.ercot_das.' ~ name], ['*'], ercot_das.read_parquet(folder, [])) %}
    {% endfor %}
    {% for node in ercot_das.idle_models() if 'stand_in' in node.config.meta %}
        {% do ercot_das.stand_in(node, node.config.meta.stand_in, none) %}
    {% endfor %}
{% endmacro %}


{# A view of stored rows, or of none, in the place of a model that is not built. #}
{% macro stand_in(node, columns, stored_rows) %}
    {% set built = adapter.get_relation(node.database, node.schema, node.alias) %}
    {% if built %}{% do adapter.drop_relation(built) %}{% endif %}
    {% do ercot_das.create_source_view(node.relation_name, columns, stored_rows) %}
{% endmacro %}


{# The names and types of the columns of a mart or a source. #}
{% macro contract_columns(node) %}
    {% set columns = {} %}
    {% for column in node.columns.values() %}{% do columns.update({column.name: column.data_type}) %}{% endfor %}
    {{ return(columns) }}
{% endmacro %}
