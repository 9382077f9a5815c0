version: 2

models:
  - name: dim_intervals
    description: Every interval from the first reported day to the last. It joins to a fact on its key, or on `interval_start_utc`.
    config:
      meta:
        grain: [operating_day, interval_number]
        rulings: [R14, R15]
    data_tests:
      - unique_key:
          name: dim_intervals_key
          arguments:
            columns: [operating_day, interval_number]
    columns:
      - name: operating_day
        data_type: date
        description: '{{ doc("operating_day") }}'
      - name: interval_number
        data_type: int
        description: '{{ doc("interval_number") }}'
      - name: interval_start_utc
        data_type: timestamp
        description: '{{ doc("interval_start_utc") }}'
      - name: interval_start_central
        data_type: timestamp
        description: When the interval starts in Central Prevailing Time. Four values occur twice each autumn.
      - name: hour_number
        data_type: int
        description: The hour's position in its day, from 1 to 23, 24 or 25.
      - name: hour_ending
        data_type: int
        description: The hour on the clock, from 1 to 24. Spring has no hour ending 3, and autumn has hour ending 2 twice.
      - name: is_repeated_hour
        data_type: boolean
        description: True in the second pass of hour ending 2, after the clocks go back.
      - name: year
        data_type: int
        description: '{{ doc("year") }}'
      - name: month
        data_type: int
        description: '{{ doc("month") }}'
      - name: weekday_number
        data_type: int
        description: Monday is 1 and Sunday is 7.
      - name: is_holiday
        data_type: boolean
        description: Whether the day is an ERCOT holiday.
      - name: is_business_day
        data_type: boolean
        description: True from Monday to Friday, unless the day is a holiday.
      - name: interval_key
        data_type: bigint
        description: '{{ doc("interval_key") }}'
