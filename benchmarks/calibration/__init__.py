"""Seeded simulations that measure how often the uncertainties cover the truth and the checks are right."""
