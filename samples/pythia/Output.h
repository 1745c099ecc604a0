// The driver's output: standard output, a pipe, or a file that gets its name only once it is complete.

#pragma once

#include <unistd.h>
#include <zlib.h>

#include <filesystem>
#include <stdexcept>
#include <string>

class Output {
 public:
  // The name - is standard output, and the ending .gz compresses.
  explicit Output(const std::string& name) : name_(name) {
    namespace fs = std::filesystem;
    const char* mode = fs::path(name).extension() == ".gz" ? "wb1" : "wbT";
    const fs::file_status status = fs::symlink_status(name);
    if (name == "-") {
      file_ = gzdopen(STDOUT_FILENO, mode);
    } else if (fs::exists(status) && !fs::is_regular_file(status)) {
      file_ = gzopen(name.c_str(), mode);
    } else {
      part_ = fs::path(name).replace_filename(".hadronise-" + std::to_string(getpid()) + ".part");
      file_ = gzopen(part_.c_str(), mode);
    }
    check(file_ != nullptr);
  }

  Output(const Output&) = delete;
  Output& operator=(const Output&) = delete;

  ~Output() {
    if (file_) gzclose(file_);
    if (!part_.empty()) unlink(part_.c_str());
  }

  void write(const std::string& text) { check(text.empty() || gzwrite(file_, text.data(), text.size()) > 0); }

  void finish() {
    const int status = gzclose(file_);
    file_ = nullptr;
    check(status == Z_OK);
    if (!part_.empty()) std::filesystem::rename(part_, name_);
    part_.clear();
  }

 private:
  void check(bool good) const {
    if (!good) throw std::runtime_error("cannot write " + name_);
  }

  std::string name_;
  std::filesystem::path part_;
  gzFile file_ = nullptr;
};
