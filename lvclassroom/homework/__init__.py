"""Handouts and keys, as notebooks."""
