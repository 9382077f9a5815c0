{# A mart's own test: it has one row for each value of the `grain` in its meta, as its draft had. #}
{% test unique_grain(model) %}
    {{ ercot_das.test_unique_key(model, ercot_das.tested_model().config.meta.grain if execute else []) }}
{% endtest %}
