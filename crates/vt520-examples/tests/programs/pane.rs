//! The `pane` example as a binary, for its tests to run.

#[path = "../../../vt520-ratatui/examples/pane.rs"]
mod example;

fn main() -> impl std::process::Termination {
    example::main()
}
