//! The Pydantic versions that modelpad matches.

/// A major version of Pydantic.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
pub enum Version {
    /// Pydantic 1.
    V1,
    /// Pydantic 2.
    #[default]
    V2,
}

impl Version {
    /// The exact release whose behaviour is matched.
    pub const fn release(self) -> &'static str {
        match self {
            Self::V1 => "1.10.27",
            Self::V2 => "2.14.4",
        }
    }

    /// The major version number.
    pub const fn major(self) -> u8 {
        match self {
            Self::V1 => 1,
            Self::V2 => 2,
        }
    }

    /// The version with this major number.
    pub const fn from_major(major: u8) -> Option<Self> {
        match major {
            1 => Some(Self::V1),
            2 => Some(Self::V2),
            _ => None,
        }
    }
}

/// Pydantic 2's version as its links spell it.
pub(crate) const SHORT_VERSION: &str = "2.14";
