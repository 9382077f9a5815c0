version: 2

models:
  - name: dim_participants
    description: |
      Everyone who has load or a resource in any run on the reported days.

      {{ doc("page_dim_participants") }}
    config:
      meta:
        grain: [participant_role, participant]
        rulings: [R21]
    data_tests:
      - unique_key:
          name: dim_participants_key
          arguments:
            columns: [participant_role, participant]
    columns:
      - name: participant_role
        data_type: string
        description: "`lse`, `qse`, `tdsp` or `resource_entity`: the column of a fact that `participant` joins to."
      - name: participant
        data_type: string
        description: The code, as the inputs give it. DC tie exports have the TDSP `DC_TIE`.
      - name: first_day
        data_type: date
        description: The first reported day on which any run has it.
      - name: last_day
        data_type: date
        description: The last such day.
      - name: participant_name
        data_type: string
        description: '{{ doc("participant_name") }}'
