"""The card's legend, which says what each alert, gauge and status shows, and where.

A `subscription` sends a page one of the `rows` for each indicator, and again whenever
that changes. `sight` tells whether an indicator can be seen on its lights, and `sample`
shows a look on them for a moment.
"""
