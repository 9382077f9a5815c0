-- Protocols 13.2.1 to 13.2.3. The ERCOT-wide TLF, forecast and deemed actual. A posted factor wins (R17).
-- One row per interval and basis that has either.

with computed as (
    select
        operating_day,
        system_load.interval_number,
        system_load.basis,
        system_load.siel_mwh,
        tlf_lines.slope,
        tlf_lines.intercept,
        {{ tlf_at('tlf_lines', 'system_load.siel_mwh') }} as tlf
    from {{ ref('stg_system_load') }} as system_load
    inner join {{ in_effect(ref('int_tlf_lines'), ['area'], ref('int_days')) }} as tlf_lines using (operating_day, area)
    where area = 'ERCOT'
)

select
    operating_day,
    interval_number,
    basis,
    computed.siel_mwh,
    computed.slope,
    computed.intercept,
    computed.tlf as computed_tlf,
    posted.tlf as posted_tlf,
    coalesce(posted.tlf, computed.tlf) as tlf
from computed
full join {{ ref('stg_posted_tlf') }} as posted using (operating_day, interval_number, basis)
