select
    starts_at as interval_start,
    'actual' as basis,
    transmission_percent * 0.01 as factor
from {{ source('raw', 'loss_factors') }}
