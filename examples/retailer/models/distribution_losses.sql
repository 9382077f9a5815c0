select
    utility as tdsp,
    dlf_code as loss_code,
    starts_at as interval_start,
    'actual' as basis,
    distribution_percent * 0.01 as factor
from {{ source('raw', 'loss_factors') }}
