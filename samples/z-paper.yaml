# The Monte Carlo of arXiv:1103.5015 as written: gluon emission at a fixed coupling, from the PDFs at q0.
# It makes weighted events, and is for studying the method, not for predictions.
process: z
energies: [6500, 6500]
ladder: {model: paper, alpha-s: 0.2, q0: 1}
events: 100000

analyses: [MC_Z]
outputs: [z-paper.lhe.gz, z-paper.aida]
plots: plots
