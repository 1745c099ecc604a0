# Deep-inelastic scattering at HERA in the Monte Carlo of arXiv:1103.5015, with its two ladders of gluons.
# It makes weighted events, and is for studying the method, not for predictions.
process: dis-nc
beams: [e+, p]
energies: [27.5, 920]
q2: [150, 15000]
ladder: {model: paper, alpha-s: 0.2, q0: 1}
events: 100000

analyses: [MC_DIS]
outputs: [dis-paper.lhe.gz, dis-paper.aida]
plots: plots
