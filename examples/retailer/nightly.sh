#!/bin/sh
# The whole nightly job: nightly.sh RUN_ID RUN_TYPE FIRST_DAY LAST_DAY 'AS_OF_UTC'
set -eu
cd "$(dirname "$0")"

ercot-das proxy-days --project-dir . --from "$3" --to "$4" --as-of "$5Z"
dbt build --vars "{run_id: '$1', run_type: '$2', from_day: '$3', to_day: '$4', as_of_utc: '$5'}"
