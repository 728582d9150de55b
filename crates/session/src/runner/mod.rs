//! Runs documents.
