"""Benchmarks that report speed as ratios of times. Run `python -m benchmarks`."""
