process: z
beams: [p, p]
energies: [6500, 6500]
lepton: e
mass: [66, 116]
pdf: builtin
negative-pdfs: zero
order: nlo
scheme: expanded
events: 3
seed: 1
unweighted: false
electroweak:
  z-mass: 91.1876
  z-width: 2.4952
  w-mass: 80.385
  w-width: 2.085
  fermi-constant: 1.1663787e-5
  ckm: [0.97427, 0.22536, 0.00355, 0.22522, 0.97343, 0.0414]
  running-width: false
ladder:
  model: full
  kt-cut: 1
  damping: 0.5
  intrinsic-kt: 2.3
  alpha-s-scale: 1
cuts:
  lepton-pt: 0
  lepton-abs-eta: .inf
  boson-pt: [0, .inf]
variations:
  scales: false
  pdf-members: false
  pdfs: []
  ladder: true
bias:
  boson-pt: 0
  mass: 0
analyses: [MC_XS, MC_Z]
