"""An LSE's days, or a close, as one Excel workbook. It only adds up what the reports and the record hold."""
