{{ config(tags='by_premise') }}

{{ audited(ref('draft_fct_esi_id_days')) }}
