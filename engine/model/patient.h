#pragma once

#include <string>
#include <string_view>

namespace pabellon {

/// Equal for patient numbers that differ only in dots, dashes, spaces or the case of a letter. Empty for no number.
inline std::string patientNumberKey(std::string_view number) {
    std::string key;
    for (const char letter : number) {
        if (letter >= 'a' && letter <= 'z')
            key += static_cast<char>(letter - 'a' + 'A');
        else if ((letter >= 'A' && letter <= 'Z') || (letter >= '0' && letter <= '9'))
            key += letter;
    }
    return key;
}

} // namespace pabellon
