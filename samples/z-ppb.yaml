# Z bosons in proton-lead collisions at 8.16 TeV. The energies and the cross section are per nucleon.
# The nucleus is taken as free protons and neutrons; for nuclear effects give its own set: pdf: [PROTON_SET, LEAD_SET]
process: z
beams: [p, Pb208]
energies: [6500, 2563]
lepton: mu
analyses: [MC_Z]
outputs: [z-ppb.lhe.gz, z-ppb.yoda]
