"""Runs a call's task until its columns' text has been read as all their rows show."""

from collections.abc import Callable, Mapping

from dayfrac._arguments.errors import InputError
from dayfrac._columns.model import IN_PLACE_ROWS, Column, Result, Work
from dayfrac._columns.reading import Reading
from dayfrac._columns.reasons import Reasons
from dayfrac._columns.survey import Survey
from dayfrac._columns.values import Values


def settled_run(
    call: Work,
    columns: Mapping[str, Column],
    shape: tuple[int, ...],
    task_for: Callable[[Reading], Values | Reasons],
) -> tuple[Values | Reasons, Result]:
    """Run the task, and run it again if a column's first rows misled about its text."""
    surveys = {
        name: Survey(call.argument(name, is_surveying=True), column)
        for name, column in columns.items()
        if column.rows_at_once < IN_PLACE_ROWS  # else it holds no text
    }
    for name, survey in surveys.items():
        call.styles[name] = call.styles[name].but(survey=survey)

    def were_misled(is_finished: bool) -> bool:
        arguments = reading.arguments
        misled = [
            s.has_misled(arguments[n], is_finished=is_finished)
            for n, s in surveys.items()
        ]
        return any(misled)

    while True:  # a survey misleads once at most
        reading = Reading(call, columns, shape)
        task = task_for(reading)
        try:
            result = task.run()
        except (InputError, TypeError):
            if not were_misled(is_finished=False):
                raise
        else:
            if not were_misled(is_finished=True):
                task.warn()
                return task, result
