version: 2

models:
  - name: stg_eps_accumulators
    description: The generation accumulators, as of the run.
    config:
      meta:
        grain: [site_id, start_date]
        rulings: [R31]
    columns:
      - name: first_day
        description: The day from which the POI's lead is worked out.
      - name: first_poi_lead_mwh
        description: The lead before that day's first interval.
      - name: needed_until
        description: When the last period that carries this one's lead on ends.
