"""The VK connector: the private messages of one community, by the Bots Long Poll API."""
