"""What a librarian says that is not a book: greetings, answers, questions, and requests in her own words."""
