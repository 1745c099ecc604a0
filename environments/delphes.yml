# The Delphes that the tests run.
name: laddermc-delphes
channels:
  - conda-forge
  - nodefaults
dependencies:
  - delphes=3.5.1
  - root_base=6.38.00
