# Builds the driver in the current folder:  make -f samples/pythia/Makefile
# Pythia and HepMC3 are those whose config scripts are on the PATH, or PYTHIA=/where/pythia8 and HEPMC3=/where/hepmc3.
PYTHIA ?= $(or $(shell pythia8-config --prefix 2>/dev/null),$(error pythia8-config is not on the PATH: \
    activate environments/hep.yml, or give PYTHIA=/where/pythia8))
HEPMC3 ?= $(or $(shell HepMC3-config --prefix 2>/dev/null),/usr)
CXXFLAGS ?= -O2

hadronise: $(addprefix $(dir $(lastword $(MAKEFILE_LIST))),hadronise.cc Fit.h LadderHooks.h Output.h)
	$(CXX) $(CXXFLAGS) -std=c++17 -pthread -o $@ $< -I$(PYTHIA)/include -I$(HEPMC3)/include \
	    $(foreach lib,$(PYTHIA)/lib $(HEPMC3)/lib $(HEPMC3)/lib64,-L$(lib) -Wl,-rpath,$(lib)) -lpythia8 -lHepMC3 -lz -ldl
