"""The cases that `slow_but` keeps for the everyday tests."""

from itertools import product

import pytest
from support import ROOT
from support.processes import output_of
from support.sampling import sample


def grid(**sides):
    return [dict(zip(sides, one, strict=True)) for one in product(*sides.values())]


def kept(cases, count, each=()):
    return [cases[place] for place in sorted(sample(cases, count, each))]


def values_of(name, cases):
    return {case[name] for case in cases}


def test_every_small_grid_keeps_as_many_values_as_the_count_allows():
    for sides in product(range(1, 5), repeat=3):
        cases = grid(**dict(zip("abc", map(range, sides), strict=True)))
        for count in range(7):
            quick = kept(cases, count)
            assert len(quick) == min(count, len(cases))
            found = [len(values_of(name, quick)) for name in "abc"]
            assert found == [min(count, side) for side in sides], (sides, count)


def test_a_grid_with_cases_left_out_keeps_every_value():
    cases = [case for case in grid(a=range(4), b=range(4)) if case["a"] <= case["b"]]
    quick = kept(cases, 4)
    assert values_of("a", quick) == values_of("b", quick) == set(range(4))


def test_spare_cases_go_to_new_pairs_of_values():
    quick = kept(grid(a=range(4), b=range(4), c=range(4)), 8)
    for first, second in "ab", "ac", "bc":
        assert len({(case[first], case[second]) for case in quick}) == 8


def test_one_parameter_is_sampled_evenly_from_its_first_value():
    assert sample(grid(seed=range(60)), 4) == {0, 15, 30, 45}


def test_each_group_has_the_count_and_takes_what_the_others_left():
    quick = kept(grid(name="abc", kind=range(6)), 2, each=["name"])
    assert [case["name"] for case in quick] == list("aabbcc")
    assert values_of("kind", quick) == set(range(6))


def test_each_group_keeps_every_value_if_its_count_allows():
    quick = kept(grid(name="ab", row=range(3), workers=[1, 2]), 3, each=["name"])
    for group in quick[:3], quick[3:]:
        assert values_of("row", group) == {0, 1, 2}
        assert values_of("workers", group) == {1, 2}


@pytest.mark.parametrize(
    "values", [([1], [2]), ({}, {"a": 1}), (([], 1), ([], 2)), (1, True), (1, 1.0)]
)
def test_values_that_have_no_hash_or_compare_equal_are_told_apart(values):
    quick = kept(grid(size=range(2), value=values), 2)
    assert [repr(case["value"]) for case in quick] == list(map(repr, values))


def test_other_processes_pick_the_same_cases(monkeypatch):
    code = """
        from support.sampling import sample
        cases = [{"a": a, "b": b} for a in "vwxyz" for b in (["p"], "q", object())]
        print(sorted(sample(cases, 7)))
    """
    picks = set()
    for seed in "1", "2":
        monkeypatch.setenv("PYTHONHASHSEED", seed)
        picks.add(output_of(code, cwd=ROOT / "tests"))
    (pick,) = picks
    assert len(pick.split()) == 7
