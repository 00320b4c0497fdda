"""Checks of exercises. The names here are those that an author of exercises uses."""

from lvcourse.checking.catalogue import unpack
from lvcourse.checking.forms import Choice, Function, Number, Property, Slip, Written

__all__ = ["Choice", "Function", "Number", "Property", "Slip", "Written", "unpack"]
