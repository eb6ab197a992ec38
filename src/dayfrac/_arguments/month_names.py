"""The names of months and weekdays, in lower case and without accents."""

from unicodedata import normalize

# Each string is one language. Slashes separate the spellings of one name.
MONTHS_BY_LANGUAGE = (
    "january/jan february/feb march/mar april/apr may june/jun july/jul august/aug "
    "september/sep/sept october/oct november/nov december/dec",
    "januar/janner/jaenner/jan februar/feber/feb/febr marz/maerz/mar/mrz april/apr mai "
    "juni/jun juli/jul august/aug september/sep/sept oktober/okt november/nov "
    "dezember/dez",
    "janvier/janv/jan fevrier/fevr/fev mars/mar avril/avr mai juin juillet/juil/juill "
    "aout/aou septembre/sept/sep octobre/oct novembre/nov decembre/dec",
    "enero/ene febrero/feb marzo/mar/mzo abril/abr mayo/may junio/jun julio/jul "
    "agosto/ago septiembre/setiembre/sep/sept/set octubre/oct noviembre/nov "
    "diciembre/dic",
    "gennaio/gen/genn febbraio/feb/febbr marzo/mar aprile/apr maggio/mag/magg "
    "giugno/giu luglio/lug agosto/ago settembre/set/sett ottobre/ott novembre/nov "
    "dicembre/dic",
    "janeiro/jan fevereiro/fev marco/mar abril/abr maio/mai junho/jun julho/jul "
    "agosto/ago setembro/set outubro/out novembro/nov dezembro/dez",
    "januari/jan februari/feb/febr maart/mrt/maa april/apr mei juni/jun juli/jul "
    "augustus/aug september/sep/sept oktober/okt november/nov december/dec",
)
# Only the English weekdays have abbreviations, because in other languages "mar" can
# mean both Tuesday and March.
WEEKDAYS_BY_LANGUAGE = (
    "monday/mon tuesday/tue/tues wednesday/wed thursday/thu/thur/thurs friday/fri "
    "saturday/sat sunday/sun",
    "montag dienstag mittwoch donnerstag freitag samstag/sonnabend sonntag",
    "lundi mardi mercredi jeudi vendredi samedi dimanche",
    "lunes martes miercoles jueves viernes sabado domingo",
    "lunedi martedi mercoledi giovedi venerdi sabato domenica",
    "segunda-feira terca-feira quarta-feira quinta-feira sexta-feira sabado domingo",
    "maandag dinsdag woensdag donderdag vrijdag zaterdag zondag",
)
_UNACCENTED = str.maketrans("áäçéìû", "aaceiu")


def _numbered(languages: tuple[str, ...]) -> dict[str, int]:
    return {
        spelling: number
        for language in languages
        for number, name in enumerate(language.split(), 1)
        for spelling in name.split("/")
    }


MONTHS = _numbered(MONTHS_BY_LANGUAGE)
WEEKDAYS = _numbered(WEEKDAYS_BY_LANGUAGE)


def in_english(names: dict[str, int], number: int) -> str:
    return next(name for name in names if names[name] == number).title()


def without_accents(text: str) -> str:
    return text if text.isascii() else normalize("NFC", text).translate(_UNACCENTED)
