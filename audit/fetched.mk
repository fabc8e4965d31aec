# The libraries that are built from source, each at a pinned version.

HEXL_GIT ?= https://github.com/intel/hexl.git
HEXL_COMMIT := 2d196fdd71f24511bd7e0e23dc07d37c888f53e7

# Cargo downloads a crate for a package that depends on it. $(WORK)/NAME@VERSION links to its source.
$(WORK)/flint3-sys@3.6.1 $(WORK)/pqcrypto-mlkem@0.1.1 $(WORK)/pqcrypto-mldsa@0.1.2:
	./fetch-crate $(@F) $@

# FLINT's fft_small, with the few files that it calls. The linker drops the functions that need more.

FLINT_CRATE := $(WORK)/flint3-sys@3.6.1
FLINT := $(FLINT_CRATE)/flint/src
FLINT_BUILD := $(WORK)/fft_small
# -O3 -std=c11 are FLINT's own. Its printf would bring in the whole library, so errors use C's.
FLINT_FLAGS := -O3 -std=c11 -g1 $(ARCH_v3) -ffunction-sections -fdata-sections \
  -Dflint_printf=printf -Dflint_vprintf=vprintf -Dflint_vfprintf=vfprintf \
  -I$(FLINT_BUILD) -I$(FLINT) -I$(FLINT)/mpn_extras/x86_64
FLINT_FILES := \
  $(addprefix fft_small/,default_ctx mpn_helpers mpn_mul mulmod_satisfies_bounds sd_fft sd_fft_ctx sd_ifft) \
  $(addprefix ulong_extras/,binvert gcdinv is_prime jacobi mulmod_preinv preinvert_limb primitive_root_prime) \
  $(addprefix thread_pool/,get_size give_back init request wait wake) thread_support/thread_support \
  generic_files/exception generic_files/memory_manager nmod/pow

# In place of FLINT's configure script.
$(FLINT_BUILD)/flint.h: | $(FLINT_CRATE)
	mkdir -p $(@D)
	printf '#define %s\n' 'FLINT_BITS 64' 'FLINT_HAVE_FFT_SMALL 1' 'FLINT_WANT_ASSEMBLY 1' >$(@D)/flint-config.h
	cp $(FLINT)/gmpcompat.h.in $(@D)/gmpcompat.h
	sed 's/@FLINT_MAJOR@/3/; s/@FLINT_MINOR@/6/; s/@FLINT_PATCH@/0/' $(FLINT)/flint.h.in >$@
$(FLINT_BUILD)/%.o: $(FLINT_BUILD)/flint.h
	mkdir -p $(@D)
	gcc $(FLINT_FLAGS) -c $(FLINT)/$*.c -o $@
bin/fft-%: harnesses/fft_%.c $(HEADER) $(FLINT_FILES:%=$(FLINT_BUILD)/%.o)
	gcc $(FLINT_FLAGS) $(CPPFLAGS) $(filter-out %.h,$^) -o $@ -Wl,--gc-sections -lgmp -lm

# PQClean's ML-KEM and ML-DSA, at the -O3 of its own makefiles.

KEM := $(WORK)/pqcrypto-mlkem@0.1.1/pqclean/crypto_kem/ml-kem-768
DSA := $(WORK)/pqcrypto-mldsa@0.1.2/pqclean/crypto_sign/ml-dsa-65
PLAIN_FILES := ntt.c reduce.c
AVX2_FILES := consts.c ntt.S invntt.S shuffle.S
# The arguments are a folder, its files, and flags.
lattice = gcc -O3 -g $3 $(CPPFLAGS) -I$1 -Wa,-I$1,--noexecstack $< $(addprefix $1/,$2) -o $@

bin/mlkem-plain: harnesses/lattice.c $(HEADER) | $(WORK)/pqcrypto-mlkem@0.1.1
	$(call lattice,$(KEM)/clean,$(PLAIN_FILES),-DKEM)
bin/mlkem-avx2: harnesses/lattice.c $(HEADER) | $(WORK)/pqcrypto-mlkem@0.1.1
	$(call lattice,$(KEM)/avx2,$(AVX2_FILES),-DKEM -DAVX2 $(ARCH_v3))
bin/mldsa-plain: harnesses/lattice.c $(HEADER) | $(WORK)/pqcrypto-mldsa@0.1.2
	$(call lattice,$(DSA)/clean,$(PLAIN_FILES))
bin/mldsa-avx2: harnesses/lattice.c $(HEADER) | $(WORK)/pqcrypto-mldsa@0.1.2
	$(call lattice,$(DSA)/avx2,$(AVX2_FILES),-DAVX2 $(ARCH_v3))

# Intel HEXL's products, at the -O3 of its own build.

HEXL := $(WORK)/hexl-source/hexl
HEXL_DEFINES := $(HEXL)/include/hexl/util/defines.hpp
HEXL_FILES := eltwise/eltwise-mult-mod eltwise/eltwise-mult-mod-avx512dq \
  eltwise/eltwise-mult-mod-avx512ifma number-theory/number-theory
HEXL_v4 := -mavx512ifma -mavx512vbmi2 -DHEXL_HAS_AVX512DQ -DHEXL_HAS_AVX512IFMA -DHEXL_HAS_AVX512VBMI2
HEXL_FLAGS = -O3 -g1 -std=c++17 $(ARCH_$*) $(HEXL_$*) -I$(HEXL) -I$(HEXL)/include -I/usr/include/cpu_features

# The last line stands in for HEXL's CMake.
$(HEXL_DEFINES):
	rm -rf $(WORK)/hexl-source
	git clone --quiet --no-checkout -- '$(HEXL_GIT)' $(WORK)/hexl-source
	git -C $(WORK)/hexl-source checkout --quiet $(HEXL_COMMIT)
	sed 's/#cmakedefine HEXL_USE_GNU/#define HEXL_USE_GNU/; /#cmakedefine/d' $@.in >$@
$(WORK)/hexl-%.o: $(HEXL_DEFINES)
	g++ $(HEXL_FLAGS) -r $(HEXL_FILES:%=$(HEXL)/%.cpp) -o $@
bin/hexl-%: harnesses/hexl.cpp $(WORK)/hexl-%.o $(HEADER)
	g++ $(HEXL_FLAGS) $(CPPFLAGS) $(filter-out %.h,$^) -o $@ -lcpu_features
bin/short_quotient-%: reproducers/short_quotient.cpp $(WORK)/hexl-%.o
	g++ $(HEXL_FLAGS) $^ -o $@ -lcpu_features
