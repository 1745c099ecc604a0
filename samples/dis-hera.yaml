# Neutral-current deep-inelastic scattering at HERA. For charged current add --set process=dis-cc
process: dis-nc
beams: [e+, p]
energies: [27.5, 920]
q2: [150, 15000]
y: [0.2, 0.7]
events: 100000

analyses: [MC_DIS]
outputs: [dis.lhe.gz, dis.aida]
plots: plots
