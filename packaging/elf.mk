# Linux, and other systems with GNU binutils.

SO := so
SYSTEM_LIBS := -lpthread -ldl -lm
include packaging/unix.mk
install_libraries = $(install_unix_libraries)

# Groups are dissolved, or the host's linker could swap one of ours for its namesake in another Rust library.
# Both families have version_galahad, so in one it is weak.
$(COMPILED)/interface.o: $(COMPILED)/rust.a $(COMPILED)/symbols
	@$(CC) -r -nostdlib -Wl,--gc-sections,--force-group-allocation $$(sed 's/^/-Wl,-u,/' $(COMPILED)/symbols) $< -o $@
	@$(OBJCOPY) --strip-debug --remove-section=.llvmbc --remove-section=.llvmcmd --keep-global-symbols=$(COMPILED)/symbols $@
	@$(if $(FAMILY),$(OBJCOPY) --wildcard --weaken-symbol='version_galahad*' $@)

$(BUILD)/%.o: $(COMPILED)/interface.o $(BUILD)/%.aliases
	@awk '{ print $$1, "replaced_" $$1 }' $(BUILD)/$*.aliases > $@.renames
	@$(OBJCOPY) --redefine-syms=$@.renames $< $@.part
	@$(CC) -r -nostdlib $$(awk '{ print "-Wl,--defsym," $$1 "=" $$2 }' $(BUILD)/$*.aliases) $@.part -o $@
	@$(OBJCOPY) --wildcard --localize-symbol='replaced_*' $@ && rm $@.part $@.renames

# Only the library that GALAHAD's Python modules load names the packages that they mention and never call.
$(BUILD)/libgalahad_double.so: FORWARDERS = $(C_FLAGS) -fPIC packaging/forwarders.c
$(BUILD)/libgalahad_double.so: packaging/forwarders.c
$(BUILD)/lib%.so:
	@echo "linking $@"
	@echo '$(if $(FORWARDERS),FORWARDED { local: forward_*; };,{ local: forward_*; };)' > $@.map
	@$(CC) $(LDFLAGS) -shared -static-libgcc -Wl,-soname,$(@F) -Wl,--version-script=$@.map -Wl,--gc-sections \
		-Wl,--no-undefined -Wl,-z,noexecstack -Wl,--strip-debug $(filter %.o,$^) $(FORWARDERS) $(SYSTEM_LIBS) -o $@
