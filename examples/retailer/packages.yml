packages:
  # In your own project, write the repository's address and a commit.
  - git: "{{ env_var('ERCOT_DAS_REPOSITORY') }}"
    revision: HEAD
    warn-unpinned: false
