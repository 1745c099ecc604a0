# Z/gamma* -> e+ e- at the LHC. Makes events, histograms and a page of plots:
#   laddermc generate samples/z-13tev.yaml
process: z
beams: [p, p]
energies: [6500, 6500]
lepton: e
mass: [66, 116]
pdf: builtin        # or an installed LHAPDF set, such as NNPDF31_nlo_as_0118_luxqed
events: 100000
seed: 1

analyses: [MC_Z]
outputs: [z.lhe.gz, z.hepmc.gz, z.aida]
plots: plots
