"""Cutting typed mathematics into numbers, symbols, functions and signs."""

import functools
import re
import unicodedata
from collections.abc import Mapping
from typing import NamedTuple

MOST_CHARACTERS = 200
Symbols = Mapping[str, str]  # The LaTeX of each symbol, by the Python that stands for it.

_GREEK_NAMES = (
    "alpha beta gamma delta epsilon zeta eta theta kappa lambda mu nu xi pi rho sigma tau phi chi "
    "psi omega Gamma Delta Theta Lambda Phi Psi Omega"
)
_GREEK = {
    name: unicodedata.lookup(
        f"greek {'small' if name.islower() else 'capital'} letter {name.lower()}".replace(
            "lambda", "lamda"
        )
    )
    for name in _GREEK_NAMES.split()
}
_FUNCTIONS = {
    name: f"np.{name}"
    for name in "exp log log2 log10 sqrt sin cos tan arctan abs ceil floor sum mean".split()  # noqa: SIM905
} | {"ln": "np.log", "atan": "np.arctan", "frac": "frac"}
_SIGNS = {
    "-": "−–—‐‑",
    "*": "×·⋅∙•∗✕",
    "/": "÷⁄∕",
    "(": "[{",
    ")": "]}",
    "'": "′’",
    "^": "ˆ",
    "=": "≈",
    "<=": "≤⩽",
    ">=": "≥⩾",
    " sqrt ": "√",
    " sum": "Σ∑",
    " ceil(": "⌈",
    " floor(": "⌊",
    ") ": "⌉⌋",
    " ": "$`",
}
_PLAIN = str.maketrans({sign: plain for plain, signs in _SIGNS.items() for sign in signs})
_REWRITES = {
    r"\\(left|right|operatorname|mathrm|text)(?![a-z])|\\[,;! ]": " ",
    r"\\(cdot|times)": "*",
    r"\\([lg])eq?(?![a-z])": lambda found: "<=" if found[1] == "l" else ">=",
    r"\\l(ceil|floor)": r" \1(",
    r"\\r(ceil|floor)": ")",
    r"\\var|\\(?!%)": " ",
    r"\\%": "%",
    r"\b(np|numpy|math|linalg)\.|^\s*return\b|[.;]\s*$": "",
    r"\*\*": "^",
    r"\(tr\)": "tr",
    r"\b([Tt]r|[Dd]et)(ace|erminant)? *(\( *J *\)|J)": lambda found: f"{found[1].lower()}J ",
    r"&&?": " and ",
    r"\|([^|]+)\|": r" abs(\1) ",
    r"=([<>])": r"\1=",
    r"\bsum_\(?[ij]\)?": "sum ",
    r"_\(([^\W_]+)\)": r"_\1 ",
    r"\blog_(10|2) *": r"log\1",
    r"([Ll]n|[Ee]xp|[Ss]qrt|[Ss]in|[Cc]os|[Tt]an|[Ll]og(?!(10|2) *\())(?=\d)": r"\1 ",
}
_SUBJECT = re.compile(r"\s*([^\W\d][\w'*^]*( \w+)? ?(\([\w, +*]*\))?'?( ?/ ?d\w+)?)?\s*=(?!=)")
_TOKEN = re.compile(
    r"(?P<number>(\d{1,3}( \d{3})+(?!\d)|\d+|(?=\.\d))([.,]\d+)*\.?)(?P<power>[eE][-+]?\d+)?"
    r"(?P<percent> ?%)?|(?P<word>[^\W\d]\w*)|[<>]=?|\S"
)


class Unclear(ValueError):
    """Text that cannot be read in exactly one way. The message is a question for its writer."""


class Token(NamedTuple):
    kind: str  # "number", "symbol" or "function", or else the sign itself.
    meaning: str
    typed: str


@functools.cache
def symbol_for(name: str) -> str:
    r"""Return the LaTeX of a variable that is named as it is written.

    >>> symbol_for("beta"), symbol_for("K1"), symbol_for("c_21"), symbol_for("hares")
    ('\\beta', 'K_{1}', 'c_{21}', '\\mathrm{hares}')
    """
    stem, index = re.split(r"_|(?=\d)|$", name, maxsplit=1)
    if stem in _GREEK:
        stem = f"\\{stem}"
    elif len(stem) > 1:
        return "\\mathrm{" + name.replace("_", r"\_") + "}"
    return f"{stem}_{{{index}}}" if index else stem


def tokens(text: str, symbols: Symbols) -> list[Token]:
    """Return the tokens of a text, without the `x' =` that may stand in front."""
    if len(text) > MOST_CHARACTERS:
        raise Unclear(f"That has more than {MOST_CHARACTERS} characters. Can you shorten it?")
    text = _plain(text)
    if subject := _SUBJECT.match(text):
        text = text[subject.end() :]
    words = _vocabulary(symbols)
    if not any(word.startswith("x") for word in words):  # Then it is a times sign.
        text = re.sub(r"(?<=[\d)]) *x *(?=[\d(])", "*", text)
    found = []
    for match in _TOKEN.finditer(text):
        if match["number"]:
            found.append(Token("number", _number(match, words), match[0]))
        elif match["word"]:
            is_base = text[match.end() :].lstrip().startswith("^")
            found += _pieces(match[0], words, is_base) or _unknown(match[0], symbols, words)
        else:
            found.append(Token(match[0], match[0], match[0]))
    return found


def _plain(text: str) -> str:
    text = "".join(sign for sign in text if unicodedata.category(sign) != "Cf")
    text = re.sub(r"[⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺]+", r"^(\g<0>)", text)
    text = re.sub(r"(\d+) ?([¼-¾⅐-⅞])", r"(\1+\2)", text)
    text = re.sub(r"[¼-¾⅐-⅞]", r"(\g<0>)", text)
    text = " ".join(unicodedata.normalize("NFKC", text).translate(_PLAIN).split())
    for pattern, plain in _REWRITES.items():
        text = re.sub(pattern, plain, text)  # type: ignore[call-overload]
    return text


def _number(match: re.Match[str], words: Mapping[str, Token]) -> str:
    """Return a number as Python writes it."""
    digits, power = match["number"].replace(" ", "").rstrip("."), match["power"] or ""
    if re.fullmatch(r"[1-9]\d{0,2},\d{3}", digits):
        whole, decimal = digits.replace(",", ""), float(digits.replace(",", "."))
        raise Unclear(f"Does `{digits}` mean {whole} or {decimal:g}? Type the one that you mean.")
    if power and words.get(power[0], Token("", "np.e", "")).meaning != "np.e":
        raise Unclear(
            f"Is the `{power[0]}` in `{match[0]}` the symbol, or a power of ten? "
            f"Type `{digits}*{power}` or `{digits}*10^({power[1:]})`."
        )
    for comma, point in (",.", ".,"):
        if re.fullmatch(
            rf"[1-9]\d{{0,2}}([{comma}]\d{{3}})+([{comma}]\d{{3}}|[{point}]\d+)", digits
        ):
            digits = digits.replace(comma, "")
    try:
        number = float(digits.replace(",", ".") + power)
    except ValueError:
        raise Unclear(f"Which number is `{digits}`? Each box takes one.") from None
    return repr(float(f"{number / 100:.15g}") if match["percent"] else number)


def _vocabulary(symbols: Symbols) -> dict[str, Token]:
    """Return what each spelling means. The question's own symbols come before all else."""
    meanings = {"pi": "np.pi", "π": "np.pi", "e": "np.e"}
    meanings |= {} if symbols else {"i": "1j", "j": "1j", "E": "np.e"}
    meanings |= {name: name for name in symbols if name.isidentifier()}
    meanings |= {way: name for name, symbol in symbols.items() for way in _spellings(symbol)}
    return (
        {word: Token("function", meaning, word) for word, meaning in _FUNCTIONS.items()}
        | {word: Token(word, word, word) for word in ("and", "or")}
        | {word: Token("symbol", meaning, word) for word, meaning in meanings.items()}
    )


def _spellings(symbol: str) -> list[str]:
    """Return the ways to type a symbol, the plainest first."""
    named = re.sub(
        r"\\(mathrm|operatorname|text|var)|[\\{}, ]",
        "",
        re.sub(r"\\(bar|hat){(.+?)}", r"\2_\1", symbol),
    )
    if named in ("trJ", "detJ"):
        return [f"{named[:-1]} J", named, named[:-1], "trace" if "r" in named else "determinant"]
    stem, bar, index = named.replace("^*", "_star").partition("_")
    return [s + b + index for s in (stem, _GREEK.get(stem, stem)) for b in (bar, "")]


def _pieces(word: str, words: Mapping[str, Token], is_base: bool) -> list[Token]:
    """Split a run of letters, such as `bxy`, into as few known words as possible."""
    if word == "pi" and all(words.get(letter) for letter in word):
        raise Unclear("Is `pi` the number or a product? Type `π` or `p*i`.")
    if word.lower() in (*_FUNCTIONS, "pi", "and", "or") and word not in words:
        word = word.lower()  # A phone begins with a capital.
    if word in words:
        return [words[word]]

    @functools.cache
    def splits(rest: str) -> list[list[Token]]:
        ways = [
            [token, *later]
            for start, token in words.items()
            if rest.startswith(start) and token.kind in ("symbol", "function")
            # Or else a word such as "rate" would pass for a product.
            if token.meaning not in ("np.e", "1j") or (rest == start and is_base)
            for later in (splits(rest[len(start) :]) if rest != start else [[]])
        ]
        return [way for way in sorted(ways, key=len)[:2] if len(way) == min(map(len, ways))]

    ways = splits(word)
    if len(ways) > 1:
        one, other = ("*".join(token.typed for token in way) for way in ways)
        raise Unclear(f"Does `{word}` mean `{one}` or `{other}`?")
    return ways[0] if ways else []


def _unknown(word: str, symbols: Symbols, words: Mapping[str, Token]) -> list[Token]:
    if re.fullmatch(r"In\d*", word):
        raise Unclear("Do you mean `ln`, the logarithm? Its first letter is a small L.")
    if not symbols:
        raise Unclear(
            f"Can you write it without `{word}`? Type just a number or arithmetic, in the unit "
            "that the question asks for."
        )
    if (power := re.fullmatch(r"(\D+)(\d)", word)) and _pieces(power[1], words, False):
        raise Unclear(f"Does `{word}` mean `{power[1]}^{power[2]}` or `{power[1]}*{power[2]}`?")
    lowered = {way.lower(): token for way, token in words.items()}
    if alike := _pieces(word.lower(), lowered, False):
        raise Unclear(f"Did you mean `{''.join(t.typed for t in alike)}`? Capitals matter here.")
    known = ", ".join(f"`{_spellings(symbol)[0]}`" for symbol in symbols.values())
    raise Unclear(f"What is `{word}`? The symbols here are {known}.")
