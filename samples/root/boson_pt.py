"""Prints the boson's transverse momentum from a LadderMC tree, with uproot:  python3 samples/root/boson_pt.py z.root"""

import sys

import numpy
import uproot

with uproot.open(sys.argv[1]) as file:
    scale = file["cross_section_pb"].member("fVal") / file["sum_of_weights"].member("fVal")
    events = file["events"].arrays(["boson_pt", "weight"], library="np")

sums, edges = numpy.histogram(events["boson_pt"], bins=10, range=(0, 100), weights=events["weight"])
for low, high, total in zip(edges, edges[1:], sums):
    print(f"{low:3.0f} to {high:3.0f} GeV: {scale * total / (high - low):.4g} pb/GeV")
