# Z/gamma* -> e+ e- in proton-antiproton collisions, as a ROOT tree.
process: z
beams: [p, pbar]
energies: 1.96 TeV
events: 100000

outputs: [z-tevatron.root]
