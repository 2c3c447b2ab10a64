//! `cargo xtask`: the project's commands. Each installs what it needs first.

mod debian;
mod dist;
mod parts;
mod shell;
mod tools;

use shell::{Result, Shell};
use std::process::ExitCode;
use tools::WASM;

const USAGE: &str = "\
Usage: cargo xtask COMMAND

  serve [ARGS]   build the app, serve it and rebuild on change; ARGS go to `trunk serve`
  test           run the lints, the Rust tests and the browser tests
  dist           write the release site to dist/
  bench          measure size and speed in Chromium
  pictures       redraw the screenshots in docs/";

fn main() -> ExitCode {
    let args: Vec<String> = std::env::args().skip(1).collect();
    let args: Vec<&str> = args.iter().map(String::as_str).collect();
    let outcome = match args[..] {
        ["serve", ref extra @ ..] => prepare().and_then(|shell| serve(&shell, extra)),
        ["test"] => prepare().and_then(|shell| test(&shell)),
        ["dist"] => prepare().and_then(|shell| dist::build(&shell)),
        ["bench"] => prepare().and_then(|shell| bench(&shell)),
        ["pictures"] => prepare().and_then(|shell| pictures(&shell)),
        ["help" | "--help" | "-h"] => {
            println!("{USAGE}");
            Ok(())
        }
        _ => Err(USAGE.into()),
    };
    match outcome {
        Ok(()) => ExitCode::SUCCESS,
        Err(message) => {
            eprintln!("{message}");
            ExitCode::FAILURE
        }
    }
}

fn prepare() -> Result<Shell> {
    let mut shell = Shell::new()?;
    tools::install_for_building(&mut shell)?;
    Ok(shell)
}

fn serve(shell: &Shell, extra: &[&str]) -> Result {
    // A folder of its own, so that a development build is never mistaken for the release site.
    let args = [&["serve", "--dist", "target/serve"], extra].concat();
    shell.step("Building and serving", shell.command("trunk").args(args))
}

fn test(shell: &Shell) -> Result {
    tools::install_for_linting(shell)?;
    tools::install_for_browser_tests(shell)?;
    tools::install_firefox(shell)?;
    shell.run("Checking the Rust formatting", "cargo fmt --all --check")?;
    let clippy = "cargo clippy --locked --all-targets";
    let host = format!("{clippy} --workspace -- -D warnings");
    let wasm = format!("{clippy} --workspace --exclude xtask --target {WASM} -- -D warnings");
    shell.run("Linting Rust for this machine", &host)?;
    shell.run("Linting Rust for the browser", &wasm)?;
    shell.run("Linting and type-checking TypeScript", "npm --prefix web run lint")?;
    shell.run("Running the Rust tests", "cargo test --locked --workspace")?;
    shell.run(
        "Building the algorithms from their package",
        "cargo package --locked --allow-dirty -p cleave-algorithms",
    )?;
    dist::build(shell)?;
    shell.run("Running the browser tests", "npm --prefix web test")
}

fn bench(shell: &Shell) -> Result {
    tools::install_for_browser_tests(shell)?;
    dist::build(shell)?;
    let (task, bare) =
        ("Building a bare Yew page", format!("target/{WASM}/release/examples/bare.wasm"));
    shell.run(
        task,
        &format!("cargo build --release --locked --target {WASM} -p cleave-web --example bare"),
    )?;
    shell.run(
        task,
        &format!("wasm-bindgen --target web --remove-name-section --out-dir target/bare {bare}"),
    )?;
    shell.run(task, "wasm-opt -Oz target/bare/bare_bg.wasm -o target/bare/bare_bg.wasm")?;
    shell.run("Measuring", "npm --prefix web run bench")
}

fn pictures(shell: &Shell) -> Result {
    tools::install_for_browser_tests(shell)?;
    dist::build(shell)?;
    shell.run("Taking the screenshots", "npm --prefix web run pictures")
}
