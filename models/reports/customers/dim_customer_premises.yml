version: 2

models:
  - name: dim_customer_premises
    description: |
      Whose each premise is, as the list stands, and whether the service history knows it.

      {{ doc("page_dim_customer_premises") }}
    config:
      meta:
        grain: [esi_id, start_date]
        rulings: [R2, R42]
    data_tests:
      - unique_key:
          name: dim_customer_premises_key
          arguments:
            columns: [esi_id, start_date]
    columns:
      - name: esi_id
        data_type: string
        description: '{{ doc("esi_id") }}'
      - name: start_date
        data_type: date
        description: '{{ doc("start_date") }}'
      - name: stop_date
        data_type: date
        description: '{{ doc("stop_date") }}'
      - name: customer
        data_type: string
        description: '{{ doc("customer") }}'
      - name: is_known
        data_type: boolean
        description: Whether the service history has the ESI ID, in any period.
