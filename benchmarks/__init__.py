"""Speed as ratios of paired runs. `python -m benchmarks` runs them all."""
