# Pythia with a compiler for samples/pythia, Rivet and ROOT:  micromamba create -f environments/hep.yml
name: laddermc-hep
channels:
  - conda-forge
  - nodefaults
dependencies:
  - pythia8=8.312
  - hepmc3=3.3.1
  - lhapdf=6.5.6
  - rivet=4.1.4
  - yoda=2.1.4
  - root_base=6.38.04
  - uproot=5.7.2
  - python=3.12
  - cxx-compiler=1.11.0
  - make=4.4.1
  - zlib=1.3.2
