-- ERCOT's loss workbook gives a TDSP by name, and its extracts by code. A service history that
-- itself goes by the name keeps it.

{{ config(materialized='quick_table') }}

with

coded as (
    select
        {{ plain_name('participant_name') }} as plain_name,
        participant as tdsp
    from {{ ref('stg_participant_names') }}
    where participant_role = 'tdsp'
),

registered as (
    select distinct tdsp from {{ received(input_table('service_history')) }}
)

select * from coded

union distinct

select
    coded.plain_name,
    registered.tdsp
from registered
inner join coded on {{ plain_name('registered.tdsp') }} = coded.plain_name
