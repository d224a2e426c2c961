"""One module a chart, each with a `CHART`. `mmdesk.charts.catalog` finds them."""
