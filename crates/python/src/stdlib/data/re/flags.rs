//! The flags of a pattern, and the enum `re.RegexFlag`.

use modelpad_value::{Args, Dict, Result, Value, run, unsupported, value_error};

/// A set of flags, with Python's bits.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Flags(pub i64);

/// Each flag's name and letter, in the order of a pattern's repr.
const NAMED: [(&str, char, Flags); 7] = [
    ("IGNORECASE", 'i', Flags::IGNORECASE),
    ("LOCALE", 'L', Flags::LOCALE),
    ("MULTILINE", 'm', Flags::MULTILINE),
    ("DOTALL", 's', Flags::DOTALL),
    ("UNICODE", 'u', Flags::UNICODE),
    ("VERBOSE", 'x', Flags::VERBOSE),
    ("ASCII", 'a', Flags::ASCII),
];

impl Flags {
    pub const IGNORECASE: Flags = Flags(2);
    pub const LOCALE: Flags = Flags(4);
    pub const MULTILINE: Flags = Flags(8);
    pub const DOTALL: Flags = Flags(16);
    pub const UNICODE: Flags = Flags(32);
    pub const VERBOSE: Flags = Flags(64);
    const DEBUG: Flags = Flags(128);
    pub const ASCII: Flags = Flags(256);

    pub fn from_letter(letter: char) -> Option<Flags> {
        NAMED
            .iter()
            .find(|named| named.1 == letter)
            .map(|named| named.2)
    }

    pub fn contains(self, flag: Flags) -> bool {
        self.0 & flag.0 != 0
    }

    pub fn with(self, flags: Flags) -> Flags {
        Flags(self.0 | flags.0)
    }

    pub fn without(self, flags: Flags) -> Flags {
        Flags(self.0 & !flags.0)
    }

    /// The flags that a compiled pattern reports, if these go together.
    pub fn settled(self, is_bytes: bool) -> Result<Flags> {
        let complaint = match (is_bytes, self.contains(Flags::ASCII)) {
            _ if self.contains(Flags::DEBUG) => return Err(unsupported("`re.DEBUG`")),
            (true, _) if self.contains(Flags::UNICODE) => {
                "cannot use UNICODE flag with a bytes pattern"
            }
            (false, _) if self.contains(Flags::LOCALE) => {
                "cannot use LOCALE flag with a str pattern"
            }
            (false, true) if self.contains(Flags::UNICODE) => {
                "ASCII and UNICODE flags are incompatible"
            }
            (false, false) => return Ok(self.with(Flags::UNICODE)),
            _ => return Ok(self),
        };
        Err(value_error(complaint))
    }

    /// `re.IGNORECASE|re.DOTALL`.
    pub fn names(self) -> String {
        let set = NAMED.iter().filter(|named| self.contains(named.2));
        set.map(|named| format!("re.{}", named.0))
            .collect::<Vec<_>>()
            .join("|")
    }
}

/// Builds `re.RegexFlag`.
pub(super) fn regex_flag() -> Result<Value> {
    let members = Dict::from_names([("NOFLAG", 0)]);
    for (name, letter, flag) in NAMED[6..].iter().chain(&NAMED[..6]) {
        members.set_name(*name, flag.0);
        members.set_name(&letter.to_uppercase().to_string(), flag.0);
    }
    members.set_name("DEBUG", Flags::DEBUG.0);
    let module = [("module".into(), "re".into())];
    let class = run::import("enum", "IntFlag")?
        .call(Args::new(&["RegexFlag".into(), members.into()], &module))?;
    let repr = Value::function("__repr__", |args| {
        let ([this], []) = args.unpack("__repr__")?;
        let name = this.attr("name")?.str()?;
        Ok(format!("re.{}", name.replace('|', "|re.")).into())
    });
    class.set_attr("__repr__", &repr)?;
    class.set_attr("__str__", repr)?;
    Ok(class)
}

/// The member of `re.RegexFlag` that has this name.
pub(super) fn member(name: &str) -> Result<Value> {
    run::import("re", "RegexFlag")?.attr(name)
}
