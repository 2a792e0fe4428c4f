//! Chooses the struct layout of the C interface from `GALAHAD_ABI`, and its variants from `GALAHAD_FAMILY`.

use std::env;

fn main() {
    println!("cargo::rerun-if-env-changed=GALAHAD_ABI");
    println!(
        "cargo::rustc-check-cfg=cfg(abi_5_5_3, abi_5_2, abi_4_1, galahad_c_only, has_quad, quadruple_family)"
    );
    println!("cargo::rerun-if-env-changed=GALAHAD_FAMILY");
    let target =
        ["ARCH", "OS", "ENV"].map(|part| env::var(format!("CARGO_CFG_TARGET_{part}")).unwrap_or_default());
    if matches!(target.each_ref().map(String::as_str), ["x86_64" | "aarch64", "linux", "gnu"]) {
        println!("cargo::rustc-cfg=has_quad");
    }
    if env::var("GALAHAD_FAMILY").as_deref() == Ok("quadruple") {
        println!("cargo::rustc-cfg=quadruple_family");
    }
    match env::var("GALAHAD_ABI").as_deref().unwrap_or("5.5.3") {
        abi @ ("5.5.3" | "5.2" | "4.1") => println!("cargo::rustc-cfg=abi_{}", abi.replace('.', "_")),
        other => println!("cargo::error=GALAHAD_ABI is {other:?}, but it must be 5.5.3, 5.2 or 4.1"),
    }
    // The tests compile C programs with the `cc` crate, which must be told the target.
    println!("cargo::rustc-env=GALAHAD_TARGET={}", env::var("TARGET").unwrap_or_default());
}
