fn main() -> std::process::ExitCode {
    lereng::run()
}
