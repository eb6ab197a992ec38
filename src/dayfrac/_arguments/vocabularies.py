"""What other systems mean by their names for conventions.

The mapping is model-labelled, from each system's own definitions.
"""

OPEN = "open"  # In that system, the rule also depends on other terms.
LACKING = "lacking"  # dayfrac has no such rule.

# For each system, this maps dayfrac's conventions to that system's names for them,
# separated by commas.
VOCABULARIES: dict[str, dict[str, str]] = {
    "fpml": {
        "ACT/360": "ACT/360",
        "ACT/365F": "ACT/365.FIXED",
        "ACT/365L ISDA": "ACT/365L",
        "ACT/ACT ISDA": "ACT/ACT.ISDA, ACT/365.ISDA",
        "ACT/ACT ICMA": "ACT/ACT.ICMA, ACT/ACT.ISMA",
        "ACT/ACT AFB": "ACT/ACT.AFB",
        "30/360 BOND BASIS": "30/360",
        "30E/360 ISDA": "30E/360.ISDA",
        "1/1": "1/1",
        "BUS/252": "BUS/252",
        OPEN: "30E/360",
        LACKING: "RBA",
    },
    "iso20022": {
        "ACT/360": "A004, Actual360",
        "ACT/365F": "A005, Actual365Fixed",
        "ACT/364": "A017, Actual364",
        "NL/365": "A014, Actual365NL",
        "NL/360": "A019, Actual360NL",
        "ACT/365L ISDA": "A009, Actual365LorActuActubasisRule",
        "ACT/ACT ISDA": "A008, ActualActualISDA",
        "ACT/ACT ICMA": "A006, ActualActualICMA, A015, ActualActualUltimo",
        "ACT/ACT AFB": "A010, ActualActualAFB",
        "30/360 BOND BASIS": "A001, IC30360ISDAor30360AmericanBasicRule",
        "30E/360": "A011, IC30360ICMAor30360basicrule",
        "30E/360 ISDA": "A007, IC30E360orEuroBondBasismodel1",
        "30E+/360": "A016, IC30EPlus360",
        "30/365": "A002, IC30365",
        "1/1": "A020, OneOne",
        "BUS/252": "A018, Business252",
        OPEN: "NARR, Narrative",
        LACKING: "A003, IC30Actual, A012, IC30E2360orEurobondbasismodel2, A013, "
        "IC30E3360orEurobondbasismodel3, OTHR, Other",
    },
    "fix": {
        "ACT/360": "6",
        "ACT/365F": "7",
        "ACT/364": "17",
        "NL/365": "15",
        "NL/360": "16",
        "ACT/365L ISDA": "14",
        "ACT/ACT ISDA": "11",
        "ACT/ACT ICMA": "9, 10",
        "ACT/ACT AFB": "8",
        "30/360 US": "2",
        "30/360 PSA": "3",
        "30E/360": "20",
        "30E/360 ISDA": "5",
        "30E+/360": "13",
        "30/365": "18",
        "1/1": "0",
        "BUS/252": "12",
        OPEN: "1, 4",
        LACKING: "19, 21, 22, 99",
    },
    "swift": {
        "ACT/360": "ACT/360",
        "ACT/365F": "AFI/365",
        "ACT/ACT ISDA": "ACT/365",
        "ACT/ACT ICMA": "ICM/ACT",
        "30/360 BOND BASIS": "360/360",
        "30E/360": "EBD/360",
        "30E/360 ISDA": "30E/360",
        OPEN: "EXA/EXA, OTHER",
        LACKING: "12/ANN, 52/ANN, 252/ANN",
    },
    "strata": {
        **{
            name: name
            for name in "ACT/360, ACT/364, ACT/365F, ACT/365.25, ACT/365L, "
            "ACT/365 ACTUAL, NL/360, NL/365, ACT/ACT ISDA, ACT/ACT ICMA, ACT/ACT AFB, "
            "ACT/ACT YEAR, 30/360 PSA, 30E/360, 30E/360 ISDA, 30E+/360, 30E/365, "
            "1/1".split(", ")
        },
        "30/360 BOND BASIS": "30/360 ISDA",
        "30/360 US": "30U/360 EOM",
        "BUS/252": "Bus/252 BRBD",
        OPEN: "30U/360",
    },
    "quantlib": {
        **{f"ACT/{year}": f"Actual/{year}" for year in (360, 364, 365.25, 366)},
        **{f"ACT/{y} INCLUSIVE": f"Actual/{y} (inc)" for y in (360, 365.25, 366)},
        "ACT/365F": "Actual/365 (Fixed)",
        "ACT/365 CANADIAN": "Actual/365 (Fixed) Canadian Bond",
        "NL/365": "Actual/365 (No Leap)",
        "ACT/ACT ISDA": "Actual/Actual (ISDA)",
        "ACT/ACT ICMA": "Actual/Actual (ISMA)",
        "ACT/ACT AFB": "Actual/Actual (AFB)",
        "30/360 BOND BASIS": "30/360 (Bond Basis), 30/360 (NASD)",
        "30/360 US": "30/360 (US)",
        "30/360 ITALIAN": "30/360 (Italian)",
        "30E/360": "30E/360 (Eurobond Basis)",
        "30E/360 ISDA": "30E/360 (ISDA)",
        "30/365": "30/365",
        "1/1": "1/1",
        "SIMPLE": "Simple",
        "BUS/252": "Business/252(Brazil)",
    },
    "actus": {
        "ACT/360": "A360",
        "ACT/365F": "A365",
        "ACT/ACT ISDA": "AA",
        "30E/360": "30E360",
        "30E/360 ISDA": "30E360ISDA",
        LACKING: "28E336",
    },
}
