// Passes Les Houches events through Pythia 8.3 and writes HepMC3. docs/hadronisers.md shows how to build and use it.

#include <algorithm>
#include <cmath>
#include <fstream>
#include <iomanip>
#include <iostream>
#include <memory>
#include <sstream>
#include <string>
#include <vector>

#include "Pythia8/Pythia.h"
#include "Pythia8Plugins/CombineMatchingInput.h"
#include "Pythia8Plugins/HepMC3.h"

namespace {

const double PB_PER_MB = 1e9;

int fail(const std::string& message) {
  std::cerr << "hadronise: " << message << '\n';
  return 2;
}

// The text of a weight's entry in the header, without spaces, or else its id.
std::string weightName(const Pythia8::Info& info, const std::string& id) {
  std::string name, word;
  if (info.init_weights && info.init_weights->count(id)) {
    std::istringstream words(info.init_weights->at(id).contents);
    while (words >> word) name += (name.empty() ? "" : "_") + word;
  }
  return name.empty() ? id : name;
}

// Pythia would rename the file's weights to AUX_<id>, which Rivet leaves out; this keeps their names.
void setWeights(const Pythia8::Info& info, HepMC3::GenEvent& event) {
  std::vector<std::string> names{"Default"};
  std::vector<double> weights{info.weight()};
  if (info.rwgt) {
    const double scale = info.eventWeightLHEF == 0 ? 1 : info.weight() / info.eventWeightLHEF;
    for (const std::string& id : info.rwgt->wgtsKeys) {
      const std::string name = weightName(info, id);
      if (name == names.front()) continue;
      const bool taken = std::find(names.begin(), names.end(), name) != names.end();
      names.push_back(taken ? name + "_" + id : name);
      weights.push_back(scale * info.rwgt->wgts.at(id).contents);
    }
  }
  if (event.run_info()->weight_names().empty()) event.run_info()->set_weight_names(names);
  event.weights() = weights;
}

// Pythia gives no error for these events. This one joins the file's own with that from weights and vetoed events.
double relativeError(Pythia8::Pythia& pythia, double sum, double sumOfSquares) {
  const Pythia8::LHAupPtr file = pythia.getLHAupPtr();
  const double declared = file->xSecSum() == 0 ? 0 : file->xErrSum() / file->xSecSum();
  const double variance = sum == 0 ? 0 : sumOfSquares / (sum * sum) - 1.0 / pythia.info.nTried();
  return std::sqrt(declared * declared + std::max(variance, 0.0));
}

}  // namespace

int main(int argc, char* argv[]) {
  if (argc < 4) {
    return fail("usage: hadronise COMMANDS.cmnd IN.lhe[.gz] OUT.hepmc ['Setting = value']...\n"
                "           with - for standard input or output");
  }
  const std::string input = argv[2], output = argv[3];
  // Standard output may carry the events, so Pythia's messages go to standard error.
  std::cout.rdbuf(std::cerr.rdbuf());

  Pythia8::Pythia pythia;
  pythia.readString("Main:numberOfEvents = 0");
  if (!pythia.readFile(argv[1])) return fail(std::string("cannot use the command file ") + argv[1]);
  for (int i = 4; i < argc; ++i) {
    if (!pythia.readString(argv[i])) return fail(std::string("cannot use the setting ") + argv[i]);
  }
  pythia.readString("Beams:frameType = 4");
  pythia.settings.word("Beams:LHEF", input == "-" ? "/dev/stdin" : input);
  Pythia8::CombineMatchingInput matching;
  if (pythia.flag("JetMatching:merge")) matching.setHook(pythia);
  if (!pythia.init()) return fail("Pythia could not start on " + input);

  std::ofstream stream(output == "-" ? "/dev/stdout" : output, output == "-" ? std::ios::app : std::ios::out);
  if (!stream) return fail("cannot write " + output);
  auto run = std::make_shared<HepMC3::GenRunInfo>();
  run->tools().push_back({"Pythia", Pythia8::toString(PYTHIA_VERSION), ""});
  HepMC3::WriterAscii writer(stream);
  HepMC3::Pythia8ToHepMC3 converter;
  converter.set_store_weights(false);
  converter.set_store_xsec(false);

  const long limit = pythia.mode("Main:numberOfEvents");
  long written = 0, failed = 0;
  double sum = 0, sumOfSquares = 0;
  while (limit == 0 || written < limit) {
    if (!pythia.next()) {
      if (pythia.info.atEndOfFile()) break;
      if (++failed > pythia.mode("Main:timesAllowErrors") + written / 100) return fail("too many events failed");
      continue;
    }
    HepMC3::GenEvent event(run);
    converter.fill_next_event(pythia, &event, pythia.info.nTried());
    setWeights(pythia.info, event);
    auto crossSection = std::make_shared<HepMC3::GenCrossSection>();
    event.set_cross_section(crossSection);
    sum += pythia.info.weight();
    sumOfSquares += pythia.info.weight() * pythia.info.weight();
    const double picobarns = PB_PER_MB * pythia.info.sigmaGen();
    crossSection->set_cross_section(picobarns, std::abs(picobarns) * relativeError(pythia, sum, sumOfSquares));
    writer.write_event(event);
    if (!stream) return fail("cannot write " + output);
    ++written;
  }
  writer.close();
  if (!stream) return fail("cannot write " + output);

  pythia.stat();
  std::cerr << "hadronise: " << pythia.info.nTried() << " events read, " << written << " written; cross section "
            << std::defaultfloat << std::setprecision(7) << PB_PER_MB * pythia.info.sigmaGen() << " pb\n";
  return 0;
}
