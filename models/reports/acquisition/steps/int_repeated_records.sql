-- The records of the ESI IDs that may have several in a file. Few do, and only these need counting.
-- One row per such record.

select * from {{ with_repeated_key(ref('int_record_validations'), ['file_id', 'esi_id']) }} as repeated
