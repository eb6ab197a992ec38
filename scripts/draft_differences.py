"""Computes the table and draws the picture of docs/why-three-answers.md."""

from pathlib import Path

import numpy as np

import dayfrac

DOCS = Path(__file__).resolve().parents[1] / "docs"
MARKER = "<!-- Below here, scripts/draft_differences.py writes the page. -->"
CASES = [
    *((basis, None) for basis in (0, 2, 3, 4)),
    *((1, reading) for reading in ("leap-day", "average", "combined")),
]


def differences(days: np.ndarray, basis: int, reading: str | None) -> np.ndarray:
    """Return the draft's result minus Excel's, indexed by start date and end date."""
    pairs = days[:, None], days, basis
    return dayfrac.ooxml.yearfrac(*pairs, reading=reading) - dayfrac.yearfrac(*pairs)


def title(basis: int, reading: str | None) -> str:
    return f"{basis}, {reading}" if reading else str(basis)


def table() -> str:
    days = np.arange("2000-01-01", "2008-01-01", dtype="M8[D]")
    later = np.triu_indices(len(days), 1)
    lines = [
        "| Basis | Pairs that differ | Largest difference, in years |",
        "|---|---|---|",
    ]
    for case in CASES:
        sizes = np.abs(differences(days, *case)[later])
        lines.append(
            f"| {title(*case)} | {(sizes > 0).mean():.2%} | {sizes.max():.4f} |"
        )
    return "\n".join(lines) + "\n"


def draw() -> None:
    from matplotlib.colors import ListedColormap
    from matplotlib.figure import Figure
    from matplotlib.patches import Patch

    days = np.arange("1999-01-01", "2002-01-01", dtype="M8[D]")
    years = np.searchsorted(days, np.arange("1999", "2002", dtype="M8[Y]"))
    colours = {
        "draft is smaller": "#1f6fb2",
        "equal": "#eceff1",
        "draft is larger": "#d9601a",
    }
    figure = Figure(figsize=(10, 7), layout="constrained")
    *panels, key = figure.subplots(2, 3).flat
    for axes, case in zip(
        panels, (c for c in CASES if c[0] not in (2, 3)), strict=True
    ):
        signs = np.sign(differences(days, *case))
        signs[np.tril_indices(len(days), -1)] = np.nan
        palette = ListedColormap(list(colours.values()))
        axes.imshow(
            signs,
            cmap=palette,
            vmin=-1,
            vmax=1,
            origin="lower",
            interpolation_stage="rgba",
        )
        axes.set(title=f"Basis {title(*case)}", xlabel="end date", ylabel="start date")
        for axis in axes.xaxis, axes.yaxis:
            axis.set_ticks(years, ["1999", "2000", "2001"])
    patches = [Patch(color=colour, label=label) for label, colour in colours.items()]
    key.legend(handles=patches, loc="center", frameon=False, title="Against Excel")
    key.set_axis_off()
    figure.savefig(DOCS / "draft-differences.png", dpi=150, metadata={"Software": None})


if __name__ == "__main__":
    page = DOCS / "why-three-answers.md"
    prose = page.read_text(encoding="utf-8").partition(MARKER)[0]
    page.write_text(f"{prose}{MARKER}\n\n{table()}", encoding="utf-8")
    draw()
