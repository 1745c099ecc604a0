# The checkers of the project's Python and shell code.
name: laddermc-lint
channels:
  - conda-forge
  - nodefaults
dependencies:
  - ruff=0.16.9
  - mypy=2.3.0
  - shellcheck=0.11.0
