# The pyhepmc that the tests run.
name: laddermc-pyhepmc
channels:
  - conda-forge
  - nodefaults
dependencies:
  - pyhepmc=2.16.1
  - python=3.11
