//! The methods of `str` that change its case, pad it or translate it.

use super::classify::is_cased;
use super::text;
use crate::exception::LOOKUP_ERROR;
use crate::{Args, Dict, Member, Result, Value, run, type_error, value_error};

pub(super) static MEMBERS: &[Member] = &[
    Member::nullary("lower", |this| Ok(text(this)?.to_lowercase().into())),
    Member::nullary("upper", |this| Ok(text(this)?.to_uppercase().into())),
    Member::nullary("casefold", |this| {
        let folded = text(this)?
            .chars()
            .flat_map(char::to_lowercase)
            .flat_map(char::to_uppercase);
        Ok(String::from_iter(folded.flat_map(char::to_lowercase)).into())
    }),
    Member::nullary("capitalize", |this| {
        let mut characters = text(this)?.chars();
        let first = characters.next().map(title_case).unwrap_or_default();
        Ok((first + &characters.as_str().to_lowercase()).into())
    }),
    Member::nullary("title", title),
    Member::nullary("swapcase", |this| {
        let swap = |it: char| {
            if it.is_uppercase() {
                it.to_lowercase().to_string()
            } else {
                it.to_uppercase().to_string()
            }
        };
        Ok(String::from_iter(text(this)?.chars().map(swap)).into())
    }),
    Member::method("ljust", |this, args| pad("ljust", this, args, |_, _| 0)),
    Member::method("rjust", |this, args| {
        pad("rjust", this, args, |missing, _| missing)
    }),
    Member::method("center", |this, args| {
        // An odd space goes on the left only when the width is odd too.
        pad("center", this, args, |missing, width| {
            missing / 2 + (missing & width & 1)
        })
    }),
    Member::unary("zfill", |this, width| {
        let text = text(this)?;
        let zeros = "0".repeat(width_of(width)?.saturating_sub(text.char_count()));
        let (sign, digits) = text.split_at(usize::from(text.starts_with(['+', '-'])));
        Ok(format!("{sign}{zeros}{digits}").into())
    }),
    Member::method("expandtabs", expand_tabs),
    Member::unary("translate", translate),
    Member::static_method("maketrans", make_table),
];

fn title_case(character: char) -> String {
    let mut upper = character.to_uppercase();
    let first = upper.next();
    first
        .into_iter()
        .chain(upper.flat_map(char::to_lowercase))
        .collect()
}

fn title(this: &Value) -> Result<Value> {
    let (mut titled, mut in_word) = (String::new(), false);
    for character in text(this)?.chars() {
        if in_word {
            titled.extend(character.to_lowercase());
        } else {
            titled.push_str(&title_case(character));
        }
        in_word = is_cased(character);
    }
    Ok(titled.into())
}

fn width_of(width: &Value) -> Result<usize> {
    let width = usize::try_from(width.to_i64()?).unwrap_or(0);
    run::reserve(width, size_of::<char>())?;
    Ok(width)
}

fn pad(
    method: &str,
    this: &Value,
    args: Args,
    on_left: fn(usize, usize) -> usize,
) -> Result<Value> {
    let ([width], [fill]) = args.unpack(method)?;
    let fill = fill
        .map(Value::expect_str)
        .transpose()?
        .map_or(" ", |fill| fill);
    if fill.chars().count() != 1 {
        return Err(type_error(
            "The fill character must be exactly one character long",
        ));
    }
    let (text, width) = (text(this)?, width_of(width)?);
    let missing = width.saturating_sub(text.char_count());
    let left = on_left(missing, width);
    Ok(format!("{}{text}{}", fill.repeat(left), fill.repeat(missing - left)).into())
}

fn expand_tabs(this: &Value, args: Args) -> Result<Value> {
    let ([], [size]) = args.bind("expandtabs", [], ["tabsize"])?;
    let (text, size) = (text(this)?, size.map_or(Ok(8), width_of)?);
    run::reserve(text.matches('\t').count(), size)?;
    let (mut expanded, mut column) = (String::new(), 0_usize);
    for character in text.chars() {
        if character == '\t' {
            let spaces = column.checked_rem(size).map_or(0, |used| size - used);
            expanded.push_str(&" ".repeat(spaces));
            column += spaces;
        } else {
            expanded.push(character);
            column = if matches!(character, '\n' | '\r') {
                0
            } else {
                column + 1
            };
        }
    }
    Ok(expanded.into())
}

fn code_point(character: char) -> Value {
    u32::from(character).into()
}

fn translate(this: &Value, table: &Value) -> Result<Value> {
    let mut translated = String::new();
    for character in text(this)?.chars() {
        run::tick()?;
        match table.get_item(&code_point(character)) {
            Err(error) if error.is_a(&LOOKUP_ERROR) => translated.push(character),
            Err(error) => return Err(error),
            Ok(Value::None) => {}
            Ok(Value::Int(code)) => {
                let mapped = u32::try_from(code).ok().and_then(char::from_u32);
                translated.push(
                    mapped.ok_or_else(|| {
                        value_error("character mapping must be in range(0x110000)")
                    })?,
                );
            }
            Ok(Value::Str(text)) => run::append(&mut translated, &text)?,
            Ok(_) => {
                return Err(type_error(
                    "character mapping must return integer, None or str",
                ));
            }
        }
    }
    Ok(translated.into())
}

fn make_table(args: Args) -> Result<Value> {
    let ([from], [to, dropped]) = args.unpack("maketrans")?;
    let Some(to) = to else {
        return table_from_mapping(from.expect_dict()?);
    };
    let (from, to) = (from.expect_str()?, to.expect_str()?);
    if from.char_count() != to.char_count() {
        return Err(value_error(
            "the first two maketrans arguments must have equal length",
        ));
    }
    let dropped = dropped
        .map(Value::expect_str)
        .transpose()?
        .map_or("", |it| it);
    let mapped = from.chars().map(code_point).zip(to.chars().map(code_point));
    let dropped = dropped.chars().map(|it| (code_point(it), Value::None));
    Ok(Dict::from_pairs(mapped.chain(dropped))?.into())
}

fn table_from_mapping(mapping: &Dict) -> Result<Value> {
    let table = Dict::new();
    for (key, value) in mapping.iter() {
        let key = match key.as_str().map(|text| text.parse::<char>()) {
            Some(Ok(character)) => code_point(character),
            Some(Err(_)) => {
                return Err(value_error(
                    "string keys in translate table must be of length 1",
                ));
            }
            None => key,
        };
        table.insert(key, value)?;
    }
    Ok(table.into())
}
