//! Changes a class's config in the text.
