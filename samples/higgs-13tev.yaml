# gg -> H at the LHC, with the weights of the scales. The Higgs boson is left undecayed for a hadroniser.
process: h
energies: 13 TeV
higgs:
  mass: 125
  top-mass: 172.5     # .inf is the pure heavy-top limit
events: 100000
variations:
  scales: true

analyses: [MC_HIGGS]
outputs: [higgs.lhe.gz, higgs.yoda]
plots: plots
