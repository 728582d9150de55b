//! Data files checked against a model.
