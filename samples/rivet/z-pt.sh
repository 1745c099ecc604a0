#!/bin/bash
# Streams Z events into Rivet and plots them against ATLAS. Arguments go to `generate`, such as --events 1000000.
set -euo pipefail
samples=$(cd "$(dirname "$0")/.." && pwd)
PATH=$samples/..:$samples/../bin:$PATH

laddermc generate "$samples/z-13tev.yaml" --out=-.hepmc "$@" |
    rivet --analysis ATLAS_2019_I1768911 --histo-file laddermc.yoda
rivet-mkhtml --errs laddermc.yoda:Title=LadderMC
