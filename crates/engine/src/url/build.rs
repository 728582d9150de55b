//! `Url.build` and `MultiHostUrl.build`: text from parts, which the class then parses.

use modelpad_value::{Args, Class, Result, Str, Value, type_error, value_error};

use crate::extract;

#[derive(Default, PartialEq)]
struct Authority {
    username: Option<Str>,
    password: Option<Str>,
    host: Option<Str>,
    port: Option<u16>,
}

impl Authority {
    fn read([username, password, host, port]: [Option<&Value>; 4]) -> Result<Self> {
        Ok(Self {
            username: extract::optional(username, extract::str)?,
            password: extract::optional(password, extract::str)?,
            host: extract::optional(host, extract::str)?,
            port: extract::optional(port, extract::int)?,
        })
    }

    fn from_dict(host: &Value) -> Result<Self> {
        let dict = extract::dict(host)?;
        let parts = ["username", "password", "host", "port"].map(|key| dict.get_name(key));
        let authority = Self::read(parts.each_ref().map(Option::as_ref))?;
        if authority == Self::default() {
            return Err(value_error(
                "expected one of 'host', 'username', 'password' or 'port' to be set",
            ));
        }
        Ok(authority)
    }

    fn text(self) -> String {
        let mut text = self.username.as_deref().unwrap_or_default().to_owned();
        if let Some(password) = &self.password {
            text += &format!(":{password}");
        }
        if self.username.is_some() || self.password.is_some() {
            text.push('@');
        }
        text += self.host.as_deref().unwrap_or_default();
        if let Some(port) = self.port {
            text += &format!(":{port}");
        }
        text
    }
}

pub(super) fn single_host(class: &Class, args: Args) -> Result<Value> {
    const FUNCTION: &str = "Url.build";
    let names = [
        "scheme", "username", "password", "host", "port", "path", "query", "fragment",
    ];
    let ([], [], [scheme, username, password, host, port, tail @ ..]) =
        args.bind_all(FUNCTION, [], [], names)?;
    require(FUNCTION, &[("scheme", scheme), ("host", host)])?;
    assemble(
        class,
        scheme,
        &Authority::read([username, password, host, port])?.text(),
        tail,
    )
}

pub(super) fn multi_host(class: &Class, args: Args) -> Result<Value> {
    const FUNCTION: &str = "MultiHostUrl.build";
    let names = [
        "scheme", "hosts", "username", "password", "host", "port", "path", "query", "fragment",
    ];
    let ([], [], [scheme, hosts, username, password, host, port, tail @ ..]) =
        args.bind_all(FUNCTION, [], [], names)?;
    require(FUNCTION, &[("scheme", scheme)])?;
    let single = Authority::read([username, password, host, port])?;
    let authority = match hosts.and_then(Value::non_none) {
        Some(_) if single != Authority::default() => {
            return Err(value_error(
                "expected one of `hosts` or singular values to be set.",
            ));
        }
        Some(hosts) => {
            let text = |host: &Value| Ok(Authority::from_dict(host)?.text());
            hosts
                .to_vec()?
                .iter()
                .map(text)
                .collect::<Result<Vec<_>>>()?
                .join(",")
        }
        None if single.host.is_some() => single.text(),
        None => return Err(value_error("expected either `host` or `hosts` to be set")),
    };
    assemble(class, scheme, &authority, tail)
}

fn require(function: &str, arguments: &[(&str, Option<&Value>)]) -> Result<()> {
    let absent = arguments.iter().filter(|(_, given)| given.is_none());
    let names: Vec<String> = absent.map(|(name, _)| format!("'{name}'")).collect();
    let (count, plural) = match names.len() {
        0 => return Ok(()),
        1 => (1, ""),
        count => (count, "s"),
    };
    Err(type_error(format!(
        "{function}() missing {count} required keyword argument{plural}: {}",
        names.join(" and ")
    )))
}

/// `tail` is the path, the query and the fragment.
fn assemble(
    class: &Class,
    scheme: Option<&Value>,
    authority: &str,
    tail: [Option<&Value>; 3],
) -> Result<Value> {
    let mut text = format!(
        "{}://{authority}",
        extract::str(scheme.unwrap_or(&Value::None))?
    );
    for (separator, part) in ['/', '?', '#'].into_iter().zip(tail) {
        if let Some(part) = extract::optional(part, extract::str)? {
            text.push(separator);
            text += &part;
        }
    }
    class.call(&[text.into()])
}
