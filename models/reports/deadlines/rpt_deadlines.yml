version: 2

models:
  - name: rpt_deadlines
    description: |
      When each day's statements are due, and the last dates to dispute them. They follow ERCOT's settlement
      calendar where it is loaded, and otherwise the Protocols' schedule. Each date's `_source` says which.

      {{ doc("page_rpt_deadlines") }}
    config:
      meta:
        grain: [operating_day]
        rulings: [R35]
    data_tests:
      - unique_key:
          name: rpt_deadlines_key
          arguments:
            columns: [operating_day]
    columns:
      - name: operating_day
        data_type: date
        description: '{{ doc("operating_day") }}'
      - name: initial_day
        data_type: date
        description: '{{ doc("initial_day") }}'
      - name: final_day
        data_type: date
        description: '{{ doc("final_day") }}'
      - name: true_up_day
        data_type: date
        description: '{{ doc("true_up_day") }}'
      - name: next_run_type
        data_type: string
        description: '{{ doc("next_run_type") }}'
      - name: next_run_day
        data_type: date
        description: '{{ doc("next_run_day") }}'
      - name: last_day_for_final
        data_type: date
        description: '{{ doc("last_day_for_final") }}'
      - name: last_dispute_day
        data_type: date
        description: '{{ doc("last_dispute_day") }}'
      - name: last_true_up_dispute_day
        data_type: date
        description: '{{ doc("last_true_up_dispute_day") }}'
      - name: last_adr_day
        data_type: date
        description: '{{ doc("last_adr_day") }}'
      - name: initial_day_source
        data_type: string
        description: '{{ doc("date_source") }}'
      - name: final_day_source
        data_type: string
        description: '{{ doc("date_source") }}'
      - name: true_up_day_source
        data_type: string
        description: '{{ doc("date_source") }}'
      - name: next_run_day_source
        data_type: string
        description: '{{ doc("date_source") }}'
      - name: last_day_for_final_source
        data_type: string
        description: '{{ doc("date_source") }}'
      - name: last_dispute_day_source
        data_type: string
        description: '{{ doc("date_source") }}'
      - name: last_true_up_dispute_day_source
        data_type: string
        description: '{{ doc("date_source") }}'
      - name: last_adr_day_source
        data_type: string
        description: '{{ doc("date_source") }}'
