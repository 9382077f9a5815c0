version: 2

models:
  - name: rpt_tlf_base_cases
    description: |
      Each area's base cases.

      {{ doc("page_rpt_tlf_base_cases") }}
    config:
      meta:
        grain: [area, start_date]
        protocol: ["13.2.4(3)"]
        rulings: [R17]
        audience: [public]
    data_tests:
      - unique_key:
          name: rpt_tlf_base_cases_key
          arguments:
            columns: [area, start_date]
    columns:
      - name: area
        data_type: string
        description: '{{ doc("area") }}'
      - name: start_date
        data_type: date
        description: '{{ doc("start_date") }}'
      - name: stop_date
        data_type: date
        description: '{{ doc("stop_date") }}'
      - name: on_peak_mw
        data_type: double
        description: Load in the on-peak case, without self-serve load.
      - name: off_peak_mw
        data_type: double
        description: Load in the off-peak case, without self-serve load.
      - name: on_peak_loss_pct
        data_type: double
        description: Losses in the on-peak case, in percent of that load.
      - name: off_peak_loss_pct
        data_type: double
        description: Losses in the off-peak case, in percent of that load.
      - name: is_derived
        data_type: boolean
        description: '{{ doc("is_derived") }}'

unit_tests:
  - name: base_cases_of_every_period_are_listed
    description: One is long past, and the other is to come.
    model: rpt_tlf_base_cases
    given:
      - input: ref('int_base_cases')
        format: csv
        rows: &cases |
          area,start_date,stop_date,on_peak_mw,off_peak_mw,on_peak_loss_pct,off_peak_loss_pct,is_derived
          ERCOT,2010-07-01,2010-08-01,60000,40000,2.5,1.5,true
          CITY,2090-07-01,,800,400,3,1,false
    expect:
      format: csv
      rows: *cases
