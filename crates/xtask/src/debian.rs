//! The fallback for Debian machines on which rustup cannot download: Debian's own compiler, with
//! the wasm standard library built from its matching source.

use crate::shell::{Result, Shell};
use crate::tools::{WASM, has_wasm_target, wasm_library_folder};
use std::fs;
use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf};

/// When it is set, the answer to every question is yes.
const CONSENT: &str = "CLEAVE_CHANGE_SYSTEM";
const TOOLCHAIN: &str =
    "rustc-web cargo-web rust-web-src rust-web-llvm rust-web-clippy rustfmt-web lld-22";
const PROGRAMS: [&str; 7] =
    ["cargo", "rustc", "rustdoc", "cargo-clippy", "clippy-driver", "cargo-fmt", "rustfmt"];

pub(crate) fn is_this_system() -> bool {
    let release = fs::read_to_string("/etc/os-release").unwrap_or_default();
    release.lines().any(|line| line == "ID=debian")
}

pub(crate) fn install(shell: &Shell, packages: &str) -> Result {
    let as_root = root_prefix(shell);
    let change = format!("Install these Debian packages with {as_root}apt-get: {packages}");
    // Root with nobody to ask is a container that is being set up.
    if as_root.is_empty() && !io::stdin().is_terminal() {
        eprintln!("{change}");
    } else {
        ask(&change)?;
    }
    shell.run("Updating the package lists", &format!("{as_root}apt-get update"))?;
    let install = format!("{as_root}apt-get install -y --no-install-recommends {packages}");
    shell.run("Installing Debian packages", &install)
}

/// Switches to the toolchain that an earlier run installed, if there is one and it still works.
pub(crate) fn use_installed_toolchain(shell: &mut Shell) -> bool {
    let installed = links(shell).join("rustc").exists();
    if installed {
        shell.prefer(links(shell));
    }
    installed && has_wasm_target(shell)
}

pub(crate) fn install_toolchain(shell: &mut Shell) -> Result {
    eprintln!(
        "rustup could not add {WASM}, so Cleave will use Debian's Rust and build that target."
    );
    install(shell, TOOLCHAIN)?;
    let links = links(shell);
    fs::create_dir_all(&links)?;
    for program in PROGRAMS {
        let mut link = shell.command(&format!("ln -sf /usr/bin/{program}"));
        link.arg(&links)
            .status()?
            .success()
            .then_some(())
            .ok_or("Could not link Debian's Rust.")?;
    }
    shell.prefer(links);
    if has_wasm_target(shell) { Ok(()) } else { build_standard_library(shell) }
}

fn ask(change: &str) -> Result {
    let answer = if std::env::var_os(CONSENT).is_some() {
        "yes".into()
    } else if io::stdin().is_terminal() {
        eprint!("{change}? [y/N] ");
        io::stdin().lines().next().transpose()?.unwrap_or_default()
    } else {
        String::new()
    };
    decide(change, &answer)
}

fn decide(change: &str, answer: &str) -> Result {
    match answer.trim().to_ascii_lowercase().as_str() {
        "y" | "yes" => Ok(()),
        _ => {
            Err(format!("Not done: {change}. Do it yourself, or set {CONSENT}=1 to allow it.")
                .into())
        }
    }
}

fn root_prefix(shell: &Shell) -> &'static str {
    if shell.output("id -u").as_deref() == Some("0") { "" } else { "sudo " }
}

fn links(shell: &Shell) -> PathBuf {
    shell.cache.join("debian-rust")
}

/// Puts the library where rustc looks for it, so that the project needs no unstable flag.
fn build_standard_library(shell: &Shell) -> Result {
    let scratch = shell.cache.join("wasm-std");
    fs::create_dir_all(scratch.join("src"))?;
    fs::write(scratch.join("src/lib.rs"), "")?;
    fs::write(
        scratch.join("Cargo.toml"),
        "[package]\nname = \"scratch\"\nedition = \"2024\"\n[workspace]\n",
    )?;
    let line = format!(
        "cargo build --release --target-dir target --target {WASM} \
         -Zbuild-std=std,panic_abort,test"
    );
    let mut cargo = shell.command(&line);
    // Link-time optimisation needs bitcode in the library.
    cargo
        .current_dir(&scratch)
        .envs([("RUSTC_BOOTSTRAP", "1"), ("RUSTFLAGS", "-Cembed-bitcode=yes")]);
    shell.long_step("Building the wasm standard library", &mut cargo)?;

    let destination = wasm_library_folder(shell).ok_or("Debian's rustc did not run.")?;
    let as_root = root_prefix(shell);
    if destination.exists() {
        ask(&format!("Remove the incomplete Rust library in {}", destination.display()))?;
        // A partial library from another build would make rustc find two of each crate.
        let mut clear = shell.command(&format!("{as_root}rm -r"));
        shell.step(
            &format!("Removing the incomplete library in {}", destination.display()),
            clear.arg(&destination),
        )?;
    }
    let mut copy = shell.command(&format!("{as_root}install -D -m 644 -t"));
    copy.arg(&destination)
        .args(library_files(&scratch.join(format!("target/{WASM}/release/deps")))?);
    shell.step(&format!("Copying it to {}", destination.display()), &mut copy)?;
    Ok(fs::remove_dir_all(scratch)?)
}

fn library_files(folder: &Path) -> Result<Vec<PathBuf>> {
    let wanted = |name: &str| {
        !name.starts_with("libscratch") && (name.ends_with(".rlib") || name.ends_with(".rmeta"))
    };
    let files = fs::read_dir(folder)?.flatten();
    Ok(files
        .filter(|file| wanted(&file.file_name().to_string_lossy()))
        .map(|file| file.path())
        .collect())
}

#[test]
fn only_a_yes_allows_a_change() {
    let is_allowed = |answer| decide("Remove it", answer).is_ok();
    assert_eq!(
        ["y", " Yes\r", "", "n", "yesterday"].map(is_allowed),
        [true, true, false, false, false]
    );
}
