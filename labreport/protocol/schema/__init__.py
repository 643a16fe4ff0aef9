"""The protocol's keys and their types, for the loader, the lab page and editors."""
