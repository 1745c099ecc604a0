# Muon pairs from 800 GeV protons on deuterium at rest, between the psi and the upsilon resonances.
# The events are in the laboratory frame, and the cross section is per nucleon.
process: z
beams: [p, d]
energies: [800, 0]
mass: [4.2, 8.7]
lepton: mu
analyses: [MC_Z]
outputs: [fixed-target.lhe.gz, fixed-target.yoda]
