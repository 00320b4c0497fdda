"""Find the switches in someone's equations, by running them once on numbers that keep a log.

A function that makes no decision at one state makes none at any, since its first `if` is always
reached. And a decision about the time, such as ``t % 365 < 200``, shows when it will next change.
The log only tells the solvers where to take care: no result is ever computed from it.
"""

import bisect
import dis
import functools
import inspect
import math
import types
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from lvcourse.models.precision import AGREEMENT
from lvcourse.models.traits import Outlook
from lvcourse.models.validation import Array

# Logging a larger state would cost more than solving for it.
MOST_TRACED_STATES = 12
_COMPARISONS = {np.less, np.less_equal, np.greater, np.greater_equal, np.equal, np.not_equal}
_ROUNDINGS = {np.floor: 0.0, np.ceil: 0.0, np.trunc: 0.0, np.rint: 0.5}
_ARITHMETIC = {np.add, np.subtract, np.negative, np.positive, np.multiply, np.divide}


@dataclass
class _Log:
    now: float
    choices: list[Any] = field(default_factory=list)
    periods: set[float] = field(default_factory=set)
    escaped: list["_Traced"] = field(default_factory=list)
    until: float = math.inf
    turn: float = math.inf
    moment: float = math.inf
    uses_time: bool = False
    watch: bool = False
    peaked: bool = False

    def when(self, gap: float, slope: float) -> float:
        """Return when something that changes at `slope` will have changed by `gap`."""
        return self.now + gap / slope if slope and gap / slope >= 0 else math.inf

    def next_multiple(self, value: float, slope: float, of: float) -> float:
        return self.when((math.copysign(of, slope) - value) % math.copysign(of, slope), slope)

    def choose(self, outcome: Any, changes_at: float | None) -> None:
        self.choices.append(outcome)
        self.watch |= changes_at is None
        self.until = min(self.until, math.inf if changes_at is None else changes_at)


class _Traced:
    """A number. It has a `slope` for as long as it is a straight line in time, like a clock."""

    def __init__(self, log: _Log, value: float, slope: float | None, from_state: bool) -> None:
        self.log, self.value, self.slope, self.from_state = log, value, slope, from_state

    def __array_ufunc__(self, ufunc: np.ufunc, method: str, *inputs: Any, **options: Any) -> Any:
        if method != "__call__" or options:
            return NotImplemented
        return _apply(ufunc, *inputs)

    def __array_function__(self, function: Any, kinds: Any, given: Any, options: Any) -> Any:
        if function is np.interp and len(given) == 3 and not options:
            bisect.bisect(list(given[1]), self)  # Each row of the table is a corner.
            return _Traced(self.log, function(self.value, *given[1:]), None, self.from_state)
        return inspect.unwrap(function)(*given, **options)

    def __getattr__(self, name: str) -> Any:
        """NumPy's exp of an array of objects asks each for its own exp, and so on."""
        if not isinstance(ufunc := getattr(np, name, None), np.ufunc):
            self.log.uses_time |= not self.from_state
            raise AttributeError(name)
        return functools.partial(_apply, ufunc, self)

    def __float__(self) -> float:
        self.log.uses_time |= not self.from_state
        self.log.escaped.append(self)
        return float(self.value)

    def __bool__(self) -> bool:
        return bool(_apply(np.not_equal, self, 0))

    def __int__(self) -> int:
        return int(_apply(np.trunc, self))

    def __round__(self, digits: int = 0) -> float:
        whole = round(_apply(np.rint, _apply(np.multiply, self, 10**digits)))
        return whole / 10**digits if digits else whole

    def __divmod__(self, other: Any) -> tuple[Any, Any]:
        return _apply(np.floor_divide, self, other), _apply(np.remainder, self, other)

    def __format__(self, style: str) -> str:
        return format(self.value, style)


def _apply(ufunc: Any, *inputs: Any) -> Any:
    """Do one operation, and log whatever could make its result jump or turn suddenly."""
    if any(isinstance(x, np.ndarray | list | tuple) for x in inputs):
        each = np.frompyfunc(functools.partial(_apply, ufunc), len(inputs), 1)
        return each(*(np.array(x, dtype=object) for x in inputs))
    traced = [x for x in inputs if isinstance(x, _Traced)]
    if not traced:
        return ufunc(*inputs)
    if ufunc in _BY_COMPARISON:
        return _BY_COMPARISON[ufunc](*inputs)
    log, from_state = traced[0].log, any(x.from_state for x in traced)
    log.uses_time |= not all(x.from_state for x in traced)
    values = [x.value if isinstance(x, _Traced) else x for x in inputs]
    slopes: list[Any] = [x.slope if isinstance(x, _Traced) else 0.0 for x in inputs]
    value, slope, on_clock = ufunc(*values), None, None not in slopes
    if ufunc in _COMPARISONS:
        crossing = log.when(values[1] - values[0], slopes[0] - slopes[1]) if on_clock else None
        if crossing is not None and ufunc in (np.equal, np.not_equal):
            # In ``t % 7 == 0`` the moment is the very one at which the run was last cut.
            passed = abs(values[1] - values[0]) < AGREEMENT * abs(log.now * (slopes[0] - slopes[1]))
            log.moment = min(log.moment, log.now if passed else crossing)
        log.choose(bool(value), crossing)
        return value
    if ufunc in _ROUNDINGS:
        edge = log.next_multiple(values[0] + _ROUNDINGS[ufunc], slopes[0], 1) if on_clock else None
        log.choose(value, edge)
        return value
    if ufunc in (np.remainder, np.fmod, np.floor_divide):
        regular = on_clock and slopes[0] and not slopes[1]
        edge = log.next_multiple(values[0], slopes[0], values[1]) if regular else None
        log.choose(np.floor_divide(values[0], values[1]), edge)
        if ufunc is np.floor_divide:
            return value
        if regular:
            slope = slopes[0]
            log.periods.add(abs(values[1] / slope))
    elif on_clock and ufunc in (np.add, np.subtract, np.negative, np.positive):
        slope = ufunc(*slopes)
        # A bump such as exp(-(t - 50)**2) stands where a difference passes 0.
        log.until = min(log.until, log.when(-value, slope))
    elif on_clock and ufunc is np.multiply and not all(slopes):
        slope = slopes[0] * values[1] + slopes[1] * values[0]
    elif on_clock and ufunc is np.divide and not slopes[1]:
        slope = np.divide(slopes[0], values[1])
    elif on_clock and ufunc in (np.sin, np.cos) and slopes[0]:
        log.periods.add(2 * math.pi / abs(slopes[0]))
        log.turn = min(log.turn, log.next_multiple(values[0], slopes[0], math.pi / 2))
    elif not (on_clock or from_state or ufunc in _ARITHMETIC):
        # A high power or an exponential can sharpen a wave into a row of spikes.
        log.peaked |= ufunc is not np.power or values[1] > 4
    return _Traced(log, value, slope, from_state)


_BY_COMPARISON: dict[Any, Callable[..., Any]] = {
    **dict.fromkeys([np.absolute, np.fabs], lambda a: a if a >= 0 else -a),
    **dict.fromkeys([np.maximum, np.fmax], max),
    **dict.fromkeys([np.minimum, np.fmin], min),
    np.sign: lambda a: float(a > 0) - float(a < 0),
    np.heaviside: lambda a, at_zero: 1.0 if a > 0 else 0.0 if a < 0 else at_zero,
}


def _give_operators() -> None:
    binary: dict[str, Any]
    others: dict[str, Any]
    binary = {"add": np.add, "sub": np.subtract, "mul": np.multiply, "truediv": np.divide}
    binary |= {"pow": np.power, "mod": np.remainder, "floordiv": np.floor_divide}
    others = {"lt": np.less, "le": np.less_equal, "gt": np.greater, "ge": np.greater_equal}
    others |= {"eq": np.equal, "ne": np.not_equal, "neg": np.negative, "pos": np.positive}
    for name, ufunc in (binary | others | {"abs": np.absolute}).items():
        setattr(_Traced, f"__{name}__", lambda *inputs, f=ufunc: _apply(f, *inputs))
    for name, ufunc in binary.items():
        setattr(_Traced, f"__r{name}__", lambda self, other, f=ufunc: _apply(f, other, self))
    for name, ufunc in {"floor": np.floor, "ceil": np.ceil, "trunc": np.trunc}.items():
        setattr(_Traced, f"__{name}__", lambda self, f=ufunc: int(_apply(f, self)))


_give_operators()
# The functions of `math` take only floats, so NumPy's stand in for them.
_STAND_INS: dict[str, Any] = {
    name: ufunc for name in vars(math) if isinstance(ufunc := getattr(np, name, None), np.ufunc)
}
del _STAND_INS["remainder"]  # NumPy's is another function.
_STAND_INS |= {"floor": math.floor, "ceil": math.ceil, "trunc": math.trunc}
_STAND_INS["log"] = lambda a, base=math.e: np.log(a) / np.log(base)
_MATH = types.SimpleNamespace(**vars(math) | _STAND_INS)


def _without_math(value: Any, home: Any = None, depth: int = 4) -> Any:
    """Return a copy of a function, and of its neighbours that it calls, that uses the stand-ins."""
    if value is math:
        return _MATH
    if isinstance(value, types.BuiltinFunctionType) and value.__module__ == "math":
        return _STAND_INS.get(value.__name__, value)
    if not (isinstance(value, types.FunctionType) and depth):
        return value
    code, known = value.__code__, value.__globals__
    if home is not None and known is not home:
        return value
    swap = functools.partial(_without_math, home=known, depth=depth - 1)
    names = known | {name: swap(known[name]) for name in code.co_names if name in known}
    cells = tuple(types.CellType(swap(cell.cell_contents)) for cell in value.__closure__ or ())
    copy = types.FunctionType(code, names, None, value.__defaults__, cells)
    copy.__kwdefaults__ = value.__kwdefaults__
    return copy


def mentions(function: Any, position: int) -> bool:
    """Whether a function may read its argument at `position`. False is certain."""
    code = getattr(function, "__code__", None)
    return code is None or _mentions(code, position + inspect.ismethod(function))


@functools.lru_cache(64)
def _mentions(code: types.CodeType, position: int) -> bool:
    if position >= code.co_argcount or {"locals", "vars", "eval"} & set(code.co_names):
        return True
    name, used = code.co_varnames[position], [step.argval for step in dis.get_instructions(code)]
    return any(name == x or (isinstance(x, tuple) and name in x) for x in used)


def trace(
    function: Any, call: Callable[..., Any], timed: bool, t: float, *states: Array
) -> Outlook:
    """Return what ``call(function, t, *states)`` shows. `timed` says if it may use the time."""
    for whole in (True, False) if len(states[0]) <= MOST_TRACED_STATES else (False,):
        log = _Log(t)
        given = [
            np.array([_Traced(log, x, None, True) for x in state]) if whole else state.copy()
            for state in states
        ]
        try:
            with np.errstate(all="ignore"):
                result = call(_without_math(function), _Traced(log, t, 1.0, False), *given)
                rates = np.array(result, dtype=float).ravel().tolist()
        except Exception:  # The function does something that only real numbers can.
            continue
        # What was turned into a float only to be returned has hidden nothing.
        inputs = {id(x) for state in given for x in state} if whole else set()
        lost = {
            x.from_state
            for x in log.escaped
            if id(x) in inputs or (x.value not in rates and x.value == x.value)
        }
        hidden = True in lost or not whole
        watch = log.watch or (hidden and timed)
        return Outlook(
            until=min(log.until, log.turn if log.watch or log.peaked else math.inf),
            choices=(log.uses_time, *log.choices),
            watch=watch,
            uses_time=log.uses_time,
            periods=tuple(sorted(map(float, log.periods))),
            moment=log.moment,
            hides_state=hidden,
            hides_time=False in lost,
        )
    return Outlook(uses_time=timed, hides_state=True, hides_time=timed)
