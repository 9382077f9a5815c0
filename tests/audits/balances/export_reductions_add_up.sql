-- R6. Over a read period, the reductions add up to the energy exported, to a tenth of a watt-hour.

{% set reduced_kwh = reduction_over('reductions', 'reductions.read_days', 'reductions.read_intervals') %}

select
    concat(
        'The reads from ', reductions.start_date, ' to ', reductions.stop_date, ' exported ', reductions.kwh_gen,
        ' kWh, and their load is reduced by ', {{ reduced_kwh }}
    ) as problem
from {{ ref('int_export_reductions') }} as reductions
where abs({{ reduced_kwh }} - reductions.kwh_gen) > 0.0001
