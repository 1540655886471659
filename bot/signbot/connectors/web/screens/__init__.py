"""The pages beside the chat. Each reads through `actions`, and turns its form into a request like any other."""
