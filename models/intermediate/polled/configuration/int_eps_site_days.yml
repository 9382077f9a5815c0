version: 2

models:
  - name: int_eps_site_days
    description: Each site's configuration, accumulator and boxed text, by day.
    config:
      meta:
        grain: [operating_day, site_id]
        protocol: ["11.1.6(1)"]
        rulings: [R2, R31, R32]
    columns:
      - name: has_nprr995
        description: '{{ doc("has_nprr995") }}'
      - name: has_nprr1188
        description: '{{ doc("has_nprr1188") }}'
      - name: accumulator_start_date
        description: '{{ doc("accumulator_start_date") }}'
      - name: is_netted
        description: '{{ doc("is_netted") }}'
      - name: is_required
        description: Whether the run cannot do without the day, as it can without a proxy day.
      - name: accumulator_first_day
        description: The day from which the accumulator's lead is worked out.
