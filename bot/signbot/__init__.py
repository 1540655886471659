"""Everything that remembers or talks. Its interface is the `authorsign` command; all of its modules are private."""

__all__: list[str] = []
