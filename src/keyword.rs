//! Enums whose variants are words of the case format and of the results, each spelt once.

pub trait Keyword: Copy {
    const WORDS: &'static [&'static str];

    fn named(word: &str) -> Option<Self>;
}

/// Declares enums as `Variant = "word"`. A value is written to the results as its word.
macro_rules! keywords {
    ($(
        $(#[$attribute:meta])*
        $visibility:vis enum $name:ident { $($(#[$own:meta])* $variant:ident = $word:literal),* $(,)? }
    )*) => {$(
        $(#[$attribute])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        $visibility enum $name { $($(#[$own])* $variant),* }

        impl $name {
            pub const fn word(self) -> &'static str {
                match self { $(Self::$variant => $word),* }
            }
        }

        impl $crate::keyword::Keyword for $name {
            const WORDS: &'static [&'static str] = &[$($word),*];

            fn named(word: &str) -> Option<Self> {
                match word { $($word => Some(Self::$variant),)* _ => None }
            }
        }

        impl serde::Serialize for $name {
            fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.serialize_str(self.word())
            }
        }
    )*};
}

pub(crate) use keywords;
