//! Python values and classes: identity, equality, hash, repr.
