//! Generates the C headers, and fails if those in `include/` differ. `make headers` rewrites them.

use std::fmt::Write;
use std::fs;
use std::path::Path;

const NOTICE: &str = "/* Generated from the Rust source by `make headers`. Do not edit. */";

/// Each header's name and first line. That of a package is made from its file in `packages/`.
const HEADERS: [(&str, &str); 18] = [
    ("gltr", "The trust-region subproblem, by products with H."),
    ("glrt", "The regularised subproblem, by products with H."),
    ("sls", "The linear solver's structs, which other packages embed."),
    ("ir", "The refinement structs, which other packages embed."),
    ("trs", "The trust-region subproblem, by factorization."),
    ("rqs", "The regularised subproblem, by factorization."),
    ("lstr", "Least squares in a trust region, by products with A."),
    ("lsrt", "Regularised least squares, by products with A."),
    ("l2rt", "The regularised norm of a residual, by products with A."),
    ("gls", "Records that the unsymmetric solver's structs embed."),
    ("uls", "The unsymmetric solver's structs, which the block solver's embed."),
    ("sbls", "The block solver's structs, which llst and llsr embed."),
    ("llst", "Least squares in a trust region, by factorization."),
    ("llsr", "Regularised least squares, by factorization."),
    ("dps", "Both subproblems, in a norm that comes from the factors of H."),
    ("trek", "The trust-region subproblem, for a sequence of radii."),
    ("nrek", "The regularised subproblem, for a sequence of weights."),
    ("ext", "What galahad-rs adds to GALAHAD's interface."),
];

/// The packages that the 4.1 layout lacks.
const RECENT: [&str; 2] = ["trek", "nrek"];

struct Header {
    name: &'static str,
    about: &'static str,
    /// Rust source as cbindgen needs it: with every function written out, under a literal name.
    source: String,
    /// The headers of the structs that it embeds.
    includes: Vec<&'static str>,
}

/// The suffix, the real type, the integer type, and the condition that selects the variant.
const VARIANTS: [[&str; 4]; 6] = [
    ["", "double", "int32_t", "!defined(REAL_32) && !defined(REAL_128) && !defined(INTEGER_64)"],
    ["_s", "float", "int32_t", "defined(REAL_32) && !defined(INTEGER_64)"],
    ["_64", "double", "int64_t", "!defined(REAL_32) && !defined(REAL_128) && defined(INTEGER_64)"],
    ["_s_64", "float", "int64_t", "defined(REAL_32) && defined(INTEGER_64)"],
    ["_q", "GALAHAD_FLOAT128", "int32_t", "defined(REAL_128) && !defined(INTEGER_64)"],
    ["_q_64", "GALAHAD_FLOAT128", "int64_t", "defined(REAL_128) && defined(INTEGER_64)"],
];

/// The names that follow `marker` in the source.
fn names_after<'a>(source: &'a str, marker: &str) -> Vec<&'a str> {
    source.split(marker).skip(1).filter_map(|rest| rest.split([' ', '(']).next()).collect()
}

fn read(file: &str) -> String {
    let text = fs::read_to_string(format!("src/capi/{file}.rs")).unwrap();
    text.lines().filter(|line| !line.starts_with("//!")).flat_map(|line| [line, "\n"]).collect()
}

/// What a package's `package!` statement makes of one of the folders `calls` and `extensions`.
fn shared_functions(package: &str, folder: &str, always: &str) -> String {
    let source = read(&format!("packages/{package}"));
    let Some((_, statement)) = source.split_once("package!(") else { return String::new() };
    let list = statement.split_once(&format!("{folder} = [")).unwrap().1.split_once(']').unwrap().0;
    let files = [always].into_iter().chain(list.split(',').map(str::trim).filter(|name| !name.is_empty()));
    let text: String = files.map(|file| read(&format!("{folder}/{file}"))).collect();
    text.replace("*mut Control", "*mut PACKAGE_control_type")
        .replace("*mut Inform", "*mut PACKAGE_inform_type")
}

fn with_literal_names(package: &str, source: &str) -> String {
    let named = source.replace("unsafe extern \"C\" fn ", "unsafe extern \"C\" fn PACKAGE_");
    let layout = if RECENT.contains(&package) { "#[cfg(not(abi_4_1))]\n" } else { "" };
    let attribute = |line: &str| match line {
        "#[repr(C)]" => format!("{layout}{line}\n"),
        _ if line.contains("unsafe(export_name") => format!("{layout}#[unsafe(no_mangle)]\n"),
        _ => format!("{line}\n"),
    };
    named.replace("PACKAGE_", &format!("{package}_")).lines().map(attribute).collect()
}

/// The comment of each extension is given once, for the first package that has it.
fn extensions() -> String {
    let (mut text, mut seen) = (with_literal_names("", &read("packages/ext")), Vec::<(String, &str)>::new());
    for (package, _) in HEADERS {
        let mut source = String::new();
        for item in shared_functions(package, "extensions", "last_error").split_inclusive("\n}\n") {
            let (name, start) =
                (names_after(item, "extern \"C\" fn ")[0], item.find("#[unsafe(export_name").unwrap());
            match seen.iter().find(|earlier| earlier.0 == name) {
                Some((_, first)) => write!(source, "/// As {first}_{name}.\n{}", &item[start..]).unwrap(),
                None => source += item,
            }
            seen.push((name.into(), package));
        }
        text += &with_literal_names(package, &source);
    }
    text
}

fn headers() -> Vec<Header> {
    let header = |(name, about)| {
        let own = read(&format!("packages/{name}"));
        let includes = HEADERS
            .iter()
            .map(|other| other.0)
            .filter(|other| own.contains(&format!("use super::{other}::")));
        let source = match name {
            "ext" => extensions(),
            "sls" => read("packages/records") + &own,
            _ => with_literal_names(name, &(shared_functions(name, "calls", "lifecycle") + &own)),
        };
        Header { name, about, source, includes: includes.collect() }
    };
    HEADERS.into_iter().map(header).collect()
}

/// The lines that define the version of the headers.
fn version_macros() -> String {
    let parts = ["MAJOR", "MINOR", "PATCH"].into_iter().zip(env!("CARGO_PKG_VERSION").split('.'));
    let numbers: String =
        parts.map(|(part, number)| format!("#define GALAHAD_RS_VERSION_{part} {number}\n")).collect();
    format!("#define GALAHAD_RS_VERSION \"{}\"\n{numbers}", env!("CARGO_PKG_VERSION"))
}

impl Header {
    fn functions(&self) -> Vec<&str> {
        names_after(&self.source, "extern \"C\" fn ")
    }

    fn names(&self) -> Vec<String> {
        names_after(&self.source, "pub struct ")
            .into_iter()
            .chain(self.functions())
            .map(String::from)
            .collect()
    }

    fn guard(&self) -> String {
        format!("GALAHAD_{}_H", self.name.to_uppercase())
    }

    fn generate(&self, adjust: impl Fn(&mut cbindgen::Config)) -> String {
        let source = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("header_{}.rs", self.name));
        fs::write(&source, &self.source).unwrap();
        let mut config = cbindgen::Config::from_file("cbindgen.toml").unwrap();
        config.export.include = self.names();
        for tag in
            headers().iter().filter(|other| self.includes.contains(&other.name)).flat_map(Header::names)
        {
            config.export.rename.insert(tag.clone(), format!("struct {tag}"));
        }
        adjust(&mut config);
        let mut bytes = Vec::new();
        cbindgen::Builder::new().with_config(config).with_src(source).generate().unwrap().write(&mut bytes);
        // cbindgen puts the semicolon of a conditional field after its #endif, where it may be left alone.
        let text = String::from_utf8(bytes).unwrap().replace("\n#endif\n    ;", ";\n#endif");
        let prototypes =
            text.lines().filter(|line| line.starts_with("void ") || line.starts_with("const char *")).count();
        assert_eq!(prototypes, self.functions().len(), "cbindgen skipped a function of {}", self.name);
        text
    }

    /// The includes stand before the guard, so that they count even after `galahad_c.h`.
    fn text(&self) -> String {
        self.generate(|config| {
            let includes = std::mem::take(&mut config.includes)
                .into_iter()
                .chain(self.includes.iter().map(|name| format!("galahad_{name}.h")));
            let includes: String = includes.map(|name| format!("\n#include \"{name}\"")).collect();
            config.header = Some(format!("/* {} */\n{includes}", self.about));
            config.after_includes =
                (self.name == "ext").then(|| format!("\n{}", version_macros().trim_end()));
            config.include_guard = Some(self.guard());
        })
    }
}

fn suffix_definitions() -> String {
    let mut text = format!(
        "/* Adds the variant's suffix to each function name and struct tag. */\n\n{NOTICE}\n\n#ifndef GALAHAD_CFUNCTIONS_H\n#define GALAHAD_CFUNCTIONS_H\n\n#include \"galahad_precision.h\"\n\n#if !defined(GALAHAD_NO_SUFFIXES)\n"
    );
    for [suffix, _, _, condition] in &VARIANTS[1..] {
        writeln!(text, "#if {condition}\n#define GALAHAD_SUFFIXED(name) name##{suffix}\n#endif").unwrap();
    }
    text += "\n#if defined(INTEGER_64)\n#define version_galahad version_galahad_64\n#endif\n#endif\n\n#if defined(GALAHAD_SUFFIXED)\n";
    for name in headers().iter().flat_map(Header::names) {
        writeln!(text, "#define {name} GALAHAD_SUFFIXED({name})").unwrap();
    }
    text + "#endif\n\n#endif\n"
}

fn all_variants() -> String {
    let mut text = format!(
        "/* Every variant at once, with concrete types and suffixed names. The package headers have the comments. */\n\n{NOTICE}\n\n\
         #ifndef GALAHAD_C_H\n#define GALAHAD_C_H\n\n#include <stdbool.h>\n#include <stdint.h>\n\n#include \"galahad_abi.h\"\n\n\
         #if defined(GALAHAD_NO_SUFFIXES) && (defined(REAL_32) || defined(GALAHAD_SINGLE) || defined(REAL_128) || defined(INTEGER_64))\n\
         #error \"with SUFFIXES=no, galahad_c.h goes only with libgalahad_double\"\n#endif\n\
         #if defined(GALAHAD_SUFFIXED)\n#error \"with REAL_32, REAL_128 or INTEGER_64, include galahad_c.h before any other GALAHAD header\"\n#endif\n\n\
         #ifdef __cplusplus\nextern \"C\" {{\n#endif\n\n\
         void version_galahad(int32_t *major, int32_t *minor, int32_t *patch);\n\
         void version_galahad_64(int64_t *major, int64_t *minor, int64_t *patch);\n"
    );
    write!(text, "\n{}", version_macros()).unwrap();
    let names: Vec<String> = headers().iter().flat_map(Header::names).collect();
    for header in &headers() {
        let bare = header.generate(|config| {
            (config.documentation, config.cpp_compat, config.autogen_warning) = (false, false, None);
            (config.includes, config.sys_includes) = (Vec::new(), Vec::new());
            config.function.args = cbindgen::Layout::Horizontal;
        });
        writeln!(text, "\n#ifndef {0}\n#define {0}\n#define GALAHAD_PLAIN_NAMES\n#endif", header.guard())
            .unwrap();
        for [suffix, real, int, _] in VARIANTS {
            let is_word = |c: char| c.is_alphanumeric() || c == '_';
            let concrete = bare.trim().split_inclusive(|c| !is_word(c)).map(|piece| {
                match piece.split_at(piece.trim_end_matches(|c| !is_word(c)).len()) {
                    ("rpc_", end) => format!("{real}{end}"),
                    ("ipc_", end) => format!("{int}{end}"),
                    (word, end) if names.iter().any(|name| name == word) => format!("{word}{suffix}{end}"),
                    _ => piece.to_string(),
                }
            });
            let block: String = concrete
                .collect::<String>()
                .lines()
                .filter(|line| !line.trim().is_empty())
                .flat_map(|line| [line, "\n"])
                .collect();
            // The package's own header may have declared the names without a suffix already.
            text += &if suffix.is_empty() {
                format!("#ifdef GALAHAD_PLAIN_NAMES\n#undef GALAHAD_PLAIN_NAMES\n{block}#endif\n")
            } else if suffix.starts_with("_q") {
                format!("#ifdef QUAD_REALS_EXIST\n{block}#endif\n")
            } else {
                block
            };
        }
    }
    text + "\n#ifdef __cplusplus\n}\n#endif\n\n#endif\n"
}

#[test]
fn committed_headers_are_current() {
    let packages = headers().into_iter().map(|header| (header.name, header.text()));
    for (name, text) in packages.chain([("cfunctions", suffix_definitions()), ("c", all_variants())]) {
        let path = format!("include/galahad_{name}.h");
        if std::env::var_os("UPDATE_HEADERS").is_some() {
            fs::write(&path, &text).unwrap();
        }
        assert!(
            fs::read_to_string(&path).is_ok_and(|committed| committed == text),
            "{path} is stale: run `make headers`"
        );
    }
}
