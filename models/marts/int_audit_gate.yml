version: 2

models:
  - name: int_audit_gate
    description: Built only in a package, where it holds every mart back until every audit has passed.
    columns:
      - name: run_id
        description: '{{ doc("run_id") }}'
