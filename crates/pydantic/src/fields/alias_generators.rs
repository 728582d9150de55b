//! `pydantic.alias_generators`.

use modelpad_value::{Args, Export, ModuleDef, Result, Value};

pub(crate) static MODULE: ModuleDef = ModuleDef::new(
    "pydantic.alias_generators",
    &[
        Export::function("to_pascal", |args| {
            convert("to_pascal", "snake", args, to_pascal)
        }),
        Export::function("to_camel", |args| {
            convert("to_camel", "snake", args, to_camel)
        }),
        Export::function("to_snake", |args| {
            convert("to_snake", "camel", args, to_snake)
        }),
    ],
);

fn convert(
    function: &str,
    parameter: &str,
    args: Args,
    change: fn(&str) -> String,
) -> Result<Value> {
    let ([name], []) = args.bind(function, [parameter], [])?;
    Ok(change(name.expect_str()?).into())
}

/// Each character with the ones before and after it.
fn with_neighbours(text: &str) -> impl Iterator<Item = (char, char, char)> {
    let before = std::iter::once('\0').chain(text.chars());
    let after = text.chars().skip(1).chain(['\0']);
    let triples = before.zip(text.chars()).zip(after);
    triples.map(|((before, current), after)| (before, current, after))
}

pub(crate) fn to_pascal(snake: &str) -> String {
    let mut titled = String::new();
    for (before, current, _) in with_neighbours(snake) {
        if before.is_lowercase() || before.is_uppercase() {
            titled.extend(current.to_lowercase());
        } else {
            titled.extend(current.to_uppercase());
        }
    }
    let joins_words = |(before, current, after): &(char, char, char)| {
        *current == '_'
            && before.is_ascii_alphanumeric()
            && (after.is_ascii_digit() || after.is_ascii_uppercase())
    };
    let kept = with_neighbours(&titled).filter(|triple| !joins_words(triple));
    kept.map(|(_, current, _)| current).collect()
}

fn to_camel(snake: &str) -> String {
    let is_camel_already = snake.starts_with(|first: char| first.is_ascii_lowercase())
        && with_neighbours(snake).all(|(before, current, _)| {
            current.is_ascii_alphanumeric()
                && !(before.is_ascii_digit() && current.is_ascii_lowercase())
        });
    if is_camel_already {
        return snake.to_owned();
    }
    let mut camel = to_pascal(snake);
    let start = camel.len() - camel.trim_start_matches('_').len();
    if let Some(first) = camel.get_mut(start..=start) {
        first.make_ascii_lowercase();
    }
    camel
}

fn to_snake(camel: &str) -> String {
    let mut snake = String::new();
    for (before, current, after) in with_neighbours(camel) {
        let starts_word = if current.is_ascii_uppercase() {
            before.is_ascii_lowercase()
                || before.is_ascii_digit()
                || (before.is_ascii_uppercase() && after.is_ascii_lowercase())
        } else {
            current.is_ascii_digit() && before.is_ascii_lowercase()
        };
        if starts_word {
            snake.push('_');
        }
        snake.push(if current == '-' { '_' } else { current });
    }
    snake.to_lowercase()
}
