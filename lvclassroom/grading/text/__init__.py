"""Reading spreadsheets, and typesetting what people write."""
