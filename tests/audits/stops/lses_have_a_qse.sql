-- R26. Every LSE with an active premise is represented by a QSE.

select distinct
    concat('lse_qse has no QSE for ', lse, ' on ', operating_day, ' that was received by the as-of time') as problem
from {{ ref('int_premise_groups') }}
where qse is null
