-- NPRR271(2)(a). Every version of the tested premises' interval load from June to September, if the right TDSP sent it.
-- One row per record.

select * from {{ ref('int_sent_loads') }}
semi join {{ ref('int_tested_spans') }} using (esi_id)
where {{ in_summer('operating_day') }}
