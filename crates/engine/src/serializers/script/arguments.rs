//! Reading the keyword arguments of a dump, with Pydantic's messages for wrong ones.

use modelpad_value::{Result, Str, Value, type_error};

use crate::extract::{self, bool as flag};
use crate::schema::{BytesMode, InfNanMode, TemporalMode, TimedeltaMode};
use crate::serializers::{DumpMode, DumpOptions, JsonEncoding, JsonLayout, Warnings};

/// Which keywords a function takes.
#[derive(Clone, Copy)]
pub(super) struct Signature<'a> {
    pub function: &'a str,
    pub gives_text: bool,
    pub has_schema: bool,
}

pub(super) struct Arguments {
    pub options: DumpOptions,
    pub layout: JsonLayout,
    /// Only given to the functions that have no schema.
    pub encoding: JsonEncoding,
}

impl Signature<'_> {
    pub(super) fn read(self, keywords: &[(Str, Value)]) -> Result<Arguments> {
        let mut arguments = Arguments {
            options: if self.has_schema {
                DumpOptions::default()
            } else {
                DumpOptions::schemaless()
            },
            layout: JsonLayout::default(),
            encoding: JsonEncoding::SCHEMALESS,
        };
        for (name, value) in keywords {
            if !self.store(&mut arguments, name, value)? {
                let function = self.function;
                return Err(type_error(format!(
                    "{function}() got an unexpected keyword argument '{name}'"
                )));
            }
        }
        if arguments.encoding.temporal != TemporalMode::Iso8601 {
            arguments.encoding.timedelta = arguments.encoding.temporal;
        }
        Ok(arguments)
    }

    /// Stores one argument, and tells whether the function takes it.
    fn store(self, arguments: &mut Arguments, name: &str, value: &Value) -> Result<bool> {
        let Arguments {
            options,
            layout,
            encoding,
        } = arguments;
        let given = value.non_none();
        match name {
            "include" => options.include = given.cloned(),
            "exclude" => options.exclude = given.cloned(),
            "context" => options.context = given.cloned(),
            "fallback" => options.fallback = given.cloned(),
            "by_alias" if self.has_schema => options.by_alias = given.map(flag).transpose()?,
            "by_alias" => options.by_alias = Some(flag(value)?),
            "exclude_none" => options.exclude_none = flag(value)?,
            "round_trip" => options.round_trip = flag(value)?,
            "serialize_as_any" => options.serialize_as_any = flag(value)?,
            "polymorphic_serialization" => {
                options.polymorphic_serialization = given.map(flag).transpose()?
            }
            "indent" if self.gives_text => layout.indent = given.map(extract::count).transpose()?,
            "ensure_ascii" if self.gives_text => {
                layout.ensure_ascii = given.map_or(Ok(false), flag)?
            }
            "mode" if self.has_schema && !self.gives_text => {
                options.mode = given.map_or(Ok(DumpMode::Python), mode)?
            }
            "exclude_unset" if self.has_schema => options.exclude_unset = flag(value)?,
            "exclude_defaults" if self.has_schema => options.exclude_defaults = flag(value)?,
            "exclude_computed_fields" if self.has_schema => {
                options.exclude_computed_fields = flag(value)?
            }
            "warnings" if self.has_schema => options.warnings = warnings(value)?,
            _ if self.has_schema => return Ok(false),
            "serialize_unknown" => options.serialize_unknown = flag(value)?,
            "temporal_mode" => encoding.temporal = TemporalMode::from_value(value)?,
            "timedelta_mode" => encoding.timedelta = TimedeltaMode::from_value(value)?.into(),
            "bytes_mode" => encoding.bytes = BytesMode::from_value(value)?,
            "inf_nan_mode" => encoding.inf_nan = InfNanMode::from_value(value)?,
            _ => return Ok(false),
        }
        Ok(true)
    }
}

fn mode(value: &Value) -> Result<DumpMode> {
    let name = extract::str(value)?;
    Ok(match name.as_str() {
        "python" => DumpMode::Python,
        "json" => DumpMode::Json,
        _ => DumpMode::Other(name),
    })
}

fn warnings(value: &Value) -> Result<Warnings> {
    let not_a_flag = match flag(value) {
        Ok(true) => return Ok(Warnings::Warn),
        Ok(false) => return Ok(Warnings::Off),
        Err(error) => error,
    };
    let class = match value.as_str().map(Str::as_str) {
        Some("none") => return Ok(Warnings::Off),
        Some("warn") => return Ok(Warnings::Warn),
        Some("error") => return Ok(Warnings::Error),
        Some(_) => "ValueError",
        None => "TypeError",
    };
    Err(type_error(format!(
        "failed to extract enum WarningsArg ('Bool | Literal')\n\
         - variant Bool (Bool): TypeError: failed to extract field WarningsArg::Bool.0, caused by {not_a_flag}\n\
         - variant Literal (Literal): TypeError: failed to extract field WarningsArg::Literal.0, caused by {class}: \
         Invalid warnings parameter, should be `'none'`, `'warn'`, `'error'` or a `bool`"
    )))
}
