// Whether Pythia's settings fit the events of a LadderMC file. With the wrong ones it would run, and count emissions
// twice or not at all.

#pragma once

#include <sstream>
#include <string>

#include "Pythia8/Pythia.h"

namespace fit {

// The value of a top-level key of the card, or nothing.
inline std::string valueOf(const std::string& card, const std::string& key) {
  std::istringstream lines(card);
  for (std::string line; std::getline(lines, line);) {
    std::string name, value;
    std::istringstream(line) >> name >> value;
    if (name == key + ":") return value;
  }
  return "";
}

inline bool showersHardProcess(Pythia8::Settings& settings) {
  const bool closed = settings.flag("LadderMC:ladderHooks") && settings.mode("SpaceShower:pTmaxMatch") == 1;
  return settings.flag("PartonLevel:ISR") && !closed;
}

inline std::string misfitOfHardest(Pythia8::Settings& settings, int bosons) {
  if (settings.mode("POWHEG:veto") == 0 || settings.mode("POWHEG:vetoCount") == 0) return "the POWHEG veto is off";
  if (!showersHardProcess(settings)) return "the initial-state shower is off";
  const int expected = settings.mode("POWHEG:nFinal");
  if (expected > 0 && expected != bosons) {
    return bosons == 1 ? "POWHEG:nFinal must be 1, for the boson" : "POWHEG:nFinal must be 2, for the two bosons";
  }
  return "";
}

inline std::string misfitOfLadders(Pythia8::Settings& settings, bool dis) {
  if (showersHardProcess(settings)) return "the initial-state shower would repeat the ladders";
  if (settings.flag("PartonLevel:FSR") && !settings.flag("Beams:setProductionScalesFromLHEF")) {
    return "Beams:setProductionScalesFromLHEF is off";
  }
  if (settings.flag("PDF:lepton") == dis) return dis ? "PDF:lepton is on" : "PDF:lepton is off, as for DIS";
  return "";
}

// Says what is wrong, or nothing. Other programs' files have no card, and any settings pass.
inline std::string misfit(Pythia8::Settings& settings, const std::string& card) {
  if (card.empty()) return "";
  const bool hardest = valueOf(card, "emissions") == "hardest";
  const std::string process = valueOf(card, "process");
  const bool dis = process.rfind("dis", 0) == 0, twoBosons = process.size() > 1 && process.back() == 'h';
  const std::string cause = settings.flag("JetMatching:merge") ? "jet matching is on"
                            : hardest                          ? misfitOfHardest(settings, twoBosons ? 2 : 1)
                                                               : misfitOfLadders(settings, dis);
  const bool photonsTwice =
      valueOf(card, "qed") == "true" && settings.flag("PartonLevel:FSR") && settings.flag("TimeShower:QEDshowerByL");
  if (cause.empty()) return photonsTwice ? "the leptons would emit photons again. Add qed.cmnd after the output" : "";
  return cause + (hardest ? ". Events with only the hardest emission need hardest.cmnd"
                  : dis   ? ". Deep-inelastic events need dis.cmnd"
                          : ". Events with whole ladders need drell-yan-mpi.cmnd or drell-yan.cmnd");
}

}  // namespace fit
