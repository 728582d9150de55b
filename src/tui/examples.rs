//! The worked examples of `sessions/`, built in so that an installed program has them.

/// Each example's title and text.
#[rustfmt::skip] // One example a line.
pub(super) const EXAMPLES: &[(&str, &str)] = &[
    ("A first model", include_str!("../../sessions/01_first_model.py")),
    ("Assignment", include_str!("../../sessions/02_assignment.py")),
    ("Strict mode", include_str!("../../sessions/03_strict_mode.py")),
    ("Aliases", include_str!("../../sessions/04_aliases.py")),
    ("Validator order", include_str!("../../sessions/05_validator_order.py")),
    ("Unions", include_str!("../../sessions/06_unions.py")),
    ("Pydantic 1", include_str!("../../sessions/07_pydantic_1.py")),
];

#[cfg(test)]
mod tests {
    use std::fs;

    use super::*;

    #[test]
    fn every_session_is_listed() {
        let folder = fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/sessions")).unwrap();
        let paths = folder.map(|entry| entry.unwrap().path());
        for path in paths.filter(|path| path.extension().is_some_and(|it| it == "py")) {
            let text = fs::read_to_string(&path).unwrap();
            assert!(EXAMPLES.iter().any(|it| it.1 == text), "{}", path.display());
        }
    }
}
