"""The place where release 1.0.0 had `plant`."""
