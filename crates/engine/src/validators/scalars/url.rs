//! `url` and `multi-host-url`.

use modelpad_value::{Result, Str, Value, run};
use url::ParseError;

use crate::errors::{Checked, ErrorKind, ErrorType, schema_error};
use crate::input::Input;
use crate::schema::UrlSchema;
use crate::state::{Exactness, State};
use crate::url::{MultiHostUrl, Reading, Url as SingleHostUrl, unparsable};
use crate::validators::{Builder, Naming, Validate};

/// About the most memory that parsing takes for a byte of a URL.
const BYTES_TO_PARSE_ONE: usize = 128;

pub(crate) struct Url {
    schema: UrlSchema,
    multi_host: bool,
    reading: Reading,
}

impl Url {
    pub fn single_host(schema: &UrlSchema, builder: &Builder) -> Result<Self> {
        if schema.allowed_schemes.as_ref().is_some_and(Vec::is_empty) {
            return Err(schema_error("`allowed_schemes` should have length > 0"));
        }
        let preserve_empty_path = schema
            .preserve_empty_path
            .or(builder.config().url_preserve_empty_path);
        let reading = Reading {
            strict: builder.strict(schema.strict),
            preserve_empty_path: preserve_empty_path.unwrap_or(false),
        };
        Ok(Self {
            schema: schema.clone(),
            multi_host: false,
            reading,
        })
    }

    pub fn multi_host(schema: &UrlSchema, builder: &Builder) -> Result<Self> {
        if schema
            .default_host
            .as_ref()
            .is_some_and(|host| host.contains(','))
        {
            return Err(schema_error(
                "default_host cannot contain a comma, see pydantic-core#326",
            ));
        }
        Ok(Self {
            multi_host: true,
            ..Self::single_host(schema, builder)?
        })
    }

    /// The input as text, and as a URL if it is one of the wanted class already.
    fn read(&self, input: Input, strict: bool) -> Checked<(Str, Option<MultiHostUrl>)> {
        let value = input.as_python();
        if let Some(url) = value.and_then(Value::downcast::<SingleHostUrl>) {
            return Ok((url.text().into(), Some(url.clone().into())));
        }
        if let Some(url) = value.and_then(Value::downcast::<MultiHostUrl>) {
            return Ok((url.text().into(), self.multi_host.then(|| url.clone())));
        }
        let text = input
            .to_str(strict, &mut State::default())
            .or_else(|_| input.fail(ErrorType::UrlType))?;
        run::reserve(text.len(), BYTES_TO_PARSE_ONE)?;
        Ok((text, None))
    }

    fn check(
        &self,
        text: &str,
        known: Option<MultiHostUrl>,
        reading: Reading,
    ) -> Result<MultiHostUrl, ErrorKind> {
        if let Some(most) = self.schema.max_length.filter(|most| text.len() > *most) {
            return Err(ErrorType::UrlTooLong.with([most.into()]));
        }
        let mut url = match known {
            Some(url) => url,
            None if self.multi_host => MultiHostUrl::parse(text, reading)?,
            None => SingleHostUrl::parse(text, reading)?.into(),
        };
        if let Some(allowed) = &self.schema.allowed_schemes
            && !allowed
                .iter()
                .any(|scheme| scheme == url.last.parsed.scheme())
        {
            let allowed: Vec<Value> = allowed.iter().map(Value::from).collect();
            return Err(ErrorType::UrlScheme.with([super::choices::alternatives(&allowed)]));
        }
        self.fill_defaults(&mut url.last).map_err(unparsable)?;
        Ok(url)
    }

    /// Whether `given` is of the wanted class, and no default has changed it into `url`.
    fn is_same(&self, given: &Value, url: &MultiHostUrl) -> bool {
        let last = if self.multi_host {
            given.downcast::<MultiHostUrl>().map(|given| &given.last)
        } else {
            given.downcast()
        };
        last.is_some_and(|last| last.parsed == url.last.parsed)
    }

    fn fill_defaults(&self, url: &mut SingleHostUrl) -> Result<(), ParseError> {
        if !url.parsed.has_host() {
            match &self.schema.default_host {
                Some(host) => url.parsed.set_host(Some(host))?,
                None if self.schema.host_required == Some(true) => {
                    return Err(ParseError::EmptyHost);
                }
                None => {}
            }
        }
        if self.schema.default_port.is_some() && url.parsed.port().is_none() {
            url.parsed
                .set_port(self.schema.default_port)
                .map_err(|()| ParseError::EmptyHost)?;
        }
        if let Some(path) = self
            .schema
            .default_path
            .as_ref()
            .filter(|_| matches!(url.parsed.path(), "" | "/"))
        {
            url.parsed.set_path(path);
            url.path_is_empty = false;
        }
        Ok(())
    }
}

impl Validate for Url {
    fn validate(&self, input: Input, state: &mut State) -> Checked {
        let reading = Reading {
            strict: state.strict_or(self.reading.strict),
            ..self.reading
        };
        let (text, known) = self.read(input, reading.strict)?;
        let url = self
            .check(&text, known, reading)
            .or_else(|error| input.fail(error))?;
        // A union should keep a string a string, if it can.
        state.loosen(Exactness::Lax);
        if let Some(given) = input.as_python().filter(|given| self.is_same(given, &url)) {
            return Ok(given.clone());
        }
        Ok(if self.multi_host {
            Value::object(url)
        } else {
            Value::object(url.last)
        })
    }

    fn name(&self, _: Naming) -> Option<String> {
        let schemes: Vec<String> = self
            .schema
            .allowed_schemes
            .as_ref()?
            .iter()
            .map(|scheme| format!("'{scheme}'"))
            .collect();
        Some(format!(
            "{}url[{}]",
            if self.multi_host { "multi-host-" } else { "" },
            schemes.join(",")
        ))
    }
}
