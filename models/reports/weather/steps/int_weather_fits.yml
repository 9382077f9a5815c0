version: 2

models:
  - name: int_weather_fits
    description: Each premise's R-square and missing days at each test.
    config:
      meta:
        grain: [summer_year, test_number, esi_id]
        protocol: ["NPRR271(2)", "NPRR271(3)"]
        rulings: [R34]
    columns:
      - name: de_energized_day_count
        description: '{{ doc("de_energized_day_count") }}'
      - name: required_day_count
        description: '{{ doc("required_day_count") }}'
      - name: missing_day_count
        description: '{{ doc("missing_day_count") }}'
      - name: r_square
        description: '{{ doc("r_square") }}'

unit_tests:
  - name: r_square_comes_from_the_days_that_each_test_saw
    description: >
      At 80, 85 and 90 degrees, 100, 300 and 200 kWh give 500 x 500 / (50 x 20000) = 0.25. By December the last is
      corrected to 500, which lies on a line. The weekend does not count, 6 June has no temperature, and premise 2 is
      flat. Its last record has the largest ID that a hash can give.
    model: int_weather_fits
    given:
      - input: ref('int_weather_tests')
        format: csv
        rows: |
          summer_year,test_number,received_before
          2024,0,2024-11-16
          2024,1,2024-12-02
      - input: ref('int_summer_days')
        format: csv
        rows: |
          summer_year,esi_id,operating_day,is_required,mean_temperature_f
          2024,1,2024-06-02,false,99
          2024,1,2024-06-03,true,80
          2024,1,2024-06-04,true,85
          2024,1,2024-06-05,true,90
          2024,1,2024-06-06,true,
          2024,2,2024-06-03,true,80
          2024,2,2024-06-04,true,85
          2024,2,2024-06-05,true,90
      - input: ref('int_summer_records')
        format: csv
        rows: |
          summer_year,esi_id,operating_day,kwh,received_at,is_deleted,record_id
          2024,1,2024-06-02,1,2024-07-01,false,1
          2024,1,2024-06-03,100,2024-07-01,false,2
          2024,1,2024-06-04,300,2024-07-01,false,3
          2024,1,2024-06-05,200,2024-07-01,false,4
          2024,1,2024-06-06,7,2024-07-01,false,5
          2024,1,2024-06-05,500,2024-11-20,false,6
          2024,2,2024-06-03,50,2024-07-01,false,7
          2024,2,2024-06-04,50,2024-07-01,false,8
          2024,2,2024-06-05,50,2024-11-20,false,9223372036854775807
    expect:
      format: csv
      rows: |
        test_number,esi_id,required_day_count,missing_day_count,r_square
        0,1,4,1,0.25
        1,1,4,1,1
        0,2,3,1,
        1,2,3,0,
