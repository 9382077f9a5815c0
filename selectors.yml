# What each command builds. `ercot-das` runs these same selectors, as `dbt build --selector settle` does.
# `indirect_selection: empty` keeps dbt from adding, or leaving out, the audits of a model that is only read.

selectors:
  - name: settle
    description: One run, from the inputs to the marts, with every audit. Run `ercot-das proxy-days` first.
    definition:
      union:
        - {method: package, value: ercot_das, indirect_selection: empty}
        - exclude:
            - &reports {method: fqn, value: ercot_das.reports, indirect_selection: empty}
            - &extracts {method: fqn, value: ercot_das.extracts, indirect_selection: empty}
            - &comparison {method: fqn, value: ercot_das.comparison, indirect_selection: empty}
            # The marts' own tests only repeat those of their drafts.
            - &mart_tests {method: test_name, value: unique_grain, indirect_selection: empty}
            - &unit_tests {method: resource_type, value: unit_test, indirect_selection: empty}

  # `ercot-das settle` takes the run in three parts, because Python has work to do between them.
  - name: settle_weather
    description: The first part of `settle`, from which Python selects the proxy days.
    definition: &weather {method: tag, value: proxy_day_input, parents: true, indirect_selection: empty}

  - name: settle_record
    description: The last part of `settle`, which records the audits that have passed.
    definition:
      union:
        - &record {method: fqn, value: ercot_das.marts.runs, indirect_selection: empty}
        # A mart only repeats its draft, so `settle` writes the draft out under the mart's name.
        - exclude:
            - &marts {method: access, value: public, indirect_selection: empty}
            - *mart_tests

  - name: settle_days
    description: The rest of `settle` that a mart or an audit needs, less what the var `idle` says has nothing to do.
    definition:
      intersection:
        - {method: selector, value: settle}
        - union:
            - {method: resource_type, value: test, indirect_selection: empty}
            - {method: fqn, value: ercot_das.marts, parents: true, indirect_selection: empty}
            - {method: fqn, value: ercot_das.stops, parents: true, indirect_selection: empty}
            - {method: fqn, value: ercot_das.balances, parents: true, indirect_selection: empty}
        - exclude:
            - *weather
            - *record
            - *marts
            - {method: tag, value: "{{ 'polled' if 'polled' in var('idle', []) else '-' }}", indirect_selection: cautious}
            - method: tag
              value: "{{ 'by_premise' if 'by_premise' in var('idle', []) else '-' }}"
              indirect_selection: cautious

  - name: report
    description: The reports, from the runs that are published. It settles nothing.
    definition:
      union:
        # Lineage leads from a report to the marts, so `+` would settle again. It is followed for one step only,
        # and then from the models with the tag.
        - {<<: *reports, parents: true, parents_depth: 1}
        - {method: tag, value: report_input, parents: true, indirect_selection: empty}
        - exclude:
            - {method: fqn, value: ercot_das.marts, indirect_selection: empty}
            - *unit_tests

  - name: post
    description: The reports that `ercot-das post` works out for the days that it is asked for.
    definition:
      union:
        - intersection:
            - *reports
            - {method: tag, value: posting, parents: true, indirect_selection: empty}
        - {method: fqn, value: int_days, parents: true, indirect_selection: empty}
        - {method: fqn, value: stg_protocol_revisions, parents: true, indirect_selection: empty}

  - name: extract
    description: Each participant's daily changes to the inputs, and its polled load from the published runs.
    definition:
      union:
        - *extracts
        - {method: fqn, value: int_meter_records, parents: true, indirect_selection: empty}
        - {method: fqn, value: int_published_runs, indirect_selection: empty}
        - exclude: [*unit_tests]

  - name: compare
    description: Where this workspace's records differ from those in the var `ercot_workspace`.
    definition:
      union:
        - {<<: *comparison, parents: true}
        - exclude: [*unit_tests]
