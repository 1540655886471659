"""The database. No other package holds SQL. Its functions run inside `Database.transaction`."""
