//! Runs a document and reports what each step did.
