# The main metrics, for dbt's semantic layer. Names start with `ercot_`, as a project's metrics share one namespace.
version: 2

semantic_models:
  - name: ercot_segment_intervals
    description: Each segment's load in each interval, at the day's latest run.
    model: ref('fct_latest_load_segment_intervals')
    defaults: {agg_time_dimension: operating_day}
    primary_entity: ercot_segment_interval
    entities: &parties
      - {name: ercot_lse, type: foreign, expr: lse}
      - {name: ercot_qse, type: foreign, expr: qse}
      - {name: ercot_settlement_point, type: foreign, expr: settlement_point}
    dimensions:
      - &day {name: operating_day, type: time, type_params: {time_granularity: day}}
      - {name: tdsp, type: categorical}
      - {name: profile_id, type: categorical}
      - {name: method, type: categorical}
    measures:
      - {name: ercot_load_mwh, agg: sum, expr: load_mwh}
      - {name: ercot_loss_mwh, agg: sum, expr: nlal_mwh - load_mwh}
      - {name: ercot_ufe_mwh, agg: sum, expr: ufe_mwh}
      - {name: ercot_aml_mwh, agg: sum, expr: aml_mwh}
      - {name: ercot_estimated_mwh, agg: sum, expr: case when method = 'actual' then 0 else load_mwh end}

  - name: ercot_load_costs
    description: What each LSE's load cost on each day, at its latest run.
    model: ref('rpt_load_costs')
    defaults: {agg_time_dimension: operating_day}
    primary_entity: ercot_load_cost
    entities: *parties
    dimensions:
      - *day
      - {name: basis, type: categorical}
    measures:
      - {name: ercot_energy_usd, agg: sum, expr: energy_usd}
      - {name: ercot_unpriced_mwh, agg: sum, expr: case when energy_usd is null then energy_mwh else 0 end}

metrics:
  - name: ercot_load_mwh
    label: ERCOT load (MWh)
    description: Metered and estimated load, before losses.
    type: simple
    type_params: {measure: ercot_load_mwh}
  - name: ercot_loss_mwh
    label: ERCOT losses (MWh)
    description: Distribution and transmission losses.
    type: simple
    type_params: {measure: ercot_loss_mwh}
  - name: ercot_ufe_mwh
    label: ERCOT UFE (MWh)
    description: Unaccounted For Energy. A day whose latest run is `losses_only` adds nothing.
    type: simple
    type_params: {measure: ercot_ufe_mwh}
  - name: ercot_aml_mwh
    label: ERCOT AML (MWh)
    description: Adjusted Metered Load, with losses and UFE. A day whose latest run is `losses_only` adds nothing.
    type: simple
    type_params: {measure: ercot_aml_mwh}
  - name: ercot_estimated_mwh
    label: ERCOT estimated load (MWh)
    description: The load that came from a proxy day or an estimated profile.
    type: simple
    type_params: {measure: ercot_estimated_mwh}
  - name: ercot_estimated_share
    label: ERCOT estimated share
    description: The estimated load, as a fraction of all load.
    type: ratio
    type_params: {numerator: ercot_estimated_mwh, denominator: ercot_load_mwh}
  - name: ercot_energy_usd
    label: ERCOT energy cost ($)
    description: The cost of energy at real-time prices. It is whole only where `ercot_unpriced_mwh` is 0.
    type: simple
    type_params: {measure: ercot_energy_usd}
  - name: ercot_unpriced_mwh
    label: ERCOT unpriced energy (MWh)
    description: The energy of days that lack a price, whose cost is left out of `ercot_energy_usd`.
    type: simple
    type_params: {measure: ercot_unpriced_mwh}
