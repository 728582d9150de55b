//! A terminal playground for Pydantic models.

fn main() {}
