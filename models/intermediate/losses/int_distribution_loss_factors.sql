-- Protocols 13.3.1(1). Each TDSP's DLFs, forecast and deemed actual. A posted factor wins (R17).
--     SILF = F1 * (SIEL / AAL) + F2 + F3 / (SIEL / AAL)
-- One row per TDSP, loss code, interval and basis that has either.

with

coefficients as (
    select * from {{ ref('int_dlf_coefficients') }}
),

computed as (
    select
        coefficients.*,
        system_load.interval_number,
        system_load.basis,
        system_load.siel_mwh,
        {{ divide('system_load.siel_mwh', 'coefficients.aal_mwh') }} as relative_load
    from coefficients
    inner join {{ ref('stg_system_load') }} as system_load on coefficients.operating_day = system_load.operating_day
    where system_load.area = 'ERCOT'
),

factors as (
    select
        *,
        {{ fraction('f1 * relative_load + f2 + ' ~ divide('f3', 'relative_load')) }} as dlf
    from computed
)

select
    tdsp,
    loss_code,
    operating_day,
    interval_number,
    basis,
    factors.siel_mwh,
    factors.f1,
    factors.f2,
    factors.f3,
    factors.aal_mwh,
    factors.dlf as computed_dlf,
    posted.dlf as posted_dlf,
    coalesce(posted.dlf, factors.dlf) as dlf
from factors
full join {{ ref('stg_posted_dlf') }} as posted using (tdsp, loss_code, operating_day, interval_number, basis)
