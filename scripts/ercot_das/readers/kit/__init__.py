"""What every reader works with: files, sheets, text, dates and numbers, and the records that it hands back."""
