# Builds the programs that the suites run, into bin/. `make bin/fflas-v3` builds one.
# A suffix is the level of x86-64 that the compiler may use: v1 has SSE2, v3 adds AVX2 and FMA, and
# v4 adds AVX-512.

WORK := ../target/audit
HEADER := ../include/obligen.h
ARCH_v1 :=
ARCH_v3 := -march=x86-64-v3
ARCH_v4 := -march=x86-64-v4
CPPFLAGS := -I../include
MAKEFLAGS += --no-builtin-rules
.DELETE_ON_ERROR:
.SECONDARY:
$(shell mkdir -p bin $(WORK))

# Debian's libraries

GIVARO := -lgivaro -lgmpxx -lgmp
# FFLAS-FFPACK warns of how Debian configured it.
FFLAS := -Wno-cpp -fopenmp $(GIVARO) -lopenblas

.PHONY: givaro fflas
givaro: bin/givaro-v1 bin/givaro-v3
fflas: bin/fflas-v1 bin/fflas-v3

bin/dtrsm: harnesses/dtrsm.c $(HEADER)
	gcc -O2 $(CPPFLAGS) $< -o $@ -lopenblas
bin/flint: harnesses/flint.c $(HEADER)
	gcc -O2 -g $(CPPFLAGS) $< -o $@ -lflint -lgmp
bin/ntl-mulmod: harnesses/ntl_mulmod.cpp $(HEADER)
	g++ -O2 -DNTL_LEGACY_SP_MULMOD $(CPPFLAGS) $< -o $@ -lntl
bin/ntl-transform: harnesses/ntl_transform.cpp $(HEADER)
	g++ -O2 $(CPPFLAGS) $< -o $@ -lntl
bin/givaro-%: harnesses/givaro.cpp $(HEADER)
	g++ -O2 $(ARCH_$*) $(CPPFLAGS) $< -o $@ $(GIVARO)
bin/fflas-%: harnesses/fflas.cpp $(HEADER)
	g++ -O2 $(ARCH_$*) $(CPPFLAGS) $< -o $@ $(FFLAS)
bin/remainder-%: reproducers/remainder.cpp
	g++ -O2 $(ARCH_$*) $< -o $@ $(FFLAS)
bin/block_length-%: reproducers/block_length.cpp
	g++ -O2 $(ARCH_$*) $< -o $@ $(FFLAS)

include fetched.mk
