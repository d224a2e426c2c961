"""The built-in solvers, one module a method. `registry` finds them by looking in this folder."""
