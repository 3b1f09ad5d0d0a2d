"""There are none: each counterterm holds its own pole and finite part."""
