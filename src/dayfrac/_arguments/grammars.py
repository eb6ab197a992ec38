"""The modules that read text. Each is slow to load, and so waits until it is named."""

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
