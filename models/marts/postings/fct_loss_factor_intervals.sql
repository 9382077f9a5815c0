{{ config(tags='loss_factors') }}

{{ audited(ref('draft_fct_loss_factor_intervals')) }}
