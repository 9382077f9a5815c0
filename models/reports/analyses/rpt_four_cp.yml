version: 2

models:
  - name: rpt_four_cp
    description: |
      The four coincident peaks (4-CP) and each TDSP's part in them, at the latest runs.

      {{ doc("page_rpt_four_cp") }}
    config:
      meta:
        grain: [year, month, tdsp]
        protocol: ["9.17.1"]
        rulings: [R35, R37]
        audience: [secure]
    data_tests:
      - unique_key:
          name: rpt_four_cp_key
          arguments:
            columns: [year, month, tdsp]
    columns:
      - name: year
        data_type: int
        description: '{{ doc("year") }}'
      - name: month
        data_type: int
        description: '{{ doc("month") }}'
      - name: tdsp
        data_type: string
        description: '{{ doc("tdsp") }}'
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
      - name: peak_mw
        data_type: decimal(18,9)
        description: The system's generation less exports in the month's peak interval.
      - name: load_mw
        data_type: decimal(18,9)
        description: The TDSP's part of that peak.
      - name: average_mw
        data_type: decimal(18,9)
        description: The TDSP's mean over the year's peaks.
      - name: share
        data_type: double
        description: The TDSP's share of the year's peaks, from 0 to 1.
      - name: day_count
        data_type: bigint
        description: How many of the month's days were settled in `market` scope.
      - name: is_complete
        data_type: boolean
        description: True once all of June to September is. Until then the peaks and shares are those so far.

unit_tests:
  - name: tdsp_loads_are_scaled_to_the_peak_and_averaged
    description: >
      June's 100 MWh is 400 MW, shared 60 to 20. July's 600 MW is all W's. So W averages (300 + 600) / 2 = 450 and V
      100 / 2 = 50.
    model: rpt_four_cp
    given:
      - input: ref('int_coincident_peaks')
        format: csv
        rows: |
          year,month,operating_day,interval_number,peak_mwh,day_count
          2024,6,2024-06-10,68,100,30
          2024,7,2024-07-10,68,150,31
      - input: ref('rpt_monthly_tdsp_loads')
        format: csv
        rows: |
          operating_day,interval_number,tdsp,aml_less_exports_mwh
          2024-06-10,68,W,60
          2024-06-10,68,V,20
          2024-06-10,69,V,99
          2024-07-10,68,W,140
    expect:
      format: csv
      rows: |
        month,tdsp,peak_mw,load_mw,average_mw,share,is_complete
        6,W,400,300,450,0.9,false
        6,V,400,100,50,0.1,false
        7,W,600,600,450,0.9,false
