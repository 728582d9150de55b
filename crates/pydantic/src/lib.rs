//! What importing pydantic gives a script.
