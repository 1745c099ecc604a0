// Plots the boson's transverse momentum from a LadderMC tree:
//
//     root -l -b -q 'samples/root/boson_pt.C("z.root")'

#include <ROOT/RDataFrame.hxx>
#include <TCanvas.h>
#include <TFile.h>
#include <TParameter.h>

#include <iostream>
#include <memory>

void boson_pt(const char* path = "z.root") {
  std::unique_ptr<TFile> file(TFile::Open(path));
  if (!file || file->IsZombie()) return;
  const double crossSection = file->Get<TParameter<double>>("cross_section_pb")->GetVal();
  const double sumOfWeights = file->Get<TParameter<double>>("sum_of_weights")->GetVal();

  ROOT::RDataFrame events("events", path);
  auto accepted = events.Filter("lepton1_pt > 25 && std::abs(lepton1_eta) < 2.5");
  auto pt = accepted.Histo1D({"pt", ";p_{T} [GeV];d#sigma/dp_{T} [pb/GeV]", 50, 0., 100.}, "boson_pt", "weight");
  auto gluons = accepted.Define("gluons", "Sum(particle_status == 1 && particle_id == 21)").Mean("gluons");

  pt->Scale(crossSection / sumOfWeights, "width");
  TCanvas canvas;
  canvas.SetLogy();
  pt->Draw("E");
  canvas.SaveAs("boson_pt.pdf");
  std::cout << "gluons per event: " << *gluons << '\n';
}
