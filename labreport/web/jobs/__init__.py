"""What the worker processes do: each job is a function of its request alone."""
