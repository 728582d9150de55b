//! Tests of the built program. They share one binary, since each more costs a link.

mod cli;
mod conformance;
mod pty;
mod repl;
mod replay;
mod sandbox;
mod tui;
mod validate;
