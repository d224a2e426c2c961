"""Racing solvers on a shared set of secrets."""
