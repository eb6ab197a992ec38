"""A call that has columns, as the loop over them needs it."""

from collections.abc import Mapping

import numpy as np

from dayfrac._arguments.cells import CellReader
from dayfrac._columns.model import Argument, Array, Operand, Progress
from dayfrac._mechanism import reference_kernel
from dayfrac._mechanism.call import Call


class ColumnCall(Call):
    def argument(self, name: str, *, is_surveying: bool = False) -> Argument:
        kinds = self.declaration.kinds
        plain = CellReader(
            name, kinds[name], self.styles[name], is_surveying=is_surveying
        )
        compiled = self.kernel and self.kernel.reader(list(kinds).index(name), plain)
        return Argument(name, kinds[name], plain, compiled)

    def fill(
        self,
        operands: Mapping[str, Operand],
        out: Array,
        start: int,
        stops: bool,
        payments: list[Array] | None = None,
    ) -> Progress:
        if not self.kernel:
            return reference_kernel.many(self, operands, out, start, stops, payments)
        weekends = None
        if self.holidays and "weekend" in operands:
            given = operands["weekend"]
            weekends = np.unique(
                given.values if given.entries is None else given.entries
            )
        codes, rest = self.codes(operands), (out, start, stops, payments)
        return Progress(
            *self.in_core(lambda days: self.kernel.many(codes, days, *rest), weekends)
        )
