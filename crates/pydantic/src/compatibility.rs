//! Keeps the lists in the compatibility page in step with the module tables.
