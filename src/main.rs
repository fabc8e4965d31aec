//! The `obligen` command.

fn main() -> std::process::ExitCode {
    obligen::cli::main()
}
