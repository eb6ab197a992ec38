"""The modules that parse text. They are slow to load, so are imported on first use."""

from importlib import import_module

from dayfrac._hints import TYPE_CHECKING

if TYPE_CHECKING:
    from dayfrac._arguments import date_spellings as date_spellings
    from dayfrac._arguments import date_text as date_text
    from dayfrac._arguments import number_text as number_text
else:

    def __getattr__(name: str) -> object:
        if name.startswith("_"):
            raise AttributeError(name)
        globals()[name] = import_module(f"dayfrac._arguments.{name}")
        return globals()[name]
