# Every rule, by the name that its signature gives.


cdef Rule rule_named(str name) except NULL:
    rules = {
        "accrint": <size_t>accrint,
        "accrintm": <size_t>accrintm,
        "amordegrc": <size_t>amordegrc,
        "amorlinc": <size_t>amorlinc,
        "coupdaybs": <size_t>coupdaybs,
        "coupdays": <size_t>coupdays,
        "coupdaysnc": <size_t>coupdaysnc,
        "coupncd": <size_t>coupncd,
        "coupnum": <size_t>coupnum,
        "couppcd": <size_t>couppcd,
        "day_count": <size_t>day_count,
        "days360": <size_t>days360,
        "disc": <size_t>disc,
        "duration": <size_t>duration,
        "from_serial": <size_t>from_serial,
        "intrate": <size_t>yielddisc,
        "mduration": <size_t>mduration,
        "oddfprice": <size_t>oddfprice,
        "oddfyield": <size_t>oddfyield,
        "oddlprice": <size_t>oddlprice,
        "oddlyield": <size_t>oddlyield,
        "ooxml_yearfrac": <size_t>ooxml_yearfrac,
        "price": <size_t>price,
        "pricedisc": <size_t>pricedisc,
        "pricemat": <size_t>pricemat,
        "received": <size_t>received,
        "to_serial": <size_t>to_serial,
        "year_fraction": <size_t>year_fraction,
        "yearfrac": <size_t>yearfrac,
        "yield_": <size_t>yield_,
        "yielddisc": <size_t>yielddisc,
        "yieldmat": <size_t>yieldmat,
    }
    return <Rule><size_t>rules[name]
