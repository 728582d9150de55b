//! Sessions as scripts and as Markdown.
