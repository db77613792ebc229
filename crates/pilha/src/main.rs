fn main() -> std::process::ExitCode {
    pilha_cli::main()
}
