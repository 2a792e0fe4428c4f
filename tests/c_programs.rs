//! Installs the library, and compiles and runs the programs of `c_tests/` against it in every variant.

use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::OnceLock;

const VARIANTS: &[(&str, &[&str])] = &[
    ("double", &[]),
    ("single", &["-DREAL_32"]),
    ("double_64", &["-DINTEGER_64"]),
    ("single_64", &["-DREAL_32", "-DINTEGER_64"]),
    #[cfg(has_quad)]
    ("quadruple", &["-DREAL_128"]),
    #[cfg(has_quad)]
    ("quadruple_64", &["-DREAL_128", "-DINTEGER_64"]),
];
/// The variants from here on are those of quadruple precision.
const FIRST_QUADRUPLE: usize = 4;
const PLAIN: &[&str] = &[""];
/// A program that is written for either package of a pair.
const BOTH: &[&str] = &["", "-DREGULARISED"];

#[track_caller]
fn run(command: &mut Command) -> String {
    let output = command.output().unwrap_or_else(|error| panic!("{:?}: {error}", command.get_program()));
    assert!(
        output.status.success(),
        "{:?} in {:?}: {}\n{}",
        command.get_program(),
        command.get_current_dir(),
        output.status,
        String::from_utf8_lossy(&output.stderr)
    );
    String::from_utf8_lossy(&output.stdout).into_owned()
}

/// Whether an optional tool can be used. Continuous integration must have them all.
fn available(tool: &str) -> bool {
    let found = Command::new(tool).arg("--version").output().is_ok();
    assert!(found || std::env::var_os("CI").is_none(), "{tool} is missing");
    found
}

fn prefix() -> &'static Path {
    static PREFIX: OnceLock<PathBuf> = OnceLock::new();
    PREFIX.get_or_init(|| {
        let prefix = Path::new(env!("CARGO_TARGET_TMPDIR")).join("prefix");
        let lock = File::create(prefix.with_extension("lock")).unwrap();
        lock.lock().unwrap();
        run(Command::new("make")
            .env_remove("MAKEFLAGS")
            .env_remove("DESTDIR")
            .env_remove("LIBDIR")
            .args(["install", "ABI=5.5.3"])
            .arg(format!("PREFIX={}", prefix.display())));
        prefix
    })
}

/// An empty folder, since the programs write files.
fn folder(name: &str) -> PathBuf {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("c_tests").join(name);
    let _ = fs::remove_dir_all(&folder);
    fs::create_dir_all(&folder).unwrap();
    folder
}

fn compiler(cpp: bool) -> Command {
    let target = env!("GALAHAD_TARGET");
    let tool = cc::Build::new()
        .cpp(cpp)
        .target(target)
        .host(target)
        .opt_level(1)
        .debug(true)
        .cargo_metadata(false)
        .get_compiler();
    let mut command = tool.to_command();
    command.args(["-Wall", "-Wextra", "-Werror"]).args(if cpp {
        ["-std=c++11", "-xc++"]
    } else {
        ["-std=c11", "-xc"]
    });
    command
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Linking {
    Shared,
    Static,
}

/// Compiles a program in a folder of its own, and returns the command that runs it there.
fn build_with(source: &str, variant: usize, define: &str, wrapper: &[&str], linking: Linking) -> Command {
    let ((library, flags), lib) = (VARIANTS[variant], prefix().join("lib"));
    let folder =
        folder(&format!("{}-{library}{define}-{}-{linking:?}", source.replace('/', "-"), wrapper.len()));
    let mut compile = compiler(false);
    compile
        .arg(format!("{source}.c"))
        .args(flags.iter())
        .args(Some(define).filter(|define| !define.is_empty()));
    compile.arg("-I").arg(prefix().join("include"));
    match linking {
        Linking::Shared => compile
            .arg("-L")
            .arg(&lib)
            .arg(format!("-Wl,-rpath,{}", lib.display()))
            .arg(format!("-lgalahad_{library}")),
        Linking::Static => compile.arg("-xnone").arg(lib.join(format!("libgalahad_{library}.a"))).arg("-ldl"),
    };
    run(compile.args(["-lm", "-pthread", "-o"]).arg(folder.join("program")));
    let mut command = Command::new("env");
    command
        .args(wrapper)
        .arg("./program")
        .current_dir(folder)
        .env("TEMPLATES", prefix().join("share/galahad"));
    command
}

fn build(source: &str, variant: usize, define: &str, wrapper: &[&str]) -> Command {
    build_with(source, variant, define, wrapper, Linking::Shared)
}

fn check_program(name: &str, defines: &[&str]) {
    let source = format!("c_tests/{name}");
    for define in defines {
        for variant in 0..VARIANTS.len() {
            run(build(&source, variant, define, &[]).args((variant >= FIRST_QUADRUPLE).then_some("20")));
        }
        if available("valgrind") {
            let valgrind = [
                "valgrind",
                "-q",
                "--error-exitcode=9",
                "--leak-check=full",
                "--errors-for-leak-kinds=definite,indirect",
            ];
            // The argument shortens the random test, and the others ignore it.
            run(build(&source, 0, define, &valgrind).arg("20"));
        }
    }
}

macro_rules! programs {
    ($($name:ident: $defines:ident),*) => {$(
        #[test]
        fn $name() {
            check_program(stringify!($name), $defines);
        }
    )*};
}

programs!(gltrt: PLAIN, glrtt: PLAIN, trst: PLAIN, trstf: PLAIN, rqst: PLAIN, rqstf: PLAIN);
programs!(lstrt: PLAIN, lsrtt: PLAIN, l2rtt: PLAIN, llstt: PLAIN, llsrt: PLAIN, dpst: PLAIN, trekt: PLAIN, nrekt: PLAIN);
programs!(golub_kahan_contract: PLAIN, least_squares_contract: BOTH, dps_contract: PLAIN, extended_contract: BOTH);
programs!(random_least_squares: BOTH, random_resolves: BOTH);
#[cfg(target_os = "linux")]
programs!(distributed: PLAIN);
programs!(gltr_controls: PLAIN, glrt_controls: PLAIN, trs_controls: PLAIN, rqs_controls: PLAIN);
programs!(krylov_contract: BOTH, direct_contract: BOTH, random_calls: BOTH, storage_schemes: BOTH, specfiles: PLAIN);

#[test]
fn every_thread_and_every_run_gives_the_same_bits() {
    for variant in 0..FIRST_QUADRUPLE {
        let mut program = build("c_tests/threads", variant, "", &[]);
        assert_eq!(run(&mut program), run(&mut program));
    }
}

#[test]
#[cfg(target_os = "linux")]
fn workers_change_no_bit_and_outlive_no_call() {
    run(&mut build("c_tests/workers", 0, "", &[]));
}

#[test]
#[cfg(target_os = "linux")]
fn a_factor_that_does_not_fit_is_an_error() {
    for linking in [Linking::Shared, Linking::Static] {
        run(&mut build_with("c_tests/memory_limit", 0, "", &[], linking));
        run(&mut build_with("c_tests/failed_allocations", 0, "", &[], linking));
    }
}

#[test]
#[cfg(target_os = "linux")]
fn the_library_is_a_good_guest_however_it_is_linked() {
    for variant in 0..FIRST_QUADRUPLE {
        for linking in [Linking::Shared, Linking::Static] {
            run(&mut build_with("c_tests/guest", variant, "", &[], linking));
        }
    }
}

#[test]
#[cfg(has_quad)]
fn quadruple_precision_has_all_its_digits_and_its_range() {
    run(&mut build_with("c_tests/quadruple", FIRST_QUADRUPLE, "", &[], Linking::Shared));
    run(&mut build_with("c_tests/quadruple", FIRST_QUADRUPLE + 1, "", &[], Linking::Static));
}

#[test]
fn the_examples_reach_their_minima() {
    assert_eq!(run(&mut build("examples/rosenbrock", 0, "", &[])).matches("converged").count(), 4);
    assert!(run(&mut build("examples/control", 0, "", &[])).contains("The two agree"));
    assert_eq!(run(&mut build("examples/curve_fit", 0, "", &[])).matches("converged").count(), 2);
    assert!(run(&mut build("examples/saddle", 0, "", &[])).contains("escaped"));
}

#[test]
fn one_static_program_uses_every_variant_from_c_and_cpp() {
    for cpp in [false, true].into_iter().filter(|&cpp| !cpp || available("c++")) {
        let program = folder(&format!("all_variants-{cpp}")).join("program");
        let mut compile = compiler(cpp);
        compile.arg("c_tests/all_variants.c").arg("-I").arg(prefix().join("include")).args(["-x", "none"]);
        compile.args(VARIANTS.iter().map(|(name, _)| prefix().join(format!("lib/libgalahad_{name}.a"))));
        run(compile.args(["-lm", "-ldl", "-pthread", "-o"]).arg(&program));
        assert_eq!(run(&mut Command::new(program)), "5.5.3\n");
    }
}

#[test]
fn each_header_stands_alone_in_c_and_cpp() {
    let source = folder("headers").join("one.c");
    for header in fs::read_dir("include").unwrap().map(|entry| entry.unwrap().file_name()) {
        // That one needs MPI, and `make test-mpi` has it.
        if header == "galahad_mpi.h" {
            continue;
        }
        fs::write(&source, format!("#include {header:?}\nint unit;\n")).unwrap();
        for cpp in [false, true].into_iter().filter(|&cpp| !cpp || available("c++")) {
            for (_, flags) in VARIANTS {
                run(compiler(cpp)
                    .args(["-Iinclude", "-pedantic", "-fsyntax-only"])
                    .args(flags.iter())
                    .arg(&source));
            }
        }
    }
}

#[test]
#[cfg(target_pointer_width = "64")]
fn every_layout_has_galahads_sizes_and_offsets() {
    for abi in ["5_5_3", "5_2", "4_1"] {
        for (_, flags) in VARIANTS {
            let choice = ["-DGALAHAD_ABI_H".into(), format!("-DGALAHAD_ABI_{abi}")];
            run(compiler(false)
                .args(["-Iinclude", "-fsyntax-only", "c_tests/layout.c"])
                .args(choice)
                .args(flags.iter()));
        }
    }
}

/// Julia lays out an immutable struct as C does, so equal fields in equal order mean an equal layout.
#[test]
fn the_julia_example_has_the_real_structs() {
    let (julia, header) = (
        fs::read_to_string("examples/gltr.jl").unwrap(),
        fs::read_to_string("include/galahad_gltr.h").unwrap(),
    );
    for (julia_name, c_name) in [("GltrControl", "gltr_control_type"), ("GltrInform", "gltr_inform_type")] {
        let declare = |line: &str| match line.trim().split_once("::").unwrap() {
            (name, "Bool") => format!("bool {name};"),
            (name, "Int32") => format!("ipc_ {name};"),
            (name, "Float64") => format!("rpc_ {name};"),
            (name, tuple) => format!(
                "char {name}[{}];",
                tuple.strip_prefix("NTuple{").unwrap().strip_suffix(",Cchar}").unwrap()
            ),
        };
        let from_julia: Vec<String> = julia
            .lines()
            .skip_while(|line| *line != format!("struct {julia_name}"))
            .skip(1)
            .take_while(|&line| line != "end")
            .map(declare)
            .collect();
        let body = header
            .lines()
            .skip_while(|line| *line != format!("struct {c_name} {{"))
            .skip(1)
            .take_while(|&line| line != "};");
        assert_eq!(
            from_julia,
            body.map(str::trim).filter(|line| !line.starts_with("//")).collect::<Vec<_>>()
        );
        assert!(!from_julia.is_empty());
    }
}

#[test]
#[cfg(target_os = "linux")]
fn the_shared_library_exports_only_the_interface_and_needs_only_libc() {
    for (name, _) in VARIANTS {
        let library = prefix().join(format!("lib/libgalahad_{name}.so"));
        let (symbols, declared) = (
            run(Command::new("nm").args(["-D", "--defined-only"]).arg(&library)),
            fs::read_to_string("include/galahad_c.h").unwrap(),
        );
        let names = symbols.lines().map(|line| line.split(' ').next_back().unwrap());
        let names: Vec<&str> = names.filter(|name| !name.ends_with("FORWARDED")).collect();
        assert!(names.iter().all(|name| declared.contains(&format!("{name}("))), "{symbols}");
        let is_quadruple = |line: &&str| line.contains("_q(") || line.contains("_q_64(");
        let prototypes =
            declared.lines().filter(|line| line.ends_with(");") && !line.contains("version_galahad"));
        assert_eq!(
            names.len(),
            2 + prototypes.filter(|line| is_quadruple(line) == name.starts_with("quad")).count()
        );
        let dynamic = run(Command::new("readelf").arg("-d").arg(&library));
        assert!(dynamic.contains(&format!("[libgalahad_{name}.so]")));
        let runtime = ["[libc.", "[libm.", "[libdl.", "[libpthread.", "[ld-linux"];
        assert!(
            dynamic
                .lines()
                .filter(|line| line.contains("NEEDED"))
                .all(|line| runtime.iter().any(|name| line.contains(name))),
            "{dynamic}"
        );
    }
}
