//! The `detach` example as a binary, for its tests to run.

#[path = "../../examples/detach/main.rs"]
mod example;

fn main() -> impl std::process::Termination {
    example::main()
}
