-- Everything that a run reports without stopping.

{% set reporters = [
    ref('int_premise_exceptions'),
    ref('int_unused_meter_data'),
    ref('int_doubtful_loads'),
    ref('int_market_exceptions'),
    ref('int_proxy_day_exceptions'),
    ref('int_loss_exceptions'),
    ref('int_outranked_inputs'),
    ref('int_eps_exceptions'),
] %}

{% for reporter in reporters %}
    select
        {{ run_id() }} as run_id,
        operating_day,
        kind,
        subject,
        detail
    from {{ reporter }}
    {{ 'union all' if not loop.last }}
{% endfor %}
