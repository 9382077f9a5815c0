version: 2

models:
  - name: int_holiday_rules
    description: The dates on which each of ERCOT's holidays can fall.
    config:
      meta:
        grain: [holiday]
        rulings: [R15]
    columns:
      - name: holiday
        description: The holiday's name.
      - name: first_month_day
        description: The earliest date on which it falls, as 100 times the month plus the day.
      - name: last_month_day
        description: The latest date on which it falls, written in the same way.
      - name: weekday_number
        description: Its weekday, from 1 for Monday. Null for a holiday with a fixed date.
      - name: is_only_observed
        description: Whether the day only stands in for a holiday at a weekend. It is no Business Day, but is a weekday for proxy days.
