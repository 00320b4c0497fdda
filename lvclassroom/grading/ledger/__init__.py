"""The record of a class: who handed in what, and every mark."""
