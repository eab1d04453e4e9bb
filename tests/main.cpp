#include "tests/support/registry.h"

int main(int argc, char** argv) {
    return pabellon::test::runRegistered(argc, argv);
}
