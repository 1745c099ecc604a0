# W+ -> mu+ nu at the LHC, with cuts on the muon. For the other charge add --set process=w-
process: w+
energies: 13 TeV
lepton: mu
mass: [40, 200]
cuts:
  lepton-pt: 25
  lepton-abs-eta: 2.4
events: 100000

analyses: [MC_W]
outputs: [w.lhe.gz, w.aida]
plots: plots
