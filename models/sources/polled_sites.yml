version: 2

sources:
  - name: inputs
    schema: "{{ target.schema ~ '_' if target.schema != 'main' }}ercot_das_inputs"
    tables:
      - name: eps_sites
        description: The sites whose meters ERCOT polls, for each period.
        config:
          meta:
            key: [site_id, start_date]
        columns:
          - name: site_id
            data_type: string
            description: '{{ doc("site_id") }}'
          - name: start_date
            data_type: date
            description: '{{ doc("start_date") }}'
          - name: stop_date
            data_type: date
            description: '{{ doc("stop_date") }}'
            config: {meta: {optional: true}}
          - name: site_type
            data_type: string
            description: '{{ doc("site_type") }}'
            config: {meta: {default: resource, choices: [resource, noie, analysis_zone]}}
          - name: tdsp
            data_type: string
            description: '{{ doc("tdsp") }}'
          - name: ufe_zone
            data_type: string
            description: '{{ doc("ufe_zone") }}'
          - name: has_single_poi
            data_type: boolean
            description: Whether all of the site's meters at the grid stand at one POI or service delivery point.
            config: {meta: {default: "true"}}
          - name: esi_id
            data_type: string
            description: The ESI ID that takes a NOIE's net tie-line load.
            config: {meta: {optional: true, format: esi_id}}
          - name: area
            data_type: string
            description: The `tlf_base_cases` of the transmission behind the meters of a NOIE or an analysis zone.
            config: {meta: {format: area, optional: true}}
          - name: behind_site_id
            data_type: string
            description: The NOIE or analysis zone whose meters a resource site lies behind.
            config: {meta: {optional: true}}

      - name: eps_points
        description: What each metering point of a site measures, and how storage there is treated, for each period.
        config:
          meta:
            key: [point_id, start_date]
        columns:
          - name: point_id
            data_type: string
            description: '{{ doc("point_id") }}'
          - name: start_date
            data_type: date
            description: '{{ doc("start_date") }}'
          - name: stop_date
            data_type: date
            description: '{{ doc("stop_date") }}'
            config: {meta: {optional: true}}
          - name: site_id
            data_type: string
            description: '{{ doc("site_id") }}'
          - name: point_type
            data_type: string
            description: '{{ doc("point_type") }}'
            config: {meta: {choices: [poi, radial, esr, settlement_only_storage, clr, excluded_load]}}
          - name: channels
            data_type: string
            description: The directions that are metered. If empty, `both` for a `poi` and `load` for the rest.
            config: {meta: {optional: true, choices: [both, load, generation]}}
          - name: is_behind_poi
            data_type: boolean
            description: False if storage, a CLR or an excluded load is metered at the POI, beside the `poi` points.
            config: {meta: {default: "true"}}
          - name: esi_id
            data_type: string
            description: The ESI ID that ERCOT fills with this point's load.
            config: {meta: {optional: true, format: esi_id}}
          - name: resource_id
            data_type: string
            description: The resource that storage or a CLR belongs to. If empty, the owners share it.
            config: {meta: {optional: true}}
          - name: has_wsl_treatment
            data_type: boolean
            description: Whether storage charges as wholesale storage load. False if it was declined or forfeited.
            config: {meta: {default: "false"}}
          - name: auxiliary_load
            data_type: string
            description: >
              How storage's auxiliary load is taken out of this point's load. `none` if the point meters charging
              alone.
            config: {meta: {default: none, choices: [none, telemetered, telemetered_excluded, default]}}
          - name: auxiliary_esi_id
            data_type: string
            description: The ESI ID that ERCOT fills with a `telemetered_excluded` auxiliary load.
            config: {meta: {optional: true, format: esi_id}}
          - name: nameplate_mw
            data_type: double
            description: The storage's nameplate capacity, which the `default` auxiliary load needs.
            config: {meta: {optional: true, minimum: 0}}

      - name: eps_owners
        description: The resources that share a site's net generation and net load, for each period.
        config:
          meta:
            key: [site_id, resource_id, start_date]
        columns:
          - name: site_id
            data_type: string
            description: '{{ doc("site_id") }}'
          - name: resource_id
            data_type: string
            description: '{{ doc("resource_id") }}'
          - name: start_date
            data_type: date
            description: '{{ doc("start_date") }}'
          - name: stop_date
            data_type: date
            description: '{{ doc("stop_date") }}'
            config: {meta: {optional: true}}
          - name: resource_entity
            data_type: string
            description: '{{ doc("resource_entity") }}'
          - name: qse
            data_type: string
            description: '{{ doc("qse") }}'
          - name: settlement_point
            data_type: string
            description: '{{ doc("settlement_point") }}'
          - name: ownership_pct
            data_type: decimal(18,9)
            description: The resource's share of the site, in percent.
            config: {meta: {default: "100", minimum: 0, unit: percent}}
          - name: esi_id
            data_type: string
            description: The ESI ID that takes this share of the site's net load. A run stops without it.
            config: {meta: {optional: true, format: esi_id}}

      - name: eps_accumulators
        description: >
          The generation accumulators of settlement-only storage that shares a site with other load. Each period
          starts a new accumulator.
        config:
          meta:
            key: [site_id, start_date]
        columns:
          - name: site_id
            data_type: string
            description: '{{ doc("site_id") }}'
          - name: start_date
            data_type: date
            description: '{{ doc("start_date") }}'
          - name: stop_date
            data_type: date
            description: '{{ doc("stop_date") }}'
            config: {meta: {optional: true}}
          - name: injections
            data_type: string
            description: Whether the site's output is the storage's alone, or mixed with other generation.
            config: {meta: {default: storage_only, choices: [storage_only, mixed]}}
          - name: opening_balance_mwh
            data_type: decimal(18,9)
            description: The balance before the first interval.
            config: {meta: {default: "0", minimum: 0}}
          - name: opening_poi_lead_mwh
            data_type: decimal(18,9)
            description: >
              At a `mixed` site, how far the POI's total output is ahead of the storage's before the first interval.
              If empty, it carries on from the `mixed` period just before, or else is 0.
            config: {meta: {optional: true, added: true}}

      - name: protocol_revisions
        description: >
          When boxed Protocol text, which applies "upon system implementation", is in effect. Without a row it is off.
        config:
          meta:
            key: [revision, start_date]
        columns:
          - name: revision
            data_type: string
            description: The revision request.
            config: {meta: {choices: [NPRR995, NPRR1188, NPRR1239]}}
          - name: start_date
            data_type: date
            description: '{{ doc("start_date") }}'
          - name: stop_date
            data_type: date
            description: '{{ doc("stop_date") }}'
            config: {meta: {optional: true}}

      - name: eps_opt_outs
        description: The operating days for which an LSE or a TDSP has asked not to get polled ESI IDs' daily kWh.
        config:
          meta:
            key: [participant_role, participant, start_date]
        columns:
          - name: participant_role
            data_type: string
            description: The column of `service_history` that names the participant.
            config: {meta: {choices: [lse, tdsp]}}
          - name: participant
            data_type: string
            description: The LSE or the TDSP.
          - name: start_date
            data_type: date
          - name: stop_date
            data_type: date
            config: {meta: {optional: true}}
