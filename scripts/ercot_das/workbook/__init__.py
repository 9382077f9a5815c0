"""An LSE's month-end as one Excel workbook. It only adds up what the reports and their runs hold."""
