# The dates on which a bond with a schedule may be redeemed: its call dates and its
# maturity. An `End` describes the bond if it is redeemed on one of them.

cdef struct End:
    int date
    int earlier  # the number of payments before the final one
    double price  # the call price or the redemption value
    # The times, the accrued interest and the last amount, as for a plain bond. The
    # earlier amounts vary, so they stay in Scheduled.periods.
    Bond bond


cdef inline End end_paying(
    const Scheduled* bond, const Bond* unit, CouponPeriod period, int date,
    double price, bint is_paid,
) noexcept nogil:
    # `period` contains the date, or ends on it.
    cdef:
        const PeriodPayment* own = &bond.periods[period.index]
        double time = time_to_payment(bond, period.index), amount
        double early = 0  # the time from the date to the end of its period
        Terms at_call = bond.unit_terms
        Bond then
        End end
    if date == period.end:
        amount = own.outstanding * own.rate * unit_coupon(bond, unit, period.index)
        if date == bond.unit_terms.maturity:
            amount += own.outstanding * price
        else:
            amount += own.repaid * 100 + own[1].outstanding * price
    else:
        at_call.settlement = date
        if period.index > 0 or not is_ex_coupon(
            bond.unit_terms.settlement, at_call.record_date
        ):
            at_call.record_date = ABSENT
        then = one_bond(&at_call, METHOD_COMPOUND, is_paid)
        amount = own.outstanding * (price + own.rate * then.accrued)
        early = then.first_time
    end.date, end.earlier, end.price, end.bond = date, period.index, price, unit[0]
    end.bond.accrued *= bond.periods[0].rate
    end.bond.last_amount, end.bond.coupon = amount, 0
    if period.index == 0:
        end.bond.first_time, end.bond.first_coupon = time - early, 0
        end.bond.later_count = end.bond.last_span = 0
    else:
        end.bond.first_coupon = bond.periods[0].amount
        end.bond.later_count = period.index - 1
        end.bond.last_span = 1 - early
        if period.index == bond.count - 1 and bond.now.last_coupon != ABSENT:
            end.bond.last_span = unit.last_span - early
    return end


cdef inline double time_to(const End* end) noexcept nogil:
    return end.bond.first_time + end.bond.later_count + end.bond.last_span


cdef End end_on(
    const Scheduled* bond, int date, double price, int method
) noexcept nogil:
    cdef:
        const Terms* terms = &bond.unit_terms
        CouponPeriod period = period_containing(date - 1, &bond.now, terms.maturity)
        End end = end_paying(bond, &bond.unit, period, date, price, False)
        Bond paid
        bint is_only_payment = period.index == 0
    if date < terms.maturity and time_to(&end) < 1e-9:  # possible only under 30/360
        end.date = ABSENT
    elif method == METHOD_STREET:
        end.bond.simple_time = end.bond.first_time if is_only_payment else 0
    elif method == METHOD_TREASURY:
        if is_only_payment and date <= bond.now.regular.end:
            end.bond.simple_time = end.bond.first_time
    elif method == METHOD_MONEY_MARKET:
        if period.index == 1 and bond.periods[0].repaid == 0:
            is_only_payment = is_ex_coupon(terms.settlement, terms.record_date)
        if is_only_payment:
            # A Canadian bond is priced as ACT/ACT ICMA, except that this last payment
            # uses the coupon that is actually paid.
            if terms.convention == MARKET_ACT_365_CANADIAN:
                paid = one_bond(terms, method, True)
                end = end_paying(bond, &paid, period, date, price, True)
            end.earlier = 0
            end.bond.first_coupon = end.bond.later_count = end.bond.last_span = 0
            end.bond.first_time = (date - terms.settlement) * terms.frequency / 365.0
            end.bond.simple_time = end.bond.first_time
    return end


cdef inline int earliest_call_date(
    const ScheduleEntry* call, const BondSchedule* schedule, const Terms* terms
) noexcept nogil:
    # Returns ABSENT if the bond can no longer be called at this price.
    cdef int date = call.date
    if call.notice != NO_NOTICE:
        date = max_int(date, terms.settlement + max_int(call.notice, 1))
        if call + 1 < schedule.end and date >= call[1].date:
            return ABSENT
    return date if terms.settlement < date < terms.maturity else ABSENT


cdef End* possible_ends(
    const Scheduled* bond, const BondSchedule* schedule, int method, int workout,
    int* count
) noexcept nogil:
    # Returns an `End` for each redemption date that `workout` allows, in date order.
    # The caller frees the array.
    cdef const Terms* terms = &bond.unit_terms
    cdef const ScheduleEntry* call = first_after(
        schedule.calls, schedule.end, terms.settlement
    )
    call -= call > schedule.calls  # the last call that has passed may still be in force
    if workout == WORKOUT_MATURITY:
        call = schedule.end
    cdef End* ends = <End*>malloc((schedule.end - call + 1) * sizeof(End))
    cdef int date
    if ends == NULL:
        return NULL
    count[0] = 0
    while call < schedule.end:
        date = earliest_call_date(call, schedule, terms)
        if date != ABSENT:
            ends[count[0]] = end_on(bond, date, call.value, method)
            count[0] += ends[count[0]].date != ABSENT
        if workout == WORKOUT_NEXT_CALL and count[0]:
            return ends
        call += 1
    ends[count[0]] = end_on(bond, terms.maturity, bond.redemption, method)
    count[0] += 1
    return ends
