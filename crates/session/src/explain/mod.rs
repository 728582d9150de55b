//! Why each step ended as it did.
