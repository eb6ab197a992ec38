"""Aligns the arguments of a Polars expression, so that all groups form one batch.

Inside `over`, `agg` or `list.eval`, Polars calls Python once for each group if an
argument is an aggregate or is filtered. This module first uses native Polars operations
to give every argument the same rows. Polars then makes one call for all the groups.

This needs methods that Polars marks as unstable. They are only an optimisation, so if
one is missing or fails for any reason, the arguments are passed unchanged.
"""

from collections.abc import Callable, Sequence
from contextlib import suppress
from enum import Enum, auto
from functools import partial
from inspect import unwrap
from typing import Any

import polars as pl

# A function that takes one batch of each argument, in order.
OnBatch = Callable[[Sequence[pl.Series]], pl.Series]

# A panic in Polars' Rust code is not a subclass of Exception.
_FAILURES = (Exception, pl.exceptions.PanicException)


def _unstable(owner: object, name: str) -> Any:
    """Return a Polars function without the decorator that warns that it is unstable.

    The user did not choose to call it, and so should not be warned. A warning filter or
    Polars' own setting would also hide the warning, but for every thread in the
    program.
    """
    return unwrap(getattr(owner, name))


class _Shape(Enum):
    CONSTANT = auto()
    ROW_BY_ROW = auto()  # such as a column, or a cast
    EVERY_ROW = auto()  # such as a shift, which depends on other rows of its group
    AGGREGATE = auto()
    OTHER = auto()  # such as a filter
    UNKNOWN = auto()  # such as a struct field, which Polars cannot inspect alone


def _shape_of(argument: pl.Expr) -> _Shape:
    meta = argument.meta
    if meta.is_column_selection(allow_aliasing=True):
        return _Shape.ROW_BY_ROW

    def ask(question: str, options: dict[str, object]) -> bool:
        return bool(_unstable(type(meta), question)(meta, **options))

    # Polars needs dtypes for the inputs of a Python function, but any dtype works.
    # Versions before 2.2 do not accept a schema.
    schema = dict.fromkeys(meta.root_names(), pl.Null())
    attempts: list[dict[str, object]] = [{}, {"schema": schema}]
    for options in attempts:
        with suppress(*_FAILURES):
            needs_no_group = ask("is_row_separable", options)
            keeps_length = ask("is_length_preserving", options)
            if ask("is_scalar", options):
                return _Shape.CONSTANT if needs_no_group else _Shape.AGGREGATE
            if keeps_length:
                return _Shape.ROW_BY_ROW if needs_no_group else _Shape.EVERY_ROW
            return _Shape.OTHER
    return _Shape.UNKNOWN


def _called_on(
    inputs: Sequence[pl.Expr], on_batch: OnBatch, dtype: pl.DataType
) -> pl.Expr:
    return pl.map_batches(inputs, on_batch, return_dtype=dtype, is_elementwise=True)


def _unpacking(
    on_batch: OnBatch, constants: list[int], batch: Sequence[pl.Series]
) -> pl.Series:
    """Unpack a batch into the original arguments, and call `on_batch`.

    The batch holds a struct of the non-constant arguments, followed by the constants.
    `constants` gives the index of each constant among the arguments.
    """
    arguments = batch[0].struct.unnest().get_columns()
    for place, constant in zip(constants, batch[1:], strict=True):
        arguments.insert(place, constant)
    return on_batch(arguments)


def _true_in_each_row(column: pl.Expr, shape: _Shape) -> pl.Expr:
    # Use an input column where possible. It has the same rows as the expression, and
    # this avoids evaluating the expression twice.
    if shape is not _Shape.OTHER and (roots := column.meta.root_names()):
        column = pl.col(roots[0])
    return column.is_null() | True


def _lined_up(
    on_batch: OnBatch, dtype: pl.DataType, typed: list[tuple[pl.Expr, pl.DataType]]
) -> pl.Expr:
    arguments = [argument for argument, _ in typed]
    shaped = [(argument, _shape_of(argument)) for argument in arguments]
    columns = [
        one for one in shaped if one[1] not in (_Shape.CONSTANT, _Shape.AGGREGATE)
    ]
    # A struct cannot hold Python objects.
    has_objects = any(held == pl.Object for _, held in typed)
    if has_objects or not columns or any(one[1] is _Shape.UNKNOWN for one in shaped):
        return _called_on(arguments, on_batch, dtype)

    fields, constants = [], {}
    for place, (argument, shape) in enumerate(shaped):
        if shape is _Shape.CONSTANT:
            constants[place] = argument
            continue
        if shape is _Shape.AGGREGATE:  # Repeat the aggregate for each row of its group.
            argument = pl.when(_true_in_each_row(*columns[0])).then(argument)
        elif shape is _Shape.OTHER:
            # Force Polars to drop the rows that a filter has only marked. The condition
            # is always true, but a literal True would be optimised away.
            argument = pl.when(pl.lit(0.0).is_finite()).then(argument)
        fields.append(argument.alias(str(place)))
    inputs = [pl.struct(fields), *constants.values()]
    result = _called_on(inputs, partial(_unpacking, on_batch, list(constants)), dtype)
    name = arguments[0].meta.output_name(raise_if_undetermined=False)
    return result if name is None else result.alias(name)


def _when_planned(
    on_batch: OnBatch, dtype: pl.DataType, typed: list[tuple[pl.Expr, pl.DataType]]
) -> pl.Expr:
    """Return the aligned expression, or the plain one if alignment fails.

    Polars calls this while it plans the query, after it has expanded any selectors.
    """
    with suppress(*_FAILURES):
        return _lined_up(on_batch, dtype, typed)
    return _called_on([argument for argument, _ in typed], on_batch, dtype)


def _piped(
    arguments: Sequence[pl.Expr], on_batch: OnBatch, dtype: pl.DataType
) -> pl.Expr:
    pipe: Callable[..., pl.Expr] = _unstable(pl, "pipe_with_dtype")
    return pipe(arguments, partial(_when_planned, on_batch, dtype))


def _can_be_planned(on_batch: OnBatch, dtype: pl.DataType) -> bool:
    """Return whether Polars can plan a trial expression, which is never run.

    If `pipe_with_dtype` itself failed while the user's query was being planned, it
    would be too late to fall back.
    """
    trial = _piped([pl.col("a").first(), pl.col("a")], on_batch, dtype)
    # Avoid a LazyFrame, which would start Polars' threads and so break a later fork.
    planned = _unstable(pl, "dtype_of")(trial).collect_dtype({"a": pl.Int64})
    return bool(planned == dtype)


def in_one_batch(
    arguments: Sequence[pl.Expr], on_batch: OnBatch, dtype: pl.DataType
) -> pl.Expr:
    """Return the expression that calls `on_batch`, named after the first argument."""
    plain = {_Shape.CONSTANT, _Shape.ROW_BY_ROW}
    with suppress(*_FAILURES):
        is_plain = plain.issuperset(map(_shape_of, arguments))
        if not is_plain and _can_be_planned(on_batch, dtype):
            return _piped(arguments, on_batch, dtype)
    return _called_on(arguments, on_batch, dtype)
