version: 2

sources:
  - name: inputs
    schema: "{{ target.schema ~ '_' if target.schema != 'main' }}ercot_das_inputs"
    tables:
      - name: service_history
        description: Who serves each premise, and how it is metered, for each period.
        config:
          meta:
            key: [esi_id, start_date]
        columns:
          - name: esi_id
            data_type: string
            description: '{{ doc("esi_id") }}'
            config: {meta: {format: esi_id}}
          - name: start_date
            data_type: date
            description: '{{ doc("start_date") }}'
          - name: stop_date
            data_type: date
            description: '{{ doc("stop_date") }}'
            config: {meta: {optional: true}}
          - name: status
            data_type: string
            description: Only an active premise is settled.
            config: {meta: {choices: [active, de_energized, inactive]}}
          - name: lse
            data_type: string
            description: '{{ doc("lse") }}'
          - name: tdsp
            data_type: string
            description: '{{ doc("tdsp") }}'
          - name: settlement_point
            data_type: string
            description: '{{ doc("settlement_point") }}'
          - name: ufe_zone
            data_type: string
            description: '{{ doc("ufe_zone") }}'
          - name: profile_id
            data_type: string
            description: '{{ doc("profile_id") }}'
            config: {meta: {format: profile_id}}
          - name: loss_code
            data_type: string
            description: '{{ doc("loss_code") }}'
            config: {meta: {choices: [A, B, C, D, E, T]}}
          - name: load_type
            data_type: string
            description: '{{ doc("load_type") }}'
            config: {meta: {default: retail, choices: [retail, noie, blt_export]}}
          - name: mre
            data_type: string
            description: The meter reading entity. If empty, it is the TDSP.
            config: {meta: {optional: true, added: true}}

      - name: lse_qse
        description: The QSE that represents each LSE, for each period.
        config:
          meta:
            key: [lse, start_date]
        columns:
          - name: lse
            data_type: string
            description: '{{ doc("lse") }}'
          - name: start_date
            data_type: date
            description: '{{ doc("start_date") }}'
          - name: stop_date
            data_type: date
            description: '{{ doc("stop_date") }}'
            config: {meta: {optional: true}}
          - name: qse
            data_type: string
            description: '{{ doc("qse") }}'

      - name: participant_names
        description: The names behind the codes of LSEs, QSEs and TDSPs. One that has been renamed keeps each of its names.
        config:
          meta:
            key: [participant_role, participant, participant_name]
        columns:
          - name: participant_role
            data_type: string
            description: The column of the other tables that holds the code.
            config: {meta: {choices: [lse, qse, tdsp]}}
          - name: participant
            data_type: string
            description: The code, such as ERCOT's REPCODE.
          - name: participant_name
            data_type: string
            description: The company's name.

      - name: customers
        description: >
          Whose each premise is, for each period. Only the reports read it, and as it stands, whatever the as-of time.
        config:
          meta:
            key: [esi_id, start_date]
        columns:
          - name: esi_id
            data_type: string
            description: '{{ doc("esi_id") }}'
            config: {meta: {format: esi_id}}
          - name: start_date
            data_type: date
            description: '{{ doc("start_date") }}'
          - name: stop_date
            data_type: date
            description: '{{ doc("stop_date") }}'
            config: {meta: {optional: true}}
          - name: customer
            data_type: string
            description: '{{ doc("customer") }}'
