version: 2

models:
  - name: fct_customer_premise_days
    description: |
      What each of a customer's premises took and cost on each day, at its latest run.

      {{ doc("page_fct_customer_premise_days") }}
    config:
      meta:
        grain: [operating_day, esi_id]
        rulings: [R39, R42]
        kept: {part: customers, by: day}
    data_tests:
      - unique_key:
          name: fct_customer_premise_days_key
          arguments:
            columns: [operating_day, esi_id]
    columns:
      - name: run_id
        data_type: string
        description: '{{ doc("run_id") }}'
      - name: operating_day
        data_type: date
        description: '{{ doc("operating_day") }}'
      - name: esi_id
        data_type: string
        description: '{{ doc("esi_id") }}'
      - name: customer
        data_type: string
        description: '{{ doc("customer") }}'
      - name: lse
        data_type: string
        description: '{{ doc("lse") }}'
      - name: settlement_point
        data_type: string
        description: '{{ doc("settlement_point") }}'
      - name: method
        data_type: string
        description: '{{ doc("method") }}'
      - name: basis
        data_type: string
        description: '{{ doc("cost_basis") }}'
      - name: load_mwh
        data_type: decimal(18,9)
        description: '{{ doc("load_mwh") }}'
      - name: energy_mwh
        data_type: decimal(18,9)
        description: '{{ doc("priced_mwh") }}'
      - name: energy_usd
        data_type: decimal(18,6)
        description: '{{ doc("customer_usd") }}'
      - name: is_shaped
        data_type: boolean
        description: '{{ doc("is_shaped") }}'
