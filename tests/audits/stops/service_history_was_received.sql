-- R26. Without service history a run has nobody to settle, and would publish nothing but zeros.

select
    case
        when count(*) = 0 then 'service_history is empty. Load it, or the ESI ID extract of ERCOT'
        else
            concat(
                'No service_history had been received by the as-of time, ', {{ as_of_time() }}, ' UTC. The first was ',
                'received on ', {{ central_day('min(received_at)') }}, '. A file counts from the time that it is ',
                'loaded, unless --received-at says when it arrived. Withdraw the files and load them again ',
                'with their true --received-at, or give a later --as-of'
            )
    end as problem
from {{ input_table('service_history') }}
-- `dbt build --empty` hides every row on purpose.
having coalesce(min(received_at) > {{ as_of_time() }}, {{ 'false' if invocation_args_dict.get('empty') else 'true' }})
