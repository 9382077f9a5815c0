version: 2

models:
  - name: fct_customer_cost_intervals
    description: |
      Each customer's load and cost in each interval, at the day's latest run. It is empty without the input
      `customers`.

      {{ doc("page_fct_customer_cost_intervals") }}
    config:
      meta:
        grain: [operating_day, interval_number, customer, lse, settlement_point]
        rulings: [R39, R42]
        kept: {part: customers, by: day}
    data_tests:
      - unique_key:
          name: fct_customer_cost_intervals_key
          arguments:
            columns: [operating_day, interval_number, customer, lse, settlement_point]
    columns:
      - name: run_id
        data_type: string
        description: '{{ doc("run_id") }}'
      - name: operating_day
        data_type: date
        description: '{{ doc("operating_day") }}'
      - name: interval_number
        data_type: int
        description: '{{ doc("interval_number") }}'
      - name: interval_start_utc
        data_type: timestamp
        description: '{{ doc("interval_start_utc") }}'
      - name: customer
        data_type: string
        description: '{{ doc("customer") }}'
      - name: lse
        data_type: string
        description: '{{ doc("lse") }}'
      - name: settlement_point
        data_type: string
        description: '{{ doc("settlement_point") }}'
      - name: basis
        data_type: string
        description: '{{ doc("cost_basis") }}'
      - name: load_mwh
        data_type: decimal(18,9)
        description: '{{ doc("load_mwh") }}'
      - name: nlal_mwh
        data_type: decimal(18,9)
        description: '{{ doc("nlal_mwh") }}'
      - name: aml_mwh
        data_type: decimal(18,9)
        description: '{{ doc("aml_mwh") }}'
      - name: estimated_mwh
        data_type: decimal(18,9)
        description: '{{ doc("estimated_part_mwh") }}'
      - name: shaped_mwh
        data_type: decimal(18,9)
        description: '{{ doc("shaped_mwh") }}'
      - name: energy_mwh
        data_type: decimal(18,9)
        description: '{{ doc("priced_mwh") }}'
      - name: price_usd_per_mwh
        data_type: decimal(18,6)
        description: '{{ doc("price_usd_per_mwh") }}'
      - name: energy_usd
        data_type: decimal(18,6)
        description: '{{ doc("customer_usd") }}'
      - name: is_plain_price
        data_type: boolean
        description: '{{ doc("is_plain_price") }}'
      - name: interval_key
        data_type: bigint
        description: '{{ doc("interval_key") }}'

unit_tests:
  - name: a_customer_has_each_premises_part_of_its_own_segment
    description: >
      Acme's metered premises take 100 and export 20 kWh, in a segment whose NLAL is 1.25 and AML 1.5 times its load.
      Its estimated one takes 40, at 1.1 and 1.2. So it has 0.12 MWh of load, 0.1 + 0.044 of NLAL, and 0.12 + 0.048 of
      AML, which cost $8.40 at $50. Bolt's load is not known, and is not taken for 0.
    model: fct_customer_cost_intervals
    given:
      - input: ref('int_customer_loads')
        format: csv
        rows: |
          customer,segment_number,is_shaped,load_mwh,int001
          Acme,1,false,0.1,100
          Acme,1,false,-0.02,-20
          Acme,2,false,0.04,40
          Bolt,1,true,,0
      - input: ref('int_customer_segments')
        format: csv
        rows: |
          segment_number,operating_day,interval_number,lse,settlement_point,method,nlal_ratio,aml_ratio,priced_ratio,price_usd_per_mwh
          1,2024-11-01,1,L1,LZ_NORTH,actual,1.25,1.5,1.5,50
          2,2024-11-01,1,L1,LZ_NORTH,ws_proxy,1.1,1.2,1.2,50
    expect:
      format: csv
      rows: |
        customer,load_mwh,nlal_mwh,aml_mwh,estimated_mwh,energy_usd
        Acme,0.12,0.144,0.168,0.04,8.4
        Bolt,,,,0,
