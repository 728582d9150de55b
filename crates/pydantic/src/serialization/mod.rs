//! Dumping, as scripts see it.
