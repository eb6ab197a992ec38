# Every rule, by name, with the number of arguments that it reads.


cdef Rule rule_named(str name, int arity) except NULL:
    rules = {
        "accrint": (<size_t>accrint, 8),
        "accrintm": (<size_t>accrintm, 5),
        "amordegrc": (<size_t>amordegrc, 7),
        "amorlinc": (<size_t>amorlinc, 7),
        "coupdaybs": (<size_t>coupdaybs, 4),
        "coupdays": (<size_t>coupdays, 4),
        "coupdaysnc": (<size_t>coupdaysnc, 4),
        "coupncd": (<size_t>coupncd, 4),
        "coupnum": (<size_t>coupnum, 4),
        "couppcd": (<size_t>couppcd, 4),
        "day_count": (<size_t>day_count, 7),
        "days360": (<size_t>days360, 3),
        "disc": (<size_t>disc, 5),
        "duration": (<size_t>duration, 7),
        "from_serial": (<size_t>from_serial, 2),
        "intrate": (<size_t>yielddisc, 5),
        "mduration": (<size_t>mduration, 7),
        "oddfprice": (<size_t>oddfprice, 10),
        "oddfyield": (<size_t>oddfyield, 9),
        "oddlprice": (<size_t>oddlprice, 9),
        "oddlyield": (<size_t>oddlyield, 8),
        "ooxml_yearfrac": (<size_t>ooxml_yearfrac, 4),
        "price": (<size_t>price, 8),
        "pricedisc": (<size_t>pricedisc, 5),
        "pricemat": (<size_t>pricemat, 7),
        "received": (<size_t>received, 5),
        "to_serial": (<size_t>to_serial, 1),
        "year_fraction": (<size_t>year_fraction, 7),
        "yearfrac": (<size_t>yearfrac, 3),
        "yield_": (<size_t>yield_, 7),
        "yielddisc": (<size_t>yielddisc, 5),
        "yieldmat": (<size_t>yieldmat, 6),
    }
    address, expected = rules[name]
    if arity != expected:
        raise TypeError(f"the rule {name} reads {expected} arguments, not {arity}")
    return <Rule><size_t>address


cdef inline bint has_optional_terms(Rule rule) noexcept nogil:
    return rule == year_fraction or rule == day_count or rule == ooxml_yearfrac


cdef inline bint ignores(Rule rule, Row row, int position) noexcept nogil:
    # Whether the row's basis or convention has no use for an optional argument.
    if rule == ooxml_yearfrac:
        return whole(row, 2) != ACT_ACT
    if position == 6:
        return whole(row, 2) != MARKET_30E_ISDA
    return rule == day_count or not uses_reference(whole(row, 2))
