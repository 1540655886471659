"""What she names at a shelf, read against her own books: terms, then runs of terms, then sightings."""
