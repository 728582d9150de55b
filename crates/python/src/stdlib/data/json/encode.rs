//! `json.JSONEncoder`.

use std::fmt::Write;

use modelpad_value::{
    Args, BinaryOp, ClassDef, Member, Result, Str, Value, run, type_error, value_error,
};

const OPTIONS: [&str; 8] = [
    "skipkeys",
    "ensure_ascii",
    "check_circular",
    "allow_nan",
    "sort_keys",
    "indent",
    "separators",
    "default",
];

pub(super) static ENCODER: ClassDef = ClassDef::new("json.encoder", "JSONEncoder")
    .with_dict()
    .per_run()
    .members(&[
        Member::method("__init__", initialize),
        Member::constant("item_separator", || Ok(", ".into())),
        Member::constant("key_separator", || Ok(": ".into())),
        Member::method("default", |_, args| {
            let ([subject], []) = args.bind("JSONEncoder.default", ["o"], [])?;
            Err(type_error(format!(
                "Object of type {} is not JSON serializable",
                subject.type_name()
            )))
        }),
        Member::method("encode", |this, args| {
            let ([subject], []) = args.bind("JSONEncoder.encode", ["o"], [])?;
            Value::from("").call_method(
                "join",
                &[this.call_method("iterencode", &[subject.clone(), true.into()])?],
            )
        }),
        Member::method("iterencode", |this, args| {
            let ([subject], [_]) = args.bind("JSONEncoder.iterencode", ["o"], ["_one_shot"])?;
            let mut writer = Writer::new(this)?;
            writer.value(subject)?;
            Value::tuple([writer.out]).python_iter()
        }),
    ]);

fn initialize(this: &Value, args: Args) -> Result<Value> {
    let ([], [], given) = args.bind_all("JSONEncoder.__init__", [], [], OPTIONS)?;
    let [switches @ .., indent, separators, default] = given;
    let attributes = this.expect_instance()?.dict();
    for ((name, switch), preset) in OPTIONS
        .into_iter()
        .zip(switches)
        .zip([false, true, true, true, false])
    {
        attributes.set_name(name, switch.cloned().unwrap_or(preset.into()));
    }
    attributes.set_name("indent", indent);
    if let Some(separators) = separators.and_then(Value::non_none) {
        let [item, key] = &separators.to_vec()?[..] else {
            return Err(value_error("separators must be a pair"));
        };
        attributes.set_name("item_separator", item);
        attributes.set_name("key_separator", key);
    } else if indent.is_some_and(|indent| !indent.is_none()) {
        attributes.set_name("item_separator", ",");
    }
    if let Some(default) = default.and_then(Value::non_none) {
        attributes.set_name("default", default);
    }
    Ok(Value::None)
}

struct Writer<'a> {
    encoder: &'a Value,
    skip_keys: bool,
    ensure_ascii: bool,
    check_circular: bool,
    allow_nan: bool,
    sort_keys: bool,
    indent: Option<Str>,
    item_separator: Str,
    key_separator: Str,
    /// The containers and unknown objects that are being written.
    open: Vec<Value>,
    level: usize,
    out: String,
}

impl<'a> Writer<'a> {
    fn new(encoder: &'a Value) -> Result<Self> {
        let switch = |name: &str| encoder.attr(name)?.truthy();
        let indent = match encoder.attr("indent")? {
            Value::None => None,
            Value::Str(text) => Some(text),
            width => Some(Value::from(" ").binary(BinaryOp::Mul, &width)?.str()?),
        };
        Ok(Writer {
            encoder,
            skip_keys: switch("skipkeys")?,
            ensure_ascii: switch("ensure_ascii")?,
            check_circular: switch("check_circular")?,
            allow_nan: switch("allow_nan")?,
            sort_keys: switch("sort_keys")?,
            indent,
            item_separator: encoder.attr("item_separator")?.expect_str()?.clone(),
            key_separator: encoder.attr("key_separator")?.expect_str()?.clone(),
            open: Vec::new(),
            level: 0,
            out: String::new(),
        })
    }

    fn value(&mut self, value: &Value) -> Result<()> {
        run::tick()?;
        if let Some(text) = value.as_str() {
            return self.string(text);
        } else if let Some(text) = self.scalar(value)? {
            return run::append(&mut self.out, &text);
        } else if self.check_circular && self.open.iter().any(|open| open.is(value)) {
            return Err(value_error("Circular reference detected"));
        }
        let _depth = run::descend()?;
        self.open.push(value.clone());
        match value.base() {
            Value::List(_) | Value::Tuple(_) => {
                self.sequence(['[', ']'], &value.to_vec()?, Self::value)?
            }
            Value::Dict(_) => {
                let members = self.members(value)?;
                self.sequence(['{', '}'], &members, Self::member)?;
            }
            _ => self.value(
                &self
                    .encoder
                    .call_method("default", std::slice::from_ref(value))?,
            )?,
        }
        self.open.pop();
        Ok(())
    }

    /// The text of `null`, a boolean or a number, which may also serve as a key.
    fn scalar(&self, value: &Value) -> Result<Option<Str>> {
        let word = match *value.base() {
            Value::None => "null",
            Value::Bool(true) => "true",
            Value::Bool(false) => "false",
            Value::Float(float) if !float.is_finite() && !self.allow_nan => {
                return Err(value_error(format!(
                    "Out of range float values are not JSON compliant: {}",
                    value.repr()?
                )));
            }
            Value::Float(float) if float.is_nan() => "NaN",
            Value::Float(f64::INFINITY) => "Infinity",
            Value::Float(f64::NEG_INFINITY) => "-Infinity",
            Value::Int(_) | Value::BigInt(_) | Value::Float(_) => {
                return value.base().repr().map(Some);
            }
            _ => return Ok(None),
        };
        Ok(Some(Str::intern(word)))
    }

    fn members(&self, dict: &Value) -> Result<Vec<(Str, Value)>> {
        let mut items = dict.mapping_items()?;
        if self.sort_keys {
            Value::sort_by_key(&mut items, |item| &item.0)?;
        }
        let mut members = Vec::with_capacity(items.len());
        for (key, value) in items {
            match key
                .as_str()
                .cloned()
                .map_or_else(|| self.scalar(&key), |text| Ok(Some(text)))?
            {
                Some(name) => members.push((name, value)),
                None if self.skip_keys => {}
                None => {
                    let found = key.class().message_name();
                    return Err(type_error(format!(
                        "keys must be str, int, float, bool or None, not {found}"
                    )));
                }
            }
        }
        Ok(members)
    }

    fn member(&mut self, (name, value): &(Str, Value)) -> Result<()> {
        self.string(name)?;
        run::append(&mut self.out, &self.key_separator)?;
        self.value(value)
    }

    fn sequence<T>(
        &mut self,
        [open, close]: [char; 2],
        items: &[T],
        write: fn(&mut Self, &T) -> Result<()>,
    ) -> Result<()> {
        self.out.push(open);
        self.level += 1;
        for (index, item) in items.iter().enumerate() {
            if index > 0 {
                run::append(&mut self.out, &self.item_separator)?;
            }
            self.break_line()?;
            write(self, item)?;
        }
        self.level -= 1;
        if !items.is_empty() {
            self.break_line()?;
        }
        self.out.push(close);
        Ok(())
    }

    fn break_line(&mut self) -> Result<()> {
        if let Some(indent) = &self.indent {
            self.out.push('\n');
            (0..self.level).try_for_each(|_| run::append(&mut self.out, indent))?;
        }
        Ok(())
    }

    fn string(&mut self, text: &str) -> Result<()> {
        let out = &mut self.out;
        out.push('"');
        for character in text.chars() {
            run::make_room(out, r"\ud83d\ude00".len())?;
            match character {
                '"' => out.push_str("\\\""),
                '\\' => out.push_str("\\\\"),
                '\n' => out.push_str("\\n"),
                '\r' => out.push_str("\\r"),
                '\t' => out.push_str("\\t"),
                '\x08' => out.push_str("\\b"),
                '\x0c' => out.push_str("\\f"),
                ' '..='~' => out.push(character),
                '\x7f'.. if !self.ensure_ascii => out.push(character),
                _ => {
                    for unit in character.encode_utf16(&mut [0; 2]) {
                        // Writing to a `String` cannot fail.
                        let _ = write!(out, "\\u{unit:04x}");
                    }
                }
            }
        }
        out.push('"');
        Ok(())
    }
}
