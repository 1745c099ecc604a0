# Herwig, for samples/herwig:  micromamba create -f environments/herwig.yml
name: laddermc-herwig
channels:
  - conda-forge
  - nodefaults
dependencies:
  - herwig=7.3.0
  - thepeg=2.3.0
  - lhapdf=6.5.6
