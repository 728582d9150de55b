//! `json.JSONDecoder` and its error, whose messages differ from those of Pydantic's parser.

use modelpad_value::builtins::INT;
use modelpad_value::exception::VALUE_ERROR;
use modelpad_value::{
    Args, ClassDef, Dict, Exception, Member, Result, Str, Value, run, unsupported,
};

const OPTIONS: [&str; 6] = [
    "object_hook",
    "parse_float",
    "parse_int",
    "parse_constant",
    "object_pairs_hook",
    "strict",
];

pub(super) static DECODE_ERROR: ClassDef = ClassDef::new("json.decoder", "JSONDecodeError")
    .bases(&[&VALUE_ERROR])
    .with_dict()
    .members(&[Member::method("__init__", |this, args| {
        let ([message, document, position], []) =
            args.bind("JSONDecodeError.__init__", ["msg", "doc", "pos"], [])?;
        let position = usize::try_from(position.to_i64()?).unwrap_or(0);
        describe(this, &message.str()?, document.expect_str()?, position)?;
        Ok(Value::None)
    })]);

pub(super) static DECODER: ClassDef = ClassDef::new("json.decoder", "JSONDecoder")
    .with_dict()
    .per_run()
    .members(&[
        Member::method("__init__", |this, args| {
            let ([], [], [hooks @ .., strict]) =
                args.bind_all("JSONDecoder.__init__", [], [], OPTIONS)?;
            for (name, hook) in OPTIONS.into_iter().zip(hooks) {
                this.set_attr(name, hook)?;
            }
            this.set_attr("strict", strict.cloned().unwrap_or(true.into()))?;
            Ok(Value::None)
        }),
        Member::method("decode", decode),
        Member::method("raw_decode", raw_decode),
    ]);

fn describe(error: &Value, message: &str, document: &Str, position: usize) -> Result<()> {
    let before = document.char_slice(0..position.min(document.char_count()));
    let line = before.matches('\n').count() + 1;
    let column = before.chars().rev().take_while(|&c| c != '\n').count() + 1;
    error.set_attr(
        "args",
        Value::tuple([format!(
            "{message}: line {line} column {column} (char {position})"
        )]),
    )?;
    error.set_attr("msg", message)?;
    error.set_attr("doc", document)?;
    error.set_attr("pos", position)?;
    error.set_attr("lineno", line)?;
    error.set_attr("colno", column)
}

/// A `JSONDecodeError` at a byte offset.
pub(super) fn error(message: &str, document: &Str, offset: usize) -> Exception {
    let error = DECODE_ERROR.error(message);
    describe(
        &error.value(),
        message,
        document,
        document.char_index(offset),
    )
    .err()
    .unwrap_or(error)
}

fn decode(this: &Value, args: Args) -> Result<Value> {
    let ([document], []) = args.bind("JSONDecoder.decode", ["s"], [])?;
    let mut reader = Reader::new(this, document.expect_str()?)?;
    reader.skip_space();
    let value = reader.value()?;
    reader.skip_space();
    if reader.rest().is_empty() {
        Ok(value)
    } else {
        Err(reader.error("Extra data"))
    }
}

fn raw_decode(this: &Value, args: Args) -> Result<Value> {
    let ([document], [index]) = args.bind("JSONDecoder.raw_decode", ["s"], ["idx"])?;
    let document = document.expect_str()?;
    let index = usize::try_from(index.map_or(Ok(0), Value::to_i64)?).unwrap_or(0);
    let mut reader = Reader::new(this, document)?;
    reader.offset = document.byte_offset(index.min(document.char_count()));
    Ok(Value::tuple([
        reader.value()?,
        document.char_index(reader.offset).into(),
    ]))
}

struct Reader<'a> {
    document: &'a Str,
    offset: usize,
    strict: bool,
    object_hook: Option<Value>,
    pairs_hook: Option<Value>,
    parse_float: Option<Value>,
    parse_int: Option<Value>,
    parse_constant: Option<Value>,
}

impl<'a> Reader<'a> {
    fn new(decoder: &Value, document: &'a Str) -> Result<Self> {
        let hook = |name: &str| decoder.attr(name).map(|hook| hook.non_none().cloned());
        Ok(Reader {
            document,
            offset: 0,
            strict: decoder.attr("strict")?.truthy()?,
            object_hook: hook("object_hook")?,
            pairs_hook: hook("object_pairs_hook")?,
            parse_float: hook("parse_float")?,
            parse_int: hook("parse_int")?,
            parse_constant: hook("parse_constant")?,
        })
    }

    fn rest(&self) -> &'a str {
        &self.document[self.offset..]
    }

    fn error(&self, message: &str) -> Exception {
        error(message, self.document, self.offset)
    }

    fn eat(&mut self, expected: &str) -> bool {
        let found = self.rest().starts_with(expected);
        self.offset += if found { expected.len() } else { 0 };
        found
    }

    fn skip_space(&mut self) {
        self.offset = self.document.len()
            - self
                .rest()
                .trim_start_matches([' ', '\t', '\n', '\r'])
                .len();
    }

    fn value(&mut self) -> Result<Value> {
        run::tick()?;
        if self.eat("\"") {
            return self.string();
        } else if self.eat("{") {
            return self.object();
        } else if self.eat("[") {
            return Ok(Value::list(self.items("]", "array", Self::value)?));
        }
        for (word, value) in [
            ("null", Value::None),
            ("true", true.into()),
            ("false", false.into()),
        ] {
            if self.eat(word) {
                return Ok(value);
            }
        }
        for (word, float) in [
            ("NaN", f64::NAN),
            ("Infinity", f64::INFINITY),
            ("-Infinity", f64::NEG_INFINITY),
        ] {
            if self.eat(word) {
                return self
                    .parse_constant
                    .as_ref()
                    .map_or(Ok(float.into()), |hook| hook.call(&[word.into()]));
            }
        }
        self.number()
    }

    fn number(&mut self) -> Result<Value> {
        let rest = self.rest();
        // Where the digits end, if some follow one of the prefixes at `start`.
        let digits_after = |start: usize, prefixes: &[&str]| {
            prefixes.iter().find_map(|prefix| {
                let count = rest[start..]
                    .strip_prefix(prefix)?
                    .bytes()
                    .take_while(u8::is_ascii_digit)
                    .count();
                (count > 0).then_some(start + prefix.len() + count)
            })
        };
        let zero = ["0", "-0"]
            .into_iter()
            .find(|zero| rest.starts_with(zero))
            .map(str::len);
        let whole = zero
            .or_else(|| digits_after(0, &["", "-"]))
            .ok_or_else(|| self.error("Expecting value"))?;
        let fraction = digits_after(whole, &["."]).unwrap_or(whole);
        let end = digits_after(fraction, &["e", "E", "e+", "E+", "e-", "E-"]).unwrap_or(fraction);
        self.offset += end;
        let text = &rest[..end];
        match if end == whole {
            &self.parse_int
        } else {
            &self.parse_float
        } {
            Some(hook) => hook.call(&[text.into()]),
            None if end == whole => text
                .parse()
                .map(Value::Int)
                .or_else(|_| INT.class().call(&[text.into()])),
            None => Ok(Value::Float(text.parse().unwrap_or(f64::NAN))),
        }
    }

    /// The comma-separated items before `close`.
    fn items<T>(
        &mut self,
        close: &str,
        container: &str,
        read: fn(&mut Self) -> Result<T>,
    ) -> Result<Vec<T>> {
        let _depth = run::descend()?;
        let mut items = Vec::new();
        self.skip_space();
        if self.eat(close) {
            return Ok(items);
        }
        loop {
            items.push(read(self)?);
            self.skip_space();
            let comma = self.offset;
            if self.eat(close) {
                return Ok(items);
            } else if !self.eat(",") {
                return Err(self.error("Expecting ',' delimiter"));
            }
            self.skip_space();
            if self.eat(close) {
                return Err(error(
                    &format!("Illegal trailing comma before end of {container}"),
                    self.document,
                    comma,
                ));
            }
        }
    }

    fn member(&mut self) -> Result<(Value, Value)> {
        if !self.eat("\"") {
            return Err(self.error("Expecting property name enclosed in double quotes"));
        }
        let name = self.string()?;
        self.skip_space();
        if !self.eat(":") {
            return Err(self.error("Expecting ':' delimiter"));
        }
        self.skip_space();
        Ok((name, self.value()?))
    }

    fn object(&mut self) -> Result<Value> {
        let members = self.items("}", "object", Self::member)?;
        if let Some(hook) = &self.pairs_hook {
            return hook.call(&[Value::list(
                members
                    .into_iter()
                    .map(|(name, value)| Value::tuple([name, value])),
            )]);
        }
        let dict = Dict::from_pairs(members)?.into();
        match &self.object_hook {
            Some(hook) => hook.call(&[dict]),
            None => Ok(dict),
        }
    }

    /// Reads a string, from just after its opening quote.
    fn string(&mut self) -> Result<Value> {
        let (document, quote) = (self.document, self.offset - 1);
        let unterminated = || error("Unterminated string starting at", document, quote);
        let mut text = String::new();
        loop {
            let rest = self.rest();
            let plain = rest
                .find(|c| c == '"' || c == '\\' || (self.strict && c < ' '))
                .ok_or_else(unterminated)?;
            text.push_str(&rest[..plain]);
            self.offset += plain;
            if self.eat("\"") {
                return Ok(text.into());
            } else if self.rest().starts_with("\\u") {
                text.push(self.unicode_escape()?);
                continue;
            }
            let escaped = self
                .rest()
                .strip_prefix('\\')
                .ok_or_else(|| self.error("Invalid control character at"))?;
            text.push(match escaped.chars().next().ok_or_else(unterminated)? {
                same @ ('"' | '\\' | '/') => same,
                'b' => '\x08',
                'f' => '\x0c',
                'n' => '\n',
                'r' => '\r',
                't' => '\t',
                _ => return Err(self.error("Invalid \\escape")),
            });
            self.offset += 2;
        }
    }

    fn unicode_escape(&mut self) -> Result<char> {
        let mut units = vec![self.code_unit()?];
        if (0xd800..0xdc00).contains(&units[0]) && self.rest().starts_with("\\u") {
            units.push(self.code_unit()?);
        }
        char::decode_utf16(units)
            .next()
            .and_then(Result::ok)
            .ok_or_else(|| unsupported("lone surrogates in strings"))
    }

    fn code_unit(&mut self) -> Result<u16> {
        self.offset += 1;
        let digits = self
            .rest()
            .get(1..5)
            .filter(|digits| digits.bytes().all(|byte| byte.is_ascii_hexdigit()));
        let unit = digits
            .and_then(|digits| u16::from_str_radix(digits, 16).ok())
            .ok_or_else(|| self.error("Invalid \\uXXXX escape"))?;
        self.offset += 5;
        Ok(unit)
    }
}
