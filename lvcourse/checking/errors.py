"""Python's errors in a beginner's words."""

import linecache
import re
import sys
import traceback
from typing import Any

from lvcourse.checking.values import listed

# What a phone types, or a formula holds, and what Python wants in its place.
_SIGNS = {
    "×·⋅": "`*`",
    "÷": "`/`",
    "−–—": "the short dash, `-`",
    "≤": "`<=`",
    "≥": "`>=`",
    "≠": "`!=`",
    "²": "`**2`",
    "³": "`**3`",
    "“”„‘’": 'a straight quote, `"` (on a phone, hold the quote key down)',
}
# The first pattern that is found in "Kind: message @ line of code" gives the words: one sentence.
_WORDS = {
    **{
        rf"^SyntaxError: invalid character '[{signs}]'": f"In its place, type {plain}."
        for signs, plain in _SIGNS.items()
    },
    r"^SyntaxError.* @ (Return|If|Elif|Else|For|While|Def|Import)\b": "`{0}` takes no capital.",
    r"^TypeError.*(\^|xor).* @ ": "In Python a power is written `**`, not `^`: `x**2`, `10**-8`.",
    r"must derive from BaseException": "`raise` reports an error, so write `return` in its place.",
    r"^NameError.* @ \w+ *= *([A-Za-z])$": 'If you mean the letter, put it in quotes: `"{0}"`.',
    r"^NameError.*'[a-z]'.* @ \w+ *= *\[[a-z, ]*\]$": "Each letter needs quotes of its own.",
    r"name '(?:true|false|TRUE|FALSE)'": "Write `True` and `False`, with one capital each.",
    r"(?:name|attribute) '(?:ln)'": "The natural logarithm is called `np.log`.",
    r"name '(exp|log|log2|sqrt|sin|cos|pi|arctan|array|mean|trace)' is not": "Write `np.{0}`.",
    r"name '(\w+)' is not defined": "Python knows nothing called `{0}`: is it misspelt or not yet "
    "defined, or does it lack a `*`, or a name and a dot in front?",
    r"^UnboundLocalError.*?'(\w+)'": "`{0}` has no value yet, so give it one before the loop, or "
    "in every branch of the `if`.",
    r"'(?:numpy\.)?(?:float|int|complex|ndarray|list|tuple)\d*' object is not callable": "A value "
    "stands right before a round bracket: to multiply, write `b * (x + y)`, and to pick an item, "
    "use square brackets.",
    r"'(?:builtin_function_or_method|function|method|[\w.]*ufunc)' object is not subscr": "A "
    "function takes round brackets, not square ones.",
    r"^TypeError.*'(?:builtin_function_or_method|function|method)'": "A function is not a number, "
    "so call it, with its arguments in round brackets.",
    r"(\w+|<lambda>)\(\) missing \d+ required.*?: (.*?) @": "The call of `{0}` has too few "
    "arguments: nothing is left for {1}.",
    r"\(\) takes .* given": "The call has too many arguments: do some of them belong together in "
    "one list, in square brackets?",
    r"unexpected keyword argument '(\w+)'": "That function has no argument called `{0}`.",
    r"can be converted to Python scalars": "An array has gone into `float` or a function of "
    "`math`, which take a single number, whereas `np.log` and `np.exp` take whole arrays.",
    r"Cannot cast ufunc": "`+=` and its like cannot put decimals into an array of whole numbers, "
    "so build a new array, as in `new = old + change`.",
    r"^TypeError.*('tuple'|\"tuple\"|sequence).* @ .*quad\(": "`quad` returns a pair, the integral "
    "and its error, so take the first with `[0]`.",
    r"(unsupported operand|bad operand).*'tuple'|concatenate tuple": "One of these values is a "
    "tuple, not a number: is it the pair that `quad` returns, or made by a stray comma?",
    r"(unsupported|bad) operand.*'list'|multiply sequence|concatenate list": "A list or a tuple "
    "does no arithmetic, so pick out one item, or turn it into an array with `np.array`.",
    r"'ellipsis'": "Replace the `...` that still stands in for a value, and run its cell.",
    r"'NoneType'": "Something here is `None`: the result of `print`, `append` or `sort`, or of a "
    "function with no `return`.",
    r"truth value of an? (?:\w+ )?(array|Series)": "`if`, `and`, `max` and `min` cannot compare a "
    "whole array, so pick out one item, or use `np.min`, `np.max` or `np.all`.",
    r"broadcast.* @ .*((?<![\w\])])\[.*\] *\+|\+ *\[)": "`+` adds a list and an array item by "
    "item, so to join them, use `np.concatenate([first, second])`.",
    r"broadcast|mismatch in its core|not aligned|same length": "Two arrays here differ in size, so "
    "print the `.shape` of each: `np.diff` and slices such as `[:-1]` make one shorter.",
    r"with a sequence": "A list or an array has gone where one number belongs.",
    r"values to unpack": "The names to the left of `=` or `in` are not as many as the values to "
    "the right.",
    r"cannot unpack|not iterable|has no len|not subscriptable|index to scalar|0-d array": "You "
    "treat a single value as if it held several.",
    r"list indices must be .* not tuple": "A list of lists is indexed as `m[i][j]`, and only an "
    "array as `m[i, j]`.",
    r"interpreted as an integer|indices must be|only integers": "A count or a position must be a "
    "whole number, and this is not one (`/` always gives a decimal).",
    r"too many indices": "You give the array more indices than it has dimensions.",
    r"^IndexError": "There is no item at that position: n items are numbered from 0 to n - 1.",
    r"different signs": "`brentq` needs two ends at which the function has opposite signs, so "
    "print its value at both of yours.",
    r"math domain|expected a (?:positive|nonneg)": "You take the logarithm or the root of a number "
    "that is not positive, so print that number.",
    r"not supported between.*complex|not 'complex'": "A complex number cannot be compared or used "
    "as a real one, so take its `.real` part or its size, `abs(z)`.",
    r"^LinAlgError.*Singular": "This matrix has no inverse: is a row empty or repeated?",
    r"^LinAlgError.*(square|dimension)": "This needs a square matrix, so print your `.shape`.",
    r"'Givens' object has no attribute '(\w+)'": "None of your numbers is called `{0}`: the cell "
    "that shows them gives their names.",
    r"'Givens' object": "Reach each of your numbers with a dot and its name, as in the question.",
    r"'list' object has no attribute": "That works on arrays only, so use `np.array` first.",
    r"has no attribute '(\w+)'": "What stands before the dot has nothing called `{0}`: is it "
    "misspelt?",
    r"^TypeError.*\bstr\b": "Text in quotes is not a number, and does no arithmetic.",
    r"^ZeroDivisionError": "You divide by something that is zero here, so print the divisor.",
    r"^OverflowError": "A number has grown too large: is the sign in the exponent right?",
    r"^EOFError": "Nobody can answer `input()` during marking: write the value in the code.",
    r"^RecursionError": "The function seems to call itself without end.",
    r"^(Indentation|Tab)Error": "The lines of one block must start equally far in, and further in "
    "than the line with the colon.",
    r"^SyntaxError.*'return' outside": "`return` must be indented, to stand inside its function.",
    r"^SyntaxError.*(never closed|unmatched|does not match)": "Its brackets do not pair up.",
    r"^SyntaxError.*expected ':'": "It needs a colon at its end, and `else if` is written `elif`.",
    r"^SyntaxError.*'=='": "`=` gives a name a value, and `==` compares two values.",
    r"^SyntaxError.*(decimal literal|forgot a comma)": "Look for a missing `*` or comma: `2*x`.",
    r"^SyntaxError": "Look there and one line up for a missing `*`, comma, quote or bracket, a "
    "sign pasted from a formula, or a name with spaces or primes.",
    r"^KeyError: (.*?) @": "There is no entry called {0}, so print the thing to see its names.",
    # The grader learns from these first words which packages it lacks.
    r"(No module named '[\w.]+')": "{0} is here, so check its spelling: NumPy and SciPy are all "
    "that you need.",
    r"^(ModuleNotFound|Import)Error": "Check its spelling: NumPy and SciPy are all that you need.",
}


def explain(error: BaseException) -> str:
    """Describe an exception, pointing to the last line of the student's own that it passed."""
    words = in_plain_words(error)
    if isinstance(error, SyntaxError) and error.text:
        source = error.text.strip()[:200]
        why = re.sub(r"\. (Maybe you meant '=='|Perhaps you forgot).*| \(U\+\w+\)", "", error.msg)
        why += "" if why.endswith("?") else "."
        return f"Python cannot read line {error.lineno} of your code, `{source}`: {why} {words}"
    if not words and (own := str(error)[:300].rstrip(":. ")):
        words = f"It says: {own}."
    return f"Your code stopped with {type(error).__name__}{place_of(error)}. {words}".strip()


def in_plain_words(error: BaseException) -> str:
    """Say what an error means and what to try, or nothing if it is not a common one."""
    kind = "TypeError" if isinstance(error, TypeError) else type(error).__name__
    *_, source, arguments = _last_own_line(error)
    if isinstance(error, SyntaxError):
        source = (error.text or "").strip()[:200]
    facts = f"{kind}: {' '.join(str(error)[:300].split())} @ {source}"
    if arguments and (symbol := re.match(r"NameError: name '([A-Za-df-z]\d?)'", facts)):
        names = listed([f"`{name}`" for name in arguments])
        return f"Python knows nothing called `{symbol[1]}`: this function is given {names}."
    for pattern, words in _WORDS.items():
        if found := re.search(pattern, facts):
            return words.format(*found.groups())
    return ""


def place_of(error: BaseException) -> str:
    """Return such as " in f, on line 2: `x = 1`", or nothing if no code of the student's ran."""
    name, line, source, _ = _last_own_line(error)
    if not line:
        return ""
    place = "" if name.startswith("<") else f" in {name},"
    return f"{place} on line {line}" + (f": `{source}`" if 0 < len(source.split()) <= 16 else "")


def _last_own_line(error: BaseException) -> tuple[str, int, str, list[str]]:
    """Return the function's name, the line's number, its code, and the function's arguments."""
    last: tuple[str, int, str, list[str]] = "", 0, "", []
    for frame, line in traceback.walk_tb(error.__traceback__):
        if not is_library(frame.f_globals):
            source = linecache.getline(frame.f_code.co_filename, line or 0).strip()[:200]
            arguments = [*frame.f_code.co_varnames[: frame.f_code.co_argcount]]
            last = frame.f_code.co_name, line, source, arguments
    return last


def is_library(namespace: dict[str, Any]) -> bool:
    """Say whether these are the globals of a library or of the course, and not a student's."""
    package = str(namespace.get("__name__")).partition(".")[0]
    installed = "-packages" in str(namespace.get("__file__"))
    ours = package == "lvcourse" or package in sys.stdlib_module_names
    return package != "__main__" and (installed or ours)
