"""The only writer of books.

Whatever a librarian does is an operation on a `Draft`. The draft makes the one check for copies and collisions, and the
`ChangeWriter` writes its result together with the journal that undoes it.
"""
