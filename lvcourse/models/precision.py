"""The limits of floating-point numbers, which the models, solvers and analyses share.

A float holds about 16 digits. A tolerance that belongs to one method stands in that method's file.
"""

# Keeps a divisor or a logarithm from 0, and is too small to change any other number.
TINY = 1e-300
# The relative error that rounding leaves after a short calculation, with a digit or two to spare.
ROUNDING = 1e-13
# Two numbers that were typed as equal, such as 0.1 * 3 and 0.3, differ by less than this share.
TYPED_ROUNDING = 1e-12
# Two long calculations of the same number agree to this share. A larger gap is a real one.
AGREEMENT = 1e-9
