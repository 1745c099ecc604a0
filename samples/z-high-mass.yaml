# Muon pairs from 200 GeV to 3 TeV. The bias fills the tail, and the weights make up for it.
process: z
energies: 13.6 TeV
lepton: mu
mass: [200 GeV, 3 TeV]
bias: {mass: 4}
events: 100000

outputs: [z-high-mass.lhe.gz]
