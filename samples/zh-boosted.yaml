# ZH with Z -> e+ e- or mu+ mu-, for a Z above 150 GeV. For the W, take wh, w+h or w-h and drop the window.
process: zh
energies: 13 TeV
lepton: [e, mu]
mass: [66, 116]           # of the two leptons
cuts:
  boson-pt: [150, .inf]   # of the Z
events: 50000

analyses: [MC_VH]
outputs: [zh.lhe.gz, zh.yoda]
plots: plots
