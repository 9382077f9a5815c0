version: 2

sources:
  - name: raw
    description: Invented tables, which deliver.py writes.
    tables:
      - name: accounts
      - name: ami_readings
      - name: billing_reads
      - name: contracts
      - name: ercot_aml
      - name: ercot_totals
      - name: loss_factors
      - name: prices
      - name: profiles
      - name: weather
