//! The `:` commands that the playground and the REPL share.
