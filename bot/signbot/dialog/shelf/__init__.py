"""The replies about her shelves: what is on them, their order, and the labels on their spines."""
