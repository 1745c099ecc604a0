// Passes Les Houches events through Pythia 8.3 and writes HepMC3. docs/hadronisers.md shows how to build and use it.

#include <algorithm>
#include <cmath>
#include <csignal>
#include <iomanip>
#include <iostream>
#include <memory>
#include <sstream>
#include <stdexcept>
#include <string>
#include <vector>

#include "Fit.h"
#include "LadderHooks.h"
#include "Output.h"
#include "Pythia8/Pythia.h"
#include "Pythia8Plugins/CombineMatchingInput.h"
#include "Pythia8Plugins/HepMC3.h"
#include "Pythia8Plugins/PowhegHooks.h"

namespace {

const double PB_PER_MB = 1e9;

volatile std::sig_atomic_t interrupted = 0;

void require(bool good, const std::string& complaint) {
  if (!good) throw std::runtime_error(complaint);
}

// What follows name= in a weight's entry in the header, or else that whole text without spaces, or else its id.
std::string weightName(const Pythia8::Info& info, const std::string& id) {
  std::string name, word;
  if (info.init_weights && info.init_weights->count(id)) {
    std::istringstream words(info.init_weights->at(id).contents);
    while (words >> word) {
      name = word.rfind("name=", 0) == 0 ? word.substr(word.find('=') + 1) : name + (name.empty() ? "" : "_") + word;
    }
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

// Gives every weight its own running cross section, which Rivet 3.1 needs for its bands.
class CrossSections {
 public:
  void add(Pythia8::Pythia& pythia, HepMC3::GenEvent& event) {
    const std::vector<double>& weights = event.weights();
    sums_.resize(weights.size());
    for (size_t i = 0; i < weights.size(); ++i) sums_[i] += weights[i];
    sumOfSquares_ += weights[0] * weights[0];

    const double nominal = PB_PER_MB * pythia.info.sigmaGen(), error = relativeError(pythia);
    auto attribute = std::make_shared<HepMC3::GenCrossSection>();
    event.set_cross_section(attribute);
    attribute->set_cross_section(nominal, std::abs(nominal) * error);
    for (int i = 1; i < int(sums_.size()) && sums_[0] != 0; ++i) {
      const double varied = nominal * sums_[i] / sums_[0];
      attribute->set_xsec(i, varied);
      attribute->set_xsec_err(i, std::abs(varied) * error);
    }
  }

 private:
  // Pythia gives no error for these events. This one joins the file's own with that from weights and vetoed events.
  double relativeError(Pythia8::Pythia& pythia) const {
    const Pythia8::LHAupPtr file = pythia.getLHAupPtr();
    const double declared = file->xSecSum() == 0 ? 0 : file->xErrSum() / file->xSecSum();
    const double variance = sums_[0] == 0 ? 0 : sumOfSquares_ / (sums_[0] * sums_[0]) - 1.0 / pythia.info.nTried();
    return std::sqrt(declared * declared + std::max(variance, 0.0));
  }

  std::vector<double> sums_;
  double sumOfSquares_ = 0;
};

// Returns the number of events written.
long hadronise(Pythia8::Pythia& pythia, Output& output) {
  auto run = std::make_shared<HepMC3::GenRunInfo>();
  run->tools().push_back({"Pythia", Pythia8::toString(PYTHIA_VERSION), ""});
  std::ostringstream text;
  HepMC3::WriterAscii writer(text);
  HepMC3::Pythia8ToHepMC3 converter;
  converter.set_store_weights(false);
  converter.set_store_xsec(false);
  CrossSections crossSections;

  const long limit = pythia.mode("Main:numberOfEvents");
  long written = 0, failed = 0;
  while (limit == 0 || written < limit) {
    require(!interrupted, "interrupted");
    if (!pythia.next()) {
      if (pythia.info.atEndOfFile()) break;
      require(++failed <= pythia.mode("Main:timesAllowErrors") + written / 100, "too many events failed");
      continue;
    }
    HepMC3::GenEvent event(run);
    converter.fill_next_event(pythia, &event, pythia.info.nTried());
    setWeights(pythia.info, event);
    crossSections.add(pythia, event);
    writer.write_event(event);
    output.write(text.str());
    text.str("");
    ++written;
  }
  writer.close();
  output.write(text.str());
  return written;
}

void run(const std::vector<std::string>& arguments) {
  require(arguments.size() >= 3,
          "usage: hadronise COMMANDS.cmnd IN.lhe[.gz] OUT.hepmc[.gz] [MORE.cmnd | 'Setting = value']...\n"
          "           with - for standard input or output");
  const std::string &commands = arguments[0], &input = arguments[1];
  Output output(arguments[2]);

  Pythia8::Pythia pythia;
  pythia.settings.addFlag("LadderMC:checkFit", true);
  pythia.settings.addFlag("LadderMC:ladderHooks", false);
  pythia.readString("Main:numberOfEvents = 0");
  require(pythia.readFile(commands), "cannot use the command file " + commands);
  for (size_t i = 3; i < arguments.size(); ++i) {
    const std::string& more = arguments[i];
    if (more.size() > 5 && more.compare(more.size() - 5, 5, ".cmnd") == 0) {
      require(pythia.readFile(more), "cannot use the command file " + more);
    } else {
      require(pythia.readString(more), "cannot use the setting " + more);
    }
  }
  pythia.readString("Beams:frameType = 4");
  pythia.settings.word("Beams:LHEF", input == "-" ? "/dev/stdin" : input);
  Pythia8::CombineMatchingInput matching;
  if (pythia.flag("JetMatching:merge")) matching.setHook(pythia);
  if (pythia.mode("POWHEG:veto") != 0) pythia.addUserHooksPtr(std::make_shared<Pythia8::PowhegHooks>());
  if (pythia.flag("LadderMC:ladderHooks")) pythia.addUserHooksPtr(std::make_shared<LadderHooks>());

  // Pythia changes some settings as it starts, and wrong ones may keep it from starting.
  Pythia8::Settings given = pythia.settings;
  const bool started = pythia.init();
  const std::string card = pythia.info.header("laddermc-card"), misfit = fit::misfit(given, card);
  require(misfit.empty() || !given.flag("LadderMC:checkFit"),
          commands + " does not fit " + input + ": " + misfit + ". To run anyway, add LadderMC:checkFit=off");
  require(started, "Pythia could not start on " + input);
  if (!card.empty() && pythia.flag("PartonLevel:MPI") && !pythia.flag("PartonLevel:ISR")) {
    std::cerr << "hadronise: warning: without its initial-state showers the underlying event has too few hadrons;"
                 " take drell-yan-mpi.cmnd\n";
  }

  const long written = hadronise(pythia, output);
  output.finish();
  pythia.stat();
  std::cerr << "hadronise: " << pythia.info.nTried() << " events read, " << written << " written; cross section "
            << std::defaultfloat << std::setprecision(7) << PB_PER_MB * pythia.info.sigmaGen() << " pb\n";
}

}  // namespace

int main(int argc, char* argv[]) {
  // Standard output may carry the events, so Pythia's messages go to standard error.
  std::cout.rdbuf(std::cerr.rdbuf());
  // The first signal lets the run remove its unfinished file.
  for (int signal : {SIGINT, SIGTERM}) {
    std::signal(signal, [](int caught) {
      interrupted = caught;
      std::signal(caught, SIG_DFL);
    });
  }
  try {
    run({argv + 1, argv + argc});
    return 0;
  } catch (const std::exception& error) {
    std::cerr << "hadronise: " << error.what() << '\n';
    return interrupted ? 128 + interrupted : 2;
  }
}
