version: 2

models:
  - name: int_weather_tests
    description: When each weather responsiveness test took place, and what it could see.
    config:
      meta:
        grain: [summer_year, test_number]
        protocol: ["NPRR271(4)", "NPRR271(8)"]
        rulings: [R34]
    columns:
      - name: summer_year
        description: '{{ doc("summer_year") }}'
      - name: test_number
        description: '{{ doc("test_number") }}'
      - name: test_date
        description: '{{ doc("test_date") }}'
      - name: received_before
        description: '{{ doc("received_before") }}'

unit_tests:
  - name: a_summer_is_tested_in_november_and_monthly_until_may
    description: >
      On 10 November 2024 the summer of 2023 has had all seven tests, and 2024's annual test is under way. The data of
      2023 came only on 10 December, so the first two tests see it as of the 11th.
    model: int_weather_tests
    overrides:
      vars: {today: "2024-11-10"}
    given:
      - input: ref('int_summer_records')
        format: csv
        rows: |
          summer_year,received_at,is_polled
          2023,2023-12-10 12:00:00,false
          2023,2023-06-02 05:00:00,true
    expect:
      format: csv
      rows: |
        summer_year,test_number,test_date,received_before
        2023,0,2023-11-15,2023-12-11 12:00:00
        2023,1,2023-12-01,2023-12-11 12:00:00
        2023,2,2024-01-01,2024-01-02 06:00:00
        2023,3,2024-02-01,2024-02-02 06:00:00
        2023,4,2024-03-01,2024-03-02 06:00:00
        2023,5,2024-04-01,2024-04-02 05:00:00
        2023,6,2024-05-01,2024-05-02 05:00:00
        2024,0,2024-11-10,2024-11-11 06:00:00
