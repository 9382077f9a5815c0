-- The LSEs that some run of ours has. `ercot-das report` takes them from its index of the runs.
-- One row per LSE.

select distinct lse from {{ published('fct_lse_intervals') }}
