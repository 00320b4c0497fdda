"""Care with a student's own equations, which the built-in models do not need.

`own_function` calls them, `tracing` finds their switches, `purity` asks whether they depend on
the time and the state alone, and `mistakes` explains their failures.
"""
