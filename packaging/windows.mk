# Windows, with MinGW: a DLL and an import library for each name, and no static library.

SO := dll
SYSTEM_LIBS := -lkernel32 -lntdll -luserenv -lws2_32 -ldbghelp
LINK_FILES :=

$(BUILD)/lib%.dll: $(COMPILED)/rust.a $(COMPILED)/symbols $(BUILD)/%.aliases
	@echo "linking $@"
	@awk 'BEGIN { print "EXPORTS" } FILENAME ~ /aliases$$/ { alias[$$1] = "=" $$2; next } { print $$1 alias[$$1] }' \
		$(BUILD)/$*.aliases $(COMPILED)/symbols > $@.def
	@$(CC) $(LDFLAGS) -shared -static-libgcc -Wl,--gc-sections -Wl,--strip-debug -Wl,--out-implib,$@.a $@.def $< $(SYSTEM_LIBS) -o $@

define install_libraries
install -d "$(DESTDIR)$(prefix)/bin"
install -m 755 $(NAMES:%=$(BUILD)/lib%.dll) "$(DESTDIR)$(prefix)/bin"
install -m 644 $(NAMES:%=$(BUILD)/lib%.dll.a) "$(DESTDIR)$(libdir)"
for name in $(OLD_NAMES); do install -m 644 $(BUILD)/libgalahad_double.dll.a "$(DESTDIR)$(libdir)/lib$$name.dll.a" || exit; done
endef
