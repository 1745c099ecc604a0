# Builds the driver in the current folder:  make -f samples/pythia/Makefile PYTHIA=/where/pythia8 HEPMC3=/where/hepmc3
PYTHIA ?= $(shell pythia8-config --prefix)
HEPMC3 ?= /usr
CXXFLAGS ?= -O2

hadronise: $(dir $(lastword $(MAKEFILE_LIST)))hadronise.cc
	$(CXX) $(CXXFLAGS) -std=c++17 -pthread -o $@ $< -I$(PYTHIA)/include -I$(HEPMC3)/include \
	    $(foreach lib,$(PYTHIA)/lib $(HEPMC3)/lib $(HEPMC3)/lib64,-L$(lib) -Wl,-rpath,$(lib)) -lpythia8 -lHepMC3 -lz -ldl
