{{ audited(ref('draft_rpt_esi_id_counts')) }}
