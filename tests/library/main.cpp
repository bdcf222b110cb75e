#include <amoeboscope/decomposition.h>

#include <iostream>

int main() {
    const auto result = amoeboscope::decompose({{1, 0}, {0, 1}, {-1, 1}, {-1, 0}, {0, -1}, {1, -1}});
    const auto fault = amoeboscope::verify(result);
    std::cout << result.holes << " hole, " << result.regions.size() << " regions\n";
    return fault ? 1 : 0;
}
