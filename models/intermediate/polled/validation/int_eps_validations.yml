version: 2

models:
  - name: int_eps_validations
    description: Every test that an ERCOT-polled meter failed.
    config:
      meta:
        grain: [operating_day, meter_id, channel, validation, detail]
