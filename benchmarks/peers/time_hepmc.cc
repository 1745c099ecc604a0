// Times an installed HepMC3 on a file, and writes it again as a second one. Prints MB/s written, then MB/s read.
#include <chrono>
#include <filesystem>
#include <iostream>

#include "HepMC3/GenEvent.h"
#include "HepMC3/ReaderAscii.h"
#include "HepMC3/WriterAscii.h"

int main(int, char** arguments) {
  using Clock = std::chrono::steady_clock;
  std::chrono::duration<double, std::micro> reading{}, writing{};
  HepMC3::ReaderAscii reader(arguments[1]);
  HepMC3::WriterAscii writer(arguments[2]);
  HepMC3::GenEvent event;
  while (true) {
    const auto start = Clock::now();
    reader.read_event(event);
    const auto read = Clock::now();
    reading += read - start;
    if (reader.failed()) {
      break;
    }
    writer.write_event(event);
    writing += Clock::now() - read;
  }
  writer.close();
  std::cout << std::filesystem::file_size(arguments[2]) / writing.count() << '\n'
            << std::filesystem::file_size(arguments[1]) / reading.count() << '\n';
}
