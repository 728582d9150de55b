//! `unicodedata`: names, categories and normal forms.

use modelpad_value::{
    Args, Export, ModuleDef, Result, Value, key_error, run, type_error, value_error,
};
use unicode_general_category::get_general_category;
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::canonical_combining_class;

pub(super) static MODULE: ModuleDef = ModuleDef::new(
    "unicodedata",
    &[
        Export::function("normalize", |args| Ok(normalize(args, "normalize")?.into())),
        Export::function("is_normalized", |args| {
            let normal = normalize(args, "is_normalized")?;
            Ok(args.positional[1]
                .as_str()
                .is_some_and(|text| **text == *normal)
                .into())
        }),
        Export::function("category", |args| {
            let ([character], []) = args.unpack("category")?;
            Ok(get_general_category(single(character, "category")?)
                .abbreviation()
                .into())
        }),
        Export::function("combining", |args| {
            let ([character], []) = args.unpack("combining")?;
            Ok(canonical_combining_class(single(character, "combining")?).into())
        }),
        Export::function("name", |args| {
            let ([character], [default]) = args.unpack("name")?;
            let name = unicode_names2::name(single(character, "name")?)
                .map(|name| name.to_string().into());
            name.or(default.cloned())
                .ok_or_else(|| value_error("no such name"))
        }),
        Export::function("lookup", |args| {
            let ([name], []) = args.unpack("lookup")?;
            let name = name.expect_str()?;
            unicode_names2::character(name)
                .map(Value::from)
                .ok_or_else(|| key_error(format!("undefined character name '{name}'")))
        }),
        Export::unsupported("bidirectional"),
        Export::unsupported("decimal"),
        Export::unsupported("decomposition"),
        Export::unsupported("digit"),
        Export::unsupported("east_asian_width"),
        Export::unsupported("mirrored"),
        Export::unsupported("numeric"),
    ],
);

fn single(value: &Value, function: &str) -> Result<char> {
    value
        .as_str()
        .and_then(|text| text.parse().ok())
        .ok_or_else(|| {
            type_error(format!(
                "{function}() argument must be a unicode character, not {}",
                value.type_name()
            ))
        })
}

/// How many times longer normalizing can make a text.
const MOST_EXPANSION: usize = 11;

fn normalize(args: Args, function: &str) -> Result<String> {
    let ([form, text], []) = args.unpack(function)?;
    let text = text.as_str().ok_or_else(|| {
        type_error(format!(
            "{function}() argument 2 must be str, not {}",
            text.type_name()
        ))
    })?;
    run::reserve(text.len(), MOST_EXPANSION)?;
    match form.expect_str()?.as_str() {
        "NFC" => Ok(text.nfc().collect()),
        "NFD" => Ok(text.nfd().collect()),
        "NFKC" => Ok(text.nfkc().collect()),
        "NFKD" => Ok(text.nfkd().collect()),
        _ => Err(value_error("invalid normalization form")),
    }
}
