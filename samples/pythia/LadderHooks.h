// Keeps Pythia's initial-state shower from the hard process, whose ladders have done that work, and leaves it to the
// scatterings of the underlying event. No setting of Pythia's tells the two apart.

#pragma once

#include "Pythia8/Pythia.h"

// Needs SpaceShower:pTmaxMatch = 1, with which each incoming parton's shower starts at that parton's scale.
class LadderHooks : public Pythia8::UserHooks {
 public:
  bool canVetoProcessLevel() override { return true; }

  bool doVetoProcessLevel(Pythia8::Event& process) override {
    for (int i = 0; i < process.size(); ++i) {
      if (process[i].status() == INCOMING) process[i].scale(0);
    }
    return false;
  }

 private:
  static constexpr int INCOMING = -21;
};
