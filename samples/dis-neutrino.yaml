# Charged-current scattering of 300 GeV muon neutrinos on iron at rest. The cross section is per nucleon.
process: dis-cc
beams: [numu, Fe56]
energies: [300, 0]
q2: [10, .inf]
analyses: [MC_DIS]
outputs: [dis-neutrino.lhe.gz, dis-neutrino.yoda]
