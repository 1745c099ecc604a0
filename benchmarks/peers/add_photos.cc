// Lets Photos, with its default settings, add photons to the W or Z of each event of a HepMC3 file.
#include <cstdlib>
#include <iostream>

#include "HepMC3/GenEvent.h"
#include "HepMC3/GenParticle.h"
#include "HepMC3/ReaderAscii.h"
#include "HepMC3/WriterAscii.h"
#include "Photos/Photos.h"
#include "Photos/PhotosHepMC3Particle.h"

int main(int count, char** arguments) {
  if (count != 3) {
    std::cerr << "usage: add_photos IN.hepmc OUT.hepmc\n";
    return 2;
  }
  Photospp::Photos::initialize();
  Photospp::Photos::setMomentumUnit(Photospp::Photos::GEV);

  HepMC3::ReaderAscii reader(arguments[1]);
  HepMC3::WriterAscii writer(arguments[2]);
  HepMC3::GenEvent event;
  while (reader.read_event(event) && !reader.failed()) {
    for (const HepMC3::GenParticlePtr& particle : event.particles()) {
      if (particle->pid() == 23 || std::abs(particle->pid()) == 24) {
        Photospp::PhotosHepMC3Particle boson(particle);
        Photospp::Photos::processParticle(&boson);
        break;
      }
    }
    writer.write_event(event);
  }
  writer.close();
}
