-- Protocols 9.5.8(2). Whether the run had enough data from the largest premises for a true-up.

select
    {{ run_id() }} as run_id,
    readiness.*
from ({{ true_up_readiness(ref('int_true_up_premises')) }}) as readiness
