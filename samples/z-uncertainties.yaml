# Z events with extra weights, which the plots show as bands.
process: z
energies: 13 TeV
events: 100000
variations:
  scales: true        # renormalisation and factorisation scales of the hard process
  ladder: true        # the ladder's coupling, which changes the shape of the pT spectrum
  # With an installed LHAPDF set, also:
  # pdf-members: true
  # pdfs: [CT18NLO, MSHT20nlo_as118]

analyses: [MC_Z]
outputs: [z-uncertainties.hepmc.gz, z-uncertainties.yoda]
plots: plots
