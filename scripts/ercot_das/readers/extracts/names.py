"""What the name of one of ERCOT's files says: its table, and the settlement run that it comes from."""

import re
from functools import lru_cache
from pathlib import PurePath

from ercot_das.readers import contract
from ercot_das.readers.kit.sheets import Sheet

COUNTS = "COUNTS"

# The tables of ERCOT's schemas for reference data, settlements and market data transparency.
_TABLES = """
    AGGOUTPUTHEADER AGGOUTPUTINTERVAL AGGOUTPUTSCALAR AMSINTERVAL ASEXECUTION ASMARKET BILLDETERMINANT
    CCCONFIGURATION CCTELEMETERSTATUS CCTRANSITION CMZONE CRRACCTHOLDER CRRAUCTION CRROUTPUTHEADER
    CRROUTPUTINTERVAL CRROUTPUTSCALAR CRRSETLPOINT DAIOUTPUTHEADER DAIOUTPUTINTERVAL DAMOUTPUTHEADER
    DAMOUTPUTINTERVAL DCTIE DISPATCHTYPE ERSCONTRACT ERSCONTRACTPERIOD ESIID_CMZONE ESIID_KEY ESIIDSERVICEHIST
    ESIIDSERVICEHIST_KEY ESIIDUSAGE ESIIDUSAGE_KEY ESIIDUSAGE_LIST FACTORVALUE FLOWGATE FLOWGATECALC FUELTYPECAT
    GENERATORHIST GENERATORSITE GENERATORSITEHIST GENERATORSITETYPE GENHISTSETTLEMENT LLSOUTPUTHEADER
    LLSOUTPUTINTERVAL LOADRESOURCES LOSSCLASS LSBILLDETERMTYPE LSCHANNELCUTDATA LSCHANNELCUTDATA_KEY
    LSCHANNELCUTHEADER LSCHANNELCUTHEADER_KEY LSCHANNELCUTHEADER_LIST METERTYPE MKTCONSTRAINT MKTINPUTHEADER
    MKTINPUTHEADER_5MIN MKTINPUTINTERVAL MKTINPUTINTERVAL_5MIN MKTINPUTSCALAR MKTINPUTSTATUS MKTINPUTSTATUS_5MIN
    MPDISPUTE PREPROCESSHEADER PREPROCESSINTERVAL PREPROCESSSTATUS PROFILECLASS PROFILECUT PROFILETYPE PROXYDAY
    RESOURCEID RESOURCENODAL RTMOUTPUTHEADER RTMOUTPUTINTERVAL RTMOUTPUTSCALAR RTMOUTPUTSTATUS RUCOUTPUTHEADER
    RUCOUTPUTINTERVAL RUCOUTPUTSCALAR RUCOUTPUTSTATUS RUCPROCESSHISTORY SETLPOINTHISTORY SETLPOINTTYPE
    SETTLEMENT_CALENDAR SETTLEMENTPOINT SID_MKTINPUTHEADER SID_MKTINPUTHEADER_5MIN SID_MKTINPUTINTERVAL
    SID_MKTINPUTINTERVAL_5MIN SID_MKTINPUTSCALAR SID_MKTINPUTSTATUS SID_MKTINPUTSTATUS_5MIN SID_VCHEATRATECURVE
    SID_VERIFIABLECOSTS STARTTYPE STATIONSERVICEHIST TELEMETERRESSTATUS UFEZONE"""
# These are everyday words too, so they count only in a name that has ERCOT's form or says nothing else.
_WORDS = f"{COUNTS} ELEMENT ESIID FACTOR GENERATOR MARKET METHOD MRE NOIE PGC QSE REP STATION TDSP UOM"

_MONTH = "JAN|FEB|MAR|APR|MAY|JUN|JUL|AUG|SEP|OCT|NOV|DEC"
_DATED = rf"-\d\d?-({_MONTH})-\d\d"
_NOTHING_ELSE = re.compile(rf"([^A-Z]|{_MONTH}|COPY|OF)*(\.\w+)?")
_NAMES = "|".join(sorted([*_TABLES.split(), *_WORDS.split()], key=len, reverse=True))
_TABLE = re.compile(rf"(?<![A-Z])({_NAMES})(.?DELETE)?(?![A-Z])")
_RUN = re.compile(r"(?:(\d{8})_)?RTM_(INITIAL|FINAL|TRUE.?UP|RESETTLE(?:MENT)?)_?(\d{0,2})(?![A-Z\d])")
_RUN_TYPES = {"I": "initial", "F": "final", "T": "true_up", "R": "resettlement"}


def table_of(sheet: Sheet) -> str | None:
    """The table of ERCOT's that a file is named after. A name that starts like an input table's is ours."""
    return None if contract.table_for(sheet, None) else table_named(sheet.file.name)


@lru_cache(maxsize=64)
def table_named(name: str) -> str | None:
    name = name.upper()
    if re.search(rf"(EXTRACT|TABLE|CODE|MODE|RTM|PRDE).?{COUNTS}|{COUNTS}_[CM]ODE", name):
        return COUNTS
    tables = []
    for found in _TABLE.finditer(name):
        before, after = name[: found.start()], name[found.end() :]
        stands_out = re.match(_DATED, after) or _NOTHING_ELSE.fullmatch(before + after)
        if stands_out or found[1] not in _WORDS.split():
            tables.append(found[1] + ("_DELETE" if found[2] else ""))
    return max(tables, key=len, default=None)


def has_ercots_form(name: str) -> bool:
    """Whether it is `[DUNS-]TABLE-DD-MON-YY.csv`, perhaps of a table that ERCOT has added since."""
    return bool(re.fullmatch(rf"(\d+-)?[A-Z][A-Z\d_]+{_DATED}\.csv", name))


def delivery_named(name: str) -> str | None:
    """The date or the run that the files of one delivery all have in their names."""
    found = re.search(_DATED, name.upper()) or _RUN.search(name.upper())
    return found[0] if found else None


def run_named(path: str) -> str | None:
    """The run in the name of a file, or else of its archive: `final 2 20240710` for `20240710_RTM_FINAL2`.

    The number is the run's channel, which a resettlement shifts. It or the day may be empty.
    """
    *above, name = PurePath(path.upper()).parts
    for part in [name, *(part for part in reversed(above) if part.endswith(".ZIP"))]:
        if found := _RUN.search(part):
            run_type = _RUN_TYPES[found[2][0]]
            return f"{run_type} {found[3] or ('1' if run_type == 'initial' else '')} {found[1] or ''}"
    return None
