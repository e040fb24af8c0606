// NTL's side of benches/compare-ntl. Each mode but `recurrence` prints the number of polynomials it accepts.
#include <NTL/GF2XFactoring.h>
#include <NTL/lzz_pXFactoring.h>

#include <cstdlib>
#include <fstream>
#include <iostream>
#include <string>

using namespace NTL;

static GF2X trinomial(long n, long s) {
    GF2X t;
    for (long exponent : {n, s, 0L}) SetCoeff(t, exponent);
    return t;
}

// x^(2^n) = x, which proves irreducibility for a prime n.
static long prove(long n, long s) {
    const GF2XModulus modulus(trinomial(n, s));
    GF2X power;
    SetX(power);
    for (long i = 0; i < n; i++) SqrMod(power, power, modulus);
    return IsX(power);
}

// Hexadecimal digits, highest first. Like `trinomial verify`, it finds the degrees of all factors.
static long dense(const std::string& digits) {
    GF2X f;
    for (size_t i = 0; i < 4 * digits.size(); i++)
        if (std::stoi(digits.substr(digits.size() - 1 - i / 4, 1), nullptr, 16) >> i % 4 & 1) SetCoeff(f, i);
    long factors = 0;
    for (const auto& square_free : SquareFreeDecomp(f))
        for (const auto& part : DDF(square_free.a)) factors += square_free.b * deg(part.a) / part.b;
    return factors == 1;
}

static long search_gf2(long n) {
    long found = 0;
    for (long s = 1; 2 * s <= n; s++) found += IterIrredTest(trinomial(n, s));
    return found;
}

static long search_gf3(long n) {
    zz_p::init(3);
    long found = 0;
    for (long s = 1; s < n; s++)
        for (long a : {1, 2})
            for (long b : {1, 2}) {
                zz_pX t;
                SetCoeff(t, n);
                SetCoeff(t, s, a);
                SetCoeff(t, 0, b);
                found += IterIrredTest(t);
            }
    return found;
}

// The degree of the shortest recurrence of a file's bits, each byte's lowest first.
static long recurrence(const char* path) {
    std::ifstream file(path, std::ios::binary);
    vec_GF2 bits;
    for (char byte; file.get(byte);)
        for (int i = 0; i < 8; i++) bits.append(GF2(byte >> i & 1));
    return deg(MinPolySeq(bits, bits.length() / 2));
}

int main(int argc, char** argv) {
    const std::string mode = argc > 2 ? argv[1] : "";
    if (mode == "prove" && argc == 4) std::cout << prove(atol(argv[2]), atol(argv[3])) << '\n';
    else if (mode == "dense") std::cout << dense(argv[2]) << '\n';
    else if (mode == "recurrence") std::cout << recurrence(argv[2]) << '\n';
    else if (mode == "gf2") std::cout << search_gf2(atol(argv[2])) << '\n';
    else if (mode == "gf3") std::cout << search_gf3(atol(argv[2])) << '\n';
    else return std::cerr << "usage: peer prove N S | dense HEX | recurrence FILE | gf2 N | gf3 N\n", 2;
}
