# Templates for the W's mass from one run: 21 weights, each of which fills every histogram, such as
# /MC_W/mt[EW_W_MASS=80.4]. The width stays that of the card.
process: w
energies: 13 TeV
lepton: mu
mass: [40, 200]
events: 100000

variations:
  electroweak: {w-mass: {from: 80.2, to: 80.6, step: 0.02}}

analyses: [MC_W]
outputs: [w-mass-templates.yoda]
