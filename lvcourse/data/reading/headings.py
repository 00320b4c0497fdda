"""What a column's name says about it: its role and its unit."""

import re
import unicodedata
from functools import lru_cache

_TIME_UNITS = {
    "seconds": "s|secs?|seconds?|sekunden|secondes|segundos",
    "minutes": "mins?|minutes?|minuten|minutos",
    "hours": "h|hrs?|hours?|stunden?|heures?|horas?|uur",
    "days": "d|days?|tage?|jours?|dias?|giorn[oi]|dag|dagen|dzien|день",
    "weeks": "wk|weeks?|wochen?|semaines?|semanas?|settimana",
    "months": "months?|monate?|mois|mes|meses?|maand",
    "years": "y|yrs?|years?|jahre?|annees?|anos?|anno|jaar|rok|год",
    "generations": "generations?",
}
DATE = "dates?|when|datum|fecha|datetime|timestamp|дата"
_TIME = "|".join(
    [DATE, "t|times?|timepoint|zeit|temps|tiempo|tempo|tijd|tid|czas|время|时间"]
    + list(_TIME_UNITS.values())
)
_FILLER = (
    "in|of|since|after|from|the|start|elapsed|sampling|sample|census|survey|collection"
    "|observation|incubation|julian|number|no|point|step|inoculation|iso|mmwr|epi"
)
_ROLES = {
    # "Year", "time_h" and "Sampling date", but not "cells per day" or "T cells".
    # H, S, D and Y alone are as likely to be hares, susceptibles, Didinium and predators.
    "time": rf"(?=.*\b(?![hsdy]\b)({_TIME})\b)(({_TIME}|{_FILLER})( |$))+",
    "species": "(name )?(species|spp?|taxon|organism|variable|art|espece|e?specie|soort)( name)?",
    "group": "treatment|group|strain|condition",
    "label": "(replicates?|rep|repeat|run|trial|flask|tube|plot|site|sample|tank|id"
    "|index|row|rownames|no|nr|obs|unnamed)( (id|no|number))?",
    "remarks": r".*\b(notes?|comments?|remarks?|observer)\b.*",
}
_TREATMENT = re.compile(r"\b(treatments?|condition|strain|conc|concentration|dose|dosage|dosis)\b")
_VESSEL = re.compile(
    r"(\w+ )?(replicates?|rep|well|col|column|dish|plate|bottle|jar|vial|beaker|pot|cage|culture"
    r"|block|batch|quadrat|transect|wiederholung|replica)( (id|no|nr|number))?"
)
_UNIT = re.compile(
    r"^[(\[].*[)\]]$|[/%‰°]|\bper\b|10\^|×|\b1[, ]?000s?\b|^(thousands?|millions?|hundreds?"
    r"|individuals|ind|cells|pelts|tonnes|[kmµμ]?g|[mµμ]?l|cfu|od\d*|a\.?u\.?|units?"
    r"|[kcmµμ]?m[²³]|[kcm]m\^?[23])\b",
    re.IGNORECASE,
)
_BRACKETED = re.compile(r"(.+?) ?[(\[]([^()\[\]]*)[)\]]")


def words(name: str) -> list[str]:
    """The words of a name, without case, accents or what stands in brackets at its end."""
    name = match[1] if (match := _BRACKETED.fullmatch(name[:200])) else name[:200]
    letters = unicodedata.normalize("NFKD", re.sub("(?<=[a-z])(?=[A-Z][a-z])", " ", name))
    return re.findall(r"[^\W_]+", re.sub("[\u0300-\u036f]", "", letters).lower())


@lru_cache(maxsize=4096)
def role(name: str) -> str:
    """One of the keys of ``_ROLES``, or "" for a name that may stand over counts."""
    plain = "row" if name in ("#", "...1", "Unnamed: 0") else " ".join(words(name))
    return next((role for role, forms in _ROLES.items() if re.fullmatch(forms, plain)), "")


@lru_cache(maxsize=4096)
def time_unit(text: str) -> str:
    """The full English name of the unit of time that the text is, if it is one."""
    plain = " ".join(words(text))
    return next((unit for unit, forms in _TIME_UNITS.items() if re.fullmatch(forms, plain)), "")


def names_treatment(name: str) -> bool:
    return bool(_TREATMENT.search(" ".join(words(name))))


def names_replicate(name: str) -> bool:
    """True for a column in which true replicates may differ."""
    return role(name) in ("label", "remarks", "time") or bool(
        _VESSEL.fullmatch(" ".join(words(name)))
    )


def unit_of_time(name: str, unit: str) -> str:
    """The unit of a time column, from its stated unit or else from its name."""
    in_name = (time_unit(word) for word in words(name) if role(name) == "time")
    return time_unit(unit) or unit or next(filter(None, in_name), "")


def is_unit(text: str) -> bool:
    """True for a cell such as "(h)", "days" or "cells/ml"; "day" is more likely a name."""
    short_or_plural = len(text) <= 2 or text.lower().endswith(("s", "min"))
    return bool(_UNIT.search(text) or (short_or_plural and time_unit(text)))


def unit_in(name: str) -> str:
    """The unit in a name such as "Hare (thousands)"; none for "Hare (Lepus americanus)"."""
    match = _BRACKETED.fullmatch(name[:200])
    return match[2] if match and (is_unit(match[2]) or time_unit(match[2])) else ""
