# Z/gamma* -> e+ e- with photons from the electrons. The tree has bare, dressed and Born leptons. The window is that of
# the boson, and reaches above the analysis, since radiation lowers the pair's mass.
process: z
energies: 13 TeV
mass: [60, 200]
qed: true
cuts:
  lepton-pt: 20
  leptons: dressed
events: 50000

analyses: [MC_Z]
outputs: [z-photons.root, z-photons.yoda]
