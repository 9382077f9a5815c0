version: 2

models:
  - name: int_withdrawing_loads
    description: Every version of the interval load of the premises that have withdrawn some.
    config:
      meta:
        grain: [record_id]

unit_tests:
  - name: a_premise_with_a_withdrawal_keeps_every_version
    description: Premise 1 has a withdrawal, and premise 2 has none.
    model: int_withdrawing_loads
    given:
      - input: ref('int_sent_loads')
        format: csv
        rows: |
          esi_id,is_deleted,record_id
          1,false,1
          1,true,2
          2,false,3
    expect:
      format: csv
      rows: |
        record_id
        1
        2
