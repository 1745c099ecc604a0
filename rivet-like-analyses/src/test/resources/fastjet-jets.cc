// Reads events as "radius count", then that many lines "px py pz E".
// Writes FastJet's inclusive anti-kT jets of each event, in falling pT, on one line.
#include <cstdio>
#include <vector>

#include <fastjet/ClusterSequence.hh>

int main() {
    fastjet::ClusterSequence::set_fastjet_banner_stream(nullptr);
    double radius;
    int count;
    while (std::scanf("%lf %d", &radius, &count) == 2) {
        std::vector<fastjet::PseudoJet> inputs;
        double px, py, pz, e;
        while (count-- > 0 && std::scanf("%lf %lf %lf %lf", &px, &py, &pz, &e) == 4) {
            inputs.emplace_back(px, py, pz, e);
        }
        fastjet::ClusterSequence sequence(inputs, fastjet::JetDefinition(fastjet::antikt_algorithm, radius));
        for (const auto& jet : fastjet::sorted_by_pt(sequence.inclusive_jets())) {
            std::printf("%.17g %.17g %.17g %.17g ", jet.px(), jet.py(), jet.pz(), jet.E());
        }
        std::printf("\n");
    }
}
