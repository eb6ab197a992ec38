"""The ways out that errors name, put in SQL's words."""

import re

_KEYWORDS = "dayfirst|first_year|decimal|in_32nds|negative_yields|weekend|epoch"
_REWRITES = [
    (rf"\b({_KEYWORDS})=True\b", r"\1 => true"),
    (rf"\b({_KEYWORDS})=False\b", r"\1 => false"),
    (rf"\b({_KEYWORDS})=", r"\1 => "),
    (r"\bdayfrac\.(?=to_|market\.)", ""),
    (r"\bmarket\.([a-z_]*[a-z])_?", r"market_\1"),
    (r"\b(year_fraction|previous_coupon|next_coupon)\b", r"market_\1"),
    (r"pass it as datetime64\[\w+\]", "convert it to a TIMESTAMP"),
    (r" or a calendar\b| or Calendar\(.*\)", ""),
    (r"a calendar such as holidays\.\w+\((.*)\)", r"calendar => \1, once registered"),
    (r"a key of holidays", "a key of the registered calendars"),
    (r"a batch of a lazy column settles nothing", "other rows settle nothing in SQL"),
]


def in_sql(message: str, to_number: str) -> str:
    for python, sql in _REWRITES:
        message = re.sub(python, sql, message)
    return message.replace("to_number(...", f"{to_number}(...")
