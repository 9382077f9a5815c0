version: 2

models:
  - name: stg_participant_names
    description: Every name that a code has had, whenever it arrived.
    config:
      meta:
        grain: [participant_role, participant, participant_name]
        context_of: [comparisons]
    columns:
      - name: name_rank
        description: '{{ doc("name_rank") }}'
