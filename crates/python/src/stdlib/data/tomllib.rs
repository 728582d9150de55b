//! `tomllib`, on toml_edit. Syntax errors are placed as Python places them, but worded by that crate.

use modelpad_value::exception::VALUE_ERROR;
use modelpad_value::scalars::{Clock, Date, DateTime, Time, TimeDelta, TimeZone};
use modelpad_value::{Args, ClassDef, Dict, Export, ModuleDef, Result, Value, run, type_error};
use toml_edit::{Datetime, Document, Item, Offset, TableLike};

pub(super) static MODULE: ModuleDef = ModuleDef::new(
    "tomllib",
    &[
        Export::function("loads", |args| load(args, "loads", |text| Ok(text.clone()))),
        Export::function("load", |args| {
            load(args, "load", |file| {
                file.call_method("read", &[])?.call_method("decode", &[])
            })
        }),
        Export::class("TOMLDecodeError", &DECODE_ERROR),
    ],
);

static DECODE_ERROR: ClassDef = ClassDef::new("tomllib", "TOMLDecodeError")
    .bases(&[&VALUE_ERROR])
    .with_dict();

/// The most memory that parsing takes for a byte of text.
const BYTES_TO_PARSE_ONE: usize = 256;

fn load(args: Args, function: &str, read: fn(&Value) -> Result<Value>) -> Result<Value> {
    let ([source], [], [parse_float]) = args.bind_all(function, ["s"], [], ["parse_float"])?;
    let source = read(source)?;
    let text = source
        .as_str()
        .ok_or_else(|| type_error(format!("Expected str object, not '{}'", source.type_name())))?;
    run::reserve(text.len(), BYTES_TO_PARSE_ONE)?;
    let document = Document::parse(text.as_str()).map_err(|error| {
        let before = error
            .span()
            .and_then(|span| text.get(..span.start))
            .unwrap_or(text);
        let line = before.matches('\n').count() + 1;
        let column = before.chars().rev().take_while(|&c| c != '\n').count() + 1;
        DECODE_ERROR.error(format!(
            "{} (at line {line}, column {column})",
            error.message()
        ))
    })?;
    Converter { text, parse_float }.table(document.as_table())
}

struct Converter<'a> {
    text: &'a str,
    parse_float: Option<&'a Value>,
}

impl Converter<'_> {
    fn table(&self, table: &dyn TableLike) -> Result<Value> {
        let _depth = run::descend()?;
        let dict = Dict::new();
        for (key, item) in table.iter() {
            dict.set_name(
                key,
                match item {
                    Item::None => continue,
                    Item::Value(value) => self.value(value)?,
                    Item::Table(table) => self.table(table)?,
                    Item::ArrayOfTables(tables) => Value::list(
                        tables
                            .iter()
                            .map(|table| self.table(table))
                            .collect::<Result<Vec<_>>>()?,
                    ),
                },
            );
        }
        Ok(dict.into())
    }

    fn value(&self, value: &toml_edit::Value) -> Result<Value> {
        use toml_edit::Value as Toml;
        Ok(match value {
            Toml::String(text) => text.value().into(),
            Toml::Integer(int) => (*int.value()).into(),
            Toml::Boolean(flag) => (*flag.value()).into(),
            Toml::Float(float) => match self.parse_float.zip(float.span()) {
                Some((parse, span)) => parse.call(&[self.text[span].into()])?,
                None => (*float.value()).into(),
            },
            Toml::Datetime(moment) => {
                temporal(moment.value()).map_err(|message| DECODE_ERROR.error(message))?
            }
            Toml::Array(items) => Value::list(
                items
                    .iter()
                    .map(|item| self.value(item))
                    .collect::<Result<Vec<_>>>()?,
            ),
            Toml::InlineTable(table) => self.table(table)?,
        })
    }
}

fn temporal(Datetime { date, time, offset }: &Datetime) -> Result<Value, String> {
    let date = date
        .map(|date| Date::checked(date.year.into(), date.month.into(), date.day.into()))
        .transpose()?;
    let clock = time.map(|time| {
        let (second, nanosecond) = (time.second.unwrap_or(0), time.nanosecond.unwrap_or(0));
        Clock::checked(
            time.hour.into(),
            time.minute.into(),
            second.into(),
            (nanosecond / 1000).into(),
        )
    });
    let zone = offset.map(|offset| match offset {
        Offset::Z => TimeZone::utc(),
        Offset::Custom { minutes } => {
            TimeZone::fixed(TimeDelta::from_seconds(i64::from(minutes) * 60))
        }
    });
    Ok(match (date, clock.transpose()?) {
        (Some(date), Some(clock)) => DateTime::new(date, clock, zone).into(),
        (Some(date), None) => date.into(),
        (None, clock) => Time::new(clock.unwrap_or_default(), None).into(),
    })
}
