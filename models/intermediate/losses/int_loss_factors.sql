-- Protocols 13.1.1(2) and (3). The TLFs and the DLFs in one list, with the terms of their equations.
-- One row per interval, basis and factor.

{{ config(materialized='quick_view') }}

select
    operating_day,
    interval_number,
    basis,
    'TLF' as factor_type,
    'ALL' as tdsp,
    'ALL' as loss_code,
    tlf as loss_factor,
    computed_tlf as computed_factor,
    posted_tlf as posted_factor,
    siel_mwh,
    slope,
    intercept,
    null as f1,
    null as f2,
    null as f3,
    null as aal_mwh
from {{ ref('int_transmission_loss_factors') }}

union all

select
    operating_day,
    interval_number,
    basis,
    'DLF' as factor_type,
    tdsp,
    loss_code,
    dlf as loss_factor,
    computed_dlf as computed_factor,
    posted_dlf as posted_factor,
    siel_mwh,
    null as slope,
    null as intercept,
    f1,
    f2,
    f3,
    aal_mwh
from {{ ref('int_distribution_loss_factors') }}
