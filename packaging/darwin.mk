# macOS.

SO := dylib
SYSTEM_LIBS := -lSystem -lm
include packaging/unix.mk

define install_libraries
$(install_unix_libraries)
for name in $(NAMES); do install_name_tool -id "$(libdir)/lib$$name.dylib" "$(DESTDIR)$(libdir)/lib$$name.dylib" || exit; done
endef

# The first link hides the names that are to be replaced, and the second gives them their new meaning.
$(BUILD)/%.o: $(COMPILED)/rust.a $(COMPILED)/symbols $(BUILD)/%.aliases
	@awk 'FILENAME ~ /aliases$$/ { replaced[$$1]; next } !($$1 in replaced) { print "_" $$1 }' $(BUILD)/$*.aliases $(COMPILED)/symbols > $@.exports
	@$(CC) -r -nostdlib -Wl,-exported_symbols_list,$@.exports $$(sed 's/^/-Wl,-u,/' $@.exports) $< -o $@.part
	@$(CC) -r -nostdlib $$(awk '{ print "-Wl,-alias,_" $$2 ",_" $$1 }' $(BUILD)/$*.aliases) $@.part -o $@ && rm $@.part $@.exports

$(BUILD)/lib%.dylib:
	@echo "linking $@"
	@$(CC) $(LDFLAGS) -dynamiclib -Wl,-install_name,@rpath/$(@F) -Wl,-headerpad_max_install_names -Wl,-dead_strip $^ -o $@
