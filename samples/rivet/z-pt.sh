#!/bin/bash
# Streams Z events into Rivet and plots them against ATLAS. Arguments go to `generate`, such as --events 1000000.
set -euo pipefail
samples=$(cd "$(dirname "$0")/.." && pwd)
PATH=$samples/..:$samples/../bin:$PATH

# Rivet 4 needs the name of its input, and would drop every variation if that were "-".
laddermc generate "$samples/z-13tev.yaml" --out=-.hepmc "$@" |
    rivet --analysis ATLAS_2019_I1768911 --histo-file laddermc.yoda /dev/stdin
rivet-mkhtml laddermc.yoda:Title=LadderMC
