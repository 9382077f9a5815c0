version: 2

models:
  - name: int_eps_site_flows
    description: Each site's net generation or net load.
    config:
      meta:
        grain: [operating_day, interval_number, site_id]
        protocol:
          - "11.1.6(1)"
          - "11.1.6(2)"
          - "11.1.6(3)(b)"
          - "11.1.6(3)(c)"
          - "11.1.6(6)(b)"
          - "11.1.6(6) NPRR1188"
          - "11.1.6(6)(a)(ii) NPRR995"
          - "11.1.6(6)(b)(iv) NPRR995"
        rulings: [R30]
