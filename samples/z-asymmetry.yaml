# The forward-backward asymmetry of muon pairs, /MC_Z/afb_mass, with the effective mixing angle at its measured value
# and a weight for each of two others.
process: z
energies: 13 TeV
lepton: mu
mass: [60, 150]
events: 100000

electroweak:
  sin2-theta-eff: true
variations:
  electroweak: [{sin2-theta-eff: 0.2305}, {sin2-theta-eff: 0.2325}]

analyses: [MC_Z]
outputs: [z-asymmetry.yoda]
