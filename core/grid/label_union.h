#pragma once

#include <algorithm>
#include <vector>

namespace amoeboscope {

/// Union-find over labels. The least label of a set represents it.
class LabelUnion {
public:
    int fresh() {
        m_parent.push_back(static_cast<int>(m_parent.size()));
        return m_parent.back();
    }

    int unite(int a, int b) {
        a = root(a);
        b = root(b);
        m_parent[std::max(a, b)] = std::min(a, b);
        return std::min(a, b);
    }

    /// Numbers the pieces from 0 in the order of their least labels.
    std::vector<int> numbered() && {
        int count = 0;
        for (int label = 0; label < std::ssize(m_parent); ++label)
            m_parent[label] = m_parent[label] == label ? count++ : m_parent[m_parent[label]];
        return std::move(m_parent);
    }

private:
    int root(int label) {
        while (m_parent[label] != label)
            label = m_parent[label] = m_parent[m_parent[label]];
        return label;
    }

    std::vector<int> m_parent;
};

} // namespace amoeboscope
