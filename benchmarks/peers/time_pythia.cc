// Times an installed Pythia 8 on its own Drell-Yan with the initial-state shower alone. Prints events per CPU second.
#include <ctime>
#include <iostream>

#include "Pythia8/Pythia.h"

int main(int, char** arguments) {
  Pythia8::Pythia pythia(arguments[1], false);
  for (const char* setting :
       {"Print:quiet = on", "Beams:eCM = 13000", "WeakSingleBoson:ffbar2gmZ = on", "23:onMode = off",
        "23:onIfAny = 11", "PhaseSpace:mHatMin = 66", "PhaseSpace:mHatMax = 116", "PartonLevel:MPI = off",
        "PartonLevel:FSR = off", "PartonLevel:Remnants = off", "HadronLevel:all = off", "Check:event = off",
        "SpaceShower:QEDshowerByQ = off"}) {
    pythia.readString(setting);
  }
  if (!pythia.init()) {
    return 1;
  }
  const std::clock_t start = std::clock();
  int made = 0;
  for (int i = 0; i < 100000; i++) {
    made += pythia.next();
  }
  std::cout << 1.0 * made * CLOCKS_PER_SEC / (std::clock() - start) << '\n';
}
