-- R26. Every LSE with an active premise is represented by a QSE.

select concat('lse_qse has no QSE for ', lse, ' on ', operating_day, ' that was received by the as-of time') as problem
from {{ ref('int_premise_groups') }}
where qse is null
group by lse, operating_day
