{# R41. The rules of a close, for a workspace and a package alike. A month is written as 2024-07, and a time in UTC. #}

{# Why a month cannot be closed as of a time, if it cannot. `closed` has each close that stands, oldest first:
   its month, its as-of time, and that time in words. #}
{% macro why_not_close(month, as_of_utc, closed) %}
    {% set last, last_as_of_utc, in_words = closed[-1] if closed else (none, none, none) %}
    {% if month in closed | map('first') %}
        {{ return(month ~ ' is already closed, and a closed journal never changes. What has moved since will be booked by the close of '
            ~ ercot_das.month_after(last) ~ '. Only the latest close, ' ~ last ~ ', can be reopened.') }}
    {% elif last and month < last %}
        {{ return('Months close in order, and ' ~ last ~ ' is closed. The days of ' ~ month ~ ' were booked by the close of '
            ~ closed[0][0] ~ '.') }}
    {% elif last and month != ercot_das.month_after(last) %}
        {{ return('Months close in order, so close ' ~ ercot_das.month_after(last) ~ ' before ' ~ month ~ '.') }}
    {% elif last and as_of_utc < last_as_of_utc %}
        {{ return(last ~ ' was closed as of ' ~ in_words ~ ', so ' ~ month ~ ' cannot be closed as of an earlier time.') }}
    {% elif as_of_utc[:7] < month %}
        {{ return(month ~ ' had not begun by the as-of time.') }}
    {% endif %}
    {{ return(none) }}
{% endmacro %}


{# Why a month cannot be reopened, if it cannot. #}
{% macro why_not_reopen(month, closed) %}
    {% if month not in closed | map('first') %}
        {{ return(month ~ ' is not closed. ' ~ ('The latest close is of ' ~ closed[-1][0] if closed else 'No month is') ~ '.') }}
    {% elif month != closed[-1][0] %}
        {{ return('Only the latest close can be reopened, and that is of ' ~ closed[-1][0] ~ '.') }}
    {% endif %}
    {{ return(none) }}
{% endmacro %}


{# The month that follows. #}
{% macro month_after(month) %}
    {% set year, number = month[:4] | int, month[5:] | int %}
    {{ return('%d-%02d' % (year + number // 12, number % 12 + 1)) }}
{% endmacro %}


{# A sentence for each price or rate that these rows of `int_close_intervals` lack. Any stops a close. #}
{% macro unpriced(intervals) -%}
    with lacks as (
        select 'No price for ' as opening, settlement_point as subject, operating_day, '. Load prices' as closing
        from {{ intervals }} as intervals where price_usd_per_mwh is null

        union all

        select 'No rate for ', 'the administration fee', operating_day, '. Load admin_fee_rates'
        from {{ intervals }} as intervals where fee_usd_per_mwh is null
    )

    {{ ercot_das.in_sentences('lacks') }}
{%- endmacro %}
