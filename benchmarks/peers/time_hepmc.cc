// Times an installed HepMC3 on a file, and writes it again as a second one. Prints MB per CPU second: written, read.
#include <ctime>
#include <filesystem>
#include <iostream>

#include "HepMC3/GenEvent.h"
#include "HepMC3/ReaderAscii.h"
#include "HepMC3/WriterAscii.h"

int main(int, char** arguments) {
  static_assert(CLOCKS_PER_SEC == 1000000);
  double reading = 0, writing = 0;
  HepMC3::ReaderAscii reader(arguments[1]);
  HepMC3::WriterAscii writer(arguments[2]);
  HepMC3::GenEvent event;
  while (true) {
    const auto start = std::clock();
    reader.read_event(event);
    const auto read = std::clock();
    reading += read - start;
    if (reader.failed()) {
      break;
    }
    writer.write_event(event);
    writing += std::clock() - read;
  }
  writer.close();
  std::cout << std::filesystem::file_size(arguments[2]) / writing << '\n'
            << std::filesystem::file_size(arguments[1]) / reading << '\n';
}
