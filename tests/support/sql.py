"""What DuckDB and Spark must both do. Each one's test module inherits `Queries`."""

import re
from datetime import date

import pytest

import dayfrac
from dayfrac import market
from support.samples import EXCEL_FUNCTIONS, random_rows

PAIR = "DATE '2024-01-15', DATE '2030-07-31'"
DAYS = "2024-01-15", "2030-07-31"


def literal(value):
    if isinstance(value, date):
        return f"DATE '{value}'"
    return f"CAST('{value}' AS DOUBLE)" if isinstance(value, float) else str(value)


class Queries:
    """Tests that every SQL engine must pass.

    They need an `engine` fixture that has `connection`, `rows(query)`, `zone(name)` and
    `error`. The functions must be registered three times: as usual, with
    `errors="coerce"` under the prefix `try_`, and with `errors="reasons"` under `why_`.
    """

    def test_every_excel_function_gives_what_python_does(self, engine):
        calls, expected = [], []
        for name in EXCEL_FUNCTIONS:
            function = getattr(dayfrac, name)
            row = next(
                row
                for row in random_rows(name, 50)
                if dayfrac.reasons(function, **row) is None
            )
            arguments = ", ".join(map(literal, row.values()))
            calls.append(f"{name.removesuffix('_')}({arguments})")
            expected.append(function(**row))
        assert engine.rows(f"SELECT {', '.join(calls)}") == [tuple(expected)]

    def test_types_defaults_and_names(self, engine):
        cases = {
            f"yield({PAIR}, 0.0575, 95.04287, 100, 2)": dayfrac.yield_(
                *DAYS, 0.0575, 95.04287, 100, 2
            ),
            f"price({PAIR}, 0.05, -0.001, 100, 2, NEGATIVE_YIELDS => true)": (
                dayfrac.price(*DAYS, 0.05, -0.001, 100, 2, negative_yields=True)
            ),
            "yearfrac('15 Jan 2024', TIMESTAMP '2024-07-15 23:59:59')": 0.5,
            "eomonth(45366, 1)": date(2024, 4, 30),
            "from_serial(45366.99999999999999999999)": date(2024, 3, 15),
            f"datedif({PAIR}, 'm')": 78,
            "to_serial('03/04/24', true, 1990)": 45385,
            "to_serial('03/04/2024', dayfirst => false)": 45355,
            "workday('2024-12-23', 2, array(DATE '2024-12-25'))": date(2024, 12, 26),
            "workday('2024-03-14', 1, NULL, '0000110')": date(2024, 3, 17),
            "networkdays('2024-12-23', '2024-12-27', array())": 5,
            "market_day_count('2024-12-23', '2024-12-27', 'BUS/252', "
            "holidays => array('2024-12-25'))": 3,
            f"market_year_fraction({PAIR}, 'Actual/360', vocabulary => 'quantlib')": (
                market.year_fraction(*DAYS, "ACT/360")
            ),
            f"market_accrued({PAIR}, 0.05, 2, 'ACT/ACT ICMA', '2023-11-01', "
            "NULL, NULL, true)": market.accrued(
                *DAYS, 0.05, 2, "ACT/ACT ICMA", issue="2023-11-01", end_of_month=True
            ),
            f"market_yield({PAIR}, 0.05, 99, 2, '30/360 US', 'street', "
            "record_date => DATE '2024-01-14')": market.yield_(
                *DAYS, 0.05, 99, 2, "30/360 US", "street", record_date="2024-01-14"
            ),
            "market_yield(45000, 45300, 0, 96, 2, 'ACT/360', 'bill')": market.yield_(
                45000, 45300, 0, 96, 2, "ACT/360", "bill"
            ),
            f"ooxml_yearfrac({PAIR}, 1, 'average')": dayfrac.ooxml.yearfrac(
                *DAYS, 1, reading="average"
            ),
        }
        (row,) = engine.rows(f"SELECT {', '.join(cases)}")
        assert dict(zip(cases, row, strict=True)) == cases

    def test_null(self, engine):
        assert engine.rows("""
            SELECT yearfrac(NULL, 200), yearfrac(100, 200, NULL), edate(a, n),
                   market_previous_coupon('2024-01-15', '2030-07-15', 1, a)
            FROM (VALUES (1, DATE '2023-11-01', 1), (2, NULL, 1),
                         (3, DATE '2023-11-01', NULL)) AS t(i, a, n) ORDER BY i
        """) == [
            (None, None, date(2023, 12, 1), date(2023, 11, 1)),
            (None, None, None, date(2023, 7, 15)),
            (None, None, None, date(2023, 11, 1)),
        ]

    @pytest.mark.parametrize("third", ["NULL", "array()", "array(DATE '2024-01-01')"])
    def test_settings_that_differ_from_row_to_row(self, engine, third):
        assert engine.rows(f"""
            SELECT networkdays(DATE '2024-12-23', 45653 - CAST(i % 2 AS INT),
                CASE i % 3 WHEN 0 THEN array(DATE '2024-12-25')
                           WHEN 1 THEN array(DATE '2024-12-28') ELSE {third} END)
            FROM range(12) AS t(i) ORDER BY i
        """) == [(5 - i % 2 - (i % 3 == 0),) for i in range(12)]

    @pytest.mark.parametrize(
        "zone", ["America/Sao_Paulo", "Asia/Kathmandu", "GMT+3", "UTC-8"]
    )
    def test_a_timestamps_day_is_the_engines(self, engine, zone):
        with engine.zone(zone):
            rows = engine.rows(f"""
                SELECT edate(moment, 0), CAST(moment AS DATE), i
                FROM (SELECT {engine.moment}(1518825600 + 900 * i) AS moment, i
                      FROM range(192) AS t(i))
            """)
        assert [row for row in rows if row[0] != row[1]] == []
        assert any(day != date(2018, 2, 17 + i // 96) for day, _, i in rows)

    def test_an_error_quotes_the_row_and_gives_no_position(self, engine):
        query = """
            SELECT count({}coupnum(CASE i WHEN 500000 THEN DATE '2031-01-15'
                                   ELSE DATE '2024-01-15' END, DATE '2030-01-15', 2))
            FROM range(500100) AS t(i)
        """
        with pytest.raises(engine.error) as caught:
            engine.rows(query.format(""))
        assert (
            "InputError: settlement 2031-01-15 must be before maturity 2030-01-15 "
            "(in the row with settlement=2031-01-15, maturity=2030-01-15, frequency=2"
        ) in str(caught.value)
        assert engine.rows(query.format("try_")) == [(500099,)]

    @pytest.mark.parametrize(
        ("call", "words"),
        [
            ("to_serial(text)", "'03/04/2024' is ambiguous"),
            ("try_workday(45000, 1, array(text, NULL))", "holidays"),
            ("try_workday(45000, 1, true)", "holidays must be a list of dates"),
            ("try_workday(45000, 1, calendar => text)", "needs calendars"),
            ("try_to_serial(text, 'yes')", "dayfirst must be True, False or None"),
            ("try_yearfrac(true, 200)", "start_date must be a date"),
        ],
    )
    def test_refusals(self, engine, call, words):
        table = "(VALUES ('13/04/2024'), ('03/04/2024')) AS t(text)"
        with pytest.raises(engine.error, match=words):
            engine.rows(f"SELECT {call} FROM {table}")

    @pytest.mark.parametrize(
        "arguments",
        ["", "100", "100, 200, 0, 0", "100, 200, base => 1", "1, 2, 3, basis => 1"],
    )
    def test_arguments_that_do_not_fit(self, engine, arguments):
        with pytest.raises(engine.error, match=r"try_yearfrac\(start_date, end_date, "):
            engine.rows(f"SELECT try_yearfrac({arguments})")

    def test_the_decimal_mark_can_be_named(self, engine):
        query = f"SELECT {engine.to_number}('1.250', ','), {engine.to_number}('1.250')"
        assert engine.rows(query) == [(1250, 1.25)]

    def test_a_needed_term_is_not_assumed_and_an_unused_one_is_ignored(self, engine):
        with pytest.raises(engine.error, match="needs maturity"):
            engine.rows("SELECT market_day_count(100, 200, '30E/360 ISDA')")
        query = "SELECT market_day_count(100, 200, 'ACT/360', maturity => 300)"
        assert engine.rows(query) == [(100,)]

    @pytest.mark.parametrize(
        ("call", "advice"),
        [
            ("to_serial('03/04/2024')", "with to_serial(..., dayfirst => true) or"),
            ("to_serial('15-Mar-71')", "with to_serial(..., first_year => 1990)"),
            ("disc(100, 200, '99,125', 100)", "with {}(..., decimal => ',')"),
            ("price(100, 900, 0.05, -0.01, 100, 2)", "pass negative_yields => true"),
            ("coupnum(100, 900, 12)", "such as market_accrued or market_price"),
            ("to_serial(1710460800)", "convert it to a TIMESTAMP"),
        ],
    )
    def test_errors_and_reasons_advise_sql(self, engine, call, advice):
        advice = advice.format(engine.to_number)
        with pytest.raises(engine.error) as caught:
            engine.rows(f"SELECT {call}")
        assert advice in str(caught.value)
        assert advice in engine.rows(f"SELECT why_{call}")[0][0]

    @pytest.mark.parametrize(
        "text", ["next_coupon", "market.price", "dayfirst=True", "x or a calendar"]
    )
    def test_a_users_value_is_never_reworded(self, engine, text):
        with pytest.raises(engine.error, match=re.escape(f"start_date '{text}' is")):
            engine.rows(f"SELECT yearfrac('{text}', 46000)")
        (why,) = engine.rows(f"SELECT why_yearfrac('{text}', 46000)")[0]
        assert why.startswith(f"start_date '{text}' is")

    def test_reasons(self, engine):
        assert engine.rows("""
            SELECT why_coupncd(a, '2030-01-15', 2)
            FROM (VALUES (1, '2024-01-15'), (2, '2031-01-15'), (3, NULL)) AS t(i, a)
            ORDER BY i
        """) == [
            (None,),
            ("settlement 2031-01-15 must be before maturity 2030-01-15",),
            ("settlement is missing",),
        ]

    def test_registered_calendars(self, engine):
        query = """
            SELECT centre_workday(DATE '2024-12-24', 1, calendar => key),
                   centre_market_adjust(
                       DATE '2024-12-25', 'Following', calendar => key),
                   centre_market_day_count(45649, 45656, 'BUS/252', calendar => key)
            FROM (VALUES (1, 'USD'), (2, 'GBP'), (3, NULL)) AS t(i, key) ORDER BY i
        """
        for british, day in (["2024-12-25", "2024-12-26"], 27), (["2024-12-25"], 26):
            centres = {"USD": ["2024-12-25"], "GBP": dayfrac.Calendar(british)}
            dayfrac.sql.register(engine.connection, prefix="centre_", calendars=centres)
            assert engine.rows(query) == [
                (date(2024, 12, 26), date(2024, 12, 26), 4),
                (date(2024, 12, day), date(2024, 12, day), 30 - day),
                (None, None, None),
            ]
        with pytest.raises(engine.error, match="calendar 'JPY' is not a key"):
            engine.rows("SELECT centre_workday(45000, 1, calendar => 'JPY')")

    def test_registered_schedules(self, engine):
        bond = "DATE '2025-09-30', DATE '2035-06-01', 0.05"
        terms = "2, '30/360 US', 'street', bond => key"
        query = f"""
            SELECT round(fund_market_yield({bond}, 101, {terms}), 5),
                   round(fund_market_yield({bond}, 101, {terms}, workout => how), 5),
                   fund_market_workout_date({bond}, 0.04, {terms})
            FROM (VALUES (1, 'A', 'maturity'), (2, 'B', 'worst'), (3, NULL, 'worst'))
                AS t(i, key, how)
            ORDER BY i
        """
        called = -0.06819, 0.04868, date(2025, 10, 30)
        plain = 0.04868, 0.04868, date(2035, 6, 1)
        for key, expected in ("A", [called, plain]), ("C", [plain, plain]):
            calls = market.Schedules("2025-06-01", bond=key, call_price=100, notice=30)
            dayfrac.sql.register(engine.connection, prefix="fund_", schedules=calls)
            assert engine.rows(query) == [*expected, plain]
        with pytest.raises(engine.error, match="schedules; pass them to dayfrac"):
            engine.rows(f"SELECT market_accrued({bond}, 2, '30E/360', bond => 'A')")
        for bad in {}, market.Schedules("2025-06-01", rate=0.05):
            with pytest.raises(TypeError, match="schedules must"):
                dayfrac.sql.register(engine.connection, schedules=bad)

    def test_registering_again_replaces(self, engine):
        dayfrac.sql.register(engine.connection, prefix="Again_")
        dayfrac.sql.register(engine.connection, prefix="again_", errors="coerce")
        assert engine.rows("SELECT again_yearfrac(100, 200, 9)") == [(None,)]

    def test_a_built_in_function_is_not_shadowed(self, engine):
        prefix = engine.clashing_prefix
        with pytest.raises(ValueError, match=f"already has {prefix}disc, which"):
            dayfrac.sql.register(engine.connection, prefix=prefix.upper())
        with pytest.raises(engine.error, match=f"{prefix}accrued"):
            engine.rows(f"SELECT {prefix}accrued(100, 200, 0.05, 2)")

    def test_the_users_function_is_not_shadowed(self, engine):
        engine.rows(engine.own_function.format(name="My_Price"))
        with pytest.raises(ValueError, match="already has my_price, which"):
            dayfrac.sql.register(engine.connection, prefix="my_")
        assert engine.rows("SELECT my_price(1)") == [(2,)]
