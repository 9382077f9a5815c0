version: 2

models:
  - name: int_deadlines
    description: Each day's statements and deadlines, which the variances read too.
    config:
      meta:
        grain: [operating_day]
        rulings: [R35]
        context_of: [comparisons]
    columns:
      - name: operating_day
        description: '{{ doc("operating_day") }}'
      - name: initial_day
        description: '{{ doc("initial_day") }}'
      - name: final_day
        description: '{{ doc("final_day") }}'
      - name: true_up_day
        description: '{{ doc("true_up_day") }}'
      - name: next_run_type
        description: '{{ doc("next_run_type") }}'
      - name: next_run_day
        description: '{{ doc("next_run_day") }}'
      - name: last_day_for_final
        description: '{{ doc("last_day_for_final") }}'
      - name: last_dispute_day
        description: '{{ doc("last_dispute_day") }}'
      - name: last_true_up_dispute_day
        description: '{{ doc("last_true_up_dispute_day") }}'
      - name: last_adr_day
        description: '{{ doc("last_adr_day") }}'
      - name: initial_day_source
        description: '{{ doc("date_source") }}'
      - name: final_day_source
        description: '{{ doc("date_source") }}'
      - name: true_up_day_source
        description: '{{ doc("date_source") }}'
      - name: next_run_day_source
        description: '{{ doc("date_source") }}'
      - name: last_day_for_final_source
        description: '{{ doc("date_source") }}'
      - name: last_dispute_day_source
        description: '{{ doc("date_source") }}'
      - name: last_true_up_dispute_day_source
        description: '{{ doc("date_source") }}'
      - name: last_adr_day_source
        description: '{{ doc("date_source") }}'
