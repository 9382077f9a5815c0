-- The LSEs that some run of ours has.
-- One row per LSE.

select distinct lse from {{ published('fct_lse_intervals') }}
