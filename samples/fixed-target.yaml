# Muon pairs from 800 GeV protons on deuterium at rest, between the psi and the upsilon resonances.
# The events are in the laboratory frame, and the cross section is per nucleon.
process: z
beams: [p, d]
energies: [800, 0]
mass: [4.2, 8.7]
lepton: mu
ladder:
  boson-kt: 1.65   # The value fitted at colliders. Here it makes most of the pairs' pT, so fit it to your data.
analyses: [MC_Z]
outputs: [fixed-target.lhe.gz, fixed-target.yoda]
