// Times an installed Pythia 8 on its own Drell-Yan with the initial-state shower alone. Prints events per second.
#include <chrono>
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
  const auto start = std::chrono::steady_clock::now();
  int made = 0;
  for (int i = 0; i < 200000; i++) {
    made += pythia.next();
  }
  std::cout << made / std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count() << '\n';
}
