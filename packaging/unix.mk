# What Linux and macOS share. A library is one object, in which every name but the interface is local, so
# that neither Rust's runtime nor its copies of sqrt and the like can meet the host's.

# With suffixes all the libraries hold the same object.
own = $(if $(filter no,$(SUFFIXES)),$(patsubst galahad_rs,galahad_double,$(1)),$(firstword $(NAMES)))
ARCHIVES := $(sort $(foreach name,$(NAMES),$(call own,$(name))))
LINK_FILES := $(ARCHIVES:%=$(BUILD)/lib%.a)

$(BUILD)/lib%.a: $(BUILD)/%.o
	@rm -f $@ && $(AR) rcs $@ $<

$(foreach name,$(NAMES),$(eval $(BUILD)/lib$(name).$(SO): $(BUILD)/$(call own,$(name)).o))

define install_unix_libraries
install -m 755 $(NAMES:%=$(BUILD)/lib%.$(SO)) "$(DESTDIR)$(libdir)"
install -m 644 $(LINK_FILES) "$(DESTDIR)$(libdir)"
@set -e; cd "$(DESTDIR)$(libdir)"; \
for name in $(filter-out $(ARCHIVES),$(NAMES)) $(OLD_NAMES); do ln -sf lib$(firstword $(NAMES)).a lib$$name.a; done; \
for name in $(OLD_NAMES); do ln -sf libgalahad_double.$(SO) lib$$name.$(SO); done
endef
