"""Checks of exercises. The names here are those that an author of exercises uses."""

from lvcourse.checking.catalogue import unpack
from lvcourse.checking.forms import Choice, Function, Number, Property, Slip, Written
from lvcourse.checking.parts import Part, Parts

__all__ = ["Choice", "Function", "Number", "Part", "Parts", "Property", "Slip", "Written", "unpack"]
