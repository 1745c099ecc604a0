// Prints what the HepMC3 library or its LHEF.h reads in a file, one record to a line, for ForeignReadersTest.
#include <HepMC3/GenEvent.h>
#include <HepMC3/GenParticle.h>
#include <HepMC3/GenVertex.h>
#include <HepMC3/LHEF.h>
#include <HepMC3/ReaderAscii.h>

#include <cstdio>
#include <string>

static void printLesHouches(const std::string& file) {
    LHEF::Reader reader(file);
    const LHEF::HEPRUP& run = reader.heprup;
    for (bool first = true; reader.readEvent(); first = false) {
        const LHEF::HEPEUP& event = reader.hepeup;
        if (first) {
            for (const auto& weight : event.namedweights) std::printf("name %s\n", weight.name.c_str());
            for (const auto& tool : run.generators) std::printf("tool %s\n", tool.name.c_str());
        }
        std::printf("event %.17g %.17g %.17g %.17g", run.XSECUP[0], run.XERRUP[0], event.SCALUP, event.AQCDUP);
        for (const auto& weight : event.weights) std::printf(" %.17g", weight.first);
        std::printf("\n");
        for (int i = 0; i < event.NUP; i++) {
            std::printf("particle %ld %d %d %d", event.IDUP[i], event.ISTUP[i], event.ICOLUP[i].first,
                        event.ICOLUP[i].second);
            for (double component : event.PUP[i]) std::printf(" %.17g", component);
            for (int mother = event.MOTHUP[i].first; mother > 0 && mother <= event.MOTHUP[i].second; mother++) {
                std::printf(" %d", mother);
            }
            std::printf("\n");
        }
    }
}

static int flow(const HepMC3::GenParticlePtr& particle, const char* name) {
    auto tag = particle->attribute<HepMC3::IntAttribute>(name);
    return tag ? tag->value() : 0;
}

static void printHepMc(const std::string& file) {
    HepMC3::ReaderAscii reader(file);
    HepMC3::GenEvent event;
    for (bool first = true; reader.read_event(event) && !reader.failed(); first = false) {
        if (first) {
            for (const auto& name : reader.run_info()->weight_names()) std::printf("name %s\n", name.c_str());
            for (const auto& tool : reader.run_info()->tools()) std::printf("tool %s\n", tool.name.c_str());
        }
        std::printf("event %.17g %.17g %.17g %.17g", event.cross_section()->xsec(), event.cross_section()->xsec_err(),
                    event.attribute<HepMC3::DoubleAttribute>("event_scale")->value(),
                    event.attribute<HepMC3::DoubleAttribute>("alphaQCD")->value());
        for (double weight : event.weights()) std::printf(" %.17g", weight);
        std::printf("\n");
        if (auto pdf = event.pdf_info()) std::printf("partons %d %.17g %.17g\n", pdf->parton_id[1], pdf->x[1], pdf->xf[1]);
        for (const auto& particle : event.particles()) {
            const HepMC3::FourVector& p = particle->momentum();
            std::printf("particle %d %d %d %d %.17g %.17g %.17g %.17g %.17g", particle->pid(), particle->status(),
                        flow(particle, "flow1"), flow(particle, "flow2"), p.px(), p.py(), p.pz(), p.e(),
                        particle->generated_mass());
            for (const auto& parent : particle->parents()) std::printf(" %d", parent->id());
            std::printf("\n");
        }
    }
}

int main(int, char** arguments) {
    const std::string file = arguments[1];
    file.substr(file.size() - 4) == ".lhe" ? printLesHouches(file) : printHepMc(file);
}
