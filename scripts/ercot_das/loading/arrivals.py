"""Numbers a command's files, and finds out what each of them is."""

from collections.abc import Iterable
from dataclasses import replace
from datetime import datetime

from ercot_das.loading.draft import Arrival
from ercot_das.loading.faults import Fault, attempt
from ercot_das.loading.intake import Intake
from ercot_das.loading.options import options_of
from ercot_das.readers.kit.files import File
from ercot_das.readers.kit.remarks import Remarks
from ercot_das.readers.kit.sheets import open_sheets
from ercot_das.readers.recognition import Recogniser
from ercot_das.workspace.entries import Entry


def recognise_files(
    intake: Intake, files: Iterable[File], first_id: int, table: str | None, received_at: datetime | None
) -> list[Arrival]:
    arrivals: list[Arrival] = []
    now, recogniser = intake.now, Recogniser()
    for file_id, file in enumerate(files, first_id):
        blank = Entry(
            file_id, file.label, now, received_at or now, place=file_id, options=options_of(file, table)
        )
        unknown = Arrival(file, blank, table, received_at, given_as=file_id)
        found = attempt([file], _recognise, intake, recogniser, unknown)
        if isinstance(found, Fault):
            found = replace(unknown, blank=replace(blank, error=found.cause))
        arrivals.append(found)
    return arrivals


def _recognise(intake: Intake, recogniser: Recogniser, arrival: Arrival) -> Arrival:
    remarks = Remarks()
    sheets = open_sheets(intake.store.db, arrival.file, intake.scratch, remarks)
    matches = recogniser(sheets, arrival.table, remarks)
    options = options_of(arrival.file, arrival.table, matches)
    blank = replace(arrival.blank, size_bytes=arrival.file.path.stat().st_size, options=options)
    return replace(arrival, blank=blank, matches=matches, notes=remarks.notes, warnings=remarks.warnings)
