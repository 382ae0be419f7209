//! The `pane` example as a binary, for its tests to run.

#[path = "../../examples/pane.rs"]
mod example;

fn main() -> impl std::process::Termination {
    example::main()
}
